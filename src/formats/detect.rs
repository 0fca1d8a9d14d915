//! Which format a file is in.

use std::path::Path;

use super::att;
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
            None => match syntax::recognising(&glance) {
                Some(format) => format,
                None if has_few_rows(&glance) => Self::Corpus,
                None => Self::Att,
            },
        }
    }

    /// A note, if [`Self::detect`] takes for AT&T rows what may as well be words with spaces between their symbols.
    pub(crate) fn doubt(name: &str, text: &str) -> Option<&'static str> {
        if Self::by_extension(name) == Some(Self::Att) || Self::detect(name, text) != Self::Att {
            return None;
        }
        let glance = Glance::at(name, text);
        let could_be_words = !glance.is_numbered() || has_only_digits(&glance) || !has_final(text);
        if glance.rows.is_empty() || !could_be_words {
            return None;
        }
        Some("it was read as AT&T rows; --from corpus reads it as a word list")
    }
}

/// Whether half of the lines or more have a shape that no AT&T row has. Fewer are more likely slips in a machine.
fn has_few_rows(glance: &Glance) -> bool {
    let misfits = glance.rows.iter().filter(|row| !att::could_be_row(row));
    !glance.is_numbered() && glance.rows.len() > 1 && 2 * misfits.count() >= glance.rows.len()
}

/// As words over 0 and 1 have.
fn has_only_digits(glance: &Glance) -> bool {
    let is_digit = |field: &&str| matches!(field.as_bytes(), [b'0'..=b'9']);
    glance.rows.iter().flatten().all(is_digit)
}

/// Looks from the end, where most programs put the final states.
fn has_final(text: &str) -> bool {
    text.lines()
        .rev()
        .any(|line| matches!(line.split_whitespace().take(3).count(), 1 | 2))
}
