//! Documents, their analyses, and saving and resuming them. Nothing here draws.
//!
//! A [`Session`] holds [`Document`]s. A document's `analysis` answers questions from a cache, and hands what it does not
//! know to `jobs`. `stored` is the file format, `store` the folder of saved sessions, and `autosave` keeps it current.

pub mod analysis;
pub mod apply;
pub mod autosave;
pub mod bundled;
mod corpus_memory;
mod document;
pub mod export;
pub mod files;
mod imports;
pub mod jobs;
pub mod learner_view;
mod lines;
pub mod operations;
pub mod relation;
mod shared_word;
pub mod store;
pub mod stored;
pub mod subject;
pub mod table_edit;
#[cfg(test)]
mod tests;
pub mod view;

pub use document::{Absence, Document};
use view::{OpenDialog, Pane};

#[derive(Default)]
pub struct Session {
    pub documents: Vec<Document>,
    current: usize,
    pub pane: Pane,
    pub notes: String,
    /// The user's own identities, as typed.
    pub identities: Vec<String>,
    pub theme: Option<String>,
    /// The current step, while the tour is open.
    pub tour: Option<usize>,
    /// The prompt or list that was open when the session was saved.
    pub dialog: Option<OpenDialog>,
}

impl Session {
    pub fn current(&self) -> usize {
        self.current
    }

    pub fn document(&self) -> Option<&Document> {
        self.documents.get(self.current)
    }

    pub fn document_mut(&mut self) -> Option<&mut Document> {
        self.documents.get_mut(self.current)
    }

    pub fn select(&mut self, index: usize) {
        self.current = index.min(self.documents.len().saturating_sub(1));
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.documents.iter().position(|document| document.name() == name)
    }

    /// Adds a document under a name that no other has, and selects it.
    pub fn add(&mut self, mut document: Document) {
        let name = document.name().to_owned();
        let mut names = std::iter::once(name.clone()).chain((2..).map(|copy| format!("{name} ({copy})")));
        document.rename(names.find(|name| self.find(name).is_none()).unwrap_or_default());
        self.documents.push(document);
        self.current = self.documents.len() - 1;
    }

    pub fn close(&mut self) -> Option<Document> {
        let closed = (self.current < self.documents.len()).then(|| self.documents.remove(self.current));
        self.select(self.current);
        closed
    }
}
