//! Opening, choosing, renaming and closing documents.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use encoding_rs::Encoding;

use crate::session::bundled::{EXAMPLES, Example};
use crate::session::files::{Opener, STANDARD_INPUT, typed_path};
use crate::session::{DocumentId, store};
use crate::tui::app::state::{App, Subject};
use crate::tui::choice::Choice;
use crate::tui::command::Command;
use crate::tui::panes::{self, Way};
use crate::tui::request::{Reply, Request};

pub(crate) fn open_file(app: &mut App, path: &Path) -> Result<()> {
    for document in app.opener.documents(path)? {
        app.add_document(document);
    }
    Ok(())
}

pub(crate) fn open(app: &mut App, text: &str) -> Reply {
    let path = typed_path(text);
    // Reading a pipe or a device could block the workbench for good.
    let is_special = path.exists() && !path.is_file() && !path.is_dir();
    if text.is_empty() || text == STANDARD_INPUT || is_special {
        bail!("type the path of an ordinary file");
    }
    if store::is_session(&path) {
        return Ok(Request::OpenSession(path));
    }
    open_and_show(app, &path, None)
}

/// The file that the open dialog has failed to open.
pub(super) fn unopened(app: &App) -> Option<PathBuf> {
    match &app.subject {
        Some(Subject::UnopenedFile(path)) => Some(path.clone()),
        Some(Subject::SavedSession(_)) | None => None,
    }
}

pub(super) fn open_and_show(
    app: &mut App,
    path: &Path,
    encoding: Option<&'static Encoding>,
) -> Reply {
    let opener = Opener {
        encoding,
        ..app.opener.clone()
    };
    app.subject = Some(Subject::UnopenedFile(path.to_owned()));
    let documents = opener.documents(path);
    for document in documents.with_context(|| path.display().to_string())? {
        app.add_document(document);
    }
    app.subject = None;
    let format = app.document()?.source().format;
    if !panes::suits(app.session.pane, format) {
        app.session.pane = panes::first_for(format);
    }
    Ok(Request::Nothing)
}

pub(crate) fn gallery() -> Vec<Choice> {
    let choice = |example: &Example| {
        let is_session = store::is_session(Path::new(example.file));
        let request = Request::Open(format!("@{}", example.file));
        Choice::new(example.name(), example.about, request).tagged(if is_session {
            "session"
        } else {
            ""
        })
    };
    let documents = EXAMPLES.iter().filter(|example| !example.is_data());
    documents.map(choice).collect()
}

/// The open documents, of which there must be one.
pub(crate) fn choices(app: &App, request: impl Fn(DocumentId) -> Request) -> Result<Vec<Choice>> {
    app.document()?;
    Ok(Choice::documents(&app.session, request))
}

pub(crate) fn cycle(app: &mut App, way: Way) -> Reply {
    let count = app.session.documents.len();
    if count < 2 {
        bail!(
            "no other document is open; {} opens one",
            app.key(Command::Open)
        );
    }
    app.session.select(way.around(app.session.current(), count));
    Ok(Request::Nothing)
}

pub(crate) fn rename(app: &mut App, name: &str) -> Reply {
    let is_taken = app
        .session
        .find(name)
        .is_some_and(|index| index != app.session.current());
    if name.is_empty() || is_taken {
        bail!("give a name that no other document has");
    }
    app.document()?;
    app.session.rename(name.to_owned());
    Ok(Request::Nothing)
}

pub(crate) fn close(app: &mut App) -> Reply {
    let document = app.document()?;
    if document.origin.is_some() && !document.is_edited() {
        return Ok(Request::CloseDocument);
    }
    let question = format!(
        "The text of {} is in no file. Close it? {} can bring it back until you quit.",
        document.name(),
        app.key(Command::Undo)
    );
    Ok(Request::CloseDocument.after_asking(question, "close"))
}

pub(crate) fn close_now(app: &mut App) -> Reply {
    let message = format!(
        "closed {}; {} brings it back",
        app.document()?.name(),
        app.key(Command::Undo)
    );
    app.session.close();
    Ok(Request::say(message))
}
