//! The signs for the empty word, the space and the wildcard.

use std::borrow::Cow;

use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::formats::symbol::{ESCAPED_SPACE, ESCAPED_TAB, GREEK_EPSILON};

pub(crate) const EMPTY_WORD: &str = GREEK_EPSILON;
/// The empty word where ε is a letter.
pub(super) const SPELLED_EMPTY_WORD: &str = "<eps>";
/// The letter where a lone ε is the empty word.
pub(in crate::formats) const LETTER_EPSILON: &str = "<ε>";
pub(in crate::formats) const SPACE: &str = "␣";
const WILDCARD: &str = "⁇";

/// The sign for the empty word that is no letter of this alphabet.
pub(crate) fn empty_word(alphabet: &Alphabet) -> &'static str {
    match alphabet.letter(GREEK_EPSILON) {
        Some(_) => SPELLED_EMPTY_WORD,
        None => EMPTY_WORD,
    }
}

/// `<eps>` is the empty word over any alphabet that cannot spell it.
pub(crate) fn is_empty_word(alphabet: &Alphabet, text: &str) -> bool {
    if !is_sign_of_empty_word(text) || alphabet.letter(text).is_some() {
        return false;
    }
    text == empty_word(alphabet) || alphabet.letter("<").is_none()
}

pub(in crate::formats) fn is_sign_of_empty_word(text: &str) -> bool {
    text == EMPTY_WORD || text == SPELLED_EMPTY_WORD
}

/// A symbol as it is shown.
pub(crate) fn shown(symbol: &str) -> &str {
    match symbol {
        " " => SPACE,
        ANY_OTHER => WILDCARD,
        _ => symbol,
    }
}

/// A symbol as part of a word, in which white space would end it.
pub(super) fn token(symbol: &str) -> Cow<'_, str> {
    let shown = shown(symbol);
    if shown.contains([' ', '\t']) {
        shown.replace(' ', SPACE).replace('\t', ESCAPED_TAB).into()
    } else {
        shown.into()
    }
}

/// The symbol that a typed token names. A sign that is itself in the alphabet names itself.
pub(crate) fn token_symbol<'a>(alphabet: &'a Alphabet, token: &'a str) -> &'a str {
    let symbol = match token {
        SPACE | ESCAPED_SPACE => " ",
        WILDCARD => ANY_OTHER,
        LETTER_EPSILON => GREEK_EPSILON,
        _ if token.contains(SPACE) || token.contains(ESCAPED_TAB) => {
            let unescaped = token.replace(SPACE, " ").replace(ESCAPED_TAB, "\t");
            match alphabet.letter(&unescaped) {
                Some(letter) => alphabet.symbol(letter),
                None => token,
            }
        }
        _ => return token,
    };
    match alphabet.letter(token) {
        Some(_) => token,
        None => symbol,
    }
}
