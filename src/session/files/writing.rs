//! Saving a file so that a failure leaves the old one whole.

use std::fs::{File, Permissions};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::{Context, Result};
use tempfile::NamedTempFile;

/// The mode of any new file, before the umask takes its share.
const USUAL_MODE: u32 = 0o666;
const PRIVATE_MODE: u32 = 0o600;

/// Writes a temporary file beside the target, and then renames it. Links are followed and permissions kept.
pub(crate) fn write_atomically(path: &Path, contents: &[u8]) -> Result<()> {
    write_with_mode(path, contents, USUAL_MODE)
}

/// The same, but a new file can be read by its owner alone.
pub(crate) fn write_privately(path: &Path, contents: &[u8]) -> Result<()> {
    write_with_mode(path, contents, PRIVATE_MODE)
}

fn write_with_mode(path: &Path, contents: &[u8], mode: u32) -> Result<()> {
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    replace(&target, contents, mode).with_context(|| format!("cannot write {}", path.display()))
}

fn replace(target: &Path, contents: &[u8], mode: u32) -> io::Result<()> {
    let existing = target.metadata().ok();
    if existing
        .as_ref()
        .is_some_and(|metadata| !metadata.is_file())
    {
        // A device or a pipe must be written to, and not replaced.
        return std::fs::write(target, contents);
    }
    let mut file = temporary_beside(target, mode)?;
    if let Some(metadata) = existing {
        // Replacing the file would get round its write protection.
        File::options().append(true).open(target)?;
        file.as_file().set_permissions(metadata.permissions())?;
    }
    file.as_file_mut().write_all(contents)?;
    file.as_file().sync_all()?;
    file.persist(target)?;
    Ok(())
}

fn temporary_beside(target: &Path, mode: u32) -> io::Result<NamedTempFile> {
    let folder = match target.parent() {
        Some(folder) if folder != Path::new("") => folder,
        _ => Path::new("."),
    };
    let made = tempfile::Builder::new()
        .prefix(".eggbox")
        .permissions(Permissions::from_mode(mode))
        .tempfile_in(folder);
    // The library's own message would name the temporary file.
    made.map_err(|error| match error.kind() {
        ErrorKind::NotFound => {
            io::Error::other("its folder does not exist; make it, or give another path")
        }
        kind => io::Error::other(format!("{kind}; give another path")),
    })
}
