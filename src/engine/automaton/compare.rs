//! Inclusion and equivalence, with shortest counterexamples.

use super::{Dfa, Unknown};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::Word;
use crate::engine::search::{Pair, shortest_path};

/// A shortest word in each of the two differences of two languages, over the union of their alphabets.
pub(crate) struct Comparison {
    pub alphabet: Alphabet,
    pub only_left: Option<Word>,
    pub only_right: Option<Word>,
}

impl Comparison {
    pub(crate) fn is_equal(&self) -> bool {
        self.only_left.is_none() && self.only_right.is_none()
    }
}

impl Dfa {
    pub(crate) fn compare(&self, other: &Self, budget: &Budget) -> Limited<Comparison> {
        let alphabet = self.alphabet.union(&other.alphabet);
        let [left, right] = [self, other].map(|dfa| dfa.over(&alphabet, Unknown::Rejected));
        Ok(Comparison {
            only_left: left.word_outside(&right, budget)?,
            only_right: right.word_outside(&left, budget)?,
            alphabet,
        })
    }

    /// A shortest word that this accepts and `other`, over the same alphabet, does not.
    pub(crate) fn word_outside(&self, other: &Self, budget: &Budget) -> Limited<Option<Word>> {
        let step = |(p, q)| {
            self.alphabet
                .letters()
                .map(move |a| (a, (self.next(p, a), other.next(q, a))))
        };
        let outside = |(p, q): Pair| self.accepting[p] && !other.accepting[q];
        let found = shortest_path(
            [(Self::START, Self::START)],
            budget.meter("comparing"),
            step,
            outside,
        )?;
        Ok(found.map(|path| path.word))
    }
}
