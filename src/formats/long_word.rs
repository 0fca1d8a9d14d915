//! Turns a word of any length into letters, piece by piece.
//!
//! A symbol may be cut between two pieces, so the end of each piece waits for the next.

use hashbrown::HashMap;

use super::stream::Piece;
use super::word;
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::{Letter, Word};

/// In a word without spaces, a split is only trusted this many symbols from the end of a piece.
const UNSETTLED_SYMBOLS: usize = 64;
/// In a word with spaces, a token of more bytes than this does not wait for its end.
const LONGEST_SYMBOL: usize = 1 << 16;
const MOST_FOREIGN_LISTED: usize = 10;
const ASCII_CHARACTERS: usize = 128;

pub(crate) struct WordReader {
    alphabet: Alphabet,
    letters: HashMap<String, Letter>,
    /// Each ASCII character's letter, if it is a symbol.
    ascii_letters: [Option<Letter>; ASCII_CHARACTERS],
    every_symbol_is_a_byte: bool,
    has_marks: bool,
    /// Decided by the first piece of each line.
    is_spaced: Option<bool>,
    /// The end of the last piece.
    pending: String,
    /// The first few symbols that the alphabet lacks.
    pub foreign: Vec<String>,
}

impl WordReader {
    pub(crate) fn new(alphabet: &Alphabet) -> Self {
        let symbols = alphabet.symbols();
        let letter_of_byte = |byte| alphabet.letter(&char::from(byte as u8).to_string());
        Self {
            alphabet: alphabet.clone(),
            letters: symbols.iter().cloned().zip(alphabet.letters()).collect(),
            ascii_letters: std::array::from_fn(letter_of_byte),
            every_symbol_is_a_byte: symbols.iter().all(|symbol| symbol.len() == 1),
            has_marks: word::has_marks(alphabet),
            is_spaced: None,
            pending: String::new(),
            foreign: Vec::new(),
        }
    }

    /// A symbol that the alphabet lacks becomes the letter just past it, which has no edges.
    pub(crate) fn letter(&mut self, token: &str) -> Letter {
        let known = match token.as_bytes() {
            [byte] => self.ascii_letters[usize::from(*byte)],
            _ => self.letters.get(token).copied(),
        };
        known.unwrap_or_else(|| self.letter_of_unlisted(token))
    }

    fn letter_of_unlisted(&mut self, token: &str) -> Letter {
        if let Some(letter) = self
            .alphabet
            .reader(word::token_symbol(&self.alphabet, token))
        {
            return letter;
        }
        if self.foreign.len() < MOST_FOREIGN_LISTED
            && !self.foreign.iter().any(|seen| seen == token)
        {
            self.foreign.push(token.to_owned());
        }
        Letter::new(self.alphabet.len())
    }

    /// Replaces `letters` by those that this piece completes.
    pub(crate) fn read(&mut self, piece: &Piece, letters: &mut Word) {
        letters.clear();
        let mut text =
            std::mem::take(&mut self.pending) + &word::detached(&self.alphabet, piece.text);
        let starts_line = self.is_spaced.is_none();
        if starts_line && word::is_empty_word(&self.alphabet, text.trim()) {
            text.clear();
        }
        if starts_line && piece.ends_line && word::is_one_token(&self.alphabet, text.trim()) {
            letters.push(self.letter(text.trim()));
            return;
        }
        let is_spaced = self
            .is_spaced
            .unwrap_or_else(|| text.trim().contains(char::is_whitespace));
        let so_far = Piece {
            text: &text,
            ends_line: piece.ends_line,
        };
        let used = if is_spaced {
            self.read_spaced(&so_far, letters)
        } else if self.every_symbol_is_a_byte && text.is_ascii() {
            self.read_bytes(&text, letters)
        } else {
            self.read_unspaced(&so_far, letters)
        };
        self.pending = text.split_off(used);
        self.is_spaced = if piece.ends_line {
            None
        } else {
            Some(is_spaced)
        };
    }

    /// Like the two below, adds to `letters` and returns how many bytes it used.
    fn read_spaced(&mut self, piece: &Piece, letters: &mut Word) -> usize {
        let last_token = piece
            .text
            .rsplit(char::is_whitespace)
            .next()
            .unwrap_or_default();
        let mut used = piece.text.len();
        if !piece.ends_line && last_token.len() <= LONGEST_SYMBOL {
            used -= last_token.len();
        }
        for token in piece.text[..used].split_whitespace() {
            if self.has_marks {
                for part in word::parts_of_token(&self.alphabet, token) {
                    letters.push(self.letter(part));
                }
            } else {
                letters.push(self.letter(token));
            }
        }
        used
    }

    fn read_bytes(&mut self, text: &str, letters: &mut Word) -> usize {
        for (offset, byte) in text.bytes().enumerate() {
            let is_blank_or_control = byte <= b' ';
            if !is_blank_or_control {
                letters.push(self.letter(&text[offset..=offset]));
            }
        }
        text.len()
    }

    fn read_unspaced(&mut self, piece: &Piece, letters: &mut Word) -> usize {
        let mut tokens = word::segment(&self.alphabet, piece.text);
        if !piece.ends_line {
            tokens.truncate(tokens.len().saturating_sub(UNSETTLED_SYMBOLS));
        }
        let mut used = 0;
        for token in tokens {
            used += token.len();
            if !token.trim().is_empty() {
                letters.push(self.letter(token));
            }
        }
        used
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_symbol_may_be_cut_between_pieces() {
        let alphabet = Alphabet::new(["a", "s", "sh"]);
        for [first, last] in [["a s", "h x s"], ["as", "hxs"]] {
            let mut reader = WordReader::new(&alphabet);
            let mut letters = Word::new();
            let mut word = Word::new();
            for (text, ends_line) in [(first, false), (last, true)] {
                reader.read(&Piece { text, ends_line }, &mut letters);
                word.extend(&letters);
            }
            assert_eq!(word, [0, 2, 3, 1].map(Letter));
            assert_eq!(reader.foreign, ["x"]);
        }
    }
}
