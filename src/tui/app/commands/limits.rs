//! Stopping work, and the limits that stop it.

use std::time::Duration;

use anyhow::{Result, bail};

use super::documents;
use crate::formats::size;
use crate::tui::app::state::App;
use crate::tui::command::Command;
use crate::tui::request::{Reply, Request};
use crate::tui::typed::number_in;

const MEBIBYTE: usize = 1 << 20;
/// States are numbered in 32 bits.
const MOST_STATES: usize = u32::MAX as usize;
const MOST_SECONDS: usize = 1_000_000;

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

fn typed_size(text: &str) -> Result<usize> {
    let bytes = size(text)?;
    if bytes < MEBIBYTE {
        bail!("give at least 1M, with its unit");
    }
    Ok(bytes)
}

pub(crate) fn set_memory(app: &mut App, text: &str) -> Reply {
    app.session.limits.memory = Some(typed_size(text)?);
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

pub(crate) fn file_size(app: &App) -> Result<String> {
    Ok(format!("{}M", app.opener.largest_file.div_ceil(MEBIBYTE)))
}

/// A file that was too large is tried again.
pub(crate) fn set_file_size(app: &mut App, text: &str) -> Reply {
    app.session.limits.largest_file = Some(typed_size(text)?);
    apply(app);
    match documents::unopened(app) {
        Some(path) => documents::open_and_show(app, &path, None),
        None => Ok(Request::Nothing),
    }
}

pub(crate) fn set_time(app: &mut App, text: &str) -> Reply {
    app.jobs.limits.time = if text.is_empty() {
        None
    } else {
        Some(Duration::from_secs(
            number_in(text, 1..=MOST_SECONDS)? as u64
        ))
    };
    retry(app)
}
