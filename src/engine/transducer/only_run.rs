//! The output of a word that has just one accepting run, as it has in the machine of any obligatory rule.
//!
//! All the runs advance together, and each remembers the edge that it came by. The wrong guesses die out, and the output is
//! read back along the run that is left. That is many times quicker than the graph of `configurations`, which is needed
//! only where this gives up.

use itertools::Itertools;

use super::machine::Transducer;
use crate::engine::alphabet::ANY_OTHER;
use crate::engine::ids::{Letter, State};

/// Each new run is compared with those beside it, which pays only while they are few.
const MOST_RUNS: usize = 64;
/// A longer search is left to one that keeps to a budget.
const MOST_STEPS: usize = 1 << 16;

struct Step<'a> {
    state: State,
    written: &'a [Letter],
    /// The number of the step before it, if it is no start.
    before: Option<usize>,
}

impl Transducer {
    /// `None` if the word has no accepting run, or may have several.
    pub(super) fn only_output(&self, word: &[String]) -> Option<Vec<String>> {
        let mut steps = Vec::new();
        for (state, written) in &self.initial {
            steps.push(Step {
                state: *state,
                written,
                before: None,
            });
        }
        let mut latest = 0..steps.len();
        for symbol in word {
            let letter = self.input.reader(symbol)?;
            for number in latest.clone() {
                self.advance(number, letter, latest.end, &mut steps)?;
            }
            latest = latest.end..steps.len();
        }
        if latest
            .clone()
            .any(|number| self.has_epsilon_edge(steps[number].state))
        {
            return None;
        }
        let accepting = latest.filter(|&number| self.is_final(steps[number].state));
        let last = accepting.exactly_one().ok()?;
        let [ending] = &self.endings[steps[last].state][..] else {
            return None;
        };
        Some(self.read_back(&steps, last, ending, word))
    }

    fn has_epsilon_edge(&self, state: State) -> bool {
        self.edges_from(state)
            .first()
            .is_some_and(|edge| edge.input.is_none())
    }

    /// Adds the steps that follow one on a letter. Those from `first_new` on have read that letter already.
    fn advance<'a>(
        &'a self,
        number: usize,
        letter: Letter,
        first_new: usize,
        steps: &mut Vec<Step<'a>>,
    ) -> Option<()> {
        let from = steps[number].state;
        if self.has_epsilon_edge(from) || steps.len() > MOST_STEPS {
            return None;
        }
        for edge in self.fork(from, Some(letter)) {
            let beside = &steps[first_new..];
            if beside.len() == MOST_RUNS || beside.iter().any(|step| step.state == edge.to) {
                return None;
            }
            steps.push(Step {
                state: edge.to,
                written: &edge.output,
                before: Some(number),
            });
        }
        Some(())
    }

    fn read_back(
        &self,
        steps: &[Step],
        last: usize,
        ending: &[Letter],
        word: &[String],
    ) -> Vec<String> {
        let mut output = Vec::with_capacity(word.len());
        let mut write_backwards = |written: &[Letter], read: &str| {
            for &letter in written.iter().rev() {
                output.push(match self.output.symbol(letter) {
                    ANY_OTHER => read.to_owned(),
                    symbol => symbol.to_owned(),
                });
            }
        };
        write_backwards(ending, ANY_OTHER);
        let mut step = &steps[last];
        for symbol in word.iter().rev() {
            write_backwards(step.written, symbol);
            step = &steps[step.before.expect("a run has a step for each symbol")];
        }
        write_backwards(step.written, ANY_OTHER);
        output.reverse();
        output
    }
}
