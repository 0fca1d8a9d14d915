//! Chooses the columns of a table that are visible, and their widths. Only the visible rows are measured.

use std::ops::Range;

use super::table::{Selects, Table};
use crate::report::picture::Glyphs;
use crate::tui::text::Text;

/// Pages of columns are counted from the last multiple of this, so that a wide table is never measured from its start.
const COLUMN_BLOCK: usize = 64;
/// Longer text is cut, unless there is room to spare.
/// In a wide table, a frozen column may take one part in so many.
const FROZEN_SHARE: usize = 5;

/// The visible part of one column.
pub(super) struct Column {
    /// Counted from the first frozen column.
    pub index: usize,
    pub header: Text,
    pub cells: Vec<Text>,
    /// The width of its text.
    pub width: usize,
}

impl Column {
    /// With a space on each side, where the cursor's sign goes.
    pub(super) fn padded_width(&self) -> usize {
        self.width + MARGINS
    }
}

const MARGINS: usize = 2;

/// The visible rows of a table, in a given width.
pub(super) struct Page<'a> {
    pub table: &'a Table<'a>,
    pub rows: Range<usize>,
    pub width: usize,
    pub glyphs: Glyphs,
}

impl Page<'_> {
    /// The frozen columns, and then those on the same page as column `cursor`.
    pub(super) fn columns(&self, cursor: usize) -> Vec<Column> {
        let table = self.table;
        let fair_share = self.width / (table.frozen + 1);
        let widest_frozen = table
            .widest_frozen
            .max(self.width / FROZEN_SHARE)
            .min(fair_share);
        let mut shown: Vec<Column> = (0..table.frozen)
            .map(|index| self.column(index, widest_frozen))
            .collect();
        if matches!(table.selects, Selects::Row | Selects::Caret) {
            shown.extend((0..table.columns).map(|index| self.column(index, self.width)));
            self.squeeze(&mut shown);
        } else {
            let room = self
                .width
                .saturating_sub(self.taken(&shown) + table.rule_width());
            shown.extend(self.scrolling_columns(cursor, room));
        }
        shown
    }

    fn column(&self, index: usize, widest: usize) -> Column {
        let header = match &self.table.header {
            Some(header) => header(index),
            None => Text::default(),
        };
        let mut width = self.glyphs.width(&header);
        let mut cells = Vec::with_capacity(self.rows.len());
        for row in self.rows.clone() {
            let text = (self.table.cell)(row, index).text;
            width = width.max(self.glyphs.width(&text));
            cells.push(text);
        }
        Column {
            index,
            header,
            cells,
            width: width.min(widest).max(1),
        }
    }

    /// From the start of a column to the start of the next.
    fn pitch(&self, column: &Column) -> usize {
        column.padded_width() + self.table.rule_width()
    }

    fn taken(&self, columns: &[Column]) -> usize {
        columns.iter().map(|column| self.pitch(column)).sum()
    }

    /// Where no column scrolls, the widest give way until all fit. The last space may fall outside.
    fn squeeze(&self, columns: &mut [Column]) {
        while self.taken(columns) > self.width + 1 {
            match columns.iter_mut().max_by_key(|column| column.width) {
                Some(widest) if widest.width > 1 => widest.width -= 1,
                _ => return,
            }
        }
    }

    /// Fills pages of `room` from the left, until one holds column `cursor`.
    fn scrolling_columns(&self, cursor: usize, room: usize) -> Vec<Column> {
        let table = self.table;
        let even_share = room / table.columns.max(1);
        let whole_room = room.saturating_sub(MARGINS + table.rule_width());
        let widest = table.widest_cell.max(even_share).min(whole_room);
        // Without a rule after it, the last space may fall outside.
        let limit = if table.ruled { room } else { room + 1 };

        let mut page = Vec::new();
        let block_start = cursor - cursor % COLUMN_BLOCK;
        for index in block_start..table.columns {
            let column = self.column(table.frozen + index, widest);
            if self.taken(&page) + self.pitch(&column) > limit {
                if index > cursor {
                    return page;
                }
                page.clear();
            }
            page.push(column);
        }

        // This is the last page, so any room that is left goes to the columns before it.
        while let Some(first) = page.first()
            && first.index > table.frozen
        {
            let earlier = self.column(first.index - 1, widest);
            if self.taken(&page) + self.pitch(&earlier) > room {
                break;
            }
            page.insert(0, earlier);
        }
        page
    }
}
