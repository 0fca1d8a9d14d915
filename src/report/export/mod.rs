//! Formats that are only written. In each of them a user's symbols stay plain text.

pub(crate) mod dot;
pub(crate) mod exporter;
pub(crate) mod latex;
pub(crate) mod machines;
pub(crate) mod markdown;
pub(crate) mod tables;

use crate::engine::budget::{Limit, Limited};
use crate::engine::ids::Element;
use crate::engine::semigroup::{Algebra, EggBoxes, Scope};
use crate::formats::word::Speller;

/// Egg-boxes with the names of their elements.
pub(crate) struct NamedBoxes<'a> {
    pub algebra: &'a Algebra,
    pub boxes: &'a EggBoxes,
    pub speller: &'a Speller,
    pub scope: Scope,
}

impl NamedBoxes<'_> {
    pub(crate) fn name(&self, element: Element) -> String {
        self.speller
            .in_full(&self.algebra.monoid.name(element, self.scope))
    }

    /// A box's rows, each cell with its elements' names and whether they are idempotent.
    pub(crate) fn grid(&self, index: usize) -> Vec<Vec<Vec<(String, bool)>>> {
        let egg_box = &self.boxes.boxes[index];
        let cell = |row, column| {
            self.boxes
                .cell(egg_box, row, column)
                .iter()
                .map(|&x| (self.name(x), self.algebra.green.is_idempotent(x)))
                .collect()
        };
        (0..egg_box.rows)
            .map(|row| {
                (0..egg_box.columns)
                    .map(|column| cell(row, column))
                    .collect()
            })
            .collect()
    }

    /// The same as plain text, with `*` after the idempotents.
    pub(crate) fn starred_grid(&self, index: usize) -> Vec<Vec<String>> {
        let cell = |members: Vec<(String, bool)>| {
            members
                .into_iter()
                .map(|(name, idempotent)| name + if idempotent { "*" } else { "" })
                .collect::<Vec<_>>()
                .join(", ")
        };
        self.grid(index)
            .into_iter()
            .map(|row| row.into_iter().map(cell).collect())
            .collect()
    }
}

/// Refuses a picture or a table that nobody could use.
pub(crate) fn at_most(count: usize, most: usize, what: &'static str) -> Limited<()> {
    if count > most {
        Err(Limit::Fixed {
            what,
            most,
            remedy: "export a part, such as a local monoid, or explore it in the workbench",
        })
    } else {
        Ok(())
    }
}
