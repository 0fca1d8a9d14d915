//! The mathematics. Nothing here reads files, parses text or draws.

pub mod accumulator;
pub mod alphabet;
pub mod automaton;
pub mod budget;
pub mod classes;
pub mod explore;
pub mod graph;
pub mod ids;
pub mod learner;
pub mod predictor;
pub mod random;
pub mod search;
pub mod semigroup;
#[cfg(test)]
pub mod testing;
pub mod transducer;
pub mod tree;
pub mod word_dag;
