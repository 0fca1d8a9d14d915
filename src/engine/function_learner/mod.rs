//! Functions from pairs of an input and its output. What a learner returns gives every pair that it was shown.
//!
//! Both learners begin with the onward `prefix_tree` of the `examples`, and end with a `draft` of a sequential machine.
//! `ostia` merges whichever states it can. `isl` knows its states beforehand, and has only their outputs to find: it
//! reads them off the tree, or else solves the `equations` that the pairs state.

mod draft;
mod equations;
mod examples;
mod isl;
mod ostia;
mod prefix_tree;
#[cfg(test)]
mod tests;

pub(crate) use examples::{Example, Examples, Refusal};
pub(crate) use isl::isl;
pub(crate) use ostia::ostia;
