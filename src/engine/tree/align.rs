//! Brings two acceptors to the same symbols, so that their edges can be compared.

use super::acceptor::{Hyperedge, Ranked, TreeAcceptor};
use crate::engine::alphabet::Alphabet;
use crate::engine::explore::into_set;
use crate::engine::ids::State;

impl TreeAcceptor {
    /// Both acceptors, over the symbols of either.
    pub(super) fn aligned_with(&self, other: &Self) -> [Self; 2] {
        let labels = self.labels.union(&other.labels);
        let first = self.relabelled(&labels);
        let second = other.relabelled(&labels);
        let symbols = into_set([&first.symbols[..], &second.symbols].concat());
        [first.over(&symbols), second.over(&symbols)]
    }

    /// The same symbols, with their labels numbered as in a larger alphabet.
    pub(super) fn relabelled(&self, labels: &Alphabet) -> Self {
        let relabel = |old| {
            labels
                .letter(self.labels.symbol(old))
                .expect("the new labels include the old")
        };
        let mut symbols = self.symbols.clone();
        for symbol in &mut symbols {
            symbol.label = relabel(symbol.label);
        }
        let mut edges = self.edges().to_vec();
        for edge in &mut edges {
            edge.label = relabel(edge.label);
        }
        Self::new(labels.clone(), symbols, self.descriptions(), edges)
    }

    /// The same trees over more symbols.
    ///
    /// A new symbol must do what the wildcard did, whatever lies below it. So its children are read by a new state that
    /// every tree reaches.
    fn over(&self, symbols: &[Ranked]) -> Self {
        let mut states = self.descriptions();
        let mut edges = self.edges().to_vec();
        let wildcard_edges = match self.wildcard() {
            Some(wildcard) => self.edges_on(wildcard),
            None => &[],
        };
        if !wildcard_edges.is_empty() && symbols != self.symbols {
            let anything = State::new(states.len());
            states.push(("any".into(), false));
            for &symbol in symbols {
                let edge_to = |sink| Hyperedge {
                    label: symbol.label,
                    sources: vec![anything; symbol.rank],
                    sink,
                };
                if !self.has_symbol(symbol) {
                    edges.extend(wildcard_edges.iter().map(|edge| edge_to(edge.sink)));
                }
                edges.push(edge_to(anything));
            }
        }
        Self::new(self.labels.clone(), symbols.to_vec(), states, edges)
    }
}
