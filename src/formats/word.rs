//! Words as people type and read them.

use itertools::Itertools;
use unicode_segmentation::UnicodeSegmentation;

use super::decode::normalise;
use super::problem::{Problem, quoted};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::ids::{END, Letter, START, Word};
use crate::engine::semigroup::term::{Factor, Pattern};

pub(crate) const EMPTY_WORD: &str = "ε";
const SPACE: &str = "␣";
const WILDCARD: &str = "⁇";
/// A longer word is shown with its middle left out.
const LONGEST_SHOWN: usize = 400;

/// A symbol as it is shown.
pub(crate) fn shown(symbol: &str) -> &str {
    match symbol {
        " " => SPACE,
        ANY_OTHER => WILDCARD,
        _ => symbol,
    }
}

/// Writes words over one alphabet: run together if every symbol is one character, and else with spaces.
#[derive(Clone)]
pub(crate) struct Speller {
    pub alphabet: Alphabet,
    gap: &'static str,
}

impl Speller {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        // A symbol that begins with a combining mark would fuse with the one before it.
        let stands_alone =
            |symbol: &String| format!("a{}", shown(symbol)).graphemes(true).count() == 2;
        let is_short = |symbol: &String| {
            symbol.len() == 1
                || (shown(symbol).graphemes(true).count() == 1 && stands_alone(symbol))
        };
        Self {
            alphabet: alphabet.clone(),
            gap: if alphabet.symbols().iter().all(is_short) {
                ""
            } else {
                " "
            },
        }
    }

    pub(crate) fn symbol(&self, letter: Letter) -> &str {
        match letter {
            START => "⋊",
            END => "⋉",
            _ => self
                .alphabet
                .symbols()
                .get(letter.index())
                .map_or("?", |symbol| symbol),
        }
    }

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
        match word {
            [] => EMPTY_WORD.into(),
            _ => Itertools::intersperse(word.iter().map(|&letter| self.letter(letter)), self.gap)
                .collect(),
        }
    }

    pub(crate) fn word(&self, word: &[Letter]) -> String {
        if word.len() <= LONGEST_SHOWN {
            return self.in_full(word);
        }
        let (head, tail) = (
            &word[..LONGEST_SHOWN / 2],
            &word[word.len() - LONGEST_SHOWN / 2..],
        );
        format!(
            "{} … {} ({} symbols)",
            self.in_full(head),
            self.in_full(tail),
            word.len()
        )
    }

    pub(crate) fn set(&self, letters: impl IntoIterator<Item = Letter>) -> String {
        braced(letters.into_iter().map(|letter| self.letter(letter)))
    }

    /// A word with its pumped parts written as powers: `a (bc)ⁿ a`.
    pub(crate) fn pattern(&self, pattern: &Pattern) -> String {
        let is_atom = |factor: &Factor<Letter>| matches!(factor, Factor::Atom(_));
        let part = |run: &[Factor<Letter>]| match run {
            [Factor::Omega(inner)] if inner.0.len() == 1 => format!("{}ⁿ", self.pattern(inner)),
            [Factor::Omega(inner)] => format!("({})ⁿ", self.pattern(inner)),
            _ => self.word(&Pattern::spell(
                &crate::engine::semigroup::term::Term(run.to_vec()),
                1,
            )),
        };
        let parts: Vec<String> = pattern
            .0
            .chunk_by(|a, b| is_atom(a) && is_atom(b))
            .map(part)
            .collect();
        if parts.is_empty() {
            EMPTY_WORD.into()
        } else {
            parts.join(" ")
        }
    }
}

/// `{a b c}`, cut short if there are very many.
pub(crate) fn braced<S: AsRef<str>>(items: impl IntoIterator<Item = S>) -> String {
    let mut items = items.into_iter();
    let listed: Vec<S> = items.by_ref().take(LONGEST_SHOWN).collect();
    let more = if items.next().is_some() { " …" } else { "" };
    format!(
        "{{{}{more}}}",
        listed
            .iter()
            .map(AsRef::as_ref)
            .collect::<Vec<_>>()
            .join(" ")
    )
}

/// Symbols with spaces between them, as `apply` and `sample` write words.
pub(crate) fn spaced<S: AsRef<str>>(symbols: &[S]) -> String {
    match symbols {
        [] => EMPTY_WORD.into(),
        _ => symbols
            .iter()
            .map(|symbol| shown(symbol.as_ref()))
            .collect::<Vec<_>>()
            .join(" "),
    }
}

