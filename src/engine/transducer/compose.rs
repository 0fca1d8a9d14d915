//! Composition: the output of one machine is the input of the next.
//!
//! A state of the result is a pair of states. Where the first machine takes an edge, the second reads all that the edge
//! writes. Only the reachable pairs are built, and at worst that is all of them.

use super::direction::Direction;
use super::machine::{Transducer, Transition};
use super::output_monoid::OutputMonoid;
use super::real_time::MOST_SILENT_OUTPUTS;
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::budget::{Budget, Limit, Limited, Meter};
use crate::engine::explore::{Numbering, into_set};
use crate::engine::ids::{Letter, State, Word};
use crate::engine::search::Pair;

/// Making a stage canonical only saves later work, so it is given up beyond this memory.
const WORTH_TIDYING: usize = 64 << 20;

/// A state with a word, in a vector that may be half empty, without the letters.
const BYTES_PER_RUN: usize = 64;
/// A [`Transition`] in a vector that may be half empty, without the letters of its output.
const BYTES_PER_EDGE: usize = 80;

/// The states that a machine may be in, each with what it has written.
type Runs = Vec<(State, Word)>;

/// The second machine of a composition.
struct Reader<'a> {
    machine: &'a Transducer,
    /// For each output letter of the first machine, the same symbol as an input letter of this one.
    letters: Vec<Option<Letter>>,
    meter: Meter<'a>,
}

impl<'a> Reader<'a> {
    fn new(machine: &'a Transducer, written: &Alphabet, meter: Meter<'a>) -> Self {
        let symbols = written.symbols().iter();
        let letters = symbols.map(|symbol| machine.input.letter(symbol)).collect();
        Self {
            machine,
            letters,
            meter,
        }
    }

    /// The runs after they have read an output of the first machine.
    fn read(&self, mut runs: Runs, word: &[Letter]) -> Limited<Runs> {
        for &letter in word {
            self.meter
                .check(0, runs.len() * (BYTES_PER_RUN + size_of_val(word)))?;
            let Some(letter) = self.letters[letter] else {
                return Ok(Runs::new());
            };
            let mut longer = Runs::new();
            for (state, written) in &runs {
                for edge in self.machine.fork(*state, Some(letter)) {
                    longer.push((edge.to, written.clone().then(&edge.output)));
                }
            }
            runs = into_set(longer);
        }
        Ok(runs)
    }

    fn read_from(&self, state: State, word: &[Letter]) -> Limited<Runs> {
        self.read(vec![(state, Word::new())], word)
    }

    /// What it writes from `state` on, if it reads one of the first machine's endings and then ends too.
    fn endings(&self, state: State, first_endings: &[Word]) -> Limited<Vec<Word>> {
        let mut endings = Vec::new();
        for first_ending in first_endings {
            for (end, written) in self.read_from(state, first_ending)? {
                for own_ending in &self.machine.endings[end] {
                    endings.push(written.clone().then(own_ending));
                }
            }
        }
        Ok(endings)
    }
}

impl Transducer {
    /// This machine and then `later`, both in real-time form. The last output of this one is input to `later` too.
    pub(crate) fn followed_by(&self, later: &Self, budget: &Budget) -> Limited<Self> {
        if self.is_clipped || later.is_clipped {
            return Err(Limit::Fixed {
                what: "outputs along epsilon edges in a composition",
                most: MOST_SILENT_OUTPUTS,
                remedy: "remove the epsilon cycles that write",
            });
        }
        let meter = budget.meter("composing");
        let reader = Reader::new(later, &self.output, meter);
        let mut pairs: Numbering<Pair> = Numbering::default();
        let mut initial = Vec::new();
        for (first, prefix) in &self.initial {
            for (second, written) in reader.read(later.initial.clone(), prefix)? {
                let (start, _) = pairs.insert_full((*first, second));
                initial.push((State::new(start), written));
            }
        }
        let mut edges = Vec::new();
        let mut endings = Vec::new();
        let mut bytes = 0;
        while let Some(&(first, second)) = pairs.get_index(edges.len()) {
            let mut outgoing = Vec::new();
            for edge in self.edges_from(first) {
                for (second_target, output) in reader.read_from(second, &edge.output)? {
                    bytes += BYTES_PER_EDGE + size_of_val(output.as_slice());
                    let (target, _) = pairs.insert_full((edge.to, second_target));
                    outgoing.push(Transition::new(edge.input, output, State::new(target)));
                }
            }
            edges.push(outgoing);
            endings.push(reader.endings(second, &self.endings[first])?);
            meter.check_states(pairs.len(), bytes)?;
        }
        let alphabets = [self.input.clone(), later.output.clone()];
        Ok(Self::new(alphabets, initial, edges, endings).trim())
    }

    /// The canonical machine in either direction, if there is one and it is cheap to find.
    fn tidied(self, budget: &Budget) -> Limited<Self> {
        // A wildcard must be written on the edge that reads it, and the canonical machine moves outputs.
        if self.input.any_other().is_some() || self.is_clipped {
            return Ok(self);
        }
        for direction in [Direction::LeftToRight, Direction::RightToLeft] {
            let oriented = self.read_in(direction);
            match oriented.canonical(&budget.at_most(WORTH_TIDYING)) {
                Ok(Some(canonical)) => {
                    let machine = canonical.to_transducer(&self.output);
                    return Ok(machine.read_in(direction).trim());
                }
                Ok(None) | Err(Limit::Memory { .. }) => {}
                Err(limit) => return Err(limit),
            }
        }
        Ok(self)
    }

    /// The machines one after another. Without `keeps_wildcard`, the result reads only the symbols that they mention.
    pub(crate) fn cascade(
        machines: &[&Self],
        keeps_wildcard: bool,
        budget: &Budget,
    ) -> Limited<Self> {
        let symbols = mentioned_symbols(machines);
        let mut whole: Option<Self> = None;
        for machine in machines {
            let spelled_out = if machine.input.any_other().is_some() && !keeps_wildcard {
                machine.over(&symbols, &symbols)
            } else {
                machine.widened(&symbols)
            };
            let next = spelled_out.real_time(budget)?.tidied(budget)?;
            whole = Some(match whole {
                Some(earlier) => earlier.followed_by(&next, budget)?.tidied(budget)?,
                None => next,
            });
        }
        Ok(whole.unwrap_or_default())
    }
}

pub(super) fn mentioned_symbols(machines: &[&Transducer]) -> Alphabet {
    let mut symbols = Vec::new();
    for machine in machines {
        symbols.extend(machine.input.symbols());
        symbols.extend(machine.output.symbols());
    }
    symbols.retain(|symbol| *symbol != ANY_OTHER);
    Alphabet::new(symbols)
}
