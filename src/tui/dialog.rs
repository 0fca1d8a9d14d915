//! The box that a command opens over the pane: a prompt, a list to choose from, or a page to read.

use anyhow::Result;
use crossterm::event::KeyCode;
use ratatui::layout::{Margin, Rect};
use tui_textarea::{CursorMove, TextArea};

use super::app::App;
use super::cell::{Cell, cell};
use super::commands::{self, Choice, Command, Run};
use super::keys::Key;
use super::painter::{Painter, columns_of, row_of};
use super::text::{Role, Text};
use super::widgets::{Motion, Prose, Table};
use crate::session::files::completions;
use crate::session::view::{Cursor, OpenDialog};

const WIDEST: u16 = 100;
/// A list may cut its descriptions short, so the selected one stands in full below it.
const DESCRIPTION_LINES: usize = 2;

pub(crate) struct Dialog {
    command: &'static Command,
    input: TextArea<'static>,
    row: usize,
    choices: Vec<Choice>,
    page: Vec<Text>,
    /// The paths that Tab can complete to.
    paths: Vec<String>,
}

impl Dialog {
    fn empty(command: &'static Command) -> Self {
        let (input, choices, page, paths) = Default::default();
        Self {
            command,
            input,
            row: 0,
            choices,
            page,
            paths,
        }
    }

    pub(crate) fn open(app: &App, command: &'static Command) -> Result<Self> {
        let mut dialog = Self::empty(command);
        match command.run {
            Run::Ask(prompt) => dialog.set_text(&(prompt.start)(app)?),
            Run::Choose(choices) => dialog.choices = choices(app)?,
            Run::Read(page) => dialog.page = page(app)?,
            Run::Now(_) => {}
        }
        Ok(dialog)
    }

    pub(crate) fn stored(&self) -> OpenDialog {
        let after_caret = self
            .text()
            .chars()
            .count()
            .saturating_sub(self.input.cursor().1);
        OpenDialog {
            command: self.command.name.into(),
            text: self.text().into(),
            after_caret,
            row: self.row,
        }
    }

    pub(crate) fn restore(app: &App, stored: &OpenDialog) -> Option<Self> {
        let command = commands::find(&stored.command)?;
        let mut dialog = match command.run {
            Run::Now(_) => return None,
            // Opening a prompt may need an analysis that is still under way, and the typed text must not wait for it.
            Run::Ask(_) => Self::empty(command),
            _ => Self::open(app, command).ok()?,
        };
        dialog.set_text(&stored.text);
        stored
            .text
            .chars()
            .take(stored.after_caret)
            .for_each(|_| dialog.input.move_cursor(CursorMove::Back));
        Some(Self {
            row: stored.row,
            ..dialog
        })
    }

    fn text(&self) -> &str {
        &self.input.lines()[0]
    }

    fn set_text(&mut self, text: &str) {
        self.input = TextArea::new(vec![text.replace(['\n', '\r'], " ")]);
        self.input.move_cursor(CursorMove::End);
        self.text_changed();
    }

    fn text_changed(&mut self) {
        self.row = 0;
        if matches!(self.command.run, Run::Ask(prompt) if prompt.is_path) {
            self.paths = completions(self.text());
        }
    }

    /// The choices that hold every typed word, those whose names fit best first.
    fn matching(&self) -> Vec<usize> {
        let typed = self.text().trim().to_lowercase();
        let rank = |choice: &Choice| {
            let (name, all) = (
                choice.name.to_lowercase(),
                format!("{} {} {}", choice.name, choice.key, choice.about).to_lowercase(),
            );
            typed
                .split_whitespace()
                .all(|word| all.contains(word))
                .then(|| {
                    (
                        name != typed,
                        !name.starts_with(&typed),
                        !name.contains(&typed),
                    )
                })
        };
        let mut ranked: Vec<_> = self
            .choices
            .iter()
            .enumerate()
            .filter_map(|(index, choice)| Some((rank(choice)?, index)))
            .collect();
        ranked.sort();
        ranked.into_iter().map(|(_, index)| index).collect()
    }

    /// Tab extends the text as far as all paths agree. After an arrow key it takes the path under the cursor.
    fn complete(&mut self) {
        let agree = |all: &str, other: &String| {
            all.chars()
                .zip(other.chars())
                .take_while(|(a, b)| a == b)
                .map(|(c, _)| c)
                .collect::<String>()
        };
        let common = self
            .paths
            .iter()
            .cloned()
            .reduce(|all, other| agree(&all, &other));
        match (self.chosen_path().cloned(), common) {
            (Some(path), _) => self.set_text(&path),
            (None, Some(common)) if common != self.text() => self.set_text(&common),
            _ => self.row = self.paths.len().min(1),
        }
    }

