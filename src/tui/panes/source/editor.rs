//! Typing in the Source pane.
//!
//! The document owns the text and its history. For each key the text area is given only the lines round the caret, so
//! typing costs the same in a lexicon as in a one-line rule, and nothing has to be kept in step.

use std::time::Duration;

use anyhow::{Result, anyhow, bail};
use crossterm::event::KeyCode;
use tui_textarea::{CursorMove, TextArea};

use super::TEXT;
use crate::formats::decode::normalise;
use crate::formats::{Failure, Problem, quoted};
use crate::session::view::{Cursor, Pane};
use crate::tui::app::App;
use crate::tui::commands::{corpora, documents, moving};
use crate::tui::keys::Key;
use crate::tui::widgets::Motion;

/// Answers follows the text after this long without a key.
const PAUSE: Duration = Duration::from_millis(250);

pub(crate) const HINTS: &[(&str, &str)] = &[
    ("Esc", "stop typing"),
    ("Ctrl-U", "undo"),
    ("Ctrl-R", "redo"),
    ("Ctrl-K", "cut to end"),
    ("Ctrl-Y", "paste it"),
];

pub(crate) fn is_active(app: &App) -> bool {
    app.session.pane == Pane::Source
        && app
            .session
            .document()
            .is_some_and(|document| document.view.source.editing && document.absence.is_none())
}

pub(crate) fn start(app: &mut App) -> Result<()> {
    corpora::require_text(app)?;
    let view = app.view()?;
    view.source.editing = true;
    view.focus.remove(&Pane::Source);
    moving::show(app, Pane::Source)
}

pub(crate) fn press(app: &mut App, key: Key) -> Result<()> {
    match (key.code, key.control) {
        (KeyCode::Esc, _) => {
            app.view()?.source.editing = false;
            settle(app);
            Ok(())
        }
        (KeyCode::Char(c @ ('u' | 'r')), true) => documents::travel(app, c == 'r'),
        (KeyCode::PageUp, _) => moving::go(app, Motion::PageUp),
        (KeyCode::PageDown, _) => moving::go(app, Motion::PageDown),
        _ => apply(app, |area| area.input(key.event())),
    }
}

pub(crate) fn paste(app: &mut App, text: &str) -> Result<()> {
    start(app)?;
    apply(app, |area| area.insert_str(normalise(text)))
}

/// `change` returns whether it changed the text.
fn apply(app: &mut App, change: impl FnOnce(&mut TextArea) -> bool) -> Result<()> {
    let document = app
        .session
        .document_mut()
        .ok_or_else(|| anyhow!("no document is open"))?;
    let lines = document.lines();
    let row = document.view.cursor(TEXT).0.min(lines.len() - 1);
    let window = row.saturating_sub(1)..lines.len().min(row + 2);
    let mut area = TextArea::new(
        window
            .clone()
            .map(|row| lines.get(row).to_owned())
            .collect(),
    );
    area.set_hard_tab_indent(true);
    area.set_yank_text(std::mem::take(&mut app.cut_text));
    let column = document
        .view
        .source
        .column
        .min(lines.get(row).chars().count());
    area.move_cursor(CursorMove::Jump(
        (row - window.start) as u16,
        column.min(u16::MAX.into()) as u16,
    ));
    (u16::MAX.into()..column).for_each(|_| area.move_cursor(CursorMove::Forward));
    if change(&mut area) {
        document.type_text(lines.replaced(window.clone(), &area.lines().join("\n")));
        app.settle_at = Some(app.now + PAUSE);
    }
    document
        .view
        .set_cursor(TEXT, Cursor(window.start + area.cursor().0, 0));
    (document.view.source.column, app.cut_text) = (area.cursor().1, area.yank_text());
    Ok(())
}

/// Hands everything that was typed to analysis.
pub(crate) fn settle(app: &mut App) {
    app.settle_at = None;
    app.session
        .documents
        .iter_mut()
        .for_each(|document| document.settle(&app.opener));
}

fn move_to(app: &mut App, row: usize, column: usize) -> Result<()> {
    let view = app.view()?;
    view.set_cursor(TEXT, Cursor(row, 0));
    view.source.column = column;
    view.focus.remove(&Pane::Source);
    Ok(())
}

pub(crate) fn find(app: &mut App, text: &str) -> Result<()> {
    let needle = moving::needle(app, text)?;
    let (document, lines) = app
        .document()
        .map(|document| (document, document.lines()))?;
    let row = document.view.cursor(TEXT).0.min(lines.len() - 1);
    let column_in = |offset: usize| {
        let (row, line) = (
            (row + offset) % lines.len(),
            lines.get((row + offset) % lines.len()),
        );
        let mut columns = line
            .match_indices(&needle)
            .map(|(start, _)| line[..start].chars().count());
        columns
            .find(|&column| offset > 0 || column > document.view.source.column)
            .map(|column| (row, column))
    };
    let (row, column) = (0..=lines.len())
        .find_map(column_in)
        .ok_or_else(|| anyhow!("{} is not in the text", quoted(&needle)))?;
    move_to(app, row, column)
}

pub(crate) fn go_to_error(app: &mut App) -> Result<()> {
    match app.document()?.failure(&app.jobs) {
        Some(Failure::Input(Problem {
            line: Some(line),
            column,
            ..
        })) => move_to(app, line - 1, column.map_or(0, |column| column - 1)),
        _ => bail!("no line has an error"),
    }
}
