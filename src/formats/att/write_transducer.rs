//! Writes transducers as AT&T text. A row writes at most one symbol, so a longer output becomes a chain of rows.

use std::fmt::Write;

use hashbrown::HashMap;
use itertools::Itertools;

use super::symbol_table::symbol_table;
use super::{greek, role};
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::transducer::Transducer;
use crate::formats::problem::Failure;
use crate::formats::symbol::{self, EPSILON, UNKNOWN};

/// The number of the one initial state that the rows have.
const START: usize = 0;

pub(crate) fn transducer(machine: &Transducer) -> Result<String, Failure> {
    let symbols = used_symbols(machine);
    symbol::check_writable(&symbols)?;
    let mut writer = Writer::new(machine);
    if writer.adds_start {
        for (state, prefix) in &machine.initial {
            writer.chain(START, None, prefix, writer.number(*state))?;
        }
    }
    // Verdicts depend on the alphabet, so a symbol without edges gets one to a dead state.
    for letter in unread_letters(machine) {
        let dead = writer.new_state();
        writer.chain(START, Some(letter), &[], dead)?;
    }
    for state in machine.states() {
        writer.state(state)?;
        // The start must have the first row, even if it has nothing to say.
        if writer.text.is_empty() {
            writer.chain(START, None, &[], START)?;
        }
    }
    greek::add_telling_loop(&mut writer.text, &symbols);
    Ok(writer.text)
}

/// One symbol table for both sides.
pub(crate) fn transducer_symbols(machine: &Transducer) -> String {
    let mut symbols = used_symbols(machine);
    if machine.input.any_other().is_some() {
        symbols = symbols.union(&Alphabet::new([UNKNOWN]));
    }
    symbol_table(&symbols)
}

/// The inputs, and the outputs that are ever written. In a table that serves both sides, any other would pass for an input.
fn used_symbols(machine: &Transducer) -> Alphabet {
    let prefixes = machine.initial.iter().map(|(_, prefix)| prefix);
    let on_edges = machine.edges().map(|(_, edge)| &edge.output);
    let suffixes = machine.endings.iter().flatten();
    let written = prefixes.chain(on_edges).chain(suffixes).flatten().unique();
    let outputs = Alphabet::new(written.map(|&letter| machine.output.symbol(letter)));
    machine.input.union(&outputs)
}

fn unread_letters(machine: &Transducer) -> Vec<Letter> {
    let mut is_read = vec![false; machine.input.len()];
    for letter in machine.edges().filter_map(|(_, edge)| edge.input) {
        is_read[letter] = true;
    }
    machine
        .input
        .letters()
        .filter(|&letter| !is_read[letter])
        .collect()
}

/// The state that a row of a chain leads to.
#[derive(Clone, Copy)]
enum Link {
    /// The way on from it is taken care of.
    Known(usize),
    New(usize),
}

struct Writer<'a> {
    machine: &'a Transducer,
    /// Whether [`START`] is a new state, which writes each initial output and goes to its state.
    adds_start: bool,
    /// How many numbers have been given out.
    states: usize,
    /// A fifth column, if the outputs in the fourth could pass for weights without it.
    weight: &'static str,
    /// The states within chains, by what they have still to write and where they then arrive.
    links: HashMap<(Word, usize), usize>,
    text: String,
}

impl<'a> Writer<'a> {
    fn new(machine: &'a Transducer) -> Self {
        let adds_start = machine.initial != [(State(0), Vec::new())];
        let outputs = machine.output.symbols();
        let has_decimal = outputs.iter().any(|symbol| role::is_decimal(symbol));
        Self {
            machine,
            adds_start,
            states: machine.len() + usize::from(adds_start),
            weight: if has_decimal { "\t0" } else { "" },
            links: HashMap::new(),
            text: String::new(),
        }
    }

    fn number(&self, state: State) -> usize {
        state.index() + usize::from(self.adds_start)
    }

    fn new_state(&mut self) -> usize {
        self.states += 1;
        self.states - 1
    }

    /// The state that writes `rest` on its way to `to`, and reads nothing. Chains that end alike share it.
    fn link_that_writes(&mut self, rest: &[Letter], to: usize) -> Link {
        let key = (rest.to_vec(), to);
        if let Some(&known) = self.links.get(&key) {
            return Link::Known(known);
        }
        let new = self.new_state();
        self.links.insert(key, new);
        Link::New(new)
    }

    /// The state's edges and its final outputs.
    fn state(&mut self, state: State) -> Result<(), Failure> {
        let machine = self.machine;
        let from = self.number(state);
        for edge in machine.edges_from(state) {
            self.chain(from, edge.input, &edge.output, self.number(edge.to))?;
        }
        for suffix in &machine.endings[state] {
            let mut end = from;
            if !suffix.is_empty() {
                end = self.new_state();
                self.chain(from, None, suffix, end)?;
            }
            let _ = writeln!(self.text, "{end}");
        }
        Ok(())
    }

    /// A row for each symbol of the output, and at least one. The input is read where it is copied, or else first.
    fn chain(
        &mut self,
        mut from: usize,
        input: Option<Letter>,
        output: &[Letter],
        to: usize,
    ) -> Result<(), Failure> {
        let inputs = &self.machine.input;
        let outputs = &self.machine.output;
        let reads_wildcard = input.is_some() && input == inputs.any_other();
        let copies: Vec<usize> = output
            .iter()
            .positions(|&letter| Some(letter) == outputs.any_other())
            .collect();
        let (reading_row, input_label) = match copies[..] {
            [] if reads_wildcard => (0, UNKNOWN.into()),
            [] => (0, label(inputs, input)),
            [row] if reads_wildcard => (row, label(inputs, input)),
            _ => {
                let reason = "AT&T rows cannot hold a machine that writes an unknown symbol later than it reads it; write the machine as it is";
                return Err(Failure::Unfit(reason.into()));
            }
        };
        let last_row = output.len().saturating_sub(1);
        for row in 0..=last_row {
            let read = if row == reading_row {
                &input_label
            } else {
                EPSILON
            };
            let written = label(outputs, output.get(row).copied());
            let link = if row == last_row {
                Link::Known(to)
            } else if row >= reading_row {
                self.link_that_writes(&output[row + 1..], to)
            } else {
                Link::New(self.new_state())
            };
            let (Link::Known(next) | Link::New(next)) = link;
            let _ = writeln!(
                self.text,
                "{from}\t{next}\t{read}\t{written}{}",
                self.weight
            );
            if let Link::Known(_) = link {
                break;
            }
            from = next;
        }
        Ok(())
    }
}

fn label(alphabet: &Alphabet, letter: Option<Letter>) -> String {
    match letter {
        Some(letter) => symbol::to_label(alphabet.symbol(letter)),
        None => EPSILON.into(),
    }
}
