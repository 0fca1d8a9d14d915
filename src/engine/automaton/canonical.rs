//! The machine that every analysis starts from.

use super::access_words::AccessWords;
use super::dfa::{Dfa, Unknown};
use super::letter_classes::LetterClasses;
use super::nfa::Nfa;
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, Word};

/// The machine whose maps form the syntactic semigroup, with what every analysis asks of it.
#[derive(Debug)]
pub(crate) struct Canonical {
    pub dfa: Dfa,
    pub classes: LetterClasses,
    pub access: AccessWords,
    /// Marks the states from which some word is accepted.
    pub live: Vec<bool>,
    /// Whether this is the minimal DFA of a language. Otherwise only its maps have meaning, as for a transducer.
    pub is_language: bool,
}

/// Which letters a test may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Letters {
    All,
    Tier,
}

impl Canonical {
    pub(crate) fn of_language(nfa: &Nfa, budget: &Budget) -> Limited<Self> {
        Ok(Self {
            is_language: true,
            ..Self::of_action(nfa.minimal(budget)?)
        })
    }

    /// For a machine of which only the maps have meaning. It is taken as it is, and not minimised.
    pub(crate) fn of_action(dfa: Dfa) -> Self {
        let classes = LetterClasses::of(&dfa);
        let edges = |state| {
            dfa.successors(state, &classes.generators)
                .map(|(letter, to)| (Some(letter), to))
        };
        let access = AccessWords::search(dfa.len(), &[Dfa::START], edges);
        Self {
            live: dfa.can_reach(true),
            dfa,
            classes,
            access,
            is_language: false,
        }
    }

    /// One letter for each distinct map.
    pub(crate) fn distinct(&self, letters: Letters) -> Vec<Letter> {
        let mut distinct = self.classes.generators.clone();
        if letters == Letters::All
            && let Some(neutral) = self.classes.neutral
        {
            distinct.push(neutral);
        }
        distinct
    }

    pub(crate) fn is_neutral(&self, letter: Letter) -> bool {
        self.classes.generator_of[letter].is_none()
    }

    /// The letters that are not neutral.
    pub(crate) fn tier(&self) -> Word {
        let letters = self.dfa.alphabet.letters();
        letters.filter(|&letter| !self.is_neutral(letter)).collect()
    }

    /// The salience projection: the machine without its neutral letters.
    pub(crate) fn projection(&self) -> Dfa {
        let symbol = |letter| self.dfa.alphabet.symbol(letter);
        let tier = Alphabet::new(self.tier().into_iter().map(symbol));
        self.dfa.over(&tier, Unknown::Rejected)
    }
}
