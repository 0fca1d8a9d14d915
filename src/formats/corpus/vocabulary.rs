//! The symbols of a text whose alphabet is only known at its end.

use crate::engine::alphabet::Alphabet;
use crate::engine::explore::Numbering;
use crate::engine::ids::Letter;

/// An estimate for a symbol's text, its entry in the numbering, and its copy in the alphabet.
const BYTES_PER_SYMBOL: usize = 4 * size_of::<String>();

/// Numbers symbols as they are met.
#[derive(Default)]
pub(crate) struct Vocabulary(Numbering<String>);

impl Vocabulary {
    pub(crate) fn letter(&mut self, symbol: &str) -> Letter {
        if let Some(index) = self.0.get_index_of(symbol) {
            return Letter::new(index);
        }
        self.0.insert(symbol.to_owned());
        Letter::new(self.0.len() - 1)
    }

    pub(crate) fn bytes(&self) -> usize {
        self.0.len() * BYTES_PER_SYMBOL
    }

    /// The symbols and `extra` ones as an alphabet, and each number's letter in it.
    pub(crate) fn sorted(&self, extra: &[String]) -> (Alphabet, Vec<Letter>) {
        let alphabet = Alphabet::new(self.0.iter().chain(extra));
        let letters = self
            .0
            .iter()
            .filter_map(|symbol| alphabet.letter(symbol))
            .collect();
        (alphabet, letters)
    }
}
