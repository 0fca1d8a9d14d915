use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;

use super::context::Context;
use super::options::symbol_list;
use super::output::{Outcome, bad_usage, deliver};
use crate::analysis::operations::Operation;

/// Make a new machine of one or two others
#[derive(Args)]
#[command(
    after_help = "Examples:\n  eggbox combine intersection @no-ab @even-a\n  eggbox combine lift @no-ab --with d,e --output lifted.att"
)]
pub(crate) struct Combine {
    operation: Operation,
    files: Vec<PathBuf>,
    /// The symbols for project, lift and extend
    #[arg(long = "with", value_name = "A,B", value_delimiter = ',')]
    given: Vec<String>,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Combine {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        if !self.given.is_empty()
            && !matches!(
                self.operation,
                Operation::Project | Operation::Lift | Operation::Extend
            )
        {
            bad_usage("--with goes with project, lift and extend");
        }
        let budget = &context.budget();
        let documents: Vec<_> = match self.operation.operands() {
            1 => context.load::<1>(&self.files, budget)?.into(),
            _ => context.load::<2>(&self.files, budget)?.into(),
        };
        let names = documents
            .iter()
            .map(|document| document.label.as_str())
            .collect::<Vec<_>>()
            .join(", ");
        let operands: Vec<_> = documents.iter().map(|document| &document.content).collect();
        let result = self
            .operation
            .apply(&operands, &symbol_list(&self.given), budget)
            .context(names)?;
        result
            .remark
            .iter()
            .for_each(|remark| super::output::note(remark));
        deliver(
            &result
                .content
                .write(crate::formats::att::Naming::Numbers)?
                .1,
            self.output.as_deref(),
            context.json,
        )
    }
}
