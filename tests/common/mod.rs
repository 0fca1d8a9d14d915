//! Runs the real binary, with and without a terminal, in a home folder of its own.
#![allow(dead_code, reason = "each test file uses its own part of this")]

mod terminal;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use portable_pty::CommandBuilder;
use serde_json::Value;
use tempfile::TempDir;
use terminal::PATIENCE;
pub use terminal::Terminal;

pub const BINARY: &str = env!("CARGO_BIN_EXE_eggbox");
/// The words over a, b and c without the substring ab.
pub const NO_AB: &str = "1 2 a\n1 1 b\n1 1 c\n2 2 a\n2 1 c\n1\n2\n";

/// The usual `PATH`, after the folder of the binary.
fn search_path() -> String {
    let folder = Path::new(BINARY).parent().unwrap().display();
    let usual = std::env::var("PATH").unwrap_or_default();
    format!("{folder}:{usual}")
}

/// An empty folder that is both the home and the working folder of what runs in it.
pub struct Home(TempDir);

pub struct Output {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Output {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out)
            .unwrap_or_else(|_| panic!("no JSON in {:?}; errors: {}", self.out, self.err))
    }

    /// A value for each line of standard output.
    pub fn json_lines(&self) -> Vec<Value> {
        let parse = |line| serde_json::from_str(line).unwrap();
        self.out.lines().map(parse).collect()
    }

    /// Asserts that the exit code is 0.
    #[track_caller]
    pub fn succeeds(self) -> Self {
        assert_eq!(self.code, 0, "{}", self.err);
        self
    }

    /// Asserts that this is the exit code, and that standard error holds `text`.
    #[track_caller]
    pub fn fails(self, code: i32, text: &str) -> Self {
        assert_eq!(self.code, code, "{}", self.err);
        self.warns(text)
    }

    /// Asserts that standard error holds `text`.
    #[track_caller]
    pub fn warns(self, text: &str) -> Self {
        assert!(self.err.contains(text), "no {text:?} in {:?}", self.err);
        self
    }

    /// Asserts that standard output holds `text`.
    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        assert!(self.out.contains(text), "no {text:?} in {:?}", self.out);
        self
    }
}

impl Home {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
        self
    }

    pub fn read(&self, name: impl AsRef<Path>) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap()
    }

    fn folder(&self, on_linux: &str) -> PathBuf {
        let parent = if cfg!(target_os = "macos") {
            "Library/Application Support"
        } else {
            on_linux
        };
        self.path().join(parent).join("eggbox")
    }

    pub fn sessions(&self) -> PathBuf {
        self.folder(".local/share").join("sessions")
    }

    pub fn config(&self) -> PathBuf {
        self.folder(".config")
    }

    pub fn pipe(&self, arguments: &[&str], input: &str) -> Output {
        self.output_of(BINARY, arguments, input)
    }

    fn output_of(&self, program: &str, arguments: &[&str], input: &str) -> Output {
        let mut command = assert_cmd::Command::new(program);
        command
            .args(arguments)
            .current_dir(self.path())
            .env_clear()
            .env("HOME", self.path())
            .env("PATH", search_path());
        let output = command
            .timeout(PATIENCE)
            .write_stdin(input)
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Output {
            code: output
                .status
                .code()
                .expect("it ends in time, and not by a signal"),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        self.pipe(arguments, "")
    }

    /// Runs eggbox with the arguments in `line`, which are split and unquoted as a shell would.
    pub fn eggbox(&self, line: &str) -> Output {
        self.eggbox_reading(line, "")
    }

    /// The same, with `input` as standard input.
    pub fn eggbox_reading(&self, line: &str, input: &str) -> Output {
        let words = shlex::split(line).unwrap();
        let arguments: Vec<&str> = words.iter().map(String::as_str).collect();
        self.pipe(&arguments, input)
    }

    /// Runs a shell script in which `eggbox` is the binary.
    pub fn shell(&self, script: &str) -> Output {
        self.output_of("sh", &["-c", script], "")
    }

    /// Waits until a saved session holds this text.
    #[track_caller]
    pub fn saves(&self, session: &str, text: &str) -> &Self {
        let path = self.sessions().join(session);
        let started = Instant::now();
        while !std::fs::read_to_string(&path).is_ok_and(|saved| saved.contains(text)) {
            assert!(
                started.elapsed() < PATIENCE,
                "{text:?} was never saved in {session}"
            );
            std::thread::sleep(Duration::from_millis(10));
        }
        self
    }

    pub fn command(&self, program: &str, arguments: &[&str]) -> CommandBuilder {
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(self.path());
        command.env_clear();
        command.env("HOME", self.path());
        command.env("PATH", search_path());
        command.env("TERM", "xterm-256color");
        command.env("LANG", "C.UTF-8");
        command
    }

    /// Starts eggbox in a terminal.
    pub fn start(&self, arguments: &[&str]) -> Terminal {
        Terminal::usual(self.command(BINARY, arguments))
    }
}

/// The images of `point` under a cycle, a swap and a merge, which generate every map on the points.
pub fn generator_images(point: usize, points: usize) -> [usize; 3] {
    let cycled = (point + 1) % points;
    let swapped = if point < 2 { 1 - point } else { point };
    let merged = if point == 1 { 0 } else { point };
    [cycled, swapped, merged]
}

/// AT&T rows for three letters that generate every map on this many points.
pub fn full_transformations(points: usize) -> String {
    let mut rows = String::new();
    for point in 0..points {
        let [a, b, c] = generator_images(point, points);
        rows += &format!("{point} {a} a\n{point} {b} b\n{point} {c} c\n");
    }
    rows + "0\n"
}
