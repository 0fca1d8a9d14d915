//! The subset construction for functions (Choffrut 1977; Mohri 1997).
//!
//! A new state is the set of states that the runs may be in, each with the output that its run has made and the new machine
//! still owes. Each edge writes what all the runs agree on. The twins property bounds what is owed, so the construction
//! ends, though with exponentially many states at worst.

use super::machine::Transducer;
use super::output_monoid::{OutputMonoid, common_prefix_length};
use super::sequential::Sequential;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Explored, Footprint, NUMBERING_ENTRY_BYTES, Numbering, into_set};
use crate::engine::ids::{Letter, State, Word};

/// The states that a run may be in, each with the output that it still owes.
type Subset = Vec<(State, Word)>;

/// A target, and an output without its letters. Making the machine canonical takes a second copy.
const BYTES_PER_CELL: usize = 2 * (size_of::<State>() + size_of::<Word>());
/// Without its members.
const BYTES_PER_SUBSET: usize = size_of::<Subset>() + NUMBERING_ENTRY_BYTES;

/// Takes away what all the members owe, and returns it.
fn take_common_prefix(subset: &mut Subset) -> Word {
    let Some(((_, first), others)) = subset.split_first() else {
        return Word::new();
    };
    let mut common = first.as_slice();
    for (_, owed) in others {
        common = &common[..common_prefix_length(common, owed)];
    }
    let common = common.to_vec();
    for (_, owed) in subset {
        owed.drain(..common.len());
    }
    common
}

impl Transducer {
    /// The machine must be in real-time form, a function and without drift, or this runs into its budget.
    pub(crate) fn determinize(&self, budget: &Budget) -> Limited<Sequential<Word>> {
        let mut start = self.initial.clone();
        let prefix = take_common_prefix(&mut start);
        let meter = budget.meter("determinising");
        let mut subsets = Numbering::from_iter([into_set(start)]);
        let mut next = Vec::new();
        let mut outputs = Vec::new();
        let mut bytes = 0;
        let mut done = 0;
        while done < subsets.len() {
            for letter in self.input.letters() {
                let mut after = self.subset_after(&subsets[done], letter);
                let output = take_common_prefix(&mut after);
                bytes += BYTES_PER_CELL + output.heap_bytes();
                outputs.push(output);
                let (target, is_new) = subsets.insert_full(into_set(after));
                if is_new {
                    bytes += BYTES_PER_SUBSET + subsets[target].heap_bytes();
                }
                next.push(State::new(target));
            }
            meter.check_states(subsets.len(), bytes)?;
            done += 1;
        }
        let explored = Explored {
            keys: subsets,
            next,
        };
        let suffix = |subset| self.subset_ending(subset).unwrap_or_default();
        let suffixes = explored.keys.iter().map(suffix).collect();
        let accepts = |subset: &Subset| subset.iter().any(|(state, _)| self.is_final(*state));
        let dfa = Dfa::from_explored(&self.input, explored, accepts);
        Ok(Sequential {
            dfa,
            prefix,
            outputs,
            suffixes,
        })
    }

    fn subset_after(&self, subset: &Subset, letter: Letter) -> Subset {
        let mut next = Subset::new();
        for (state, owed) in subset {
            for edge in self.fork(*state, Some(letter)) {
                next.push((edge.to, owed.clone().then(&edge.output)));
            }
        }
        next
    }

    /// What is left to write if the input ends. In a function, all the final members agree on it.
    fn subset_ending(&self, subset: &Subset) -> Option<Word> {
        let (state, owed) = subset.iter().find(|(state, _)| self.is_final(*state))?;
        Some(owed.clone().then(&self.endings[*state][0]))
    }
}
