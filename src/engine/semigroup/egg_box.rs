//! The elements of S, M, X or a local monoid, laid out as egg-box diagrams.

use std::ops::Range;

use super::{Algebra, Side};
use crate::engine::budget::{Budget, Limited};
use crate::engine::graph::Groups;
use crate::engine::ids::{Element, JClass};

/// One J-class: a row for each R-class, a column for each L-class, an H-class in each cell.
pub(crate) struct EggBox {
    pub class: JClass,
    pub rows: usize,
    pub columns: usize,
    pub cell_size: usize,
    pub idempotents: usize,
    start: usize,
}

impl EggBox {
    pub(crate) fn size(&self) -> usize {
        self.rows * self.columns * self.cell_size
    }
}

pub(crate) struct EggBoxes {
    /// Higher classes come first.
    pub boxes: Vec<EggBox>,
    /// The elements in shortlex order.
    pub elements: Vec<Element>,
    /// The elements by box, row and column. A group's identity leads its cell.
    laid_out: Vec<Element>,
}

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

/// Whether a box lies between two J-classes. Of several routes between them, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Distance {
    Unrelated,
    Near,
    Far,
}

impl EggBoxes {
    /// `elements` must be S, M, X or a local monoid: in those, Green's relations are the monoid's own.
    pub(crate) fn of(
        algebra: &Algebra,
        mut elements: Vec<Element>,
        budget: &Budget,
    ) -> Limited<Self> {
        let (meter, green) = (budget.meter("laying out the egg-boxes"), &algebra.green);
        meter.check(0, elements.len() * 16)?;
        elements.sort_unstable();
        // Stable counting sorts, from the least significant key to the most.
        let (mut laid_out, others): (Vec<_>, Vec<_>) =
            elements.iter().partition(|&&x| green.is_idempotent(x));
        laid_out.extend::<Vec<Element>>(others);
        let keys: [&dyn Fn(Element) -> u32; 3] = [
            &|x| green.class(x, Side::Left),
            &|x| green.class(x, Side::Right),
            &|x| green.j_class(x).0,
        ];
        for key in keys {
            let keyed = laid_out
                .iter()
                .map(|&element| (key(element) as usize, element));
            let buckets = keyed.clone().map(|(key, _)| key + 1).max().unwrap_or(0);
            laid_out = Groups::new(buckets, keyed).values().to_vec();
            meter.alive()?;
        }
        let (mut boxes, mut start) = (Vec::new(), 0);
        for members in laid_out.chunk_by(|&x, &y| green.j_class(x) == green.j_class(y)) {
            let run = |side| {
                members
                    .iter()
                    .take_while(move |&&x| green.class(x, side) == green.class(members[0], side))
            };
            let row_size = run(Side::Right).count();
            let cell_size = run(Side::Left).take(row_size).count();
            let idempotents = members
                .iter()
                .filter(|&&element| green.is_idempotent(element))
                .count();
            let (rows, columns) = (members.len() / row_size, row_size / cell_size);
            boxes.push(EggBox {
                class: green.j_class(members[0]),
                rows,
                columns,
                cell_size,
                idempotents,
                start,
            });
            start += members.len();
        }
        Ok(Self {
            boxes,
            elements,
            laid_out,
        })
    }

    pub(crate) fn cell(&self, egg_box: &EggBox, row: usize, column: usize) -> &[Element] {
        &self.laid_out[egg_box.start + (row * egg_box.columns + column) * egg_box.cell_size..]
            [..egg_box.cell_size]
    }

    /// The box, row, column and place in the cell of an element, if it is among those laid out.
    pub(crate) fn locate(&self, algebra: &Algebra, element: Element) -> Option<[usize; 4]> {
        let green = &algebra.green;
        let index = self
            .boxes
            .binary_search_by_key(&green.j_class(element), |egg_box| egg_box.class)
            .ok()?;
        let egg_box = &self.boxes[index];
        let key = |x: &Element| (green.class(*x, Side::Right), green.class(*x, Side::Left));
        let members = &self.laid_out[egg_box.start..][..egg_box.size()];
        let first = members.partition_point(|member| key(member) < key(&element));
        let place = members[first..]
            .iter()
            .take(egg_box.cell_size)
            .position(|&member| member == element)?;
        let cell = first / egg_box.cell_size;
        Some([index, cell / egg_box.columns, cell % egg_box.columns, place])
    }

    /// The boxes that box `from` covers in the J-order.
    pub(crate) fn just_below(&self, algebra: &Algebra, from: usize) -> Vec<usize> {
        let standings = self.standings(algebra, from, 0..self.boxes.len());
        (0..self.boxes.len())
            .filter(|&index| standings[index] == Standing::JustBelow)
            .collect()
    }

    /// The standing of each box in `among`, seen from box `from`, which is one of them.
    ///
    /// A class comes before all that are below it, so only the classes between the first box and the last are looked at.
    pub(crate) fn standings(
        &self,
        algebra: &Algebra,
        from: usize,
        among: Range<usize>,
    ) -> Vec<Standing> {
        let (boxes, origin) = (&self.boxes[among], self.boxes[from].class.index());
        let (first, last) = (boxes[0].class.index(), boxes[boxes.len() - 1].class.index());
        let below = |class| {
            algebra
                .green
                .directly_below(JClass::new(class))
                .iter()
                .map(|lower| lower.index())
        };
        let has_box = |class| {
            boxes
                .binary_search_by_key(&class, |egg_box| egg_box.class.index())
                .is_ok()
        };
        let mut distances = vec![Distance::Unrelated; last + 1 - first];
        // The distance of a neighbour of `class` on its side away from the origin.
        let beyond = |class: usize, distances: &[Distance]| match distances[class - first] {
            _ if class == origin => Distance::Near,
            Distance::Near if has_box(class) => Distance::Far,
            distance => distance,
        };
        for class in origin..=last {
            let passed_on = beyond(class, &distances);
            for lower in below(class).filter(|&lower| lower <= last) {
                distances[lower - first] = distances[lower - first].max(passed_on);
            }
        }
        for class in (first..origin).rev() {
            let routes = below(class)
                .filter(|&lower| lower <= origin)
                .map(|lower| beyond(lower, &distances));
            distances[class - first] = routes.max().unwrap_or(Distance::Unrelated);
        }
        let standing = |class: usize| match distances[class - first] {
            _ if class == origin => Standing::Same,
            Distance::Unrelated => Standing::Incomparable,
            Distance::Far if class < origin => Standing::Above,
            Distance::Near if class < origin => Standing::JustAbove,
            Distance::Near => Standing::JustBelow,
            Distance::Far => Standing::Below,
        };
        boxes
            .iter()
            .map(|egg_box| standing(egg_box.class.index()))
            .collect()
    }
}
