//! Runs the real binary, with and without a terminal, in a home folder of its own.
#![allow(dead_code, reason = "each test file uses its own part of this")]

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Condvar, Mutex};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use serde_json::Value;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_eggbox");
pub const NO_AB: &str = "1 2 a\n1 1 b\n1 1 c\n2 2 a\n2 1 c\n1\n2\n";
/// Only a broken program takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Home(TempDir);

pub struct Output {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Output {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("no JSON in {:?}; errors: {}", self.out, self.err))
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
            .join(if cfg!(target_os = "macos") { "Library/Application Support" } else { on_linux })
            .join("eggbox")
    }

    pub fn sessions(&self) -> PathBuf {
        self.folder(".local/share").join("sessions")
    }

    pub fn config(&self) -> PathBuf {
        self.folder(".config")
    }

    pub fn pipe(&self, arguments: &[&str], input: &str) -> Output {
        let mut command = assert_cmd::Command::new(BINARY);
        command.args(arguments).current_dir(self.path()).env_clear().env("HOME", self.path()).timeout(PATIENCE);
        let output = command.write_stdin(input).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Output { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        self.pipe(arguments, "")
    }

    pub fn command(&self, program: &str, arguments: &[&str]) -> CommandBuilder {
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(self.path());
        command.env_clear();
        command.env("HOME", self.path());
        command.env("PATH", std::env::var_os("PATH").unwrap_or_default());
        command.env("TERM", "xterm-256color");
        command.env("LANG", "C.UTF-8");
        command
    }

    pub fn start(&self, arguments: &[&str]) -> Terminal {
        Terminal::start(self.command(BINARY, arguments), 80, 24)
    }
}

struct Received {
    parser: vt100::Parser,
    bytes: Vec<u8>,
    ended: bool,
}

/// A program in a pseudo-terminal, and the screen that it has drawn.
pub struct Terminal {
    pub child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    received: Arc<(Mutex<Received>, Condvar)>,
}

fn cells(count: u16) -> std::num::NonZeroU16 {
    count.try_into().unwrap()
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, pixel_width: 0, pixel_height: 0 }
}

impl Terminal {
    pub fn start(command: CommandBuilder, columns: u16, rows: u16) -> Self {
        let pair = native_pty_system().openpty(size(columns, rows)).unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let state =
            Received { parser: vt100::Parser::new(cells(rows), cells(columns), 0), bytes: Vec::new(), ended: false };
        let (mut reader, received) =
            (pair.master.try_clone_reader().unwrap(), Arc::new((Mutex::new(state), Condvar::new())));
        let shared = received.clone();
        std::thread::spawn(move || {
            let mut buffer = [0; 1 << 16];
            loop {
                let count = reader.read(&mut buffer).unwrap_or(0);
                let mut state = shared.0.lock().unwrap();
                state.parser.process(&buffer[..count]);
                state.bytes.extend(&buffer[..count]);
                state.ended = count == 0;
                shared.1.notify_all();
                if state.ended {
                    break;
                }
            }
        });
        Self { child, keyboard: pair.master.take_writer().unwrap(), master: pair.master, received }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.received.0.lock().unwrap().parser.screen_mut().set_size(cells(rows), cells(columns));
        self.master.resize(size(columns, rows)).unwrap();
        self
    }

    pub fn signal(&mut self, signal: rustix::process::Signal) -> &mut Self {
        let process = rustix::process::Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap();
        rustix::process::kill_process(process, signal).unwrap();
        self
    }

    #[track_caller]
    fn wait_for(&mut self, what: &str, done: impl Fn(&Received) -> bool) -> &mut Self {
        let (state, changed) = &*self.received;
        let state = changed
            .wait_timeout_while(state.lock().unwrap(), PATIENCE, |state| !done(state) && !state.ended)
            .unwrap()
            .0;
        let (is_done, screen) = (done(&state), state.parser.screen().contents());
        drop(state);
        assert!(is_done, "waited in vain for {what}:\n{screen}");
        self
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.wait_for(&format!("{text:?}"), |state| state.parser.screen().contents().contains(text))
    }

    #[track_caller]
    pub fn hides(&mut self, text: &str) -> &mut Self {
        self.wait_for(&format!("{text:?} to go"), |state| !state.parser.screen().contents().contains(text))
    }

    /// Waits until the screen is this one, apart from the footer.
    #[track_caller]
    pub fn shows_all(&mut self, screen: &[String]) -> &mut Self {
        self.wait_for(&screen.join("\n"), |state| above_footer(state.parser.screen()) == screen)
    }

    /// The screen apart from the footer, once nothing more is being drawn.
    pub fn settled_screen(&mut self) -> Vec<String> {
        let (state, changed) = &*self.received;
        let mut state = state.lock().unwrap();
        loop {
            let (next, waited) = changed.wait_timeout(state, Duration::from_millis(300)).unwrap();
            state = next;
            if waited.timed_out() {
                return above_footer(state.parser.screen());
            }
        }
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.received.0.lock().unwrap().bytes.clone()
    }

    pub fn byte_count(&self) -> usize {
        self.received.0.lock().unwrap().bytes.len()
    }

    /// Waits for the program to end, and returns its exit code.
    #[track_caller]
    pub fn ends(&mut self) -> u32 {
        self.wait_for("the end", |state| state.ended);
        self.child.wait().unwrap().exit_code()
    }

    /// Whether the terminal is as a shell expects it.
    pub fn is_restored(&self) -> bool {
        let state = self.received.0.lock().unwrap();
        let screen = state.parser.screen();
        let echoes =
            self.master.get_termios().is_none_or(|modes| format!("{:?}", modes.local_flags).contains("ICANON"));
        echoes && !screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste()
    }
}

fn above_footer(screen: &vt100::Screen) -> Vec<String> {
    let (rows, columns) = screen.size();
    screen.rows(0, columns.get()).take(usize::from(rows.get()) - 1).map(|row| row.trim_end().to_owned()).collect()
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            self.signal(rustix::process::Signal::KILL);
            let _ = self.child.wait();
        }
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
