//! Draws the visible page of a table.

use std::ops::Range;

use itertools::Itertools;
use ratatui::layout::Rect;

use super::paging::{page_of, scroll_signs};
use super::table::{Selects, Table};
use super::table_layout::{Column, Page};
use crate::report::explain::number;
use crate::session::view::Cursor;
use crate::tui::painter::{Painter, columns_of, row_of};
use crate::tui::text::{Role, Text};

impl Table<'_> {
    /// Returns the remark for the frame.
    pub(crate) fn draw(
        &self,
        painter: &mut Painter,
        area: Rect,
        cursor: Cursor,
        focused: bool,
    ) -> String {
        if self.rows == 0 {
            self.draw_empty(painter, area);
            return String::new();
        }
        let Cursor(cursor_row, cursor_column) = cursor;
        let page = Page {
            table: self,
            rows: page_of(cursor_row, self.rows, self.rows_per_page(area)),
            width: area.width.into(),
            glyphs: painter.glyphs,
        };
        let columns = page.columns(cursor_column);
        let rows = page.rows;
        if self.ruled {
            draw_rules(painter, area, &columns, rows.len());
        }

        let mut selected_strip = None;
        let mut x = self.rule_width();
        for column in &columns {
            let strip = columns_of(area, x, column.padded_width());
            self.draw_column(painter, strip, column);
            if column.index == self.frozen + cursor_column {
                selected_strip = Some(strip);
            }
            x += column.padded_width() + self.rule_width();
        }

        if rows.contains(&cursor_row) {
            let line = self.line_of(cursor_row - rows.start);
            if let Some(strip) = selected_strip {
                self.mark_column(painter, strip, line, rows.len(), focused);
            }
            if self.selects == Selects::Row {
                painter.cursor(row_of(area, line), focused);
            }
        }
        self.position(&rows, &columns[self.frozen..], cursor)
    }

    fn draw_empty(&self, painter: &mut Painter, area: Rect) {
        let width = usize::from(area.width).saturating_sub(2);
        let lines = painter.glyphs.wrap(&Role::Faint.on(self.when_empty), width);
        painter.lines(columns_of(area, 1, usize::MAX), &lines);
    }

    /// The line of the area on which a row of the page stands.
    fn line_of(&self, row: usize) -> usize {
        let below_header = if self.ruled { 2 * row + 1 } else { row };
        self.header_height() + below_header
    }

    fn draw_column(&self, painter: &mut Painter, strip: Rect, column: &Column) {
        let inside = columns_of(strip, 1, column.width);
        if self.header.is_some() {
            painter.line(inside, &column.header);
            painter.tint(row_of(inside, 0), Role::Strong);
        }
        for (row, cell) in column.cells.iter().enumerate() {
            painter.line(row_of(inside, self.line_of(row)), cell);
        }
    }

    /// Shows the cursor in the strip of its column. It stands on `line`, in a page of `rows`.
    fn mark_column(
        &self,
        painter: &mut Painter,
        strip: Rect,
        line: usize,
        rows: usize,
        focused: bool,
    ) {
        let sign = Role::Accent.on("▸");
        match self.selects {
            Selects::Row | Selects::Caret => painter.line(row_of(strip, line), &sign),
            Selects::Cell | Selects::FilledCell => {
                let cell = row_of(strip, line);
                painter.line(cell, &sign);
                painter.cursor(cell, focused);
            }
            Selects::Column => {
                let height = strip.height.min(self.line_of(rows) as u16);
                painter.line(strip, &sign);
                painter.cursor(Rect { height, ..strip }, focused);
            }
        }
    }

    /// "12/300 ▲▼  4/26 ▸", without a direction in which everything is visible.
    fn position(&self, rows: &Range<usize>, scrolling: &[Column], cursor: Cursor) -> String {
        let Cursor(row, column) = cursor;
        let mut parts = Vec::new();
        if rows.len() < self.rows {
            let signs = scroll_signs(rows, self.rows);
            parts.push(format!("{} {signs}", place_among(row, self.rows)));
        }
        if scrolling.len() < self.columns {
            let place = if self.selects == Selects::Column {
                "more".into()
            } else {
                place_among(column, self.columns)
            };
            parts.push(format!("{place} {}", self.sideways_signs(scrolling)));
        }
        parts.join("  ")
    }

    /// Signs for the columns to the left and to the right of those that are visible.
    fn sideways_signs(&self, scrolling: &[Column]) -> String {
        let mut signs = String::new();
        if let Some(first) = scrolling.first()
            && first.index > self.frozen
        {
            signs += "◂";
        }
        if let Some(last) = scrolling.last()
            && last.index + 1 < self.frozen + self.columns
        {
            signs += "▸";
        }
        signs
    }
}

/// "12/300", counting from 1. A list that has no end says that it has `usize::MAX` places.
fn place_among(place: usize, all: usize) -> String {
    if all == usize::MAX {
        number(place + 1)
    } else {
        format!("{}/{}", number(place + 1), number(all))
    }
}

/// The lines round the cells.
fn draw_rules(painter: &mut Painter, area: Rect, columns: &[Column], rows: usize) {
    let top = rule(columns, ["┌", "─", "┬", "┐"]);
    let sides = rule(columns, ["│", " ", "│", "│"]);
    let between = rule(columns, ["├", "─", "┼", "┤"]);
    let bottom = rule(columns, ["└", "─", "┴", "┘"]);
    let mut lines = vec![&top];
    for row in 1..=rows {
        lines.push(&sides);
        lines.push(if row == rows { &bottom } else { &between });
    }
    painter.lines(area, lines);
}

fn rule(columns: &[Column], [left, fill, joint, right]: [&str; 4]) -> Text {
    let inside = columns
        .iter()
        .map(|column| fill.repeat(column.padded_width()))
        .join(joint);
    Role::Border.on(format!("{left}{inside}{right}"))
}
