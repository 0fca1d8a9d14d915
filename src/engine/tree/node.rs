//! Trees, as flat lists of nodes.

/// The label of the place in a context where a tree goes.
pub(crate) const HOLE: &str = "□";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Node {
    pub label: String,
    /// How many it has.
    pub children: usize,
}

/// The nodes in post-order: each comes after its children, and the root is last.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Tree(pub Vec<Node>);

impl Tree {
    /// Adds a node above the last `children` subtrees that have no parent yet.
    pub(crate) fn push(&mut self, label: &str, children: usize) {
        self.0.push(Node {
            label: label.to_owned(),
            children,
        });
    }

    /// Each node's children, from the left.
    pub(crate) fn children(&self) -> Vec<Vec<usize>> {
        let mut children = Vec::with_capacity(self.0.len());
        let mut without_parent = Vec::new();
        for (index, node) in self.0.iter().enumerate() {
            let first_child = without_parent.len() - node.children;
            children.push(without_parent.split_off(first_child));
            without_parent.push(index);
        }
        children
    }
}
