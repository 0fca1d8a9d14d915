//! Words run through a predictor: one with all its steps, or a stream of any length with only how each ends.

use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::Word;
use crate::engine::predictor::{Mode, Outcome, Predictor, Stream, Trace};
use crate::formats::long_word::WordReader;
use crate::formats::stream::Piece;
use crate::formats::word;

pub(crate) struct TracedWord {
    pub mode: Mode,
    pub symbols: Vec<String>,
    pub letters: Word,
    /// The word's symbols that the alphabet lacks.
    pub foreign: Vec<String>,
    pub trace: Trace,
}

impl TracedWord {
    pub(crate) fn of(
        predictor: &Predictor,
        mode: Mode,
        text: &str,
        budget: &Budget,
    ) -> Limited<Self> {
        let symbols = word::split(&predictor.nfa.alphabet, text);
        let mut reader = WordReader::new(&predictor.nfa.alphabet);
        let letters: Word = symbols.iter().map(|symbol| reader.letter(symbol)).collect();
        let trace = Trace::of(predictor, mode, &letters, budget)?;
        Ok(Self {
            mode,
            symbols,
            letters,
            foreign: reader.foreign,
            trace,
        })
    }
}

pub(crate) struct FinishedWord {
    pub length: usize,
    pub outcome: Outcome,
}

/// Simulates a text with a word on each line. It holds one piece of a line and the look-ahead, never a whole word.
pub(crate) struct WordStream<'a> {
    reader: WordReader,
    simulation: Stream<'a>,
    /// The letters of the latest piece.
    letters: Word,
    length_so_far: usize,
    is_blank_so_far: bool,
}

impl<'a> WordStream<'a> {
    pub(crate) fn new(predictor: &'a Predictor, mode: Mode) -> Self {
        Self {
            reader: WordReader::new(&predictor.nfa.alphabet),
            simulation: Stream::new(predictor, mode),
            letters: Word::new(),
            length_so_far: 0,
            is_blank_so_far: true,
        }
    }

    /// Returns the word that this piece ends, if it ends one. A blank line is no word.
    pub(crate) fn feed(&mut self, piece: &Piece) -> Option<FinishedWord> {
        self.reader.read(piece, &mut self.letters);
        self.simulation.feed(&self.letters);
        self.length_so_far += self.letters.len();
        self.is_blank_so_far = self.is_blank_so_far && piece.text.trim().is_empty();
        if !piece.ends_line {
            return None;
        }
        let outcome = self.simulation.finish();
        let length = std::mem::take(&mut self.length_so_far);
        let was_blank = std::mem::replace(&mut self.is_blank_so_far, true);
        if was_blank {
            return None;
        }
        Some(FinishedWord { length, outcome })
    }

    /// The symbols met so far that the alphabet lacks.
    pub(crate) fn foreign(&self) -> &[String] {
        &self.reader.foreign
    }
}
