//! A terminal workbench for finite-state languages and functions.
//!
//! The crate is first of all the `eggbox` program. As a library it exports only [`run`] and a small facade, [`Language`].

#![warn(unreachable_pub, missing_docs)]

mod analysis;
mod cli;
mod engine;
mod facade;
mod formats;
#[cfg(fuzzing)]
pub mod fuzzing;
#[cfg(all(test, not(fuzzing)))]
#[allow(unreachable_pub, reason = "the fuzzer's build exports it")]
mod fuzzing;
mod report;
mod session;
mod tui;

use std::process::ExitCode;

pub use facade::{Error, Language};

/// Runs the `eggbox` program with the arguments of this process.
pub fn run() -> ExitCode {
    // A write past `ulimit -f` must fail as on a full disk, and not end the process.
    let _ = signal_hook::flag::register(
        signal_hook::consts::SIGXFSZ,
        std::sync::Arc::new(false.into()),
    );
    cli::run(workbench)
}

fn workbench(launch: cli::Launch) -> anyhow::Result<cli::Outcome> {
    if !tui::is_available() {
        return Ok(cli::without_terminal());
    }
    tui::run(tui::Start {
        files: launch.files,
        typed: launch.typed,
        opener: launch.opener,
        limits: launch.limits,
        chosen_limits: launch.chosen_limits,
        ascii: launch.ascii,
        theme: launch.theme,
    })?;
    Ok(cli::Outcome::Answered)
}
