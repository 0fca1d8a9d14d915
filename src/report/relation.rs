//! How two languages are related, with a smallest member of each difference.

use serde::Serialize;

use super::lines::Lines;
use super::response::WordOrTree;
use crate::analysis::relation::{Difference, Relation};

#[derive(Serialize)]
pub(crate) struct RelationReport<'a> {
    left: &'a str,
    right: &'a str,
    relation: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    only_left: Option<WordOrTree<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    only_right: Option<WordOrTree<'a>>,
}

impl<'a> RelationReport<'a> {
    pub(crate) fn new(left: &'a str, right: &'a str, relation: &'a Relation) -> Self {
        Self {
            left,
            right,
            relation: relation.name(),
            only_left: relation.only_left.as_ref().map(member),
            only_right: relation.only_right.as_ref().map(member),
        }
    }
}

fn member(difference: &Difference) -> WordOrTree<'_> {
    WordOrTree::new(&difference.shown, difference.symbols.as_deref())
}

pub(crate) fn readable(left: &str, right: &str, relation: &Relation) -> Lines {
    let mut lines = Lines::default();
    for sentence in relation.describe(left, right) {
        lines.push(sentence);
    }
    lines
}

impl Relation {
    /// The relation and then each difference, as sentences without their full stops.
    pub(crate) fn describe(&self, left: &str, right: &str) -> Vec<String> {
        let mut sentences = vec![match self.name() {
            name @ ("subset" | "superset") => format!("{left} is a proper {name} of {right}"),
            name => format!("{left} and {right} are {name}"),
        }];
        for (side, difference) in [(left, &self.only_left), (right, &self.only_right)] {
            if let Some(found) = difference {
                sentences.push(format!("only {side} accepts {}", found.shown));
            }
        }
        sentences
    }
}
