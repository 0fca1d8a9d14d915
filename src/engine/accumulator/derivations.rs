//! The tree acceptor of a context-free grammar, which has the size of the grammar.

use super::ContextFree;
use crate::engine::ids::{Letter, State};
use crate::engine::tree::{Hyperedge, TreeAcceptor};

impl TreeAcceptor {
    /// Accepts the derivation trees. There is a state for each of the grammar's symbols.
    pub(crate) fn of_grammar(grammar: &ContextFree) -> Self {
        let state_of = |symbol: Letter| State(symbol.0);
        let edge = |head: Letter, body: &[Letter]| Hyperedge {
            label: head,
            sources: body.iter().copied().map(state_of).collect(),
            sink: state_of(head),
        };
        let mut edges = Vec::new();
        for terminal in grammar.terminals() {
            edges.push(edge(terminal, &[]));
        }
        for rule in &grammar.rules {
            edges.push(edge(rule.head, &rule.body));
        }
        let labels = &grammar.symbols;
        let describe = |symbol| (labels.symbol(symbol).to_owned(), symbol == grammar.start);
        let states = labels.letters().map(describe).collect();
        Self::new(labels.clone(), Vec::new(), states, edges)
    }
}
