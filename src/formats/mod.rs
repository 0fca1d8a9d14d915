//! Text to engine values and back, a file for each format.
//!
//! `decode` turns bytes into text, a [`Source`] says how to read that text, and [`Source::read`] gives its [`Content`].
//! `explain` puts results into the words that the workbench and the command line share.

pub mod att;
mod columns;
mod content;
mod context_free;
pub mod corpus;
pub mod csv;
pub mod decode;
mod detect;
pub mod explain;
pub mod export;
mod head_rows;
pub mod identity;
pub mod long_word;
pub mod pleb;
mod problem;
mod regex;
mod rules;
mod scanner;
mod semigroup;
mod source;
pub mod stream;
pub mod syntax;
#[cfg(test)]
mod tests;
pub mod timbuk;
pub mod tree;
pub mod visible;
pub mod word;

pub use content::Content;
pub use problem::{Failure, Problem, quoted, ron_problem};
pub use source::{Format, Heading, Imports, ReadOptions, Reading, Role, Source};

/// A number of bytes such as `500M` or `2 GiB`.
pub fn size(text: &str) -> Result<usize, Problem> {
    let bytes =
        parse_size::Config::new().with_binary().parse_size(text.trim()).ok().and_then(|bytes| bytes.try_into().ok());
    bytes.ok_or_else(|| Problem::new(format!("{} is no size", quoted(text)), "write one like 500M or 4G"))
}
