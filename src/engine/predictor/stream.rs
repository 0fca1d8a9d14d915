//! Runs a predictor over words of any length, in memory that does not depend on them.

use super::critical_sets::Predictor;
use super::simulation::{Mode, Outcome, Simulation};
use crate::engine::ids::Letter;

/// A simulation that is fed its words in pieces, and holds only the look-ahead.
pub(crate) struct Stream<'a> {
    simulation: Simulation<'a>,
    look_ahead: usize,
    /// The letters that were fed and are not read yet.
    waiting: Vec<Letter>,
    has_started: bool,
}

impl<'a> Stream<'a> {
    pub(crate) fn new(predictor: &'a Predictor, mode: Mode) -> Self {
        Self {
            simulation: Simulation::new(predictor, mode),
            look_ahead: predictor.look_ahead(),
            waiting: Vec::new(),
            has_started: false,
        }
    }

    pub(crate) fn feed(&mut self, letters: &[Letter]) {
        self.waiting.extend_from_slice(letters);
        self.advance(self.look_ahead);
    }

    /// Ends the word, and gets ready for the next.
    pub(crate) fn finish(&mut self) -> Outcome {
        self.advance(0);
        let outcome = self.simulation.outcome();
        self.simulation.restart();
        self.has_started = false;
        outcome
    }

    /// Takes every step that has `needed` letters after its own.
    fn advance(&mut self, needed: usize) {
        let Some(ready) = self.waiting.len().checked_sub(needed) else {
            return;
        };
        if !self.has_started {
            self.has_started = true;
            self.simulation.step(None, &self.waiting);
        }
        for at in 0..ready {
            if self.simulation.has_stopped() {
                break;
            }
            self.simulation
                .step(Some(self.waiting[at]), &self.waiting[at + 1..]);
        }
        self.waiting.drain(..ready);
    }
}
