//! The mathematics. Nothing here reads files, parses text or draws.

pub(crate) mod accumulator;
pub(crate) mod alphabet;
pub(crate) mod automaton;
pub(crate) mod budget;
pub(crate) mod classes;
pub(crate) mod explore;
pub(crate) mod graph;
pub(crate) mod ids;
pub(crate) mod learner;
pub(crate) mod predictor;
pub(crate) mod random;
pub(crate) mod search;
pub(crate) mod semigroup;
#[cfg(test)]
pub(crate) mod testing;
pub(crate) mod transducer;
pub(crate) mod tree;
pub(crate) mod word_dag;
