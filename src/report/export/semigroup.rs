//! The exports of the semigroup's elements within the chosen scope.

use super::limits::{MOST_NODES, at_most};
use super::named_boxes::NamedBoxes;
use super::request::Exporter;
use super::{dot, graphs, latex, tables};
use crate::analysis::semigroup::Layout;
use crate::formats::Failure;
use crate::formats::word::Speller;

const MOST_ELEMENTS_IN_BOXES: usize = 3000;
const MOST_ELEMENTS_IN_LATEX_TABLE: usize = 60;
const MOST_ELEMENTS_IN_CSV_TABLE: usize = 3000;

pub(super) fn dot_cayley(exporter: &Exporter) -> Result<String, Failure> {
    with_boxes(exporter, MOST_NODES, |named| graphs::cayley(named).write())
}

pub(super) fn dot_boxes(exporter: &Exporter) -> Result<String, Failure> {
    with_boxes(exporter, MOST_ELEMENTS_IN_BOXES, dot::egg_boxes)
}

pub(super) fn latex_boxes(exporter: &Exporter) -> Result<String, Failure> {
    with_boxes(exporter, MOST_ELEMENTS_IN_BOXES, latex::egg_boxes)
}

pub(super) fn latex_cayley(exporter: &Exporter) -> Result<String, Failure> {
    with_boxes(exporter, MOST_ELEMENTS_IN_LATEX_TABLE, |named| {
        latex::tables([tables::cayley(named)])
    })
}

pub(super) fn csv_cayley(exporter: &Exporter) -> Result<String, Failure> {
    with_boxes(exporter, MOST_ELEMENTS_IN_CSV_TABLE, |named| {
        tables::cayley(named).csv()
    })
}

/// Lays out the elements in scope and hands them to `write`, unless there are too many.
fn with_boxes(
    exporter: &Exporter,
    most_elements: usize,
    write: fn(&NamedBoxes) -> String,
) -> Result<String, Failure> {
    let layout = Layout::of(exporter.content, &exporter.scope, exporter.budget)?;
    let elements = layout.boxes.elements.len();
    at_most(elements, most_elements, "elements in this export")?;
    Ok(write(&NamedBoxes {
        algebra: &layout.algebra,
        boxes: &layout.boxes,
        speller: &Speller::new(&layout.machine.dfa.alphabet),
        scope: layout.extent.scope(),
    }))
}
