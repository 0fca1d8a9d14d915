//! String acceptors: an [`Nfa`] as written, a complete [`Dfa`], and the [`Canonical`] machine that analyses start from.

mod canonical;
mod compare;
mod determinize;
mod dfa;
mod minimize;
mod nfa;
mod operations;
pub(crate) mod pair_graph;
pub(crate) mod powerset;
#[cfg(test)]
mod tests;
pub(crate) mod words;

pub(crate) use canonical::{AccessWords, Canonical, LetterClasses, Letters};
pub(crate) use compare::Comparison;
pub(crate) use dfa::{Dfa, Unknown};
pub(crate) use minimize::coarsest_congruence;
pub(crate) use nfa::{Edge, Nfa};
