//! Playing the steps of any scene that has a stepper.

use anyhow::Result;

use super::moving::{Steps, seek};
use crate::report::explain::count;
use crate::tui::app::state::App;
use crate::tui::request::{Reply, Request};
use crate::tui::typed::number_in;

pub(crate) fn go_to(app: &mut App, text: &str) -> Reply {
    seek(app, |steps| number_in(text, 0..=steps.last))?;
    Ok(Request::Nothing)
}

/// Takes a step, and plans the next if there is one.
fn play_frame(app: &mut App, choose: impl FnOnce(Steps) -> usize) -> Result<()> {
    app.player.stop();
    let reached = seek(app, |steps| Ok(choose(steps)))?;
    if reached.current < reached.last {
        app.player.plan_next_frame(app.now);
    }
    Ok(())
}

/// Playing from the end starts again.
pub(crate) fn play(app: &mut App) -> Reply {
    if app.player.due().is_some() {
        app.player.stop();
    } else {
        play_frame(app, |steps| {
            if steps.current == steps.last {
                0
            } else {
                steps.current + 1
            }
        })?;
    }
    Ok(Request::Nothing)
}

pub(crate) fn play_on(app: &mut App) -> Result<()> {
    if app.player.due().is_some_and(|due| due <= app.now) {
        let stride = app.player.steps_per_frame();
        play_frame(app, |steps| steps.current + stride)?;
    }
    Ok(())
}

pub(crate) fn change_speed(app: &mut App, notches: isize) -> Reply {
    app.player.change_speed(notches);
    let speed = count(app.player.steps_per_second(), "step");
    Ok(Request::say(format!("playing takes {speed} a second")))
}
