//! The powerset graph (Lambert 2022, section 3.3.1): where each word takes the set of all live states.

use super::{Canonical, Dfa};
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
    into_set(
        states
            .iter()
            .map(|&state| dfa.next(state, letter))
            .filter(|&state| live[state])
            .collect(),
    )
}

impl PowersetGraph {
    pub(crate) fn of(machine: &Canonical, budget: &Budget) -> Limited<Self> {
        let meter = budget.meter("building the powerset graph");
        let Canonical { dfa, live, .. } = machine;
        let start: Vec<State> = dfa.states().filter(|&state| live[state]).collect();
        let graph = explore(start, dfa.alphabet.len(), meter, |states, letter| {
            live_image(dfa, live, states, letter)
        })?;
        let accepting = graph
            .keys
            .iter()
            .map(|set| set.iter().any(|&state| dfa.accepting[state]))
            .collect();
        let (sets, dfa) = (
            graph.keys,
            Dfa::new(dfa.alphabet.clone(), graph.next, accepting),
        );
        let parts = strong_components(dfa.len(), meter, |set| {
            dfa.row(State::new(set)).iter().map(|to| to.index())
        })?;
        let cyclic = |set: State| dfa.row(set).iter().any(|&to| parts.of[to] == parts.of[set]);
        let refuting = dfa
            .states()
            .map(|set| sets[set.index()].len() > 1 && cyclic(set))
            .collect();
        Ok(Self {
            sets,
            dfa,
            refuting,
        })
    }
}
