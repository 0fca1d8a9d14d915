//! The one deterministic machine with outputs. What it writes is a parameter: any monoid.

use std::collections::BTreeSet;

use super::{Transducer, Transition};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::graph::depths;
use crate::engine::ids::{Letter, State, Word};

/// An associative product whose identity is the default value.
pub(crate) trait OutputMonoid: Clone + Default {
    fn append(&mut self, later: &Self);

    fn then(mut self, later: &Self) -> Self {
        self.append(later);
        self
    }
}

impl OutputMonoid for Word {
    fn append(&mut self, later: &Self) {
        self.extend(later);
    }
}

impl<A: OutputMonoid, B: OutputMonoid> OutputMonoid for (A, B) {
    fn append(&mut self, later: &Self) {
        self.0.append(&later.0);
        self.1.append(&later.1);
    }
}

/// A finite language, under concatenation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Choices(pub BTreeSet<Word>);

impl Default for Choices {
    fn default() -> Self {
        Self([Word::new()].into())
    }
}

impl OutputMonoid for Choices {
    fn append(&mut self, later: &Self) {
        self.0 = self
            .0
            .iter()
            .flat_map(|first| later.0.iter().map(|second| first.clone().then(second)))
            .collect();
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sequential<O> {
    /// It accepts the inputs that have an output.
    pub dfa: Dfa,
    pub prefix: O,
    /// A row for each state, a column for each letter.
    pub outputs: Vec<O>,
    /// What each accepting state writes at the end.
    pub suffixes: Vec<O>,
}

impl<O: OutputMonoid> Sequential<O> {
    /// The machine with one state, which keeps all that it knows in its output.
    pub(crate) fn stateless(alphabet: &Alphabet, prefix: O, outputs: Vec<O>, suffix: O) -> Self {
        let dfa = Dfa::new(
            alphabet.clone(),
            vec![Dfa::START; alphabet.len()],
            vec![true],
        );
        Self {
            dfa,
            prefix,
            outputs,
            suffixes: vec![suffix],
        }
    }

    pub(crate) fn row(&self, state: State) -> &[O] {
        &self.outputs[state.index() * self.dfa.alphabet.len()..][..self.dfa.alphabet.len()]
    }

    /// Reads a word from `state`, adding to `written`, and returns the state after it.
    pub(crate) fn read(&self, state: State, word: &[Letter], written: &mut O) -> State {
        word.iter().fold(state, |state, &letter| {
            written.append(&self.row(state)[letter]);
            self.dfa.next(state, letter)
        })
    }

    /// What is written from `state` on, if the input ends after `word`.
    pub(crate) fn tail(&self, state: State, word: &[Letter]) -> Option<O> {
        let mut written = O::default();
        let end = self.read(state, word, &mut written);
        self.dfa.accepting[end].then(|| written.then(&self.suffixes[end]))
    }

    pub(crate) fn apply(&self, word: &[Letter]) -> Option<O> {
        Some(self.prefix.clone().then(&self.tail(Dfa::START, word)?))
    }

    /// The same states, with an edge for each of the words that `spell` gives for an output.
    pub(crate) fn spelled(&self, output: &Alphabet, spell: impl Fn(&O) -> Vec<Word>) -> Transducer {
        let (dfa, spell) = (&self.dfa, &spell);
        let live = dfa.can_reach(true);
        let edges_from = |state: State| {
            let onward = dfa
                .alphabet
                .letters()
                .map(|a| (a, dfa.next(state, a)))
                .filter(|&(_, to)| live[to]);
            let each = |(a, to)| {
                spell(&self.row(state)[a])
                    .into_iter()
                    .map(move |word| Transition::new(Some(a), word, to))
            };
            onward.flat_map(each).collect()
        };
        Transducer::new(
            [dfa.alphabet.clone(), output.clone()],
            spell(&self.prefix)
                .into_iter()
                .map(|word| (Dfa::START, word))
                .collect(),
            dfa.states().map(edges_from).collect(),
            dfa.states()
                .map(|q| {
                    if dfa.accepting[q] {
                        spell(&self.suffixes[q])
                    } else {
                        Vec::new()
                    }
                })
                .collect(),
        )
    }
}

impl Sequential<Word> {
    pub(crate) fn to_transducer(&self, output: &Alphabet) -> Transducer {
        self.spelled(output, |word| vec![word.clone()])
    }

    /// The least k such that any k input symbols write something. `None` if a span of any length can be deleted.
    pub(crate) fn deletion_bound(&self) -> Option<usize> {
        let live = &self.dfa.can_reach(true);
        let silent = |from: usize| {
            let edges = self
                .dfa
                .row(State::new(from))
                .iter()
                .zip(self.row(State::new(from)));
            edges
                .filter(|&(&to, output)| live[to] && output.is_empty())
                .map(|(to, _)| to.index())
        };
        depths(self.dfa.len(), silent)
            .into_iter()
            .try_fold(1, |bound, depth| Some(bound.max(depth? as usize + 1)))
    }
}
