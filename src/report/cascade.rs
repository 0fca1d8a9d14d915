//! What is said of a cascade rule by rule, with or without the study of the whole.

use serde::Serialize;

use super::explain::cascade as explain;
use super::lines::Lines;
use crate::analysis::classification::RuleFindings;
use crate::engine::transducer::Study;

#[derive(Serialize)]
pub(super) struct CascadeReport {
    rules: Vec<RuleReport>,
    isl_k_at_most: Option<usize>,
    /// Rules by their numbers from 1.
    not_isl_rules: Option<Vec<usize>>,
    not_sequential_rules: Option<Vec<usize>>,
}

/// `None` is what a limit left open, and for `isl_k` also a rule that is not ISL.
#[derive(Serialize)]
struct RuleReport {
    rule: String,
    function: Option<bool>,
    sequential: Option<bool>,
    sequential_opposite: Option<bool>,
    isl_k: Option<usize>,
    smallest: Vec<&'static str>,
}

impl CascadeReport {
    pub(super) fn new(findings: &RuleFindings) -> Self {
        let RuleFindings { rules, blame } = findings;
        let direction = rules.survey.direction;
        let mut reports = Vec::new();
        for (rule, study) in rules.survey.rules.iter().enumerate() {
            let study = study.as_ref().ok();
            let is_sequential = |way| study?.is_sequential(way);
            reports.push(RuleReport {
                rule: rules.titles[rule].clone(),
                function: study.map(|study| study.two_outputs.is_none()),
                sequential: is_sequential(direction),
                sequential_opposite: is_sequential(direction.opposite()),
                isl_k: study.and_then(Study::isl_k),
                smallest: rules.smallest[rule]
                    .iter()
                    .map(|class| class.name())
                    .collect(),
            });
        }
        let from_one = |culprits: &Vec<usize>| culprits.iter().map(|rule| rule + 1).collect();
        Self {
            rules: reports,
            isl_k_at_most: rules.survey.isl_bound(),
            not_isl_rules: blame.not_isl.as_ref().map(from_one),
            not_sequential_rules: blame.not_sequential.as_ref().map(from_one),
        }
    }
}

/// Of one rule there is nothing to add to the study of the whole.
pub(super) fn write(lines: &mut Lines, findings: &RuleFindings, whole: Option<&Study>) {
    let RuleFindings { rules, blame } = findings;
    if whole.is_some() && rules.titles.len() == 1 {
        return;
    }
    for paragraph in [
        explain::conclusions(rules, blame, whole),
        explain::each_rule(rules),
    ] {
        if !paragraph.is_empty() {
            lines.blank();
        }
        for line in paragraph {
            lines.push(format!("  {line}"));
        }
    }
}
