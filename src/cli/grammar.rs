//! `eggbox grammar`: forbidden factors and strict approximations.

use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;

use super::context::Context;
use super::outcome::{Outcome, bad_usage};
use super::output::{print_json, print_lines};
use super::paging::Paging;
use super::values::{class, width};
use crate::analysis::grammars::{Grammars, Question, language};
use crate::engine::classes::grammar::Grammar as Factors;
use crate::engine::classes::{ClassId, USUAL_WIDTH};
use crate::report::grammars::{GrammarsReport, readable};

/// The minimal forbidden factors, or the best strict approximations
#[derive(Args)]
#[command(
    after_help = "Examples:\n  eggbox grammar @latin-liquids\n  eggbox grammar @latin-liquids --class SL -k 3 --output approximation.att"
)]
pub(crate) struct Grammar {
    file: Option<PathBuf>,
    /// Only these of SL, TSL, SP, coSL, coTSL and coSP
    #[arg(long, value_name = "A,B", value_delimiter = ',', value_parser = class)]
    class: Vec<ClassId>,
    /// Approximate at this width, also where the class holds [default: 3, where it does not]
    #[arg(short, long = "width", value_parser = width)]
    k: Option<usize>,
    /// Write the approximation to this file; --class must name just one of SL, TSL and SP
    #[arg(short, long, value_name = "FILE.att")]
    output: Option<PathBuf>,
    #[command(flatten)]
    paging: Paging,
}

impl Grammar {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        let question = self.question()?;
        if question.strict_classes().is_empty() {
            context
                .flags
                .note_idle(&["--width"], "here: only SL, TSL and SP are approximated");
        }
        let budget = &context.budget();
        let [document] = context.load(&self.file, budget)?;
        let machine = language(&document.content, budget).context(document.label.clone())?;
        let found = Grammars::of(machine, question, budget)?;
        if let Some(path) = &self.output
            && let [only] = &found.approximations[..]
        {
            context.write_acceptor(path, &only.best.dfa)?;
        }
        let page = self.paging.page();
        if context.json {
            print_json(&GrammarsReport::new(&document.label, &found, page))?;
        } else {
            print_lines(readable(&found, page))?;
        }
        Ok(Outcome::Answered)
    }

    fn question(&self) -> Result<Question<'_>> {
        if !self.class.iter().all(|&class| Factors::exists_for(class)) {
            return bad_usage("only SL, TSL, SP, coSL, coTSL and coSP have grammars");
        }
        let mut question = Question {
            named: &self.class,
            width: self.k,
        };
        if self.output.is_some() {
            if question.strict_classes().len() != 1 {
                return bad_usage("--output needs --class SL, --class TSL or --class SP");
            }
            // The file needs an approximation even where the class holds.
            question.width = Some(self.k.unwrap_or(USUAL_WIDTH));
        }
        Ok(question)
    }
}
