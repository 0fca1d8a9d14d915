//! The flags that every subcommand takes.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context as _, Result};
use clap::Args;
use encoding_rs::Encoding;

use super::context::Context;
use crate::engine::budget::Limits;
use crate::engine::classes::ClassId;
use crate::formats::decode::normalise;
use crate::formats::{Format, ReadOptions, Role, Source};
use crate::session::files::{Opener, USUAL_LARGEST_FILE};

const READING: &str = "Reading";
const LIMITS: &str = "Limits";
/// The subcommands' arguments that an expression can stand in for.
const OPERANDS: [&str; 6] = ["file", "files", "left", "right", "first", "second"];

#[derive(Args)]
pub(crate) struct Common {
    /// Print one JSON object a line
    #[arg(long, global = true)]
    json: bool,
    /// A PLEB expression, in place of a file
    #[arg(short = 'e', long, value_name = "PLEB", allow_hyphen_values = true, global = true, help_heading = READING)]
    expression: Vec<String>,
    /// A regular expression, in place of a file
    #[arg(long, value_name = "REGEX", allow_hyphen_values = true, global = true, help_heading = READING)]
    regex: Vec<String>,
    /// What AT&T rows are, when their columns do not show it; or one side of a transducer
    #[arg(long = "as", value_name = "ROLE", global = true, help_heading = READING)]
    role: Option<Role>,
    /// The direction in which a transducer is classified [default: ltr]
    #[arg(long, global = true, help_heading = READING)]
    direction: Option<crate::formats::Heading>,
    /// The format, when the file's extension does not show it
    #[arg(long, value_name = "FORMAT", global = true, help_heading = READING, hide_possible_values = true)]
    from: Option<Format>,
    /// An OpenFst symbol table for numeric labels; 0 is epsilon
    #[arg(long, value_name = "TABLE", global = true, help_heading = READING)]
    symbols: Option<PathBuf>,
    /// The initial states, in place of the first row's
    #[arg(long, value_name = "Q,Q", value_delimiter = ',', global = true, help_heading = READING)]
    initial: Vec<String>,
    /// Symbols to add to the alphabet
    #[arg(long, value_name = "A,B", value_delimiter = ',', global = true, help_heading = READING)]
    alphabet: Vec<String>,
    /// The column of a TSV or CSV that holds the words: its heading, or its number from 1
    #[arg(long, value_name = "NAME", global = true, help_heading = READING)]
    column: Option<String>,
    /// How a word list is split into symbols [default: at spaces if it has any]
    #[arg(long, value_name = "HOW", global = true, help_heading = READING)]
    split: Option<crate::formats::corpus::Split>,
    /// The encoding of files that are not UTF-8, such as koi8-r
    #[arg(long, value_name = "NAME", value_parser = encoding, global = true, help_heading = READING)]
    encoding: Option<&'static Encoding>,
    /// The memory that one construction may use, such as 500M [default: 2G]
    #[arg(long, value_name = "SIZE", value_parser = size, global = true, help_heading = LIMITS)]
    max_memory: Option<usize>,
    /// The states that one construction may build
    #[arg(long, value_name = "N", default_value_t = Limits::default().states, global = true, help_heading = LIMITS)]
    max_states: usize,
    /// The time that one file may take [default: no limit]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, global = true, help_heading = LIMITS)]
    max_time: Option<Duration>,
    /// The largest file to read whole [default: 256M]
    #[arg(long, value_name = "SIZE", value_parser = size, global = true, help_heading = LIMITS)]
    max_file_size: Option<usize>,
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("use a name such as utf-8, utf-16le, windows-1252 or koi8-r")
}

fn size(text: &str) -> Result<usize, String> {
    crate::formats::size(text).map_err(|problem| problem.to_string())
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("give a number of seconds")
}

pub(crate) fn class(name: &str) -> Result<ClassId, String> {
    ClassId::find(name).ok_or_else(|| {
        format!(
            "the classes are {}",
            ClassId::all()
                .map(ClassId::name)
                .collect::<Vec<_>>()
                .join(" ")
        )
    })
}

pub(crate) fn width(text: &str) -> Result<usize, &'static str> {
    text.parse()
        .ok()
        .filter(|&width| width > 0)
        .ok_or("give a whole number from 1 on")
}

/// A quarter of the address space that `ulimit -v` leaves, since tables grow by doubling.
fn usual_memory() -> usize {
    let allowed = rustix::process::getrlimit(rustix::process::Resource::As).current;
    allowed
        .map_or(usize::MAX, |bytes| (bytes / 4) as usize)
        .min(Limits::default().memory)
}

/// The items of a flag such as `--alphabet a,b`.
pub(crate) fn symbol_list(items: &[String]) -> Vec<String> {
    let symbol =
        |item: &String| normalise(if item == " " { item } else { item.trim() }).into_owned();
    items
        .iter()
        .map(symbol)
        .filter(|item| !item.is_empty())
        .collect()
}

impl Common {
    /// `matches` says in which order the expressions were given.
    pub(crate) fn context(self, matches: &clap::ArgMatches) -> Result<Context> {
        let options = ReadOptions {
            role: self.role,
            direction: self.direction,
            column: self.column.map(|name| normalise(&name).into_owned()),
            split: self.split,
            initial: symbol_list(&self.initial),
            alphabet: symbol_list(&self.alphabet),
            ..ReadOptions::default()
        };
        let memory = self.max_memory.unwrap_or_else(usual_memory);
        let largest_file = self
            .max_file_size
            .unwrap_or(USUAL_LARGEST_FILE.min(usual_memory() / 2));
        let mut opener = Opener {
            format: self.from,
            encoding: self.encoding,
            options,
            largest_file,
        };
        if let Some(table) = &self.symbols {
            opener.options.symbols = Some(
                opener
                    .text(table)
                    .with_context(|| table.display().to_string())?
                    .0
                    .into(),
            );
        }
        let limits = Limits {
            memory,
            states: self.max_states,
            time: self.max_time,
        };
        let matches = matches.subcommand().map_or(matches, |(_, inner)| inner);
        let mut typed = Vec::new();
        for (flag, format, texts) in [
            ("expression", Format::Pleb, self.expression),
            ("regex", Format::Regex, self.regex),
        ] {
            let source = |text: String| Source {
                options: opener.options.clone(),
                ..Source::new(text.clone(), format, text)
            };
            typed.extend(
                matches
                    .indices_of(flag)
                    .into_iter()
                    .flatten()
                    .zip(texts.into_iter().map(source)),
            );
        }
        typed.sort_by_key(|(place, _)| *place);
        let operands = matches.ids().filter(|id| OPERANDS.contains(&id.as_str()));
        let files: Vec<usize> = operands
            .filter_map(|id| matches.indices_of(id.as_str()))
            .flatten()
            .collect();
        typed
            .iter_mut()
            .for_each(|(place, _)| *place = files.iter().filter(|&file| file < place).count());
        Ok(Context {
            json: self.json,
            opener,
            limits,
            typed,
        })
    }
}
