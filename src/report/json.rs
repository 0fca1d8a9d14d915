//! JSON lines, and the values that many reports hold.

use std::rc::Rc;

use num_bigint::BigUint;
use serde::{Serialize, Serializer};

use crate::engine::ids::Word;
use crate::formats::visible::is_unsafe;
use crate::formats::word::Speller;

/// The only unsafe ASCII character that JSON leaves as it is.
const DELETE: char = '\x7f';

/// One object and a line end. JSON escapes only some of the characters that can act on a terminal; this escapes all.
pub(crate) fn line(report: &impl Serialize) -> String {
    let text = serde_json::to_string(report).expect("reports are plain data");
    let needs_escapes = if text.is_ascii() {
        text.contains(DELETE)
    } else {
        text.contains(is_unsafe)
    };
    if needs_escapes {
        escaped(&text) + "\n"
    } else {
        text + "\n"
    }
}

fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for character in text.chars() {
        if is_unsafe(character) {
            safe += &format!("\\u{:04x}", u32::from(character));
        } else {
            safe.push(character);
        }
    }
    safe
}

/// A word as a list of symbols. It is spelled only as it is written out, since it may be millions of letters long.
pub(crate) struct JsonWord {
    speller: Rc<Speller>,
    letters: Word,
}

impl JsonWord {
    pub(crate) fn new(speller: &Rc<Speller>, letters: Word) -> Self {
        Self {
            speller: Rc::clone(speller),
            letters,
        }
    }

    pub(crate) fn list(speller: &Rc<Speller>, words: impl IntoIterator<Item = Word>) -> Vec<Self> {
        words
            .into_iter()
            .map(|word| Self::new(speller, word))
            .collect()
    }
}

impl Serialize for JsonWord {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(
            self.letters
                .iter()
                .map(|&letter| self.speller.symbol(letter)),
        )
    }
}

/// A number, or its digits as a string if it is past 64 bits.
pub(crate) struct Count(pub BigUint);

impl Serialize for Count {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match u64::try_from(&self.0) {
            Ok(small) => serializer.serialize_u64(small),
            Err(_) => serializer.collect_str(&self.0),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_in_a_line_can_act_on_the_terminal() {
        assert_eq!(line(&"a\x7f"), "\"a\\u007f\"\n");
        assert_eq!(line(&"ʃ\u{202e}\x1b"), "\"ʃ\\u202e\\u001b\"\n");
    }

    #[test]
    fn a_count_becomes_a_string_just_past_64_bits() {
        let largest = BigUint::from(u64::MAX);
        assert_eq!(line(&Count(largest.clone())), "18446744073709551615\n");
        assert_eq!(line(&Count(largest + 1u8)), "\"18446744073709551616\"\n");
    }
}
