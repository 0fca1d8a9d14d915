//! A function and the user's data: derivations, pairs to test, and the order of two rules.

use super::revision::Answers;
use crate::analysis::derivations::{self, Derivation, Selection};
use crate::analysis::pair_test::PairTest;
use crate::analysis::relation::functions::FunctionDifference;
use crate::analysis::rule_order;
use crate::session::jobs::Answer;
use crate::session::view::PairFile;

impl Answers<'_> {
    pub(crate) fn derivations(&self, selection: Selection) -> Answer<Vec<Derivation>> {
        let reading = self.reading()?;
        let slot = &self.slots.derivations;
        slot.ask(self.launcher, selection, move |selection, budget| {
            let words = selection.words(&reading.content)?;
            derivations::derive_all(&reading.content, &words, budget)
        })
    }

    pub(crate) fn pair_test(&self, file: &PairFile) -> Answer<PairTest> {
        let reading = self.reading()?;
        let slot = &self.slots.pair_test;
        slot.ask(self.launcher, file.text.clone(), move |text, budget| {
            PairTest::of(&reading.content, &text, budget)
        })
    }

    /// `upper` is the number of a rule, from 0, that has another after it.
    pub(crate) fn effect_of_exchange(&self, upper: usize) -> Answer<Option<FunctionDifference>> {
        let reading = self.reading()?;
        let source = self.source().clone();
        let slot = &self.slots.effect_of_exchange;
        slot.ask(self.launcher, upper, move |upper, budget| {
            rule_order::effect_of_exchange(&source, &reading.content, upper, budget)
        })
    }
}
