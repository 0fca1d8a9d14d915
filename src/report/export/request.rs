//! What every writer is given.

use crate::analysis::semigroup::GreenScope;
use crate::analysis::shared_word::SharedWord;
use crate::engine::budget::Budget;
use crate::formats::{Content, Source};

/// A document, and the choices that some exports depend on.
pub(crate) struct Exporter<'a> {
    pub source: &'a Source,
    pub content: &'a Content,
    /// Whether to write the minimal machine in place of the one as written.
    pub minimal: bool,
    /// The elements to show.
    pub scope: GreenScope,
    /// The word of a trace.
    pub word: Option<SharedWord>,
    /// The number of a critical set, from 0.
    pub set: usize,
    pub budget: &'a Budget,
}
