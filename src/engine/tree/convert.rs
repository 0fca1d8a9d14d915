//! Tree acceptors from context-free grammars and from string automata, each of the same size as its source.

use super::acceptor::{Hyperedge, Ranked, TreeAcceptor};
use crate::engine::accumulator::ContextFree;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, State};

/// The leaf below the first symbol of a string.
const STRING_START: &str = "⋊";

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

    /// A word is a tree without branches, with its last symbol at the root.
    pub(crate) fn of_strings(nfa: &Nfa, budget: &Budget) -> Limited<Self> {
        let nfa = &nfa.without_epsilon(budget.meter("removing epsilon edges"))?;
        let labels = nfa.alphabet.union(&Alphabet::new([STRING_START]));
        let label = |symbol: &str| labels.letter(symbol).expect("the labels include it");
        let mut edges = Vec::new();
        for &sink in &nfa.initial {
            edges.push(Hyperedge {
                label: label(STRING_START),
                sources: Vec::new(),
                sink,
            });
        }
        for edge in nfa.edges() {
            if let Some(letter) = edge.label {
                edges.push(Hyperedge {
                    label: label(nfa.alphabet.symbol(letter)),
                    sources: vec![edge.from],
                    sink: edge.to,
                });
            }
        }
        let with_one_child = |symbol: &String| Ranked {
            label: label(symbol),
            rank: 1,
        };
        let symbols = nfa.alphabet.symbols().iter().map(with_one_child).collect();
        let describe = |state| (nfa.name(state).into_owned(), nfa.accepting[state]);
        let states = nfa.states().map(describe).collect();
        Ok(Self::new(labels, symbols, states, edges))
    }
}
