//! A smallest tree for every state, by Knuth's (1977) form of Dijkstra's algorithm.
//!
//! An edge is ready once all its sources have their trees, and then offers its sink the tree made of them. That is larger
//! than any of its parts, so the smallest tree on offer cannot be bettered later. With m edges it takes O(m log m) comparisons.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::acceptor::{Hyperedge, TreeAcceptor};
use super::node::Tree;
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Limit, Limited};
use crate::engine::ids::{Letter, State};

/// A smallest tree can be exponentially large.
const LARGEST_EXAMPLE: usize = 1_000_000;

/// A tree whose children are other entries of the same table. The smaller of two trees comes first in their order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Shared {
    /// Its nodes, once it is unfolded.
    pub size: usize,
    pub label: Letter,
    pub children: Vec<usize>,
}

impl Shared {
    /// The size of a tree with these children.
    pub(super) fn size_above(children: &[usize], table: &[Self]) -> usize {
        let sizes = children.iter().map(|&child| table[child].size);
        sizes.fold(1, usize::saturating_add)
    }

    /// Appends this tree's nodes.
    pub(super) fn unfold(&self, table: &[Self], labels: &Alphabet, tree: &mut Tree) -> Limited<()> {
        if self.size.saturating_add(tree.0.len()) > LARGEST_EXAMPLE {
            return Err(Limit::Fixed {
                what: "the nodes of an example tree",
                most: LARGEST_EXAMPLE,
                remedy: "an example exists, but it is too large to write out",
            });
        }
        // The nodes from the root down, each with the number of its children that have been written.
        let mut path = vec![(self, 0)];
        while let Some((node, written)) = path.pop() {
            if let Some(&child) = node.children.get(written) {
                path.push((node, written + 1));
                path.push((&table[child], 0));
            } else {
                tree.push(labels.symbol(node.label), written);
            }
        }
        Ok(())
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Offer {
    tree: Shared,
    state: State,
}

pub(crate) struct SmallestTrees {
    labels: Alphabet,
    table: Vec<Shared>,
    /// Each state's entry in the table, if a tree reaches it.
    entries: Vec<Option<usize>>,
    /// The accepting state with the smallest tree.
    pub best: Option<State>,
}

impl SmallestTrees {
    pub(crate) fn of(acceptor: &TreeAcceptor) -> Self {
        let edges = acceptor.edges();
        let uses = acceptor.uses();
        let mut found = Self {
            labels: acceptor.labels.clone(),
            table: Vec::new(),
            entries: vec![None; acceptor.len()],
            best: None,
        };
        let mut missing_sources: Vec<usize> = edges.iter().map(|edge| edge.sources.len()).collect();
        let leaves = edges.iter().filter(|edge| edge.is_leaf());
        let mut offers: BinaryHeap<_> = leaves.map(|leaf| Reverse(found.offer(leaf))).collect();
        while let Some(Reverse(Offer { tree, state })) = offers.pop() {
            if found.entries[state].is_some() {
                continue;
            }
            found.entries[state] = Some(found.table.len());
            found.table.push(tree);
            if found.best.is_none() && acceptor.accepting[state] {
                found.best = Some(state);
            }
            for used in uses.of(state.index()) {
                missing_sources[used.edge] -= 1;
                if missing_sources[used.edge] == 0 {
                    offers.push(Reverse(found.offer(&edges[used.edge])));
                }
            }
        }
        found
    }

    fn offer(&self, ready: &Hyperedge) -> Offer {
        let entry = |&source: &State| self.entries[source].expect("the edge is ready");
        let children: Vec<usize> = ready.sources.iter().map(entry).collect();
        let tree = Shared {
            size: Shared::size_above(&children, &self.table),
            label: ready.label,
            children,
        };
        Offer {
            tree,
            state: ready.sink,
        }
    }

    pub(crate) fn size(&self, state: State) -> Option<usize> {
        self.entries[state].map(|entry| self.table[entry].size)
    }

    /// Appends the state's tree, if it has one.
    pub(super) fn unfold(&self, state: State, tree: &mut Tree) -> Limited<()> {
        match self.entries[state] {
            Some(entry) => self.table[entry].unfold(&self.table, &self.labels, tree),
            None => Ok(()),
        }
    }

    pub(crate) fn tree(&self, state: State) -> Limited<Tree> {
        let mut tree = Tree::default();
        self.unfold(state, &mut tree)?;
        Ok(tree)
    }
}
