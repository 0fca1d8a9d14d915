//! The command line: a file for each subcommand. They only present what the engine finds.

mod apply;
mod batch;
mod classify;
mod combine;
mod compare;
mod completions;
mod compose;
mod context;
mod convert;
mod critical_sets;
mod examples;
mod generate;
mod grammar;
mod green;
mod json;
mod learn;
mod man;
mod options;
mod output;
mod paging;
mod predict;
mod properties;
mod sample;
mod verdicts;
mod word_list;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use options::Common;
pub(crate) use output::Outcome;
use output::report_error;

use crate::engine::budget::Limits;
use crate::session::files::Opener;

const EXAMPLES: &str = "\
Examples:
  eggbox                            resume the last session; the first time, open the tour
  eggbox @no-ab                     open a bundled example
  eggbox classify @no-ab            which classes hold, and why the others do not
  eggbox green @no-ab --json        Green's structure, for a script

Exit codes: 0 answered, 1 bad input, 2 bad usage, 3 a limit was reached,
4 --require was not met.";

/// A terminal workbench for finite-state languages and functions
#[derive(Parser)]
#[command(name = "eggbox", version, after_help = EXAMPLES, max_term_width = 100)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    /// Documents or a session to open in the workbench; @NAME is a bundled example
    files: Vec<PathBuf>,
    /// Draw with ASCII characters only
    #[arg(long)]
    ascii: bool,
    /// The colour theme: default, dark, light, high-contrast or one of your own
    #[arg(long, value_name = "NAME")]
    theme: Option<String>,
    #[command(flatten)]
    common: Common,
}

#[derive(Subcommand)]
enum Command {
    Classify(classify::Classify),
    Green(green::Green),
    Grammar(grammar::Grammar),
    Predict(predict::Predict),
    Generate(generate::Generate),
    Learn(learn::Learn),
    Sample(sample::Sample),
    Apply(apply::Apply),
    Compose(compose::Compose),
    Compare(compare::Compare),
    Combine(combine::Combine),
    Convert(convert::Convert),
    Examples(examples::Examples),
    Completions(completions::Completions),
    Man(man::Man),
}

/// What the workbench is to start with.
pub(crate) struct Launch {
    pub files: Vec<PathBuf>,
    pub typed: Vec<crate::formats::Source>,
    pub opener: Opener,
    pub limits: Limits,
    pub ascii: bool,
    pub theme: Option<String>,
}

pub(crate) fn without_terminal() -> Outcome {
    output::note(
        "the workbench needs a terminal (over SSH, use ssh -t); without one, use a subcommand such as \"eggbox classify FILE\"; --help lists them",
    );
    Outcome::BadUsage
}

/// Runs the subcommand on the command line, or else `workbench`.
pub(crate) fn run(workbench: impl FnOnce(Launch) -> Result<Outcome>) -> ExitCode {
    let matches = Arguments::command().get_matches();
    let Arguments {
        command,
        files,
        ascii,
        theme,
        common,
    } = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    if command.is_some() && !files.is_empty() {
        output::bad_usage("the subcommand must come before its files");
    }
    let outcome = common.context(&matches).and_then(|context| match command {
        Some(Command::Classify(command)) => command.run(&context),
        Some(Command::Green(command)) => command.run(&context),
        Some(Command::Grammar(command)) => command.run(&context),
        Some(Command::Predict(command)) => command.run(&context),
        Some(Command::Generate(command)) => command.run(&context),
        Some(Command::Learn(command)) => command.run(&context),
        Some(Command::Sample(command)) => command.run(&context),
        Some(Command::Apply(command)) => command.run(&context),
        Some(Command::Compose(command)) => command.run(&context),
        Some(Command::Compare(command)) => command.run(&context),
        Some(Command::Combine(command)) => command.run(&context),
        Some(Command::Convert(command)) => command.run(&context),
        Some(Command::Examples(command)) => command.run(&context),
        Some(Command::Completions(command)) => command.run(),
        Some(Command::Man(command)) => command.run(),
        None => workbench(Launch {
            files,
            typed: context
                .typed
                .into_iter()
                .map(|(_, source)| source)
                .collect(),
            opener: context.opener,
            limits: context.limits,
            ascii,
            theme,
        }),
    });
    ExitCode::from(outcome.unwrap_or_else(|error| report_error(&error)).code())
}
