//! Egg-boxes with the names of their elements.

use itertools::Itertools;

use crate::engine::ids::Element;
use crate::engine::semigroup::{Algebra, EggBoxes, Scope};
use crate::formats::word::Speller;

pub(crate) struct NamedBoxes<'a> {
    pub algebra: &'a Algebra,
    pub boxes: &'a EggBoxes,
    pub speller: &'a Speller,
    /// The scope whose words name the elements.
    pub scope: Scope,
}

pub(super) struct NamedElement {
    pub name: String,
    pub is_idempotent: bool,
}

/// A cell of an egg-box. A group's identity comes first.
pub(super) type HClass = Vec<NamedElement>;

impl NamedElement {
    /// The name in some notation, after that notation's `star` if the element is idempotent.
    pub(super) fn starred(&self, escape: fn(&str) -> String, star: &str) -> String {
        let mut text = escape(&self.name);
        if self.is_idempotent {
            text.insert_str(0, star);
        }
        text
    }
}

impl NamedBoxes<'_> {
    pub(super) fn box_count(&self) -> usize {
        self.boxes.boxes.len()
    }

    /// The boxes that box `index` covers in the J-order.
    pub(super) fn just_below(&self, index: usize) -> Vec<usize> {
        self.boxes.just_below(self.algebra, index)
    }

    pub(super) fn name(&self, element: Element) -> String {
        let word = self.algebra.monoid.name(element, self.scope);
        self.speller.in_full(&word)
    }

    fn named(&self, element: Element) -> NamedElement {
        NamedElement {
            name: self.name(element),
            is_idempotent: self.algebra.green.is_idempotent(element),
        }
    }

    /// The rows of box `index`, with each cell as `write` has it.
    pub(super) fn grid<Cell>(
        &self,
        index: usize,
        write: impl Fn(HClass) -> Cell,
    ) -> Vec<Vec<Cell>> {
        let egg_box = &self.boxes.boxes[index];
        let mut grid = Vec::new();
        for row in 0..egg_box.rows {
            let mut cells = Vec::new();
            for column in 0..egg_box.columns {
                let members = self.boxes.cell(egg_box, row, column).iter();
                cells.push(write(members.map(|&member| self.named(member)).collect()));
            }
            grid.push(cells);
        }
        grid
    }

    /// The rows of box `index` as plain text, with `*` before the idempotents.
    pub(crate) fn starred_grid(&self, index: usize) -> Vec<Vec<String>> {
        self.grid(index, |members| {
            members
                .iter()
                .map(|member| member.starred(str::to_owned, "*"))
                .join(", ")
        })
    }
}
