//! Words as people type and read them.
//!
//! `show` writes words and sets of symbols, `typed` splits what a user typed into symbols, and `signs` holds what both
//! use for the things that cannot be seen. For a word too long to hold, see `long_word`.

mod show;
mod signs;
mod typed;

pub(crate) use show::{Speller, braced, spaced};
pub(super) use signs::SPACE;
pub(crate) use signs::{EMPTY_WORD, shown, token_symbol};
pub(super) use typed::segment;
pub(crate) use typed::{letters, split};
