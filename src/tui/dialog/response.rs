//! What the kinds of dialog have in common: their answer to a key, and their measures.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use crate::report::picture::Glyphs;
use crate::tui::request::Request;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Motion;

/// A key and what it does, for the footer.
pub(crate) type Hint = (&'static str, &'static str);

/// The lines of a frame's top and bottom.
pub(super) const BORDER_LINES: usize = 2;
/// The columns of a frame's sides, each with a space inside it.
const BORDER_COLUMNS: usize = 4;
const MOST_ADVICE_LINES: usize = 4;

pub(crate) enum Response {
    Stay,
    Close,
    /// A prompt's text was entered.
    Entered(String),
    /// An entry of a list was chosen, or a question got its yes.
    Chosen(Request),
    /// Something is to be done while the dialog stays open.
    Aside(Request),
}

pub(super) fn vertical_motion(code: KeyCode) -> Option<Motion> {
    match code {
        KeyCode::Up => Some(Motion::Up),
        KeyCode::Down => Some(Motion::Down),
        KeyCode::PageUp => Some(Motion::PageUp),
        KeyCode::PageDown => Some(Motion::PageDown),
        _ => None,
    }
}

/// How far Page Down moves through the rows below a line of input.
pub(super) fn page_length(inside: Rect) -> usize {
    usize::from(inside.height).saturating_sub(2)
}

pub(super) fn frame_width(inside: Rect) -> u16 {
    inside.width + 2
}

pub(super) fn text_width(frame_width: u16) -> usize {
    usize::from(frame_width).saturating_sub(BORDER_COLUMNS)
}

pub(super) fn advice_lines(advice: &str, frame_width: u16, glyphs: Glyphs) -> Vec<Text> {
    if advice.is_empty() {
        return Vec::new();
    }
    glyphs.wrap_all(
        &[Role::Faint.on(advice)],
        text_width(frame_width),
        MOST_ADVICE_LINES,
    )
}

/// An area without its first rows.
pub(super) fn below(area: Rect, rows: usize) -> Rect {
    let rows = rows.min(area.height.into()) as u16;
    Rect {
        y: area.y + rows,
        height: area.height - rows,
        ..area
    }
}
