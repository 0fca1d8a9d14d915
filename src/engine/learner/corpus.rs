use crate::engine::alphabet::Alphabet;
use crate::engine::ids::{Letter, Word};

/// A text of words in one flat table. Some of its words may be unknown, as when only those that mattered were kept.
#[derive(Clone, Debug, Default)]
pub(crate) struct Corpus {
    pub alphabet: Alphabet,
    letters: Word,
    /// For each known word, its place in the text and where its letters end.
    known: Vec<(usize, usize)>,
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
        self.letters.len() * 4 + self.known.len() * 16
    }

    pub(crate) fn push(&mut self, word: impl IntoIterator<Item = Letter>) {
        self.letters.extend(word);
        self.known.push((self.len, self.letters.len()));
        self.len += 1;
    }

    /// Lets unknown words fill the text up to this length.
    pub(crate) fn skip_to(&mut self, len: usize) {
        self.len = self.len.max(len);
    }

    fn known_word(&self, index: usize) -> &[Letter] {
        &self.letters[index
            .checked_sub(1)
            .map_or(0, |before| self.known[before].1)..self.known[index].1]
    }

    pub(crate) fn word(&self, place: usize) -> Option<&[Letter]> {
        self.known
            .binary_search_by_key(&place, |known| known.0)
            .ok()
            .map(|index| self.known_word(index))
    }

    /// The known words with their places.
    pub(crate) fn words(&self) -> impl Iterator<Item = (usize, &[Letter])> {
        (0..self.known.len()).map(|index| (self.known[index].0, self.known_word(index)))
    }

    /// The same words over another alphabet, in which the old letter `i` is `letters[i]`.
    pub(crate) fn renamed(mut self, alphabet: Alphabet, letters: &[Letter]) -> Self {
        self.letters
            .iter_mut()
            .for_each(|letter| *letter = letters[*letter]);
        Self { alphabet, ..self }
    }
}
