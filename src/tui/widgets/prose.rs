//! Wrapped paragraphs. The cursor's row counts lines.

use ratatui::layout::{Margin, Rect};

use super::{Motion, page_of, scroll_signs};
use crate::session::view::Cursor;
use crate::tui::cell::Cell;
use crate::tui::glyphs::Glyphs;
use crate::tui::painter::{Painter, row_of};
use crate::tui::text::{Role, Text};

pub(crate) struct Prose(pub Vec<Cell>);

impl Prose {
    /// Each line with the paragraph that it belongs to.
    fn lines(&self, area: Rect, glyphs: Glyphs) -> Vec<(Text, &Cell)> {
        let width = usize::from(area.width).saturating_sub(2).max(1);
        self.0
            .iter()
            .flat_map(|cell| {
                glyphs
                    .wrap(&cell.text, width)
                    .into_iter()
                    .map(move |line| (line, cell))
            })
            .collect()
    }

    pub(crate) fn moved(
        &self,
        cursor: Cursor,
        motion: Motion,
        area: Rect,
        glyphs: Glyphs,
    ) -> Cursor {
        Cursor(
            motion.row(cursor.0, self.lines(area, glyphs).len(), area.height.into()),
            0,
        )
    }

    pub(crate) fn selection(&self, cursor: Cursor, area: Rect, glyphs: Glyphs) -> Option<Cell> {
        let lines = self.lines(area, glyphs);
        lines
            .get(cursor.0)
            .or(lines.last())
            .map(|(_, cell)| Cell::clone(cell))
    }

    pub(crate) fn find(
        &self,
        cursor: Cursor,
        needle: &str,
        area: Rect,
        glyphs: Glyphs,
    ) -> Option<Cursor> {
        let lines = self.lines(area, glyphs);
        let mut rows =
            (1..=lines.len()).map(|offset| (cursor.0.min(lines.len()) + offset) % lines.len());
        rows.find(|&row| lines[row].0.plain().contains(needle))
            .map(|row| Cursor(row, 0))
    }

    /// Returns the remark for the frame.
    pub(crate) fn draw(
        &self,
        painter: &mut Painter,
        area: Rect,
        cursor: Cursor,
        focused: bool,
    ) -> String {
        let lines = self.lines(area, painter.glyphs);
        let row = cursor.0.min(lines.len().saturating_sub(1));
        let page = page_of(row, lines.len(), area.height.into());
        painter.lines(
            area.inner(Margin::new(1, 0)),
            lines[page.clone()].iter().map(|(line, _)| line),
        );
        if focused && page.contains(&row) {
            let place = row_of(area, row - page.start);
            painter.line(place, &Role::Accent.on("▸"));
            if lines[row].1.link.is_some() {
                painter.cursor(place, true);
            }
        }
        match scroll_signs(&page, lines.len()) {
            "" => String::new(),
            signs => format!("more {signs}"),
        }
    }
}
