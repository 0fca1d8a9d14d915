//! How two languages or functions are related, with a smallest example of each difference.

use serde::Serialize;

use super::lines::Lines;
use super::response::WordOrTree;
use crate::analysis::relation::functions::FunctionDifference;
use crate::analysis::relation::{Compared, Difference, Relation};
use crate::formats::word::spaced;

#[derive(Serialize)]
#[serde(untagged)]
pub(crate) enum ComparisonReport<'a> {
    Languages(RelationReport<'a>),
    Equal {
        relation: &'static str,
    },
    /// `left` and `right` are each side's outputs.
    Different {
        relation: &'static str,
        input: &'a [String],
        left: &'a [Vec<String>],
        right: &'a [Vec<String>],
    },
}

impl<'a> ComparisonReport<'a> {
    pub(crate) fn new(left: &'a str, right: &'a str, compared: &'a Compared) -> Self {
        match compared {
            Compared::Languages(relation) => {
                Self::Languages(RelationReport::new(left, right, relation))
            }
            Compared::Functions(None) => Self::Equal { relation: "equal" },
            Compared::Functions(Some(FunctionDifference { input, left, right })) => {
                Self::Different {
                    relation: "different",
                    input,
                    left,
                    right,
                }
            }
        }
    }
}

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
    fn new(left: &'a str, right: &'a str, relation: &'a Relation) -> Self {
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

pub(crate) fn readable(left: &str, right: &str, compared: &Compared) -> Lines {
    let mut lines = Lines::default();
    for sentence in compared.describe(left, right) {
        lines.push(sentence);
    }
    lines
}

impl Compared {
    /// The relation and then each difference, as sentences without their full stops.
    pub(crate) fn describe(&self, left: &str, right: &str) -> Vec<String> {
        match self {
            Self::Languages(relation) => relation.describe(left, right),
            Self::Functions(None) => vec![format!("{left} and {right} are the same function")],
            Self::Functions(Some(found)) => vec![
                format!("{left} and {right} differ on {}", spaced(&found.input)),
                format!("{left} gives {}", outputs(&found.left)),
                format!("{right} gives {}", outputs(&found.right)),
            ],
        }
    }
}

fn outputs(words: &[Vec<String>]) -> String {
    if words.is_empty() {
        return "no output".into();
    }
    words
        .iter()
        .map(|word| spaced(word))
        .collect::<Vec<_>>()
        .join(" or ")
}

impl Relation {
    fn describe(&self, left: &str, right: &str) -> Vec<String> {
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
