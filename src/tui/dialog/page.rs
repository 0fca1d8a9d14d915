//! A dialog with text to read.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::response::{BORDER_LINES, Hint, Response, text_width, vertical_motion};
use crate::report::picture::Glyphs;
use crate::session::view::Cursor;
use crate::tui::keys::Key;
use crate::tui::painter::Painter;
use crate::tui::text::Text;
use crate::tui::widgets::{Motion, Prose};

pub(super) const HINTS: &[Hint] = &[("↑/↓", "scroll"), ("PgDn", "next page"), ("Esc", "close")];

pub(super) struct Page {
    pub paragraphs: Vec<Text>,
    pub row: usize,
}

impl Page {
    fn prose(&self) -> Prose {
        Prose(self.paragraphs.iter().cloned().map(Text::cell).collect())
    }

    pub(super) fn press(&mut self, key: Key, inside: Rect, glyphs: Glyphs) -> Response {
        let motion = match key.code {
            KeyCode::Enter | KeyCode::Backspace | KeyCode::Char('q' | '?') => {
                return Response::Close;
            }
            KeyCode::Char('k') => Some(Motion::Up),
            KeyCode::Char('j') => Some(Motion::Down),
            KeyCode::Char(' ') => Some(Motion::PageDown),
            KeyCode::Char('g') => Some(Motion::Top),
            KeyCode::Char('G') => Some(Motion::Bottom),
            code => vertical_motion(code),
        };
        if let Some(motion) = motion {
            self.row = self
                .prose()
                .moved(Cursor(self.row, 0), motion, inside, glyphs)
                .0;
        }
        Response::Stay
    }

    pub(super) fn height(&self, width: u16, glyphs: Glyphs) -> usize {
        BORDER_LINES
            + glyphs
                .wrap_all(&self.paragraphs, text_width(width), usize::MAX)
                .len()
    }

    /// Returns the remark for the frame.
    pub(super) fn draw(&self, painter: &mut Painter, inside: Rect) -> String {
        self.prose()
            .draw(painter, inside, Cursor(self.row, 0), true)
    }
}
