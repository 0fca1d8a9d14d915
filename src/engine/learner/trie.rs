//! Factors, numbered in the order in which they were first seen.

use hashbrown::HashMap;

use crate::engine::ids::{Factor, Letter, Word};

/// The empty factor.
pub(super) const ROOT: Factor = Factor(0);

/// A slot of the table of children, with that table's spare room.
const BYTES_PER_CHILD: usize = 32;

#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    /// The factor without its last letter.
    pub prefix: Factor,
    /// The factor without its first letter.
    pub suffix: Factor,
    pub last: Letter,
    pub width: usize,
}

/// A set of factors that is closed under prefixes and suffixes.
///
/// Each factor links to its suffix, as in the trie of Aho and Corasick (1975). So a window slides along a word with one
/// look-up a letter, whatever its width: go to the child for the new letter, and then to its suffix to drop the oldest.
pub(super) struct Trie {
    pub entries: Vec<Entry>,
    children: HashMap<(Factor, Letter), Factor>,
}

impl Default for Trie {
    fn default() -> Self {
        Self {
            entries: vec![Entry::default()],
            children: HashMap::new(),
        }
    }
}

impl Trie {
    pub(super) fn bytes(&self) -> usize {
        self.entries.len() * (size_of::<Entry>() + BYTES_PER_CHILD)
    }

    pub(super) fn child(&self, factor: Factor, letter: Letter) -> Option<Factor> {
        self.children.get(&(factor, letter)).copied()
    }

    pub(super) fn find(&self, word: impl IntoIterator<Item = Letter>) -> Option<Factor> {
        word.into_iter()
            .try_fold(ROOT, |factor, letter| self.child(factor, letter))
    }

    /// The factor that is `prefix` and then `last`. If it is new, it is added after its suffixes.
    pub(super) fn add(&mut self, prefix: Factor, last: Letter) -> Factor {
        match self.child(prefix, last) {
            Some(known) => known,
            None => self.add_new(prefix, last),
        }
    }

    fn add_new(&mut self, prefix: Factor, last: Letter) -> Factor {
        let suffix = if prefix == ROOT {
            ROOT
        } else {
            self.add(self.entries[prefix].suffix, last)
        };
        let factor = Factor::new(self.entries.len());
        self.entries.push(Entry {
            prefix,
            suffix,
            last,
            width: self.entries[prefix].width + 1,
        });
        self.children.insert((prefix, last), factor);
        factor
    }

    pub(super) fn word(&self, mut factor: Factor) -> Word {
        let mut word = vec![Letter(0); self.entries[factor].width];
        for letter in word.iter_mut().rev() {
            let entry = self.entries[factor];
            *letter = entry.last;
            factor = entry.prefix;
        }
        word
    }

    /// The last `width` letters of a factor that is at most one letter wider.
    pub(super) fn last(&self, factor: Factor, width: usize) -> Factor {
        if self.entries[factor].width > width {
            self.entries[factor].suffix
        } else {
            factor
        }
    }
}
