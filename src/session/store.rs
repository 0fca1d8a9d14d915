//! The folder of saved sessions.
//!
//! A session `NAME` is `NAME.ron`, with its previous good copy in `NAME.previous` and a lock in `NAME.lock`. The lock
//! is the operating system's, so it ends with its process.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Context, Result, anyhow, bail};

use super::bundled;
use super::files::Opener;
use super::stored::{StoredSession, Unusable};
use crate::formats::Problem;

pub(crate) const EXTENSION: &str = "ron";

#[derive(Clone, Debug)]
pub(crate) struct Store {
    folder: PathBuf,
}

/// The right to write one session's file.
#[derive(Debug)]
pub(crate) struct Claim {
    pub name: String,
    pub path: PathBuf,
    _lock: File,
}

pub(crate) struct Listed {
    pub name: String,
    pub path: PathBuf,
    pub saved: SystemTime,
}

/// The user's folders for eggbox, if there is a home to put them in.
pub(crate) fn folders() -> Option<directories::ProjectDirs> {
    directories::ProjectDirs::from("", "", "eggbox")
}

pub(crate) fn is_session(path: &Path) -> bool {
    let file = bundled::named_by(path)
        .ok()
        .flatten()
        .map_or(path, |example| Path::new(example.file));
    file.extension()
        .is_some_and(|extension| extension == EXTENSION || extension == "previous")
}

pub(crate) fn load(path: &Path) -> Result<StoredSession, Unusable> {
    let text = match path.is_file() {
        // A session's own text is taken as it is: normalising it would change the sources that it holds.
        true => fs::read(path)
            .map_err(|error| super::files::unreadable(&error))
            .and_then(|bytes| match String::from_utf8(bytes) {
                Ok(text) => Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n")),
                Err(_) => Opener {
                    encoding: Some(encoding_rs::UTF_8),
                    ..Opener::default()
                }
                .text(path)
                .map(|(text, _)| text),
            }),
        false => Opener::default().text(path).map(|(text, _)| text),
    };
    StoredSession::from_text(&text.map_err(|failure| match failure {
        crate::formats::Failure::Input(problem) => Unusable::Damaged(problem),
        other => Unusable::Damaged(Problem::new(other.to_string(), "open its previous copy")),
    })?)
}

/// The previous copy of a session file, if it is sound.
pub(crate) fn previous_copy(path: &Path) -> Option<PathBuf> {
    Some(path.with_extension("previous"))
        .filter(|previous| previous != path && load(previous).is_ok())
}

impl Store {
    pub(crate) fn in_data_folder() -> Option<Self> {
        folders().map(|folders| Self::at(folders.data_dir().join("sessions")))
    }

    pub(crate) fn at(folder: PathBuf) -> Self {
        Self { folder }
    }

    /// Newest first.
    pub(crate) fn list(&self) -> Vec<Listed> {
        let listed = |entry: fs::DirEntry| {
            let path = Some(entry.path()).filter(|path| {
                path.extension()
                    .is_some_and(|extension| extension == EXTENSION)
            })?;
            Some(Listed {
                name: path.file_stem()?.to_str()?.to_owned(),
                saved: entry.metadata().ok()?.modified().ok()?,
                path,
            })
        };
        let mut sessions: Vec<Listed> = self
            .folder
            .read_dir()
            .into_iter()
            .flatten()
            .flatten()
            .filter_map(listed)
            .collect();
        sessions.sort_by(|a, b| b.saved.cmp(&a.saved).then_with(|| a.name.cmp(&b.name)));
        sessions
    }

    /// The name under which a file is one of this folder's sessions.
    pub(crate) fn name_of(&self, path: &Path) -> Option<String> {
        let is_here = path.canonicalize().ok()?.parent()? == self.folder.canonicalize().ok()?;
        path.file_stem()?
            .to_str()
            .filter(|_| is_here && path.extension().is_some_and(|e| e == EXTENSION))
            .map(str::to_owned)
    }

    /// `None` if another instance holds the session.
    pub(crate) fn claim(&self, name: &str) -> Result<Option<Claim>> {
        let attempt = || -> std::io::Result<Option<Claim>> {
            fs::create_dir_all(&self.folder)?;
            let lock = File::options()
                .create(true)
                .append(true)
                .open(self.folder.join(format!("{name}.lock")))?;
            match lock.try_lock() {
                Ok(()) => Ok(Some(Claim {
                    name: name.to_owned(),
                    path: self.folder.join(format!("{name}.{EXTENSION}")),
                    _lock: lock,
                })),
                Err(fs::TryLockError::WouldBlock) => Ok(None),
                Err(fs::TryLockError::Error(error)) => Err(error),
            }
        };
        attempt().with_context(|| format!("cannot write in {}", self.folder.display()))
    }

    /// Claims exactly this name, which no session may have yet.
    pub(crate) fn claim_unused(&self, name: &str) -> Result<Claim> {
        if name != plain_name(name) {
            bail!(
                "a session's name can only hold letters, digits, dots and dashes; try {}",
                plain_name(name)
            );
        }
        self.claim(name)?
            .filter(|claim| !claim.path.exists())
            .ok_or_else(|| anyhow!("there is already a session called {name}; choose another name"))
    }

    /// Claims a name like `wanted` that no session has yet.
    pub(crate) fn claim_new(&self, wanted: &str) -> Result<Claim> {
        let stem = plain_name(wanted);
        for name in std::iter::once(stem.clone()).chain((2..).map(|copy| format!("{stem}-{copy}")))
        {
            let is_free = || !self.folder.join(format!("{name}.{EXTENSION}")).exists();
            if is_free()
                && let Some(claim) = self.claim(&name)?.filter(|_| is_free())
            {
                return Ok(claim);
            }
        }
        unreachable!("the names never run out")
    }
}

/// A name that is safe as a file name in the folder.
fn plain_name(text: &str) -> String {
    let name: String = text
        .chars()
        .take(50)
        .map(|c| {
            if c.is_alphanumeric() || "._-".contains(c) {
                c
            } else {
                '-'
            }
        })
        .collect();
    Some(name.trim_matches(['.', '-']))
        .filter(|name| !name.is_empty())
        .unwrap_or("session")
        .to_owned()
}

impl Claim {
    /// At every moment the file is either the old session or the new one.
    pub(crate) fn write(&self, session: &StoredSession) -> Result<()> {
        let [fresh, link, previous] =
            ["new", "link", "previous"].map(|extension| self.path.with_extension(extension));
        let attempt = || -> std::io::Result<()> {
            let mut file = File::create(&fresh)?;
            file.write_all(session.to_text().as_bytes())?;
            file.sync_all()?;
            // The previous copy is a courtesy: a folder that cannot hold one must not stop the save.
            let _ = fs::remove_file(&link);
            let linked =
                fs::hard_link(&self.path, &link).or_else(|_| fs::copy(&self.path, &link).map(drop));
            let _ = linked.and_then(|()| fs::rename(&link, &previous));
            fs::rename(&fresh, &self.path)
        };
        attempt()
            .inspect_err(|_| drop(fs::remove_file(&fresh)))
            .with_context(|| format!("cannot write {}", self.path.display()))
    }
}
