//! Which pairs of an underlying and a surface form a function gets wrong.

use serde::Serialize;

use super::derivation::{StepReport, Transcriber};
use super::explain::{count, number};
use super::lines::Lines;
use crate::analysis::derivations::Derivation;
use crate::analysis::pair_test::{PairTest, TestedPair};

pub(crate) const HEADINGS: [&str; 4] = ["line", "underlying", "expected", "derived"];

#[derive(Serialize)]
pub(crate) struct PairTestReport<'a> {
    pairs: usize,
    passed: usize,
    failed: usize,
    failures: Vec<FailureReport<'a>>,
}

#[derive(Serialize)]
struct FailureReport<'a> {
    line: usize,
    input: &'a [String],
    expected: &'a [String],
    outputs: &'a [Vec<String>],
    more: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    derivation: Option<Vec<StepReport<'a>>>,
}

impl<'a> PairTestReport<'a> {
    pub(crate) fn new(test: &'a PairTest) -> Self {
        let failure = |pair: &'a TestedPair| FailureReport {
            line: pair.line,
            input: &pair.input,
            expected: &pair.expected,
            outputs: &pair.outputs.words,
            more: pair.outputs.has_more,
            derivation: None,
        };
        Self {
            pairs: test.pairs.len(),
            passed: test.passed(),
            failed: test.failed,
            failures: test.failures().iter().map(failure).collect(),
        }
    }

    /// `derivations` are those of the failures, in their order.
    pub(crate) fn add_derivations(&mut self, rules: &'a [String], derivations: &'a [Derivation]) {
        for (failure, derivation) in self.failures.iter_mut().zip(derivations) {
            failure.derivation = Some(StepReport::all(rules, derivation));
        }
    }
}

pub(crate) fn summary(test: &PairTest) -> String {
    let total = count(test.pairs.len(), "pair");
    match test.failed {
        0 if test.pairs.len() == 1 => "the pair holds".into(),
        0 => format!("all {total} hold"),
        1 => format!("1 of {total} fails"),
        failed => format!("{} of {total} fail", number(failed)),
    }
}

/// A cell under each of the [`HEADINGS`].
pub(crate) fn row(transcriber: &Transcriber, pair: &TestedPair) -> [String; 4] {
    let mut derived = transcriber.surface(&pair.outputs);
    if pair.outputs.has_more && !pair.holds {
        derived += &format!(" (only {} were tried)", pair.outputs.words.len());
    }
    [
        pair.line.to_string(),
        transcriber.in_slashes(&pair.input),
        transcriber.in_brackets(&pair.expected),
        derived,
    ]
}

pub(crate) fn readable(transcriber: &Transcriber, test: &PairTest) -> Lines {
    let mut lines = Lines::default();
    lines.push(summary(test));
    if test.failed > 0 {
        let mut rows = vec![HEADINGS.map(String::from).to_vec()];
        for pair in test.failures() {
            rows.push(row(transcriber, pair).to_vec());
        }
        lines.table(&rows);
    }
    lines
}
