//! Boolean operations, by the product construction: O(m·n·|Σ|) time for machines of m and n states.
//! Rabin and Scott (1959).

use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::automaton::dfa::{Dfa, Unknown};
use crate::engine::budget::{Budget, Limited, Stage};
use crate::engine::explore::{Explored, explore};
use crate::engine::search::Pair;

pub(super) const STAGE: Stage = "combining";

/// The pairs of states that some word reaches in two machines over one alphabet.
pub(super) fn run_in_step(left: &Dfa, right: &Dfa, budget: &Budget) -> Limited<Explored<Pair>> {
    let start = (Dfa::START, Dfa::START);
    let step = |&(p, q): &Pair, letter| (left.next(p, letter), right.next(q, letter));
    explore(start, left.alphabet.len(), budget.meter(STAGE), step)
}

impl Dfa {
    /// Every word over every alphabet.
    pub(crate) fn universal() -> Self {
        Self::new(Alphabet::new([ANY_OTHER]), vec![Self::START], vec![true])
    }

    /// The words for which `accepts` holds of the two verdicts.
    pub(crate) fn product(
        &self,
        other: &Self,
        accepts: fn(bool, bool) -> bool,
        budget: &Budget,
    ) -> Limited<Self> {
        let [left, right] = self.aligned(other);
        let pairs = run_in_step(&left, &right, budget)?;
        let is_final = |&(p, q): &Pair| accepts(left.accepting[p], right.accepting[q]);
        Self::from_explored(&left.alphabet, pairs, is_final).minimize(budget)
    }

    pub(crate) fn union(parts: &[&Self], budget: &Budget) -> Limited<Self> {
        match parts {
            [] => Ok(Self::universal().complement()),
            [only] => Ok(Self::clone(only)),
            _ => {
                // Halves keep each product small, and a long list from taking quadratic time.
                let (left, right) = parts.split_at(parts.len() / 2);
                let left = Self::union(left, budget)?;
                let right = Self::union(right, budget)?;
                left.product(&right, |in_left, in_right| in_left || in_right, budget)
            }
        }
    }

    pub(crate) fn intersection(parts: &[&Self], budget: &Budget) -> Limited<Self> {
        let mut common = Self::universal();
        for part in parts {
            common = common.product(part, |in_common, in_part| in_common && in_part, budget)?;
        }
        Ok(common)
    }

    /// The complement among the words over every alphabet.
    pub(crate) fn open_complement(&self) -> Self {
        self.over(&self.alphabet.with_any_other(), Unknown::Rejected)
            .complement()
    }

    /// Spells the wildcard out as the symbols of `alphabet` that are not yet listed, and then drops it.
    pub(crate) fn grounded(&self, alphabet: &Alphabet, budget: &Budget) -> Limited<Self> {
        let symbols = self.alphabet.symbols().iter().chain(alphabet.symbols());
        let closed = Alphabet::new(symbols.filter(|symbol| *symbol != ANY_OTHER));
        self.over(&closed, Unknown::Rejected).minimize(budget)
    }
}
