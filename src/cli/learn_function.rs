//! `eggbox learn isl` and `learn ostia`: a transducer from pairs.

use std::path::Path;

use anyhow::{Context as _, Result};

use super::context::{Context, Loaded};
use super::flags::READING;
use super::outcome::{Outcome, report_error};
use super::output::{note, print_json, print_lines};
use crate::analysis::function_learning::FunctionLearner;
use crate::engine::budget::Budget;
use crate::formats::{Failure, att, pair_list};
use crate::report::function_learning::{FunctionFindings, FunctionLearningReport, readable};
use crate::report::page::Page;

pub(super) struct LearnFunction<'a> {
    pub learner: FunctionLearner,
    pub pairs: &'a Path,
    pub output: Option<&'a Path>,
    pub test: Option<&'a Path>,
    pub target: Option<&'a Path>,
    pub page: Page,
}

impl LearnFunction<'_> {
    pub(super) fn run(&self, context: &Context) -> Result<Outcome> {
        self.note_idle_flags(context);
        let budget = &context.budget();
        let target = self.target(context, budget)?;
        if let Some(path) = self.output {
            context.check_output(path)?;
        }
        let mut findings = self
            .learn(context, budget)
            .with_context(|| self.pairs.display().to_string())?;
        if let Some(path) = self.output {
            context.write(path, &att::transducer(&findings.learned.transducer())?)?;
        }
        let mut outcome = Outcome::Answered;
        if let Some(path) = self.test {
            let tests = text_of(context, path)
                .and_then(|text| pair_list::examples_over(&findings.examples.alphabet, &text))
                .with_context(|| path.display().to_string())?;
            let score = findings.learned.score(&tests, budget)?;
            if !score.mistakes.is_empty() {
                outcome = Outcome::RequirementUnmet;
            }
            findings.test = Some(score);
        }
        if let Some(target) = target {
            let difference = findings.learned.difference(&target.content, budget);
            match difference.context(target.label) {
                Ok(difference) => findings.target = Some(difference),
                Err(error) => outcome = report_error(&error),
            }
        }
        if context.json {
            print_json(&FunctionLearningReport::new(&findings, self.page))?;
        } else {
            print_lines(readable(&findings, self.page))?;
        }
        Ok(outcome)
    }

    fn note_idle_flags(&self, context: &Context) {
        let flags = &context.flags;
        flags.note_idle(&["--unanchored"], "on pairs");
        if self.target.is_some() {
            let idle = ["--from", "--column", "--split", "--expression", "--regex"];
            flags.note_idle(&idle, "on pairs");
        } else {
            flags.note_idle_under(READING, &["--encoding"], "on pairs");
        }
    }

    /// The document of `--target`, once it is known to be a transducer.
    fn target(&self, context: &Context, budget: &Budget) -> Result<Option<Loaded>> {
        let Some(path) = self.target else {
            return Ok(None);
        };
        let [target] = context
            .beside_word_list()
            .load([&path.to_owned()], budget)?;
        target.content.process().context(target.label.clone())?;
        Ok(Some(target))
    }

    fn learn(&self, context: &Context, budget: &Budget) -> Result<FunctionFindings, Failure> {
        let examples = pair_list::examples(&text_of(context, self.pairs)?)?;
        let learned = self
            .learner
            .learn(&examples, examples.pairs.len(), budget)?;
        Ok(FunctionFindings {
            learner: self.learner,
            examples,
            learned,
            test: None,
            target: None,
        })
    }
}

fn text_of(context: &Context, path: &Path) -> Result<String, Failure> {
    let (text, guess) = context.opener.text(path)?;
    if let Some(guess) = guess {
        note(&format!("{}: {guess}", path.display()));
    }
    Ok(text)
}
