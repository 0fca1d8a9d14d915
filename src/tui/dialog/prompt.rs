//! A dialog that asks for a line of text. One that asks for a path completes it.

use crossterm::event::KeyCode;
use ratatui::layout::{Margin, Rect};

use super::line::Line;
use super::response::{
    BORDER_LINES, Hint, Response, advice_lines, below, frame_width, page_length, vertical_motion,
};
use crate::formats::decode::normalise;
use crate::report::picture::Glyphs;
use crate::session::files::completions;
use crate::session::view::Cursor;
use crate::tui::cell::cell;
use crate::tui::keys::Key;
use crate::tui::painter::{Painter, row_of};
use crate::tui::widgets::Table;

const MOST_PATHS_SHOWN: usize = 12;

/// What a prompt asks for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Text,
    Path,
}

pub(super) struct Prompt {
    wanted: Wanted,
    advice: &'static str,
    pub line: Line,
    /// The paths that Tab can complete to.
    paths: Vec<String>,
    /// 0 is the typed text itself, and the paths follow.
    pub row: usize,
}

impl Prompt {
    pub(super) fn new(wanted: Wanted, advice: &'static str, line: Line) -> Self {
        let mut prompt = Self {
            wanted,
            advice,
            line,
            paths: Vec::new(),
            row: 0,
        };
        prompt.text_changed();
        prompt
    }

    fn set_text(&mut self, text: &str) {
        self.line = Line::new(text, 0);
        self.text_changed();
    }

    pub(super) fn text_changed(&mut self) {
        self.row = 0;
        if self.wanted == Wanted::Path {
            self.paths = completions(self.line.text());
        }
    }

    fn marked_path(&self) -> Option<String> {
        self.paths.get(self.row.checked_sub(1)?).cloned()
    }

    /// Tab extends the text as far as all paths agree. After an arrow key it takes the marked path.
    fn complete(&mut self) {
        if let Some(path) = self.marked_path() {
            return self.set_text(&path);
        }
        match self
            .paths
            .iter()
            .cloned()
            .reduce(|all, other| common_start(&all, &other))
        {
            Some(common) if common != self.line.text() => self.set_text(&common),
            _ => self.row = self.paths.len().min(1),
        }
    }

    /// A folder is not entered, but listed.
    fn enter(&mut self) -> Response {
        if let Some(path) = self.marked_path() {
            self.set_text(&path);
        }
        if self.wanted == Wanted::Path && self.line.text().ends_with('/') {
            return Response::Stay;
        }
        Response::Entered(normalise(self.line.text().trim()).into())
    }

    pub(super) fn press(&mut self, key: Key, inside: Rect) -> Response {
        if let Some(motion) = vertical_motion(key.code) {
            self.row = motion.row(self.row, self.paths.len() + 1, page_length(inside));
        } else if key.code == KeyCode::Enter {
            return self.enter();
        } else if key.code == KeyCode::Tab {
            self.complete();
        } else if self.line.press(key) {
            self.text_changed();
        }
        Response::Stay
    }

    pub(super) fn height(&self, width: u16, glyphs: Glyphs) -> usize {
        let advice = advice_lines(self.advice, width, glyphs);
        BORDER_LINES + 1 + advice.len() + self.paths.len().min(MOST_PATHS_SHOWN)
    }

    pub(super) fn hints(&self) -> &'static [Hint] {
        match self.wanted {
            Wanted::Text => &[("Enter", "done"), ("Ctrl-U", "clear"), ("Esc", "cancel")],
            Wanted::Path => &[
                ("Enter", "done"),
                ("Tab", "complete"),
                ("↑/↓", "choose"),
                ("Ctrl-U", "clear"),
                ("Esc", "cancel"),
            ],
        }
    }

    /// Returns the remark for the frame.
    pub(super) fn draw(&self, painter: &mut Painter, inside: Rect) -> String {
        let advice = advice_lines(self.advice, frame_width(inside), painter.glyphs);
        painter.lines(below(inside, 1).inner(Margin::new(1, 0)), &advice);
        let paths = Table::list(self.paths.len(), &[], |row, _| cell(&self.paths[row])).or_else("");
        let cursor = paths.clamp(Cursor(self.row.saturating_sub(1), 0));
        let has_focus = self.row > 0;
        let remark = paths.draw(painter, below(inside, 1 + advice.len()), cursor, has_focus);
        self.line.draw(painter, row_of(inside, 0));
        remark
    }
}

fn common_start(left: &str, right: &str) -> String {
    let pairs = left.chars().zip(right.chars());
    pairs.take_while(|(a, b)| a == b).map(|(a, _)| a).collect()
}
