//! A one-way transducer together with the stages that it is made of, and the derivation of a word through them.

use std::borrow::Cow;

use super::direction::Direction;
use super::machine::{Transducer, Transition};
use super::run::MOST_OUTPUTS;
use crate::engine::automaton::Nfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::into_set;
use crate::engine::ids::Word;

#[derive(Clone, Debug)]
pub(crate) struct Stage {
    /// The rule, as written.
    pub title: String,
    pub machine: Transducer,
}

/// A one-way transducer as a document.
#[derive(Clone, Debug)]
pub(crate) struct Process {
    pub machine: Transducer,
    /// The rules that `machine` is composed of, if any. They pass on symbols that they do not know.
    pub stages: Vec<Stage>,
    /// The direction in which it is to be classified.
    pub direction: Direction,
}

/// The forms that a word has at some point of a derivation.
#[derive(Clone, Debug)]
pub(crate) struct Forms {
    pub words: Vec<Vec<String>>,
    /// Whether there are forms beyond those listed.
    pub has_more: bool,
}

impl Forms {
    fn through(&self, machine: &Transducer, budget: &Budget) -> Limited<Self> {
        let mut outputs = Vec::new();
        let mut has_more = self.has_more;
        for word in &self.words {
            let run = machine.run(word, budget)?;
            has_more |= run.has_more;
            outputs.extend(run.outputs);
        }
        let mut words = into_set(outputs);
        has_more |= words.len() > MOST_OUTPUTS;
        words.truncate(MOST_OUTPUTS);
        Ok(Self { words, has_more })
    }
}

impl Process {
    pub(crate) fn of(machine: Transducer) -> Self {
        Self {
            machine,
            stages: Vec::new(),
            direction: Direction::default(),
        }
    }

    /// The identity function on a language.
    pub(crate) fn copying(nfa: &Nfa) -> Self {
        let mut edges = vec![Vec::new(); nfa.len()];
        let mut endings = vec![Vec::new(); nfa.len()];
        let mut names = Vec::new();
        for state in nfa.states() {
            for edge in nfa.edges_from(state) {
                let copy = Word::from_iter(edge.label);
                edges[state].push(Transition::new(edge.label, copy, edge.to));
            }
            if nfa.accepting[state] {
                endings[state].push(Word::new());
            }
            names.push(nfa.name(state).into_owned());
        }
        let alphabets = [nfa.alphabet.clone(), nfa.alphabet.clone()];
        let initial = nfa.initial.iter().map(|&state| (state, Word::new()));
        Self::of(Transducer::new(alphabets, initial.collect(), edges, endings).named(names))
    }

    /// The machines to apply in order.
    pub(crate) fn parts(&self) -> Vec<&Transducer> {
        if self.stages.is_empty() {
            vec![&self.machine]
        } else {
            self.stages.iter().map(|stage| &stage.machine).collect()
        }
    }

    /// One machine for all its parts. Unlike `machine`, it copies the symbols that no rule mentions.
    pub(crate) fn open_machine(&self, budget: &Budget) -> Limited<Cow<'_, Transducer>> {
        if self.stages.is_empty() {
            return Ok(Cow::Borrowed(&self.machine));
        }
        Transducer::open_cascade(&self.parts(), budget).map(Cow::Owned)
    }

    /// The forms after each of its parts.
    pub(crate) fn derivation(&self, word: &[String], budget: &Budget) -> Limited<Vec<Forms>> {
        let input = Forms {
            words: vec![word.to_vec()],
            has_more: false,
        };
        let mut derivation = Vec::new();
        for part in self.parts() {
            let before = derivation.last().unwrap_or(&input);
            derivation.push(before.through(part, budget)?);
        }
        Ok(derivation)
    }
}
