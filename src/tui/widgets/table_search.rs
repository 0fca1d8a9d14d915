//! Finds text in a table, from the cursor on and round the end.

use super::paging::round_from;
use super::table::{Selects, Table};
use crate::session::view::Cursor;
use crate::tui::text::Text;

/// A search gives up after this many cells, so that it never holds up the keyboard for long.
const MOST_CELLS_SEARCHED: usize = 300_000;
/// A row's name stands in one of this many frozen columns.
const NAMING_COLUMNS: usize = 2;

/// Whether a part of the text is the needle and nothing more.
fn is_named(text: &Text, needle: &str) -> bool {
    let mut parts = text.0.iter();
    parts.any(|(_, part)| part.trim().eq_ignore_ascii_case(needle))
}

impl Table<'_> {
    /// Prefers a row or column whose heading is `needle`, then a cell that is, then a cell that holds it.
    pub(crate) fn find(&self, from: Cursor, needle: &str) -> Option<Cursor> {
        let found = self
            .find_heading(from, needle)
            .or_else(|| self.find_cell(from, |text| is_named(text, needle)))
            .or_else(|| self.find_cell(from, |text| text.plain().contains(needle)))?;
        Some(self.clamp(found))
    }

    fn find_heading(&self, from: Cursor, needle: &str) -> Option<Cursor> {
        if self.selects == Selects::Row {
            return None;
        }
        let Cursor(from_row, from_column) = from;
        for row in round_from(from_row, self.rows).take(MOST_CELLS_SEARCHED) {
            for column in 0..self.frozen.min(NAMING_COLUMNS) {
                if is_named(&(self.cell)(row, column).text, needle) {
                    return Some(Cursor(row, from_column));
                }
            }
        }
        let header = self.header.as_ref()?;
        for column in round_from(from_column, self.columns).take(MOST_CELLS_SEARCHED) {
            if is_named(&header(self.frozen + column), needle) {
                return Some(Cursor(from_row, column));
            }
        }
        None
    }

    fn find_cell(&self, from: Cursor, fits: impl Fn(&Text) -> bool) -> Option<Cursor> {
        if self.rows == 0 {
            return None;
        }
        let Cursor(from_row, from_column) = from;
        // A cursor that covers its row has already found all of it.
        let next_column = if self.selects == Selects::Row {
            self.columns
        } else {
            from_column + 1
        };
        let cells_of = |row, first| (first..self.columns).map(move |column| Cursor(row, column));
        let whole_rows = round_from(from_row, self.rows).flat_map(|row| cells_of(row, 0));
        cells_of(from_row, next_column)
            .chain(whole_rows)
            .take(MOST_CELLS_SEARCHED)
            .find(|&cursor| fits(&self.cell_at(cursor).text))
    }
}
