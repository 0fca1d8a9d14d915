//! Names for the states of the canonical machine, taken from the document where they correspond.

use std::collections::VecDeque;

use super::kinds;
use super::tables::state_name;
use crate::engine::automaton::{Canonical, Dfa, Nfa};
use crate::engine::ids::State;
use crate::formats::Content;

/// The name of the state that stands for having no edge to take.
const NOWHERE: &str = "∅";

#[derive(Default)]
pub(crate) struct StateNames {
    /// For each canonical state, the first written state that acts as it. Empty if the states do not correspond.
    written: Vec<Option<String>>,
}

impl StateNames {
    pub(crate) fn of(content: &Content, machine: &Canonical) -> Self {
        let Some(table) = kinds::of(content).state_table() else {
            return Self::default();
        };
        let nfa = &table.nfa;
        let Some(images) = images(nfa, machine) else {
            return Self::default();
        };
        let mut written = vec![None; machine.dfa.len()];
        for state in nfa.states() {
            if let Some(image) = images[state] {
                written[image].get_or_insert_with(|| nfa.name(state).into_owned());
            }
        }
        Self { written }
    }

    pub(crate) fn name(&self, state: State) -> String {
        match self.written.get(state.index()) {
            Some(Some(name)) => name.clone(),
            Some(None) => NOWHERE.to_owned(),
            None => state_name(state),
        }
    }

    /// Whether it is the sink that was added to a machine with missing edges.
    pub(crate) fn is_added(&self, state: State) -> bool {
        self.written.get(state.index()) == Some(&None)
    }
}

/// The canonical state of each written one, found by running the two machines side by side. `None` unless every written
/// edge is a canonical edge too. A machine that is no acceptor is not minimised, so its states keep their numbers.
fn images(nfa: &Nfa, machine: &Canonical) -> Option<Vec<Option<State>>> {
    let dfa = &machine.dfa;
    if nfa.alphabet != dfa.alphabet {
        return None;
    }
    let mut images = vec![None; nfa.len()];
    if machine.is_language && nfa.is_deterministic() {
        images[*nfa.initial.first()?] = Some(Dfa::START);
    } else if !machine.is_language && nfa.len() <= dfa.len() {
        images = nfa.states().map(Some).collect();
    } else {
        return None;
    }
    let mut waiting: VecDeque<State> = nfa.states().filter(|&q| images[q].is_some()).collect();
    while let Some(state) = waiting.pop_front() {
        for edge in nfa.edges_from(state) {
            let target = dfa.next(images[state]?, edge.label?);
            match images[edge.to].replace(target) {
                None => waiting.push_back(edge.to),
                Some(known) if known != target => return None,
                Some(_) => {}
            }
        }
    }
    Some(images)
}
