use anyhow::Result;
use clap::{Args, CommandFactory};

use super::Arguments;
use super::output::{Outcome, print};

/// Print the script that lets a shell complete eggbox's subcommands and flags
#[derive(Args)]
#[command(after_help = "Example:\n  eggbox completions bash > eggbox.bash")]
pub(crate) struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub(crate) fn run(&self) -> Result<Outcome> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "eggbox", &mut script);
        print(&String::from_utf8(script)?)?;
        Ok(Outcome::Answered)
    }
}