    /// Row 0 is the typed text itself.
    fn chosen_path(&self) -> Option<&String> {
        self.paths.get(self.row.checked_sub(1)?)
    }

    fn prose(&self) -> Prose {
        Prose(self.page.iter().cloned().map(Text::cell).collect())
    }

    /// The frame, within the area that dialogs may cover.
    fn frame(&self, area: Rect, app: &App) -> Rect {
        let width = area.width.min(WIDEST);
        let wanted = match self.command.run {
            Run::Ask(prompt) => {
                3 + self.advice(prompt.advice, width, app).len() + self.paths.len().min(12)
            }
            Run::Choose(_) => 4 + self.choices.len() + DESCRIPTION_LINES,
            _ => {
                2 + app
                    .glyphs
                    .wrap_all(&self.page, usize::from(width).saturating_sub(4), usize::MAX)
                    .len()
            }
        };
        let height = wanted.min(area.height.into()) as u16;
        let y = if matches!(self.command.run, Run::Ask(_)) {
            area.bottom() - height
        } else {
            area.y
        };
        Rect {
            x: area.x + (area.width - width) / 2,
            y,
            width,
            height,
        }
    }

    fn advice(&self, advice: &str, width: u16, app: &App) -> Vec<Text> {
        app.glyphs.wrap_all(
            &[Role::Faint.on(advice)],
            usize::from(width).saturating_sub(4),
            if advice.is_empty() { 0 } else { 4 },
        )
    }

    pub(crate) fn hints(&self) -> &'static [(&'static str, &'static str)] {
        match self.command.run {
            Run::Ask(prompt) if prompt.is_path => &[
                ("Enter", "done"),
                ("Tab", "complete"),
                ("↑/↓", "choose"),
                ("Ctrl-U", "clear"),
                ("Esc", "cancel"),
            ],
            Run::Ask(_) => &[("Enter", "done"), ("Ctrl-U", "clear"), ("Esc", "cancel")],
            Run::Choose(_) => &[
                ("letters", "search"),
                ("↑/↓", "move"),
                ("Enter", "choose"),
                ("Esc", "cancel"),
            ],
            _ => &[("↑/↓", "scroll"), ("PgDn", "next page"), ("Esc", "close")],
        }
    }

    pub(crate) fn draw(&self, painter: &mut Painter, area: Rect, app: &App) {
        let frame = self.frame(area, app);
        painter.clear(frame);
        painter.frame(frame, self.command.about, true);
        let inside = frame.inner(Margin::new(1, 1));
        let below = |rows: usize| Rect {
            y: inside.y + (rows as u16).min(inside.height),
            height: inside.height.saturating_sub(rows as u16),
            ..inside
        };
        let remark = match self.command.run {
            Run::Ask(prompt) => {
                let advice = self.advice(prompt.advice, frame.width, app);
                painter.lines(below(1).inner(Margin::new(1, 0)), &advice);
                let paths =
                    Table::list(self.paths.len(), &[], |row, _| cell(&self.paths[row])).or_else("");
                let cursor = paths.clamp(Cursor(self.row.saturating_sub(1), 0));
                paths.draw(painter, below(1 + advice.len()), cursor, self.row > 0)
            }
            Run::Choose(_) => {
                let matching = self.matching();
                let entry = |row: usize, column: usize| -> Cell {
                    let Choice {
                        name, key, about, ..
                    } = &self.choices[matching[row]];
                    [Role::Strong.on(name), Role::Accent.on(key), about.into()][column]
                        .clone()
                        .cell()
                };
                let list = Table::new(matching.len(), 0, 3, entry)
                    .selecting(super::widgets::Selects::Row)
                    .or_else("nothing matches");
                let (cursor, rows) = (
                    list.clamp(Cursor(self.row, 0)),
                    usize::from(inside.height).saturating_sub(DESCRIPTION_LINES),
                );
                let about = matching
                    .get(cursor.0)
                    .map_or("", |&index| &self.choices[index].about);
                painter.lines(
                    below(rows.max(3)).inner(Margin::new(1, 0)),
                    &self.advice(about, frame.width, app),
                );
                list.draw(
                    painter,
                    Rect {
                        height: below(2).height.min(rows.max(3) as u16 - 2),
                        ..below(2)
                    },
                    cursor,
                    true,
                )
            }
            _ => {
                let remark = self
                    .prose()
                    .draw(painter, inside, Cursor(self.row, 0), true);
                return painter.remark(frame, &remark);
            }
        };
        painter.remark(frame, &remark);
        draw_input(painter, row_of(inside, 0), &self.input);
    }
}

