//! Concatenation, repetition and star, by joining machines with epsilon edges. Thompson (1968).

use super::boolean::STAGE;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::dfa::Dfa;
use crate::engine::automaton::nfa::{Edge, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::State;

/// Machines side by side, to be joined by further edges.
struct Assembly {
    alphabet: Alphabet,
    states: usize,
    edges: Vec<Edge>,
}

impl Assembly {
    /// State 0 is the start, and at first has no edges.
    fn over(parts: &[&Dfa]) -> Self {
        let symbols = parts.iter().flat_map(|part| part.alphabet.symbols());
        Self {
            alphabet: Alphabet::new(symbols),
            states: 1,
            edges: Vec::new(),
        }
    }

    /// Adds a machine that is entered from `entry`, and returns a new state that its final states lead to.
    fn add(&mut self, entry: State, part: &Dfa, budget: &Budget) -> Limited<State> {
        let part = part.trim().over(&self.alphabet);
        let offset = self.states;
        let shifted = |state: State| State::new(offset + state.index());
        let exit = State::new(offset + part.len());
        self.states = exit.index() + 1;

        self.edges.push(Edge::epsilon(entry, shifted(Dfa::START)));
        for edge in part.edges() {
            self.edges.push(Edge {
                from: shifted(edge.from),
                label: edge.label,
                to: shifted(edge.to),
            });
        }
        for state in part.final_states() {
            self.edges.push(Edge::epsilon(shifted(state), exit));
        }
        let bytes = self.edges.len() * Nfa::BYTES_PER_NEW_EDGE;
        budget.meter(STAGE).check_states(self.states, bytes)?;
        Ok(exit)
    }

    fn finish(self, finals: &[State], budget: &Budget) -> Limited<Dfa> {
        let mut accepting = vec![false; self.states];
        for &state in finals {
            accepting[state] = true;
        }
        Nfa::new(self.alphabet, vec![Dfa::START], accepting, self.edges).minimal(budget)
    }
}

impl Dfa {
    /// The words whose symbols come from these sets in turn.
    pub(crate) fn sequence(sets: &[Alphabet]) -> Self {
        // State n has read n symbols. The sink comes after the final state.
        let alphabet = Alphabet::new(sets.iter().flat_map(Alphabet::symbols));
        let sink = State::new(sets.len() + 1);
        let states = sink.index() + 1;
        let mut next = Vec::new();
        for (read, set) in sets.iter().enumerate() {
            for symbol in alphabet.symbols() {
                next.push(match set.reader(symbol) {
                    Some(_) => State::new(read + 1),
                    None => sink,
                });
            }
        }
        next.resize(states * alphabet.len(), sink);
        let mut accepting = vec![false; states];
        accepting[sets.len()] = true;
        Self::new(alphabet, next, accepting)
    }

    pub(crate) fn concatenation(parts: &[&Self], budget: &Budget) -> Limited<Self> {
        Self::repetition(parts, parts.len(), budget)
    }

    /// The concatenations of the first n parts, for every n from `least` on.
    pub(crate) fn repetition(parts: &[&Self], least: usize, budget: &Budget) -> Limited<Self> {
        let mut assembly = Assembly::over(parts);
        let mut exit = Self::START;
        // The state that is reached after the first n parts, for each n.
        let mut exits = vec![exit];
        for part in parts {
            exit = assembly.add(exit, part, budget)?;
            exits.push(exit);
        }
        assembly.finish(&exits[least..], budget)
    }

    pub(crate) fn star(&self, budget: &Budget) -> Limited<Self> {
        let mut assembly = Assembly::over(&[self]);
        let exit = assembly.add(Self::START, self, budget)?;
        assembly.edges.push(Edge::epsilon(exit, Self::START));
        assembly.finish(&[Self::START], budget)
    }

    pub(crate) fn plus(&self, budget: &Budget) -> Limited<Self> {
        Self::concatenation(&[self, &self.star(budget)?], budget)
    }
}
