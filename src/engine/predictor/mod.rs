//! Predictable semiautomata (Brzozowski and Santean 2007).
//!
//! [`Predictor`] finds the critical sets and their look-ahead in polynomial time. `product` builds one set's core, which
//! may be exponential, only to list its selectors. `lookahead` finds keys and handles without it, and `simulation` runs
//! on those.

pub(crate) mod bounds;
mod critical_sets;
mod lookahead;
mod product;
pub(crate) mod random_word;
mod simulation;
#[cfg(test)]
mod tests;
mod trace;

pub(crate) use critical_sets::{Origin, Predictor};
pub(crate) use lookahead::{Decision, Ending};
pub(crate) use product::{Core, Product, Tuple};
pub(crate) use simulation::{Mode, Outcome, Stop, Stream};
pub(crate) use trace::Trace;
