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
        symbols.sort_by(|a, b| symbol_order(a, b));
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
        self.symbols
            .binary_search_by(|known| symbol_order(known, symbol))
            .ok()
            .map(Letter::new)
    }

    pub(crate) fn any_other(&self) -> Option<Letter> {
        self.symbols
            .last()
            .filter(|last| *last == ANY_OTHER)
            .map(|_| Letter::new(self.len() - 1))
    }

    /// The letter that reads `symbol`: its own, or else the wildcard.
    pub(crate) fn reader(&self, symbol: &str) -> Option<Letter> {
        self.letter(symbol).or_else(|| self.any_other())
    }

    pub(crate) fn with_any_other(&self) -> Self {
        self.union(&Self::new([ANY_OTHER]))
    }

    pub(crate) fn intersection(&self, other: &Self) -> Self {
        Self::new(
            self.symbols
                .iter()
                .filter(|symbol| other.letter(symbol).is_some()),
        )
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        if self == other {
            self.clone()
        } else {
            Self::new(self.symbols.iter().chain(other.symbols.iter()))
        }
    }
}

fn symbol_order(a: &str, b: &str) -> Ordering {
    (a == ANY_OTHER)
        .cmp(&(b == ANY_OTHER))
        .then_with(|| natural_order(a, b))
}

/// Text order, except that a trailing number counts as a number: q2 comes before q10.
pub(crate) fn natural_order(a: &str, b: &str) -> Ordering {
    fn key(name: &str) -> (&[u8], usize, &[u8]) {
        let digits = name.bytes().rev().take_while(u8::is_ascii_digit).count();
        let (stem, number) = name.as_bytes().split_at(name.len() - digits);
        (stem, digits, number)
    }
    key(a).cmp(&key(b))
}
