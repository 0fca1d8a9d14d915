//! A transducer as an automaton whose letters are pairs: one letter read, and the word written for it.
//!
//! Inputs and outputs stand between the boundaries ⋊ and ⋉, which are read and written like letters. Initial and final
//! outputs are then arcs like any other, and there is one start. Outputs are numbered, so an arc is three numbers.

use crate::engine::budget::{Limited, Meter};
use crate::engine::explore::{NUMBERING_ENTRY_BYTES, Numbering, into_set};
use crate::engine::graph::coreachable;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::search::Pair;

/// An arc in a vector that may be half empty, and its share of the reversed graph that trimming builds.
pub(super) const BYTES_PER_ARC: usize = 2 * size_of::<Arc>() + size_of::<usize>();
/// Its vector of arcs, and its entry in a numbering.
pub(super) const BYTES_PER_STATE: usize = 2 * size_of::<Vec<Arc>>() + NUMBERING_ENTRY_BYTES;

/// The number of a word among the [`Outputs`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Output(u32);

/// The words that the automata of one cascade write.
#[derive(Default)]
pub(super) struct Outputs(Numbering<Word>);

impl Outputs {
    pub(super) fn number(&mut self, word: Word) -> Output {
        let (number, _) = self.0.insert_full(word);
        Output(number as u32)
    }

    pub(super) fn word(&self, output: Output) -> &[Letter] {
        &self.0[output.0 as usize]
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Label {
    pub input: Letter,
    pub output: Output,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Arc {
    pub label: Label,
    pub to: State,
}

#[derive(Default)]
pub(super) struct PairAutomaton {
    /// The arcs from each state.
    pub arcs: Vec<Vec<Arc>>,
    pub accepting: Vec<bool>,
}

impl PairAutomaton {
    pub(super) const START: State = State(0);

    pub(super) fn len(&self) -> usize {
        self.arcs.len()
    }

    pub(super) fn add_state(&mut self, arcs: Vec<Arc>, is_accepting: bool) {
        self.arcs.push(arcs);
        self.accepting.push(is_accepting);
    }

    /// The product in which `later` reads what this one writes. No arc leads to a dead state.
    pub(super) fn followed_by(
        &self,
        later: &Self,
        outputs: &mut Outputs,
        meter: Meter,
    ) -> Limited<Self> {
        let mut reader = Reader {
            automaton: later,
            known: vec![Vec::new(); later.len()],
            bytes: 0,
        };
        let mut pairs: Numbering<Pair> = Numbering::from_iter([(Self::START, Self::START)]);
        let mut product = Self::default();
        let mut bytes = 0;
        while let Some(&(first, second)) = pairs.get_index(product.len()) {
            let mut arcs = Vec::with_capacity(self.arcs[first].len());
            for arc in &self.arcs[first] {
                for &(end, output) in reader.runs(second, arc.label.output, outputs, meter)? {
                    let (to, _) = pairs.insert_full((arc.to, end));
                    arcs.push(Arc {
                        label: Label {
                            output,
                            ..arc.label
                        },
                        to: State::new(to),
                    });
                }
            }
            bytes += BYTES_PER_STATE + arcs.len() * BYTES_PER_ARC;
            product.add_state(arcs, self.accepting[first] && later.accepting[second]);
            meter.check_states(pairs.len(), bytes + reader.bytes)?;
        }
        product.drop_dead_ends();
        Ok(product)
    }

    pub(super) fn drop_dead_ends(&mut self) {
        let finals = (0..self.len()).filter(|&state| self.accepting[state]);
        let rows = self.arcs.iter().enumerate();
        let edges =
            rows.flat_map(|(from, arcs)| arcs.iter().map(move |arc| (from, arc.to.index())));
        let is_live = coreachable(self.len(), finals, edges);
        for arcs in &mut self.arcs {
            arcs.retain(|arc| is_live[arc.to.index()]);
        }
    }
}

/// Where the runs on one word end, each with what it has written.
type Runs = Vec<(State, Output)>;

/// A run in a vector that may be half empty, and the entry for its output, without the letters.
const BYTES_PER_RUN: usize = 2 * size_of::<(State, Word)>() + NUMBERING_ENTRY_BYTES;

/// The second automaton of a product. It meets the same few words again and again, and so remembers its runs.
struct Reader<'a> {
    automaton: &'a PairAutomaton,
    /// For each state and each output, once they have been needed.
    known: Vec<Vec<Option<Runs>>>,
    bytes: usize,
}

impl Reader<'_> {
    fn runs(
        &mut self,
        from: State,
        word: Output,
        outputs: &mut Outputs,
        meter: Meter,
    ) -> Limited<&[(State, Output)]> {
        let column = word.0 as usize;
        if self.known[from].len() <= column {
            self.bytes += (column + 1 - self.known[from].len()) * size_of::<Option<Runs>>();
            self.known[from].resize(column + 1, None);
        }
        if self.known[from][column].is_none() {
            let mut runs = Runs::new();
            for (end, written) in self.read(from, outputs.word(word), outputs, meter)? {
                self.bytes += BYTES_PER_RUN + size_of_val(written.as_slice());
                runs.push((end, outputs.number(written)));
            }
            self.known[from][column] = Some(runs);
        }
        Ok(self.known[from][column].as_deref().unwrap_or_default())
    }

    fn read(
        &self,
        from: State,
        word: &[Letter],
        outputs: &Outputs,
        meter: Meter,
    ) -> Limited<Vec<(State, Word)>> {
        let mut runs = vec![(from, Word::new())];
        for &letter in word {
            let mut longer = Vec::new();
            for (state, written) in runs {
                let arcs = self.automaton.arcs[state].iter();
                for arc in arcs.filter(|arc| arc.label.input == letter) {
                    let mut written = written.clone();
                    written.extend(outputs.word(arc.label.output));
                    longer.push((arc.to, written));
                }
            }
            runs = into_set(longer);
            let bytes = runs.len() * (BYTES_PER_RUN + size_of_val(word));
            meter.check(runs.len(), self.bytes + bytes)?;
        }
        Ok(runs)
    }
}
