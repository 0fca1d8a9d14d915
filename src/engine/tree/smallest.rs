//! A smallest tree for every state, by Knuth's (1977) form of Dijkstra's algorithm.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Tree, TreeAcceptor};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Limit, Limited};
use crate::engine::ids::{Letter, State};

/// A smallest tree can be exponentially large.
const LARGEST_EXAMPLE: usize = 1_000_000;

/// A tree whose children are other entries of the same table.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Shared {
    pub size: usize,
    pub label: Letter,
    pub children: Vec<usize>,
}

impl Shared {
    pub(crate) fn new(label: Letter, children: Vec<usize>, table: &[Self]) -> Self {
        Self {
            size: children.iter().fold(1, |size: usize, &child| {
                size.saturating_add(table[child].size)
            }),
            label,
            children,
        }
    }

    /// Appends this tree's nodes.
    pub(crate) fn unfold(&self, table: &[Self], labels: &Alphabet, tree: &mut Tree) -> Limited<()> {
        if self.size.saturating_add(tree.0.len()) > LARGEST_EXAMPLE {
            let remedy = "an example exists, but it is too large to write out";
            return Err(Limit::Fixed {
                what: "the nodes of an example tree",
                most: LARGEST_EXAMPLE,
                remedy,
            });
        }
        let mut open = vec![(self, 0)];
        while let Some((node, done)) = open.pop() {
            match node.children.get(done) {
                Some(&child) => open.extend([(node, done + 1), (&table[child], 0)]),
                None => tree.push(labels.symbol(node.label), done),
            }
        }
        Ok(())
    }
}

pub(crate) struct SmallestTrees {
    labels: Alphabet,
    table: Vec<Shared>,
    /// Each state's entry, if a tree reaches it.
    entries: Vec<Option<usize>>,
    /// The accepting state with the smallest tree.
    pub best: Option<State>,
}

impl SmallestTrees {
    pub(crate) fn of(acceptor: &TreeAcceptor) -> Self {
        let (edges, uses) = (acceptor.edges(), acceptor.uses());
        let mut found = Self {
            labels: acceptor.labels.clone(),
            table: Vec::new(),
            entries: vec![None; acceptor.len()],
            best: None,
        };
        let mut missing: Vec<usize> = edges.iter().map(|edge| edge.sources.len()).collect();
        let leaves = edges.iter().filter(|edge| edge.sources.is_empty());
        let mut ready: BinaryHeap<_> = leaves
            .map(|edge| Reverse((Shared::new(edge.label, Vec::new(), &[]), edge.sink)))
            .collect();
        while let Some(Reverse((tree, state))) = ready.pop() {
            if found.entries[state].is_some() {
                continue;
            }
            found.entries[state] = Some(found.table.len());
            found.table.push(tree);
            found.best = found.best.or(acceptor.accepting[state].then_some(state));
            for &(index, _) in uses.of(state.index()) {
                missing[index] -= 1;
                if missing[index] == 0 {
                    let children = edges[index]
                        .sources
                        .iter()
                        .filter_map(|&source| found.entries[source])
                        .collect();
                    ready.push(Reverse((
                        Shared::new(edges[index].label, children, &found.table),
                        edges[index].sink,
                    )));
                }
            }
        }
        found
    }

    pub(crate) fn size(&self, state: State) -> Option<usize> {
        self.entries[state].map(|entry| self.table[entry].size)
    }

    /// Appends the state's tree, if it has one.
    pub(super) fn unfold(&self, state: State, tree: &mut Tree) -> Limited<()> {
        self.entries[state].map_or(Ok(()), |entry| {
            self.table[entry].unfold(&self.table, &self.labels, tree)
        })
    }

    pub(crate) fn tree(&self, state: State) -> Limited<Tree> {
        let mut tree = Tree::default();
        self.unfold(state, &mut tree).map(|()| tree)
    }
}
