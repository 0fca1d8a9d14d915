//! Splits a typed word into symbols: at white space if it has any, and else by what the alphabet has.

use super::marks::{detached, is_mark};
use super::segments;
use super::show::Speller;
use super::signs::{is_empty_word, token_symbol};
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::Word;
use crate::formats::decode::normalise;
use crate::formats::problem::{Problem, quoted};

/// What the alphabet lacks stays as typed.
pub(crate) fn split(alphabet: &Alphabet, text: &str) -> Vec<String> {
    let text = normalise(text);
    let text = text.trim();
    if is_empty_word(alphabet, text) {
        return Vec::new();
    }
    if is_one_token(alphabet, text) {
        return vec![token_symbol(alphabet, text).to_owned()];
    }
    let text = detached(alphabet, text);
    let tokens = if text.contains(char::is_whitespace) {
        let tokens = text.split_whitespace();
        tokens
            .flat_map(|token| parts_of_token(alphabet, token))
            .collect()
    } else {
        segment(alphabet, &text)
    };
    tokens
        .into_iter()
        .map(|token| token_symbol(alphabet, token).to_owned())
        .collect()
}

/// Whether a whole word is the sign for one symbol, such as `<ε>`, and so is not to be segmented.
pub(in crate::formats) fn is_one_token(alphabet: &Alphabet, text: &str) -> bool {
    !text.contains(char::is_whitespace) && token_symbol(alphabet, text) != text
}

/// What stands between spaces is one symbol, unless the alphabet lacks it and has the marks at its end.
pub(in crate::formats) fn parts_of_token<'a>(alphabet: &Alphabet, token: &'a str) -> Vec<&'a str> {
    let mut parts = Vec::new();
    let mut base = token;
    while base.ends_with(is_mark) && alphabet.letter(base).is_none() {
        let is_known_mark =
            |&(start, c): &(usize, char)| is_mark(c) && alphabet.letter(&base[start..]).is_some();
        let Some((start, _)) = base.char_indices().skip(1).find(is_known_mark) else {
            break;
        };
        parts.push(&base[start..]);
        base = &base[..start];
    }
    parts.push(base);
    parts.reverse();
    parts
}

/// The best way to split the text from some offset on.
#[derive(Clone, Copy, Default)]
struct Choice {
    /// How many of its tokens are not in the alphabet.
    unknowns: u32,
    /// Where its first token ends.
    end: usize,
    /// Whether its first token is in the alphabet.
    starts_known: bool,
}

/// The split with the fewest unknown segments. Of equal splits, the one whose earlier symbols are longer.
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
        let stands_alone = |offset: usize| best[start + offset].starts_known;
        let segment_end = start + segments::first_length(&text[start..], stands_alone);
        let as_unknown = Choice {
            unknowns: best[segment_end].unknowns + 1,
            end: segment_end,
            starts_known: false,
        };
        let mut choice = as_unknown;
        for end in start + 1..=text.len().min(start + longest_symbol) {
            if !text.is_char_boundary(end) || alphabet.letter(&text[start..end]).is_none() {
                continue;
            }
            let unknowns = best[end].unknowns;
            // An unknown accent or modifier goes with its letter: "ã" is not "a" followed by something else.
            let cuts_for_nothing = end < segment_end && unknowns >= as_unknown.unknowns;
            if unknowns <= choice.unknowns && !cuts_for_nothing {
                choice = Choice {
                    unknowns,
                    end,
                    starts_known: true,
                };
            }
        }
        best[start] = choice;
    }

    let mut tokens = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let end = best[start].end;
        let token = &text[start..end];
        // An unknown letter gives up the marks that are known.
        if token.ends_with(is_mark) {
            tokens.extend(parts_of_token(alphabet, token));
        } else {
            tokens.push(token);
        }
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
    fn a_mark_that_is_a_symbol_comes_off_its_letter() {
        let [acute, dot] = ["\u{301}", "\u{323}"];
        let alphabet = Alphabet::new(["o", "ê", "í", "ts", acute, dot]);
        for typed in ["ó", "o\u{301}", "o \u{301}"] {
            assert_eq!(split(&alphabet, typed), ["o", acute]);
        }
        assert_eq!(split(&alphabet, "ts ó"), ["ts", "o", acute]);
        assert_eq!(split(&alphabet, "tś"), ["ts", acute]);
        assert_eq!(split(&alphabet, "ệế"), ["ê", dot, "ê", acute]);
        assert_eq!(split(&alphabet, "íõú"), ["í", "õ", "u", acute]);
    }

    #[test]
    fn the_letter_epsilon_and_the_empty_word_can_both_be_typed() {
        let greek = Alphabet::new(["ε", "ν"]);
        assert_eq!(split(&greek, "ε"), ["ε"]);
        assert!(split(&greek, "<eps>").is_empty());
        assert_eq!(split(&Alphabet::new(["a"]), "<ε>"), ["ε"]);
    }

    #[test]
    fn of_two_sound_splits_the_one_with_the_longer_first_symbol_is_taken() {
        let alphabet = Alphabet::new(["a", "ab", "bc", "c"]);
        assert_eq!(split(&alphabet, "abc"), ["ab", "c"]);
    }
}
