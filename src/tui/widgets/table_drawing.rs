//! Lays out and draws the visible page of a table.

use std::ops::Range;

use ratatui::layout::Rect;

use super::{Selects, Table, page_of, scroll_signs};
use crate::report::explain::number;
use crate::session::view::Cursor;
use crate::tui::glyphs::Glyphs;
use crate::tui::painter::{Painter, columns_of, row_of};
use crate::tui::text::{Role, Text};

/// Pages of columns are counted from the last multiple of this, so that a wide table is never measured from its start.
const COLUMN_BLOCK: usize = 64;
const WIDEST_FROZEN: usize = 16;
const WIDEST_CELL: usize = 26;

/// The visible part of one column.
struct Column {
    /// Counted from the first frozen column.
    index: usize,
    header: Text,
    cells: Vec<Text>,
    width: usize,
}

impl Table<'_> {
    /// The space that a column takes besides its text.
    fn padding(&self) -> usize {
        if self.ruled { 3 } else { 2 }
    }

    fn column(&self, index: usize, rows: &Range<usize>, widest: usize, glyphs: Glyphs) -> Column {
        let header = self
            .header
            .as_ref()
            .map(|header| header(index))
            .unwrap_or_default();
        let cells: Vec<Text> = rows
            .clone()
            .map(|row| (self.cell)(row, index).text)
            .collect();
        let width = cells
            .iter()
            .chain([&header])
            .map(|text| glyphs.width(text))
            .max()
            .unwrap_or(0);
        Column {
            index,
            header,
            cells,
            width: width.min(widest).max(1),
        }
    }

    fn visible_columns(
        &self,
        rows: &Range<usize>,
        cursor: usize,
        width: usize,
        glyphs: Glyphs,
    ) -> Vec<Column> {
        let widest_frozen = WIDEST_FROZEN.max(width / 5).min(width / (self.frozen + 1));
        let mut shown: Vec<Column> = (0..self.frozen)
            .map(|index| self.column(index, rows, widest_frozen, glyphs))
            .collect();
        let taken = |columns: &[Column]| {
            columns
                .iter()
                .map(|column| column.width + self.padding())
                .sum::<usize>()
        };
        let room = width.saturating_sub(taken(&shown) + usize::from(self.ruled));
        let widest = WIDEST_CELL
            .max(room / self.columns.max(1))
            .min(room.saturating_sub(self.padding()));
        if matches!(self.selects, Selects::Row | Selects::Caret) {
            // No column scrolls: the widest give way until all fit.
            shown.extend((0..self.columns).map(|index| self.column(index, rows, width, glyphs)));
            while taken(&shown) > width + 1
                && let Some(widest) = shown
                    .iter_mut()
                    .max_by_key(|column| column.width)
                    .filter(|column| column.width > 1)
            {
                widest.width -= 1;
            }
            return shown;
        }
        let mut page: Vec<Column> = Vec::new();
        for index in cursor / COLUMN_BLOCK * COLUMN_BLOCK..self.columns {
            let column = self.column(self.frozen + index, rows, widest, glyphs);
            if taken(&page) + column.width + self.padding() > room + usize::from(!self.ruled) {
                if index > cursor {
                    break;
                }
                page.clear();
            }
            page.push(column);
        }
        // A last page is filled from the left.
        while let Some(first) = page.first().filter(|first| {
            first.index > self.frozen
                && page[page.len() - 1].index + 1 == self.frozen + self.columns
        }) {
            let earlier = self.column(first.index - 1, rows, widest, glyphs);
            if taken(&page) + earlier.width + self.padding() > room {
                break;
            }
            page.insert(0, earlier);
        }
        shown.extend(page);
        shown
    }

    /// Returns the remark for the frame.
    pub(crate) fn draw(
        &self,
        painter: &mut Painter,
        area: Rect,
        cursor: Cursor,
        focused: bool,
    ) -> String {
        if self.rows == 0 {
            let lines = painter.glyphs.wrap(
                &Role::Faint.on(self.when_empty),
                usize::from(area.width).saturating_sub(2),
            );
            painter.lines(columns_of(area, 1, usize::MAX), &lines);
            return String::new();
        }
        let rows = page_of(cursor.0, self.rows, self.rows_per_page(area));
        let columns = self.visible_columns(&rows, cursor.1, area.width.into(), painter.glyphs);
        let line_of = |row: usize| {
            usize::from(self.header.is_some()) + if self.ruled { 2 * row + 1 } else { row }
        };
        if self.ruled {
            rule(painter, area, &columns, rows.len());
        }
        let mut x = usize::from(self.ruled);
        for column in &columns {
            let (strip, text) = (
                columns_of(area, x, column.width + 2),
                columns_of(area, x + 1, column.width),
            );
            if self.header.is_some() {
                painter.line(text, &column.header);
                painter.tint(row_of(text, 0), Role::Strong);
            }
            column
                .cells
                .iter()
                .enumerate()
                .for_each(|(row, cell)| painter.line(row_of(text, line_of(row)), cell));
            if column.index == self.frozen + cursor.1 && rows.contains(&cursor.0) {
                let marked = if self.selects == Selects::Column {
                    0
                } else {
                    line_of(cursor.0 - rows.start)
                };
                painter.line(row_of(strip, marked), &Role::Accent.on("▸"));
                match self.selects {
                    Selects::Row | Selects::Caret => {}
                    Selects::Column => painter.cursor(
                        Rect {
                            height: strip.height.min(line_of(rows.len()) as u16),
                            ..strip
                        },
                        focused,
                    ),
                    _ => painter.cursor(row_of(strip, marked), focused),
                }
            }
            x += column.width + self.padding();
        }
        if self.selects == Selects::Row && rows.contains(&cursor.0) {
            painter.cursor(row_of(area, line_of(cursor.0 - rows.start)), focused);
        }
        self.position(&rows, &columns[self.frozen..], cursor)
    }

    fn position(&self, rows: &Range<usize>, columns: &[Column], cursor: Cursor) -> String {
        let of = |place: usize, all: usize| {
            if all == usize::MAX {
                number(place + 1)
            } else {
                format!("{}/{}", number(place + 1), number(all))
            }
        };
        let down = (rows.len() < self.rows).then(|| {
            format!(
                "{} {}",
                of(cursor.0, self.rows),
                scroll_signs(rows, self.rows)
            )
        });
        let left = if columns
            .first()
            .is_some_and(|first| first.index > self.frozen)
        {
            "◂"
        } else {
            ""
        };
        let right = if columns
            .last()
            .is_some_and(|last| last.index + 1 < self.frozen + self.columns)
        {
            "▸"
        } else {
            ""
        };
        let place = if self.selects == Selects::Column {
            "more".into()
        } else {
            of(cursor.1, self.columns)
        };
        let across = (columns.len() < self.columns).then(|| format!("{place} {left}{right}"));
        down.into_iter()
            .chain(across)
            .collect::<Vec<_>>()
            .join("  ")
    }
}

fn rule(painter: &mut Painter, area: Rect, columns: &[Column], rows: usize) {
    let line = |[left, fill, joint, right]: [&str; 4]| {
        let cells: Vec<String> = columns
            .iter()
            .map(|column| fill.repeat(column.width + 2))
            .collect();
        Role::Border.on(format!("{left}{}{right}", cells.join(joint)))
    };
    for row in 0..=2 * rows {
        let pieces = match row {
            0 => ["┌", "─", "┬", "┐"],
            _ if row == 2 * rows => ["└", "─", "┴", "┘"],
            _ if row % 2 == 0 => ["├", "─", "┼", "┤"],
            _ => ["│", " ", "│", "│"],
        };
        painter.line(row_of(area, row), &line(pieces));
    }
}
