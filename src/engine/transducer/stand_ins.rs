//! Canonical machines that still copy unknown symbols.
//!
//! The wildcard must be written on the edge that reads it, and making a machine canonical moves outputs. So the wildcard
//! is spelled out as two new symbols, which stand in for all the others. One would not do, for it cannot show which of
//! two unknown symbols was copied. If the result treats the two alike, and writes each only where it reads it, they fold
//! back into the wildcard. That check takes one pass over the edges.

use super::compose::mentioned_symbols;
use super::direction::Direction;
use super::machine::{Transducer, Transition};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::into_set;
use crate::engine::ids::{Letter, State, Word};

/// No reader takes a symbol with a line break.
const STAND_INS: [&str; 2] = ["\none", "\nanother"];

/// What comes of asking for the canonical machine of one that has a wildcard.
pub(crate) enum OpenCanonical {
    Found(Transducer),
    NotSequential,
    /// It would have to remember an unknown symbol, which takes a state for each.
    DelaysUnknown,
}

impl Transducer {
    /// The machines one after another, as one that copies the unknown symbols that they copy.
    pub(crate) fn open_cascade(machines: &[&Self], budget: &Budget) -> Limited<Self> {
        match Self::cascade_with_stand_ins(machines, budget)?.folded() {
            Some(machine) => Ok(machine),
            None => {
                let keeps_wildcard = true;
                Self::cascade(machines, keeps_wildcard, budget)
            }
        }
    }

    /// The canonical form of a machine that reads the wildcard.
    pub(crate) fn open_canonical(
        &self,
        direction: Direction,
        budget: &Budget,
    ) -> Limited<OpenCanonical> {
        let symbols = mentioned_symbols(&[self]).union(&Alphabet::new(STAND_INS));
        let whole = self.over(&symbols, &symbols).real_time(budget)?;
        let Some(canonical) = whole.read_in(direction).canonical(budget)? else {
            return Ok(OpenCanonical::NotSequential);
        };
        let machine = canonical.to_transducer(&whole.output);
        Ok(match machine.read_in(direction).folded() {
            Some(machine) => OpenCanonical::Found(machine),
            None => OpenCanonical::DelaysUnknown,
        })
    }

    fn cascade_with_stand_ins(machines: &[&Self], budget: &Budget) -> Limited<Self> {
        let stand_ins = Alphabet::new(STAND_INS);
        let widen = |machine: &&Self| machine.widened(&stand_ins);
        let widened: Vec<Self> = machines.iter().map(widen).collect();
        let keeps_wildcard = false;
        Self::cascade(&Vec::from_iter(&widened), keeps_wildcard, budget)
    }

    /// The machine with the wildcard in place of the stand-ins, if that means the same.
    fn folded(&self) -> Option<Self> {
        let fold = Fold {
            old: self,
            input: with_wildcard(&self.input),
            output: with_wildcard(&self.output),
        };
        let mut initial = Vec::new();
        for (state, prefix) in &self.initial {
            initial.push((*state, fold.word(prefix, None)?));
        }
        let mut edges = Vec::new();
        let mut endings = Vec::new();
        for state in self.states() {
            edges.push(fold.edges(state)?);
            let folded = self.endings[state].iter().map(|word| fold.word(word, None));
            endings.push(folded.collect::<Option<Vec<Word>>>()?);
        }
        Some(Self::new(
            [fold.input, fold.output],
            initial,
            edges,
            endings,
        ))
    }
}

fn with_wildcard(alphabet: &Alphabet) -> Alphabet {
    let symbols = alphabet.symbols().iter().map(String::as_str);
    Alphabet::new(symbols.map(|symbol| {
        if STAND_INS.contains(&symbol) {
            ANY_OTHER
        } else {
            symbol
        }
    }))
}

struct Fold<'a> {
    /// In real-time form.
    old: &'a Transducer,
    input: Alphabet,
    output: Alphabet,
}

impl Fold<'_> {
    /// `None` if it has a stand-in other than the symbol that was `read`.
    fn word(&self, word: &[Letter], read: Option<&str>) -> Option<Word> {
        let mut folded = Word::new();
        for &letter in word {
            let symbol = self.old.output.symbol(letter);
            if STAND_INS.contains(&symbol) && read != Some(symbol) {
                return None;
            }
            folded.push(self.output.reader(symbol)?);
        }
        Some(folded)
    }

    fn edges(&self, state: State) -> Option<Vec<Transition>> {
        let [one, another] = STAND_INS;
        if self.fork(state, one)? != self.fork(state, another)? {
            return None;
        }
        let mut edges = Vec::new();
        for letter in self.input.letters() {
            let symbol = match self.input.symbol(letter) {
                ANY_OTHER => one,
                symbol => symbol,
            };
            for (to, output) in self.fork(state, symbol)? {
                edges.push(Transition::new(Some(letter), output, to));
            }
        }
        Some(edges)
    }

    /// Where the edges on a symbol lead, and what they write.
    fn fork(&self, state: State, symbol: &str) -> Option<Vec<(State, Word)>> {
        let mut fork = Vec::new();
        if let Some(letter) = self.old.input.letter(symbol) {
            for edge in self.old.fork(state, Some(letter)) {
                fork.push((edge.to, self.word(&edge.output, Some(symbol))?));
            }
        }
        Some(into_set(fork))
    }
}
