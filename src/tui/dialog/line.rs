//! One line of input.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use tui_textarea::{CursorMove, TextArea};

use crate::tui::keys::Key;
use crate::tui::painter::{Painter, columns_of};
use crate::tui::text::Role;

/// The columns that the sign before the text and the caret after it need.
const MARGINS: usize = 5;

#[derive(Default)]
pub(super) struct Line(TextArea<'static>);

impl Line {
    /// With the caret this many characters before the end.
    pub(super) fn new(text: &str, after_caret: usize) -> Self {
        let mut area = TextArea::new(vec![text.replace(['\n', '\r'], " ")]);
        area.move_cursor(CursorMove::End);
        for _ in text.chars().take(after_caret) {
            area.move_cursor(CursorMove::Back);
        }
        Self(area)
    }

    pub(super) fn text(&self) -> &str {
        &self.0.lines()[0]
    }

    fn caret(&self) -> usize {
        self.0.cursor().1
    }

    pub(super) fn after_caret(&self) -> usize {
        self.text().chars().count().saturating_sub(self.caret())
    }

    /// Returns whether the text changed.
    pub(super) fn press(&mut self, key: Key) -> bool {
        match key.code {
            KeyCode::Char('u') if key.control => self.0.delete_line_by_head(),
            // These would put a line break or a tab into the text.
            KeyCode::Char('m') if key.control => false,
            KeyCode::Tab => false,
            _ => self.0.input(key.event()),
        }
    }

    pub(super) fn paste(&mut self, text: &str) {
        let text = text.trim_end_matches(['\n', '\r']);
        self.0.insert_str(text.replace(['\n', '\r', '\t'], " "));
    }

    /// Of a long line, this shows the stretch that ends at the caret.
    pub(super) fn draw(&self, painter: &mut Painter, area: Rect) {
        let caret = self.caret();
        let room = usize::from(area.width).saturating_sub(MARGINS);
        let mut before: String = self
            .text()
            .chars()
            .take(caret)
            .skip(caret.saturating_sub(room))
            .collect();
        while painter.glyphs.width(&before.as_str().into()) > room && !before.is_empty() {
            before.remove(0);
        }
        let is_cut = before.chars().count() < caret;
        let lead = Role::Accent.on(if is_cut { " ›…" } else { " › " }) + before;
        let caret_column = painter.glyphs.width(&lead);
        let after: String = self.text().chars().skip(caret).take(room).collect();
        painter.line(area, &(lead + after));
        painter.cursor(columns_of(area, caret_column, 1), true);
    }
}
