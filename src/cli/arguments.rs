//! The whole command line, and the way from it to a subcommand or the workbench.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::error::ErrorKind;
use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser, Subcommand};

use super::context::Context;
use super::flags::{GivenFlags, READING};
use super::options::Common;
use super::outcome::{BadUsage, Outcome, bad_usage, report_error};
use super::output::note;
use super::{
    apply, classify, combine, compare, completions, compose, convert, examples, generate, grammar,
    green, learn, man, predict, sample,
};
use crate::engine::budget::Limits;
use crate::formats::Source;
use crate::formats::visible::visible;
use crate::session::files::Opener;
use crate::session::limits::ChosenLimits;

const EXAMPLES: &str = "\
Examples:
  eggbox                            resume the last session; the first time, open the tour
  eggbox @no-ab                     open a bundled example
  eggbox classify @no-ab            which classes hold, and why the others do not
  eggbox green @no-ab --json        Green's structure, for a script

Exit codes: 0 answered, 1 bad input, 2 bad usage, 3 a limit was reached,
4 --require was not met, or a pair of apply --test failed.";

/// A terminal workbench for finite-state languages and functions
#[derive(Parser)]
#[command(name = "eggbox", version, after_help = EXAMPLES, max_term_width = 100)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    /// Documents or a session to open in the workbench; @NAME is a bundled example
    files: Vec<PathBuf>,
    /// Draw the workbench with ASCII characters only
    #[arg(long)]
    ascii: bool,
    /// The workbench's colour theme: default, dark, light, high-contrast or one of your own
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

impl Command {
    fn run(&self, context: &Context) -> Result<Outcome> {
        match self {
            Self::Classify(command) => command.run(context),
            Self::Green(command) => command.run(context),
            Self::Grammar(command) => command.run(context),
            Self::Predict(command) => command.run(context),
            Self::Generate(command) => command.run(context),
            Self::Learn(command) => command.run(context),
            Self::Sample(command) => command.run(context),
            Self::Apply(command) => command.run(context),
            Self::Compose(command) => command.run(context),
            Self::Compare(command) => command.run(context),
            Self::Combine(command) => command.run(context),
            Self::Convert(command) => command.run(context),
            Self::Examples(command) => command.run(context),
            Self::Completions(command) => command.run(context, Arguments::command()),
            Self::Man(command) => command.run(context, &Arguments::command()),
        }
    }
}

/// What the workbench is to start with.
pub(crate) struct Launch {
    pub files: Vec<PathBuf>,
    pub typed: Vec<Source>,
    pub opener: Opener,
    pub limits: Limits,
    pub chosen_limits: ChosenLimits,
    pub ascii: bool,
    pub theme: Option<String>,
}

pub(crate) fn without_terminal() -> Outcome {
    note(
        "the workbench needs a terminal (over SSH, use ssh -t); without one, use a subcommand such as \"eggbox classify FILE\"; --help lists them",
    );
    Outcome::BadUsage
}

/// Runs the subcommand on the command line, or else `workbench`.
pub(crate) fn run(workbench: impl FnOnce(Launch) -> Result<Outcome>) -> ExitCode {
    let mut program = Arguments::command();
    let matches = program.get_matches_mut();
    let flags = GivenFlags::of(&program, &matches);
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = match dispatch(arguments, &matches, flags, workbench) {
        Ok(outcome) => outcome,
        Err(error) => match error.downcast_ref::<BadUsage>() {
            Some(usage) => exit_with_usage(usage),
            None => report_error(&error),
        },
    };
    ExitCode::from(outcome.code())
}

fn dispatch(
    arguments: Arguments,
    matches: &ArgMatches,
    flags: GivenFlags,
    workbench: impl FnOnce(Launch) -> Result<Outcome>,
) -> Result<Outcome> {
    if arguments.command.is_some() && !arguments.files.is_empty() {
        return bad_usage("the subcommand must come before its files");
    }
    let context = arguments.common.context(matches, flags)?;
    if let Some(command) = arguments.command {
        context
            .flags
            .note_idle(&["--ascii", "--theme"], "outside the workbench");
        return command.run(&context);
    }
    context.flags.note_idle(&["--json"], "without a subcommand");
    if arguments.files.is_empty() && context.typed.is_empty() {
        context
            .flags
            .note_idle_under(READING, &[], "without a document to open");
    } else if arguments.files.is_empty() {
        context.note_idle_without_files();
    }
    let typed = context.typed.into_iter().map(|typed| typed.source);
    workbench(Launch {
        files: arguments.files,
        typed: typed.collect(),
        opener: context.opener,
        limits: context.limits,
        chosen_limits: arguments.common.chosen_limits(matches),
        ascii: arguments.ascii,
        theme: arguments.theme,
    })
}

/// Ends the process as clap does for the mistakes that it finds itself.
fn exit_with_usage(usage: &BadUsage) -> ! {
    Arguments::command()
        .error(ErrorKind::MissingRequiredArgument, visible(&usage.0))
        .exit()
}
