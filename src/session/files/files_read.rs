//! Which files have been read, so that no output takes the place of one.

use std::collections::HashSet;
use std::fs::{File, Metadata};
use std::os::fd::AsFd;
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// A file itself, by whichever path or link it is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct FileId {
    device: u64,
    inode: u64,
}

impl FileId {
    /// A terminal, a pipe or a device has none, since writing to it destroys nothing.
    fn of(metadata: std::io::Result<Metadata>) -> Option<Self> {
        let metadata = metadata.ok().filter(Metadata::is_file)?;
        Some(Self {
            device: metadata.dev(),
            inode: metadata.ino(),
        })
    }
}

/// Clones share one record.
#[derive(Clone, Debug, Default)]
pub(crate) struct FilesRead(Arc<Mutex<HashSet<FileId>>>);

impl FilesRead {
    pub(super) fn add(&self, path: &Path) {
        self.ids().extend(FileId::of(path.metadata()));
    }

    /// Adds the file that standard input is redirected from, if there is one.
    pub(super) fn add_standard_input(&self) {
        if let Ok(descriptor) = std::io::stdin().as_fd().try_clone_to_owned() {
            self.ids()
                .extend(FileId::of(File::from(descriptor).metadata()));
        }
    }

    pub(crate) fn contains(&self, path: &Path) -> bool {
        FileId::of(path.metadata()).is_some_and(|id| self.ids().contains(&id))
    }

    fn ids(&self) -> MutexGuard<'_, HashSet<FileId>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Whether writing to the one path would replace what was written to the other. Neither need exist yet.
pub(crate) fn is_same_file(first: &Path, second: &Path) -> bool {
    if first.exists() {
        let id = FileId::of(first.metadata());
        return id.is_some() && id == FileId::of(second.metadata());
    }
    let folder = |path: &Path| {
        std::path::absolute(path)
            .ok()?
            .parent()?
            .canonicalize()
            .ok()
    };
    first.file_name() == second.file_name() && folder(first) == folder(second)
}
