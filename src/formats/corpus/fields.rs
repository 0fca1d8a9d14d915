//! The fields of one line of a TSV or CSV.

use std::borrow::Cow;

use crate::formats::problem::Problem;

/// A reader is made for each line, and its usual buffer would cost more than the reading.
const CSV_BUFFER_BYTES: usize = 256;

/// The delimiter that a line such as `sep=;` names, as spreadsheets write it above a table.
pub(super) fn declared_delimiter(line: &str) -> Option<char> {
    let delimiter: char = line.strip_prefix("sep=")?.parse().ok()?;
    Some(delimiter).filter(char::is_ascii)
}

/// A tab if there is one, and else the commoner of comma and semicolon.
pub(super) fn likeliest_delimiter(line: &str) -> Option<char> {
    if line.contains('\t') {
        return Some('\t');
    }
    let commas = line.matches(',').count();
    let semicolons = line.matches(';').count();
    if commas > semicolons {
        Some(',')
    } else if semicolons > 0 {
        Some(';')
    } else {
        None
    }
}

/// The fields, trimmed and without their quotation marks.
pub(super) fn split(line: &str, delimiter: char) -> Result<Vec<Cow<'_, str>>, Problem> {
    if !uses_quoting(line, delimiter) {
        return Ok(line
            .split(delimiter)
            .map(|field| field.trim().into())
            .collect());
    }
    check_quotes_are_closed(line)?;
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .delimiter(delimiter as u8)
        .buffer_capacity(CSV_BUFFER_BYTES)
        .from_reader(line.as_bytes());
    let Some(Ok(record)) = reader.records().next() else {
        return Ok(Vec::new());
    };
    Ok(record
        .iter()
        .map(|field| field.trim().to_owned().into())
        .collect())
}

fn uses_quoting(line: &str, delimiter: char) -> bool {
    if !line.contains('"') {
        return false;
    }
    // In tab-separated lexicons a lone quotation mark is usually a stress mark, not the start of a quoted field.
    delimiter != '\t' || (quotes_are_paired(line) && has_quoted_stretch(line))
}

/// Whether a field between tabs opens with a quotation mark, and it or a later one closes with one.
fn has_quoted_stretch(line: &str) -> bool {
    line.split('\t')
        .skip_while(|field| !field.starts_with('"'))
        .any(|field| field.ends_with('"'))
}

fn quotes_are_paired(line: &str) -> bool {
    line.matches('"').count().is_multiple_of(2)
}

pub(super) fn check_quotes_are_closed(line: &str) -> Result<(), Problem> {
    if quotes_are_paired(line) {
        return Ok(());
    }
    Err(Problem::new(
        "a quoted field is not all on this line",
        "close the quotation mark, and keep each row on one line",
    ))
}
