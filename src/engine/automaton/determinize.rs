//! The subset construction.

use super::dfa::Dfa;
use super::nfa::Nfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::explore;
use crate::engine::ids::State;

impl Nfa {
    /// A complete DFA for the same language. The empty set of states is its sink.
    ///
    /// A state of the DFA is the set of states that some word reaches. Only the sets that occur are built, but those can
    /// be all 2ⁿ. Rabin and Scott (1959).
    pub(crate) fn determinize(&self, budget: &Budget) -> Limited<Dfa> {
        let meter = budget.meter("determinising");
        if self.is_deterministic() && !self.initial.is_empty() {
            let cells = (self.len() + 1) * self.alphabet.len();
            meter.check(0, cells * size_of::<State>())?;
            return Ok(self.complete());
        }
        let step = |states: &Vec<State>, letter| self.step(states, letter);
        let subsets = explore(self.start(), self.alphabet.len(), meter, step)?;
        let is_final = |states: &Vec<State>| self.any_accepting(states);
        Ok(Dfa::from_explored(&self.alphabet, subsets, is_final))
    }

    /// The minimal complete DFA for the same language.
    pub(crate) fn minimal(&self, budget: &Budget) -> Limited<Dfa> {
        self.determinize(budget)?.minimize(budget)
    }

    /// The table of a deterministic machine, with a sink added and the initial state swapped to the front.
    fn complete(&self) -> Dfa {
        let start = self.initial[0];
        let swapped = |state| {
            if state == start {
                Dfa::START
            } else if state == Dfa::START {
                start
            } else {
                state
            }
        };
        let letters = self.alphabet.len();
        let sink = State::new(self.len());
        let mut next = vec![sink; (self.len() + 1) * letters];
        for edge in self.edges() {
            if let Some(letter) = edge.label {
                next[swapped(edge.from).index() * letters + letter.index()] = swapped(edge.to);
            }
        }
        let mut accepting = self.accepting.clone();
        accepting.swap(start.index(), Dfa::START.index());
        accepting.push(false);
        Dfa::new(self.alphabet.clone(), next, accepting)
    }
}
