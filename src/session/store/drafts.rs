//! The copy of a text that another editor works on.
//!
//! It lies in `NAME.drafts` beside the session, and is named after the document's place. If the connection drops while
//! the editor is open, the copy and the editor's own recovery files are still there when the session is resumed.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::private;
use crate::formats::syntax;
use crate::session::workspace::Session;

pub(crate) struct Draft {
    path: PathBuf,
}

pub(super) fn folder_beside(session_file: &Path) -> PathBuf {
    session_file.with_extension("drafts")
}

impl Draft {
    /// That of the session's current document.
    pub(crate) fn of(session: &Session, session_file: &Path) -> Option<Self> {
        let extension = syntax::extension(session.document()?.source().format);
        let name = format!("document-{}.{extension}", session.current() + 1);
        Some(Self {
            path: folder_beside(session_file).join(name),
        })
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    pub(crate) fn folder(&self) -> &Path {
        self.path.parent().expect("a draft lies in a folder")
    }

    pub(crate) fn write(&self, text: &str) -> io::Result<()> {
        private::make_folder(self.folder())?;
        let mut file = private::options()
            .create(true)
            .truncate(true)
            .open(&self.path)?;
        file.write_all(text.as_bytes())
    }

    /// On a hang-up, nano writes what was not yet saved to this file.
    fn emergency_copy(&self) -> PathBuf {
        self.path.with_added_extension("save")
    }

    /// The file with the newest text, if there is a draft.
    pub(crate) fn newest(&self) -> Option<PathBuf> {
        [self.emergency_copy(), self.path.clone()]
            .into_iter()
            .find(|path| path.is_file())
    }

    /// Returns whether the editor has left other files, which are kept for it.
    pub(crate) fn remove(&self) -> bool {
        let _ = fs::remove_file(self.emergency_copy());
        let _ = fs::remove_file(&self.path);
        fs::remove_dir(self.folder()).is_err()
    }
}
