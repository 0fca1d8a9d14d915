//! Plain directed graphs on numbered nodes. A graph is given by its number of nodes and a successor function.
//!
//! - `groups`: lists of values under numbered keys, which is how edges are stored.
//! - `paths`: which nodes reach which, and how deep they lie.
//! - `components`: partitions of the nodes, and strongly connected components.
//! - `union_find`: a partition that is built by merging.

mod components;
mod groups;
mod paths;
#[cfg(test)]
mod tests;
mod union_find;

pub(crate) use components::{Components, strong_components};
pub(crate) use groups::Groups;
pub(crate) use paths::{coreachable, depths, reachable};
pub(crate) use union_find::UnionFind;
