//! Writes words, patterns and sets of symbols for people to read.

use itertools::Itertools;
use unicode_segmentation::UnicodeSegmentation;

use super::signs::{EMPTY_WORD, shown};
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::{END, Letter, START};
use crate::engine::semigroup::term::{Factor, Pattern, Term};

/// A longer word is shown with its middle left out, and a larger set without its end.
const LONGEST_SHOWN: usize = 400;

/// Writes words over one alphabet: run together if every symbol is one character, and else with spaces.
#[derive(Clone)]
pub(crate) struct Speller {
    pub alphabet: Alphabet,
    gap: &'static str,
}

impl Speller {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        let can_run_together = alphabet
            .symbols()
            .iter()
            .all(|symbol| is_one_character(symbol));
        Self {
            alphabet: alphabet.clone(),
            gap: if can_run_together { "" } else { " " },
        }
    }

    /// The symbol itself. A letter beyond the alphabet is `?`.
    pub(crate) fn symbol(&self, letter: Letter) -> &str {
        match letter {
            START => "⋊",
            END => "⋉",
            _ if letter.index() < self.alphabet.len() => self.alphabet.symbol(letter),
            _ => "?",
        }
    }

    /// The symbol as it is shown.
    pub(crate) fn letter(&self, letter: Letter) -> &str {
        shown(self.symbol(letter))
    }

    pub(crate) fn symbols<W: FromIterator<String>>(&self, word: &[Letter]) -> W {
        word.iter()
            .map(|&letter| self.symbol(letter).to_owned())
            .collect()
    }

    /// The whole word, however long.
    pub(crate) fn in_full(&self, word: &[Letter]) -> String {
        if word.is_empty() {
            return EMPTY_WORD.into();
        }
        let symbols = word.iter().map(|&letter| self.letter(letter));
        Itertools::intersperse(symbols, self.gap).collect()
    }

    /// The word, without its middle if it is very long.
    pub(crate) fn word(&self, word: &[Letter]) -> String {
        if word.len() <= LONGEST_SHOWN {
            return self.in_full(word);
        }
        let head = self.in_full(&word[..LONGEST_SHOWN / 2]);
        let tail = self.in_full(&word[word.len() - LONGEST_SHOWN / 2..]);
        format!("{head} … {tail} ({} symbols)", word.len())
    }

    pub(crate) fn set(&self, letters: impl IntoIterator<Item = Letter>) -> String {
        braced(letters.into_iter().map(|letter| self.letter(letter)))
    }

    /// A word with its pumped parts written as powers: `a (bc)ⁿ a`.
    pub(crate) fn pattern(&self, pattern: &Pattern) -> String {
        if pattern.0.is_empty() {
            return EMPTY_WORD.into();
        }
        let parts = pattern
            .0
            .chunk_by(|left, right| matches!((left, right), (Factor::Atom(_), Factor::Atom(_))));
        parts.map(|part| self.part_of_pattern(part)).join(" ")
    }

    /// One power, or a run of letters.
    fn part_of_pattern(&self, part: &[Factor<Letter>]) -> String {
        match part {
            [Factor::Omega(inner)] if inner.0.len() == 1 => format!("{}ⁿ", self.pattern(inner)),
            [Factor::Omega(inner)] => format!("({})ⁿ", self.pattern(inner)),
            letters => self.word(&Term(letters.to_vec()).spell(1)),
        }
    }
}

/// Whether the symbol is shown as one grapheme, which does not fuse with the one before it as a combining mark would.
fn is_one_character(symbol: &str) -> bool {
    let graphemes = |text: &str| text.graphemes(true).count();
    let shown = shown(symbol);
    symbol.len() == 1 || (graphemes(shown) == 1 && graphemes(&format!("a{shown}")) == 2)
}

/// `{a b c}`, cut short if there are very many.
pub(crate) fn braced<S: AsRef<str>>(items: impl IntoIterator<Item = S>) -> String {
    let mut items = items.into_iter();
    let listed: Vec<S> = items.by_ref().take(LONGEST_SHOWN).collect();
    let listed = listed.iter().map(AsRef::as_ref).join(" ");
    let more = if items.next().is_some() { " …" } else { "" };
    format!("{{{listed}{more}}}")
}

/// Symbols with spaces between them, as `apply` and `sample` write words.
pub(crate) fn spaced<S: AsRef<str>>(symbols: &[S]) -> String {
    if symbols.is_empty() {
        return EMPTY_WORD.into();
    }
    let symbols: Vec<&str> = symbols
        .iter()
        .map(|symbol| shown(symbol.as_ref()))
        .collect();
    symbols.join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pumped_parts_are_written_as_powers() {
        let a = Letter(0);
        let b = Letter(1);
        let pattern =
            Pattern::word(&[a]) + Pattern::word(&[a, b]).omega() + Pattern::word(&[b]).omega();
        let written = |symbols| Speller::new(&Alphabet::new(symbols)).pattern(&pattern);
        assert_eq!(written(["a", "b"]), "a (ab)ⁿ bⁿ");
        assert_eq!(written(["a", "sh"]), "a (a sh)ⁿ shⁿ");
    }
}
