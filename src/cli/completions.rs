//! `eggbox completions`: the script for a shell.

use anyhow::Result;
use clap::{Args, Command};

use super::context::Context;
use super::outcome::Outcome;
use super::output::print;

/// Print the script that lets a shell complete eggbox's subcommands and flags
#[derive(Args)]
#[command(after_help = "Example:\n  eggbox completions bash > eggbox.bash")]
pub(crate) struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub(crate) fn run(&self, context: &Context, mut program: Command) -> Result<Outcome> {
        context.flags.note_idle_reading_and_limits("completions");
        context.flags.note_idle(&["--json"], "on completions");
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, "eggbox", &mut script);
        print(&String::from_utf8(script)?)?;
        Ok(Outcome::Answered)
    }
}
