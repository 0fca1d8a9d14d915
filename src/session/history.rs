//! The steps to undo and to redo, for the whole session.

use super::document::Document;
use super::id::DocumentId;
use super::learner_view::LearnerView;
use super::view::PairFile;
use crate::formats::Source;

/// The steps to undo hold at most this much text, except that the newest and closed documents are always kept.
const MOST_BYTES: usize = 64 << 20;

/// Something to put into the session. Doing so gives the change that takes it out again.
pub(super) enum Change {
    Source(DocumentId, Box<Source>),
    Name(DocumentId, String),
    Learners(DocumentId, LearnerView),
    Pairs(DocumentId, Option<PairFile>),
    Identities(Vec<String>),
    Notes(String),
    /// Put a closed document back at this place.
    Reopen(usize, Box<Document>),
    Close(DocumentId),
}

pub(super) struct Step {
    /// What the user did, worded to follow "undid".
    pub what: String,
    pub change: Change,
}

impl Step {
    fn source_bytes(&self) -> usize {
        match &self.change {
            Change::Source(_, source) => source.text.len(),
            _ => 0,
        }
    }
}

/// In both lists the nearest step is the last.
#[derive(Default)]
pub(super) struct History {
    pub done: Vec<Step>,
    pub undone: Vec<Step>,
}

impl History {
    /// Keeps the way back from something that was just done. What was undone can then not be redone.
    pub(super) fn record(&mut self, what: String, change: Change) {
        self.undone.clear();
        let mut bytes: usize = self.done.iter().map(Step::source_bytes).sum();
        let step = Step { what, change };
        bytes += step.source_bytes();
        // Each source is whole, so the later steps do not need the older ones.
        self.done.retain(|older| {
            let is_dropped = bytes > MOST_BYTES && older.source_bytes() > 0;
            if is_dropped {
                bytes -= older.source_bytes();
            }
            !is_dropped
        });
        self.done.push(step);
    }

    pub(super) fn forget_sources_of(&mut self, document: DocumentId) {
        let is_kept = |step: &Step| !matches!(step.change, Change::Source(id, _) if id == document);
        self.done.retain(is_kept);
        self.undone.retain(is_kept);
    }
}
