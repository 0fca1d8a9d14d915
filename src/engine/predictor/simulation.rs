//! Maximal, minimal and optimal simulation (section 7), and the two runs that they are compared with.

use super::critical_sets::Move;
use super::lookahead::{Ending, Lookahead};
use super::{Origin, Predictor};
use crate::engine::ids::{Letter, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Mode {
    /// Follows keys, as far as the longest prefix that the machine can read.
    Maximal,
    /// Follows handles, and stops when there is none.
    Minimal,
    /// Minimal, until maximal has to take over.
    Optimal,
    /// Minimal, keeping one branch only. That is enough to decide membership.
    Deterministic,
    /// No look-ahead: every edge is followed.
    Subset,
}

/// Why a simulation stopped (Theorems 3 and 4).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Consumed,
    NoFork,
    NoHandle,
    NoHandleAtStart,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Outcome {
    pub stop: Stop,
    /// The number of letters consumed.
    pub read: usize,
    /// The states of the last step.
    pub states: Vec<State>,
    /// Whether the word is accepted, if the machine has final states and the mode can tell.
    pub accepted: Option<bool>,
    /// The first step at which there was no handle, if a key stood in for it.
    pub first_without_handle: Option<usize>,
}

impl Outcome {
    /// Whether the machine can read the whole word.
    pub(crate) fn is_member(&self) -> bool {
        self.stop == Stop::Consumed
    }
}

/// The steps of one run. The caller supplies the letters.
pub(super) struct Simulation<'a> {
    predictor: &'a Predictor,
    mode: Mode,
    lookahead: Lookahead,
    states: Vec<State>,
    /// The edges taken in the last step.
    pub links: Vec<(State, State)>,
    steps: usize,
    stop: Option<Stop>,
    first_without_handle: Option<usize>,
    dropped_a_branch: bool,
}

impl<'a> Simulation<'a> {
    pub(crate) fn new(predictor: &'a Predictor, mode: Mode) -> Self {
        let (lookahead, states, links) = Default::default();
        Self {
            predictor,
            mode,
            lookahead,
            states,
            links,
            steps: 0,
            stop: None,
            first_without_handle: None,
            dropped_a_branch: false,
        }
    }

    /// Starts again, and keeps what has been learned about the cores.
    pub(crate) fn restart(&mut self) {
        *self = Self {
            lookahead: std::mem::take(&mut self.lookahead),
            ..Self::new(self.predictor, self.mode)
        };
    }

    /// Takes step 0 if there is no `letter`, and else the next step. Returns whether it reached any state.
    pub(crate) fn step(&mut self, letter: Option<Letter>, ahead: &[Letter]) -> bool {
        if self.stop.is_some() {
            return false;
        }
        self.links.clear();
        let (mut has_fork, mut has_handle) = (false, false);
        for index in 0..self.states.len().max(1) {
            let from = self.states.get(index).copied().unwrap_or_default();
            match self
                .predictor
                .move_at(letter.map_or(Origin::Initial, |letter| Origin::Fork(from, letter)))
            {
                None => continue,
                Some(Move::To(to)) => {
                    self.links.push((from, to));
                    has_handle = true;
                }
                Some(Move::Among(set)) => has_handle |= self.choose(from, set, ahead),
            }
            has_fork = true;
        }
        if self.links.is_empty() {
            self.stop = Some(match (letter, has_fork) {
                (None, _) => Stop::NoHandleAtStart,
                (_, true) => Stop::NoHandle,
                (_, false) => Stop::NoFork,
            });
            return false;
        }
        if !has_handle {
            self.first_without_handle.get_or_insert(self.steps);
        }
        self.states.clear();
        self.states.extend(self.links.iter().map(|link| link.1));
        if self.states.len() > 1 {
            self.states.sort_unstable();
            self.states.dedup();
        }
        self.steps += 1;
        true
    }

    /// Links `from` to the states of the set that the mode keeps. Returns whether there is a handle.
    fn choose(&mut self, from: State, set: usize, ahead: &[Letter]) -> bool {
        let candidates = &self.predictor.sets[set].states;
        if self.mode == Mode::Subset {
            self.links.extend(candidates.iter().map(|&to| (from, to)));
            return true;
        }
        let (_, ending, places) = self.lookahead.key(self.predictor, set, ahead);
        let kept = match (self.mode, ending) {
            (Mode::Minimal | Mode::Deterministic, Ending::NoReader) => 0,
            (Mode::Deterministic, Ending::EndOfInput) => {
                self.dropped_a_branch = true;
                1
            }
            _ => places.len(),
        };
        self.links.extend(
            places[..kept]
                .iter()
                .map(|&place| (from, candidates[place])),
        );
        ending != Ending::NoReader
    }

    /// The result, once the input has run out.
    pub(crate) fn outcome(&self) -> Outcome {
        let stop = self.stop.unwrap_or(Stop::Consumed);
        let accepted = stop == Stop::Consumed && self.predictor.nfa.any_accepting(&self.states);
        let is_known = self.predictor.has_final_states()
            && (accepted || stop != Stop::Consumed || !self.dropped_a_branch);
        let (read, states) = (self.steps.saturating_sub(1), self.states.clone());
        Outcome {
            stop,
            read,
            states,
            accepted: is_known.then_some(accepted),
            first_without_handle: self.first_without_handle,
        }
    }
}

/// A simulation that is fed its words in pieces, and holds only the look-ahead.
pub(crate) struct Stream<'a> {
    simulation: Simulation<'a>,
    look_ahead: usize,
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
        if !std::mem::replace(&mut self.has_started, true) {
            self.simulation.step(None, &self.waiting);
        }
        (0..ready).all(|at| {
            self.simulation
                .step(Some(self.waiting[at]), &self.waiting[at + 1..])
        });
        self.waiting.drain(..ready);
    }
}
