//! A learner followed along its pairs.
//!
//! A function is learned from all its pairs at once, so each measurement learns it afresh. One is taken after each of the
//! first surprises, and then whenever the pairs have grown by a fixed share. The whole costs a few times the last one.

use super::hypothesis::LearnedFunction;
use super::learners::FunctionLearner;
use crate::engine::budget::{Budget, Limit};
use crate::engine::function_learner::Examples;
use crate::formats::Failure;

/// The learner is measured after each of this many surprises, if they come among the first pairs.
const FEW_SURPRISES: usize = 100;
const FIRST_PAIRS: usize = 1000;
/// It is also measured whenever the pairs have grown by one part in this many.
const MEASURED_EVERY: usize = 4;

pub(crate) struct Measurement {
    pub seen: usize,
    pub states: usize,
    /// On the held-out pairs, from 0 to 1.
    pub accuracy: Option<f64>,
}

#[derive(Default)]
pub(crate) struct Progress {
    measurements: Vec<Measurement>,
    /// The places of the pairs that the hypothesis last measured before them did not give, in order.
    pub surprises: Vec<usize>,
    /// From this number of pairs on, the learner has no hypothesis.
    refused_at: Option<usize>,
}

impl Progress {
    pub(crate) fn of(
        learner: FunctionLearner,
        examples: &Examples,
        tests: Option<&Examples>,
        budget: &Budget,
    ) -> Result<Self, Failure> {
        let mut progress = Self::default();
        let mut seen = 0;
        loop {
            let hypothesis = match learner.learn(examples, seen, budget) {
                Ok(hypothesis) => hypothesis,
                Err(Failure::Limit(limit)) if !matches!(limit, Limit::Fixed { .. }) => {
                    return Err(limit.into());
                }
                Err(_) => {
                    progress.refused_at = Some(seen);
                    return Ok(progress);
                }
            };
            let mut accuracy = None;
            if let Some(tests) = tests {
                accuracy = Some(hypothesis.score(tests, budget)?.accuracy());
            }
            progress.measurements.push(Measurement {
                seen,
                states: hypothesis.states,
                accuracy,
            });
            if seen == examples.pairs.len() {
                return Ok(progress);
            }
            seen = progress.read_on(&hypothesis, examples, seen);
        }
    }

    /// Notes the surprises up to the next measurement, and returns the number of pairs seen by then.
    fn read_on(&mut self, hypothesis: &LearnedFunction, examples: &Examples, seen: usize) -> usize {
        let due = examples.pairs.len().min(seen + seen / MEASURED_EVERY + 1);
        for place in seen..due {
            if !hypothesis.gives(&examples.pairs[place]) {
                self.surprises.push(place);
                if self.surprises.len() <= FEW_SURPRISES && place < FIRST_PAIRS {
                    return place + 1;
                }
            }
        }
        due
    }

    /// The last measurement within so many pairs.
    pub(crate) fn after(&self, seen: usize) -> Option<&Measurement> {
        if self.refused_at.is_some_and(|refused| refused <= seen) {
            return None;
        }
        self.measurements.iter().rfind(|taken| taken.seen <= seen)
    }

    pub(crate) fn most_states(&self) -> usize {
        let sizes = self.measurements.iter().map(|taken| taken.states);
        sizes.max().unwrap_or(0)
    }

    pub(crate) fn surprises_within(&self, seen: usize) -> &[usize] {
        &self.surprises[..self.surprises.partition_point(|&place| place < seen)]
    }
}
