//! The tree acceptor of a string automaton, which has the size of the automaton.

use super::acceptor::{Hyperedge, Ranked, TreeAcceptor};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::budget::{Budget, Limited};

/// The leaf below the first symbol of a string.
const STRING_START: &str = "⋊";

impl TreeAcceptor {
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
