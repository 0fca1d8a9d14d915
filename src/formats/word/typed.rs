//! Splits a typed word into symbols: at white space if it has any, and else by what the alphabet has.

use unicode_segmentation::UnicodeSegmentation;

use super::show::Speller;
use super::signs::{EMPTY_WORD, token_symbol};
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::Word;
use crate::formats::decode::normalise;
use crate::formats::problem::{Problem, quoted};

/// What the alphabet lacks stays as typed.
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

/// The best way to split the text from some offset on.
#[derive(Clone, Copy, Default)]
struct Choice {
    /// How many of its tokens are not in the alphabet.
    unknowns: u32,
    /// Where its first token ends.
    end: usize,
}

/// The split with the fewest unknown graphemes. Of equal splits, the one whose earlier symbols are longer.
///
/// Taking the longest symbol first is not enough: over `t`, `ts`, `sh` it would leave the `h` of `tsh`. So the best split
/// of each suffix is found from those of the shorter ones, with a look-up for each offset and each length of a symbol.
pub(in crate::formats) fn segment<'a>(alphabet: &Alphabet, text: &'a str) -> Vec<&'a str> {
    if text.is_ascii() && alphabet.symbols().iter().all(|symbol| symbol.len() == 1) {
        return (0..text.len())
            .map(|offset| &text[offset..=offset])
            .collect();
    }
    let longest_symbol = alphabet
        .symbols()
        .iter()
        .map(String::len)
        .max()
        .unwrap_or(0);
    let mut best = vec![Choice::default(); text.len() + 1];
    for (start, _) in text.char_indices().rev() {
        let grapheme_end = start + text[start..].graphemes(true).next().map_or(1, str::len);
        let as_unknown = Choice {
            unknowns: best[grapheme_end].unknowns + 1,
            end: grapheme_end,
        };
        let mut choice = as_unknown;
        for end in start + 1..=text.len().min(start + longest_symbol) {
            if !text.is_char_boundary(end) || alphabet.letter(&text[start..end]).is_none() {
                continue;
            }
            let unknowns = best[end].unknowns;
            // An unknown accent goes with its letter: "ã" is not "a" followed by something else.
            let cuts_for_nothing = end < grapheme_end && unknowns >= as_unknown.unknowns;
            if unknowns <= choice.unknowns && !cuts_for_nothing {
                choice = Choice { unknowns, end };
            }
        }
        best[start] = choice;
    }

    let mut tokens = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let end = best[start].end;
        tokens.push(&text[start..end]);
        start = end;
    }
    tokens
}

/// The letters of a word whose every symbol the alphabet must be able to read.
pub(crate) fn letters<S: AsRef<str>>(alphabet: &Alphabet, symbols: &[S]) -> Result<Word, Problem> {
    let mut word = Word::with_capacity(symbols.len());
    for symbol in symbols.iter().map(AsRef::as_ref) {
        let Some(letter) = alphabet.reader(symbol) else {
            let known = Speller::new(alphabet).set(alphabet.letters());
            return Err(Problem::new(
                format!("{} is not in the alphabet", quoted(symbol)),
                format!("use the symbols {known}"),
            ));
        };
        word.push(letter);
    }
    Ok(word)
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
        assert!(split(&alphabet, " ε ").is_empty());
        assert!(split(&alphabet, "").is_empty());
    }

    #[test]
    fn of_two_sound_splits_the_one_with_the_longer_first_symbol_is_taken() {
        let alphabet = Alphabet::new(["a", "ab", "bc", "c"]);
        assert_eq!(split(&alphabet, "abc"), ["ab", "c"]);
    }
}
