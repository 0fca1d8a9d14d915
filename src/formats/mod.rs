//! Text to engine values and back, a file for each format.
//!
//! `decode` turns bytes into text, a [`Source`] says how to read that text, and [`Source::read`] gives its [`Content`].

pub(crate) mod att;
mod columns;
mod content;
mod context_free;
pub(crate) mod corpus;
pub(crate) mod csv;
pub(crate) mod decode;
mod detect;
mod glance;
mod head_rows;
pub(crate) mod identity;
mod input;
pub(crate) mod long_word;
pub(crate) mod numbers;
mod options;
pub(crate) mod pleb;
mod problem;
mod regex;
mod rules;
mod scanner;
mod semigroup;
mod source;
pub(crate) mod stream;
pub(crate) mod syntax;
#[cfg(test)]
mod tests;
pub(crate) mod timbuk;
pub(crate) mod tree;
pub(crate) mod visible;
pub(crate) mod word;

pub(crate) use content::Content;
pub(crate) use input::Imports;
pub(crate) use options::{Heading, ReadOptions, Role};
pub(crate) use problem::{Failure, Problem, quoted, ron_problem};
pub(crate) use source::{Reading, Source};
pub(crate) use syntax::{Format, Gives};

/// A number of bytes such as `500M` or `2 GiB`.
pub(crate) fn size(text: &str) -> Result<usize, Problem> {
    let bytes = parse_size::Config::new()
        .with_binary()
        .parse_size(text.trim())
        .ok()
        .and_then(|bytes| bytes.try_into().ok());
    bytes.ok_or_else(|| {
        Problem::new(
            format!("{} is no size", quoted(text)),
            "write one like 500M or 4G",
        )
    })
}
