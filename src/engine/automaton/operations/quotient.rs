//! Quotients of one language by another, and the overlay that is built from one.

use super::boolean::{STAGE, run_in_step};
use crate::engine::automaton::dfa::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::into_set;
use crate::engine::graph::coreachable;
use crate::engine::ids::State;

impl Dfa {
    /// What can follow a word of `prefixes` to make one of its own.
    ///
    /// The machine stays as it is, but starts in every state to which such a word leads.
    pub(crate) fn left_quotient(&self, prefixes: &Self, budget: &Budget) -> Limited<Self> {
        let [whole, prefixes] = self.aligned(prefixes);
        let mut starts = Vec::new();
        for (state, in_prefixes) in run_in_step(&whole, &prefixes, budget)?.keys {
            if prefixes.accepting[in_prefixes] {
                starts.push(state);
            }
        }
        let mut quotient = whole.to_nfa();
        quotient.initial = into_set(starts);
        quotient.minimal(budget)
    }

    /// What can precede a word of `suffixes` to make one of its own.
    ///
    /// The machine stays as it is, but a state is final if it accepts such a word. One backward search of all pairs of
    /// states finds those, in O(m·n·|Σ|) time.
    pub(crate) fn right_quotient(&self, suffixes: &Self, budget: &Budget) -> Limited<Self> {
        let [whole, suffixes] = &self.aligned(suffixes);
        let pair_count = whole.len() * suffixes.len();
        let edge_bytes = pair_count * whole.alphabet.len() * size_of::<State>();
        budget.meter(STAGE).check_states(pair_count, edge_bytes)?;

        let number = |p: State, q: State| p.index() * suffixes.len() + q.index();
        let pairs = whole
            .states()
            .flat_map(|p| suffixes.states().map(move |q| (p, q)));
        let edges = pairs.clone().flat_map(|(p, q)| {
            let targets = whole.row(p).iter().zip(suffixes.row(q));
            targets.map(move |(&next_p, &next_q)| (number(p, q), number(next_p, next_q)))
        });
        let both_final = pairs.filter(|&(p, q)| whole.accepting[p] && suffixes.accepting[q]);
        let share_a_word = coreachable(pair_count, both_final.map(|(p, q)| number(p, q)), edges);

        let mut quotient = whole.clone();
        for state in whole.states() {
            quotient.accepting[state] = share_a_word[number(state, Self::START)];
        }
        quotient.minimize(budget)
    }

    /// The words that begin with one of its own, and that are also a nonempty prefix of one of its own followed by a
    /// word of `later`.
    pub(crate) fn overlaid_by(&self, later: &Self, budget: &Budget) -> Limited<Self> {
        let anything = Self::universal();
        let empty_word = Self::sequence(&[]);
        let nonempty = empty_word.product(&anything, |is_empty, _| !is_empty, budget)?;
        let prefixes = self.right_quotient(&anything, budget)?;
        let nonempty_prefixes = Self::intersection(&[&prefixes, &nonempty], budget)?;
        let ending_in_later = Self::concatenation(&[&nonempty_prefixes, later], budget)?;
        let beginning_with_own = Self::concatenation(&[self, &anything], budget)?;
        Self::intersection(&[&ending_in_later, &beginning_with_own], budget)
    }
}
