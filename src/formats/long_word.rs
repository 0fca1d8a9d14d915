//! Turns a word of any length into letters, piece by piece.

use hashbrown::HashMap;

use super::stream::Piece;
use super::word::{self, EMPTY_WORD};
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::{Letter, Word};

/// In a word without spaces, a split is only trusted this many symbols from the end of a piece.
const UNSETTLED_SYMBOLS: usize = 64;
const LONGEST_SYMBOL: usize = 1 << 16;

pub(crate) struct WordReader {
    alphabet: Alphabet,
    letters: HashMap<String, Letter>,
    /// Each ASCII character's letter, if it is a symbol.
    bytes: [Option<Letter>; 128],
    is_all_bytes: bool,
    /// Decided by the first piece of each line.
    is_spaced: Option<bool>,
    pending: String,
    /// The first few symbols that the alphabet lacks.
    pub foreign: Vec<String>,
}

impl WordReader {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        Self {
            alphabet: alphabet.clone(),
            letters: alphabet
                .symbols()
                .iter()
                .cloned()
                .zip(alphabet.letters())
                .collect(),
            bytes: std::array::from_fn(|byte| alphabet.letter(&char::from(byte as u8).to_string())),
            is_all_bytes: alphabet.symbols().iter().all(|symbol| symbol.len() == 1),
            is_spaced: None,
            pending: String::new(),
            foreign: Vec::new(),
        }
    }

    /// A symbol that the alphabet lacks becomes the letter just past it, which has no edges.
    pub(crate) fn letter(&mut self, token: &str) -> Letter {
        let known = if let [byte] = token.as_bytes() {
            self.bytes[usize::from(*byte)]
        } else {
            self.letters.get(token).copied()
        };
        known
            .or_else(|| {
                self.alphabet
                    .reader(word::token_symbol(&self.alphabet, token))
            })
            .unwrap_or_else(|| {
                if self.foreign.len() < 10 && !self.foreign.iter().any(|seen| seen == token) {
                    self.foreign.push(token.to_owned());
                }
                Letter::new(self.alphabet.len())
            })
    }

    /// Replaces `letters` by those that this piece completes.
    pub(crate) fn read(&mut self, piece: &Piece, letters: &mut Word) {
        letters.clear();
        let mut text = std::mem::take(&mut self.pending) + piece.text;
        if self.is_spaced.is_none()
            && text.trim() == EMPTY_WORD
            && self.alphabet.letter(EMPTY_WORD).is_none()
        {
            text.clear();
        }
        let is_spaced = *self
            .is_spaced
            .get_or_insert_with(|| text.trim().contains(char::is_whitespace));
        let mut used = text.len();
        if is_spaced {
            let unfinished = text.rsplit(char::is_whitespace).next().map_or(0, str::len);
            used -= if piece.ends_line || unfinished > LONGEST_SYMBOL {
                0
            } else {
                unfinished
            };
            text[..used]
                .split_whitespace()
                .for_each(|token| letters.push(self.letter(token)));
        } else if self.is_all_bytes && text.is_ascii() {
            (0..text.len())
                .map(|at| &text[at..=at])
                .filter(|token| token.as_bytes()[0] > b' ')
                .for_each(|token| letters.push(self.letter(token)));
        } else {
            let mut tokens = word::segment(&self.alphabet, &text);
            let unsettled = tokens.split_off(if piece.ends_line {
                tokens.len()
            } else {
                tokens.len().saturating_sub(UNSETTLED_SYMBOLS)
            });
            used -= unsettled.iter().map(|token| token.len()).sum::<usize>();
            tokens
                .into_iter()
                .filter(|token| !token.trim().is_empty())
                .for_each(|token| letters.push(self.letter(token)));
        }
        self.pending = text.split_off(used);
        self.is_spaced = self.is_spaced.filter(|_| !piece.ends_line);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_symbol_may_be_cut_between_pieces() {
        let alphabet = Alphabet::new(["a", "s", "sh"]);
        for pieces in [["a s", "h x s"], ["as", "hxs"]] {
            let (mut reader, mut letters, mut word) =
                (WordReader::new(&alphabet), Word::new(), Word::new());
            for (text, ends_line) in pieces.into_iter().zip([false, true]) {
                reader.read(&Piece { text, ends_line }, &mut letters);
                word.extend(&letters);
            }
            assert_eq!(
                (word, reader.foreign),
                ([0, 2, 3, 1].map(Letter).to_vec(), vec!["x".to_owned()])
            );
        }
    }
}
