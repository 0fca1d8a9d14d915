//! What one word of a text adds to a learner's grammar, and where in the word that lies.

use crate::engine::ids::{Letter, Word};
use crate::engine::learner::Learner;

/// The factors that a word was the first to show.
#[derive(Default)]
pub(crate) struct Novelty {
    substrings: Vec<Word>,
    subsequences: Vec<Word>,
}

impl Novelty {
    /// Up to `most` factors of each kind. `None` if the word at `place` added nothing.
    pub(crate) fn of(learner: &Learner, place: usize, most: usize) -> Option<Self> {
        let [substrings, subsequences] = learner.new_factors(place)?;
        Some(Self {
            substrings: substrings.take(most).collect(),
            subsequences: subsequences.take(most).collect(),
        })
    }

    pub(crate) fn factors(&self) -> impl Iterator<Item = &Word> {
        self.substrings.iter().chain(&self.subsequences)
    }

    /// For each letter of `word`, whether it lies in the leftmost occurrence of a new factor.
    pub(crate) fn marks(&self, word: &[Letter]) -> Vec<bool> {
        let mut marks = vec![false; word.len()];
        for factor in &self.substrings {
            let mut windows = word.windows(factor.len());
            if let Some(start) = windows.position(|window| window == factor) {
                marks[start..start + factor.len()].fill(true);
            }
        }
        for factor in &self.subsequences {
            let mut unread = 0..word.len();
            for &letter in factor {
                if let Some(place) = unread.find(|&place| word[place] == letter) {
                    marks[place] = true;
                }
            }
        }
        marks
    }
}
