//! Rewrite rules as they are written: target → replacement / left _ right.

use crate::engine::ids::{Letter, Word};
use crate::engine::transducer::direction::Direction;

/// A regular expression for what must stand next to a target.
#[derive(Clone, Debug)]
pub(crate) enum Context {
    OneOf(Vec<Letter>),
    Boundary,
    Sequence(Vec<Context>),
    Either(Vec<Context>),
    /// Once or more.
    Repeated(Box<Context>),
}

#[derive(Clone, Debug)]
pub(crate) struct Rewrite {
    /// Each target with its replacement. An empty target is an insertion.
    pub changes: Vec<(Word, Word)>,
    pub left: Context,
    pub right: Context,
}

/// Rewrites that apply in one pass. Where several match, the leftmost wins, then the longest, then the first written.
#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub rewrites: Vec<Rewrite>,
    /// The direction in which a change feeds the context of the next. `None` is simultaneous application.
    pub iterative: Option<Direction>,
    pub is_optional: bool,
}
