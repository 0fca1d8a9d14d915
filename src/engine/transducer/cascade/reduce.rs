//! The minimal deterministic automaton over pairs.
//!
//! As a transducer it may still have to guess, since two arcs from a state can read the same letter and write different
//! words. A state has arcs for few of all the pairs, so both steps work on lists of arcs and not on a table.

use super::pair_automaton::{Arc, BYTES_PER_ARC, BYTES_PER_STATE, Label, PairAutomaton};
use crate::engine::budget::{Limited, Meter};
use crate::engine::explore::Numbering;
use crate::engine::ids::State;

/// The number of a slice, which is copied only if it is new.
fn number_of(slice: &[State], numbering: &mut Numbering<Vec<State>>) -> State {
    match numbering.get_index_of(slice) {
        Some(known) => State::new(known),
        None => State::new(numbering.insert_full(slice.to_vec()).0),
    }
}

impl PairAutomaton {
    /// No arc may lead to a dead state.
    pub(super) fn reduced(&self, meter: Meter) -> Limited<Self> {
        let deterministic = self.determinized(meter)?;
        let block_of = deterministic.equivalent_states(meter)?;
        Ok(deterministic.quotient(&block_of))
    }

    /// The subset construction, which is exponential at worst. Each state's arcs come out sorted by label.
    fn determinized(&self, meter: Meter) -> Limited<Self> {
        let mut subsets = Numbering::from_iter([vec![Self::START]]);
        let mut result = Self::default();
        let mut leaving: Vec<Arc> = Vec::new();
        let mut targets = Vec::new();
        let mut bytes = 0;
        while let Some(subset) = subsets.get_index(result.len()) {
            let is_accepting = subset.iter().any(|&state| self.accepting[state]);
            bytes += BYTES_PER_STATE + size_of_val(subset.as_slice());
            leaving.clear();
            for &state in subset {
                leaving.extend(&self.arcs[state]);
            }
            leaving.sort();
            leaving.dedup();
            let mut arcs = Vec::new();
            for same_label in leaving.chunk_by(|one, next| one.label == next.label) {
                targets.clear();
                targets.extend(same_label.iter().map(|arc| arc.to));
                arcs.push(Arc {
                    label: same_label[0].label,
                    to: number_of(&targets, &mut subsets),
                });
            }
            bytes += arcs.len() * BYTES_PER_ARC;
            result.add_state(arcs, is_accepting);
            meter.check_states(subsets.len(), bytes)?;
        }
        Ok(result)
    }

    /// Each state's block, with the blocks numbered in the order of their first members (Moore 1956).
    ///
    /// States begin together if they have the same labels, and each round parts those whose targets have been parted. A
    /// round is one pass over the arcs. There are about as many rounds as a context of the whole cascade has symbols.
    fn equivalent_states(&self, meter: Meter) -> Limited<Vec<State>> {
        let mut kinds = Numbering::default();
        let mut block_of = Vec::new();
        for (arcs, &is_accepting) in std::iter::zip(&self.arcs, &self.accepting) {
            let labels: Vec<Label> = arcs.iter().map(|arc| arc.label).collect();
            let (kind, _) = kinds.insert_full((is_accepting, labels));
            block_of.push(State::new(kind));
        }
        let mut blocks = kinds.len();
        let mut signature = Vec::new();
        loop {
            meter.alive()?;
            let mut signatures = Numbering::default();
            let mut finer = Vec::with_capacity(self.len());
            for (arcs, &block) in std::iter::zip(&self.arcs, &block_of) {
                signature.clear();
                signature.push(block);
                signature.extend(arcs.iter().map(|arc| block_of[arc.to]));
                finer.push(number_of(&signature, &mut signatures));
            }
            if signatures.len() == blocks {
                return Ok(finer);
            }
            blocks = signatures.len();
            block_of = finer;
        }
    }

    fn quotient(&self, block_of: &[State]) -> Self {
        let between_blocks = |arc: &Arc| Arc {
            to: block_of[arc.to],
            ..*arc
        };
        let mut quotient = Self::default();
        for state in State::all(self.len()) {
            let is_first_of_block = block_of[state].index() == quotient.len();
            if is_first_of_block {
                let arcs = self.arcs[state].iter().map(between_blocks).collect();
                quotient.add_state(arcs, self.accepting[state]);
            }
        }
        quotient
    }
}
