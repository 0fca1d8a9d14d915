//! What a session keeps of a corpus that is too large to copy into it.
//!
//! A grammar is kept as the words that added to it, since those alone rebuild it and they also say where each factor
//! was first seen. The words around the current one are kept too, so that the screen needs nothing from the file.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::view::SharedWord;
use crate::engine::alphabet::Alphabet;
use crate::engine::explore::into_set;
use crate::engine::learner::{Corpus, Learner};
use crate::formats::word::Speller;

/// A corpus with more text than this is held by its path and fingerprint.
pub(crate) const LARGEST_COPIED: usize = 256 << 10;
const WORDS_AROUND: usize = 60;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Remembered {
    /// The length of the whole corpus.
    pub length: usize,
    /// The grammars are right up to this many words.
    pub valid_for: usize,
    pub alphabet: SharedWord,
    /// The guesses that were made in reading it.
    pub notes: Vec<String>,
    /// Words with their places, in order.
    pub words: Vec<(usize, SharedWord)>,
}

impl Remembered {
    pub(crate) fn corpus(&self) -> Corpus {
        let alphabet = Alphabet::new(
            self.alphabet
                .iter()
                .chain(self.words.iter().flat_map(|(_, word)| word.iter()))
                .collect::<hashbrown::HashSet<_>>(),
        );
        let (mut corpus, longest) = (Corpus::new(alphabet.clone()), u32::MAX as usize);
        for (place, word) in &self.words {
            corpus.skip_to((*place).min(longest));
            corpus.push(word.iter().filter_map(|symbol| alphabet.letter(symbol)));
        }
        corpus.skip_to(self.length.min(longest));
        corpus
    }
}

/// The same, but only spelled out when it is written, because the position changes with every key.
#[derive(Clone, Serialize, Deserialize)]
#[serde(from = "Remembered", into = "Remembered")]
pub(crate) enum CorpusMemory {
    Stored(Arc<Remembered>),
    Live {
        text: Arc<Corpus>,
        length: usize,
        notes: Vec<String>,
        learners: Vec<Arc<Learner>>,
        position: usize,
    },
}

impl From<Remembered> for CorpusMemory {
    fn from(remembered: Remembered) -> Self {
        Self::Stored(Arc::new(remembered))
    }
}

impl From<CorpusMemory> for Remembered {
    fn from(memory: CorpusMemory) -> Self {
        let (text, length, notes, learners, position) = match memory {
            CorpusMemory::Stored(remembered) => return Arc::unwrap_or_clone(remembered),
            CorpusMemory::Live {
                text,
                length,
                notes,
                learners,
                position,
            } => (text, length, notes, learners, position),
        };
        let (speller, end) = (
            Speller::new(&text.alphabet),
            position.saturating_add(WORDS_AROUND).min(length),
        );
        let lessons = learners
            .iter()
            .flat_map(|learner| &learner.lessons[..learner.lessons_within(end)])
            .map(|lesson| lesson.place);
        let places = into_set(
            lessons
                .chain(position.saturating_sub(WORDS_AROUND)..end)
                .collect(),
        );
        let words = places
            .into_iter()
            .filter_map(|place| Some((place, speller.symbols(text.word(place)?))))
            .collect();
        Self {
            length,
            notes,
            valid_for: if end == length { usize::MAX } else { end },
            alphabet: text.alphabet.symbols().to_vec().into(),
            words,
        }
    }
}

impl PartialEq for CorpusMemory {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Stored(a), Self::Stored(b)) => Arc::ptr_eq(a, b) || a == b,
            (
                Self::Live {
                    text,
                    learners,
                    position,
                    ..
                },
                Self::Live {
                    text: same,
                    learners: others,
                    position: there,
                    ..
                },
            ) => {
                Arc::ptr_eq(text, same)
                    && position == there
                    && learners
                        .iter()
                        .map(Arc::as_ptr)
                        .eq(others.iter().map(Arc::as_ptr))
            }
            _ => false,
        }
    }
}

impl std::fmt::Debug for CorpusMemory {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        Remembered::from(self.clone()).fmt(out)
    }
}
