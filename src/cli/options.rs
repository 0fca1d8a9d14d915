//! The flags that every subcommand takes.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context as _, Result};
use clap::Args;
use encoding_rs::Encoding;

use super::output::{bad_usage, note};
use crate::engine::budget::{Budget, Limits};
use crate::engine::classes::ClassId;
use crate::engine::ids::Word;
use crate::engine::word_dag::WordDag;
use crate::formats::decode::normalise;
use crate::formats::explain::number;
use crate::formats::{Failure, Format, ReadOptions, Reading, Role, Source};
use crate::session::files::{Opener, USUAL_LARGEST_FILE};

const READING: &str = "Reading";
const LIMITS: &str = "Limits";

#[derive(Args)]
pub struct Common {
    /// Print one JSON object a line
    #[arg(long, global = true)]
    json: bool,
    /// A PLEB expression, in place of a file
    #[arg(short = 'e', long, value_name = "PLEB", allow_hyphen_values = true, global = true, help_heading = READING)]
    expression: Vec<String>,
    /// A regular expression, in place of a file
    #[arg(long, value_name = "REGEX", allow_hyphen_values = true, global = true, help_heading = READING)]
    regex: Vec<String>,
    /// What an AT&T file is, when its columns do not show it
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
    text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()).ok_or("give a number of seconds")
}

pub fn class(name: &str) -> Result<ClassId, String> {
    ClassId::find(name)
        .ok_or_else(|| format!("the classes are {}", ClassId::all().map(ClassId::name).collect::<Vec<_>>().join(" ")))
}

pub fn width(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|&width| width > 0).ok_or("give a whole number from 1 on")
}

/// Which part of a long list of words to print.
#[derive(Args)]
pub struct Paging {
    /// Print at most this many words of each list [default: 1000, or fewer if they are very long]
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Leave out this many words at the start of each list
    #[arg(long, value_name = "N", default_value_t = 0)]
    skip: usize,
}

impl Paging {
    pub fn limit_or(&self, usual: usize) -> usize {
        self.limit.unwrap_or(usual)
    }

    /// The rows to print of a list of this length.
    pub fn range(&self, length: usize, usual: usize) -> std::ops::Range<usize> {
        self.skip.min(length)..self.skip.saturating_add(self.limit_or(usual)).min(length)
    }

    fn end(&self, words: &WordDag) -> usize {
        const USUAL_MOST_LETTERS: usize = 100_000;
        self.skip.saturating_add(self.limit_or((USUAL_MOST_LETTERS / words.longest().max(1)).clamp(1, 1000)))
    }

    pub fn page(&self, words: &WordDag) -> Vec<Word> {
        (self.skip..self.end(words)).map_while(|rank| words.get(rank)).collect()
    }

    /// A remark on the words after the page, if there are any.
    pub fn remainder(&self, words: &WordDag) -> Option<String> {
        let end = self.end(words);
        (words.len() > end)
            .then(|| format!("and {} more; --skip and --limit choose the page", number(words.count() - end)))
    }
}

/// A quarter of the address space that `ulimit -v` leaves, since tables grow by doubling.
fn usual_memory() -> usize {
    let allowed = rustix::process::getrlimit(rustix::process::Resource::As).current;
    allowed.map_or(usize::MAX, |bytes| (bytes / 4) as usize).min(Limits::default().memory)
}

/// The common flags, ready for use.
pub struct Context {
    pub json: bool,
    pub opener: Opener,
    pub limits: Limits,
    /// Documents given as text on the command line.
    pub typed: Vec<Source>,
}

/// The items of a flag such as `--alphabet a,b`.
pub fn symbol_list(items: &[String]) -> Vec<String> {
    items.iter().filter(|item| !item.is_empty()).map(|item| normalise(item).into_owned()).collect()
}

