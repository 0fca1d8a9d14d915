//! Stopping work, and the limits that stop it.

use anyhow::{Result, bail};

use crate::formats::size;
use crate::tui::app::state::App;
use crate::tui::command::Command;
use crate::tui::request::{Reply, Request};
use crate::tui::typed::number_in;

const MEBIBYTE: usize = 1 << 20;
/// States are numbered in 32 bits.
const MOST_STATES: usize = u32::MAX as usize;

/// Puts the session's limits in force.
pub(crate) fn apply(app: &mut App) {
    let limits = app.session.limits.over(app.usual_limits);
    if let Some(memory) = limits.memory {
        app.jobs.limits.memory = memory;
    }
    if let Some(states) = limits.states {
        app.jobs.limits.states = states.min(MOST_STATES);
    }
    if let Some(bytes) = limits.largest_file {
        app.opener.largest_file = bytes;
    }
}

pub(crate) fn cancel(app: &mut App) -> Reply {
    if !app.jobs.cancel_all() {
        return Ok(Request::Nothing);
    }
    Ok(Request::say(format!(
        "stopped; {} starts again",
        app.key(Command::Retry)
    )))
}

pub(crate) fn retry(app: &mut App) -> Reply {
    app.jobs.retry();
    Ok(Request::Nothing)
}

pub(crate) fn memory(app: &App) -> Result<String> {
    Ok(format!("{}M", app.jobs.limits.memory / MEBIBYTE))
}

pub(crate) fn set_memory(app: &mut App, text: &str) -> Reply {
    let bytes = size(text)?;
    if bytes < MEBIBYTE {
        bail!("give at least 1M, with its unit");
    }
    app.session.limits.memory = Some(bytes);
    apply(app);
    retry(app)
}

pub(crate) fn states(app: &App) -> Result<String> {
    Ok(app.jobs.limits.states.to_string())
}

pub(crate) fn set_states(app: &mut App, text: &str) -> Reply {
    app.session.limits.states = Some(number_in(text, 1..=MOST_STATES)?);
    apply(app);
    retry(app)
}
