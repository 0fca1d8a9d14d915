//! Fetches the files that a script includes, so that the document holds all its text.

use std::path::Path;

use super::files::Opener;
use crate::formats::pleb::script::{MOST_IMPORTS, included};
use crate::formats::{Format, Source};

impl Opener {
    /// Keeps the imports that are still named and reads the new ones from `folder`. One that cannot be read is left
    /// out, and reading the script then reports it at its line.
    pub(crate) fn gather_imports(&self, source: &mut Source, folder: &Path) {
        let known = std::mem::take(&mut source.imports);
        let mut wanted = if source.format == Format::Plebby {
            included("", &source.text)
        } else {
            Vec::new()
        };
        while let Some((key, is_script)) = wanted
            .pop()
            .filter(|_| source.imports.len() <= MOST_IMPORTS)
        {
            let from_disk = || {
                Some(folder.join(&key))
                    .filter(|path| path.is_file())
                    .and_then(|path| self.text(&path).ok())
                    .map(|(text, _)| text.into())
            };
            if !source.imports.contains_key(&key)
                && let Some(text) = known.get(&key).cloned().or_else(from_disk)
            {
                wanted.extend(included(&key, &text).into_iter().filter(|_| is_script));
                source.imports.insert(key, text);
            }
        }
    }
}