impl Common {
    /// `matches` says in which order the expressions were given.
    pub fn context(self, matches: &clap::ArgMatches) -> Result<Context> {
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
        let largest_file = self.max_file_size.unwrap_or(USUAL_LARGEST_FILE.min(usual_memory() / 2));
        let mut opener = Opener { format: self.from, encoding: self.encoding, options, largest_file };
        if let Some(table) = &self.symbols {
            opener.options.symbols = Some(opener.text(table).with_context(|| table.display().to_string())?.0.into());
        }
        let limits = Limits { memory, states: self.max_states, time: self.max_time };
        let matches = matches.subcommand().map_or(matches, |(_, inner)| inner);
        let mut typed = Vec::new();
        for (flag, format, texts) in
            [("expression", Format::Pleb, self.expression), ("regex", Format::Regex, self.regex)]
        {
            let source =
                |text: String| Source { options: opener.options.clone(), ..Source::new(text.clone(), format, text) };
            typed.extend(matches.indices_of(flag).into_iter().flatten().zip(texts.into_iter().map(source)));
        }
        typed.sort_by_key(|(place, _)| *place);
        Ok(Context { json: self.json, opener, limits, typed: typed.into_iter().map(|(_, source)| source).collect() })
    }
}

/// A document to answer for, under the name that the user gave it.
pub struct Input {
    pub label: String,
    pub source: Source,
    decoding_note: Option<String>,
}

impl Input {
    /// The content, and the guesses that were made on the way.
    pub fn read(&self, budget: &Budget) -> Result<Reading, Failure> {
        let mut reading = self.source.read(budget)?;
        reading.notes.splice(0..0, self.decoding_note.clone());
        Ok(reading)
    }
}

/// A document that has been read.
pub struct Loaded {
    pub label: String,
    pub source: Source,
    pub content: crate::formats::Content,
}

impl Context {
    pub fn budget(&self) -> Budget {
        Budget::new(self.limits)
    }

    /// For a second kind of file, which `--from` is not about.
    pub fn without_format(&self) -> Self {
        Self { opener: Opener { format: None, ..self.opener.clone() }, typed: Vec::new(), ..*self }
    }

    pub fn inputs_in(&self, path: &Path) -> Result<Vec<Input>, Failure> {
        let opened = self.opener.open(path)?;
        let several = opened.sources.len() > 1;
        let input = |(source, number): (Source, usize)| {
            let label = if several { format!("{}#{number}", path.display()) } else { path.display().to_string() };
            Input { label, source, decoding_note: opened.note.clone() }
        };
        Ok(opened.sources.into_iter().zip(1..).map(input).collect())
    }

    pub fn typed_inputs(&self) -> Vec<Input> {
        self.typed
            .iter()
            .map(|source| Input { label: source.name.clone(), source: source.clone(), decoding_note: None })
            .collect()
    }

    /// Reads the documents in `files` and then the typed ones, and prints their notes.
    pub fn load_all<'a>(&self, files: impl IntoIterator<Item = &'a PathBuf>, budget: &Budget) -> Result<Vec<Loaded>> {
        let mut inputs = Vec::new();
        for path in files {
            inputs.extend(self.inputs_in(path).with_context(|| path.display().to_string())?);
        }
        let load = |input: Input| {
            let Reading { content, notes, .. } = input.read(budget).with_context(|| input.label.clone())?;
            notes.iter().for_each(|text| note(&format!("{}: {text}", input.label)));
            Ok(Loaded { label: input.label, source: input.source, content })
        };
        inputs.into_iter().chain(self.typed_inputs()).map(load).collect()
    }

    /// Like [`Self::load_all`], for a subcommand that works on exactly `N` documents.
    pub fn load<'a, const N: usize>(
        &self,
        files: impl IntoIterator<Item = &'a PathBuf>,
        budget: &Budget,
    ) -> Result<[Loaded; N]> {
        let files: Vec<&PathBuf> = files.into_iter().collect();
        if files.len() + self.typed.len() > N || files.len() + self.typed.len() == 0 {
            bad_usage(&format!(
                "give {}, as a file or with -e or --regex",
                crate::formats::explain::count(N, "document")
            ));
        }
        let wrong_number = |found: Vec<Loaded>| match found.len() < N {
            true => bad_usage(&format!("give {N} documents")),
            false => anyhow::anyhow!("{}: the file holds several machines; split it at the -- lines", found[0].label),
        };
        self.load_all(files, budget)?.try_into().map_err(wrong_number)
    }
}
