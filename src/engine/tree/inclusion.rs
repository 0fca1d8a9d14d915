//! Inclusion by antichains (Bouajjani, Habermehl, Holík, Touili and Vojnar 2008).
//!
//! A tree is known by one state of the left acceptor and all its states in the right one. A tree with fewer states on the
//! right is at least as promising, so the others are dropped. Trees are taken in order of size, so the first
//! counterexample is a smallest one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use hashbrown::HashMap;

use super::smallest::Shared;
use super::subsets::{Subsets, first_using, for_each_tuple};
use super::{Hyperedge, Tree, TreeAcceptor};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::State;

/// A tree on offer. The smallest comes first, and then the one with the fewest states on the right.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Offer {
    size: usize,
    states_on_right: usize,
    tree: Shared,
    state: State,
    set: usize,
}

/// The trees that are waiting their turn.
struct Agenda<'a> {
    subsets: Subsets<'a>,
    waiting: BinaryHeap<Reverse<Offer>>,
    /// The least size on offer for a state and a set.
    offered: HashMap<(State, usize), usize>,
}

impl Agenda<'_> {
    fn offer(&mut self, edge: &Hyperedge, children: &[usize], table: &[Shared], sets: &[usize]) {
        let set = self
            .subsets
            .above(edge.symbol(), children.iter().map(|&child| sets[child]));
        let size = children.iter().fold(1, |size: usize, &child| {
            size.saturating_add(table[child].size)
        });
        if self
            .offered
            .get(&(edge.sink, set))
            .is_none_or(|&least| size < least)
        {
            self.offered.insert((edge.sink, set), size);
            let tree = Shared {
                size,
                label: edge.label,
                children: children.to_vec(),
            };
            let states_on_right = self.subsets.sets[set].count_ones(..);
            self.waiting.push(Reverse(Offer {
                size,
                states_on_right,
                tree,
                state: edge.sink,
                set,
            }));
        }
    }
}

impl TreeAcceptor {
    /// A smallest tree that this accepts and `other` does not.
    pub(crate) fn tree_outside(&self, other: &Self, budget: &Budget) -> Limited<Option<Tree>> {
        let [left, right] = self.aligned_with(other).map(|acceptor| acceptor.trim());
        let (uses, meter) = (left.uses(), budget.meter("comparing"));
        let mut agenda = Agenda {
            subsets: Subsets::new(&right),
            waiting: BinaryHeap::new(),
            offered: HashMap::new(),
        };
        let (mut table, mut sets, mut kept) = (
            Vec::new(),
            Vec::new(),
            vec![Vec::<usize>::new(); left.len()],
        );
        left.edges()
            .iter()
            .filter(|edge| edge.sources.is_empty())
            .for_each(|leaf| agenda.offer(leaf, &[], &table, &sets));
        while let Some(Reverse(Offer {
            tree, state, set, ..
        })) = agenda.waiting.pop()
        {
            let members = &agenda.subsets.sets;
            if kept[state]
                .iter()
                .any(|&known| members[sets[known]].is_subset(&members[set]))
            {
                continue;
            } else if left.accepting[state] && !agenda.subsets.accepts(set) {
                let mut example = Tree::default();
                return tree
                    .unfold(&table, &left.labels, &mut example)
                    .map(|()| Some(example));
            }
            let newest = table.len();
            table.push(tree);
            sets.push(set);
            kept[state].push(newest);
            for &(index, position) in uses.of(state.index()) {
                let edge = &left.edges()[index];
                for_each_tuple(
                    &first_using(
                        &newest,
                        position,
                        edge.sources.iter().map(|&source| &kept[source]),
                    ),
                    |children| {
                        agenda.offer(edge, children, &table, &sets);
                        meter.check(
                            newest,
                            agenda.subsets.bytes
                                + (agenda.offered.len() + agenda.waiting.len()) * 128,
                        )
                    },
                )?;
            }
        }
        Ok(None)
    }
}
