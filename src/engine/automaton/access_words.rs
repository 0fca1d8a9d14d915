//! A shortest word to each state of a machine.

use std::collections::VecDeque;

use super::nfa::Nfa;
use crate::engine::ids::{Letter, State, Word};

/// A shortest word to each reachable state, kept as a tree.
#[derive(Debug)]
pub(crate) struct AccessWords {
    arrivals: Vec<Arrival>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Arrival {
    Never,
    Initial,
    From(State, Option<Letter>),
}

impl AccessWords {
    pub(crate) fn of(nfa: &Nfa) -> Self {
        let edges = |state| {
            nfa.edges_from(state)
                .iter()
                .map(|edge| (edge.label, edge.to))
        };
        Self::search(nfa.len(), &nfa.initial, edges)
    }

    /// Breadth first, in linear time. An epsilon edge costs nothing, so its target goes to the front of the queue.
    pub(crate) fn search<I: Iterator<Item = (Option<Letter>, State)>>(
        states: usize,
        initial: &[State],
        edges: impl Fn(State) -> I,
    ) -> Self {
        let mut arrivals = vec![Arrival::Never; states];
        let mut todo: VecDeque<_> = initial
            .iter()
            .map(|&state| (state, Arrival::Initial))
            .collect();
        while let Some((state, arrival)) = todo.pop_front() {
            if arrivals[state] != Arrival::Never {
                continue;
            }
            arrivals[state] = arrival;
            for (label, to) in edges(state) {
                if arrivals[to] != Arrival::Never {
                    continue;
                }
                let onward = (to, Arrival::From(state, label));
                match label {
                    None => todo.push_front(onward),
                    Some(_) => todo.push_back(onward),
                }
            }
        }
        Self { arrivals }
    }

    pub(crate) fn reaches(&self, state: State) -> bool {
        self.arrivals[state] != Arrival::Never
    }

    pub(crate) fn word(&self, mut state: State) -> Option<Word> {
        if !self.reaches(state) {
            return None;
        }
        let mut word = Vec::new();
        while let Arrival::From(previous, label) = self.arrivals[state] {
            if let Some(letter) = label {
                word.push(letter);
            }
            state = previous;
        }
        word.reverse();
        Some(word)
    }
}
