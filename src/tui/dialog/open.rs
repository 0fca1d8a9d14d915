//! The dialog that a command has open: its frame, and what a session keeps of it.

use ratatui::layout::{Margin, Rect};

use super::line::Line;
use super::list::List;
use super::page::{self, Page};
use super::prompt::{Prompt, Wanted};
use super::response::{Hint, Response, below, text_width};
use crate::report::picture::Glyphs;
use crate::session::view::OpenDialog;
use crate::tui::choice::Choice;
use crate::tui::command::Command;
use crate::tui::keys::Key;
use crate::tui::painter::Painter;
use crate::tui::text::Text;

const WIDEST: u16 = 100;

pub(crate) struct Dialog {
    command: Command,
    body: Body,
}

enum Body {
    Prompt(Prompt),
    List(List),
    Page(Page),
}

impl Dialog {
    pub(crate) fn prompt(
        command: Command,
        wanted: Wanted,
        advice: &'static str,
        text: &str,
    ) -> Self {
        let body = Body::Prompt(Prompt::new(wanted, advice, Line::new(text, 0)));
        Self { command, body }
    }

    pub(crate) fn list(command: Command, choices: Vec<Choice>) -> Self {
        let body = Body::List(List {
            choices,
            line: Line::default(),
            row: 0,
        });
        Self { command, body }
    }

    pub(crate) fn page(command: Command, paragraphs: Vec<Text>) -> Self {
        let body = Body::Page(Page { paragraphs, row: 0 });
        Self { command, body }
    }

    pub(crate) fn command(&self) -> Command {
        self.command
    }

    pub(crate) fn is_page(&self) -> bool {
        matches!(self.body, Body::Page(_))
    }

    pub(crate) fn stored(&self) -> OpenDialog {
        let (line, row) = match &self.body {
            Body::Prompt(prompt) => (Some(&prompt.line), prompt.row),
            Body::List(list) => (Some(&list.line), list.row),
            Body::Page(page) => (None, page.row),
        };
        OpenDialog {
            command: self.command.name().into(),
            text: line.map_or("", Line::text).into(),
            after_caret: line.map_or(0, Line::after_caret),
            row,
        }
    }

    /// With the text and the cursor that were stored.
    pub(crate) fn resumed(mut self, stored: &OpenDialog) -> Self {
        let line = Line::new(&stored.text, stored.after_caret);
        match &mut self.body {
            Body::Prompt(prompt) => {
                prompt.line = line;
                prompt.text_changed();
                prompt.row = prompt.row.max(stored.row);
            }
            Body::List(list) => {
                list.line = line;
                list.row = stored.row;
            }
            Body::Page(page) => page.row = stored.row,
        }
        self
    }

    /// `area` is the one that dialogs may cover.
    pub(crate) fn press(&mut self, key: Key, area: Rect, glyphs: Glyphs) -> Response {
        if key.cancels() {
            return Response::Close;
        }
        let inside = self.frame(area, glyphs, 0).inner(Margin::new(1, 1));
        match &mut self.body {
            Body::Prompt(prompt) => prompt.press(key, inside),
            Body::List(list) => list.press(key, inside),
            Body::Page(page) => page.press(key, inside, glyphs),
        }
    }

    pub(crate) fn paste(&mut self, text: &str) {
        match &mut self.body {
            Body::Prompt(prompt) => {
                prompt.line.paste(text);
                prompt.text_changed();
            }
            Body::List(list) => {
                list.line.paste(text);
                list.row = 0;
            }
            Body::Page(_) => {}
        }
    }

    pub(crate) fn hints(&self) -> &'static [Hint] {
        match &self.body {
            Body::Prompt(prompt) => prompt.hints(),
            Body::List(list) => list.hints(),
            Body::Page(_) => page::HINTS,
        }
    }

    /// A prompt stands at the bottom, where it hides least of what it is about.
    fn frame(&self, area: Rect, glyphs: Glyphs, message_lines: usize) -> Rect {
        let width = area.width.min(WIDEST);
        let wanted = match &self.body {
            Body::Prompt(prompt) => prompt.height(width, glyphs),
            Body::List(list) => list.height(),
            Body::Page(page) => page.height(width, glyphs),
        };
        let height = (wanted + message_lines).min(area.height.into()) as u16;
        let y = match self.body {
            Body::Prompt(_) => area.bottom() - height,
            Body::List(_) | Body::Page(_) => area.y,
        };
        Rect {
            x: area.x + (area.width - width) / 2,
            y,
            width,
            height,
        }
    }

    /// A message stands inside the frame, below everything else.
    pub(crate) fn draw(&self, painter: &mut Painter, area: Rect, message: Option<&Text>) {
        let message = painter.glyphs.wrap_all(
            message.cloned().as_slice(),
            text_width(area.width.min(WIDEST)),
            usize::from(area.height) / 2,
        );
        let frame = self.frame(area, painter.glyphs, message.len());
        painter.clear(frame);
        painter.frame(frame, self.command.about(), true);
        let inside = frame.inner(Margin::new(1, 1));
        let above_message = Rect {
            height: inside.height.saturating_sub(message.len() as u16),
            ..inside
        };
        let remark = match &self.body {
            Body::Prompt(prompt) => prompt.draw(painter, above_message),
            Body::List(list) => list.draw(painter, above_message),
            Body::Page(page) => page.draw(painter, above_message),
        };
        painter.remark(frame, &remark);
        let rest = below(inside, above_message.height.into());
        painter.lines(rest.inner(Margin::new(1, 0)), &message);
    }
}
