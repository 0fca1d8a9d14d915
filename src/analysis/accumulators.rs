//! What a machine with an accumulator makes of a word: a grammar's chart, and a Turing machine's run.

use std::sync::Arc;

use crate::engine::accumulator::turing::{Configuration, Moment, TuringMachine};
use crate::engine::accumulator::{Chart, NormalForm};
use crate::engine::budget::Budget;
use crate::formats::Failure;
use crate::formats::word::letters;

pub(crate) fn chart(
    grammar: &Arc<NormalForm>,
    sentence: &[String],
    budget: &Budget,
) -> Result<Chart, Failure> {
    let sentence = letters(&grammar.terminals, sentence)?;
    Ok(Chart::parse(&Chart::machine(grammar), &sentence, budget)?)
}

/// Every moment of the run, and how it ends.
pub(crate) fn moments(
    machine: &Arc<TuringMachine>,
    word: &[String],
) -> Result<(Vec<Moment>, Configuration), Failure> {
    let word = letters(&machine.symbols, word)?;
    Ok((machine.moments(&word), machine.after(&word, usize::MAX)))
}

/// The configuration at a moment: first the symbols are collected, one a moment, and then the machine steps.
pub(crate) fn configuration(
    machine: &Arc<TuringMachine>,
    word: &[String],
    moment: usize,
) -> Result<Configuration, Failure> {
    let collected = letters(&machine.symbols, &word[..moment.min(word.len())])?;
    let steps = moment - collected.len();
    Ok(machine.after(&collected, steps))
}
