//! How panes explain one another: the places that Enter leads to. `panes::arrive` goes there.

use std::sync::Arc;

use super::command::Command;
use crate::engine::classes::ClassId;
use crate::session::DocumentId;
use crate::session::view::{Cursor, Pane, SharedWord};

#[derive(Clone, Debug)]
pub(crate) enum Link {
    Pane(Pane),
    /// This word's element, in its egg-box.
    Element(SharedWord),
    /// This word's element, in the egg-boxes or the Cayley table, whichever is on show.
    Sought(SharedWord),
    /// This word's map, beside the minimal table.
    Map(SharedWord),
    /// This word, stepping through the machine.
    Step(SharedWord),
    /// The same, at this step.
    StepTo(SharedWord, usize),
    /// This tree, stepping through the tree acceptor.
    Tree(Arc<str>),
    /// This word, stepping through the predictor.
    Predict(SharedWord),
    Class(ClassId),
    /// A place in a part of the same pane.
    Place(&'static str, Cursor),
    /// A place in another document.
    Document(DocumentId, Box<Link>),
    /// Not a place: Enter runs this command.
    Command(Command),
}
