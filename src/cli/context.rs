//! The documents on the command line, and how they are to be read.

use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result};

use super::output::{bad_usage, note};
use crate::engine::budget::{Budget, Limits};
use crate::formats::{Failure, Reading, Source};
use crate::session::files::{Opener, STANDARD_INPUT};

/// The common flags, ready for use.
pub(crate) struct Context {
    pub json: bool,
    pub opener: Opener,
    pub limits: Limits,
    /// Documents given as text on the command line, each with the number of files before it.
    pub typed: Vec<(usize, Source)>,
}

/// A file or an expression on the command line.
#[derive(Clone, Copy)]
pub(crate) enum Given<'a> {
    File(&'a Path),
    Typed(&'a Source),
}

impl Given<'_> {
    pub(crate) fn label(self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Typed(source) => source.name.clone(),
        }
    }
}

/// A document to answer for, under the name that the user gave it.
pub(crate) struct Input {
    pub label: String,
    pub source: Source,
    decoding_note: Option<String>,
}

impl Input {
    /// The content, and the guesses that were made on the way.
    pub(crate) fn read(&self, budget: &Budget) -> Result<Reading, Failure> {
        let mut reading = self.source.read(budget)?;
        reading.notes.splice(0..0, self.decoding_note.clone());
        Ok(reading)
    }
}

/// A document that has been read.
pub(crate) struct Loaded {
    pub label: String,
    pub source: Source,
    pub content: crate::formats::Content,
}

impl Context {
    pub(crate) fn budget(&self) -> Budget {
        Budget::new(self.limits)
    }

    /// For a second kind of file, which `--from` is not about.
    pub(crate) fn without_format(&self) -> Self {
        Self {
            opener: Opener {
                format: None,
                ..self.opener.clone()
            },
            typed: Vec::new(),
            ..*self
        }
    }

    /// The files and the expressions, in the order in which they were given.
    pub(crate) fn given<'a>(
        &'a self,
        files: impl IntoIterator<Item = &'a PathBuf>,
    ) -> Vec<Given<'a>> {
        let mut all: Vec<Given> = files.into_iter().map(|path| Given::File(path)).collect();
        if all
            .iter()
            .filter(|file| file.label() == STANDARD_INPUT)
            .count()
            > 1
        {
            bad_usage("standard input can only be read once");
        }
        for (earlier, (files_before, source)) in self.typed.iter().enumerate() {
            all.insert(
                (files_before + earlier).min(all.len()),
                Given::Typed(source),
            );
        }
        all
    }

    pub(crate) fn inputs_in(&self, given: Given) -> Result<Vec<Input>, Failure> {
        let path = match given {
            Given::File(path) => path,
            Given::Typed(source) => {
                return Ok(vec![Input {
                    label: given.label(),
                    source: source.clone(),
                    decoding_note: None,
                }]);
            }
        };
        let opened = self.opener.open(path)?;
        let several = opened.sources.len() > 1;
        let input = |(source, number): (Source, usize)| {
            let label = if several {
                format!("{}#{number}", path.display())
            } else {
                path.display().to_string()
            };
            Input {
                label,
                source,
                decoding_note: opened.note.clone(),
            }
        };
        Ok(opened.sources.into_iter().zip(1..).map(input).collect())
    }

    /// Reads the documents, and prints their notes.
    fn load_all(&self, given: Vec<Given>, budget: &Budget) -> Result<Vec<Loaded>> {
        let mut inputs = Vec::new();
        for one in given {
            inputs.extend(self.inputs_in(one).with_context(|| one.label())?);
        }
        let load = |input: Input| {
            let Reading { content, notes, .. } =
                input.read(budget).with_context(|| input.label.clone())?;
            notes
                .iter()
                .for_each(|text| note(&format!("{}: {text}", input.label)));
            Ok(Loaded {
                label: input.label,
                source: input.source,
                content,
            })
        };
        inputs.into_iter().map(load).collect()
    }

    /// Like [`Self::load_all`], for a subcommand that works on exactly `N` documents.
    pub(crate) fn load<'a, const N: usize>(
        &'a self,
        files: impl IntoIterator<Item = &'a PathBuf>,
        budget: &Budget,
    ) -> Result<[Loaded; N]> {
        let given = self.given(files);
        if !(1..=N).contains(&given.len()) {
            bad_usage(&format!(
                "give {}, as a file or with -e or --regex",
                crate::report::explain::count(N, "document")
            ));
        }
        let wrong_number = |found: Vec<Loaded>| match found.len() < N {
            true => bad_usage(&format!("give {N} documents")),
            false => anyhow::anyhow!(
                "{}: the file holds several machines; split it at the -- lines",
                found[0].label
            ),
        };
        self.load_all(given, budget)?
            .try_into()
            .map_err(wrong_number)
    }
}
