//! Wrapped paragraphs. The cursor's row counts lines.

use ratatui::layout::{Margin, Rect};

use super::paging::{Motion, page_of, round_from, scroll_signs};
use crate::report::picture::Glyphs;
use crate::session::view::Cursor;
use crate::tui::cell::Cell;
use crate::tui::painter::{Painter, row_of};
use crate::tui::text::{Role, Text};

pub(crate) struct Prose(pub Vec<Cell>);

/// A line, and the paragraph that it belongs to.
struct Line<'a> {
    text: Text,
    paragraph: &'a Cell,
}

/// The cursor's sign stands in the left margin.
const MARGIN: Margin = Margin::new(1, 0);

impl Prose {
    fn lines(&self, area: Rect, glyphs: Glyphs) -> Vec<Line<'_>> {
        let width = usize::from(area.inner(MARGIN).width).max(1);
        let mut lines = Vec::new();
        for paragraph in &self.0 {
            for text in glyphs.wrap(&paragraph.text, width) {
                lines.push(Line { text, paragraph });
            }
        }
        lines
    }

    pub(crate) fn moved(
        &self,
        cursor: Cursor,
        motion: Motion,
        area: Rect,
        glyphs: Glyphs,
    ) -> Cursor {
        let lines = self.lines(area, glyphs).len();
        Cursor(motion.row(cursor.0, lines, area.height.into()), 0)
    }

    /// The whole paragraph under the cursor.
    pub(crate) fn selection(&self, cursor: Cursor, area: Rect, glyphs: Glyphs) -> Option<Cell> {
        let lines = self.lines(area, glyphs);
        let line = lines.get(cursor.0).or(lines.last())?;
        Some(line.paragraph.clone())
    }

    pub(crate) fn find(
        &self,
        cursor: Cursor,
        needle: &str,
        area: Rect,
        glyphs: Glyphs,
    ) -> Option<Cursor> {
        let lines = self.lines(area, glyphs);
        let row = round_from(cursor.0.min(lines.len()), lines.len())
            .find(|&row| lines[row].text.plain().contains(needle))?;
        Some(Cursor(row, 0))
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
        let visible = lines[page.clone()].iter().map(|line| &line.text);
        painter.lines(area.inner(MARGIN), visible);
        if focused && page.contains(&row) {
            let place = row_of(area, row - page.start);
            painter.line(place, &Role::Accent.on("▸"));
            if lines[row].paragraph.link.is_some() {
                painter.cursor(place, focused);
            }
        }
        match scroll_signs(&page, lines.len()) {
            "" => String::new(),
            signs => format!("more {signs}"),
        }
    }
}
