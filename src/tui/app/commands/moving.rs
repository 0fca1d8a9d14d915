//! Moving about in any scene.

use anyhow::{Context, Result, bail};

use crate::formats::quoted;
use crate::session::view::{Cursor, Pane};
use crate::tui::app::layout::arranged;
use crate::tui::app::state::App;
use crate::tui::cell::Cell;
use crate::tui::link::Link;
use crate::tui::panes::{self, Way, source};
use crate::tui::request::{Effect, Reply, Request};
use crate::tui::scene::Arranged;
use crate::tui::widgets::{Motion, Place};

pub(crate) fn show(app: &mut App, pane: Pane) -> Reply {
    app.session.pane = pane;
    Ok(Request::Nothing)
}

/// Stores the cursors of the focused pane.
///
/// A scene may work out its cursors from something else, such as a word that was sought. So all of them are stored
/// whenever one moves, and what is on the screen stays there.
fn store(app: &mut App, cursors: Vec<Place>) {
    let pane = app.session.pane;
    // The only failure is that no document is open, and then there is nothing to store.
    let _ = app.in_pane(|context, view| {
        panes::hand_back_selection(pane, context, view);
        for place in cursors {
            view.set_cursor(place.part, place.cursor);
        }
        Ok(Request::Nothing)
    });
}

pub(crate) fn keep_cursors(app: &mut App) {
    let cursors = arranged(app).cursors();
    store(app, cursors);
}

/// Moves one part's cursor to the place that `choose` picks.
fn move_cursor(app: &mut App, choose: impl FnOnce(&Arranged) -> Result<Place>) -> Reply {
    let pane = arranged(app);
    let cursors = pane.cursors_after(choose(&pane)?);
    drop(pane);
    store(app, cursors);
    Ok(Request::Nothing)
}

pub(crate) fn focus(app: &mut App, way: Way) -> Reply {
    let pane = arranged(app);
    let focusable = pane.cursors();
    let focused = pane.focused().map(|placed| placed.part.id);
    drop(pane);
    if focusable.len() < 2 {
        return Ok(Request::say("this pane has only one part"));
    }
    let current = focusable
        .iter()
        .position(|place| Some(place.part) == focused)
        .unwrap_or(0);
    let next = focusable[way.around(current, focusable.len())].part;
    store(app, focusable);
    let pane = app.session.pane;
    app.view()?.focus.insert(pane, next.to_owned());
    Ok(Request::Nothing)
}

/// In a part without columns, left and right step the stepper, or failing that move the focus.
pub(crate) fn go(app: &mut App, motion: Motion) -> Reply {
    let pane = arranged(app);
    let Some(focused) = pane.focused() else {
        return Ok(Request::Nothing);
    };
    let sideways = match motion {
        Motion::Left if !focused.has_columns() => Some(Way::Back),
        Motion::Right if !focused.has_columns() => Some(Way::Forward),
        _ => None,
    };
    let has_stepper = pane.stepper.is_some();
    let cursors = pane.cursors_after(focused.at(focused.moved(motion, app.look.glyphs)));
    drop(pane);
    match sideways {
        Some(way) if has_stepper => step(app, way),
        Some(way) => focus(app, way),
        None => {
            store(app, cursors);
            Ok(Request::Nothing)
        }
    }
}

/// Where a stepper stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Steps {
    pub current: usize,
    pub last: usize,
}

/// Moves the stepper to the step that `choose` picks, or as near as it goes.
pub(super) fn seek(app: &mut App, choose: impl FnOnce(Steps) -> Result<usize>) -> Result<Steps> {
    let mut reached = Steps::default();
    move_cursor(app, |pane| {
        let stepper = pane.stepper.and_then(|id| pane.part(id));
        let stepper = stepper.context("there is nothing to step here")?;
        let Cursor(row, column) = stepper.part.cursor;
        let Cursor(last_row, last_column) = stepper.last_cell();
        let steps = if stepper.has_columns() {
            Steps {
                current: column,
                last: last_column,
            }
        } else {
            Steps {
                current: row,
                last: last_row,
            }
        };
        let step = choose(steps)?.min(steps.last);
        reached = Steps {
            current: step,
            ..steps
        };
        Ok(stepper.at(if stepper.has_columns() {
            Cursor(0, step)
        } else {
            Cursor(step, 0)
        }))
    })?;
    Ok(reached)
}

pub(crate) fn step(app: &mut App, way: Way) -> Reply {
    seek(app, |steps| {
        Ok(match way {
            Way::Forward => steps.current + 1,
            Way::Back => steps.current.saturating_sub(1),
        })
    })?;
    Ok(Request::Nothing)
}

fn selection(app: &App) -> Option<Cell> {
    arranged(app).focused()?.selection(app.look.glyphs)
}

pub(crate) fn follow(app: &mut App) -> Reply {
    Ok(match selection(app).and_then(|cell| cell.link) {
        Some(link) => Request::KeepCursors.and(Request::Follow(link)),
        None => Request::say("there is nothing to open here"),
    })
}

pub(crate) fn follow_link(app: &mut App, link: Link) -> Reply {
    if let Link::Command(command) = link {
        return Ok(Request::Run(command));
    }
    app.trail.mark(&app.session);
    if let Link::Document(id, _) = link {
        app.session.select_id(id);
    }
    let from = app.session.pane;
    app.session.pane = panes::arrive(link, from, app.view()?);
    Ok(Request::Nothing)
}

pub(crate) fn back(app: &mut App) -> Reply {
    if app.trail.go_back(&mut app.session) {
        return Ok(Request::Nothing);
    }
    Ok(Request::say("there is nowhere to go back to"))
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

pub(crate) fn find(app: &mut App, text: &str) -> Reply {
    let needle = needle(app, text)?;
    let glyphs = app.look.glyphs;
    move_cursor(app, |pane| {
        if let Some(focused) = pane.focused()
            && let Some(cursor) = focused.find(&needle, glyphs)
        {
            return Ok(focused.at(cursor));
        }
        bail!(
            "{} was not found in this part, or in a very large one not near the cursor",
            quoted(&needle)
        )
    })
}

pub(crate) fn copy(app: &mut App) -> Reply {
    let focused = arranged(app).focused().map(|placed| placed.part.id);
    // The editor's rows hold line numbers and may be cut.
    let text = if focused == Some(source::TEXT) {
        source::commands::current_line(app.context()?)
    } else {
        let cell = selection(app).context("nothing is selected")?;
        cell.text.plain().trim().to_owned()
    };
    let message = format!("sent {} to the terminal's clipboard", quoted(&text));
    Ok(Request::Terminal(Effect::Copy(text)).and(Request::say(message)))
}
