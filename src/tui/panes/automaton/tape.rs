//! A word with a column for each step. Every stepper is built on it.

use crate::formats::word::shown;
use crate::tui::cell::{Cell, cell};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::{Selects, Table};

/// Column `step` is headed by the symbol that leads to it. `entry` is given the row and the step.
pub(crate) fn tape<'a>(
    word: &'a [String],
    steps: usize,
    labels: Vec<String>,
    entry: impl Fn(usize, usize) -> Cell + 'a,
) -> Table<'a> {
    let read = move |step: usize| {
        step.checked_sub(1)
            .and_then(|at| word.get(at))
            .map_or("·", |symbol| shown(symbol))
            .into()
    };
    self::steps(steps, read, labels, entry)
}

/// The same for a run whose steps are not the symbols of a word. `read` heads each step.
pub(crate) fn steps<'a>(
    steps: usize,
    read: impl Fn(usize) -> Text + 'a,
    labels: Vec<String>,
    entry: impl Fn(usize, usize) -> Cell + 'a,
) -> Table<'a> {
    let header = move |column: usize| column.checked_sub(1).map_or("read".into(), &read);
    let rows = labels.len();
    let body = move |row: usize, column: usize| {
        if column == 0 {
            cell(Role::Faint.on(&labels[row]))
        } else {
            entry(row, column - 1)
        }
    };
    Table::new(rows, 1, steps, body)
        .headed(header)
        .selecting(Selects::Column)
}

pub(crate) fn verdict(accepted: bool) -> Text {
    if accepted {
        Role::Yes.on("accepted")
    } else {
        Role::No.on("rejected")
    }
}

/// The cells near the head, which is in brackets.
pub(crate) fn around_head(
    cells: std::ops::Range<isize>,
    head: isize,
    symbol: impl Fn(isize) -> String,
) -> Text {
    const REACH: isize = 12;
    let one = |at: isize| match (at - head).abs() {
        0 => Role::Marked.on(format!("[{}]", symbol(at))),
        REACH => Role::Faint.on("…"),
        _ => symbol(at).into(),
    };
    Text::joined(
        (cells.start.max(head - REACH)..cells.end.min(head + REACH + 1)).map(one),
        " ",
    )
}
