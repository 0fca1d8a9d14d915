//! `eggbox examples`: the documents that come with the program.

use std::path::Path;

use anyhow::{Context as _, Result};
use clap::Args;

use super::context::Context;
use super::outcome::Outcome;
use super::output::{print, print_json, print_lines};
use crate::report::document::{ExampleReport, readable_examples};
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
        context.flags.note_idle_reading_and_limits("examples");
        match &self.name {
            Some(name) => print_one(context, name)?,
            None => list(context)?,
        }
        Ok(Outcome::Answered)
    }
}

fn print_one(context: &Context, name: &str) -> Result<()> {
    context
        .flags
        .note_idle(&["--json"], "on the text of an example");
    let path = format!("@{}", name.trim_start_matches('@'));
    let (text, _) = context.opener.text(Path::new(&path)).context(path)?;
    Ok(print(&text)?)
}

fn list(context: &Context) -> std::io::Result<()> {
    let mut reports = Vec::new();
    for example in EXAMPLES {
        reports.push(ExampleReport {
            name: example.name(),
            file: example.file,
            about: example.about,
        });
    }
    if !context.json {
        return print_lines(readable_examples(&reports));
    }
    for report in &reports {
        print_json(report)?;
    }
    Ok(())
}
