//! Whether the last few input symbols fix all that a function does next (Lambert and Heinz 2023).
//!
//! They do just if they fix the state of the canonical machine. They fail to if some word loops on two distinct states, which
//! is a cycle in the graph of pairs of states. Searching that graph takes O(n²·|Σ|) time for n states.

use super::sequential::Sequential;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::pair_graph::{Locality, PairGraph};
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::Word;
use crate::engine::search::Pair;

/// `stems[i] cycleⁿ` share a suffix of any length, yet `continuation` then adds `tails[i]` to the output.
#[derive(Clone, Debug)]
pub(crate) struct DifferentTails {
    pub stems: [Word; 2],
    pub cycle: Word,
    pub continuation: Word,
    /// `None` if there is then no output.
    pub tails: [Option<Word>; 2],
}

#[derive(Clone, Debug)]
pub(crate) enum InputLocality {
    /// The least k for which the last k − 1 symbols fix the state, among the inputs that can still get an output.
    Width(usize),
    Refuted(DifferentTails),
}

impl InputLocality {
    /// The verdict alone, for a canonical machine.
    pub(super) fn holds(machine: &Sequential<Word>, budget: &Budget) -> Limited<bool> {
        let action = Canonical::of_action(machine.dfa.clone());
        Ok(matches!(locality(&action, budget)?, Locality::Width(_)))
    }

    /// The machine must be canonical. It writes letters of `output`.
    pub(super) fn of(
        machine: &Sequential<Word>,
        output: &Alphabet,
        budget: &Budget,
    ) -> Limited<Self> {
        let action = Canonical::of_action(machine.dfa.clone());
        let ((p, q), cycle) = match locality(&action, budget)? {
            Locality::Width(k) => return Ok(Self::Width(k)),
            Locality::Cycle(pair, cycle) => (pair, cycle),
        };
        let continuation = match input_written_differently(machine, output, (p, q), budget)? {
            Some(input) => input,
            // The states are distinct, so one of them has an output where the other has none.
            None => {
                let meter = budget.meter("comparing tails");
                let letters = action.distinct(Letters::All);
                let separator = action.dfa.separator(p, q, &letters, meter)?;
                separator.unwrap_or_default()
            }
        };
        Ok(Self::Refuted(DifferentTails {
            stems: [p, q].map(|state| action.access.word(state).unwrap_or_default()),
            tails: [p, q].map(|state| machine.tail(state, &continuation)),
            cycle,
            continuation,
        }))
    }
}

fn locality(action: &Canonical, budget: &Budget) -> Limited<Locality> {
    let pairs = PairGraph {
        dfa: &action.dfa,
        live: &action.live,
        letters: &action.distinct(Letters::All),
    };
    pairs.locality(budget)
}

/// An input on which both states have a tail, but not the same. Started in both at once, the machine has two outputs for it.
fn input_written_differently(
    machine: &Sequential<Word>,
    output: &Alphabet,
    (p, q): Pair,
    budget: &Budget,
) -> Limited<Option<Word>> {
    let mut from_both = machine.to_transducer(output);
    from_both.initial = vec![(p, Word::new()), (q, Word::new())];
    Ok(from_both.two_outputs(budget)?.map(|found| found.input))
}
