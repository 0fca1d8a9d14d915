//! The session file: readable RON with a version. It holds sources and cursors, and nothing that can be recomputed.
//!
//! Begin with [`StoredSession`] in `file`. It holds a `document` for each one that is open, and each of those a `view`.
//! Every file of format 1 must keep opening, so a field may be added here but never changed.

mod document;
mod file;
mod omit;
mod view;

pub(crate) use file::{StoredSession, Unusable};
