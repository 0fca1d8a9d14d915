//! How two languages, of words or of trees, are related.

use crate::engine::budget::Budget;
use crate::formats::word::Speller;
use crate::formats::{Content, Failure, tree};

/// A smallest member of one language that the other lacks.
pub(crate) struct Difference {
    pub shown: String,
    /// A word's symbols. A tree has only its text.
    pub symbols: Option<Vec<String>>,
}

pub(crate) struct Relation {
    pub only_left: Option<Difference>,
    pub only_right: Option<Difference>,
}

impl Relation {
    pub(crate) fn of(left: &Content, right: &Content, budget: &Budget) -> Result<Self, Failure> {
        if left.is_about_trees() || right.is_about_trees() {
            let (left, right) = (left.trees(budget)?, right.trees(budget)?);
            let difference = |found| Difference {
                shown: tree::write(&found),
                symbols: None,
            };
            let (only_left, only_right) = (
                left.tree_outside(&right, budget)?,
                right.tree_outside(&left, budget)?,
            );
            return Ok(Self {
                only_left: only_left.map(difference),
                only_right: only_right.map(difference),
            });
        }
        let comparison = left
            .acceptor()?
            .minimal(budget)?
            .compare(&right.acceptor()?.minimal(budget)?, budget)?;
        let speller = Speller::new(&comparison.alphabet);
        let difference = |word: Vec<_>| Difference {
            shown: speller.word(&word),
            symbols: Some(speller.symbols(&word)),
        };
        Ok(Self {
            only_left: comparison.only_left.map(difference),
            only_right: comparison.only_right.map(difference),
        })
    }

    pub(crate) fn name(&self) -> &'static str {
        match (&self.only_left, &self.only_right) {
            (None, None) => "equal",
            (None, Some(_)) => "subset",
            (Some(_), None) => "superset",
            (Some(_), Some(_)) => "incomparable",
        }
    }

    /// The relation and then each difference, as sentences without their full stops.
    pub(crate) fn describe(&self, left: &str, right: &str) -> Vec<String> {
        let relation = match self.name() {
            name @ ("subset" | "superset") => format!("{left} is a proper {name} of {right}"),
            name => format!("{left} and {right} are {name}"),
        };
        let only = |(name, difference): (&str, &Option<Difference>)| {
            difference
                .as_ref()
                .map(|found| format!("only {name} accepts {}", found.shown))
        };
        [relation]
            .into_iter()
            .chain(
                [(left, &self.only_left), (right, &self.only_right)]
                    .into_iter()
                    .filter_map(only),
            )
            .collect()
    }
}
