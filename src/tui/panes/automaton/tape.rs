//! A word with a column for each step. Every stepper is built on it.

use crate::formats::word::shown;
use crate::tui::scene::{Cell, cell};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::{Selects, Table};

/// Column `step` is headed by the symbol that leads to it. `entry` is given the row and the step.
pub fn tape<'a>(
    word: &'a [String],
    steps: usize,
    labels: Vec<String>,
    entry: impl Fn(usize, usize) -> Cell + 'a,
) -> Table<'a> {
    let header = move |column: usize| match column.checked_sub(2).and_then(|read| word.get(read)) {
        Some(symbol) => shown(symbol).into(),
        None => Text::from(if column == 0 { "read" } else { "·" }),
    };
    let rows = labels.len();
    let body = move |row: usize, column: usize| {
        if column == 0 { cell(Role::Faint.on(&labels[row])) } else { entry(row, column - 1) }
    };
    Table::new(rows, 1, steps, body).headed(header).selecting(Selects::Column)
}

pub fn verdict(accepted: bool) -> Text {
    if accepted { Role::Yes.on("accepted") } else { Role::No.on("rejected") }
}
