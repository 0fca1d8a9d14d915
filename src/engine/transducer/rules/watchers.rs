//! Automata that accept just where the text that they have read ends in a context.

use super::rule::{Context, Rule};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Dfa, Edge, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, State};
use crate::engine::transducer::direction::Direction;

/// An automaton for one context of each rewrite of a rule. They are run together, so their state is a list of states.
pub(super) struct Watchers {
    automata: Vec<Dfa>,
    /// The edge of the word is one more letter, after those of the alphabet.
    boundary: Letter,
}

impl Watchers {
    /// Watches the contexts that come before the target for a reader in this direction.
    pub(super) fn new(
        rule: &Rule,
        direction: Direction,
        letters: usize,
        budget: &Budget,
    ) -> Limited<Self> {
        let boundary = Letter::new(letters);
        let mut automata = Vec::new();
        for rewrite in &rule.rewrites {
            let context = match direction {
                Direction::LeftToRight => &rewrite.left,
                Direction::RightToLeft => &rewrite.right,
            };
            automata.push(ending_in(context, direction, boundary).minimal(budget)?);
        }
        Ok(Self { automata, boundary })
    }

    /// The states at the edge of the word.
    pub(super) fn start(&self) -> Vec<State> {
        let after_boundary = |dfa: &Dfa| dfa.next(Dfa::START, self.boundary);
        self.automata.iter().map(after_boundary).collect()
    }

    pub(super) fn after(&self, states: &[State], word: &[Letter]) -> Vec<State> {
        std::iter::zip(&self.automata, states)
            .map(|(dfa, &state)| dfa.run(state, word))
            .collect()
    }

    /// Whether the context of the rewrite with this number has just been read.
    pub(super) fn holds(&self, states: &[State], rewrite: usize) -> bool {
        self.automata[rewrite].accepting[states[rewrite]]
    }
}

/// Accepts anything followed by the context.
fn ending_in(context: &Context, direction: Direction, boundary: Letter) -> Nfa {
    let alphabet = Alphabet::new((0..=boundary.index()).map(|number| number.to_string()));
    let mut builder = Builder {
        direction,
        boundary,
        states: 0,
        edges: Vec::new(),
    };
    let start = builder.new_state();
    for letter in alphabet.letters() {
        builder.edges.push(Edge::new(start, letter, start));
    }
    let end = builder.add(context, start);
    let accepting = State::all(builder.states).map(|state| state == end);
    Nfa::new(alphabet, vec![start], accepting.collect(), builder.edges)
}

/// Turns a context into an automaton with epsilon edges, in linear time (Thompson 1968).
struct Builder {
    direction: Direction,
    boundary: Letter,
    states: usize,
    edges: Vec<Edge>,
}

impl Builder {
    fn new_state(&mut self) -> State {
        self.states += 1;
        State::new(self.states - 1)
    }

    /// Adds paths for the context after `from`. Returns the state in which they end.
    fn add(&mut self, context: &Context, from: State) -> State {
        let to = self.new_state();
        match context {
            Context::OneOf(letters) => {
                for &letter in letters {
                    self.edges.push(Edge::new(from, letter, to));
                }
            }
            Context::Boundary => self.edges.push(Edge::new(from, self.boundary, to)),
            Context::Sequence(parts) => {
                let mut end = from;
                for part in self.direction.arrange(parts.iter().collect()) {
                    end = self.add(part, end);
                }
                self.edges.push(Edge::epsilon(end, to));
            }
            Context::Either(parts) => {
                for part in parts {
                    let end = self.add(part, from);
                    self.edges.push(Edge::epsilon(end, to));
                }
            }
            Context::Repeated(part) => {
                // The loop has a state of its own, or it would lead back into the other paths that leave `from`.
                let again = self.new_state();
                self.edges.push(Edge::epsilon(from, again));
                let end = self.add(part, again);
                self.edges.push(Edge::epsilon(end, again));
                self.edges.push(Edge::epsilon(end, to));
            }
        }
        to
    }
}
