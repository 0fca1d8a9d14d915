//! The verdicts on many documents as CSV: a row for each, and a column for each class and identity.

use super::classification::smallest_names;
use crate::analysis::classification::{Findings, Question};
use crate::formats::{Failure, csv};

fn headings(question: Question<'_>) -> Vec<&str> {
    let mut headings = vec!["file", "states", "semigroup", "smallest"];
    for class in question.classes().iter() {
        headings.push(class.name());
    }
    headings.extend(question.identities.iter().map(String::as_str));
    headings.push("error");
    headings
}

pub(crate) fn header(question: Question) -> String {
    csv::row(headings(question))
}

pub(crate) fn row(file: &str, findings: &Findings) -> String {
    let overview = &findings.overview;
    let census = overview.census.as_ref().ok();
    let mut cells = vec![
        file.to_owned(),
        overview.machine.dfa.len().to_string(),
        cell(census.map(|census| census.semigroup.size)),
        smallest_names(findings).join(" "),
    ];
    for class in findings.question.classes().iter() {
        cells.push(cell(findings.verdicts.verdict(class).member()));
    }
    for identity in &findings.identities {
        cells.push(cell(identity.holds()));
    }
    cells.push(cell(findings.limit()));
    csv::row(cells)
}

/// The file, the error, and empty cells between them.
pub(crate) fn failure_row(file: &str, question: Question, failure: &Failure) -> String {
    let mut cells = vec![file.to_owned()];
    cells.resize(headings(question).len() - 1, String::new());
    cells.push(failure.to_string());
    csv::row(cells)
}

/// What is not known stays empty.
fn cell(value: Option<impl ToString>) -> String {
    match value {
        Some(value) => value.to_string(),
        None => String::new(),
    }
}
