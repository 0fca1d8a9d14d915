//! Which letters of a machine behave alike.

use std::hash::BuildHasher;

use hashbrown::HashMap;

use super::dfa::Dfa;
use crate::engine::ids::Letter;

/// The letters, grouped by the map that they induce. An algorithm needs to try only one of each group.
#[derive(Debug)]
pub(crate) struct LetterClasses {
    /// The first letter of each map other than the identity.
    pub generators: Vec<Letter>,
    /// Each letter's place in `generators`; `None` for a neutral letter.
    pub generator_of: Vec<Option<usize>>,
    /// The first letter that fixes every state.
    pub neutral: Option<Letter>,
}

impl LetterClasses {
    /// Compares only columns with equal hashes, so it takes time linear in the table.
    pub(crate) fn of(dfa: &Dfa) -> Self {
        let summaries = ColumnSummaries::of(dfa);
        let mut classes = Self {
            generators: Vec::new(),
            generator_of: Vec::new(),
            neutral: None,
        };
        let mut classes_by_hash: HashMap<u64, Vec<usize>> = HashMap::new();
        for letter in dfa.alphabet.letters() {
            if summaries.moves_a_state[letter] {
                let candidates = classes_by_hash.entry(summaries.hashes[letter]).or_default();
                let class = classes.find_or_add(dfa, letter, candidates);
                classes.generator_of.push(Some(class));
            } else {
                classes.neutral.get_or_insert(letter);
                classes.generator_of.push(None);
            }
        }
        classes
    }

    /// The class of `letter`, which is one of `candidates` or else is added to them.
    fn find_or_add(&mut self, dfa: &Dfa, letter: Letter, candidates: &mut Vec<usize>) -> usize {
        for &class in candidates.iter() {
            let known = self.generators[class];
            if dfa
                .states()
                .all(|state| dfa.next(state, known) == dfa.next(state, letter))
            {
                return class;
            }
        }
        let class = self.generators.len();
        self.generators.push(letter);
        candidates.push(class);
        class
    }
}

/// Two facts about each letter's column of the table.
struct ColumnSummaries {
    hashes: Vec<u64>,
    moves_a_state: Vec<bool>,
}

impl ColumnSummaries {
    /// One pass over the rows serves every column, which is far kinder to the cache than a pass for each.
    fn of(dfa: &Dfa) -> Self {
        let hasher = foldhash::fast::FixedState::default();
        let mut hashes = vec![0u64; dfa.alphabet.len()];
        let mut moves_a_state = vec![false; dfa.alphabet.len()];
        for state in dfa.states() {
            let columns = hashes.iter_mut().zip(&mut moves_a_state);
            for ((hash, moves), &target) in columns.zip(dfa.row(state)) {
                *hash = hash.wrapping_add(hasher.hash_one((state, target)));
                *moves |= target != state;
            }
        }
        Self {
            hashes,
            moves_a_state,
        }
    }
}
