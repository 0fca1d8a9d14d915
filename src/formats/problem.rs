//! What is wrong with a text, where, and what to do about it.

use std::fmt;

use crate::engine::budget::Limit;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    /// Counted from 1.
    pub line: Option<usize>,
    /// In characters, counted from 1.
    pub column: Option<usize>,
    pub cause: String,
    pub remedy: String,
}

impl Problem {
    pub(crate) fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self {
            line: None,
            column: None,
            cause: cause.into(),
            remedy: remedy.into(),
        }
    }

    pub(crate) fn on_line(self, line: usize) -> Self {
        Self {
            line: Some(line),
            ..self
        }
    }

    /// Places the problem at a byte offset of `text`.
    pub(crate) fn at(self, text: &str, offset: usize) -> Self {
        let before = &text[..text.floor_char_boundary(offset)];
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        Self {
            line: Some(before.matches('\n').count() + 1),
            column: Some(column),
            ..self
        }
    }

    /// Places the problem where `part`, a slice of `text`, begins.
    pub(crate) fn at_part(self, text: &str, part: &str) -> Self {
        self.at(text, offset_in(text, part))
    }
}

/// The byte offset at which `part`, a slice of `text`, begins.
pub(super) fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr().saturating_sub(text.as_ptr().addr())
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.line, self.column) {
            (Some(line), Some(column)) => write!(out, "line {line}, column {column}: ")?,
            (Some(line), None) => write!(out, "line {line}: ")?,
            (None, _) => {}
        }
        write!(out, "{}; {}", self.cause, self.remedy)
    }
}

impl std::error::Error for Problem {}

/// Why a question about a document has no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    Input(#[from] Problem),
    #[error(transparent)]
    Limit(#[from] Limit),
    /// The document is sound, but the question does not apply to it.
    #[error("{0}")]
    Unfit(String),
}

impl Failure {
    /// Changes a problem with the input, and leaves any other failure as it is.
    pub(super) fn map_problem(self, change: impl FnOnce(Problem) -> Problem) -> Self {
        match self {
            Self::Input(problem) => Self::Input(change(problem)),
            other => other,
        }
    }
}

pub(crate) fn ron_problem(error: &ron::error::SpannedError, remedy: &str) -> Problem {
    let place = error.span.start;
    Problem {
        line: Some(place.line),
        column: Some(place.col),
        ..Problem::new(error.code.to_string(), remedy)
    }
}

/// A piece of the user's text for a message, cut if it is long.
pub(crate) fn quoted(text: &str) -> String {
    const MOST_CHARACTERS: usize = 40;
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}
