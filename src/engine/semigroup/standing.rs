//! How egg-boxes lie to one another in the J-order.
//!
//! In a local monoid some J-classes have no box, and two boxes are neighbours if only such classes lie between them.
//! A class is numbered before all that are below it, so one sweep down from a box and one sweep up settle its standing
//! to every other. They take time linear in the classes and steps between the first box asked about and the last, with
//! a binary search for each.

use std::ops::Range;

use super::algebra::Algebra;
use super::egg_box::{EggBox, EggBoxes};
use super::green::Green;
use crate::engine::ids::JClass;

/// Where a box lies in the J-order, seen from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Above,
    JustAbove,
    Same,
    JustBelow,
    Below,
    Incomparable,
}

impl EggBoxes {
    /// The boxes that box `from` covers in the J-order.
    pub(crate) fn just_below(&self, algebra: &Algebra, from: usize) -> Vec<usize> {
        let all = 0..self.boxes.len();
        let standings = self.standings(algebra, from, all.clone());
        all.filter(|&index| standings[index] == Standing::JustBelow)
            .collect()
    }

    /// The standing of each box in `among`, seen from box `from`, which is one of them.
    pub(crate) fn standings(
        &self,
        algebra: &Algebra,
        from: usize,
        among: Range<usize>,
    ) -> Vec<Standing> {
        let boxes = &self.boxes[among];
        let mut distances = Distances::new(boxes, self.boxes[from].class);
        distances.sweep_down(&algebra.green);
        distances.sweep_up(&algebra.green);
        boxes
            .iter()
            .map(|egg_box| distances.standing(egg_box.class))
            .collect()
    }
}

/// How a class is linked to the origin. Of several routes between them, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Distance {
    Unrelated,
    /// No box lies between them.
    Near,
    Far,
}

/// The distance from `origin` of each class from `first` to `last`.
struct Distances<'a> {
    boxes: &'a [EggBox],
    origin: JClass,
    first: JClass,
    last: JClass,
    table: Vec<Distance>,
}

impl<'a> Distances<'a> {
    fn new(boxes: &'a [EggBox], origin: JClass) -> Self {
        let first = boxes[0].class;
        let last = boxes[boxes.len() - 1].class;
        let table = vec![Distance::Unrelated; last.index() + 1 - first.index()];
        Self {
            boxes,
            origin,
            first,
            last,
            table,
        }
    }

    fn of(&self, class: JClass) -> Distance {
        self.table[class.index() - self.first.index()]
    }

    fn add_route(&mut self, class: JClass, distance: Distance) {
        let known = &mut self.table[class.index() - self.first.index()];
        *known = distance.max(*known);
    }

    fn has_box(&self, class: JClass) -> bool {
        self.boxes
            .binary_search_by_key(&class, |egg_box| egg_box.class)
            .is_ok()
    }

    /// The distance of a route that comes from the origin through `class` and goes one step further.
    fn beyond(&self, class: JClass) -> Distance {
        if class == self.origin {
            Distance::Near
        } else if self.of(class) == Distance::Near && self.has_box(class) {
            Distance::Far
        } else {
            self.of(class)
        }
    }

    fn sweep_down(&mut self, green: &Green) {
        for class in (self.origin.0..=self.last.0).map(JClass) {
            let passed_on = self.beyond(class);
            for &lower in green.directly_below(class) {
                if lower <= self.last {
                    self.add_route(lower, passed_on);
                }
            }
        }
    }

    fn sweep_up(&mut self, green: &Green) {
        for class in (self.first.0..self.origin.0).rev().map(JClass) {
            for &lower in green.directly_below(class) {
                if lower <= self.origin {
                    self.add_route(class, self.beyond(lower));
                }
            }
        }
    }

    fn standing(&self, class: JClass) -> Standing {
        if class == self.origin {
            return Standing::Same;
        }
        let comes_first = class < self.origin;
        match self.of(class) {
            Distance::Unrelated => Standing::Incomparable,
            Distance::Near if comes_first => Standing::JustAbove,
            Distance::Far if comes_first => Standing::Above,
            Distance::Near => Standing::JustBelow,
            Distance::Far => Standing::Below,
        }
    }
}
