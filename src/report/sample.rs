//! The words of a language, or their number at each length, a line each.

use std::io::{self, Write};
use std::rc::Rc;

use num_bigint::BigUint;
use serde::Serialize;

use super::json::{Count, JsonWord};
use crate::engine::ids::{Letter, Word};
use crate::formats::visible::visible;
use crate::formats::word::{Speller, listed};

#[derive(Serialize)]
pub(crate) struct WordReport {
    word: JsonWord,
}

impl WordReport {
    pub(crate) fn new(speller: &Rc<Speller>, word: Word) -> Self {
        Self {
            word: JsonWord::new(speller, word),
        }
    }
}

/// The word as a line of a word list.
pub(crate) fn write_word(
    out: &mut impl Write,
    speller: &Speller,
    word: &[Letter],
) -> io::Result<()> {
    let symbols: Vec<String> = speller.symbols(word);
    writeln!(out, "{}", visible(&listed(&speller.alphabet, &symbols)))
}

#[derive(Serialize)]
pub(crate) struct LengthReport {
    length: usize,
    count: Count,
}

impl LengthReport {
    pub(crate) fn new(length: usize, count: BigUint) -> Self {
        Self {
            length,
            count: Count(count),
        }
    }

    pub(crate) fn readable(&self) -> String {
        format!("{}\t{}\n", self.length, self.count.0)
    }
}
