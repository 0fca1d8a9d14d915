//! String functions and relations (Lambert and Heinz 2023; Lambert 2022, chapter 5).
//!
//! A [`Transducer`] is a machine as written, and `run` applies one to a word. `square` decides whether it is a function
//! and whether that is sequential; if so, `canonical` makes the [`Sequential`] machine whose semigroup is classified.
//! Any other machine is classified by its `behaviours`. `study` asks all of this in order.

pub(crate) mod behaviours;
mod canonical;
mod compose;
mod machine;
pub(crate) mod output_local;
pub(crate) mod products;
pub(crate) mod rules;
mod run;
mod sequential;
mod square;
mod study;
#[cfg(test)]
mod tests;

pub(crate) use compose::{Forms, Process, Stage};
pub(crate) use machine::{Direction, Move, Transducer, Transition, TwoWay};
pub(crate) use run::{Ending, Run};
pub(crate) use sequential::{OutputMonoid, Sequential};
pub(crate) use square::{Drift, TwoOutputs};
pub(crate) use study::{DifferentTails, InputLocality, Study};
