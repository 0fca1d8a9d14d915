//! What a pane may read.

use anyhow::{Result, anyhow};
use ratatui::layout::Rect;

use crate::report::picture::Glyphs;
use crate::session::answers::Answers;
use crate::session::jobs::{Jobs, Unavailable};
use crate::session::view::{Pane, View};
use crate::session::{Document, Session};
use crate::tui::cell::Cell;
use crate::tui::command::Command;
use crate::tui::keymap::Keymap;
use crate::tui::link::Link;
use crate::tui::scene::Scene;
use crate::tui::text::Role;

pub(crate) type Built<'a> = Result<Scene<'a>, Unavailable>;

/// What is there whether or not a document is open.
#[derive(Clone, Copy)]
pub(crate) struct Surroundings<'a> {
    pub session: &'a Session,
    pub jobs: &'a Jobs,
    pub keymap: &'a Keymap,
    pub glyphs: Glyphs,
}

impl<'a> Surroundings<'a> {
    pub(crate) fn of(self, document: &'a Document, view: &'a View, area: Rect) -> Context<'a> {
        let Self {
            session,
            jobs,
            keymap,
            glyphs,
        } = self;
        let answers = document.answers(jobs);
        Context {
            session,
            jobs,
            keymap,
            glyphs,
            document,
            view,
            answers,
            area,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub session: &'a Session,
    pub jobs: &'a Jobs,
    keymap: &'a Keymap,
    pub glyphs: Glyphs,
    pub document: &'a Document,
    /// The document's own view, or the one that a companion pane is shown with.
    pub view: &'a View,
    pub answers: Answers<'a>,
    pub area: Rect,
}

impl Context<'_> {
    /// The key that runs a command, for messages.
    pub(crate) fn key(&self, command: Command) -> String {
        self.keymap.hint(command)
    }

    /// A key, and what it does.
    pub(crate) fn offer(&self, command: Command, text: &str) -> Cell {
        offer(self.keymap, command, text)
    }

    pub(crate) fn is_focused(&self, pane: Pane, part: &str) -> bool {
        self.view
            .focus
            .get(&pane)
            .is_some_and(|focus| focus == part)
    }
}

pub(super) fn offer(keymap: &Keymap, command: Command, text: &str) -> Cell {
    (Role::Accent.on(keymap.hint(command)) + "  " + text).linked(Link::Command(command))
}

/// An answer that a command cannot go on without.
pub(crate) fn ready<V>(answer: Result<V, Unavailable>) -> Result<V> {
    answer.map_err(|unavailable| match unavailable {
        Unavailable::Working => anyhow!("this is still being worked out; try again in a moment"),
        Unavailable::Failed(failure) => failure.into(),
    })
}
