//! A panic in the interface. The test program runs itself in a terminal, because no key makes the real one panic.

#[path = "../../../tests/common/terminal.rs"]
#[allow(unreachable_pub, reason = "the tests of the binary share it")]
mod terminal;

use std::path::PathBuf;

use super::Workbench;
use crate::engine::budget::Limits;
use crate::session::autosave::Autosave;
use crate::session::store::Store;
use crate::tui::app::App;
use crate::tui::event_loop;
use crate::tui::request::Request;

const FOLDER: &str = "EGGBOX_PANICKING_IN";

/// Panics once the folder holds a file called `now`.
fn doomed_workbench(folder: PathBuf) -> anyhow::Result<()> {
    event_loop::run_with(Limits::default(), |jobs| {
        let mut app = App::new(jobs, Autosave::new(Some(Store::at(folder.clone()))));
        app.perform(Request::Open("@no-ab".into()))?;
        app.perform(Request::task(move |_| {
            while !folder.join("now").exists() {
                std::thread::sleep(std::time::Duration::from_millis(5));
            }
            Ok(Request::Panic)
        }))?;
        Ok(app)
    })
}

#[test]
fn a_panic_saves_what_is_being_typed_and_restores_the_terminal() {
    if let Some(folder) = std::env::var_os(FOLDER) {
        std::process::exit(doomed_workbench(folder.into()).is_err().into());
    }
    let folder = tempfile::TempDir::new().unwrap();
    let mut command = portable_pty::CommandBuilder::new(std::env::current_exe().unwrap());
    command.args(["--nocapture", "a_panic_saves_what_is_being_typed"]);
    command.env(FOLDER, folder.path());
    command.env("RUST_BACKTRACE", "0");
    let mut terminal = terminal::Terminal::start(command, 80, 24);
    terminal
        .shows("no-ab.att")
        .send("6e#unfinished")
        .shows("#unfinished");
    std::fs::write(folder.path().join("now"), "").unwrap();
    assert_eq!(terminal.shows("on purpose").ends(), 1);
    assert!(terminal.is_restored());
    Workbench::with(folder.path().join("no-ab.ron").to_str().unwrap())
        .shows("#unfinished")
        .shows("typing");
}
