//! `eggbox completions`: the script for a shell.

use anyhow::Result;
use clap::{Args, Command};

use super::outcome::Outcome;
use super::output::print;

/// Print the script that lets a shell complete eggbox's subcommands and flags
#[derive(Args)]
#[command(after_help = "Example:\n  eggbox completions bash > eggbox.bash")]
pub(crate) struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub(crate) fn run(&self, mut program: Command) -> Result<Outcome> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, "eggbox", &mut script);
        print(&String::from_utf8(script)?)?;
        Ok(Outcome::Answered)
    }
}
