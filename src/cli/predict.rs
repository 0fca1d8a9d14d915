//! `eggbox predict`: a machine's critical sets and the run of one word, or else a stream of words.

use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result};
use clap::Args;

use super::context::Context;
use super::outcome::Outcome;
use super::output::{note, print_json, print_lines};
use super::paging::Paging;
use crate::analysis::critical_sets::{Extras, SetFindings};
use crate::analysis::predictor::PredictorMode;
use crate::analysis::simulation::{TracedWord, WordStream};
use crate::engine::budget::{Budget, Limited};
use crate::engine::predictor::Predictor;
use crate::report::critical_set::{self, SetReporter};
use crate::report::explain::predictor::{EPSILON_NOTE, headline};
use crate::report::json;
use crate::report::prediction::{self, PredictionReport};
use crate::report::simulation::{self, StreamedWordReport};

/// Test predictability, list selectors, and simulate with look-ahead
#[derive(Args)]
#[command(
    after_help = "Examples:\n  eggbox predict @figure-7-machine --word aaababaab\n  eggbox generate quadratic 10 | eggbox predict -\n  eggbox predict my.att --words words.txt --mode minimal"
)]
pub(crate) struct Predict {
    file: Option<PathBuf>,
    /// Trace this word, step by step
    #[arg(long, value_name = "W")]
    word: Option<String>,
    /// Stream the words of this file, one a line and of any length, and print only how each ends
    #[arg(long, value_name = "FILE", conflicts_with = "word")]
    words: Option<PathBuf>,
    /// How --word and --words are run
    #[arg(long, default_value = "maximal")]
    mode: PredictorMode,
    /// Also give each critical set's core and nullary words
    #[arg(long)]
    core: bool,
    /// Also give each critical set's whole product
    #[arg(long)]
    product: bool,
    #[command(flatten)]
    paging: Paging,
}

impl Predict {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        self.note_idle_flags(context);
        let budget = &context.budget();
        let [document] = context.load(&self.file, budget)?;
        let predictor = Predictor::of(document.acceptor()?, budget)?;
        if predictor.had_epsilon {
            note(EPSILON_NOTE);
        }
        match &self.words {
            Some(path) => self.stream(context, path, &predictor),
            None => self.report(context, &document.label, &predictor, budget),
        }
    }

    fn note_idle_flags(&self, context: &Context) {
        let flags = &context.flags;
        if self.words.is_some() {
            let on_sets = ["--core", "--product", "--limit", "--skip"];
            flags.note_idle(&on_sets, "with --words, which prints no critical sets");
        } else if self.word.is_none() {
            flags.note_idle(&["--mode"], "without --word or --words");
        }
    }

    fn report(
        &self,
        context: &Context,
        label: &str,
        predictor: &Predictor,
        budget: &Budget,
    ) -> Result<Outcome> {
        let run = match &self.word {
            Some(text) => Some(TracedWord::of(predictor, self.mode.into(), text, budget)?),
            None => None,
        };
        let reporter = SetReporter::new(predictor, self.paging.page());
        let outcome;
        if context.json {
            let mut sets = Vec::new();
            outcome = self.each_set(predictor, budget, |set| sets.push(reporter.report(set)))?;
            print_json(&PredictionReport::new(label, predictor, sets, run.as_ref()))?;
        } else {
            let mut lines = prediction::heading(label, predictor);
            outcome = self.each_set(predictor, budget, |set| reporter.write(&mut lines, set))?;
            if let Some(run) = &run {
                simulation::write_run(&mut lines, predictor, run);
            }
            print_lines(lines)?;
        }
        if let Some(run) = &run {
            note_foreign(&run.foreign);
        }
        Ok(outcome)
    }

    /// Hands over one critical set after another, and notes what had to be left out of each.
    fn each_set(
        &self,
        predictor: &Predictor,
        budget: &Budget,
        mut take: impl FnMut(&SetFindings),
    ) -> Limited<Outcome> {
        let extras = Extras {
            core: self.core,
            product: self.product,
        };
        let mut outcome = Outcome::Answered;
        for index in 0..predictor.sets.len() {
            let findings = SetFindings::of(predictor, index, extras, budget)?;
            for remark in critical_set::remarks(predictor, &findings) {
                note(&remark);
            }
            if findings.lacks_an_asked_part() {
                outcome = Outcome::LimitReached;
            }
            take(&findings);
        }
        Ok(outcome)
    }

    fn stream(&self, context: &Context, path: &Path, predictor: &Predictor) -> Result<Outcome> {
        if predictor.k().is_none() {
            note(&headline(predictor));
        }
        let label = || path.display().to_string();
        let mut text = context.opener.stream(path).with_context(label)?;
        let mut words = WordStream::new(predictor, self.mode.into());
        let mut out = BufWriter::new(std::io::stdout().lock());
        while let Some(piece) = text.piece().with_context(label)? {
            let ends_line = piece.ends_line;
            if let Some(word) = words.feed(&piece) {
                let line = text.line_number();
                if context.json {
                    let report = StreamedWordReport::new(predictor, line, &word);
                    out.write_all(json::line(&report).as_bytes())?;
                } else {
                    simulation::write_streamed_word(&mut out, predictor, line, &word)?;
                }
            }
            // Whoever feeds a pipe may be waiting for this answer before sending more.
            if ends_line && !text.has_more_ready() {
                out.flush()?;
            }
        }
        if let Some(remark) = &text.note {
            note(remark);
        }
        out.flush()?;
        note_foreign(words.foreign());
        Ok(Outcome::Answered)
    }
}

fn note_foreign(symbols: &[String]) {
    if let Some(remark) = simulation::foreign_symbols(symbols) {
        note(&remark);
    }
}
