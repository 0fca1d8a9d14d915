//! A dialog with entries to choose from, which typing narrows.

use crossterm::event::KeyCode;
use ratatui::layout::{Margin, Rect};

use super::line::Line;
use super::response::{
    BORDER_LINES, Hint, Response, advice_lines, below, frame_width, page_length, vertical_motion,
};
use crate::session::view::Cursor;
use crate::tui::choice::Choice;
use crate::tui::keys::Key;
use crate::tui::painter::{Painter, row_of};
use crate::tui::request::Request;
use crate::tui::text::Role;
use crate::tui::widgets::{Selects, Table};

/// The line of input and a gap.
const LINES_ABOVE: usize = 2;
/// The list may cut its descriptions short, so the selected one stands in full below it.
const LINES_BELOW: usize = 2;

const UPKEEP_HINTS: &[Hint] = &[
    ("letters", "search"),
    ("Enter", "open"),
    ("Ctrl-R", "rename"),
    ("Ctrl-D", "delete"),
    ("Esc", "cancel"),
];
const HINTS: &[Hint] = &[
    ("letters", "search"),
    ("↑/↓", "move"),
    ("Enter", "choose"),
    ("Esc", "cancel"),
];

/// How well an entry fits the typed text, the best first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    WholeName,
    StartOfName,
    PartOfName,
    /// Every typed word is somewhere in the entry.
    Scattered,
}

impl Fit {
    /// `typed` is in lower case.
    fn of(choice: &Choice, typed: &str) -> Option<Self> {
        let name = choice.name.to_lowercase();
        let entry = format!("{} {} {}", choice.name, choice.tag, choice.about).to_lowercase();
        if name == typed {
            Some(Self::WholeName)
        } else if name.starts_with(typed) {
            Some(Self::StartOfName)
        } else if name.contains(typed) {
            Some(Self::PartOfName)
        } else if typed.split_whitespace().all(|word| entry.contains(word)) {
            Some(Self::Scattered)
        } else {
            None
        }
    }
}

pub(super) struct List {
    pub choices: Vec<Choice>,
    pub line: Line,
    /// Among the matching choices.
    pub row: usize,
}

impl List {
    fn matching(&self) -> Vec<&Choice> {
        let typed = self.line.text().trim().to_lowercase();
        let mut matching: Vec<&Choice> = self
            .choices
            .iter()
            .filter(|choice| Fit::of(choice, &typed).is_some())
            .collect();
        matching.sort_by_cached_key(|choice| Fit::of(choice, &typed));
        matching
    }

    fn selected(&self) -> Option<&Choice> {
        let matching = self.matching();
        matching.get(self.row).or(matching.last()).copied()
    }

    fn upkeep_for(&self, key: Key) -> Option<Request> {
        let upkeep = self.selected()?.upkeep.as_ref()?;
        match key.code {
            KeyCode::Char('r') if key.control => Some(upkeep.rename.clone()),
            KeyCode::Char('d') if key.control => Some(upkeep.delete.clone()),
            _ => None,
        }
    }

    pub(super) fn hints(&self) -> &'static [Hint] {
        if self.choices.iter().any(|choice| choice.upkeep.is_some()) {
            UPKEEP_HINTS
        } else {
            HINTS
        }
    }

    pub(super) fn press(&mut self, key: Key, inside: Rect) -> Response {
        if let Some(request) = self.upkeep_for(key) {
            return Response::Aside(request);
        }
        if let Some(motion) = vertical_motion(key.code) {
            self.row = motion.row(self.row, self.matching().len(), page_length(inside));
        } else if key.code == KeyCode::Enter {
            if let Some(choice) = self.selected() {
                return Response::Chosen(choice.request.clone());
            }
        } else if self.line.press(key) {
            self.row = 0;
        }
        Response::Stay
    }

    pub(super) fn height(&self) -> usize {
        BORDER_LINES + LINES_ABOVE + self.choices.len() + LINES_BELOW
    }

    /// Returns the remark for the frame.
    pub(super) fn draw(&self, painter: &mut Painter, inside: Rect) -> String {
        let matching = self.matching();
        let entry = |row: usize, column: usize| {
            let choice = matching[row];
            match column {
                0 => Role::Strong.on(&choice.name).cell(),
                1 => Role::Accent.on(&choice.tag).cell(),
                _ => Role::Plain.on(&choice.about).cell(),
            }
        };
        let table = Table::new(matching.len(), 0, 3, entry)
            .selecting(Selects::Row)
            .or_else("nothing matches");
        let cursor = table.clamp(Cursor(self.row, 0));

        let table_end = usize::from(inside.height)
            .saturating_sub(LINES_BELOW)
            .max(LINES_ABOVE + 1);
        if let Some(selected) = matching.get(cursor.0) {
            let about = advice_lines(&selected.about, frame_width(inside), painter.glyphs);
            painter.lines(below(inside, table_end).inner(Margin::new(1, 0)), &about);
        }
        let mut table_area = below(inside, LINES_ABOVE);
        table_area.height = table_area.height.min((table_end - LINES_ABOVE) as u16);
        let remark = table.draw(painter, table_area, cursor, true);
        self.line.draw(painter, row_of(inside, 0));
        remark
    }
}
