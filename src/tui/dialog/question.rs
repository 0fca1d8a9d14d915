//! A question that must be answered before something is lost.
//!
//! Only `y` is a yes. Enter is not, and neither is the key that raised the question, so a repeated key loses nothing.

use crossterm::event::KeyCode;
use ratatui::layout::{Constraint, Margin, Rect};

use super::response::{BORDER_LINES, Hint, Response, text_width};
use crate::tui::keys::Key;
use crate::tui::painter::Painter;
use crate::tui::request::Question;
use crate::tui::text::{Role, Text};

const WIDEST: u16 = 64;

pub(crate) fn press(question: &Question, key: Key) -> Response {
    match key.code {
        KeyCode::Char('y') if !key.control => Response::Chosen(question.then.clone()),
        KeyCode::Char('n') => Response::Close,
        _ if key.cancels() => Response::Close,
        _ => Response::Stay,
    }
}

pub(crate) fn hints(question: &Question) -> Vec<Hint> {
    vec![("y", question.yes), ("n", "cancel"), ("Esc", "cancel")]
}

pub(crate) fn draw(question: &Question, painter: &mut Painter, area: Rect) {
    let width = area.width.min(WIDEST);
    let answers =
        Role::Accent.on("y") + format!(" {}    ", question.yes) + Role::Accent.on("n") + " cancel";
    let paragraphs = [Text::from(&question.text), Text::default(), answers];
    let lines = painter
        .glyphs
        .wrap_all(&paragraphs, text_width(width), area.height.into());
    let height = (lines.len() + BORDER_LINES) as u16;
    let frame = area.centered(Constraint::Length(width), Constraint::Length(height));
    painter.clear(frame);
    painter.frame(frame, "Are you sure?", true);
    painter.lines(frame.inner(Margin::new(2, 1)), &lines);
}
