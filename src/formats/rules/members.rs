//! Sets of symbols. The alphabet is open, so a set either lists its members or lists all that it lacks.

use crate::engine::alphabet::Alphabet;
use crate::engine::ids::Word;

/// The member that stands for no symbol, as in `[b 0]`. No symbol is spelled like this.
const NOTHING: &str = "";

#[derive(Clone, Default)]
pub(super) struct Members {
    /// In the order written, which matters when one set replaces another.
    listed: Vec<String>,
    is_complement: bool,
}

impl Members {
    pub(super) fn symbol(symbol: &str) -> Self {
        Self {
            listed: vec![symbol.to_owned()],
            is_complement: false,
        }
    }

    pub(super) fn of(symbols: impl Iterator<Item = String>) -> Self {
        Self {
            listed: symbols.collect(),
            is_complement: false,
        }
    }

    pub(super) fn nothing() -> Self {
        Self::symbol(NOTHING)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.listed.is_empty() && !self.is_complement
    }

    pub(super) fn is_complement(&self) -> bool {
        self.is_complement
    }

    pub(super) fn complement(mut self) -> Self {
        self.is_complement = !self.is_complement;
        self
    }

    pub(super) fn union(mut self, other: Self) -> Self {
        if self.is_complement || other.is_complement {
            let lacking = self.complement().intersection(other.complement());
            return lacking.complement();
        }
        self.listed.extend(other.listed);
        self
    }

    pub(super) fn intersection(mut self, other: Self) -> Self {
        match (self.is_complement, other.is_complement) {
            (true, true) => self.listed.extend(other.listed),
            (true, false) => return other.intersection(self),
            (false, _) => self.listed.retain(|symbol| other.contains(symbol)),
        }
        self
    }

    pub(super) fn without(self, other: Self) -> Self {
        self.intersection(other.complement())
    }

    /// `None` for a complement.
    pub(super) fn listed(&self) -> Option<&[String]> {
        if self.is_complement {
            None
        } else {
            Some(&self.listed)
        }
    }

    /// How many symbols it lists, with repeats.
    pub(super) fn size(&self) -> usize {
        self.listed.len()
    }

    fn contains(&self, symbol: &str) -> bool {
        self.listed.iter().any(|listed| listed == symbol) != self.is_complement
    }

    /// Each member as a word of one letter, or of none. A complement has the wildcard.
    pub(super) fn words(&self, alphabet: &Alphabet) -> Vec<Word> {
        let word = |symbol: &String| Word::from_iter(alphabet.letter(symbol));
        if !self.is_complement {
            return self.listed.iter().map(word).collect();
        }
        let symbols = alphabet.symbols().iter();
        let members = symbols.filter(|symbol| self.contains(symbol));
        members.map(word).collect()
    }
}
