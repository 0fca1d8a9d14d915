//! Subsequences with the letters that they skip (Lambert 2022, section 6.3).
//!
//! An occurrence of a subsequence is a substring on exactly those tiers that have its letters and none of the letters in
//! between, its interveners. So the minimal sets of interveners give the grammar on every tier, before any is chosen.

use super::trie::ROOT;
use crate::engine::budget::{Limit, Limited};
use crate::engine::ids::{Factor, Letter, START};

/// A [`Skip`] and its place in the index by factor, with the spare room of both vectors.
const BYTES_PER_SKIP: usize = 96;

/// A set of letters, a bit for each. The anchors are in none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct LetterSet(u128);

impl LetterSet {
    const CAPACITY: usize = u128::BITS as usize;

    /// Fails if the word has a letter that no set can hold.
    pub(super) fn check(word: &[Letter]) -> Limited<()> {
        let has_no_bit = |&letter: &Letter| letter < START && letter.index() >= Self::CAPACITY;
        if word.iter().any(has_no_bit) {
            return Err(Limit::Fixed {
                what: "symbols for this learner",
                most: Self::CAPACITY,
                remedy: "use the class tsl, which has no such limit",
            });
        }
        Ok(())
    }

    fn bit(letter: Letter) -> u128 {
        1u128.checked_shl(letter.0).unwrap_or(0)
    }

    pub(super) fn with(self, letter: Letter) -> Self {
        Self(self.0 | Self::bit(letter))
    }

    pub(super) fn contains(self, letter: Letter) -> bool {
        self.0 & Self::bit(letter) != 0
    }

    pub(super) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    fn is_subset(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    pub(super) fn letters(self) -> impl Iterator<Item = Letter> {
        Letter::all(Self::CAPACITY).filter(move |&letter| self.contains(letter))
    }
}

/// A subsequence with one set of interveners.
#[derive(Clone, Copy)]
pub(super) struct Skip {
    pub factor: Factor,
    pub skipped: LetterSet,
    /// The number of the entry whose smaller set made this one needless.
    replaced_by: Option<usize>,
}

impl Skip {
    /// Whether its set was still minimal when there were `known` entries.
    pub(super) fn is_minimal_among(&self, known: usize) -> bool {
        self.replaced_by.is_none_or(|later| later >= known)
    }
}

/// For each subsequence, the minimal sets of interveners that it has been seen with.
///
/// A set that stops being minimal is marked and stays, because the grammar of an earlier point still has it.
#[derive(Default)]
pub(super) struct Interveners {
    pub entries: Vec<Skip>,
    /// The numbers of each factor's entries, in rising order.
    by_factor: Vec<Vec<usize>>,
    /// How many entries have been replaced.
    pub replaced: usize,
}

impl Interveners {
    pub(super) fn bytes(&self) -> usize {
        self.entries.len() * BYTES_PER_SKIP
    }

    /// Whether one of the first `known` entries has this factor with no interveners beyond `allowed`.
    pub(super) fn covers(&self, factor: Factor, allowed: LetterSet, known: usize) -> bool {
        let Some(numbers) = self.by_factor.get(factor.index()) else {
            return false;
        };
        numbers
            .iter()
            .take_while(|&&number| number < known)
            .any(|&number| self.entries[number].skipped.is_subset(allowed))
    }

    /// The factor's minimal sets of interveners when there were `known` entries.
    pub(super) fn minimal_sets(&self, factor: Factor, known: usize) -> Vec<LetterSet> {
        let numbers = self.by_factor.get(factor.index()).into_iter().flatten();
        numbers
            .take_while(|&&number| number < known)
            .map(|&number| self.entries[number])
            .filter(|skip| skip.is_minimal_among(known))
            .map(|skip| skip.skipped)
            .collect()
    }

    pub(super) fn add(&mut self, factor: Factor, skipped: LetterSet) {
        let number = self.entries.len();
        if self.covers(factor, skipped, number) {
            return;
        }
        if self.by_factor.len() <= factor.index() {
            self.by_factor.resize(factor.index() + 1, Vec::new());
        }
        for &older in &self.by_factor[factor] {
            let older = &mut self.entries[older];
            if older.replaced_by.is_none() && skipped.is_subset(older.skipped) {
                older.replaced_by = Some(number);
                self.replaced += 1;
            }
        }
        self.by_factor[factor].push(number);
        self.entries.push(Skip {
            factor,
            skipped,
            replaced_by: None,
        });
    }
}

/// Visits each valid subsequence of up to `k` letters: one that skips none of its own letters, and so is a substring on
/// some tier. `visit` is given its prefix, its last letter and its interveners, and returns its number.
///
/// The search is depth first from each position. An occurrence goes on only to the next copy of each letter, so a word of
/// n letters has O(n·|Σ|^(k−1)) of them.
pub(super) fn valid_subsequences<E>(
    word: &[Letter],
    k: usize,
    visit: &mut impl FnMut(Factor, Letter, LetterSet) -> Result<Factor, E>,
) -> Result<(), E> {
    let empty = Occurrence {
        factor: ROOT,
        taken: LetterSet::default(),
        skipped: LetterSet::default(),
    };
    for start in 0..word.len() {
        extend(empty, &word[start..], k, visit)?;
    }
    Ok(())
}

/// A subsequence at one place of a word.
#[derive(Clone, Copy)]
struct Occurrence {
    factor: Factor,
    taken: LetterSet,
    skipped: LetterSet,
}

/// Adds the first letter of `rest` to the prefix, and goes on from there until `room` letters have been added.
fn extend<E>(
    prefix: Occurrence,
    rest: &[Letter],
    room: usize,
    visit: &mut impl FnMut(Factor, Letter, LetterSet) -> Result<Factor, E>,
) -> Result<(), E> {
    let mut occurrence = Occurrence {
        factor: visit(prefix.factor, rest[0], prefix.skipped)?,
        taken: prefix.taken.with(rest[0]),
        skipped: prefix.skipped,
    };
    if room <= 1 {
        return Ok(());
    }
    for (next, &letter) in rest.iter().enumerate().skip(1) {
        if !occurrence.skipped.contains(letter) {
            extend(occurrence, &rest[next..], room - 1, visit)?;
        }
        if occurrence.taken.contains(letter) {
            break;
        }
        occurrence.skipped = occurrence.skipped.with(letter);
    }
    Ok(())
}
