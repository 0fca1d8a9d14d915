//! Inclusion and equivalence, with shortest counterexamples.

use super::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::Word;
use crate::engine::search::{Pair, shortest_path};

impl Dfa {
    /// A shortest word that this accepts and `other`, over the same alphabet, does not.
    pub fn word_outside(&self, other: &Self, budget: &Budget) -> Limited<Option<Word>> {
        let step = |(p, q)| self.alphabet.letters().map(move |a| (a, (self.next(p, a), other.next(q, a))));
        let outside = |(p, q): Pair| self.accepting[p] && !other.accepting[q];
        let found = shortest_path([(Self::START, Self::START)], budget.meter("comparing"), step, outside)?;
        Ok(found.map(|path| path.word))
    }
}
