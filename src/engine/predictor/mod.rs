//! Predictable semiautomata (Brzozowski and Santean 2007).
//!
//! [`Predictor`] finds the critical sets and their look-ahead in polynomial time. `product` builds one set's core, which
//! may be exponential, only to list its selectors. `lookahead` finds keys and handles without it, and `simulation` runs
//! on those.

pub mod bounds;
mod critical_sets;
mod lookahead;
mod product;
pub mod random_word;
mod simulation;
#[cfg(test)]
mod tests;
mod trace;

pub use critical_sets::{Origin, Predictor};
pub use lookahead::{Decision, Ending};
pub use product::{Core, Product, Tuple};
pub use simulation::{Mode, Outcome, Stop, Stream};
pub use trace::Trace;
