//! String acceptors: an [`Nfa`] as written, a complete [`Dfa`], and the [`Canonical`] machine that analyses start from.

mod canonical;
mod compare;
mod determinize;
mod dfa;
mod minimize;
mod nfa;
mod operations;
pub mod pair_graph;
pub mod powerset;
#[cfg(test)]
mod tests;
pub mod words;

pub use canonical::{AccessWords, Canonical, LetterClasses, Letters};
pub use compare::Comparison;
pub use dfa::{Dfa, Unknown};
pub use minimize::coarsest_congruence;
pub use nfa::{Edge, Nfa};
