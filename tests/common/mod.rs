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
pub const NO_AB: &str = "1 2 a\n1 1 b\n1 1 c\n2 2 a\n2 1 c\n1\n2\n";
fn search_path() -> String {
    format!(
        "{}:{}",
        Path::new(BINARY).parent().unwrap().display(),
        std::env::var("PATH").unwrap_or_default()
    )
}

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
}

impl Home {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap()
    }

    fn folder(&self, on_linux: &str) -> PathBuf {
        self.path()
            .join(if cfg!(target_os = "macos") {
                "Library/Application Support"
            } else {
                on_linux
            })
            .join("eggbox")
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
            code: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        self.pipe(arguments, "")
    }

    /// Runs a shell script in which `eggbox` is the binary.
    pub fn shell(&self, script: &str) -> Output {
        self.output_of("sh", &["-c", script], "")
    }

    /// Waits until a saved session holds this text.
    #[track_caller]
    pub fn saves(&self, session: &str, text: &str) -> &Self {
        let (path, started) = (self.sessions().join(session), Instant::now());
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

    pub fn start(&self, arguments: &[&str]) -> Terminal {
        Terminal::start(self.command(BINARY, arguments), 80, 24)
    }
}

/// AT&T rows for three letters that generate every map on this many points.
pub fn full_transformations(points: usize) -> String {
    let row = |q: usize| {
        format!(
            "{q} {} a\n{q} {} b\n{q} {} c\n",
            (q + 1) % points,
            if q < 2 { 1 - q } else { q },
            if q == 1 { 0 } else { q }
        )
    };
    (0..points).map(row).collect::<String>() + "0\n"
}
