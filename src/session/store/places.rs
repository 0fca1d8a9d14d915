//! Saving a large session without writing its texts again.
//!
//! While the texts stay the same, `NAME.place` holds the session without them, and `NAME.ron` is left alone. Its first
//! line is the size and time of the `NAME.ron` that it belongs to, so beside any other it means nothing.

use std::fs;
use std::path::{Path, PathBuf};

use crate::session::files::Stamp;
use crate::session::stored::StoredSession;

/// A session with less text than this is simply written whole.
pub(super) const WORTH_SPARING: usize = 64 << 10;

pub(super) fn file_beside(session_file: &Path) -> PathBuf {
    session_file.with_extension("place")
}

fn first_line(session_file: &Path) -> Option<String> {
    let stamp = ron::to_string(&Stamp::of(session_file)?).ok()?;
    Some(format!(
        "// The texts are in the session file with the size and time {stamp}.\n"
    ))
}

pub(super) fn text(session: &StoredSession, session_file: &Path) -> Option<String> {
    Some(first_line(session_file)? + &session.without_texts().to_text())
}

/// The session as it was last saved, given what its own file holds.
pub(super) fn latest(whole: &StoredSession, session_file: &Path) -> Option<StoredSession> {
    let text = fs::read_to_string(file_beside(session_file)).ok()?;
    let rest = text.strip_prefix(&first_line(session_file)?)?;
    StoredSession::from_text(rest).ok()?.with_texts_of(whole)
}
