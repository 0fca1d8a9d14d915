//! Completion, complement, union and intersection (Lambert 2022, sections 7.3.4 and 7.3.6).

use super::acceptor::{Hyperedge, TreeAcceptor};
use super::tuples::for_each_tuple;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::Numbering;
use crate::engine::ids::State;
use crate::engine::search::Pair;

/// An edge of a product and the pair of states that it may add, without its sources.
const BYTES_PER_PRODUCT_EDGE: usize = 160;

impl TreeAcceptor {
    /// Gives every tree a state: missing edges, and the wildcard's if it is new, lead to a rejecting sink.
    ///
    /// With n states, a symbol of rank r then has at least (n + 1)^r edges.
    pub(crate) fn complete(&self, budget: &Budget) -> Limited<Self> {
        let machine = self.relabelled(&self.labels.with_any_other());
        let meter = budget.meter("completing");
        let mut states = machine.descriptions();
        let sink = State::new(states.len());
        states.push(("⊥".into(), false));
        let all_states: Vec<State> = State::all(states.len()).collect();
        let mut edges = machine.edges().to_vec();
        for symbol in machine.symbols.iter().copied().chain(machine.wildcard()) {
            let known = machine.edges_on(symbol);
            for_each_tuple(&vec![all_states.as_slice(); symbol.rank], |sources| {
                let found = known.binary_search_by(|edge| edge.sources[..].cmp(sources));
                if found.is_err() {
                    edges.push(Hyperedge {
                        label: symbol.label,
                        sources: sources.to_vec(),
                        sink,
                    });
                }
                meter.check(edges.len(), edges.len() * symbol.edge_bytes())
            })?;
        }
        Ok(machine.with(states, edges))
    }

    /// Every other tree, over any symbols. Once each tree has just one state, it is enough to swap which states accept.
    pub(crate) fn complement(&self, budget: &Budget) -> Limited<Self> {
        let mut complete = self.minimal(budget)?.complete(budget)?;
        for accepts in &mut complete.accepting {
            *accepts = !*accepts;
        }
        Ok(complete)
    }

    /// The two acceptors side by side.
    pub(crate) fn union(&self, other: &Self) -> Self {
        let [first, second] = self.aligned_with(other);
        let shift = |state: State| State::new(first.len() + state.index());
        let states = [first.descriptions(), second.descriptions()].concat();
        let mut edges = first.edges().to_vec();
        edges.extend(second.edges().iter().map(|edge| edge.renumbered(shift)));
        first.with(states, edges).trim()
    }

    /// The product: an edge for each two edges on the same symbol, between pairs of their states.
    pub(crate) fn intersection(&self, other: &Self, budget: &Budget) -> Limited<Self> {
        let [first, second] = self.aligned_with(other).map(|acceptor| acceptor.trim());
        let meter = budget.meter("intersecting");
        let mut pairs: Numbering<Pair> = Numbering::default();
        let mut edges = Vec::new();
        for edge in first.edges() {
            for partner in second.edges_on(edge.symbol()) {
                let mut number = |p: State, q: State| State::new(pairs.insert_full((p, q)).0);
                let sources = std::iter::zip(&edge.sources, &partner.sources);
                edges.push(Hyperedge {
                    label: edge.label,
                    sources: sources.map(|(&p, &q)| number(p, q)).collect(),
                    sink: number(edge.sink, partner.sink),
                });
            }
            let edge_bytes = BYTES_PER_PRODUCT_EDGE + edge.sources.len() * size_of::<Pair>();
            meter.check_states(pairs.len(), edges.len() * edge_bytes)?;
        }
        let describe = |&(p, q): &Pair| {
            let name = format!("{}&{}", first.names[p], second.names[q]);
            (name, first.accepting[p] && second.accepting[q])
        };
        let states = pairs.iter().map(describe).collect();
        Ok(first.with(states, edges).trim())
    }
}
