//! The items of a target or a replacement, and the strings that they stand for.

use itertools::Itertools;

use super::matrix::Matrix;
use crate::engine::budget::Limit;
use crate::engine::ids::Word;
use crate::formats::problem::Failure;
use crate::formats::scanner::Parsed;

const MOST_TARGETS: usize = 10_000;

/// One item of a target or a replacement, or one with an index in a context.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Slot {
    /// What may stand here, in the order written. Nothing is the empty word.
    pub words: Vec<Word>,
    /// The 1 of `C1`. Equal slots with an index stand for the same member.
    pub index: Option<usize>,
    /// How it was written, if as a matrix. In a replacement, that changes a segment and does not list any.
    pub matrix: Option<Matrix>,
}

impl Slot {
    pub(super) fn of(words: Vec<Word>) -> Self {
        Self {
            words,
            index: None,
            matrix: None,
        }
    }

    pub(super) fn is_nothing(&self) -> bool {
        self.words == [Word::new()]
    }
}

/// Every string that has a member of each slot in turn.
pub(super) fn strings(slots: &[Slot]) -> Parsed<Vec<Word>> {
    let choices = choices(slots)?;
    Ok(choices.iter().map(|choice| spell(slots, choice)).collect())
}

/// A choice is the place of one member in each slot.
pub(super) fn choices(slots: &[Slot]) -> Parsed<Vec<Vec<usize>>> {
    let mut choices = vec![Vec::new()];
    for (place, slot) in slots.iter().enumerate() {
        let is_twin = |other: &Slot| slot.index.is_some() && other == slot;
        if let Some(twin) = slots[..place].iter().position(is_twin) {
            for choice in &mut choices {
                choice.push(choice[twin]);
            }
            continue;
        }
        if choices.len() * slot.words.len() > MOST_TARGETS {
            return Err(Failure::Limit(Limit::Fixed {
                what: "the strings that a target stands for",
                most: MOST_TARGETS,
                remedy: "move some of it into the context",
            }));
        }
        let longer = choices.iter().cartesian_product(0..slot.words.len());
        choices = longer
            .map(|(choice, member)| [&choice[..], &[member]].concat())
            .collect();
    }
    Ok(choices)
}

pub(super) fn spell(slots: &[Slot], choice: &[usize]) -> Word {
    let members = slots.iter().zip(choice);
    let members = members.flat_map(|(slot, &member)| &slot.words[member]);
    members.copied().collect()
}
