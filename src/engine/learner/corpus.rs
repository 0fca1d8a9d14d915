//! The text that a learner reads.

use crate::engine::alphabet::Alphabet;
use crate::engine::ids::{Letter, Word};

#[derive(Clone, Copy, Debug)]
struct KnownWord {
    /// Its place in the text.
    place: usize,
    /// Where its letters end in the table. They start where those of the known word before it end.
    end: usize,
}

/// A text of words in one flat table. Some of its words may be unknown, as when only those that mattered were kept.
#[derive(Clone, Debug, Default)]
pub(crate) struct Corpus {
    pub alphabet: Alphabet,
    letters: Word,
    known: Vec<KnownWord>,
    /// The number of words, known or not.
    len: usize,
}

impl Corpus {
    pub(crate) fn new(alphabet: Alphabet) -> Self {
        Self {
            alphabet,
            ..Self::default()
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(self.letters.as_slice()) + size_of_val(self.known.as_slice())
    }

    pub(crate) fn push(&mut self, word: impl IntoIterator<Item = Letter>) {
        self.letters.extend(word);
        self.known.push(KnownWord {
            place: self.len,
            end: self.letters.len(),
        });
        self.len += 1;
    }

    /// Lets unknown words fill the text up to this length.
    pub(crate) fn skip_to(&mut self, len: usize) {
        self.len = self.len.max(len);
    }

    fn known_word(&self, index: usize) -> &[Letter] {
        let start = if index == 0 {
            0
        } else {
            self.known[index - 1].end
        };
        &self.letters[start..self.known[index].end]
    }

    pub(crate) fn word(&self, place: usize) -> Option<&[Letter]> {
        let index = self
            .known
            .binary_search_by_key(&place, |known| known.place)
            .ok()?;
        Some(self.known_word(index))
    }

    /// The known words with their places.
    pub(crate) fn words(&self) -> impl Iterator<Item = (usize, &[Letter])> {
        (0..self.known.len()).map(|index| (self.known[index].place, self.known_word(index)))
    }

    /// The same words over another alphabet, in which the old letter `i` is `letters[i]`.
    pub(crate) fn renamed(mut self, alphabet: Alphabet, letters: &[Letter]) -> Self {
        for letter in &mut self.letters {
            *letter = letters[*letter];
        }
        Self { alphabet, ..self }
    }
}
