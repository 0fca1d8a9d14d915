//! A program in a pseudo-terminal.

#![allow(dead_code, reason = "each test file uses its own part of this")]

use std::io::{Read, Write};
use std::sync::{Arc, Condvar, Mutex, MutexGuard};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};

/// Only a broken program takes this long.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// A screen that has not changed for this long is taken to be finished.
const SETTLING: Duration = Duration::from_millis(300);
const CTRL_L: &str = "\x0c";

/// What the program has written so far.
struct Received {
    parser: vt100::Parser,
    bytes: Vec<u8>,
    /// When the last of them arrived.
    latest: Instant,
    ended: bool,
    /// Tells the reader to stop.
    is_closing: bool,
}

/// What the reading thread shares with the test.
struct Shared {
    received: Mutex<Received>,
    changed: Condvar,
}

impl Shared {
    fn read_to_end(&self, mut reader: impl Read) {
        let mut buffer = [0; 64 * 1024];
        loop {
            let count = reader.read(&mut buffer).unwrap_or(0);
            let now = Instant::now();
            let mut received = self.received.lock().unwrap();
            received.parser.process(&buffer[..count]);
            received.bytes.extend(&buffer[..count]);
            received.latest = now;
            received.ended = count == 0 || received.is_closing;
            self.changed.notify_all();
            if received.ended {
                return;
            }
        }
    }
}

/// A program in a pseudo-terminal, and the screen that it has drawn.
pub struct Terminal {
    pub child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    shared: Arc<Shared>,
}

fn cells(count: u16) -> std::num::NonZeroU16 {
    count.try_into().unwrap()
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize {
        rows,
        cols,
        pixel_width: 0,
        pixel_height: 0,
    }
}

impl Terminal {
    pub fn start(command: CommandBuilder, columns: u16, rows: u16) -> Self {
        let pair = native_pty_system().openpty(size(columns, rows)).unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let received = Received {
            parser: vt100::Parser::new(cells(rows), cells(columns), 0),
            bytes: Vec::new(),
            latest: Instant::now(),
            ended: false,
            is_closing: false,
        };
        let shared = Arc::new(Shared {
            received: Mutex::new(received),
            changed: Condvar::new(),
        });
        let reader = pair.master.try_clone_reader().unwrap();
        let for_reader = shared.clone();
        std::thread::spawn(move || for_reader.read_to_end(reader));
        Self {
            child,
            keyboard: pair.master.take_writer().unwrap(),
            master: pair.master,
            shared,
        }
    }

    /// At 80×24.
    pub fn usual(command: CommandBuilder) -> Self {
        Self::start(command, 80, 24)
    }

    fn received(&self) -> MutexGuard<'_, Received> {
        self.shared.received.lock().unwrap()
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.received()
            .parser
            .screen_mut()
            .set_size(cells(rows), cells(columns));
        self.master.resize(size(columns, rows)).unwrap();
        self
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        let id = self.child.process_id().unwrap();
        kill_process(Pid::from_raw(id as i32).unwrap(), signal).unwrap();
        self
    }

    #[track_caller]
    fn wait_for(&mut self, what: &str, done: impl Fn(&Received) -> bool) -> &mut Self {
        let is_waiting = |state: &mut Received| !done(state) && !state.ended;
        let changed = &self.shared.changed;
        let (state, _) = changed
            .wait_timeout_while(self.received(), PATIENCE, is_waiting)
            .unwrap();
        let is_done = done(&state);
        let screen = state.parser.screen().contents();
        // A panic with the lock held would poison it for the reader.
        drop(state);
        assert!(is_done, "waited in vain for {what}:\n{screen}");
        self
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.wait_for(&format!("{text:?}"), |state| {
            state.parser.screen().contents().contains(text)
        })
    }

    #[track_caller]
    pub fn hides(&mut self, text: &str) -> &mut Self {
        self.wait_for(&format!("{text:?} to go"), |state| {
            !state.parser.screen().contents().contains(text)
        })
    }

    /// Waits until the screen is this one, apart from the footer.
    #[track_caller]
    pub fn shows_all(&mut self, screen: &[String]) -> &mut Self {
        self.wait_for(&screen.join("\n"), |state| {
            above_footer(state.parser.screen()) == screen
        })
    }

    /// Waits until nothing has been drawn for so long, and returns when the last byte came.
    pub fn quiet_for(&mut self, pause: Duration) -> Instant {
        let mut state = self.received();
        loop {
            let (next, waited) = self.shared.changed.wait_timeout(state, pause).unwrap();
            state = next;
            if waited.timed_out() {
                return state.latest;
            }
        }
    }

    /// The screen apart from the footer, once nothing more is being drawn.
    pub fn settled_screen(&mut self) -> Vec<String> {
        self.quiet_for(SETTLING);
        above_footer(self.received().parser.screen())
    }

    pub fn has_colour(&self) -> bool {
        let state = self.received();
        let screen = state.parser.screen();
        let (rows, columns) = screen.size();
        itertools::iproduct!(0..rows.get(), 0..columns.get())
            .filter_map(|(row, column)| screen.cell(row, column))
            .any(|cell| [cell.fgcolor(), cell.bgcolor()] != [vt100::Color::Default; 2])
    }

    /// Closes the terminal under the workbench, as a dropped connection does, and returns the exit code.
    pub fn hang_up(&mut self) -> u32 {
        // The reader lets go of its end when it next reads, so something must be drawn.
        self.received().is_closing = true;
        self.send(CTRL_L)
            .wait_for("the reader to stop", |state| state.ended);
        self.keyboard = Box::new(std::io::sink());
        self.master = native_pty_system().openpty(size(1, 1)).unwrap().master;
        self.child.wait().unwrap().exit_code()
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.received().bytes.clone()
    }

    pub fn byte_count(&self) -> usize {
        self.received().bytes.len()
    }

    /// Waits for the program to end, and returns its exit code.
    #[track_caller]
    pub fn ends(&mut self) -> u32 {
        self.wait_for("the end", |state| state.ended);
        self.child.wait().unwrap().exit_code()
    }

    /// Whether the terminal is as a shell expects it.
    pub fn is_restored(&self) -> bool {
        let state = self.received();
        let screen = state.parser.screen();
        let reads_lines = self
            .master
            .get_termios()
            .is_none_or(|modes| format!("{:?}", modes.local_flags).contains("ICANON"));
        reads_lines
            && !screen.alternate_screen()
            && !screen.hide_cursor()
            && !screen.bracketed_paste()
    }
}

fn above_footer(screen: &vt100::Screen) -> Vec<String> {
    let (rows, columns) = screen.size();
    screen
        .rows(0, columns.get())
        .take(usize::from(rows.get()) - 1)
        .map(|row| row.trim_end().to_owned())
        .collect()
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            self.signal(Signal::KILL);
            let _ = self.child.wait();
        }
    }
}
