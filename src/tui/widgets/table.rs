//! A table of any size, whose cells are built only when they are looked at.
//!
//! Ratatui's `Table` takes all its rows ready made and cannot scroll sideways. A Cayley table can have a million rows
//! and as many columns.

use ratatui::layout::Rect;

use super::paging::Motion;
use crate::report::picture::Glyphs;
use crate::session::view::Cursor;
use crate::tui::cell::Cell;
use crate::tui::text::Text;

/// How far a page key moves a cursor that covers a column.
const COLUMNS_PER_PAGE: usize = 10;
const USUAL_WIDEST_FROZEN: usize = 16;

/// Longer text is cut, unless there is room to spare.
const WIDEST_CELL: usize = 26;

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
    /// Longer text in a frozen column is cut, unless the table is very wide.
    pub widest_frozen: usize,
    pub selects: Selects,
    /// Whether lines are drawn round the cells.
    pub ruled: bool,
    /// What stands in place of no rows.
    pub when_empty: &'static str,
    pub(super) widest_cell: usize,
    /// The heading of a column, counted from the first frozen one.
    pub(super) header: Option<Box<dyn Fn(usize) -> Text + 'a>>,
    /// The cell in a row and a column, counted likewise.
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
            widest_frozen: USUAL_WIDEST_FROZEN,
            selects: Selects::Cell,
            ruled: false,
            when_empty: "none",
            widest_cell: WIDEST_CELL,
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

    /// A cell is only cut if it is wider than the table.
    pub(crate) fn uncut(self) -> Self {
        Self {
            widest_cell: usize::MAX,
            ..self
        }
    }

    pub(crate) fn or_else(self, when_empty: &'static str) -> Self {
        Self { when_empty, ..self }
    }

    /// The nearest place where the cursor can stand.
    pub(crate) fn clamp(&self, cursor: Cursor) -> Cursor {
        match self.selects {
            Selects::Row => cursor.within(self.rows, 1),
            Selects::Column => cursor.within(1, self.columns),
            Selects::Cell | Selects::FilledCell | Selects::Caret => {
                cursor.within(self.rows, self.columns)
            }
        }
    }

    pub(super) fn cell_at(&self, Cursor(row, column): Cursor) -> Cell {
        (self.cell)(row, self.frozen + column)
    }

    pub(super) fn header_height(&self) -> usize {
        usize::from(self.header.is_some())
    }

    /// The width of the line between two columns.
    pub(super) fn rule_width(&self) -> usize {
        usize::from(self.ruled)
    }

    pub(super) fn rows_per_page(&self, area: Rect) -> usize {
        let height = usize::from(area.height).saturating_sub(self.header_height());
        if self.ruled {
            // There is a line above the first row, and one below each.
            height.saturating_sub(1) / 2
        } else {
            height
        }
    }

    pub(crate) fn moved(&self, from: Cursor, motion: Motion, area: Rect) -> Cursor {
        let Cursor(mut row, mut column) = from;
        match self.along_row(motion) {
            Some(motion) => column = motion.row(column, self.columns, COLUMNS_PER_PAGE),
            None => row = motion.row(row, self.rows, self.rows_per_page(area)),
        }
        let to = self.clamp(Cursor(row, column));
        if self.selects == Selects::FilledCell {
            self.nearest_filled(to).unwrap_or(to)
        } else {
            to
        }
    }

    /// If a motion goes sideways in this table, the same motion in the list of its columns.
    fn along_row(&self, motion: Motion) -> Option<Motion> {
        let selects_cells = matches!(self.selects, Selects::Cell | Selects::FilledCell);
        match motion {
            Motion::Left => Some(Motion::Up),
            Motion::Right => Some(Motion::Down),
            Motion::Start | Motion::End if selects_cells => Some(motion),
            _ if self.selects == Selects::Column => Some(motion),
            _ => None,
        }
    }

    /// The nearest cell in the same row that is not empty. Of two that are as near, the left one.
    fn nearest_filled(&self, Cursor(row, start): Cursor) -> Option<Cursor> {
        if row >= self.rows {
            return None;
        }
        for distance in 0..self.columns {
            for column in [start.saturating_sub(distance), start + distance] {
                let cursor = Cursor(row, column);
                if column < self.columns && !self.cell_at(cursor).text.is_empty() {
                    return Some(cursor);
                }
            }
        }
        None
    }

    /// What the cursor covers. The cells of a row are joined by tabs.
    pub(crate) fn selection(&self, cursor: Cursor) -> Option<Cell> {
        let Cursor(row, _) = cursor;
        if row >= self.rows || self.columns == 0 {
            return None;
        }
        let mut selection = self.cell_at(cursor);
        if self.selects == Selects::Row {
            for column in 1..self.columns {
                selection.text = selection.text + "\t" + self.cell_at(Cursor(row, column)).text;
            }
        }
        Some(selection)
    }

    /// The header, if any, and then the rows, as plain text.
    pub(crate) fn records(&self) -> impl Iterator<Item = Vec<String>> {
        let header = self.header.as_ref().map(|header| self.record(header));
        let rows = (0..self.rows).map(|row| self.record(|column| (self.cell)(row, column).text));
        header.into_iter().chain(rows)
    }

    /// The columns that its first rows take when none is cut, unless it has too many to be shown side by side.
    pub(crate) fn natural_width(&self, glyphs: Glyphs) -> Option<usize> {
        const MOST_COLUMNS: usize = 12;
        const ROWS_MEASURED: usize = 50;
        /// A column has a margin on either side.
        const MARGINS: usize = 2;
        if self.columns > MOST_COLUMNS {
            return None;
        }
        let mut widths = vec![0; self.frozen + self.columns];
        for record in self.records().take(ROWS_MEASURED) {
            for (width, text) in widths.iter_mut().zip(record) {
                *width = glyphs.width(&text.into()).max(*width);
            }
        }
        Some(widths.iter().map(|width| width + MARGINS).sum())
    }

    fn record(&self, text_in: impl Fn(usize) -> Text) -> Vec<String> {
        let columns = 0..self.frozen + self.columns;
        columns.map(|column| text_in(column).plain()).collect()
    }
}
