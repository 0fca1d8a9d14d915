//! What a machine with an accumulator makes of a word.

use std::sync::Arc;

use super::Answers;
use crate::engine::accumulator::turing::{Configuration, Moment, TuringMachine};
use crate::engine::accumulator::{Chart, NormalForm};
use crate::formats::word::letters;
use crate::session::jobs::Answer;
use crate::session::view::SharedWord;

impl Answers<'_> {
    pub(crate) fn chart(&self, grammar: &Arc<NormalForm>, sentence: &SharedWord) -> Answer<Chart> {
        let (grammar, words) = (grammar.clone(), sentence.clone());
        self.ask("chart", sentence.clone(), move |budget| {
            Ok(Chart::parse(
                &Chart::machine(&grammar),
                &letters(&grammar.terminals, &words)?,
                budget,
            )?)
        })
    }

    /// Every moment of the run, and how it ends.
    pub(crate) fn moments(
        &self,
        machine: &Arc<TuringMachine>,
        word: &SharedWord,
    ) -> Answer<(Vec<Moment>, Configuration)> {
        let (machine, symbols) = (machine.clone(), word.clone());
        self.ask("moments", word.clone(), move |_| {
            let word = letters(&machine.symbols, &symbols)?;
            Ok((machine.moments(&word), machine.after(&word, usize::MAX)))
        })
    }

    /// The configuration at a moment: first the symbols are collected, and then the machine steps.
    pub(crate) fn configuration(
        &self,
        machine: &Arc<TuringMachine>,
        word: &SharedWord,
        moment: usize,
    ) -> Answer<Configuration> {
        let (machine, symbols) = (machine.clone(), word.clone());
        self.ask_recent(("configuration", 0), (word.clone(), moment), move |_| {
            let collected = letters(&machine.symbols, &symbols[..moment.min(symbols.len())])?;
            Ok(machine.after(&collected, moment - collected.len()))
        })
    }
}
