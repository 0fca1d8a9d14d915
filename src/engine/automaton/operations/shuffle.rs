//! Interleavings of two languages.

use super::boolean::STAGE;
use crate::engine::automaton::dfa::Dfa;
use crate::engine::automaton::nfa::{Edge, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::State;

impl Dfa {
    /// The interleavings of a word of each. With `overlapping`, one letter may serve both: the infiltration product.
    ///
    /// Builds an NFA on all pairs of states, in which a letter moves either machine, or both if they may overlap.
    pub(crate) fn shuffle(
        &self,
        other: &Self,
        overlapping: bool,
        budget: &Budget,
    ) -> Limited<Self> {
        let [left, right] = self.aligned(other).map(|dfa| dfa.trim());
        let meter = budget.meter(STAGE);
        meter.check_states(left.len() * right.len(), 0)?;
        let pair = |p: State, q: State| State::new(p.index() * right.len() + q.index());
        let mut edges = Vec::new();
        let mut accepting = Vec::new();
        for p in left.states() {
            for q in right.states() {
                accepting.push(left.accepting[p] && right.accepting[q]);
                let from = pair(p, q);
                let mut add = |label, to| edges.push(Edge { from, label, to });
                for step in right.edges_from(q) {
                    add(step.label, pair(p, step.to));
                }
                for step in left.edges_from(p) {
                    add(step.label, pair(step.to, q));
                    if overlapping {
                        for partner in right.targets(q, step.label) {
                            add(step.label, pair(step.to, partner));
                        }
                    }
                }
                meter.check(edges.len(), edges.len() * Nfa::BYTES_PER_NEW_EDGE)?;
            }
        }
        Nfa::new(left.alphabet, vec![Self::START], accepting, edges).minimal(budget)
    }
}
