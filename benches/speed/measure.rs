//! The time and memory of one command.

use std::fmt;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::common::{BINARY, Home};

/// A command that takes longer is run only once.
const LONG: Duration = Duration::from_secs(3);
const RUNS: usize = 5;
/// Writes the peak memory of the command after it to the file `memory`.
const GNU_TIME: [&str; 5] = ["/usr/bin/time", "-f", "%M", "-o", "memory"];

#[derive(Clone, Copy)]
pub struct Cost {
    pub time: Duration,
    /// The peak resident memory, if GNU time is installed to report it.
    pub kibibytes: Option<u64>,
}

impl fmt::Display for Cost {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{:.1?}", self.time)?;
        if let Some(kibibytes) = self.kibibytes {
            write!(out, ", {:.1} MiB", kibibytes as f64 / 1024.0)?;
        }
        Ok(())
    }
}

pub fn report(what: &str, figure: impl fmt::Display) {
    println!("  {what:<66} {figure}");
}

pub fn report_time(what: &str, time: Duration) {
    report(what, format!("{time:.1?}"));
}

/// By the nearest rank.
pub fn percentile(times: &mut [Duration], percent: usize) -> Duration {
    times.sort();
    let rank = (times.len() * percent).div_ceil(100).max(1);
    times[rank - 1]
}

pub fn median_of(runs: usize, run: impl FnMut() -> Duration) -> Duration {
    let mut times: Vec<Duration> = std::iter::repeat_with(run).take(runs).collect();
    percentile(&mut times, 50)
}

/// Exit code 3 is an answer too: some verdicts, and a limit on the rest. So is the 124 of `timeout`.
pub fn once(home: &Home, words: &[&str], input: Option<&Path>) -> Duration {
    let mut command = Command::new(words[0]);
    // Cargo adds folders for the loader to search, which would slow every start.
    command.env_remove("LD_LIBRARY_PATH");
    command
        .args(&words[1..])
        .current_dir(home.path())
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    match input {
        Some(path) => command.stdin(File::open(home.path().join(path)).unwrap()),
        None => command.stdin(Stdio::null()),
    };
    let started = Instant::now();
    let status = command.status().unwrap();
    assert!(
        matches!(status.code(), Some(0 | 3 | 124)),
        "{words:?} ended with {status}"
    );
    started.elapsed()
}

/// The median of several runs, after one that warms the caches and measures the memory.
pub fn cost(home: &Home, words: &[&str], input: Option<&Path>) -> Cost {
    let first = first_run(home, words, input);
    if first.time > LONG {
        return first;
    }
    let time = median_of(RUNS, || once(home, words, input));
    Cost { time, ..first }
}

fn first_run(home: &Home, words: &[&str], input: Option<&Path>) -> Cost {
    if !cfg!(target_os = "linux") || !Path::new(GNU_TIME[0]).exists() {
        return Cost {
            time: once(home, words, input),
            kibibytes: None,
        };
    }
    let time = once(home, &[&GNU_TIME, words].concat(), input);
    // A remark on the exit code may come before the figure.
    let written = home.read("memory");
    let kibibytes = written.lines().last().and_then(|line| line.parse().ok());
    Cost { time, kibibytes }
}

/// The cost of eggbox with these arguments, which are split at spaces. `<FILE` is standard input.
pub fn eggbox(home: &Home, line: &str) -> Cost {
    let (arguments, input) = match line.split_once(" <") {
        Some((arguments, file)) => (arguments, Some(Path::new(file))),
        None => (line, None),
    };
    let mut words = vec![BINARY];
    words.extend(arguments.split(' '));
    cost(home, &words, input)
}

/// The absolute paths in `folder` that end in `suffix`, in order. Without a folder there are none.
pub fn files_in(folder: &Option<PathBuf>, suffix: &str) -> Vec<String> {
    let Some(folder) = folder else {
        return Vec::new();
    };
    let mut files = Vec::new();
    for entry in folder.canonicalize().unwrap().read_dir().unwrap() {
        let file = entry.unwrap().path().display().to_string();
        if file.ends_with(suffix) {
            files.push(file);
        }
    }
    files.sort();
    files
}

pub fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}
