//! Locking and writing one session's file.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::lock::Lock;
use super::{drafts, places, private};
use crate::session::files::Stamp;
use crate::session::stored::StoredSession;

pub(super) const EXTENSION: &str = "ron";
pub(super) const PREVIOUS_EXTENSION: &str = "previous";
const LOCK_EXTENSION: &str = "lock";

/// The right to write one session's file.
#[derive(Debug)]
pub(crate) struct Claim {
    pub name: String,
    pub path: PathBuf,
    /// What this instance last wrote to `path`, and how the file looked then.
    written: Option<(StoredSession, Stamp)>,
    _lock: Lock,
}

/// How much of a session a save must write.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    /// The session's own file is to hold all of it.
    Whole,
    /// Large texts that have not changed may be spared.
    Changes,
}

pub(super) fn session_file(folder: &Path, name: &str) -> PathBuf {
    folder.join(format!("{name}.{EXTENSION}"))
}

impl Claim {
    /// `None` if another instance holds the session.
    pub(super) fn take(folder: &Path, name: &str) -> io::Result<Option<Self>> {
        private::make_folder(folder)?;
        let lock = Lock::take(&folder.join(format!("{name}.{LOCK_EXTENSION}")))?;
        Ok(lock.map(|lock| Self {
            name: name.to_owned(),
            path: session_file(folder, name),
            written: None,
            _lock: lock,
        }))
    }

    /// At every moment the files hold either the old session or the new one. Returns how much was written.
    pub(crate) fn write(&mut self, session: &StoredSession, least: Extent) -> Result<Extent> {
        let outcome = match self.places_of(session) {
            Some(places) if least == Extent::Changes => {
                self.write_places(&places).map(|()| Extent::Changes)
            }
            _ => self.write_whole(session).map(|()| Extent::Whole),
        };
        if outcome.is_err() {
            let _ = fs::remove_file(self.fresh());
        }
        outcome.with_context(|| format!("cannot write {}", self.path.display()))
    }

    /// Moves the session's files to a name that has none, and holds that name from then on.
    pub(crate) fn move_to(&mut self, unused: Self) -> Result<()> {
        let cannot = || format!("cannot rename {} to {}", self.name, unused.name);
        // What a session of that name left behind must not pass for this one's.
        unused.remove_companions().with_context(cannot)?;
        fs::rename(&self.path, &unused.path).with_context(cannot)?;
        let old = std::mem::replace(self, unused);
        for (from, to) in old.companions().into_iter().zip(self.companions()) {
            unless_absent(fs::rename(&from, to))
                .with_context(|| format!("the session is renamed, but {} stays", from.display()))?;
        }
        old.remove_scraps();
        Ok(())
    }

    /// Removes the session and every file that goes with it.
    pub(crate) fn delete(self) -> Result<()> {
        let cannot = || format!("cannot delete {}", self.path.display());
        unless_absent(fs::remove_file(&self.path)).with_context(cannot)?;
        self.remove_companions().with_context(cannot)?;
        self.remove_scraps();
        Ok(())
    }

    /// What holds some of the user's work, beside the session's own file.
    fn companions(&self) -> [PathBuf; 3] {
        [
            places::file_beside(&self.path),
            self.path.with_extension(PREVIOUS_EXTENSION),
            drafts::folder_beside(&self.path),
        ]
    }

    fn remove_companions(&self) -> io::Result<()> {
        for path in self.companions() {
            if path.is_dir() {
                fs::remove_dir_all(path)?;
            } else {
                unless_absent(fs::remove_file(path))?;
            }
        }
        Ok(())
    }

    /// Removes what an interrupted save left, and last of all the lock. Any that stays does no harm.
    fn remove_scraps(self) {
        let lock = self.path.with_extension(LOCK_EXTENSION);
        for path in [self.fresh(), self.link(), lock] {
            let _ = fs::remove_file(path);
        }
    }

    /// The session without its texts, if those are large and in the file already.
    fn places_of(&self, session: &StoredSession) -> Option<String> {
        let (written, stamp) = self.written.as_ref()?;
        let is_large = session.text_bytes() >= places::WORTH_SPARING;
        let is_untouched = Stamp::of(&self.path) == Some(*stamp);
        if is_large && is_untouched && session.has_the_texts_of(written) {
            places::text(session, &self.path)
        } else {
            None
        }
    }

    fn write_places(&self, text: &str) -> io::Result<()> {
        self.write_fresh(text)?;
        fs::rename(self.fresh(), places::file_beside(&self.path))
    }

    fn write_whole(&mut self, session: &StoredSession) -> io::Result<()> {
        self.write_fresh(&session.to_text())?;
        // The previous copy is a courtesy: a folder that cannot hold one must not stop the save.
        let _ = self.keep_previous_copy();
        fs::rename(self.fresh(), &self.path)?;
        // Mostly there is none.
        let _ = fs::remove_file(places::file_beside(&self.path));
        self.written = Stamp::of(&self.path).map(|stamp| (session.clone(), stamp));
        Ok(())
    }

    /// Where a file is written before it is renamed into place.
    fn fresh(&self) -> PathBuf {
        self.path.with_extension("new")
    }

    /// Where the previous copy is made before it is renamed into place.
    fn link(&self) -> PathBuf {
        self.path.with_extension("link")
    }

    fn write_fresh(&self, text: &str) -> io::Result<()> {
        let mut file = private::options()
            .create(true)
            .truncate(true)
            .open(self.fresh())?;
        file.write_all(text.as_bytes())?;
        file.sync_all()
    }

    fn keep_previous_copy(&self) -> io::Result<()> {
        let link = self.link();
        let _ = fs::remove_file(&link);
        if fs::hard_link(&self.path, &link).is_err() {
            fs::copy(&self.path, &link)?;
        }
        private::close_to_others(&link);
        fs::rename(&link, self.path.with_extension(PREVIOUS_EXTENSION))
    }
}

fn unless_absent(outcome: io::Result<()>) -> io::Result<()> {
    match outcome {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        other => other,
    }
}
