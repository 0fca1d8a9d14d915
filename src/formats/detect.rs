//! Which format a file is in.

use std::path::Path;

use super::glance::Glance;
use super::syntax::{self, Format};

impl Format {
    pub(crate) fn by_extension(name: &str) -> Option<Self> {
        syntax::with_extension(Path::new(name).extension()?.to_str()?)
    }

    /// By the file's extension, or failing that by its first lines.
    pub(crate) fn detect(name: &str, text: &str) -> Self {
        let glance = Glance::at(name, text);
        match Self::by_extension(name) {
            // AT&T rows are separated by tabs, so people save them as TSV.
            Some(Self::Table) if glance.is_numbered() && text.contains('\t') => Self::Att,
            Some(format) => format,
            None => syntax::recognising(&glance).unwrap_or(Self::Att),
        }
    }
}
