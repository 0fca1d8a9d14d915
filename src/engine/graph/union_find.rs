//! Disjoint sets that can be merged.

/// Each set is a tree whose root is its least member.
///
/// Looking a root up halves the path to it, which makes an operation take O(log n) amortised time.
/// Tarjan and van Leeuwen (1984).
pub(crate) struct UnionFind {
    parent: Vec<u32>,
}

impl UnionFind {
    pub(crate) fn new(nodes: usize) -> Self {
        Self {
            parent: (0..nodes as u32).collect(),
        }
    }

    pub(crate) fn root(&mut self, mut node: u32) -> u32 {
        while self.parent[node as usize] != node {
            let parent = self.parent[node as usize];
            let grandparent = self.parent[parent as usize];
            self.parent[node as usize] = grandparent;
            node = grandparent;
        }
        node
    }

    /// Merges the sets of two nodes, and says whether they were apart.
    pub(crate) fn join(&mut self, one: u32, other: u32) -> bool {
        let one = self.root(one);
        let other = self.root(other);
        self.parent[one.max(other) as usize] = one.min(other);
        one != other
    }
}
