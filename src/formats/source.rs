//! A document's text, and what reading it gives.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::corpus::{self, Split, WordLines};
use super::{Failure, Problem, att, pleb, regex};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::budget::Budget;
use crate::engine::learner::Corpus;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum Format {
    /// AT&T rows: an acceptor or a transducer
    Att,
    /// A PLEB expression
    Pleb,
    /// A script for the PLEB interpreter
    Plebby,
    /// A regular expression
    Regex,
    /// A word list
    Corpus,
    /// A TSV or CSV with words in one column
    Table,
}

/// What to take an AT&T file for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum Role {
    /// The language of the input side
    Acceptor,
    /// The relation between inputs and outputs
    Transducer,
    /// The language of the output side
    Output,
}

/// The choices that override the readers' guesses. Sessions store them, so fields may be added but never changed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ReadOptions {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub role: Option<Role>,
    /// The text of an OpenFst symbol table.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbols: Option<Arc<str>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub initial: Vec<String>,
    /// Symbols to add to those that the text mentions.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub alphabet: Vec<String>,
    /// The heading or the number of the column that holds the words.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub split: Option<Split>,
}

impl ReadOptions {
    pub fn extend(&self, alphabet: &Alphabet) -> Alphabet {
        alphabet.union(&Alphabet::new(&self.alphabet))
    }
}

/// The texts of the files that a script includes, by their paths from its folder.
pub type Imports = std::collections::BTreeMap<String, Arc<str>>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    pub name: String,
    pub format: Format,
    pub text: Arc<str>,
    pub options: ReadOptions,
    pub imports: Imports,
    /// The lines of its file that come before the text.
    pub lines_before: usize,
}

pub enum Content {
    Acceptor(Nfa),
    Corpus(Corpus),
}

pub struct Reading {
    pub content: Content,
    /// The guesses that were made, each with the way to override it.
    pub notes: Vec<String>,
}

impl Source {
    pub fn new(name: impl Into<String>, format: Format, text: impl Into<Arc<str>>) -> Self {
        Self {
            name: name.into(),
            format,
            text: text.into(),
            options: ReadOptions::default(),
            imports: Imports::new(),
            lines_before: 0,
        }
    }

    /// A machine that eggbox made, as a document.
    pub fn of_acceptor(name: String, nfa: &Nfa) -> Self {
        Self::new(name, Format::Att, att::acceptor(nfa, att::Naming::Kept))
    }

    pub fn of(name: String, content: &Content) -> Result<Self, Failure> {
        content.write(att::Naming::Kept).map(|(format, text)| Self::new(name, format, text))
    }

    /// The name without a known extension.
    pub fn stem(&self) -> &str {
        let split = self
            .name
            .rsplit_once('.')
            .filter(|(_, extension)| extension.len() <= 8 && extension.chars().all(|c| c.is_ascii_alphabetic()));
        split.map_or(&self.name, |(stem, _)| stem)
    }

    pub fn read(&self, budget: &Budget) -> Result<Reading, Failure> {
        self.read_text(budget).map_err(|failure| match failure {
            Failure::Input(problem) => {
                Problem { line: problem.line.map(|line| line + self.lines_before), ..problem }.into()
            }
            other => other,
        })
    }

    fn read_text(&self, budget: &Budget) -> Result<Reading, Failure> {
        let (text, options, mut notes) = (&*super::decode::normalise(&self.text), &self.options, Vec::new());
        let content = match self.format {
            Format::Att => att::read(text, options, &mut notes, budget)?,
            Format::Pleb | Format::Plebby => {
                Content::Acceptor(pleb::read(self, text, self.format == Format::Plebby, &mut notes, budget)?)
            }
            Format::Regex => Content::Acceptor(regex::read(text, options, budget)?),
            Format::Corpus | Format::Table => {
                let lines = WordLines::new(self.format == Format::Table, false, options);
                Content::Corpus(corpus::read(text, lines, options, &mut notes, budget)?.0)
            }
        };
        let content = match content {
            Content::Acceptor(nfa) if !options.alphabet.is_empty() => {
                Content::Acceptor(nfa.over(&options.extend(&nfa.alphabet)))
            }
            other => other,
        };
        Ok(Reading { content, notes })
    }
}

impl Content {
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Acceptor(_) => "acceptor",
            Self::Corpus(_) => "word list",
        }
    }

    /// The text that reads back as this.
    pub fn write(&self, naming: att::Naming) -> Result<(Format, String), Failure> {
        Ok((Format::Att, att::acceptor(self.acceptor()?, naming)))
    }

    /// The symbols that it reads.
    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Acceptor(nfa) => &nfa.alphabet,
            Self::Corpus(corpus) => &corpus.alphabet,
        }
    }

    /// The failure for a question that needs another kind of document.
    pub fn unfit(&self, needed: &str) -> Failure {
        let advice = match self {
            Self::Corpus(_) => "; a learner makes an acceptor of it, and --from att reads it as AT&T rows",
            _ => "",
        };
        Failure::Unfit(format!("this needs {needed}, and the document is of the kind {}{advice}", self.kind()))
    }

    pub fn acceptor(&self) -> Result<&Nfa, Failure> {
        match self {
            Self::Acceptor(nfa) => Ok(nfa),
            other => Err(other.unfit("an acceptor")),
        }
    }
}
