//! Keys and handles (Definitions 6 and 8).
//!
//! By Lemma 2 the key of a word is found by running it through the core until at most one state can still read, or the
//! word ends. Only the part of the core that the input visits is built.

use hashbrown::HashMap;

use super::critical_sets::Move;
use super::{Origin, Predictor, Tuple};
use crate::engine::explore::Numbering;
use crate::engine::ids::{Letter, State};

/// Past this, what has been built is forgotten, so that memory never depends on the input.
const MOST_REMEMBERED: usize = 1 << 18;

/// Why looking ahead ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// The key is a minimal selector. It is also the handle.
    Selector,
    /// The key is all the remaining input. It is also the handle.
    EndOfInput,
    /// No candidate can read the letter after the key, so there is no handle.
    NoReader,
    /// The set is unpredictable, so all its states are kept.
    Unpredictable,
}

#[derive(Default)]
pub(super) struct Lookahead {
    tuples: Numbering<Tuple>,
    /// For each tuple, the places of the states that can still read.
    readers: Vec<Vec<usize>>,
    starts: HashMap<usize, u32>,
    next: HashMap<(u32, Letter), u32>,
}

impl Lookahead {
    fn number(&mut self, tuple: Tuple) -> u32 {
        let (number, is_new) = self.tuples.insert_full(tuple);
        if is_new {
            self.readers.push(self.tuples[number].readers().collect());
        }
        number as u32
    }

    /// The key's length, why it ends there, and the places of the states that it applies to.
    ///
    /// `ahead` must hold the set's k letters, or else all that remain.
    pub(crate) fn key(
        &mut self,
        predictor: &Predictor,
        set: usize,
        ahead: &[Letter],
    ) -> (usize, Ending, &[usize]) {
        if self.next.len() > MOST_REMEMBERED {
            *self = Self::default();
        }
        let mut node = self.starts.get(&set).copied().unwrap_or_else(|| {
            let node = self.number(Tuple::start(&predictor.sets[set].states));
            self.starts.insert(set, node);
            node
        });
        if predictor.sets[set].k.is_none() {
            return (0, Ending::Unpredictable, &self.readers[node as usize]);
        }
        for (read, &letter) in ahead.iter().enumerate() {
            let next = self.next.get(&(node, letter)).copied().unwrap_or_else(|| {
                let next = self.number(self.tuples[node as usize].step(&predictor.nfa, letter));
                self.next.insert((node, letter), next);
                next
            });
            match self.readers[next as usize].len() {
                0 => return (read, Ending::NoReader, &self.readers[node as usize]),
                1 => return (read + 1, Ending::Selector, &self.readers[next as usize]),
                _ => node = next,
            }
        }
        (
            ahead.len(),
            Ending::EndOfInput,
            &self.readers[node as usize],
        )
    }
}

/// One choice, in enough detail to explain it.
#[derive(Clone, Debug)]
pub(crate) struct Decision {
    pub set: Option<usize>,
    pub key_length: usize,
    pub ending: Ending,
    /// Each candidate, and whether the key applies to it.
    pub candidates: Vec<(State, bool)>,
}

impl Predictor {
    /// The choice at `origin` with these letters to come. `None` if there is no fork.
    pub(crate) fn decide(&self, origin: Origin, ahead: &[Letter]) -> Option<Decision> {
        Some(match self.move_at(origin)? {
            Move::To(only) => Decision {
                set: None,
                key_length: 0,
                ending: Ending::Selector,
                candidates: vec![(only, true)],
            },
            Move::Among(set) => {
                let mut lookahead = Lookahead::default();
                let (key_length, ending, places) = lookahead.key(self, set, ahead);
                let candidates = self.sets[set]
                    .states
                    .iter()
                    .enumerate()
                    .map(|(place, &state)| (state, places.binary_search(&place).is_ok()));
                Decision {
                    set: Some(set),
                    key_length,
                    ending,
                    candidates: candidates.collect(),
                }
            }
        })
    }
}
