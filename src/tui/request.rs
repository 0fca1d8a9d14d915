//! What a command wants done. Panes and dialogs cannot reach the workbench's state, so they answer with one of these.

use std::path::PathBuf;
use std::sync::Arc;

use anyhow::Result;

use super::command::Command;
use super::link::Link;
use super::widgets::Motion;
use crate::analysis::operations::Operation;
use crate::engine::budget::Budget;
use crate::formats::corpus::Split;
use crate::formats::{Failure, Format, Role, Source};
use crate::report::export::exporter::Export;
use crate::session::DocumentId;
use crate::session::learner_view::LearnerView;
use crate::session::view::{PairFile, SharedWord};

/// What a command answers. An error becomes a message, and keeps a prompt open.
pub(crate) type Reply = Result<Request>;

#[derive(Clone)]
pub(crate) enum Request {
    Nothing,
    /// These in order, up to the first that fails.
    Several(Vec<Request>),
    Say(String),
    Run(Command),
    Start(Task),
    Terminal(Effect),
    /// Ask first, and go on only after a yes.
    Confirm(Box<Question>),

    Follow(Link),
    /// Note the present place, for Backspace to return to.
    MarkPlace,
    Move(Motion),
    /// Look for this text in the focused part.
    Find(String),
    /// Store the cursors where the screen shows them.
    KeepCursors,

    /// Open a typed path, or a bundled example.
    Open(String),
    OpenSession(PathBuf),
    /// Ask for a new name for this saved session.
    RenameSession(String),
    DeleteSession(String),
    /// Take up what the session was in the middle of: a dialog, or a text in another editor.
    Resume,
    /// Save the session to a file outside the data folder.
    SaveCopy(PathBuf),
    SelectDocument(DocumentId),
    CloseDocument,
    /// Start an empty document, and the editor.
    NewDocument(Format),
    AddDocument {
        source: Source,
        /// What was found out in making it.
        note: Option<String>,
    },
    /// Make a document of the current one and this other.
    Combine(Operation, DocumentId),
    Compare(DocumentId),

    /// Replace the current document's source. The text says what was done, worded to follow "undid".
    Revise(String, Box<Source>),
    /// The same for its learners and their text,
    ReviseLearners(String, LearnerView),
    /// and for the user's identities.
    ReviseIdentities(String, Vec<String>),
    /// Replace the pairs that the current document is tested on.
    RevisePairs(Option<PairFile>),
    /// Read the current document's text in another way.
    Reread(Rereading),
    WriteSource(PathBuf),
    /// Fetch the text of a large corpus, of which the session kept only a part.
    FetchCorpus,
    Export(Export),
    SetPredictorWord(DocumentId, SharedWord),
    SetTheme(String),
    /// No key makes the workbench panic, so the test of that ending asks for it.
    #[cfg(test)]
    Panic,
}

impl Request {
    pub(crate) fn say(message: impl Into<String>) -> Self {
        Self::Say(message.into())
    }

    pub(crate) fn add(source: Source) -> Self {
        Self::AddDocument { source, note: None }
    }

    pub(crate) fn task(
        work: impl Fn(&Budget) -> Result<Request, Failure> + Send + Sync + 'static,
    ) -> Self {
        Self::Start(Arc::new(work))
    }

    /// This request, once the user has answered `text` with a yes. `yes` names the action, such as "replace".
    pub(crate) fn after_asking(self, text: String, yes: &'static str) -> Self {
        Self::Confirm(Box::new(Question {
            text,
            yes,
            then: self,
        }))
    }

    pub(crate) fn and(self, next: Self) -> Self {
        Self::Several(vec![self, next])
    }
}

/// Work for another thread. What it returns is done when it ends.
pub(crate) type Task = Arc<dyn Fn(&Budget) -> Result<Request, Failure> + Send + Sync>;

#[derive(Clone)]
pub(crate) struct Question {
    pub text: String,
    /// What a yes does, in a word or two.
    pub yes: &'static str,
    pub then: Request,
}

#[derive(Clone, Copy)]
pub(crate) enum Rereading {
    Format(Format),
    Role(Role),
    Split(Split),
}

/// What only the terminal can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Quit,
    Suspend,
    Redraw,
    Copy(String),
    ExternalEditor,
}
