//! From a file to its documents.

use std::path::Path;

use super::bundled;
use super::document::Document;
use super::files::{Opened, Opener, Origin};
use super::view::PairFile;
use crate::formats::{Failure, Source};

impl Opener {
    pub(crate) fn documents(&self, path: &Path) -> Result<Vec<Document>, Failure> {
        let Opened { sources, note } = self.open(path)?;
        // One machine of several must never be written back over the whole file.
        let has_own_file = sources.len() == 1 && path.is_file();
        let mut documents = Vec::new();
        for source in sources {
            // A document shows only its own text, so its lines are counted from there.
            let mut document = Document::new(Source {
                lines_before: 0,
                ..source
            });
            if has_own_file {
                document.origin = Origin::new(path, &document.source().text, self.encoding);
            }
            document.note = note.clone();
            document.view.pairs = bundled_pairs(path);
            documents.push(document);
        }
        Ok(documents)
    }
}

/// A bundled analysis opens with its data.
fn bundled_pairs(path: &Path) -> Option<PairFile> {
    let Ok(Some(analysis)) = bundled::named_by(path) else {
        return None;
    };
    let pairs = analysis.pairs()?;
    Some(PairFile {
        path: format!("@{}", pairs.name()),
        text: pairs.text.into(),
    })
}
