//! Documents that are handed over: converted, newly made or bundled. Their readable form is their own text.

use std::borrow::Cow;
use std::path::Path;

use serde::Serialize;

use super::lines::Lines;
use crate::analysis::transducers::Degrees;

/// The file that the document was written to, or else its text.
#[derive(Serialize)]
pub(crate) struct DocumentReport<'a> {
    output: Option<Cow<'a, str>>,
    text: Option<&'a str>,
}

impl<'a> DocumentReport<'a> {
    pub(crate) fn new(text: &'a str, written_to: Option<&'a Path>) -> Self {
        match written_to {
            Some(path) => Self {
                output: Some(path.to_string_lossy()),
                text: None,
            },
            None => Self {
                output: None,
                text: Some(text),
            },
        }
    }
}

/// The composition of two functions, with the degree of locality that survives.
#[derive(Serialize)]
pub(crate) struct CompositionReport<'a> {
    #[serde(flatten)]
    document: DocumentReport<'a>,
    first_isl_k: Option<usize>,
    second_isl_k: Option<usize>,
    deletion_bound: Option<usize>,
    promised_degree: Option<usize>,
    guaranteed_degree: Option<usize>,
    isl_k: Option<usize>,
}

impl<'a> CompositionReport<'a> {
    pub(crate) fn new(document: DocumentReport<'a>, degrees: &Degrees) -> Self {
        Self {
            document,
            first_isl_k: degrees.first,
            second_isl_k: degrees.second,
            deletion_bound: degrees.deletion_bound,
            promised_degree: degrees.promised(),
            guaranteed_degree: degrees.guaranteed(),
            isl_k: degrees.composed,
        }
    }
}

#[derive(Serialize)]
pub(crate) struct ExampleReport<'a> {
    pub name: &'a str,
    pub file: &'a str,
    pub about: &'a str,
}

pub(crate) fn readable_examples(examples: &[ExampleReport]) -> Lines {
    let mut rows = Vec::new();
    for example in examples {
        rows.push(vec![format!("@{}", example.name), example.about.into()]);
    }
    let mut lines = Lines::default();
    lines.table(&rows);
    lines
}
