//! Stepping and playing, for any scene that has a stepper.

use std::time::Duration;

use anyhow::{Result, anyhow};

use super::moving::place;
use super::number_in;
use crate::report::explain::count;
use crate::session::view::Cursor;
use crate::tui::app::App;
use crate::tui::scene::Body;
use crate::tui::widgets::Selects;

const SPEEDS: [u32; 9] = [1, 2, 4, 10, 30, 100, 1000, 10_000, 100_000];
const MOST_FRAMES_PER_SECOND: u32 = 20;

/// Moves to the step that `choose` picks, given the current and the last. Returns whether steps remain.
fn seek(app: &mut App, choose: impl FnOnce(usize, usize) -> Result<usize>) -> Result<bool> {
    let mut remain = false;
    place(app, |arranged| {
        let part = arranged
            .stepper
            .and_then(|id| arranged.part(id))
            .map(|placed| &placed.part);
        let Some((part, Body::Table(table))) = part.map(|part| (part, &part.body)) else {
            return Err(anyhow!("there is nothing to step here"));
        };
        let by_row = table.selects == Selects::Row;
        let (current, steps) = if by_row {
            (part.cursor.0, table.rows)
        } else {
            (part.cursor.1, table.columns)
        };
        let step = choose(current, steps.saturating_sub(1))?.min(steps.saturating_sub(1));
        remain = step + 1 < steps;
        Ok(Some((
            part.id,
            if by_row {
                Cursor(step, 0)
            } else {
                Cursor(0, step)
            },
        )))
    })?;
    Ok(remain)
}

pub(crate) fn step(app: &mut App, by: isize) -> Result<()> {
    seek(app, |current, _| Ok(current.saturating_add_signed(by))).map(drop)
}

pub(crate) fn go_to(app: &mut App, text: &str) -> Result<()> {
    seek(app, |_, last| number_in(text, 0..=last)).map(drop)
}

fn pause_between_frames(app: &App) -> Duration {
    Duration::from_secs(1) / app.steps_per_second.min(MOST_FRAMES_PER_SECOND)
}

/// Playing from the end starts again.
pub(crate) fn play(app: &mut App) -> Result<()> {
    if app.playing.take().is_none()
        && seek(app, |current, last| {
            Ok(if current == last { 0 } else { current + 1 })
        })?
    {
        app.playing = Some(app.now + pause_between_frames(app));
    }
    Ok(())
}

pub(crate) fn play_on(app: &mut App) -> Result<()> {
    let now = app.now;
    if app.playing.take_if(|due| *due <= now).is_some() {
        let stride = app.steps_per_second.div_ceil(MOST_FRAMES_PER_SECOND) as usize;
        app.playing =
            seek(app, |current, _| Ok(current + stride))?.then(|| now + pause_between_frames(app));
    }
    Ok(())
}

pub(crate) fn change_speed(app: &mut App, faster: bool) -> Result<()> {
    let mut speeds = SPEEDS.into_iter();
    let next = if faster {
        speeds.find(|&speed| speed > app.steps_per_second)
    } else {
        speeds.rfind(|&speed| speed < app.steps_per_second)
    };
    app.steps_per_second = next.unwrap_or(app.steps_per_second);
    app.say(format!(
        "playing takes {} a second",
        count(app.steps_per_second, "step")
    ));
    Ok(())
}
