//! Documents, their analyses, and saving and resuming them. Nothing here draws.
//!
//! A [`Session`] holds [`Document`]s. A document's `analysis` answers questions from a cache, and hands what it does not
//! know to `jobs`. `stored` is the file format, `store` the folder of saved sessions, and `autosave` keeps it current.

pub(crate) mod answers;
pub(crate) mod autosave;
pub(crate) mod bundled;
mod corpus_memory;
mod document;
pub(crate) mod files;
mod history;
mod id;
mod imports;
pub(crate) mod jobs;
pub(crate) mod learner_view;
mod lines;
pub(crate) mod store;
pub(crate) mod stored;
pub(crate) mod table_edit;
#[cfg(test)]
mod tests;
pub(crate) mod view;
mod workspace;

pub(crate) use document::{Absence, Document};
pub(crate) use id::DocumentId;
pub(crate) use workspace::Session;
