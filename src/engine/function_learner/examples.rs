//! What a learner of functions is shown, and why it may have no answer.

use crate::engine::alphabet::Alphabet;
use crate::engine::budget::Limit;
use crate::engine::ids::Word;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Example {
    pub input: Word,
    pub output: Word,
    /// Where it stands in its file, if it has one.
    pub line: Option<usize>,
}

/// Pairs in the order of their presentation.
#[derive(Clone, Debug)]
pub(crate) struct Examples {
    /// One alphabet for both sides, so that a letter which is copied stays the same letter.
    pub alphabet: Alphabet,
    pub pairs: Vec<Example>,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    /// One input with two outputs.
    Contradiction {
        earlier: Box<Example>,
        later: Box<Example>,
    },
    /// No function of the class gives all of these.
    Misfit(Vec<Example>),
    Limit(Limit),
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

/// The first pair for each input, in dictionary order.
pub(super) fn distinct(pairs: &[Example]) -> Result<Vec<&Example>, Refusal> {
    let mut sorted: Vec<&Example> = pairs.iter().collect();
    sorted.sort_by_key(|pair| &pair.input);
    let mut kept = Vec::new();
    for alike in sorted.chunk_by(|one, other| one.input == other.input) {
        let earlier = alike[0];
        if let Some(&later) = alike.iter().find(|pair| pair.output != earlier.output) {
            return Err(Refusal::Contradiction {
                earlier: Box::new(earlier.clone()),
                later: Box::new(later.clone()),
            });
        }
        kept.push(earlier);
    }
    Ok(kept)
}
