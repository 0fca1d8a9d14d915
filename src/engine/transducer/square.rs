//! The square of a machine: two runs on one input, side by side (Béal, Carton, Prieur and Sakarovitch 2003).
//!
//! A node of the square is a pair of states, and an edge is a pair of edges that read the same letter. What matters of
//! the two outputs is their [`Delay`]. `functional` and `twins` both search the pairs of states with their delays.
//! The machine must be in real-time form.

use super::machine::{Transducer, Transition};
use super::output_monoid::common_prefix_length;
use crate::engine::explore::Numbering;
use crate::engine::ids::{Letter, Word};
use crate::engine::search::Pair;

/// A [`Node`] with its hash slot, the allocations of its two words and its [`Parent`], without the letters.
pub(super) const BYTES_PER_NODE: usize = 200;

/// What each of two runs has written beyond their common prefix. After `abc` and `ab` it is `c` and nothing.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Delay {
    first: Word,
    second: Word,
}

impl Delay {
    /// The delay once the runs have also written these words.
    pub(super) fn after(&self, first: &[Letter], second: &[Letter]) -> Self {
        let first = self.first.iter().chain(first);
        let second = self.second.iter().chain(second);
        let common = common_prefix_length(first.clone(), second.clone());
        Self {
            first: first.skip(common).copied().collect(),
            second: second.skip(common).copied().collect(),
        }
    }

    /// Whether the runs have written the same.
    pub(super) fn is_zero(&self) -> bool {
        self.first.is_empty() && self.second.is_empty()
    }

    /// Whether the outputs differ at some place, so that neither run can catch up with the other.
    pub(super) fn has_diverged(&self) -> bool {
        !self.first.is_empty() && !self.second.is_empty()
    }

    fn letters(&self) -> usize {
        self.first.len() + self.second.len()
    }
}

/// Where two runs are after one input.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Node {
    pub pair: Pair,
    pub delay: Delay,
}

/// An edge of the square.
#[derive(Clone, Copy)]
pub(super) struct JointEdge<'a> {
    pub letter: Letter,
    first: &'a Transition,
    second: &'a Transition,
}

impl JointEdge<'_> {
    pub(super) fn to(self) -> Pair {
        (self.first.to, self.second.to)
    }
}

impl Transducer {
    /// Every pair of starts.
    pub(super) fn joint_starts(&self) -> impl Iterator<Item = Node> {
        self.initial.iter().flat_map(move |(p, first_prefix)| {
            self.initial.iter().map(move |(q, second_prefix)| Node {
                pair: (*p, *q),
                delay: Delay::default().after(first_prefix, second_prefix),
            })
        })
    }

    pub(super) fn joint_edges(&self, (p, q): Pair) -> impl Iterator<Item = JointEdge<'_>> {
        self.edges_from(p).iter().flat_map(move |first| {
            let partners = self.fork(q, first.input).iter();
            partners.filter_map(move |second| {
                let letter = first.input?;
                Some(JointEdge {
                    letter,
                    first,
                    second,
                })
            })
        })
    }
}

/// The edge by which a node was first reached.
#[derive(Clone, Copy)]
struct Parent {
    number: usize,
    letter: Letter,
}

/// A tree of distinct nodes, numbered as they are found. Following their edges in that order is a breadth-first search.
#[derive(Default)]
pub(super) struct Search {
    pub nodes: Numbering<Node>,
    parents: Vec<Option<Parent>>,
    pub bytes: usize,
}

impl Search {
    pub(super) fn start_at(&mut self, node: Node) {
        self.add(node, None);
    }

    /// Adds the node that an edge leads to from the node with this number.
    pub(super) fn follow(&mut self, number: usize, edge: JointEdge) {
        let before = &self.nodes[number].delay;
        let node = Node {
            pair: edge.to(),
            delay: before.after(&edge.first.output, &edge.second.output),
        };
        let letter = edge.letter;
        self.add(node, Some(Parent { number, letter }));
    }

    fn add(&mut self, node: Node, parent: Option<Parent>) {
        let bytes = BYTES_PER_NODE + node.delay.letters() * size_of::<Letter>();
        if self.nodes.insert(node) {
            self.parents.push(parent);
            self.bytes += bytes;
        }
    }

    /// The edges from a node back to its start.
    fn way_back(&self, number: usize) -> impl Iterator<Item = Parent> {
        std::iter::successors(self.parents[number], |parent| self.parents[parent.number])
    }

    /// The nearest node on the way to this one that has the same pair of states.
    pub(super) fn ancestor_at_same_pair(&self, number: usize) -> Option<usize> {
        let pair = self.nodes[number].pair;
        self.way_back(number)
            .map(|parent| parent.number)
            .find(|&ancestor| self.nodes[ancestor].pair == pair)
    }

    /// A shortest input that leads to a node.
    pub(super) fn input_to(&self, number: usize) -> Word {
        let mut input: Word = self.way_back(number).map(|parent| parent.letter).collect();
        input.reverse();
        input
    }
}
