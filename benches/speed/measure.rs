//! The time and memory of one command.

use std::fmt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::common::{BINARY, Home};

/// A command that takes longer is run only once.
const LONG: Duration = Duration::from_secs(3);
const RUNS: usize = 5;

#[derive(Clone, Copy)]
pub struct Cost {
    pub time: Duration,
    /// The peak resident memory, if GNU time is installed to report it.
    pub kibibytes: Option<u64>,
}

impl fmt::Display for Cost {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{:.1?}", self.time)?;
        self.kibibytes
            .iter()
            .try_for_each(|&size| write!(out, ", {:.1} MiB", size as f64 / 1024.0))
    }
}

pub fn report(what: &str, figure: impl fmt::Display) {
    println!("  {what:<66} {figure}");
}

pub fn percentile(times: &mut [Duration], percent: usize) -> Duration {
    times.sort();
    times[(times.len() * percent).div_ceil(100).max(1) - 1]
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
    command.stdin(input.map_or(Stdio::null(), |path| {
        std::fs::File::open(home.path().join(path)).unwrap().into()
    }));
    let (started, status) = (Instant::now(), command.status().unwrap());
    assert!(
        matches!(status.code(), Some(0 | 3 | 124)),
        "{words:?} ended with {status}"
    );
    started.elapsed()
}

/// The median of several runs, after one that warms the caches and measures the memory.
pub fn cost(home: &Home, words: &[&str], input: Option<&Path>) -> Cost {
    let gnu_time = ["/usr/bin/time", "-f", "%M", "-o", "memory"];
    let has_time = cfg!(target_os = "linux") && Path::new(gnu_time[0]).exists();
    let first = once(
        home,
        &[if has_time { &gnu_time[..] } else { &[] }, words].concat(),
        input,
    );
    let mut times = if first > LONG {
        vec![first]
    } else {
        (0..RUNS).map(|_| once(home, words, input)).collect()
    };
    let kibibytes = has_time
        .then(|| home.read("memory").lines().last()?.parse().ok())
        .flatten();
    Cost {
        time: percentile(&mut times, 50),
        kibibytes,
    }
}

/// The cost of eggbox with these arguments, which are split at spaces. `<FILE` is standard input.
pub fn eggbox(home: &Home, arguments: &str) -> Cost {
    let (arguments, input) = arguments
        .split_once(" <")
        .map_or((arguments, None), |(rest, file)| {
            (rest, Some(Path::new(file)))
        });
    cost(
        home,
        &[BINARY]
            .into_iter()
            .chain(arguments.split(' '))
            .collect::<Vec<_>>(),
        input,
    )
}

pub fn files_in(folder: &Option<PathBuf>, extension: &str) -> Vec<String> {
    let paths = folder
        .iter()
        .flat_map(|folder| folder.canonicalize().unwrap().read_dir().unwrap());
    let mut files: Vec<String> = paths
        .map(|entry| entry.unwrap().path().display().to_string())
        .collect();
    files.retain(|file| file.ends_with(extension));
    files.sort();
    files
}
