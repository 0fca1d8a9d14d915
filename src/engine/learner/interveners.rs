//! Subsequences with the symbols that they skip (section 6.3).

use super::trie::ROOT;
use crate::engine::budget::{Limit, Limited};
use crate::engine::ids::{Factor, Letter, START};

/// A set of letters. The anchors are in none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LetterSet(u128);

impl LetterSet {
    pub(crate) fn check(word: &[Letter]) -> Limited<()> {
        let most = u128::BITS as usize;
        let too_many = word
            .iter()
            .any(|&letter| letter < START && letter.index() >= most);
        if too_many {
            Err(Limit::Fixed {
                what: "symbols for this learner",
                most,
                remedy: "use the class tsl, which has no such limit",
            })
        } else {
            Ok(())
        }
    }

    pub(crate) fn with(self, letter: Letter) -> Self {
        Self(self.0 | 1u128.checked_shl(letter.0).unwrap_or(0))
    }

    pub(crate) fn contains(self, letter: Letter) -> bool {
        self.0
            .checked_shr(letter.0)
            .is_some_and(|bits| bits & 1 == 1)
    }

    pub(crate) fn is_subset(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    pub(crate) fn letters(self) -> impl Iterator<Item = Letter> {
        Letter::all(u128::BITS as usize).filter(move |&letter| self.contains(letter))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Skip {
    pub factor: Factor,
    pub skipped: LetterSet,
    /// The number of the entry whose smaller set made this one needless.
    pub replaced_by: Option<usize>,
}

/// For each subsequence, the minimal sets of interveners that it has been seen with.
#[derive(Default)]
pub(crate) struct Interveners {
    pub entries: Vec<Skip>,
    by_factor: Vec<Vec<usize>>,
    pub replaced: usize,
}

impl Interveners {
    /// Whether one of the first `known` entries has this factor with no interveners beyond `allowed`.
    pub(crate) fn covers(&self, factor: Factor, allowed: LetterSet, known: usize) -> bool {
        let entries = self.by_factor.get(factor.index()).into_iter().flatten();
        entries
            .take_while(|&&entry| entry < known)
            .any(|&entry| self.entries[entry].skipped.is_subset(allowed))
    }

    pub(crate) fn add(&mut self, factor: Factor, skipped: LetterSet) {
        let number = self.entries.len();
        if !self.covers(factor, skipped, number) {
            self.by_factor
                .resize(self.by_factor.len().max(factor.index() + 1), Vec::new());
            for &older in &self.by_factor[factor] {
                if self.entries[older].replaced_by.is_none()
                    && skipped.is_subset(self.entries[older].skipped)
                {
                    self.entries[older].replaced_by = Some(number);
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
}

/// Visits each valid subsequence of up to `k` letters: one that skips none of its own letters. `visit` is given its
/// prefix, its last letter and its interveners, and returns its number.
pub(crate) fn valid_subsequences<E>(
    word: &[Letter],
    k: usize,
    visit: &mut impl FnMut(Factor, Letter, LetterSet) -> Result<Factor, E>,
) -> Result<(), E> {
    (0..word.len())
        .try_for_each(|start| extend(&word[start..], k, ROOT, [LetterSet::default(); 2], visit))
}

/// Takes the first letter of `rest`, and goes on from there.
fn extend<E>(
    rest: &[Letter],
    k: usize,
    prefix: Factor,
    [taken, mut skipped]: [LetterSet; 2],
    visit: &mut impl FnMut(Factor, Letter, LetterSet) -> Result<Factor, E>,
) -> Result<(), E> {
    let (factor, taken) = (visit(prefix, rest[0], skipped)?, taken.with(rest[0]));
    for next in (1..rest.len()).take_while(|_| k > 1) {
        if !skipped.contains(rest[next]) {
            extend(&rest[next..], k - 1, factor, [taken, skipped], visit)?;
        }
        if taken.contains(rest[next]) {
            break;
        }
        skipped = skipped.with(rest[next]);
    }
    Ok(())
}
