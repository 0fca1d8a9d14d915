//! A machine over other alphabets, in which the wildcard stands for other symbols.

use super::machine::{Transducer, Transition};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::ids::{Letter, State, Word};

impl Transducer {
    /// The same machine over other alphabets. A new input symbol copies the wildcard's edges, and a dropped one loses its
    /// own. `output` must have every symbol that is then written.
    pub(crate) fn over(&self, input: &Alphabet, output: &Alphabet) -> Self {
        let change = Change::new(self, input, output);
        let start = |(state, prefix): &(State, Word)| (*state, change.output(prefix));
        let mut machine = Self::new(
            [input.clone(), output.clone()],
            self.initial.iter().map(start).collect(),
            self.states().map(|state| change.edges(state)).collect(),
            self.states().map(|state| change.endings(state)).collect(),
        );
        machine.is_clipped = self.is_clipped;
        machine.named(self.names.clone())
    }

    /// Spells the wildcard out for these symbols too, if there is one.
    pub(crate) fn widened(&self, symbols: &Alphabet) -> Self {
        match self.input.any_other() {
            Some(_) => self.over(&self.input.union(symbols), &self.output.union(symbols)),
            None => self.clone(),
        }
    }
}

/// Translates the parts of a machine into new alphabets.
struct Change<'a> {
    old: &'a Transducer,
    new_input: &'a Alphabet,
    new_output: &'a Alphabet,
    /// For each old input letter, the new letters that it reads.
    heirs: Vec<Vec<Letter>>,
}

impl<'a> Change<'a> {
    fn new(old: &'a Transducer, new_input: &'a Alphabet, new_output: &'a Alphabet) -> Self {
        let mut heirs = vec![Vec::new(); old.input.len()];
        for letter in new_input.letters() {
            if let Some(reader) = old.input.reader(new_input.symbol(letter)) {
                heirs[reader].push(letter);
            }
        }
        Self {
            old,
            new_input,
            new_output,
            heirs,
        }
    }

    fn output(&self, word: &[Letter]) -> Word {
        self.output_copying(word, ANY_OTHER)
    }

    /// The word with `copied` in place of each wildcard.
    fn output_copying(&self, word: &[Letter], copied: &str) -> Word {
        let translate = |&letter: &Letter| match self.old.output.symbol(letter) {
            ANY_OTHER => self.new_output.letter(copied),
            symbol => self.new_output.letter(symbol),
        };
        word.iter().filter_map(translate).collect()
    }

    fn edges(&self, state: State) -> Vec<Transition> {
        let mut edges = Vec::new();
        for edge in self.old.edges_from(state) {
            let Some(read) = edge.input else {
                edges.push(Transition::new(None, self.output(&edge.output), edge.to));
                continue;
            };
            let reads_wildcard = self.old.input.symbol(read) == ANY_OTHER;
            for &heir in &self.heirs[read] {
                let output = if reads_wildcard {
                    self.output_copying(&edge.output, self.new_input.symbol(heir))
                } else {
                    self.output(&edge.output)
                };
                edges.push(Transition::new(Some(heir), output, edge.to));
            }
        }
        edges
    }

    fn endings(&self, state: State) -> Vec<Word> {
        let endings = &self.old.endings[state];
        endings.iter().map(|ending| self.output(ending)).collect()
    }
}
