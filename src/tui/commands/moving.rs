//! Moving about in any scene.

use anyhow::{Result, anyhow, bail};

use crate::formats::quoted;
use crate::session::view::{Cursor, Pane};
use crate::tui::app::{App, Effect};
use crate::tui::panes::source;
use crate::tui::scene::{Arranged, Body, Placed};
use crate::tui::widgets::{Motion, Selects};

pub(crate) fn show(app: &mut App, pane: Pane) -> Result<()> {
    app.session.pane = pane;
    Ok(())
}

pub(crate) fn focus(app: &mut App, forwards: bool) -> Result<()> {
    let next = {
        let Arranged { parts, focus, .. } = app.arranged();
        let others = (1..parts.len()).map(|offset| {
            (focus.unwrap_or(0)
                + if forwards {
                    offset
                } else {
                    parts.len() - offset
                })
                % parts.len()
        });
        others
            .map(|index| &parts[index])
            .find(|placed| placed.takes_focus())
            .map(|placed| placed.part.id)
    };
    match next {
        Some(id) => {
            place(app, |_| Ok(None))?;
            let pane = app.session.pane;
            app.view()?.focus.insert(pane, id.to_owned());
        }
        None => app.say("this pane has only one part"),
    }
    Ok(())
}

/// Puts one part's cursor where `choose` says.
///
/// A scene may work out its cursors from something else, such as a word that was sought. They are stored first, so that
/// what is on the screen stays there. Prose describes the selection, so it goes back to its top when that moves.
pub(crate) fn place(
    app: &mut App,
    choose: impl FnOnce(&Arranged) -> Result<Option<(&'static str, Cursor)>>,
) -> Result<()> {
    let (moved, cursors) = {
        let arranged = app.arranged();
        let moved = choose(&arranged)?;
        let is_prose = |placed: &Placed| matches!(placed.part.body, Body::Prose(_));
        let selection_moved = moved.is_some_and(|(id, to)| {
            arranged
                .part(id)
                .is_some_and(|placed| !is_prose(placed) && placed.part.cursor != to)
        });
        let cursor = |placed: &Placed| {
            (
                placed.part.id,
                if selection_moved && is_prose(placed) {
                    Cursor(0, 0)
                } else {
                    placed.part.cursor
                },
            )
        };
        (
            moved,
            arranged
                .parts
                .iter()
                .filter(|placed| placed.takes_focus())
                .map(cursor)
                .collect::<Vec<_>>(),
        )
    };
    if app.session.pane == Pane::Green {
        crate::tui::panes::green::forget_sought(app);
    }
    if let Some(document) = app.session.document_mut() {
        cursors
            .into_iter()
            .chain(moved)
            .for_each(|(id, cursor)| document.view.set_cursor(id, cursor));
    }
    Ok(())
}

pub(crate) fn go(app: &mut App, motion: Motion) -> Result<()> {
    let (has_columns, has_stepper) = {
        let arranged = app.arranged();
        let body = arranged.focused().map(|placed| &placed.part.body);
        (
            matches!(body, Some(Body::Table(table)) if table.selects != Selects::Row),
            arranged.stepper.is_some(),
        )
    };
    let glyphs = app.glyphs;
    match motion {
        Motion::Left | Motion::Right if !has_columns && has_stepper => {
            super::stepping::step(app, if motion == Motion::Left { -1 } else { 1 })
        }
        Motion::Left | Motion::Right if !has_columns => focus(app, motion == Motion::Right),
        _ => place(app, |arranged| {
            Ok(arranged
                .focused()
                .map(|placed| (placed.part.id, placed.moved(motion, glyphs))))
        }),
    }
}

pub(crate) fn follow(app: &mut App) -> Result<()> {
    let link = app
        .arranged()
        .focused()
        .and_then(|placed| placed.selection(app.glyphs))
        .and_then(|cell| cell.link);
    match link {
        Some(link) => place(app, |_| Ok(None)).and_then(|()| app.follow(link)),
        None => {
            app.say("there is nothing to open here");
            Ok(())
        }
    }
}

pub(crate) fn back(app: &mut App) -> Result<()> {
    while let Some((name, pane, view)) = app.trail.pop() {
        if let Some(index) = app.session.find(&name) {
            app.session.select(index);
            app.session.pane = pane;
            app.view()?.return_to(view);
            return Ok(());
        }
    }
    app.say("there is nowhere to go back to");
    Ok(())
}

/// The typed text, or if there is none the last that was looked for.
pub(crate) fn needle(app: &mut App, text: &str) -> Result<String> {
    if !text.is_empty() {
        app.last_search = text.to_owned();
    } else if app.last_search.is_empty() {
        bail!("type what to look for");
    }
    Ok(app.last_search.clone())
}

pub(crate) fn find(app: &mut App, text: &str) -> Result<()> {
    let (needle, glyphs) = (needle(app, text)?, app.glyphs);
    place(app, |arranged| {
        let found = arranged
            .focused()
            .and_then(|placed| Some((placed.part.id, placed.find(&needle, glyphs)?)));
        found.map(Some).ok_or_else(|| {
            anyhow!(
                "{} was not found in this part, or in a very large one not near the cursor",
                quoted(&needle)
            )
        })
    })
}

pub(crate) fn copy(app: &mut App) -> Result<()> {
    let selection = app
        .arranged()
        .focused()
        .and_then(|placed| placed.selection(app.glyphs));
    let mut text = selection
        .ok_or_else(|| anyhow!("nothing is selected"))?
        .text
        .plain()
        .trim()
        .to_owned();
    if app
        .arranged()
        .focused()
        .is_some_and(|placed| placed.part.id == source::TEXT)
    {
        let (lines, row) = app
            .document()
            .map(|document| (document.lines(), document.view.cursor(source::TEXT).0))?;
        text = lines.get(row.min(lines.len() - 1)).to_owned();
    }
    app.say(format!(
        "sent {} to the terminal's clipboard",
        quoted(&text)
    ));
    app.effects.push(Effect::Copy(text));
    Ok(())
}
