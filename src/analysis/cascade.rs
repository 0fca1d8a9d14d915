//! What is found out about a cascade rule by rule. It stands even if the cascade as a whole is too large to study.

use super::kinds;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited};
use crate::engine::classes::{ClassId, ClassSet, Classification};
use crate::engine::transducer::{Study, Survey};
use crate::formats::Content;

/// The classes of one rule are decided only within this memory.
const FOR_A_RULE: usize = 4 << 20;

pub(crate) struct RuleByRule {
    pub survey: Survey,
    pub titles: Vec<String>,
    /// For each rule, the smallest classes that it is known to be in. A rule without a canonical machine gets none.
    pub smallest: Vec<Vec<ClassId>>,
}

impl RuleByRule {
    /// `None` unless the content is made of rules.
    pub(crate) fn of(content: &Content, budget: &Budget) -> Limited<Option<Self>> {
        let Some(process) = kinds::of(content).function() else {
            return Ok(None);
        };
        let Some(survey) = Survey::of(process, budget)? else {
            return Ok(None);
        };
        let small = &budget.at_most(FOR_A_RULE);
        let mut smallest = Vec::new();
        for study in &survey.rules {
            smallest.push(match study {
                Ok(study) => smallest_classes(study, small),
                Err(_) => Vec::new(),
            });
        }
        let titles = process.stages.iter().map(|stage| stage.title.clone());
        Ok(Some(Self {
            survey,
            titles: titles.collect(),
            smallest,
        }))
    }
}

fn smallest_classes(study: &Study, budget: &Budget) -> Vec<ClassId> {
    let Some((sequential, _)) = &study.canonical else {
        return Vec::new();
    };
    let machine = Canonical::of_action(sequential.dfa.clone());
    let needs_elements = false;
    let (verdicts, _) = Classification::of(&machine, ClassSet::every(), needs_elements, budget);
    verdicts.smallest(ClassSet::every())
}
