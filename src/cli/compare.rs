use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;
use serde_json::json;

use super::context::Context;
use super::output::{Lines, Outcome, print};
use crate::analysis::relation::Relation;

/// Whether two string or tree languages are equal, or one includes the other
#[derive(Args)]
#[command(after_help = "Example:\n  eggbox compare @no-ab --regex '~(.*a.*b.*)' --alphabet c")]
pub(crate) struct Compare {
    left: Option<PathBuf>,
    right: Option<PathBuf>,
}

impl Compare {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        let budget = &context.budget();
        let [left, right] = context.load(self.left.iter().chain(&self.right), budget)?;
        let relation = Relation::of(&left.content, &right.content, budget)
            .with_context(|| format!("{}, {}", left.label, right.label))?;
        if context.json {
            let mut report =
                json!({"left": left.label, "right": right.label, "relation": relation.name()});
            for (field, difference) in [
                ("only_left", relation.only_left),
                ("only_right", relation.only_right),
            ] {
                difference.into_iter().for_each(|found| {
                    report[field] = found
                        .symbols
                        .map_or(json!(found.shown), |symbols| json!(symbols))
                });
            }
            print(&super::json::line(&report))?;
        } else {
            let mut lines = Lines::default();
            relation
                .describe(&left.label, &right.label)
                .into_iter()
                .for_each(|line| lines.push(line));
            lines.print()?;
        }
        Ok(Outcome::Answered)
    }
}
