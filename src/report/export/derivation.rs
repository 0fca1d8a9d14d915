//! The derivations of some words, for a paper or a spreadsheet.

use super::latex;
use super::request::Exporter;
use crate::analysis::derivations::{self, Derivation};
use crate::formats::{Failure, csv};
use crate::report::derivation::{self, Transcriber, WORDS_ABREAST};

pub(super) fn latex(exporter: &Exporter) -> Result<String, Failure> {
    let mut tables = Vec::new();
    for abreast in derived(exporter)?.chunks(WORDS_ABREAST) {
        tables.push(rows(exporter, abreast)?);
    }
    Ok(latex::derivations(&tables))
}

pub(super) fn csv(exporter: &Exporter) -> Result<String, Failure> {
    let rows = rows(exporter, &derived(exporter)?)?;
    Ok(rows.into_iter().map(csv::row).collect())
}

fn derived(exporter: &Exporter) -> Result<Vec<Derivation>, Failure> {
    let derived = derivations::derive_all(exporter.content, &exporter.words, exporter.budget)?;
    if derived.is_empty() {
        let cause = "there are no words to derive; give them with --word or --pairs";
        return Err(Failure::Unfit(cause.into()));
    }
    Ok(derived)
}

fn rows(exporter: &Exporter, derived: &[Derivation]) -> Result<Vec<Vec<String>>, Failure> {
    let rules = derivations::rule_names(derivations::required_cascade(exporter.content)?);
    let transcriber = Transcriber::new(exporter.content);
    Ok(derivation::rows(&transcriber, &rules, derived))
}