/// The symbol that a typed token names.
pub(crate) fn token_symbol<'a>(alphabet: &Alphabet, token: &'a str) -> &'a str {
    match token {
        SPACE | "@_SPACE_@" if alphabet.letter(token).is_none() => " ",
        WILDCARD if alphabet.letter(token).is_none() => ANY_OTHER,
        _ => token,
    }
}

/// Splits a typed word at spaces, or else into the alphabet's symbols. What the alphabet lacks stays as typed.
pub(crate) fn split(alphabet: &Alphabet, text: &str) -> Vec<String> {
    let text = normalise(text);
    let text = text.trim();
    if text == EMPTY_WORD && alphabet.letter(text).is_none() {
        return Vec::new();
    }
    let tokens = if text.contains(char::is_whitespace) {
        text.split_whitespace().collect()
    } else {
        segment(alphabet, text)
    };
    tokens
        .into_iter()
        .map(|token| token_symbol(alphabet, token).to_owned())
        .collect()
}

/// The split with the fewest unknown graphemes. Of equal splits, the one whose earlier symbols are longer.
pub(crate) fn segment<'a>(alphabet: &Alphabet, text: &'a str) -> Vec<&'a str> {
    if text.is_ascii() && alphabet.symbols().iter().all(|symbol| symbol.len() == 1) {
        return (0..text.len()).map(|at| &text[at..=at]).collect();
    }
    let longest = alphabet
        .symbols()
        .iter()
        .map(String::len)
        .max()
        .unwrap_or(0);
    // For each offset: the unknown graphemes from there on, and where the first token ends.
    let mut best = vec![(0u32, 0usize); text.len() + 1];
    for (start, _) in text.char_indices().rev() {
        let grapheme = text[start..].graphemes(true).next().map_or(1, str::len);
        let ends = (start + 1..=text.len().min(start + longest))
            .rev()
            .filter(|&end| text.is_char_boundary(end));
        let known = ends
            .filter(|&end| alphabet.letter(&text[start..end]).is_some())
            .map(|end| (best[end].0, end));
        let unknown = (best[start + grapheme].0 + 1, start + grapheme);
        // An unknown accent goes with its letter: "ã" is not "a" followed by something else.
        let whole =
            known.filter(|&(unknowns, end)| end >= start + grapheme || unknowns < unknown.0);
        best[start] = whole
            .chain([unknown])
            .min_by_key(|&(unknowns, _)| unknowns)
            .unwrap_or(unknown);
    }
    let starts = std::iter::successors(Some(0), |&start| Some(best[start].1))
        .take_while(|&start| start < text.len());
    starts.map(|start| &text[start..best[start].1]).collect()
}

/// The letters of a word whose every symbol the alphabet must be able to read.
pub(crate) fn letters<S: AsRef<str>>(alphabet: &Alphabet, symbols: &[S]) -> Result<Word, Problem> {
    let unknown = |symbol: &str| {
        let known = Speller::new(alphabet).set(alphabet.letters());
        Problem::new(
            format!("{} is not in the alphabet", quoted(symbol)),
            format!("use the symbols {known}"),
        )
    };
    symbols
        .iter()
        .map(|symbol| {
            alphabet
                .reader(symbol.as_ref())
                .ok_or_else(|| unknown(symbol.as_ref()))
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typed_word_is_split_into_the_alphabets_symbols() {
        let alphabet = Alphabet::new(["t", "ts", "sh", "a", "ã", " "]);
        assert_eq!(split(&alphabet, "tsa"), ["ts", "a"]);
        assert_eq!(split(&alphabet, "tsha"), ["t", "sh", "a"]);
        assert_eq!(split(&alphabet, "t s"), ["t", "s"]);
        assert_eq!(split(&alphabet, "a\u{303}x␣"), ["ã", "x", " "]);
        assert_eq!(split(&alphabet, "a\u{32f}t"), ["a\u{32f}", "t"]);
        assert!(split(&alphabet, " ε ").is_empty() && split(&alphabet, "").is_empty());
    }

    #[test]
    fn pumped_parts_are_written_as_powers() {
        let (a, b) = (Letter(0), Letter(1));
        let pattern =
            Pattern::word(&[a]) + Pattern::word(&[a, b]).omega() + Pattern::word(&[b]).omega();
        assert_eq!(
            Speller::new(&Alphabet::new(["a", "b"])).pattern(&pattern),
            "a (ab)ⁿ bⁿ"
        );
        assert_eq!(
            Speller::new(&Alphabet::new(["a", "sh"])).pattern(&pattern),
            "a (a sh)ⁿ shⁿ"
        );
    }
}
