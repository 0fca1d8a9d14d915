use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;
use serde_json::json;

use super::context::Context;
use super::output::{Outcome, deliver, note, print};
use crate::analysis::operations::functions;
use crate::formats::att::Naming;
use crate::session::files::write_atomically;

/// One function and then another, as AT&T rows, with the degree of locality that survives
#[derive(Args)]
#[command(
    after_help = "Example:\n  eggbox compose @intervocalic-voicing @nasal-spreading --output both.att"
)]
pub(crate) struct Compose {
    /// Applies first
    first: Option<PathBuf>,
    /// Applies to the first's output
    second: Option<PathBuf>,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Compose {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        let budget = &context.budget();
        let [first, second] = context.load(self.first.iter().chain(&self.second), budget)?;
        let (composed, degrees) = functions::compose(&first.content, &second.content, budget)
            .with_context(|| format!("{}, {}", first.label, second.label))?;
        let (_, text) = composed.write(Naming::Numbers)?;
        if !context.json {
            note(&degrees.describe());
            return deliver(&text, self.output.as_deref(), false);
        }
        self.output
            .iter()
            .try_for_each(|path| write_atomically(path, text.as_bytes()))?;
        print(&super::json::line(&json!({
            "output": self.output.as_ref().map(|path| path.to_string_lossy()), "text": self.output.is_none().then_some(text),
            "first_isl_k": degrees.first, "second_isl_k": degrees.second, "deletion_bound": degrees.deletion_bound,
            "promised_degree": degrees.promised(), "guaranteed_degree": degrees.guaranteed(), "isl_k": degrees.composed,
        })))?;
        Ok(Outcome::Answered)
    }
}
