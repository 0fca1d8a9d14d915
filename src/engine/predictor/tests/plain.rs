//! The definitions as plain code, and shorthands for the tests.

use crate::engine::automaton::Nfa;
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::predictor::{Mode, Predictor, Trace};
use crate::engine::word_dag::WordDag;

pub(super) fn predictor(nfa: &Nfa) -> Predictor {
    Predictor::of(nfa, &Budget::default()).unwrap()
}

pub(super) fn trace(predictor: &Predictor, mode: Mode, word: &[Letter]) -> Trace {
    Trace::of(predictor, mode, word, &Budget::default()).unwrap()
}

/// The numbers of the states at each step.
pub(super) fn steps(trace: &Trace) -> Vec<Vec<u32>> {
    let numbers = |step| trace.states(step).iter().map(|state| state.0).collect();
    (0..trace.len()).map(numbers).collect()
}

pub(super) fn listed(words: &Option<WordDag>) -> Vec<Word> {
    words
        .as_ref()
        .expect("the list is finite")
        .words()
        .collect()
}

pub(super) fn after(nfa: &Nfa, state: State, word: &[Letter]) -> Vec<State> {
    let mut states = vec![state];
    for &letter in word {
        states = nfa.step(&states, letter);
    }
    states
}

pub(super) fn reads(nfa: &Nfa, state: State, word: &[Letter]) -> bool {
    !after(nfa, state, word).is_empty()
}

/// The places of the states of the set that read the word.
pub(super) fn readers(nfa: &Nfa, set: &[State], word: &[Letter]) -> Vec<usize> {
    (0..set.len())
        .filter(|&place| reads(nfa, set[place], word))
        .collect()
}