/// Shows the end of a long line, up to the cursor.
fn draw_input(painter: &mut Painter, area: Rect, input: &TextArea) {
    let (line, column, room) = (
        &input.lines()[0],
        input.cursor().1,
        usize::from(area.width).saturating_sub(5),
    );
    let mut before: String = line
        .chars()
        .take(column)
        .skip(column.saturating_sub(room))
        .collect();
    while painter.glyphs.width(&before.as_str().into()) > room && !before.is_empty() {
        before.remove(0);
    }
    let lead = Role::Accent.on(if before.chars().count() < column {
        " ›…"
    } else {
        " › "
    }) + before;
    let start = painter.glyphs.width(&lead);
    painter.line(
        area,
        &(lead + line.chars().skip(column).take(room).collect::<String>()),
    );
    painter.cursor(columns_of(area, start, 1), true);
}

/// A page can depend on what the screen has room for.
pub(crate) fn fit_to_screen(app: &mut App) {
    if let Some(page) = app
        .dialog
        .take_if(|dialog| matches!(dialog.command.run, Run::Read(_)))
    {
        app.dialog = Dialog::restore(app, &page.stored());
    }
}

pub(crate) fn paste(app: &mut App, text: &str) {
    if let Some(dialog) = &mut app.dialog {
        dialog.input.insert_str(
            text.trim_end_matches(['\n', '\r'])
                .replace(['\n', '\r', '\t'], " "),
        );
        dialog.text_changed();
    }
}

pub(crate) fn press(app: &mut App, key: Key) -> Result<()> {
    let Some(mut dialog) = app.dialog.take() else {
        return Ok(());
    };
    let is_page = matches!(dialog.command.run, Run::Read(_));
    let motion = match key.code {
        KeyCode::Up => Some(Motion::Up),
        KeyCode::Down => Some(Motion::Down),
        KeyCode::PageUp => Some(Motion::PageUp),
        KeyCode::PageDown => Some(Motion::PageDown),
        KeyCode::Char(c) if is_page => [
            ('k', Motion::Up),
            ('j', Motion::Down),
            (' ', Motion::PageDown),
            ('g', Motion::Top),
            ('G', Motion::Bottom),
        ]
        .into_iter()
        .find_map(|(key, motion)| (key == c).then_some(motion)),
        _ => None,
    };
    let inside = dialog
        .frame(app.regions().pane_and_companion, app)
        .inner(Margin::new(1, 1));
    match (key.code, motion) {
        (KeyCode::Esc, _) => return Ok(()),
        (_, Some(motion)) if is_page => {
            dialog.row = dialog
                .prose()
                .moved(Cursor(dialog.row, 0), motion, inside, app.glyphs)
                .0
        }
        (_, Some(motion)) => {
            let rows = if dialog.choices.is_empty() {
                dialog.paths.len() + 1
            } else {
                dialog.matching().len()
            };
            dialog.row = motion.row(
                dialog.row,
                rows,
                usize::from(inside.height).saturating_sub(2),
            );
        }
        (KeyCode::Enter | KeyCode::Backspace | KeyCode::Char('q' | '?'), _) if is_page => {
            return Ok(());
        }
        _ if is_page => {}
        (KeyCode::Enter, _) => return submit(app, dialog),
        (KeyCode::Tab, _) => dialog.complete(),
        (KeyCode::Char('u'), _) if key.control => dialog.set_text(""),
        (KeyCode::Char('m'), _) if key.control => {}
        _ => {
            if dialog.input.input(key.event()) {
                dialog.text_changed();
            }
        }
    }
    app.dialog = Some(dialog);
    Ok(())
}

/// A prompt stays open, with its text, if that text is refused.
fn submit(app: &mut App, mut dialog: Dialog) -> Result<()> {
    if let Run::Ask(prompt) = dialog.command.run {
        if let Some(path) = dialog.chosen_path().cloned() {
            dialog.set_text(&path);
        }
        let is_folder = prompt.is_path && dialog.text().ends_with('/');
        let outcome = if is_folder {
            Ok(())
        } else {
            (prompt.then)(
                app,
                &crate::formats::decode::normalise(dialog.text().trim()),
            )
        };
        if is_folder || outcome.is_err() {
            app.dialog = Some(dialog);
        }
        return outcome;
    }
    let matching = dialog.matching();
    match matching.get(dialog.row).or(matching.last()) {
        Some(&index) => (dialog.choices.swap_remove(index).action)(app),
        None => {
            app.dialog = Some(dialog);
            Ok(())
        }
    }
}
