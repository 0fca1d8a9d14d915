//! The workbench in a pseudo-terminal: the time from a key to the last byte of its frame.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::common::{BINARY, Home, Terminal};
use crate::measure::{files_in, percentile, report};
use crate::{Options, inputs};

/// A frame is finished when nothing follows it for this long.
const GAP: Duration = Duration::from_millis(15);
const MOVES: [&str; 12] = [
    "j", "j", "l", "\x1b[6~", "k", "h", "G", "g", "l", "j", "\x1b[5~", "\t",
];
/// Each view, with the keys that lead to it from the one before.
const VIEWS: [(&str, &str); 14] = [
    ("automaton", "1"),
    ("pair graph", "vvv"),
    ("powerset graph", "v"),
    ("words", "v"),
    ("egg-boxes", "2"),
    ("Cayley table", "t"),
    ("local monoid", "te"),
    ("classes", "e3"),
    ("list of classes", "t"),
    ("grammar", "f"),
    ("predictor", "4a"),
    ("learner", "5"),
    ("source", "6"),
    ("help", "?"),
];

fn start(home: &Home, arguments: &[&str]) -> Terminal {
    Terminal::start(home.command(BINARY, arguments), 160, 48)
}

/// A running job redraws its progress ten times a second.
fn finish_jobs(terminal: &mut Terminal) {
    terminal.quiet_for(Duration::from_millis(500));
}

/// The time and the bytes of each key that changes the screen.
fn frames<'a>(
    terminal: &mut Terminal,
    keys: impl Iterator<Item = &'a str>,
) -> (Vec<Duration>, Vec<usize>) {
    let frame = |key| {
        let (bytes, sent) = (terminal.byte_count(), Instant::now());
        let drawn = terminal
            .send(key)
            .quiet_for(GAP)
            .checked_duration_since(sent);
        // A slow frame must not pass for no frame.
        let drawn = drawn.or_else(|| terminal.quiet_for(4 * GAP).checked_duration_since(sent))?;
        Some((drawn, terminal.byte_count() - bytes))
    };
    keys.filter_map(frame).unzip()
}

fn latency(times: &mut [Duration]) -> String {
    format!(
        "median {:.1?}, 99th percentile {:.1?} of {}",
        percentile(times, 50),
        percentile(times, 99),
        times.len()
    )
}

fn first_screen(home: &Home, file: &str, sign: &str) {
    let one = |()| {
        let started = Instant::now();
        let mut terminal = start(home, &[file]);
        terminal.shows(sign);
        started.elapsed()
    };
    let name = file.rsplit('/').next().unwrap_or(file);
    report(
        &format!("first screen of {name}"),
        format!("{:.1?}", percentile(&mut [(); 9].map(one), 50)),
    );
}

fn every_view(home: &Home, title: &str, file: &str, views: &[(&str, &str)]) {
    let (mut terminal, mut all) = (start(home, &[file]), Vec::new());
    terminal.shows("2 Green").send("2").shows("J-order");
    for (view, keys) in views {
        finish_jobs(terminal.send(keys));
        let mut times = frames(&mut terminal, MOVES.into_iter().cycle().take(120)).0;
        report(&format!("  {view}"), latency(&mut times));
        all.extend(times);
    }
    report(title, latency(&mut all));
}

fn stopping(home: &Home) {
    home.write("t9.att", inputs::full_transformations(9, 1).0)
        .write("big.regex", ".*a.{21}|b");
    for (job, file, keys) in [
        ("listing a semigroup", "t9.att", "2"),
        ("determinising", "big.regex", ""),
    ] {
        let one = |after| {
            let mut terminal = start(
                home,
                &[file, "--max-memory", "64G", "--max-states", "99999999"],
            );
            terminal.shows("2 Green").send(keys).shows("Esc stop");
            std::thread::sleep(Duration::from_millis(after));
            let sent = Instant::now();
            terminal.send("\x1b").shows("This was stopped");
            sent.elapsed()
        };
        report(
            &format!("Esc while {job}, slowest of 4"),
            format!("{:.1?}", percentile(&mut [0, 100, 400, 900].map(one), 100)),
        );
    }
}

fn traffic(home: &Home) {
    let mut terminal = home.start(&["@latin-liquids"]);
    finish_jobs(terminal.shows("2 Green"));
    let first = terminal.byte_count();
    terminal.quiet_for(Duration::from_secs(3));
    report(
        "bytes at 80×24: the first screen, and 3 s idle",
        format!("{first}, {}", terminal.byte_count() - first),
    );
    for (pane, keys) in [("Automaton", "1"), ("Green", "2j\t"), ("Classes", "3")] {
        terminal.send(keys).settled_screen();
        let mut bytes = frames(
            &mut terminal,
            ["j", "l", "k", "h"].into_iter().cycle().take(20),
        )
        .1;
        bytes.sort();
        report(
            &format!("  a move in {pane}"),
            format!(
                "median {}, most {}",
                bytes[bytes.len() / 2],
                bytes[bytes.len() - 1]
            ),
        );
    }
}

/// What the machine itself takes to hand a key to a process and back.
fn echo(home: &Home, title: &str) {
    let mut terminal = Terminal::start(home.command("cat", &[]), 80, 24);
    report(
        title,
        latency(&mut frames(&mut terminal, std::iter::repeat_n("a", 200)).0),
    );
}

/// A virtual machine can take longer to wake an idle core than a frame takes, so the cores are kept awake.
pub fn run(home: &Home, options: &Options) {
    echo(home, "a bare echo, with idle cores");
    let is_done = Arc::new(AtomicBool::new(false));
    for is_done in std::iter::repeat_n(
        is_done.clone(),
        std::thread::available_parallelism().map_or(1, usize::from),
    ) {
        std::thread::spawn(move || {
            #[cfg(target_os = "linux")]
            let _ = rustix::process::nice(19);
            while !is_done.load(Relaxed) {
                std::thread::yield_now();
            }
        });
    }
    echo(home, "a bare echo, with cores kept awake");
    measure_all(home, options);
    is_done.store(true, Relaxed);
}

fn measure_all(home: &Home, options: &Options) {
    home.write("groups.att", inputs::with_large_classes())
        .write("catalan.att", inputs::catalan(13));
    first_screen(home, "groups.att", "it goes to");
    first_screen(
        home.write("many.att", inputs::many_selectors(40)),
        "many.att",
        "it goes to",
    );
    for file in files_in(&options.languages, "64.64.SP.6.1.6.att") {
        first_screen(home, &file, "it goes to");
        every_view(home, "keys on it", &file, &[VIEWS[0], VIEWS[4], VIEWS[5]]);
    }
    every_view(
        home,
        "keys with 1,647,086 elements in 7 J-classes",
        "groups.att",
        &VIEWS,
    );
    every_view(
        home,
        "keys with 742,899 elements in as many J-classes",
        "catalan.att",
        &VIEWS[4..8],
    );
    let mut terminal = start(home, &["@figure-7"]);
    terminal
        .shows("step 0")
        .send(&format!(
            "w\x15\x1b[200~{}\x1b[201~\r",
            "aba".repeat(33_333) + "a"
        ))
        .shows("of 100,000");
    finish_jobs(terminal.send("#50000\r"));
    report(
        "stepping a word of 100,000 symbols",
        latency(&mut frames(&mut terminal, std::iter::repeat_n("l", 200)).0),
    );
    stopping(home);
    traffic(&Home::new());
}
