//! The ways in which tests reach past the keyboard.

use std::time::Instant;

use super::behaviour::{Behaviour, behaviour};
use super::state::App;
use crate::report::picture::Glyphs;
use crate::session::Session;
use crate::tui::command::Command;
use crate::tui::dialog::{Dialog, Wanted};

impl App {
    pub(crate) fn session_mut(&mut self) -> &mut Session {
        &mut self.session
    }

    pub(crate) fn now(&self) -> Instant {
        self.now
    }

    pub(crate) fn set_glyphs(&mut self, glyphs: Glyphs) {
        self.look.glyphs = glyphs;
    }

    /// The command whose dialog is open.
    pub(crate) fn open_command(&self) -> Option<Command> {
        self.dialog.as_ref().map(Dialog::command)
    }

    pub(crate) fn asks_for_path(&self) -> bool {
        let open = self.open_command().map(behaviour);
        matches!(open, Some(Behaviour::Ask(prompt)) if prompt.wanted != Wanted::Text)
    }

    pub(crate) fn close_dialogs(&mut self) {
        self.dialog = None;
        self.subject = None;
        self.question = None;
    }

    /// Drops what is no part of a session: the message, an unanswered question and the way back.
    pub(crate) fn forget_passing_state(&mut self) {
        self.message = None;
        self.question = None;
        self.trail.clear();
    }
}
