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
    /// Any path. The typed text counts until a completion is chosen.
    Path,
    /// A file that exists. One of the completions is always marked, and Enter takes it.
    File,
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
        if self.wanted != Wanted::Text {
            self.paths = completions(self.line.text());
        }
        self.row = self.first_row();
    }

    fn first_row(&self) -> usize {
        match self.wanted {
            Wanted::File => self.paths.len().min(1),
            Wanted::Text | Wanted::Path => 0,
        }
    }

    fn marked_path(&self) -> Option<String> {
        self.paths.get(self.row.checked_sub(1)?).cloned()
    }

    /// Tab extends the text as far as all paths agree. After that, or after an arrow key, it takes the marked path.
    fn complete(&mut self) {
        let paths = self.paths.iter().cloned();
        let common = paths.reduce(|all, other| common_start(&all, &other));
        if self.row <= self.first_row()
            && let Some(common) = common
            && common != self.line.text()
        {
            self.set_text(&common);
        } else if let Some(path) = self.marked_path() {
            self.set_text(&path);
        } else {
            self.row = self.paths.len().min(1);
        }
    }

    /// A folder is not entered, but listed.
    fn enter(&mut self) -> Response {
        let entered = match self.marked_path() {
            Some(path) => {
                self.set_text(&path);
                path
            }
            None => normalise(self.line.text().trim()).into(),
        };
        if self.wanted != Wanted::Text && entered.ends_with('/') {
            return Response::Stay;
        }
        Response::Entered(entered)
    }

    pub(super) fn press(&mut self, key: Key, inside: Rect) -> Response {
        if let Some(motion) = vertical_motion(key.code) {
            let row = motion.row(self.row, self.paths.len() + 1, page_length(inside));
            self.row = row.max(self.first_row());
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
            Wanted::Path | Wanted::File => &[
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
        self.line.draw(painter, row_of(inside, 0));
        self.draw_paths(painter, below(inside, 1 + advice.len()))
    }

    /// Only a path that Enter would take has a mark. Returns the remark for the frame.
    fn draw_paths(&self, painter: &mut Painter, area: Rect) -> String {
        if let Some(marked) = self.row.checked_sub(1) {
            let paths =
                Table::list(self.paths.len(), &[], |row, _| cell(&self.paths[row])).or_else("");
            return paths.draw(painter, area, paths.clamp(Cursor(marked, 0)), true);
        }
        for (row, path) in area.inner(Margin::new(1, 0)).rows().zip(&self.paths) {
            painter.line(row, &path.into());
        }
        if self.paths.len() > area.height.into() {
            "more ▼".into()
        } else {
            String::new()
        }
    }
}

fn common_start(left: &str, right: &str) -> String {
    let pairs = left.chars().zip(right.chars());
    pairs.take_while(|(a, b)| a == b).map(|(a, _)| a).collect()
}
