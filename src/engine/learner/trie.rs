//! Factors, numbered in the order in which they were first seen.

use hashbrown::HashMap;

use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::{Factor, Letter, Word};

/// The empty factor.
pub(crate) const ROOT: Factor = Factor(0);

#[derive(Clone, Copy, Default)]
pub(crate) struct Entry {
    /// The factor without its last letter.
    pub prefix: Factor,
    /// The factor without its first letter.
    pub suffix: Factor,
    pub last: Letter,
    pub width: usize,
}

/// Closed under prefixes and suffixes, so that a sliding window costs one look-up a letter.
pub(crate) struct Trie {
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
    pub(crate) fn bytes(&self) -> usize {
        self.entries.len() * (size_of::<Entry>() + 32)
    }

    pub(crate) fn child(&self, factor: Factor, letter: Letter) -> Option<Factor> {
        self.children.get(&(factor, letter)).copied()
    }

    pub(crate) fn find(&self, word: impl IntoIterator<Item = Letter>) -> Option<Factor> {
        word.into_iter()
            .try_fold(ROOT, |factor, letter| self.child(factor, letter))
    }

    pub(crate) fn add(&mut self, prefix: Factor, last: Letter) -> Factor {
        self.child(prefix, last).unwrap_or_else(|| {
            let Entry { suffix, width, .. } = self.entries[prefix];
            let suffix = if prefix == ROOT {
                ROOT
            } else {
                self.add(suffix, last)
            };
            let factor = Factor::new(self.entries.len());
            self.entries.push(Entry {
                prefix,
                suffix,
                last,
                width: width + 1,
            });
            self.children.insert((prefix, last), factor);
            factor
        })
    }

    pub(crate) fn word(&self, mut factor: Factor) -> Word {
        let mut word = vec![Letter(0); self.entries[factor].width];
        for letter in word.iter_mut().rev() {
            (*letter, factor) = (self.entries[factor].last, self.entries[factor].prefix);
        }
        word
    }

    /// The last `width` letters of a factor that is at most one letter wider.
    pub(crate) fn last(&self, factor: Factor, width: usize) -> Factor {
        if self.entries[factor].width > width {
            self.entries[factor].suffix
        } else {
            factor
        }
    }
}

/// Each distinct subsequence of up to `k` letters, once. `extend` gives a factor's extension, or a reason to stop.
pub(crate) fn subsequences<E>(
    word: &[Letter],
    k: usize,
    meter: Meter,
    mut extend: impl FnMut(Factor, Letter) -> Result<Factor, E>,
) -> Limited<Result<Vec<Factor>, E>> {
    let (mut found, mut open, mut extended) = (Vec::new(), vec![(ROOT, 0)], HashMap::new());
    for &letter in word {
        // What was there at the letter's last occurrence has already been extended by it.
        let end = open.len();
        for index in extended.insert(letter, end).unwrap_or(0)..end {
            let (factor, width) = open[index];
            match extend(factor, letter) {
                Ok(longer) => found.push(longer),
                Err(reason) => return Ok(Err(reason)),
            }
            open.extend(
                found
                    .last()
                    .filter(|_| width + 1 < k)
                    .map(|&longer| (longer, width + 1)),
            );
        }
        meter.check(0, found.len() * 96)?;
    }
    Ok(Ok(found))
}
