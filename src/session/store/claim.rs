//! Locking and writing one session's file.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::lock::Lock;
use super::private;
use crate::session::stored::StoredSession;

pub(super) const EXTENSION: &str = "ron";
pub(super) const PREVIOUS_EXTENSION: &str = "previous";

/// The right to write one session's file.
#[derive(Debug)]
pub(crate) struct Claim {
    pub name: String,
    pub path: PathBuf,
    _lock: Lock,
}

pub(super) fn session_file(folder: &Path, name: &str) -> PathBuf {
    folder.join(format!("{name}.{EXTENSION}"))
}

impl Claim {
    /// `None` if another instance holds the session.
    pub(super) fn take(folder: &Path, name: &str) -> io::Result<Option<Self>> {
        private::make_folder(folder)?;
        let lock = Lock::take(&folder.join(format!("{name}.lock")))?;
        Ok(lock.map(|lock| Self {
            name: name.to_owned(),
            path: session_file(folder, name),
            _lock: lock,
        }))
    }

    /// At every moment the file is either the old session or the new one.
    pub(crate) fn write(&self, session: &StoredSession) -> Result<()> {
        let fresh = self.path.with_extension("new");
        let outcome = self.write_through(&fresh, &session.to_text());
        if outcome.is_err() {
            let _ = fs::remove_file(&fresh);
        }
        outcome.with_context(|| format!("cannot write {}", self.path.display()))
    }

    fn write_through(&self, fresh: &Path, text: &str) -> io::Result<()> {
        let mut file = private::options().create(true).truncate(true).open(fresh)?;
        file.write_all(text.as_bytes())?;
        file.sync_all()?;
        // The previous copy is a courtesy: a folder that cannot hold one must not stop the save.
        let _ = self.keep_previous_copy();
        fs::rename(fresh, &self.path)
    }

    fn keep_previous_copy(&self) -> io::Result<()> {
        let link = self.path.with_extension("link");
        let _ = fs::remove_file(&link);
        if fs::hard_link(&self.path, &link).is_err() {
            fs::copy(&self.path, &link)?;
        }
        private::close_to_others(&link);
        fs::rename(&link, self.path.with_extension(PREVIOUS_EXTENSION))
    }
}
