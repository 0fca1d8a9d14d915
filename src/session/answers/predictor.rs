//! Critical sets and runs. A `set` is the place of a critical set among the predictor's.

use super::revision::Answers;
use super::slots::RunsRequest;
pub(crate) use crate::analysis::predictor::{MOST_BRANCHES, Runs};
use crate::analysis::shared_word::SharedWord;
use crate::engine::predictor::{Core, Mode, Predictor, Product};
use crate::engine::search::{Lasso, Pair};
use crate::engine::word_dag::WordDag;
use crate::session::jobs::Answer;

impl Answers<'_> {
    pub(crate) fn predictor(&self) -> Answer<Predictor> {
        let reading = self.reading()?;
        let slot = &self.slots.predictor;
        slot.ask(self.launcher, (), move |(), budget| {
            Ok(Predictor::of(reading.content.acceptor()?, budget)?)
        })
    }

    pub(crate) fn core(&self, set: usize) -> Answer<Core> {
        let predictor = self.predictor()?;
        let slot = self.slots.cores.at(set);
        slot.ask(self.launcher, (), move |(), budget| {
            Ok(Core::of(&predictor, set, budget)?)
        })
    }

    pub(crate) fn nullary_words(&self, set: usize) -> Answer<Option<WordDag>> {
        let letters = self.predictor()?.nfa.alphabet.len();
        let core = self.core(set)?;
        let slot = &self.slots.nullary_words;
        slot.ask(self.launcher, set, move |_, budget| {
            Ok(core.nullary_words(letters, budget)?)
        })
    }

    pub(crate) fn product(&self, set: usize) -> Answer<Product> {
        let predictor = self.predictor()?;
        let slot = &self.slots.product;
        slot.ask(self.launcher, set, move |set, budget| {
            Ok(Product::whole(&predictor, set, budget)?)
        })
    }

    pub(crate) fn endless_word(&self, set: usize) -> Answer<Option<Lasso<Pair>>> {
        let predictor = self.predictor()?;
        let slot = &self.slots.endless_word;
        slot.ask(self.launcher, set, move |set, budget| {
            Ok(predictor.endless_word(set, budget)?)
        })
    }

    pub(crate) fn runs(&self, word: &SharedWord, mode: Mode) -> Answer<Runs> {
        let predictor = self.predictor()?;
        let request = RunsRequest {
            word: word.clone(),
            mode,
        };
        let slot = &self.slots.runs;
        slot.ask(self.launcher, request, move |request, budget| {
            Ok(Runs::of(&predictor, &request.word, request.mode, budget)?)
        })
    }
}
