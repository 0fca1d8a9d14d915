//! The powerset graph (Lambert 2022, section 3.3.1): where each word takes the set of all live states.
//!
//! A set holds the states that the machine may be in after a word, if nothing is known of what came before. So a language
//! is strictly local iff all long words leave at most one. The graph can have 2ⁿ sets; `pair_graph` decides the same
//! question in quadratic time.

use super::canonical::Canonical;
use super::dfa::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Numbering, explore, into_set};
use crate::engine::graph::strong_components;
use crate::engine::ids::{Letter, State};

pub(crate) struct PowersetGraph {
    pub sets: Numbering<Vec<State>>,
    /// A set accepts if one of its members does.
    pub dfa: Dfa,
    /// Marks the sets of two or more states that lie on a cycle. One such set refutes strict locality.
    pub refuting: Vec<bool>,
}

/// The live states that `letter` leads to from `states`.
pub(crate) fn live_image(dfa: &Dfa, live: &[bool], states: &[State], letter: Letter) -> Vec<State> {
    let targets = states.iter().map(|&state| dfa.next(state, letter));
    into_set(targets.filter(|&state| live[state]).collect())
}

impl PowersetGraph {
    pub(crate) fn of(machine: &Canonical, budget: &Budget) -> Limited<Self> {
        let meter = budget.meter("building the powerset graph");
        let Canonical { dfa, live, .. } = machine;
        let start: Vec<State> = dfa.states().filter(|&state| live[state]).collect();
        let graph = explore(start, dfa.alphabet.len(), meter, |states, letter| {
            live_image(dfa, live, states, letter)
        })?;
        let sets = graph.keys;
        let is_final = |set: &Vec<State>| set.iter().any(|&state| dfa.accepting[state]);
        let accepting = sets.iter().map(is_final).collect();
        let dfa = Dfa::new(dfa.alphabet.clone(), graph.next, accepting);

        let successors = |set| dfa.row(State::new(set)).iter().map(|to| to.index());
        let component_of = strong_components(dfa.len(), meter, successors)?.of;
        let is_on_cycle = |set: State| {
            dfa.row(set)
                .iter()
                .any(|&to| component_of[to] == component_of[set])
        };
        let refutes = |set: State| sets[set.index()].len() > 1 && is_on_cycle(set);
        let refuting = dfa.states().map(refutes).collect();
        Ok(Self {
            sets,
            dfa,
            refuting,
        })
    }
}
