//! A document's text, and what reading it gives.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::corpus::{self, Split, WordLines};
use super::{
    Content, Failure, Problem, att, context_free, head_rows, pleb, regex, rules, semigroup, timbuk,
};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::budget::Budget;
use crate::engine::transducer::{Direction, Process};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub(crate) enum Format {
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
    /// Rewrite rules
    Rules,
    /// A two-way transducer
    TwoWay,
    /// A Cayley table, or generating maps
    Semigroup,
    /// A tree acceptor in Timbuk's format
    Timbuk,
    /// A context-free grammar
    Grammar,
    /// A Turing machine
    Turing,
}

/// What to take an AT&T file for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub(crate) enum Role {
    /// The language of the input side
    Acceptor,
    /// The relation between inputs and outputs
    Transducer,
    /// The language of the output side
    Output,
}

/// The direction in which a transducer reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub(crate) enum Heading {
    /// Left to right
    Ltr,
    /// Right to left: reverse the input, apply, and reverse the output
    Rtl,
}

/// The choices that override the readers' guesses. Sessions store them, so fields may be added but never changed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ReadOptions {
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
    #[serde(skip_serializing_if = "Option::is_none")]
    pub direction: Option<Heading>,
}

impl ReadOptions {
    pub(crate) fn extend(&self, alphabet: &Alphabet) -> Alphabet {
        alphabet.union(&Alphabet::new(&self.alphabet))
    }
}

/// The texts of the files that a script includes, by their paths from its folder.
pub(crate) type Imports = std::collections::BTreeMap<String, Arc<str>>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Source {
    pub name: String,
    pub format: Format,
    pub text: Arc<str>,
    pub options: ReadOptions,
    pub imports: Imports,
    /// The lines of its file that come before the text.
    pub lines_before: usize,
}

pub(crate) struct Reading {
    pub content: Content,
    /// The guesses that were made, each with the way to override it.
    pub notes: Vec<String>,
}

impl Source {
    pub(crate) fn new(name: impl Into<String>, format: Format, text: impl Into<Arc<str>>) -> Self {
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
    pub(crate) fn of_acceptor(name: String, nfa: &Nfa) -> Self {
        Self::new(name, Format::Att, att::acceptor(nfa, att::Naming::Kept))
    }

    pub(crate) fn of(name: String, content: &Content) -> Result<Self, Failure> {
        content
            .write(att::Naming::Kept)
            .map(|(format, text)| Self::new(name, format, text))
    }

    /// The name without a known extension.
    pub(crate) fn stem(&self) -> &str {
        let split = self.name.rsplit_once('.').filter(|(_, extension)| {
            extension.len() <= 8 && extension.chars().all(|c| c.is_ascii_alphabetic())
        });
        split.map_or(&self.name, |(stem, _)| stem)
    }

    pub(crate) fn read(&self, budget: &Budget) -> Result<Reading, Failure> {
        self.read_text(budget).map_err(|failure| match failure {
            Failure::Input(problem) => Problem {
                line: problem.line.map(|line| line + self.lines_before),
                ..problem
            }
            .into(),
            other => other,
        })
    }

    fn read_text(&self, budget: &Budget) -> Result<Reading, Failure> {
        let (text, options, mut notes) = (
            &*super::decode::normalise(&self.text),
            &self.options,
            Vec::new(),
        );
        let content = match self.format {
            Format::Att => att::read(text, options, &mut notes, budget)?,
            Format::Pleb | Format::Plebby => Content::Acceptor(pleb::read(
                self,
                text,
                self.format == Format::Plebby,
                &mut notes,
                budget,
            )?),
            Format::Regex => Content::Acceptor(regex::read(text, options, budget)?),
            Format::Corpus | Format::Table => {
                let lines = WordLines::new(self.format == Format::Table, false, options);
                Content::Corpus(corpus::read(text, lines, options, &mut notes, budget)?.0)
            }
            Format::Rules => Content::Transducer(rules::read(text, options, &mut notes, budget)?),
            Format::TwoWay => Content::TwoWay(head_rows::two_way(text, options)?),
            Format::Semigroup => Content::Semigroup(semigroup::read(text, &mut notes, budget)?),
            Format::Timbuk => Content::Trees(timbuk::read(text, budget)?),
            Format::Grammar => {
                Content::Grammar(context_free::read(text, &mut notes, budget)?.into())
            }
            Format::Turing => Content::Turing(head_rows::turing(text)?.into()),
        };
        if !options.initial.is_empty() && self.format != Format::Att {
            notes.push("--initial only applies to AT&T rows".into());
        }
        let content = match content {
            Content::Transducer(process)
                if matches!(options.role, Some(Role::Acceptor | Role::Output)) =>
            {
                let side = ReadOptions {
                    role: options.role,
                    ..ReadOptions::default()
                };
                att::read(
                    &att::transducer(&process.machine)?,
                    &side,
                    &mut Vec::new(),
                    budget,
                )?
            }
            Content::Acceptor(nfa) if !options.alphabet.is_empty() => {
                Content::Acceptor(nfa.over(&options.extend(&nfa.alphabet)))
            }
            Content::Transducer(process) if options.direction == Some(Heading::Rtl) => {
                Content::Transducer(Process {
                    direction: Direction::RightToLeft,
                    ..process
                })
            }
            other => other,
        };
        Ok(Reading { content, notes })
    }
}
