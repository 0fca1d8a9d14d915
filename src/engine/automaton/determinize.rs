//! The subset construction.

use super::{Dfa, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::explore;
use crate::engine::ids::State;

impl Nfa {
    /// A complete DFA for the same language. The empty set of states is its sink.
    pub(crate) fn determinize(&self, budget: &Budget) -> Limited<Dfa> {
        let meter = budget.meter("determinising");
        if self.is_deterministic() && !self.initial.is_empty() {
            meter.check(
                0,
                (self.len() + 1) * self.alphabet.len() * size_of::<State>(),
            )?;
            return Ok(self.complete());
        }
        let explored = explore(
            self.start(),
            self.alphabet.len(),
            meter,
            |states, letter| self.step(states, letter),
        )?;
        Ok(Dfa::from_explored(&self.alphabet, explored, |states| {
            self.any_accepting(states)
        }))
    }

    /// The minimal complete DFA for the same language.
    pub(crate) fn minimal(&self, budget: &Budget) -> Limited<Dfa> {
        self.determinize(budget)?.minimize(budget)
    }

    /// The table of a deterministic machine, with a sink added and the initial state swapped to the front.
    fn complete(&self) -> Dfa {
        let start = self.initial[0];
        let number = |state| match state {
            Dfa::START => start,
            _ if state == start => Dfa::START,
            _ => state,
        };
        let (letters, sink) = (self.alphabet.len(), State::new(self.len()));
        let mut next = vec![sink; (self.len() + 1) * letters];
        for edge in self.edges() {
            if let Some(letter) = edge.label {
                next[number(edge.from).index() * letters + letter.index()] = number(edge.to);
            }
        }
        let accepting = self
            .states()
            .map(|state| self.accepting[number(state)])
            .chain([false])
            .collect();
        Dfa::new(self.alphabet.clone(), next, accepting)
    }
}
