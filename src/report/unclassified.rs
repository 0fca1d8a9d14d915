//! What is still said of a transducer when a limit leaves it without classes.

use serde::Serialize;

use super::cascade::{self, CascadeReport};
use super::explain;
use super::function::{self, OneWayReport, direction_name};
use super::lines::Lines;
use crate::analysis::classification::RuleFindings;
use crate::engine::budget::Limit;
use crate::engine::transducer::Study;
use crate::formats::Content;

/// For a transducer whose behaviours are too many to list.
#[derive(Serialize)]
pub(crate) struct FunctionAloneReport<'a> {
    file: &'a str,
    kind: &'static str,
    limit: String,
    #[serde(flatten)]
    function: OneWayReport,
    #[serde(flatten)]
    cascade: Option<CascadeReport>,
}

impl<'a> FunctionAloneReport<'a> {
    pub(crate) fn new(
        file: &'a str,
        content: &Content,
        study: &Study,
        rules: Option<&RuleFindings>,
        limit: &Limit,
    ) -> Self {
        Self {
            file,
            kind: content.kind(),
            limit: limit.to_string(),
            function: OneWayReport::new(content, study),
            cascade: rules.map(CascadeReport::new),
        }
    }
}

/// For a cascade that is too large to study as a whole. Each verdict is true, or else `None` for not known.
#[derive(Serialize)]
pub(crate) struct RulesAloneReport<'a> {
    file: &'a str,
    kind: &'static str,
    limit: String,
    direction: &'static str,
    function: Option<bool>,
    total: Option<bool>,
    sequential: Option<bool>,
    sequential_opposite: Option<bool>,
    #[serde(flatten)]
    cascade: CascadeReport,
}

impl<'a> RulesAloneReport<'a> {
    pub(crate) fn new(
        file: &'a str,
        content: &Content,
        findings: &RuleFindings,
        limit: &Limit,
    ) -> Self {
        let survey = &findings.rules.survey;
        let known = survey.known();
        let true_or_open = |is_known: bool| is_known.then_some(true);
        Self {
            file,
            kind: content.kind(),
            limit: limit.to_string(),
            direction: direction_name(survey.direction),
            function: true_or_open(known.is_function),
            total: true_or_open(known.is_total),
            sequential: true_or_open(known.is_sequential),
            sequential_opposite: true_or_open(known.is_sequential_opposite),
            cascade: CascadeReport::new(findings),
        }
    }
}

pub(crate) fn readable(
    file: &str,
    content: &Content,
    study: Option<&Study>,
    rules: Option<&RuleFindings>,
) -> Lines {
    let mut lines = Lines::default();
    lines.push(format!("{file}: {}", content.kind()));
    function::write(&mut lines, content, study);
    if let Some(rules) = rules {
        cascade::write(&mut lines, rules, study);
    }
    lines
}

/// What is said while the study of a whole cascade goes on.
pub(crate) fn interim(file: &str, findings: &RuleFindings) -> String {
    format!(
        "{file}: by its rules alone it is {}; the whole cascade is still being studied, \
         and --max-time stops that and gives each rule's class",
        explain::cascade::summary(&findings.rules.survey)
    )
}
