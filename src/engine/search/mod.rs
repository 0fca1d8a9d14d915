//! Searches on graphs that are given by a successor function and never built.
//!
//! - `shortest`: shortest paths, cycles and lassos, which is where most witnesses come from. Begin here.
//! - `longest`: longest paths among pairs of states, which is where the least k comes from.
//! - `pair`: the pairs themselves.

mod longest;
mod pair;
mod shortest;
#[cfg(test)]
mod tests;

pub(crate) use longest::{LongestPaths, Reach};
pub(crate) use pair::{Pair, unordered};
pub(crate) use shortest::{Lasso, Path, short_lasso, shortest_cycle, shortest_path};
