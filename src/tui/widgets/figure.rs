//! A picture with something selected in it.

use ratatui::layout::Rect;

use super::paging::Motion;
use crate::report::picture::{Canvas, Ink, Size};
use crate::session::view::Cursor;
use crate::tui::cell::Cell;
use crate::tui::link::Place;
use crate::tui::painter::{Painter, row_of};
use crate::tui::text::{Role, Text};

/// A picture that can take the focus. Each decides what the two numbers of its cursor mean, and must bear any.
/// `room` is the inside of its frame.
pub(crate) trait Figure {
    /// The canvas must fit the room. A smaller one is centred.
    fn paint(&self, cursor: Cursor, room: Size) -> Canvas;

    fn moved(&self, cursor: Cursor, motion: Motion, room: Size) -> Cursor;

    /// The selection's text, and where Enter leads from it.
    fn selection(&self, cursor: Cursor) -> Option<Cell>;

    /// The next place after the cursor whose text holds `needle`.
    fn find(&self, cursor: Cursor, needle: &str) -> Option<Cursor>;

    /// Where its cursor ends, if it is a stepper.
    fn last_cell(&self) -> Cursor {
        Cursor(0, 0)
    }

    /// Where the cursors of other parts go when its own moves here, so that they share the selection.
    fn shares(&self, _cursor: Cursor) -> Vec<Place> {
        Vec::new()
    }

    /// A few words for the bottom of its frame, such as what is left out.
    fn remark(&self, _cursor: Cursor, _room: Size) -> String {
        String::new()
    }
}

pub(crate) fn size_of(area: Rect) -> Size {
    Size::new(area.width.into(), area.height.into())
}

/// Draws a canvas in the middle of an area.
pub(crate) fn draw_canvas(painter: &mut Painter, area: Rect, canvas: &Canvas, focused: bool) {
    let room = size_of(area);
    let left = (room.width - canvas.size().width).max(0) / 2;
    let top = (room.height - canvas.size().height).max(0) / 2;
    let area = Rect {
        x: area.x + left as u16,
        width: area.width - left as u16,
        ..area
    };
    for (row, stretches) in canvas.rows().into_iter().enumerate() {
        let parts = stretches
            .into_iter()
            .map(|(ink, text)| (role(ink, focused), text));
        painter.line(row_of(area, top as usize + row), &Text(parts.collect()));
    }
}

fn role(ink: Ink, focused: bool) -> Role {
    match ink {
        Ink::Plain => Role::Plain,
        Ink::Faint => Role::Faint,
        Ink::Strong => Role::Strong,
        Ink::Accent => Role::Accent,
        Ink::Yes => Role::Yes,
        Ink::No => Role::No,
        Ink::Marked => Role::Marked,
        Ink::Cursor if focused => Role::Cursor,
        Ink::Cursor => Role::Selected,
    }
}
