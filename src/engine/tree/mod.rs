//! Bottom-up tree acceptors as strongly directed hypergraphs (Lambert 2022, chapter 7).
//!
//! Trees are flat lists, and nothing here recurses, so depth costs no stack.

mod acceptor;
mod boolean;
mod inclusion;
mod minimize;
mod smallest;
mod subsets;
#[cfg(test)]
mod tests;

pub(crate) use acceptor::{Hyperedge, Ranked, TreeAcceptor};
pub(crate) use smallest::SmallestTrees;

/// The label of the place in a context where a tree goes.
pub(crate) const HOLE: &str = "□";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Node {
    pub label: String,
    pub children: usize,
}

/// The nodes in post-order: each comes after its children, and the root is last.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Tree(pub Vec<Node>);

impl Tree {
    pub(crate) fn push(&mut self, label: &str, children: usize) {
        self.0.push(Node {
            label: label.to_owned(),
            children,
        });
    }

    /// Each node's children, from the left.
    pub(crate) fn children(&self) -> Vec<Vec<usize>> {
        let mut open = Vec::new();
        let adopt = |(index, node): (usize, &Node)| {
            let children = open.split_off(open.len() - node.children);
            open.push(index);
            children
        };
        self.0.iter().enumerate().map(adopt).collect()
    }
}
