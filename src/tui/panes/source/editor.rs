//! Typing in the Source pane.
//!
//! The document owns the text and its history. For each key the text area is given only the lines round the caret, so
//! typing costs the same in a lexicon as in a one-line rule, and nothing has to be kept in step.

use std::time::{Duration, Instant};

use crossterm::event::KeyCode;
use tui_textarea::{CursorMove, TextArea};

use super::parts::TEXT;
use crate::formats::decode::normalise;
use crate::session::files::Opener;
use crate::session::view::{Cursor, Pane};
use crate::session::{Document, Session};
use crate::tui::command::Command;
use crate::tui::keys::Key;
use crate::tui::request::Request;
use crate::tui::widgets::Motion;

/// Analysis follows the text after this long without a key.
const PAUSE: Duration = Duration::from_millis(250);

pub(crate) const TYPING_HINTS: &[(&str, &str)] = &[
    ("Esc", "stop typing"),
    ("Ctrl-O", "undo"),
    ("Ctrl-R", "redo"),
    ("Ctrl-K", "cut to end"),
    ("Ctrl-Y", "paste it"),
];

/// Whether keys go to the text, and not to the keymap.
pub(crate) fn is_typing(session: &Session) -> bool {
    let takes_keys =
        |document: &Document| document.view.source.editing && document.absence.is_none();
    session.pane == Pane::Source && session.document().is_some_and(takes_keys)
}

#[derive(Default)]
pub(crate) struct Editor {
    /// What was last cut.
    cut: String,
    /// When what is being typed goes to analysis.
    due: Option<Instant>,
}

impl Editor {
    pub(crate) fn due(&self) -> Option<Instant> {
        self.due
    }

    /// Hands everything that was typed to analysis.
    pub(crate) fn settle(&mut self, session: &mut Session, opener: &Opener) {
        self.due = None;
        for document in &mut session.documents {
            document.settle(opener);
        }
    }

    pub(crate) fn press(
        &mut self,
        key: Key,
        session: &mut Session,
        opener: &Opener,
        now: Instant,
    ) -> Request {
        let Some(document) = session.document_mut() else {
            return Request::Nothing;
        };
        match key.code {
            KeyCode::Char('u') if key.control => self.apply(session, now, cut_to_start),
            KeyCode::Char('o') if key.control => return Request::Run(Command::Undo),
            KeyCode::Char('r') if key.control => return Request::Run(Command::Redo),
            KeyCode::PageUp => return Request::Move(Motion::PageUp),
            KeyCode::PageDown => return Request::Move(Motion::PageDown),
            KeyCode::Esc => {
                document.view.source.editing = false;
                self.settle(session, opener);
            }
            _ => self.apply(session, now, |area| area.input(key.event())),
        }
        Request::Nothing
    }

    pub(crate) fn paste(&mut self, text: &str, session: &mut Session, now: Instant) {
        self.apply(session, now, |area| area.insert_str(normalise(text)));
    }

    /// `change` returns whether it changed the text.
    fn apply(
        &mut self,
        session: &mut Session,
        now: Instant,
        change: impl FnOnce(&mut TextArea) -> bool,
    ) {
        let Some(document) = session.document_mut() else {
            return;
        };
        let lines = document.lines();
        let row = document.view.cursor(TEXT).within(lines.len(), 1).0;
        let column = document
            .view
            .source
            .column
            .min(lines.get(row).chars().count());
        let window = row.saturating_sub(1)..lines.len().min(row + 2);

        let mut area = TextArea::new(
            window
                .clone()
                .map(|row| lines.get(row).to_owned())
                .collect(),
        );
        area.set_hard_tab_indent(true);
        area.set_yank_text(std::mem::take(&mut self.cut));
        put_caret(&mut area, row - window.start, column);
        let has_changed = change(&mut area);

        let caret = area.cursor();
        document
            .view
            .set_cursor(TEXT, Cursor(window.start + caret.0, 0));
        document.view.source.column = caret.1;
        self.cut = area.yank_text();
        if has_changed {
            session.type_text(lines.replaced(window, &area.lines().join("\n")));
            self.due = Some(now + PAUSE);
        }
    }
}

/// At the start of a line, the text area itself would join it to the one before.
fn cut_to_start(area: &mut TextArea) -> bool {
    area.cursor().1 > 0 && area.delete_line_by_head()
}

/// The text area jumps only to columns that fit 16 bits, so the rest of the way is walked.
fn put_caret(area: &mut TextArea, row: usize, column: usize) {
    let jump = u16::try_from(column).unwrap_or(u16::MAX);
    area.move_cursor(CursorMove::Jump(row as u16, jump));
    for _ in usize::from(jump)..column {
        area.move_cursor(CursorMove::Forward);
    }
}
