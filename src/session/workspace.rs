//! The open documents, and which of them is on show.

use std::collections::BTreeMap;

use super::document::Document;
use super::history::History;
use super::id::DocumentId;
use super::limits::ChosenLimits;
use super::view::{OpenDialog, Pane};
use crate::formats::Failure;

/// All that is saved and resumed, and the steps to undo.
///
/// No two open documents have the same name, and one of them is current unless there is none.
/// An id in a document's view is that of an open document or of one in `missing`.
#[derive(Default)]
pub(crate) struct Session {
    pub documents: Vec<Document>,
    current: usize,
    /// The last names of the documents that are not open, but that others may refer to.
    missing: BTreeMap<DocumentId, String>,
    pub(super) history: History,
    pub pane: Pane,
    pub notes: String,
    /// The user's own identities, as typed.
    pub identities: Vec<String>,
    pub theme: Option<String>,
    pub limits: ChosenLimits,
    /// The current step, while the tour is open.
    pub tour: Option<usize>,
    /// In the tour's session, the name of the one that was left for it.
    pub before_tour: Option<String>,
    /// The prompt or list that was open when the session was saved.
    pub dialog: Option<OpenDialog>,
}

impl Session {
    /// The place of the current document.
    pub(crate) fn current(&self) -> usize {
        self.current
    }

    pub(crate) fn document(&self) -> Option<&Document> {
        self.documents.get(self.current)
    }

    pub(crate) fn document_mut(&mut self) -> Option<&mut Document> {
        self.documents.get_mut(self.current)
    }

    pub(crate) fn index_of(&self, id: DocumentId) -> Option<usize> {
        self.documents
            .iter()
            .position(|document| document.id() == id)
    }

    pub(crate) fn get(&self, id: DocumentId) -> Option<&Document> {
        self.documents.get(self.index_of(id)?)
    }

    pub(crate) fn get_mut(&mut self, id: DocumentId) -> Option<&mut Document> {
        let index = self.index_of(id)?;
        self.documents.get_mut(index)
    }

    /// The place of the document with this name.
    pub(crate) fn find(&self, name: &str) -> Option<usize> {
        self.documents
            .iter()
            .position(|document| document.name() == name)
    }

    /// What to call a document in a sentence or in another's name: its stem, unless that is another's too.
    pub(crate) fn short_name<'a>(&self, document: &'a Document) -> &'a str {
        let stem = document.source().stem();
        let mut others = self
            .documents
            .iter()
            .filter(|other| other.id() != document.id());
        if others.any(|other| other.source().stem() == stem) {
            document.name()
        } else {
            stem
        }
    }

    /// The document that another refers to, or else what to tell the user.
    pub(crate) fn referent(&self, id: DocumentId) -> Result<&Document, Failure> {
        self.get(id).ok_or_else(|| {
            let name = self.name_of(id);
            Failure::Unfit(format!("{name} is not open; open it, or choose another"))
        })
    }

    /// Selects the document at this place, or the last if there are fewer.
    pub(crate) fn select(&mut self, index: usize) {
        self.current = index.min(self.documents.len().saturating_sub(1));
    }

    /// Selects the document, if it is open.
    pub(crate) fn select_id(&mut self, id: DocumentId) {
        if let Some(index) = self.index_of(id) {
            self.select(index);
        }
    }

    /// Adds a document under a name that no other has, and selects it.
    /// Those that refer to a missing document of that name refer to this one afterwards.
    pub(crate) fn add(&mut self, document: Document) {
        self.insert(self.documents.len(), document);
    }

    pub(super) fn insert(&mut self, place: usize, mut document: Document) {
        document.rename(self.unused_name(document.name()));
        self.missing.remove(&document.id());
        self.redirect_references_to(&document);
        self.current = place.min(self.documents.len());
        self.documents.insert(self.current, document);
    }

    /// There must be a document.
    pub(super) fn remove_current(&mut self) -> Document {
        let closed = self.documents.remove(self.current);
        self.missing.insert(closed.id(), closed.name().to_owned());
        self.select(self.current);
        closed
    }

    /// The name that stands for a reference in a session file. A missing document's is no open document's.
    pub(super) fn name_of(&self, id: DocumentId) -> String {
        match (self.get(id), self.missing.get(&id)) {
            (Some(document), _) => document.name().to_owned(),
            (None, Some(name)) => self.unused_name(name),
            (None, None) => self.unused_name("a closed document"),
        }
    }

    /// The reference that a name in a session file stands for.
    pub(super) fn reference_to(&mut self, name: String) -> DocumentId {
        if let Some(index) = self.find(&name) {
            return self.documents[index].id();
        }
        let id = DocumentId::fresh();
        self.missing.insert(id, name);
        id
    }

    pub(super) fn unused_name(&self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        let mut copy = 1;
        while self.find(&name).is_some() {
            copy += 1;
            name = format!("{wanted} ({copy})");
        }
        name
    }

    fn redirect_references_to(&mut self, reopened: &Document) {
        let namesakes = self
            .missing
            .extract_if(.., |_, name| name == reopened.name());
        for (old, _) in namesakes {
            for document in &mut self.documents {
                document.view.learner.redirect(old, reopened.id());
            }
        }
    }
}
