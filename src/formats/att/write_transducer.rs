//! Writes transducers as AT&T text, in which an edge writes at most one symbol.

use std::fmt::Write;

use super::labels::{EPSILON, UNKNOWN, label};
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::{Letter, State};
use crate::engine::transducer::Transducer;
use crate::formats::Failure;

struct Rows<'a> {
    machine: &'a Transducer,
    text: String,
    states: usize,
}

impl Rows<'_> {
    fn fresh(&mut self) -> usize {
        self.states += 1;
        self.states - 1
    }

    /// A chain of edges. The symbol is read with the wildcard that copies it, or else first.
    fn path(
        &mut self,
        mut from: usize,
        input: Option<Letter>,
        output: &[Letter],
        to: usize,
    ) -> Result<(), Failure> {
        let Transducer {
            input: inputs,
            output: outputs,
            ..
        } = self.machine;
        let copies: Vec<usize> = (0..output.len())
            .filter(|&at| Some(output[at]) == outputs.any_other())
            .collect();
        let reads_wildcard = input.is_some() && input == inputs.any_other();
        if copies.len() > usize::from(reads_wildcard) {
            let reason = "AT&T rows cannot hold a machine that writes an unknown symbol later than it reads it; write the machine as it is";
            return Err(Failure::Unfit(reason.into()));
        }
        for at in 0..output.len().max(1) {
            let read = match input.filter(|_| at == copies.first().copied().unwrap_or(0)) {
                Some(_) if reads_wildcard && copies.is_empty() => UNKNOWN.into(),
                letter => letter.map_or(EPSILON.into(), |letter| label(inputs.symbol(letter))),
            };
            let next = if at + 1 < output.len() {
                self.fresh()
            } else {
                to
            };
            let written = output
                .get(at)
                .map_or(EPSILON.into(), |&letter| label(outputs.symbol(letter)));
            let _ = writeln!(self.text, "{from}\t{next}\t{read}\t{written}");
            from = next;
        }
        Ok(())
    }
}

pub(crate) fn transducer(machine: &Transducer) -> Result<String, Failure> {
    let has_plain_start = machine.initial == [(State(0), Vec::new())];
    let number = |state: State| state.index() + usize::from(!has_plain_start);
    let mut rows = Rows {
        machine,
        text: String::new(),
        states: number(State::new(machine.len())),
    };
    for (state, prefix) in machine.initial.iter().filter(|_| !has_plain_start) {
        rows.path(0, None, prefix, number(*state))?;
    }
    // Verdicts depend on the alphabet, so a symbol without edges gets one to a dead state.
    let mut unused = vec![true; machine.input.len()];
    machine
        .edges()
        .filter_map(|(_, edge)| edge.input)
        .for_each(|letter| unused[letter] = false);
    for letter in machine.input.letters().filter(|&letter| unused[letter]) {
        let dead = rows.fresh();
        rows.path(0, Some(letter), &[], dead)?;
    }
    for state in machine.states() {
        for edge in machine.edges_from(state) {
            rows.path(number(state), edge.input, &edge.output, number(edge.to))?;
        }
        for suffix in &machine.endings[state] {
            let end = if suffix.is_empty() {
                number(state)
            } else {
                rows.fresh()
            };
            if !suffix.is_empty() {
                rows.path(number(state), None, suffix, end)?;
            }
            let _ = writeln!(rows.text, "{end}");
        }
        if rows.text.is_empty() {
            rows.path(0, None, &[], 0)?;
        }
    }
    Ok(rows.text)
}

/// One table for both sides.
pub(crate) fn transducer_symbols(machine: &Transducer) -> String {
    let unknown = Alphabet::new(machine.input.any_other().map(|_| UNKNOWN));
    super::symbol_table(&machine.input.union(&machine.output).union(&unknown))
}
