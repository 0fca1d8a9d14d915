use std::path::Path;

use anyhow::{Context as _, Result};
use clap::Args;

use super::context::Context;
use super::output::{Lines, Outcome, print};
use crate::session::bundled::EXAMPLES;

/// List the bundled examples and sessions, or print one
#[derive(Args)]
#[command(after_help = "Example:\n  eggbox examples no-ab > no-ab.att")]
pub(crate) struct Examples {
    /// The example whose text to print
    name: Option<String>,
}

impl Examples {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        if let Some(name) = &self.name {
            let path = format!("@{}", name.trim_start_matches('@'));
            print(&context.opener.text(Path::new(&path)).context(path)?.0)?;
        } else if context.json {
            let line = |example: &crate::session::bundled::Example| serde_json::json!({"name": example.name(), "file": example.file, "about": example.about});
            print(
                &EXAMPLES
                    .iter()
                    .map(|example| super::json::line(&line(example)))
                    .collect::<String>(),
            )?;
        } else {
            let mut lines = Lines::default();
            lines.table(
                &EXAMPLES
                    .iter()
                    .map(|example| vec![format!("@{}", example.name()), example.about.into()])
                    .collect::<Vec<_>>(),
            );
            lines.print()?;
        }
        Ok(Outcome::Answered)
    }
}
