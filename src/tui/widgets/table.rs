//! A table of any size, whose cells are built only when they are looked at.

use ratatui::layout::Rect;

use super::Motion;
use crate::session::view::Cursor;
use crate::tui::cell::Cell;
use crate::tui::text::Text;

/// A search gives up after this many cells, so that it never holds up the keyboard for long.
const MOST_CELLS_SEARCHED: usize = 300_000;

/// What the cursor covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Selects {
    Row,
    Column,
    Cell,
    /// Cells, skipping the empty ones.
    FilledCell,
    /// Nothing: the row draws its own caret.
    Caret,
}

pub(crate) struct Table<'a> {
    pub rows: usize,
    /// The columns that scroll. The cursor's column counts these.
    pub columns: usize,
    /// The columns at the left that stay in place.
    pub frozen: usize,
    pub selects: Selects,
    /// Whether lines are drawn round the cells.
    pub ruled: bool,
    /// What stands in place of no rows.
    pub when_empty: &'static str,
    /// These two count columns from the first frozen one.
    pub(super) header: Option<Box<dyn Fn(usize) -> Text + 'a>>,
    pub(super) cell: Box<dyn Fn(usize, usize) -> Cell + 'a>,
}

impl<'a> Table<'a> {
    pub(crate) fn new(
        rows: usize,
        frozen: usize,
        columns: usize,
        cell: impl Fn(usize, usize) -> Cell + 'a,
    ) -> Self {
        Self {
            rows,
            columns,
            frozen,
            selects: Selects::Cell,
            ruled: false,
            when_empty: "none",
            header: None,
            cell: Box::new(cell),
        }
    }

    /// A table whose cursor covers whole rows. Enter follows the link in the first cell.
    pub(crate) fn list(
        rows: usize,
        headers: &'a [&'a str],
        cell: impl Fn(usize, usize) -> Cell + 'a,
    ) -> Self {
        let list = Self {
            selects: Selects::Row,
            ..Self::new(rows, 0, headers.len().max(1), cell)
        };
        if headers.is_empty() {
            list
        } else {
            list.headed(|column| headers[column].into())
        }
    }

    pub(crate) fn headed(self, header: impl Fn(usize) -> Text + 'a) -> Self {
        Self {
            header: Some(Box::new(header)),
            ..self
        }
    }

    pub(crate) fn selecting(self, selects: Selects) -> Self {
        Self { selects, ..self }
    }

    pub(crate) fn ruled(self) -> Self {
        Self {
            ruled: true,
            ..self
        }
    }

    pub(crate) fn or_else(self, when_empty: &'static str) -> Self {
        Self { when_empty, ..self }
    }

    pub(crate) fn clamp(&self, cursor: Cursor) -> Cursor {
        cursor.within(
            if self.selects == Selects::Column {
                1
            } else {
                self.rows
            },
            if self.selects == Selects::Row {
                1
            } else {
                self.columns
            },
        )
    }

    pub(super) fn rows_per_page(&self, area: Rect) -> usize {
        let height = usize::from(area.height).saturating_sub(self.header.is_some().into());
        if self.ruled {
            height.saturating_sub(1) / 2
        } else {
            height
        }
    }

    pub(crate) fn moved(&self, from: Cursor, motion: Motion, area: Rect) -> Cursor {
        const COLUMNS_PER_PAGE: usize = 10;
        let step = |Cursor(row, column): Cursor| {
            let sideways =
                |motion: Motion| Cursor(row, motion.row(column, self.columns, COLUMNS_PER_PAGE));
            self.clamp(match (motion, self.selects) {
                (Motion::Left, _) => sideways(Motion::Up),
                (Motion::Right, _) => sideways(Motion::Down),
                (Motion::Start | Motion::End, Selects::Cell | Selects::FilledCell)
                | (_, Selects::Column) => sideways(motion),
                _ => Cursor(motion.row(row, self.rows, self.rows_per_page(area)), column),
            })
        };
        let is_filled = |cursor: &Cursor| {
            self.selects != Selects::FilledCell
                || self
                    .selection(*cursor)
                    .is_some_and(|cell| !cell.text.is_empty())
        };
        let to = step(from);
        // An empty cell gives way to the nearest in its row.
        let in_row = (0..self.columns)
            .flat_map(|distance| [to.1.saturating_sub(distance), to.1 + distance])
            .map(|column| Cursor(to.0, column));
        in_row
            .filter(|cursor| cursor.1 < self.columns)
            .find(is_filled)
            .unwrap_or(to)
    }

    pub(crate) fn selection(&self, Cursor(row, column): Cursor) -> Option<Cell> {
        if row >= self.rows || self.columns == 0 {
            return None;
        }
        let Cell { text, link } = (self.cell)(row, self.frozen + column);
        let others = (1..self.columns)
            .filter(|_| self.selects == Selects::Row)
            .map(|column| (self.cell)(row, self.frozen + column).text);
        Some(Cell {
            text: Text::joined([text].into_iter().chain(others), "\t"),
            link,
        })
    }

    /// The header, if any, and then the rows, as plain text.
    pub(crate) fn records(&self) -> impl Iterator<Item = Vec<String>> {
        let columns = 0..self.frozen + self.columns;
        let header = self.header.as_ref().map(|header| {
            columns
                .clone()
                .map(|column| header(column).plain())
                .collect()
        });
        header.into_iter().chain((0..self.rows).map(move |row| {
            columns
                .clone()
                .map(|column| (self.cell)(row, column).text.plain())
                .collect()
        }))
    }

    /// Prefers a row or column whose heading is `needle`, then a cell that is, then a cell that holds it.
    pub(crate) fn find(&self, from: Cursor, needle: &str) -> Option<Cursor> {
        let after = |start: usize, count: usize| {
            (1..=count)
                .map(move |offset| (start + offset) % count)
                .take(MOST_CELLS_SEARCHED)
        };
        let is_it = |text: &Text| {
            text.0
                .iter()
                .any(|(_, part)| part.trim().eq_ignore_ascii_case(needle))
        };
        let holds_it = |text: &Text| text.plain().contains(needle);
        let names_row = |&row: &usize| {
            (0..self.frozen.min(2)).any(|column| is_it(&(self.cell)(row, column).text))
        };
        let names_column = |&column: &usize| {
            self.header
                .as_ref()
                .is_some_and(|header| is_it(&header(self.frozen + column)))
        };
        let cells = |fits: &dyn Fn(&Text) -> bool| {
            let in_row = |row| (0..self.columns).map(move |column| Cursor(row, column));
            let rest_of_row = in_row(from.0)
                .skip(from.1 + 1)
                .filter(|_| self.selects != Selects::Row && self.rows > 0);
            let mut all = rest_of_row
                .chain(after(from.0, self.rows).flat_map(in_row))
                .take(MOST_CELLS_SEARCHED);
            all.find(|cursor| fits(&(self.cell)(cursor.0, self.frozen + cursor.1).text))
        };
        let by_heading = after(from.0, self.rows)
            .find(names_row)
            .map(|row| Cursor(row, from.1));
        let by_heading = by_heading.or_else(|| {
            after(from.1, self.columns)
                .find(names_column)
                .map(|column| Cursor(from.0, column))
        });
        by_heading
            .filter(|_| self.selects != Selects::Row)
            .or_else(|| cells(&is_it))
            .or_else(|| cells(&holds_it))
            .map(|found| self.clamp(found))
    }
}
