//! Completion, complement, union and intersection.

use super::subsets::for_each_tuple;
use super::{Hyperedge, Ranked, TreeAcceptor};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Numbering, into_set};
use crate::engine::ids::State;

impl TreeAcceptor {
    fn all_states(&self) -> Vec<(String, bool)> {
        self.states().map(|state| self.described(state)).collect()
    }

    fn relabelled(&self, labels: &Alphabet) -> Self {
        let label = |old| {
            labels
                .letter(self.labels.symbol(old))
                .expect("the new labels include the old")
        };
        let symbols = self
            .symbols
            .iter()
            .map(|symbol| Ranked {
                label: label(symbol.label),
                ..*symbol
            })
            .collect();
        let edges = self
            .edges()
            .iter()
            .map(|edge| Hyperedge {
                label: label(edge.label),
                ..edge.clone()
            })
            .collect();
        Self::new(labels.clone(), symbols, self.all_states(), edges)
    }

    /// The same trees over more symbols. A new symbol does what the wildcard does, whatever lies below it.
    fn over(&self, symbols: &[Ranked]) -> Self {
        let (mut states, mut edges) = (self.all_states(), self.edges().to_vec());
        let wildcard = self
            .labels
            .any_other()
            .map_or(&[][..], |label| self.edges_on(Ranked { label, rank: 0 }));
        if !wildcard.is_empty() && symbols != self.symbols {
            let anything = State::new(states.len());
            states.push(("any".into(), false));
            for symbol in symbols {
                let as_wildcard = wildcard
                    .iter()
                    .map(|edge| edge.sink)
                    .filter(|_| self.symbols.binary_search(symbol).is_err());
                let edge = |sink| Hyperedge {
                    label: symbol.label,
                    sources: vec![anything; symbol.rank],
                    sink,
                };
                edges.extend(as_wildcard.chain([anything]).map(edge));
            }
        }
        Self::new(self.labels.clone(), symbols.to_vec(), states, edges)
    }

    /// Both acceptors, over the symbols of either.
    pub(super) fn aligned_with(&self, other: &Self) -> [Self; 2] {
        let labels = self.labels.union(&other.labels);
        let both = [self, other].map(|acceptor| acceptor.relabelled(&labels));
        let symbols = into_set([&both[0].symbols[..], &both[1].symbols].concat());
        both.map(|acceptor| acceptor.over(&symbols))
    }

    /// Gives every tree a state: missing edges, and the wildcard's if it is new, lead to a rejecting sink.
    pub(crate) fn complete(&self, budget: &Budget) -> Limited<Self> {
        let machine = self.relabelled(&self.labels.with_any_other());
        let (mut states, mut edges, meter) = (
            machine.all_states(),
            machine.edges().to_vec(),
            budget.meter("completing"),
        );
        let (sink, all) = (
            State::new(states.len()),
            State::all(states.len() + 1).collect::<Vec<_>>(),
        );
        states.push(("⊥".into(), false));
        for symbol in machine.symbols.iter().copied().chain(
            machine
                .labels
                .any_other()
                .map(|label| Ranked { label, rank: 0 }),
        ) {
            let known = machine.edges_on(symbol);
            for_each_tuple(&vec![&all[..]; symbol.rank], |sources| {
                if known
                    .binary_search_by(|edge| edge.sources[..].cmp(sources))
                    .is_err()
                {
                    edges.push(Hyperedge {
                        label: symbol.label,
                        sources: sources.to_vec(),
                        sink,
                    });
                }
                meter.check(edges.len(), edges.len() * (96 + 4 * symbol.rank))
            })?;
        }
        Ok(machine.with(states, edges))
    }

    /// Every other tree, over any symbols.
    pub(crate) fn complement(&self, budget: &Budget) -> Limited<Self> {
        let mut complete = self.minimal(budget)?.complete(budget)?;
        complete
            .accepting
            .iter_mut()
            .for_each(|accepts| *accepts ^= true);
        Ok(complete)
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        let [first, second] = self.aligned_with(other);
        let shifted = |&state: &State| State::new(first.len() + state.index());
        let later = second.edges().iter().map(|edge| Hyperedge {
            label: edge.label,
            sources: edge.sources.iter().map(shifted).collect(),
            sink: shifted(&edge.sink),
        });
        first
            .with(
                [first.all_states(), second.all_states()].concat(),
                first.edges().iter().cloned().chain(later).collect(),
            )
            .trim()
    }

    pub(crate) fn intersection(&self, other: &Self, budget: &Budget) -> Limited<Self> {
        let [first, second] = self.aligned_with(other).map(|acceptor| acceptor.trim());
        let (mut pairs, mut edges, meter) = (
            Numbering::default(),
            Vec::new(),
            budget.meter("intersecting"),
        );
        for a in first.edges() {
            for b in second.edges_on(a.symbol()) {
                let mut pair = |p: State, q: State| State::new(pairs.insert_full((p, q)).0);
                let sources = a
                    .sources
                    .iter()
                    .zip(&b.sources)
                    .map(|(&p, &q)| pair(p, q))
                    .collect();
                edges.push(Hyperedge {
                    label: a.label,
                    sources,
                    sink: pair(a.sink, b.sink),
                });
            }
            meter.check_states(pairs.len(), edges.len() * (160 + 8 * a.sources.len()))?;
        }
        let state = |&(p, q): &(State, State)| {
            (
                format!("{}&{}", first.names[p], second.names[q]),
                first.accepting[p] && second.accepting[q],
            )
        };
        Ok(first.with(pairs.iter().map(state).collect(), edges).trim())
    }
}
