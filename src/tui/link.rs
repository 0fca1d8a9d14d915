//! How panes explain one another: the places that Enter leads to. `panes::arrive` goes there.

use std::sync::Arc;

use super::command::Command;
use crate::engine::classes::ClassId;
use crate::session::DocumentId;
use crate::session::view::{Cursor, Pane, SharedWord, TableKind};

/// A cursor in a part.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub part: &'static str,
    pub cursor: Cursor,
}

#[derive(Clone, Debug)]
pub(crate) enum Link {
    Pane(Pane),
    /// This word's element, in its egg-box.
    Element(SharedWord),
    /// This word's element, in the egg-boxes or the Cayley table, whichever is on show.
    Sought(SharedWord),
    /// The elements that break this class's identity, in their egg-boxes.
    Refutation(ClassId),
    /// This word's map, beside the minimal table.
    Map(SharedWord),
    /// This word, stepping through the machine.
    Step(SharedWord),
    /// The same, at this step.
    StepTo(SharedWord, usize),
    /// This word, passing through the rules.
    Derivation(SharedWord),
    /// This view of the Automaton pane.
    View(TableKind),
    /// This tree, stepping through the tree acceptor.
    Tree(Arc<str>),
    /// This word, stepping through the predictor.
    Predict(SharedWord),
    Class(ClassId),
    /// A place in a part of the same pane.
    Place(&'static str, Cursor),
    /// The same, with the places of the parts that share its selection.
    Shared(Vec<Place>, Place),
    /// A place in another document.
    Document(DocumentId, Box<Link>),
    /// Not a place: Enter runs this command.
    Command(Command),
}

impl Link {
    /// The same place for a companion pane, where no key can step: a word has been read to its end.
    pub(crate) fn as_preview(&self) -> Self {
        match self {
            Self::Step(word) => Self::StepTo(word.clone(), word.len()),
            other => other.clone(),
        }
    }
}
