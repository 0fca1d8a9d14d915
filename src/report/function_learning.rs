//! What a learner made of some pairs, and how well that does on held-out pairs and against a target.

use serde::Serialize;

use super::explain::learner::percent;
use super::explain::{count, number};
use super::lines::Lines;
use super::page::Page;
use crate::analysis::function_learning::{FunctionLearner, LearnedFunction, PairScore};
use crate::analysis::relation::functions::FunctionDifference;
use crate::engine::function_learner::Examples;
use crate::formats::word::{braced, spaced};

/// How many mistakes are given, unless the page has a limit.
const USUALLY_LISTED: usize = 30;
const USUALLY_IN_JSON: usize = 1000;

pub(crate) struct FunctionFindings {
    pub learner: FunctionLearner,
    pub examples: Examples,
    pub learned: LearnedFunction,
    pub test: Option<PairScore>,
    /// If there is a target, whether the hypothesis differs from it.
    pub target: Option<Option<FunctionDifference>>,
}

#[derive(Serialize)]
pub(crate) struct FunctionLearningReport<'a> {
    class: &'static str,
    k: Option<usize>,
    pairs: usize,
    alphabet: &'a [String],
    states: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    test: Option<TestReport<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<TargetReport<'a>>,
}

impl<'a> FunctionLearningReport<'a> {
    pub(crate) fn new(findings: &'a FunctionFindings, page: Page) -> Self {
        let (class, k) = match findings.learner {
            FunctionLearner::Isl { k } => ("isl", Some(k)),
            FunctionLearner::Ostia => ("ostia", None),
        };
        let test = findings.test.as_ref();
        let target = findings.target.as_ref();
        Self {
            class,
            k,
            pairs: findings.examples.pairs.len(),
            alphabet: findings.examples.alphabet.symbols(),
            states: findings.learned.states,
            test: test.map(|score| TestReport::new(score, page)),
            target: target.map(|difference| TargetReport::new(difference.as_ref())),
        }
    }
}

#[derive(Serialize)]
struct TestReport<'a> {
    accuracy: f64,
    pairs: usize,
    right: usize,
    mistakes: Vec<MistakeReport<'a>>,
}

#[derive(Serialize)]
struct MistakeReport<'a> {
    line: Option<usize>,
    input: &'a [String],
    expected: &'a [String],
    output: Option<&'a [String]>,
}

impl<'a> TestReport<'a> {
    fn new(score: &'a PairScore, page: Page) -> Self {
        let listed = &score.mistakes[page.rows(score.mistakes.len(), USUALLY_IN_JSON)];
        let mistakes = listed.iter().map(|mistake| MistakeReport {
            line: mistake.line,
            input: &mistake.input,
            expected: &mistake.expected,
            output: mistake.output.as_deref(),
        });
        Self {
            accuracy: score.accuracy(),
            pairs: score.pairs,
            right: score.right(),
            mistakes: mistakes.collect(),
        }
    }
}

#[derive(Serialize)]
struct TargetReport<'a> {
    converged: bool,
    input: Option<&'a [String]>,
    learned: Option<&'a [Vec<String>]>,
    target: Option<&'a [Vec<String>]>,
}

impl<'a> TargetReport<'a> {
    fn new(difference: Option<&'a FunctionDifference>) -> Self {
        Self {
            converged: difference.is_none(),
            input: difference.map(|found| found.input.as_slice()),
            learned: difference.map(|found| found.left.as_slice()),
            target: difference.map(|found| found.right.as_slice()),
        }
    }
}

pub(crate) fn readable(findings: &FunctionFindings, page: Page) -> Lines {
    let mut lines = Lines::default();
    let pairs = count(findings.examples.pairs.len(), "pair");
    lines.push(format!("{} from {pairs}", findings.learner.name()));
    lines.field("symbols", braced(findings.examples.alphabet.symbols()));
    lines.field("states", number(findings.learned.states));
    if let Some(difference) = &findings.target {
        lines.field("target", convergence(difference.as_ref()));
    }
    if let Some(test) = &findings.test {
        lines.field("test", score(test));
        let rows = page.rows(test.mistakes.len(), USUALLY_LISTED);
        let more = test.mistakes.len() - rows.end;
        for mistake in &test.mistakes[rows] {
            let gives = outcome(mistake.output.as_deref());
            let wrong = format!(
                "{} {gives}, not {}",
                spaced(&mistake.input),
                spaced(&mistake.expected)
            );
            lines.field(&format!("line {}", mistake.line.unwrap_or(0)), wrong);
        }
        if more > 0 {
            lines.field("", format!("and {} more", number(more)));
        }
    }
    lines
}

/// What a function makes of an input, to follow that input.
pub(crate) fn outcome(output: Option<&[String]>) -> String {
    match output {
        Some(output) => format!("gives {}", spaced(output)),
        None => "has no output".to_owned(),
    }
}

pub(crate) fn convergence(difference: Option<&FunctionDifference>) -> String {
    let Some(found) = difference else {
        return "converged".to_owned();
    };
    let input = spaced(&found.input);
    let learned = outcome(found.left.first().map(Vec::as_slice));
    match found
        .right
        .iter()
        .find(|output| !found.left.contains(output))
    {
        Some(wanted) => format!("{input} {learned}, but should give {}", spaced(wanted)),
        None => format!("{input} {learned}, but should have none"),
    }
}

pub(crate) fn score(score: &PairScore) -> String {
    let share = percent(score.accuracy());
    let pairs = count(score.pairs, "pair");
    format!("{share}: {} of {pairs}", number(score.right()))
}
