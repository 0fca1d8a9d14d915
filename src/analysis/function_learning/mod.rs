//! A function learned from pairs, and how well it does.
//!
//! Begin with `learners`, which makes a `hypothesis` of some pairs. `drawing` takes pairs from a function, and `progress`
//! follows a learner along them.

mod drawing;
mod hypothesis;
mod learners;
mod progress;

pub(crate) use drawing::{held_out_pairs, presented_pairs};
pub(crate) use hypothesis::{LearnedFunction, PairScore};
pub(crate) use learners::FunctionLearner;
pub(crate) use progress::{Measurement, Progress};
