//! `eggbox green`: the semigroup of each document.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use super::batch::{self, BatchCommand, Job, Reply};
use super::context::Context;
use super::outcome::Outcome;
use crate::analysis::overview::{Listing, Overview};
use crate::formats::Failure;
use crate::report::overview::OverviewReport;
use crate::report::{green, json};

/// The semigroup's size, Green's classes and egg-boxes
#[derive(Args)]
#[command(after_help = "Examples:\n  eggbox green @no-ab\n  eggbox green *.att --json")]
pub(crate) struct Green {
    files: Vec<PathBuf>,
}

impl Green {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        batch::run(self, context, &self.files)
    }
}

impl BatchCommand for Green {
    /// The JSON holds only counts, which can be had without listing the elements.
    fn answer(&self, job: &Job) -> Result<Reply, Failure> {
        if job.json {
            let overview = Overview::of(job.content, job.budget)?;
            let report = OverviewReport::new(job.label, job.content, &overview, overview.limit());
            Ok(Reply::new(json::line(&report), overview.limit()))
        } else {
            let listing = Listing::of(job.content, job.budget)?;
            let lines = green::readable(job.label, job.content, &listing);
            Ok(Reply::new(lines.into_text(), listing.limit()))
        }
    }
}
