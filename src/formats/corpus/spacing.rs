//! Whether a list has white space between its symbols, or only in the odd phrase.

use unicode_segmentation::UnicodeSegmentation;

use crate::formats::options::Split;
use crate::formats::word::{LETTER_EPSILON, is_sign_of_empty_word};

/// Once one kind of word is this far ahead, the rest of the file is not looked at. Unspaced words need the longer lead,
/// since a list that is sorted by length begins with all its words of one symbol.
const LEAD_OF_SPACED: usize = 100;
const LEAD_OF_UNSPACED: usize = 10_000;

/// Two graphemes are often one symbol, such as `sh`, so a word of two is weaker evidence than a longer one.
const PAIRS_PER_WORD: usize = 3;

/// A tally of the words seen.
#[derive(Default)]
pub(super) struct Spacing {
    spaced: usize,
    /// Unspaced words of two graphemes.
    pairs: usize,
    /// Unspaced words of more.
    longer: usize,
}

impl Spacing {
    pub(super) fn observe(&mut self, word: &str) {
        if word.contains(char::is_whitespace) {
            self.spaced += 1;
            return;
        }
        if is_sign_of_empty_word(word) || word == LETTER_EPSILON {
            return;
        }
        match word.graphemes(true).take(3).count() {
            0 | 1 => {}
            2 => self.pairs += 1,
            _ => self.longer += 1,
        }
    }

    fn unspaced(&self) -> usize {
        self.longer + self.pairs / PAIRS_PER_WORD
    }

    pub(super) fn is_settled(&self) -> bool {
        self.spaced > self.unspaced() + LEAD_OF_SPACED
            || self.unspaced() > self.spaced + LEAD_OF_UNSPACED
    }

    pub(super) fn split(&self) -> Split {
        let unspaced_in_pairs = self.longer * PAIRS_PER_WORD + self.pairs;
        if self.spaced == 0 || unspaced_in_pairs > self.spaced * PAIRS_PER_WORD {
            Split::Graphemes
        } else {
            Split::Spaces
        }
    }
}

/// Whether a word is written `k a t`, with white space after every grapheme.
pub(super) fn is_spelled_out(word: &str) -> bool {
    word.split_whitespace()
        .all(|token| token.graphemes(true).nth(1).is_none())
}
