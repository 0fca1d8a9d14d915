//! Listing the saved sessions, and finding a name for a new one.

use std::fs::DirEntry;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Context, Result, bail};

use super::claim::{Claim, EXTENSION, session_file};
use super::places;

const LONGEST_NAME: usize = 50;

#[derive(Clone, Debug)]
pub(crate) struct Store {
    folder: PathBuf,
}

pub(crate) struct Listed {
    pub name: String,
    pub path: PathBuf,
    pub saved: SystemTime,
}

impl Listed {
    fn of(entry: DirEntry) -> Option<Self> {
        let path = entry.path();
        let name = session_name(&path)?;
        let time_of = |file: &Path| file.metadata().ok()?.modified().ok();
        let saved = time_of(&path).max(time_of(&places::file_beside(&path)))?;
        Some(Self { name, path, saved })
    }
}

/// The user's folders for eggbox, if there is a home to put them in.
pub(crate) fn folders() -> Option<directories::ProjectDirs> {
    directories::ProjectDirs::from("", "", "eggbox")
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
        let Ok(entries) = self.folder.read_dir() else {
            return Vec::new();
        };
        let mut sessions: Vec<Listed> = entries.flatten().filter_map(Listed::of).collect();
        sessions.sort_by(|a, b| b.saved.cmp(&a.saved).then_with(|| a.name.cmp(&b.name)));
        sessions
    }

    /// The name under which a file is one of this folder's sessions.
    pub(crate) fn name_of(&self, path: &Path) -> Option<String> {
        let file = path.canonicalize().ok()?;
        let folder = self.folder.canonicalize().ok()?;
        if file.parent()? != folder {
            return None;
        }
        session_name(path)
    }

    /// `None` if another instance holds the session.
    pub(crate) fn claim(&self, name: &str) -> Result<Option<Claim>> {
        Claim::take(&self.folder, name)
            .with_context(|| format!("cannot write in {}", self.folder.display()))
    }

    /// Claims exactly this name, which no session may have yet.
    pub(crate) fn claim_unused(&self, name: &str) -> Result<Claim> {
        let plain = plain_name(name);
        if name != plain {
            bail!("a session's name can only hold letters, digits, dots and dashes; try {plain}");
        }
        match self.claim(name)? {
            Some(claim) if !claim.path.exists() => Ok(claim),
            _ => bail!("there is already a session called {name}; choose another name"),
        }
    }

    /// Claims a name like `wanted` that no session has yet.
    pub(crate) fn claim_new(&self, wanted: &str) -> Result<Claim> {
        let stem = plain_name(wanted);
        let mut name = stem.clone();
        let mut copy = 1;
        loop {
            // The first look spares the locks of other sessions. Only the second, under the lock, is certain.
            if !session_file(&self.folder, &name).exists()
                && let Some(claim) = self.claim(&name)?
                && !claim.path.exists()
            {
                return Ok(claim);
            }
            copy += 1;
            name = format!("{stem}-{copy}");
        }
    }
}

fn session_name(path: &Path) -> Option<String> {
    if path.extension()? != EXTENSION {
        return None;
    }
    Some(path.file_stem()?.to_str()?.to_owned())
}

/// A name that is safe as a file name in the folder.
fn plain_name(text: &str) -> String {
    let short: String = text.chars().take(LONGEST_NAME).collect();
    let is_unsafe = |character: char| !character.is_alphanumeric() && !"._-".contains(character);
    match short.replace(is_unsafe, "-").trim_matches(['.', '-']) {
        "" => "session".to_owned(),
        name => name.to_owned(),
    }
}
