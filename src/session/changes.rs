//! Everything that can be undone. Each change is about the current document, and `what` is worded to follow "undid".

use std::mem::replace;
use std::sync::Arc;

use super::document::Document;
use super::files::{Opener, Origin};
use super::history::{Change, Step};
use super::id::DocumentId;
use super::learner_view::LearnerView;
use super::view::PairFile;
use super::workspace::Session;
use crate::formats::Source;

impl Session {
    pub(crate) fn revise(&mut self, what: &str, source: Source) {
        self.change_document(what, |id| Change::Source(id, Box::new(source)));
    }

    /// No other document may have the name.
    pub(crate) fn rename(&mut self, name: String) {
        self.change_document("the renaming", |id| Change::Name(id, name));
    }

    pub(crate) fn revise_learners(&mut self, what: &str, learners: LearnerView) {
        self.change_document(what, |id| Change::Learners(id, learners));
    }

    pub(crate) fn revise_pairs(&mut self, pairs: Option<PairFile>) {
        self.change_document("the choice of pairs", |id| Change::Pairs(id, pairs));
    }

    pub(crate) fn revise_identities(&mut self, what: &str, identities: Vec<String>) {
        self.change(what.to_owned(), Change::Identities(identities));
    }

    pub(crate) fn set_notes(&mut self, notes: String) {
        self.change("the change of the notes".to_owned(), Change::Notes(notes));
    }

    pub(crate) fn close(&mut self) {
        if let Some(document) = self.document() {
            self.change(
                format!("closing {}", document.name()),
                Change::Close(document.id()),
            );
        }
    }

    /// Changes the text without analysing it yet. All typing until the document settles is one step.
    pub(crate) fn type_text(&mut self, text: Arc<str>) {
        let Some(document) = self.document_mut() else {
            return;
        };
        let starts_step = !document.is_typing();
        let what = in_document("the typing", document);
        let way_back = Change::Source(document.id(), Box::new(document.source().clone()));
        document.type_text(text);
        if starts_step {
            self.history.record(what, way_back);
        }
    }

    /// Replaces the whole text, and reads the files that it imports again.
    pub(crate) fn replace_text(&mut self, what: &str, text: Arc<str>, opener: &Opener) {
        if let Some(document) = self.document() {
            let source = document.source_with(text, opener);
            self.revise(what, source);
        }
    }

    /// Gives a large corpus its text back. Its earlier sources lack the text, so they can no longer be returned to.
    pub(crate) fn attach(&mut self, id: DocumentId, text: Arc<str>, origin: Option<Origin>) {
        if let Some(document) = self.get_mut(id) {
            document.attach(text, origin);
            self.history.forget_sources_of(id);
        }
    }

    /// Returns what was undone, if there was anything. The document that it was about becomes the current one.
    pub(crate) fn undo(&mut self) -> Option<String> {
        let Step { what, change } = self.history.done.pop()?;
        let change = self.apply(change);
        self.history.undone.push(Step {
            what: what.clone(),
            change,
        });
        Some(what)
    }

    pub(crate) fn redo(&mut self) -> Option<String> {
        let Step { what, change } = self.history.undone.pop()?;
        let change = self.apply(change);
        self.history.done.push(Step {
            what: what.clone(),
            change,
        });
        Some(what)
    }

    fn change_document(&mut self, what: &str, change: impl FnOnce(DocumentId) -> Change) {
        if let Some(document) = self.document() {
            self.change(in_document(what, document), change(document.id()));
        }
    }

    fn change(&mut self, what: String, change: Change) {
        let way_back = self.apply(change);
        self.history.record(what, way_back);
    }

    /// Returns the change that reverses it.
    fn apply(&mut self, change: Change) -> Change {
        match change {
            Change::Source(id, source) => {
                Change::Source(id, Box::new(self.show(id).swap_source(*source)))
            }
            Change::Name(id, name) => {
                let old = self.show(id).name().to_owned();
                if name != old {
                    let name = self.unused_name(&name);
                    self.show(id).rename(name);
                }
                Change::Name(id, old)
            }
            Change::Learners(id, learners) => {
                Change::Learners(id, replace(&mut self.show(id).view.learner, learners))
            }
            Change::Pairs(id, pairs) => {
                Change::Pairs(id, replace(&mut self.show(id).view.pairs, pairs))
            }
            Change::Identities(identities) => {
                Change::Identities(replace(&mut self.identities, identities))
            }
            Change::Notes(notes) => Change::Notes(replace(&mut self.notes, notes)),
            Change::Reopen(place, document) => {
                let id = document.id();
                self.insert(place, *document);
                Change::Close(id)
            }
            Change::Close(id) => {
                self.show(id).release_answers();
                let place = self.current();
                Change::Reopen(place, Box::new(self.remove_current()))
            }
        }
    }

    /// Closing is a step too, and steps are taken back in order, so a step's document is open whenever it is reached.
    fn show(&mut self, id: DocumentId) -> &mut Document {
        self.select_id(id);
        self.get_mut(id).expect("a step's document is open")
    }
}

fn in_document(what: &str, document: &Document) -> String {
    format!("{what} in {}", document.name())
}
