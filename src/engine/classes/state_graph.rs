//! A DFA seen as a graph on its states, or on pairs of them, with the edges of some letters only.

use crate::engine::automaton::Dfa;
use crate::engine::budget::{Limited, Meter};
use crate::engine::graph::{Components, depths, reachable, strong_components};
use crate::engine::ids::{Letter, State};
use crate::engine::search::Pair;

#[derive(Clone, Copy)]
pub(super) struct StateGraph<'a> {
    pub dfa: &'a Dfa,
    pub letters: &'a [Letter],
}

impl<'a> StateGraph<'a> {
    pub(super) fn new(dfa: &'a Dfa, letters: &'a [Letter]) -> Self {
        Self { dfa, letters }
    }

    pub(super) fn edges(self, from: State) -> impl Iterator<Item = (Letter, State)> {
        self.dfa.successors(from, self.letters)
    }

    /// Where each letter takes two states that read it together.
    pub(super) fn pair_edges(self, (p, q): Pair) -> impl Iterator<Item = (Letter, Pair)> {
        self.edges(p)
            .map(move |(letter, after_p)| (letter, (after_p, self.dfa.next(q, letter))))
    }

    pub(super) fn strong_components(self, meter: Meter) -> Limited<Components> {
        strong_components(self.dfa.len(), meter, |node| self.targets(node))
    }

    /// Marks the states that some word, even the empty one, reaches from one of `starts`.
    pub(super) fn reachable_from(self, starts: &[State]) -> Vec<bool> {
        let starts = starts.iter().map(|state| state.index());
        reachable(self.dfa.len(), starts, |node| self.targets(node))
    }

    /// The length of the longest path into each state, or `None` for a state on or after a cycle.
    pub(super) fn depths(self) -> Vec<Option<u32>> {
        depths(self.dfa.len(), |node| self.targets(node))
    }

    fn targets(self, node: usize) -> impl Iterator<Item = usize> {
        self.edges(State::new(node)).map(|(_, to)| to.index())
    }
}
