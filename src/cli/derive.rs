//! `eggbox apply --derivation`: the forms of each word after each rule.

use std::io;

use anyhow::{Context as _, Result};

use super::context::{Context, Loaded};
use super::inputs::{Answerer, feed};
use super::outcome::Outcome;
use super::output::{note, print};
use crate::analysis::derivations::{self, Derivation};
use crate::engine::alphabet::Alphabet;
use crate::engine::transducer::Process;
use crate::formats::{Failure, pairs, word};
use crate::report::derivation::{self, DerivationReport, Transcriber, WORDS_ABREAST};
use crate::report::failure::InputFailureReport;
use crate::report::json;

pub(super) fn run(context: &Context, document: &Loaded, words: &[String]) -> Result<Outcome> {
    let content = &document.content;
    let process = derivations::required_cascade(content).context(document.label.clone())?;
    let mut deriving = Deriving {
        context,
        process,
        alphabet: content.alphabet(),
        rules: derivations::rule_names(process),
        transcriber: Transcriber::new(content),
        abreast: Vec::new(),
        has_table: false,
        unprinted: String::new(),
        outcome: Outcome::Answered,
    };
    let fed = feed(context, words, &mut deriving);
    deriving.end_table();
    deriving.flush()?;
    fed?;
    Ok(deriving.outcome)
}

struct Deriving<'a> {
    context: &'a Context,
    process: &'a Process,
    alphabet: &'a Alphabet,
    rules: Vec<String>,
    transcriber: Transcriber,
    /// The columns of a table that is not full yet.
    abreast: Vec<Derivation>,
    has_table: bool,
    unprinted: String,
    /// The gravest so far.
    outcome: Outcome,
}

impl Deriving<'_> {
    fn add(&mut self, derivation: Derivation) {
        if self.context.json {
            self.unprinted += &json::line(&DerivationReport::new(&self.rules, &derivation));
            return;
        }
        self.abreast.push(derivation);
        if self.abreast.len() == WORDS_ABREAST {
            self.end_table();
        }
    }

    fn add_failure(&mut self, line_number: usize, failure: &Failure) {
        let report = InputFailureReport::new(line_number, failure);
        note(&report.remark());
        if self.context.json {
            self.unprinted += &json::line(&report);
        }
        self.outcome = self.outcome.max(Outcome::of(failure));
    }

    fn end_table(&mut self) {
        if self.abreast.is_empty() {
            return;
        }
        if self.has_table {
            self.unprinted.push('\n');
        }
        let table = derivation::readable(&self.transcriber, &self.rules, &self.abreast);
        self.unprinted += &table.into_text();
        self.abreast.clear();
        self.has_table = true;
    }
}

impl Answerer for Deriving<'_> {
    fn answer(&mut self, line_number: usize, text: &str) {
        let symbols = word::split(self.alphabet, pairs::without_slashes(self.alphabet, text));
        match Derivation::of(self.process, symbols.into(), &self.context.budget()) {
            Ok(derivation) => self.add(derivation),
            Err(limit) => self.add_failure(line_number, &limit.into()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        print(&std::mem::take(&mut self.unprinted))
    }
}
