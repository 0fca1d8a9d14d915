//! Online string-extension learners (Lambert 2022, chapter 6).
//!
//! One [`Learner`] serves every class: a [`Spec`] says what it collects from each word. It only ever adds to its
//! grammar, so the grammar after any earlier word is a prefix of it, and a [`Hypothesis`] can be read off at any point.

mod acceptor;
mod collect;
mod corpus;
mod hypothesis;
mod interveners;
mod salience;
mod spec;
#[cfg(test)]
mod tests;
mod trie;

pub(crate) use collect::Learner;
pub(crate) use corpus::Corpus;
pub(crate) use hypothesis::{Fault, Hypothesis, Permitted};
pub(crate) use salience::Salience;
pub(crate) use spec::{Class, Spec};
