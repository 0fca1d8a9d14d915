//! The subset construction, from the leaves up (Lambert 2022, section 7.3.2).
//!
//! The leaves give the first sets. Each set in turn is then tried as a child of every symbol, together with the sets before
//! it, and that may give more. With n states there are up to 2ⁿ sets, and a symbol of rank r has an edge for up to each r of them.

use super::acceptor::{Hyperedge, Ranked, TreeAcceptor};
use super::subsets::Subsets;
use super::tuples::{first_using, for_each_tuple};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::Numbering;
use crate::engine::ids::State;

/// A symbol that has edges.
struct Parent {
    symbol: Ranked,
    /// For each position, the new states so far that some edge can take there. The others need not be tried.
    candidates: Vec<Vec<usize>>,
}

struct Construction<'a> {
    subsets: Subsets<'a>,
    /// For each new state, the number of its set.
    states: Numbering<usize>,
    edges: Vec<Hyperedge>,
    meter: Meter<'a>,
}

impl Construction<'_> {
    /// Adds the edge from these new states, unless it would lead to the empty set.
    fn add_edge(&mut self, symbol: Ranked, sources: &[usize]) -> Limited<()> {
        let children = sources.iter().map(|&source| self.states[source]);
        let set = self.subsets.above(symbol, children);
        if !self.subsets.sets[set].is_clear() {
            let (sink, _) = self.states.insert_full(set);
            self.edges.push(Hyperedge {
                label: symbol.label,
                sources: sources.iter().copied().map(State::new).collect(),
                sink: State::new(sink),
            });
        }
        let bytes = self.subsets.bytes + self.edges.len() * symbol.edge_bytes();
        self.meter.check_states(self.states.len(), bytes)
    }

    /// Adds the symbol's edges that have `newest` among their sources, and no later state.
    fn add_edges_using(&mut self, newest: usize, parent: &mut Parent) -> Limited<()> {
        let symbol = parent.symbol;
        let set = self.states[newest];
        let mut positions = Vec::new();
        for position in 0..symbol.rank {
            if !self.subsets.fitting(set, symbol, position).is_clear() {
                parent.candidates[position].push(newest);
                positions.push(position);
            }
        }
        for position in positions {
            let lists = first_using(&newest, position, parent.candidates.iter());
            for_each_tuple(&lists, |sources| self.add_edge(symbol, sources))?;
        }
        Ok(())
    }
}

impl TreeAcceptor {
    /// A deterministic acceptor whose states are the nonempty sets that trees reach.
    pub(crate) fn determinize(&self, budget: &Budget) -> Limited<Self> {
        let mut construction = Construction {
            subsets: Subsets::new(self),
            states: Numbering::default(),
            edges: Vec::new(),
            meter: budget.meter("determinising"),
        };
        let mut parents = Vec::new();
        for &symbol in &self.symbols {
            if self.edges_on(symbol).is_empty() {
                continue;
            }
            if symbol.rank == 0 {
                construction.add_edge(symbol, &[])?;
            } else {
                let candidates = vec![Vec::new(); symbol.rank];
                parents.push(Parent { symbol, candidates });
            }
        }
        let mut newest = 0;
        while newest < construction.states.len() {
            for parent in &mut parents {
                construction.add_edges_using(newest, parent)?;
            }
            newest += 1;
        }
        let subsets = &construction.subsets;
        let describe = |&set: &usize| (subsets.name(set), subsets.accepts(set));
        let states = construction.states.iter().map(describe).collect();
        Ok(self.with(states, construction.edges))
    }
}
