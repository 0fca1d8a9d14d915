//! The words of a language or of its complement, counted or drawn.

use num_bigint::BigUint;

use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::words::{Order, Sampler};
use crate::engine::automaton::{Dfa, Nfa};
use crate::engine::budget::{Budget, Limited};

const USUALLY_COUNTED_UP_TO: usize = 12;

/// The words to count or draw from.
pub(crate) struct Population(Dfa);

impl Population {
    pub(crate) fn accepted_by(acceptor: &Nfa, budget: &Budget) -> Limited<Self> {
        Ok(Self(acceptor.minimal(budget)?))
    }

    pub(crate) fn rejected_by(acceptor: &Nfa, budget: &Budget) -> Limited<Self> {
        Ok(Self(acceptor.minimal(budget)?.complement()))
    }

    pub(crate) fn alphabet(&self) -> &Alphabet {
        &self.0.alphabet
    }

    /// The number of words of each length from 0 on.
    pub(crate) fn counts(&self, longest: Option<usize>, budget: &Budget) -> Limited<Vec<BigUint>> {
        self.0
            .count_by_length(longest.unwrap_or(USUALLY_COUNTED_UP_TO), budget)
    }

    /// Draws at random from the seed. Without one the shortest words come first.
    pub(crate) fn sampler<'a>(
        &'a self,
        seed: Option<u64>,
        longest: Option<usize>,
        budget: &'a Budget,
    ) -> Sampler<'a> {
        let order = match seed {
            Some(seed) => Order::Random { seed },
            None => Order::ShortestFirst,
        };
        Sampler::new(&self.0, order, longest, budget)
    }
}
