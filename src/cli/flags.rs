//! The flags that the user typed, so that one without effect gets a note.
//!
//! It is a note and no refusal, because a script may give the same flags to every command.

use clap::parser::ValueSource;
use clap::{ArgMatches, Command};

use super::output::note;

/// The headings of the common flags in `--help`.
pub(crate) const READING: &str = "Reading";
pub(crate) const LIMITS: &str = "Limits";

#[derive(Clone)]
struct Flag {
    /// Such as `--width`.
    name: String,
    heading: Option<String>,
}

#[derive(Clone, Default)]
pub(crate) struct GivenFlags(Vec<Flag>);

impl GivenFlags {
    pub(crate) fn of(program: &Command, matches: &ArgMatches) -> Self {
        let mut flags = Self::default();
        flags.add(program, matches);
        if let Some((name, matches)) = matches.subcommand()
            && let Some(subcommand) = program.find_subcommand(name)
        {
            flags.add(subcommand, matches);
        }
        flags
    }

    fn add(&mut self, command: &Command, matches: &ArgMatches) {
        for id in matches.ids() {
            let is_typed = matches.value_source(id.as_str()) == Some(ValueSource::CommandLine);
            if is_typed
                && let Some(argument) = command.get_arguments().find(|known| known.get_id() == id)
                && let Some(long) = argument.get_long()
            {
                let name = format!("--{long}");
                if !self.has(&name) {
                    let heading = argument.get_help_heading().map(str::to_owned);
                    self.0.push(Flag { name, heading });
                }
            }
        }
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.0.iter().any(|flag| flag.name == name)
    }

    /// Notes each of these that was given. `when` goes on from "has no effect".
    pub(crate) fn note_idle(&self, names: &[&str], when: &str) {
        for name in names {
            if self.has(name) {
                note(&format!("{name} has no effect {when}"));
            }
        }
    }

    /// The same for every flag under a heading, except those in `used`.
    pub(crate) fn note_idle_under(&self, heading: &str, used: &[&str], when: &str) {
        for flag in &self.0 {
            if flag.heading.as_deref() == Some(heading) && !used.contains(&flag.name.as_str()) {
                self.note_idle(&[&flag.name], when);
            }
        }
    }

    /// For a subcommand that reads no file of the user's and builds nothing.
    pub(crate) fn note_idle_reading_and_limits(&self, subcommand: &str) {
        let when = format!("on {subcommand}");
        self.note_idle_under(READING, &[], &when);
        self.note_idle_under(LIMITS, &[], &when);
    }
}
