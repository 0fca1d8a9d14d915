//! Files and folders that the other users of a server cannot read.

use std::fs::{self, DirBuilder, OpenOptions, Permissions};
use std::io;
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt, PermissionsExt};
use std::path::Path;

const FILE_MODE: u32 = 0o600;
const FOLDER_MODE: u32 = 0o700;
const OWNER_BITS: u32 = 0o700;

/// For writing.
pub(super) fn options() -> OpenOptions {
    let mut options = OpenOptions::new();
    options.write(true).mode(FILE_MODE);
    options
}

/// Makes the folder, or closes it to others if it is there already.
pub(super) fn make_folder(path: &Path) -> io::Result<()> {
    DirBuilder::new()
        .recursive(true)
        .mode(FOLDER_MODE)
        .create(path)?;
    close_to_others(path);
    Ok(())
}

/// A file system without modes refuses this, which must not stop a save.
pub(super) fn close_to_others(path: &Path) {
    if let Ok(metadata) = path.metadata() {
        let mode = metadata.permissions().mode() & OWNER_BITS;
        let _ = fs::set_permissions(path, Permissions::from_mode(mode));
    }
}
