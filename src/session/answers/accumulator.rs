//! A grammar's chart and a Turing machine's run. The grammar or the machine must be this document's own.

use std::sync::Arc;

use super::revision::Answers;
use super::slots::MomentRequest;
use crate::analysis::accumulators;
use crate::analysis::shared_word::SharedWord;
use crate::engine::accumulator::turing::{Configuration, Moment, TuringMachine};
use crate::engine::accumulator::{Chart, NormalForm};
use crate::session::jobs::Answer;

impl Answers<'_> {
    pub(crate) fn chart(&self, grammar: &Arc<NormalForm>, sentence: &SharedWord) -> Answer<Chart> {
        let grammar = grammar.clone();
        let slot = &self.slots.chart;
        slot.ask(self.launcher, sentence.clone(), move |sentence, budget| {
            accumulators::chart(&grammar, &sentence, budget)
        })
    }

    /// Every moment of the run, and how it ends.
    pub(crate) fn moments(
        &self,
        machine: &Arc<TuringMachine>,
        word: &SharedWord,
    ) -> Answer<(Vec<Moment>, Configuration)> {
        let machine = machine.clone();
        let slot = &self.slots.moments;
        slot.ask(self.launcher, word.clone(), move |word, _| {
            accumulators::moments(&machine, &word)
        })
    }

    /// While the user steps faster than this can be worked out, it is that of a recent moment.
    pub(crate) fn configuration(
        &self,
        machine: &Arc<TuringMachine>,
        word: &SharedWord,
        moment: usize,
    ) -> Answer<Configuration> {
        let machine = machine.clone();
        let request = MomentRequest {
            word: word.clone(),
            moment,
        };
        let slot = &self.slots.configuration;
        slot.ask_recent(self.launcher, request, move |request, _| {
            accumulators::configuration(&machine, &request.word, request.moment)
        })
    }
}
