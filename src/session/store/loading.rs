//! Reading a session from any file.

use std::path::{Path, PathBuf};

use super::claim::{EXTENSION, PREVIOUS_EXTENSION};
use super::places;
use crate::formats::{Failure, Problem};
use crate::session::bundled;
use crate::session::files::{Opener, unreadable};
use crate::session::stored::{StoredSession, Unusable};

const BYTE_ORDER_MARK: char = '\u{feff}';

pub(crate) fn is_session(path: &Path) -> bool {
    let file = match bundled::named_by(path) {
        Ok(Some(example)) => Path::new(example.file),
        Ok(None) | Err(_) => path,
    };
    file.extension()
        .is_some_and(|extension| extension == EXTENSION || extension == PREVIOUS_EXTENSION)
}

pub(crate) fn load(path: &Path) -> Result<StoredSession, Unusable> {
    match text(path) {
        Ok(text) => {
            let whole = StoredSession::from_text(&text)?;
            Ok(places::latest(&whole, path).unwrap_or(whole))
        }
        Err(Failure::Input(problem)) => Err(Unusable::Damaged(problem)),
        Err(other) => {
            let problem = Problem::new(other.to_string(), "open its previous copy");
            Err(Unusable::Damaged(problem))
        }
    }
}

/// A session file's own text is taken as it is: normalising it would change the sources that it holds.
fn text(path: &Path) -> Result<String, Failure> {
    let mut opener = Opener::default();
    if path.is_file() {
        let bytes = std::fs::read(path).map_err(|error| unreadable(&error))?;
        if let Ok(text) = String::from_utf8(bytes) {
            return Ok(text
                .trim_start_matches(BYTE_ORDER_MARK)
                .replace("\r\n", "\n"));
        }
        // The decoder can say where the bad bytes are.
        opener.encoding = Some(encoding_rs::UTF_8);
    }
    let (text, _) = opener.text(path)?;
    Ok(text)
}

/// The previous copy of a session file, if it is sound.
pub(crate) fn previous_copy(path: &Path) -> Option<PathBuf> {
    let previous = path.with_extension(PREVIOUS_EXTENSION);
    if previous == path || load(&previous).is_err() {
        return None;
    }
    Some(previous)
}
