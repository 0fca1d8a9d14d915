//! Combining marks that are symbols of their own.
//!
//! All text is normalised to NFC, which fuses `a` and an acute accent into `á`. Where the alphabet has the accent and not
//! the fused letter, it has to be taken off again.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::engine::alphabet::Alphabet;

/// Whether the character can fuse with the one before it: a mark, or a Hangul vowel or final consonant.
pub(super) fn is_mark(c: char) -> bool {
    is_combining_mark(c) || matches!(c, '\u{1161}'..='\u{11ff}')
}

pub(in crate::formats) fn has_marks(alphabet: &Alphabet) -> bool {
    let symbols = alphabet.symbols();
    symbols.iter().any(|symbol| symbol.starts_with(is_mark))
}

/// The text with the alphabet's marks taken off each character that none of its symbols has.
pub(in crate::formats) fn detached<'a>(alphabet: &Alphabet, text: &'a str) -> Cow<'a, str> {
    if text.is_ascii() || !has_marks(alphabet) {
        return text.into();
    }
    let mut detached = String::new();
    for c in text.chars() {
        detached += &taken_apart(alphabet, c);
    }
    detached.into()
}

/// Takes marks off from the last, until what is left is known: over `ê` and a dot below, `ệ` keeps its circumflex.
fn taken_apart(alphabet: &Alphabet, c: char) -> String {
    let symbols = alphabet.symbols();
    let mut base = c.to_string();
    let mut marks = String::new();
    while !symbols.iter().any(|symbol| symbol.contains(&base)) {
        let mut parts: Vec<char> = base.nfd().collect();
        let starts_symbol = |&mark: &char| symbols.iter().any(|symbol| symbol.starts_with(mark));
        let Some(place) = parts[1..].iter().rposition(starts_symbol) else {
            break;
        };
        marks.insert(0, parts.remove(place + 1));
        base = parts.into_iter().nfc().collect();
    }
    base + &marks
}
