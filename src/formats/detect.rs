//! Which format a file is in.

use std::path::Path;

use super::Format;
use super::scanner::statements;

const LINES_EXAMINED: usize = 50;

impl Format {
    pub(crate) fn by_extension(name: &str) -> Option<Self> {
        super::syntax::with_extension(Path::new(name).extension()?.to_str()?)
    }

    /// By the file's extension, or failing that by its first lines.
    pub(crate) fn detect(name: &str, text: &str) -> Self {
        let rows = statements(text)
            .take(LINES_EXAMINED)
            .map(|line| line.split_whitespace().take(8).collect::<Vec<_>>());
        let has_edge = rows.clone().any(|row| row.len() >= 3);
        let is_numbered = has_edge
            && rows.clone().all(|row| {
                row.iter()
                    .take(if row.len() > 2 { 2 } else { 1 })
                    .all(|state| state.ends_with(|c: char| c.is_ascii_digit()))
            });
        let is_plain_text = name.to_lowercase().ends_with(".txt");
        match Self::by_extension(name) {
            Some(Self::Table) if is_numbered && text.contains('\t') => Self::Att,
            Some(format) => format,
            None if statements(text)
                .next()
                .is_some_and(|line| line.split_whitespace().next() == Some("Ops"))
                && text.contains("Transitions") =>
            {
                Self::Timbuk
            }
            None if !is_numbered && (is_plain_text || (!has_edge && rows.count() > 1)) => {
                Self::Corpus
            }
            None => Self::Att,
        }
    }
}
