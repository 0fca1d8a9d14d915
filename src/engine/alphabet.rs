//! Alphabets of arbitrary text symbols.

use std::cmp::Ordering;
use std::sync::Arc;

use super::ids::Letter;

/// The symbol that stands for every symbol which the alphabet does not list.
pub(crate) const ANY_OTHER: &str = "@_IDENTITY_SYMBOL_@";

/// A sorted set of symbols. Clones are cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Alphabet {
    symbols: Arc<[String]>,
}

impl Alphabet {
    pub(crate) fn new<S: Into<String>>(symbols: impl IntoIterator<Item = S>) -> Self {
        let mut symbols: Vec<String> = symbols.into_iter().map(Into::into).collect();
        symbols.sort_by(|left, right| symbol_order(left, right));
        symbols.dedup();
        Self {
            symbols: symbols.into(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.symbols.len()
    }

    pub(crate) fn letters(
        &self,
    ) -> impl DoubleEndedIterator<Item = Letter> + ExactSizeIterator + Clone + use<> {
        Letter::all(self.len())
    }

    pub(crate) fn symbols(&self) -> &[String] {
        &self.symbols
    }

    pub(crate) fn symbol(&self, letter: Letter) -> &str {
        &self.symbols[letter.index()]
    }

    pub(crate) fn letter(&self, symbol: &str) -> Option<Letter> {
        let place = self
            .symbols
            .binary_search_by(|known| symbol_order(known, symbol));
        place.ok().map(Letter::new)
    }

    /// The wildcard's letter, which is the last if there is one.
    pub(crate) fn any_other(&self) -> Option<Letter> {
        let last = self.letters().next_back()?;
        if self.symbol(last) == ANY_OTHER {
            Some(last)
        } else {
            None
        }
    }

    /// The letter that reads `symbol`: its own, or else the wildcard.
    pub(crate) fn reader(&self, symbol: &str) -> Option<Letter> {
        self.letter(symbol).or_else(|| self.any_other())
    }

    pub(crate) fn with_any_other(&self) -> Self {
        self.union(&Self::new([ANY_OTHER]))
    }

    pub(crate) fn intersection(&self, other: &Self) -> Self {
        let is_shared = |symbol: &&String| other.letter(symbol).is_some();
        Self::new(self.symbols.iter().filter(is_shared))
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        if self == other {
            self.clone()
        } else {
            Self::new(self.symbols.iter().chain(other.symbols.iter()))
        }
    }
}

/// Natural order, with the wildcard last.
fn symbol_order(left: &str, right: &str) -> Ordering {
    match (left == ANY_OTHER, right == ANY_OTHER) {
        (true, false) => Ordering::Greater,
        (false, true) => Ordering::Less,
        _ => natural_order(left, right),
    }
}

/// Text order, except that a trailing number counts as a number: q2 comes before q10.
pub(crate) fn natural_order(left: &str, right: &str) -> Ordering {
    NaturalKey::of(left).cmp(&NaturalKey::of(right))
}

/// A name cut before its trailing digits. The fields are compared in turn, so a shorter number comes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NaturalKey<'a> {
    stem: &'a [u8],
    digits: usize,
    number: &'a [u8],
}

impl<'a> NaturalKey<'a> {
    fn of(name: &'a str) -> Self {
        let digits = name.bytes().rev().take_while(u8::is_ascii_digit).count();
        let (stem, number) = name.as_bytes().split_at(name.len() - digits);
        Self {
            stem,
            digits,
            number,
        }
    }
}
