//! Open documents, their answers, and saving and resuming them. Nothing here draws.
//!
//! Begin with [`Session`] in `workspace`. It holds [`Document`]s, each with a source and a `view`.
//! `changes` has what can be undone, and `history` the steps.
//! A document's `answers` come from a cache, which hands what it does not know to `jobs`.
//!
//! `files` reads and writes the user's files, and `bundled` has the built-in ones. `stored` is the format of a session
//! file, `store` the folder of saved sessions, and `autosave` keeps it current.

pub(crate) mod answers;
pub(crate) mod autosave;
pub(crate) mod bundled;
mod changes;
mod corpus_memory;
mod document;
pub(crate) mod files;
mod history;
mod id;
pub(crate) mod jobs;
pub(crate) mod learner_view;
pub(crate) mod limits;
mod lines;
mod opening;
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
