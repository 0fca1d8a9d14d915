//! Reading the user's files, and writing them without ever leaving half of one.
//!
//! Begin with [`Opener`], which turns a path into sources; `imports` adds the files that a document names.
//! `files_read` remembers what it has opened.
//! An [`Origin`] records which file a document came from. `writing` saves, and `paths` helps with typing a path.

mod files_read;
mod imports;
mod opener;
mod origin;
mod paths;
mod writing;

pub(crate) use files_read::is_same_file;
pub(crate) use opener::{Opened, Opener, STANDARD_INPUT, USUAL_LARGEST_FILE, unreadable};
pub(crate) use origin::{Fingerprint, Origin, Stamp};
pub(crate) use paths::{completions, typed_path};
pub(crate) use writing::{write_atomically, write_privately};
