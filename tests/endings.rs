//! However the workbench ends, its session is whole.

mod common;

use std::time::Duration;

use common::{BINARY, Home, Terminal};
use rand_pcg::rand_core::{Rng, SeedableRng};
use rustix::process::Signal;

/// A workbench in which `a|b` has been typed and the editor is still open.
fn typing(home: &Home) -> Terminal {
    let mut terminal = home.write("draft.regex", "").start(&["draft.regex"]);
    terminal.shows("draft.regex").send("6ea|b").shows("1  a|b");
    terminal
}

#[test]
fn a_signal_saves_what_is_being_typed_and_restores_the_terminal() {
    for signal in [Signal::HUP, Signal::TERM, Signal::INT, Signal::QUIT] {
        let home = Home::new();
        let mut terminal = typing(&home);
        assert_eq!(terminal.signal(signal).ends(), 128 + signal.as_raw() as u32);
        assert!(terminal.is_restored());
        home.start(&[]).shows("typing").send("c").shows("1  a|bc");
    }
}

#[test]
fn a_closed_terminal_saves_and_ends_the_process() {
    let home = Home::new();
    assert_ne!(typing(&home).hang_up(), 0);
    home.start(&[]).shows("1  a|b");
}

#[test]
fn text_is_saved_unasked_and_a_dead_process_holds_no_lock() {
    let home = Home::new();
    let mut terminal = typing(&home);
    home.saves("draft.ron", "a|b");
    terminal.signal(Signal::KILL).ends();
    home.start(&[])
        .shows("1  a|b")
        .send("c\x13")
        .shows("saved as the session draft");
    assert!(!home.sessions().join("draft-2.ron").exists());
}

/// Each round resumes, saves one line for certain, and is killed while it types and saves more.
fn kill_and_resume(seed: u64, rounds: usize) {
    let home = Home::new();
    let mut random = rand_pcg::Pcg32::seed_from_u64(seed);
    home.write("log.words", "start")
        .start(&["log.words"])
        .shows("log.words")
        .send("6e\x05\x13")
        .shows("saved as");
    let mut last_saved = String::from("start");
    for round in 0..rounds {
        let mut terminal = home.start(&[]);
        terminal.shows("typing");
        home.saves("log.ron", &last_saved);
        last_saved = format!("round{round}:");
        terminal
            .send(&format!("\r{last_saved}\x13"))
            .shows("saved as the session log")
            .send(&"x\x13".repeat(200));
        let microseconds = random.next_u32() % 30_000;
        std::thread::sleep(Duration::from_micros(microseconds.into()));
        terminal.signal(Signal::KILL).ends();
    }
    home.start(&[]).shows(&last_saved);
    assert!(!home.sessions().join("log-2.ron").exists());
}

#[test]
fn two_hundred_kills_never_leave_a_broken_session() {
    std::thread::scope(|scope| {
        for seed in 0..4 {
            scope.spawn(move || kill_and_resume(seed, 50));
        }
    });
}

#[test]
fn what_another_editor_has_written_survives_a_hang_up() {
    let home = Home::new();
    let mut command = home.write("a.regex", "a").command(BINARY, &["a.regex"]);
    command.env(
        "EDITOR",
        "sh -c 'printf \"b*c\" > \"$0\"; echo waiting; read line'",
    );
    let mut terminal = Terminal::usual(command);
    terminal
        .shows("a.regex")
        .send("6v")
        .shows("waiting")
        .hang_up();
    home.start(&[]).shows("1  b*c");
    assert!(!home.sessions().join("a.drafts").exists());
}

#[test]
fn a_draft_that_outlived_the_workbench_is_taken_and_can_be_undone() {
    let home = Home::new();
    let mut command = home.write("a.regex", "a").command(BINARY, &["a.regex"]);
    command.env(
        "EDITOR",
        "sh -c 'printf \"b*c\" > \"$0.save\"; kill -KILL $PPID'",
    );
    Terminal::usual(command).shows("a.regex").send("6v").ends();
    let mut resumed = home.start(&[]);
    resumed
        .shows("as your editor last wrote it")
        .shows("1  b*c");
    resumed
        .send("u")
        .shows("undid the outside edit")
        .hides("b*c");
}
