//! The one deterministic machine with outputs. What it writes is a parameter: any monoid.

use super::machine::{Transducer, Transition};
use super::output_monoid::OutputMonoid;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::graph::depths;
use crate::engine::ids::{Letter, State, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sequential<O> {
    /// It accepts the inputs that have an output.
    pub dfa: Dfa,
    /// What is written before the first symbol is read.
    pub prefix: O,
    /// A row for each state, a column for each letter.
    pub outputs: Vec<O>,
    /// What each accepting state writes at the end.
    pub suffixes: Vec<O>,
}

impl<O: OutputMonoid> Sequential<O> {
    /// The machine with one state, which keeps all that it knows in its output.
    pub(crate) fn stateless(alphabet: &Alphabet, prefix: O, outputs: Vec<O>, suffix: O) -> Self {
        let loops = vec![Dfa::START; alphabet.len()];
        Self {
            dfa: Dfa::new(alphabet.clone(), loops, vec![true]),
            prefix,
            outputs,
            suffixes: vec![suffix],
        }
    }

    /// What a state writes on each letter.
    pub(crate) fn row(&self, state: State) -> &[O] {
        let letters = self.dfa.alphabet.len();
        let start = state.index() * letters;
        &self.outputs[start..start + letters]
    }

    /// Reads a word from `state`, adding to `written`, and returns the state after it.
    pub(crate) fn read(&self, mut state: State, word: &[Letter], written: &mut O) -> State {
        for &letter in word {
            written.append(&self.row(state)[letter]);
            state = self.dfa.next(state, letter);
        }
        state
    }

    /// What is written from `state` on, if the input ends after `word`.
    pub(crate) fn tail(&self, state: State, word: &[Letter]) -> Option<O> {
        let mut written = O::default();
        let end = self.read(state, word, &mut written);
        if !self.dfa.accepting[end] {
            return None;
        }
        written.append(&self.suffixes[end]);
        Some(written)
    }

    pub(crate) fn apply(&self, word: &[Letter]) -> Option<O> {
        let tail = self.tail(Dfa::START, word)?;
        Some(self.prefix.clone().then(&tail))
    }

    /// The same states, with an edge for each of the words that `spell` gives for an output.
    pub(crate) fn spelled(&self, output: &Alphabet, spell: impl Fn(&O) -> Vec<Word>) -> Transducer {
        let dfa = &self.dfa;
        let live = dfa.can_reach(true);
        let mut edges = vec![Vec::new(); dfa.len()];
        let mut endings = vec![Vec::new(); dfa.len()];
        for state in dfa.states() {
            for letter in dfa.alphabet.letters() {
                let to = dfa.next(state, letter);
                if !live[to] {
                    continue;
                }
                for word in spell(&self.row(state)[letter]) {
                    edges[state].push(Transition::new(Some(letter), word, to));
                }
            }
            if dfa.accepting[state] {
                endings[state] = spell(&self.suffixes[state]);
            }
        }
        let prefixes = spell(&self.prefix).into_iter();
        let initial = prefixes.map(|prefix| (Dfa::START, prefix)).collect();
        Transducer::new(
            [dfa.alphabet.clone(), output.clone()],
            initial,
            edges,
            endings,
        )
    }
}

impl Sequential<Word> {
    pub(crate) fn to_transducer(&self, output: &Alphabet) -> Transducer {
        self.spelled(output, |word| vec![word.clone()])
    }

    /// The least k such that any k input symbols write something. `None` if a span of any length can be deleted.
    ///
    /// That is one more than the longest path of edges that write nothing, which is found in linear time.
    pub(crate) fn deletion_bound(&self) -> Option<usize> {
        let live = &self.dfa.can_reach(true);
        let silent_targets = |from: usize| {
            let from = State::new(from);
            std::iter::zip(self.dfa.row(from), self.row(from))
                .filter(|&(&to, output)| live[to] && output.is_empty())
                .map(|(to, _)| to.index())
        };
        let mut longest = 0;
        for depth in depths(self.dfa.len(), silent_targets) {
            longest = longest.max(depth?);
        }
        Some(longest as usize + 1)
    }
}
