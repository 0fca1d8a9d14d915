//! Word lists: one word a line, or one column of a TSV or CSV.
//!
//! ```text
//! tata          symbols are graphemes,
//! t a tʃ a      unless some word of the file has white space in it; then ␣ is the symbol for a space
//! ε             the empty word
//! *tta          among held-out words only: not in the language,
//! tta,false     which a label after a tab, a comma or a semicolon can also say
//! ```
//!
//! Begin at `lines`, which takes a line at a time, so that a list need not fit in memory; `read` is its use on a whole text.
//! `columns` picks the words' column from the `fields` of a table's rows, and `vocabulary` numbers the symbols.

mod columns;
mod fields;
mod lines;
mod read;
mod vocabulary;

pub(crate) use super::options::Split;
pub(crate) use lines::WordLines;
pub(crate) use read::read;
pub(super) use read::{read_list, read_table, recognises};
pub(crate) use vocabulary::Vocabulary;
