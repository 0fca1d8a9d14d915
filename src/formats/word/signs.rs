//! The signs for the empty word, the space and the wildcard.

use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::formats::symbol::ESCAPED_SPACE;

pub(crate) const EMPTY_WORD: &str = "ε";
pub(in crate::formats) const SPACE: &str = "␣";
const WILDCARD: &str = "⁇";

/// A symbol as it is shown.
pub(crate) fn shown(symbol: &str) -> &str {
    match symbol {
        " " => SPACE,
        ANY_OTHER => WILDCARD,
        _ => symbol,
    }
}

/// The symbol that a typed token names. A sign that is itself in the alphabet names itself.
pub(crate) fn token_symbol<'a>(alphabet: &Alphabet, token: &'a str) -> &'a str {
    match token {
        SPACE | ESCAPED_SPACE if alphabet.letter(token).is_none() => " ",
        WILDCARD if alphabet.letter(token).is_none() => ANY_OTHER,
        _ => token,
    }
}
