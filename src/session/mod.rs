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
mod imports;
pub(crate) mod jobs;
pub(crate) mod learner_view;
mod lines;
mod shared_word;
pub(crate) mod store;
pub(crate) mod stored;
pub(crate) mod table_edit;
#[cfg(test)]
mod tests;
pub(crate) mod view;

pub(crate) use document::{Absence, Document};
use view::{OpenDialog, Pane};

#[derive(Default)]
pub(crate) struct Session {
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
    pub(crate) fn current(&self) -> usize {
        self.current
    }

    pub(crate) fn document(&self) -> Option<&Document> {
        self.documents.get(self.current)
    }

    pub(crate) fn document_mut(&mut self) -> Option<&mut Document> {
        self.documents.get_mut(self.current)
    }

    pub(crate) fn select(&mut self, index: usize) {
        self.current = index.min(self.documents.len().saturating_sub(1));
    }

    pub(crate) fn find(&self, name: &str) -> Option<usize> {
        self.documents
            .iter()
            .position(|document| document.name() == name)
    }

    /// Adds a document under a name that no other has, and selects it.
    pub(crate) fn add(&mut self, mut document: Document) {
        let name = document.name().to_owned();
        let mut names =
            std::iter::once(name.clone()).chain((2..).map(|copy| format!("{name} ({copy})")));
        document.rename(
            names
                .find(|name| self.find(name).is_none())
                .unwrap_or_default(),
        );
        self.documents.push(document);
        self.current = self.documents.len() - 1;
    }

    pub(crate) fn close(&mut self) -> Option<Document> {
        let closed =
            (self.current < self.documents.len()).then(|| self.documents.remove(self.current));
        self.select(self.current);
        closed
    }
}
