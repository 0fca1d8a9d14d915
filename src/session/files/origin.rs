//! The file that a document came from, and how to tell whether it has changed.

use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

use encoding_rs::Encoding;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// A SHA-256 digest in hexadecimal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Fingerprint(String);

impl Fingerprint {
    pub(crate) fn of(bytes: &[u8]) -> Self {
        let digest = Sha256::digest(bytes);
        Self(digest.iter().map(|byte| format!("{byte:02x}")).collect())
    }
}

/// A file's size and its time of change in nanoseconds. While they stay the same, there is no need to read it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Stamp(u64, u64);

impl Stamp {
    /// `None` for anything but an ordinary file.
    pub(crate) fn of(path: &Path) -> Option<Self> {
        let metadata = path.metadata().ok()?;
        if !metadata.is_file() {
            return None;
        }
        let changed = metadata.modified().ok()?.duration_since(UNIX_EPOCH).ok()?;
        Some(Self(metadata.len(), changed.as_nanos() as u64))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Origin {
    pub path: PathBuf,
    /// The file's decoded text when it was last read or written.
    pub text: Fingerprint,
    /// How the file looked then.
    #[serde(default)]
    pub stamp: Option<Stamp>,
    /// The encoding that the user named for it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    encoding: Option<String>,
}

impl Origin {
    /// `None` for a path that is not UTF-8, which a session file could not hold.
    pub(crate) fn new(
        path: &Path,
        text: &str,
        encoding: Option<&'static Encoding>,
    ) -> Option<Self> {
        let path = std::path::absolute(path).ok()?;
        let path = PathBuf::from(path.to_str()?);
        Some(Self {
            text: Fingerprint::of(text.as_bytes()),
            stamp: Stamp::of(&path),
            encoding: encoding.map(|encoding| encoding.name().into()),
            path,
        })
    }

    pub(crate) fn encoding(&self) -> Option<&'static Encoding> {
        Encoding::for_label_no_replacement(self.encoding.as_ref()?.as_bytes())
    }
}
