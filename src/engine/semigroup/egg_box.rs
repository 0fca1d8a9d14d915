//! The elements of S, M, X or a local monoid, laid out as egg-box diagrams.
//!
//! By Green's lemma all the cells of a box are of one size. So once the elements are sorted by box, row and column, any
//! cell is found by arithmetic, and nothing is stored for it. Green (1951).

use super::algebra::Algebra;
use super::green::Green;
use super::monoid::Side;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::graph::Groups;
use crate::engine::ids::{Element, JClass};

/// An element is in both lists of [`EggBoxes`], and in two more while it is being sorted.
const BYTES_PER_ELEMENT: usize = 4 * size_of::<Element>();

/// One J-class: a row for each R-class, a column for each L-class, an H-class in each cell.
pub(crate) struct EggBox {
    pub class: JClass,
    pub rows: usize,
    pub columns: usize,
    pub cell_size: usize,
    pub idempotents: usize,
    /// Where its elements begin in `EggBoxes::laid_out`.
    start: usize,
}

impl EggBox {
    /// The box of `members`, which are sorted by row and column.
    fn measure(green: &Green, members: &[Element], start: usize) -> Self {
        let first = members[0];
        let is_beside_first =
            |member: Element, side| green.class(member, side) == green.class(first, side);
        let row_size = members.partition_point(|&member| is_beside_first(member, Side::Right));
        let first_row = &members[..row_size];
        let cell_size = first_row.partition_point(|&member| is_beside_first(member, Side::Left));
        let idempotents = members
            .iter()
            .filter(|&&member| green.is_idempotent(member));
        Self {
            class: green.j_class(first),
            rows: members.len() / row_size,
            columns: row_size / cell_size,
            cell_size,
            idempotents: idempotents.count(),
            start,
        }
    }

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

impl EggBoxes {
    /// `elements` must be S, M, X or a local monoid: in those, Green's relations are the monoid's own.
    pub(crate) fn of(
        algebra: &Algebra,
        mut elements: Vec<Element>,
        budget: &Budget,
    ) -> Limited<Self> {
        let meter = budget.meter("laying out the egg-boxes");
        meter.check(0, elements.len() * BYTES_PER_ELEMENT)?;
        let green = &algebra.green;
        elements.sort_unstable();
        let laid_out = by_box_row_and_column(green, &elements, meter)?;
        let mut boxes = Vec::new();
        let mut start = 0;
        for members in laid_out.chunk_by(|&x, &y| green.j_class(x) == green.j_class(y)) {
            boxes.push(EggBox::measure(green, members, start));
            start += members.len();
        }
        Ok(Self {
            boxes,
            elements,
            laid_out,
        })
    }

    fn members(&self, egg_box: &EggBox) -> &[Element] {
        &self.laid_out[egg_box.start..][..egg_box.size()]
    }

    pub(crate) fn cell(&self, egg_box: &EggBox, row: usize, column: usize) -> &[Element] {
        let cells_before = row * egg_box.columns + column;
        &self.laid_out[egg_box.start + cells_before * egg_box.cell_size..][..egg_box.cell_size]
    }

    /// The box, row, column and place in the cell of an element, if it is among those laid out.
    pub(crate) fn locate(&self, algebra: &Algebra, element: Element) -> Option<[usize; 4]> {
        let green = &algebra.green;
        let class = green.j_class(element);
        let index = self
            .boxes
            .binary_search_by_key(&class, |egg_box| egg_box.class)
            .ok()?;
        let egg_box = &self.boxes[index];
        let members = self.members(egg_box);

        let row_and_column = |x: Element| (green.class(x, Side::Right), green.class(x, Side::Left));
        let cell_start =
            members.partition_point(|&member| row_and_column(member) < row_and_column(element));
        let mut cell = members[cell_start..].iter().take(egg_box.cell_size);
        let place = cell.position(|&member| member == element)?;
        let cells_before = cell_start / egg_box.cell_size;
        Some([
            index,
            cells_before / egg_box.columns,
            cells_before % egg_box.columns,
            place,
        ])
    }
}

/// A radix sort: stable counting sorts, from the least significant key to the most. Takes linear time.
fn by_box_row_and_column(
    green: &Green,
    elements: &[Element],
    meter: Meter,
) -> Limited<Vec<Element>> {
    let (mut sorted, others): (Vec<Element>, Vec<Element>) = elements
        .iter()
        .partition(|&&element| green.is_idempotent(element));
    sorted.extend(others);
    sort_by_counting(&mut sorted, |element| green.class(element, Side::Left));
    meter.alive()?;
    sort_by_counting(&mut sorted, |element| green.class(element, Side::Right));
    meter.alive()?;
    sort_by_counting(&mut sorted, |element| green.j_class(element).0);
    meter.alive()?;
    Ok(sorted)
}

fn sort_by_counting(elements: &mut Vec<Element>, key: impl Fn(Element) -> u32) {
    let keyed = elements
        .iter()
        .map(|&element| (key(element) as usize, element));
    let keys = keyed.clone().map(|(key, _)| key + 1).max().unwrap_or(0);
    *elements = Groups::new(keys, keyed).values().to_vec();
}
