//! Inclusion by antichains (Bouajjani, Habermehl, Holík, Touili and Vojnar 2008).
//!
//! A tree is known by one state of the left acceptor and all its states in the right one. It is a counterexample if the first
//! accepts and none of the others does. Of two trees with the same state on the left, one whose states on the right are among
//! the other's is at least as promising in every context, so the other is dropped. Trees are taken in order of size, so the
//! first counterexample is a smallest one.
//!
//! At worst this meets all the sets that determinising the right acceptor would, but usually few of them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use hashbrown::HashMap;

use super::acceptor::{Hyperedge, TreeAcceptor};
use super::node::Tree;
use super::smallest::Shared;
use super::subsets::Subsets;
use super::tuples::{first_using, for_each_tuple};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::State;

/// An [`Offer`] with its children, or an entry of the table of least sizes, with spare room.
const BYTES_PER_OFFER: usize = 128;

/// A tree on offer. The smallest comes first, and then the one with the fewest states on the right.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Offer {
    size: usize,
    states_on_right: usize,
    tree: Shared,
    /// Its state on the left.
    state: State,
    /// The number of its set of states on the right.
    set: usize,
}

/// The trees that were taken from the agenda and not dropped. Larger trees are made only of these.
struct Kept {
    trees: Vec<Shared>,
    /// Each tree's set on the right.
    sets: Vec<usize>,
    /// For each state on the left, the numbers of its trees.
    by_state: Vec<Vec<usize>>,
}

impl Kept {
    fn has_as_promising(&self, offer: &Offer, subsets: &Subsets) -> bool {
        let offered = &subsets.sets[offer.set];
        let is_as_promising = |&tree: &usize| subsets.sets[self.sets[tree]].is_subset(offered);
        self.by_state[offer.state].iter().any(is_as_promising)
    }

    /// Returns the tree's number.
    fn add(&mut self, offer: Offer) -> usize {
        let number = self.trees.len();
        self.trees.push(offer.tree);
        self.sets.push(offer.set);
        self.by_state[offer.state].push(number);
        number
    }
}

/// The trees that are waiting their turn.
struct Agenda<'a> {
    subsets: Subsets<'a>,
    waiting: BinaryHeap<Reverse<Offer>>,
    /// The least size that has been on offer for a state and a set.
    least_sizes: HashMap<(State, usize), usize>,
}

impl Agenda<'_> {
    fn bytes(&self) -> usize {
        self.subsets.bytes + (self.least_sizes.len() + self.waiting.len()) * BYTES_PER_OFFER
    }

    /// Offers the tree that an edge of the left acceptor makes of some kept trees.
    fn offer(&mut self, edge: &Hyperedge, children: &[usize], kept: &Kept) {
        let state = edge.sink;
        let child_sets = children.iter().map(|&child| kept.sets[child]);
        let set = self.subsets.above(edge.symbol(), child_sets);
        let size = Shared::size_above(children, &kept.trees);
        if let Some(&least) = self.least_sizes.get(&(state, set))
            && least <= size
        {
            return;
        }
        self.least_sizes.insert((state, set), size);
        self.waiting.push(Reverse(Offer {
            size,
            states_on_right: self.subsets.sets[set].count_ones(..),
            tree: Shared {
                size,
                label: edge.label,
                children: children.to_vec(),
            },
            state,
            set,
        }));
    }
}

impl TreeAcceptor {
    /// A smallest tree that this accepts and `other` does not.
    pub(crate) fn tree_outside(&self, other: &Self, budget: &Budget) -> Limited<Option<Tree>> {
        let [left, right] = self.aligned_with(other).map(|acceptor| acceptor.trim());
        let uses = left.uses();
        let meter = budget.meter("comparing");
        let mut agenda = Agenda {
            subsets: Subsets::new(&right),
            waiting: BinaryHeap::new(),
            least_sizes: HashMap::new(),
        };
        let mut kept = Kept {
            trees: Vec::new(),
            sets: Vec::new(),
            by_state: vec![Vec::new(); left.len()],
        };
        for leaf in left.edges().iter().filter(|edge| edge.is_leaf()) {
            agenda.offer(leaf, &[], &kept);
        }
        while let Some(Reverse(offer)) = agenda.waiting.pop() {
            if kept.has_as_promising(&offer, &agenda.subsets) {
                continue;
            }
            let state = offer.state;
            if left.accepting[state] && !agenda.subsets.accepts(offer.set) {
                let mut example = Tree::default();
                offer.tree.unfold(&kept.trees, &left.labels, &mut example)?;
                return Ok(Some(example));
            }
            let newest = kept.add(offer);
            for used in uses.of(state.index()) {
                let edge = &left.edges()[used.edge];
                let candidates = edge.sources.iter().map(|&source| &kept.by_state[source]);
                let lists = first_using(&newest, used.position, candidates);
                for_each_tuple(&lists, |children| {
                    agenda.offer(edge, children, &kept);
                    meter.check(newest, agenda.bytes())
                })?;
            }
        }
        Ok(None)
    }
}
