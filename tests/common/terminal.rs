//! A program in a pseudo-terminal.

#![allow(dead_code, reason = "each test file uses its own part of this")]

use std::io::{Read, Write};
use std::sync::{Arc, Condvar, Mutex};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Only a broken program takes this long.
pub const PATIENCE: Duration = Duration::from_secs(60);

struct Received {
    parser: vt100::Parser,
    bytes: Vec<u8>,
    /// When the last of them arrived.
    latest: Instant,
    ended: bool,
    is_closing: bool,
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
        let state = Received {
            parser: vt100::Parser::new(cells(rows), cells(columns), 0),
            bytes: Vec::new(),
            latest: Instant::now(),
            ended: false,
            is_closing: false,
        };
        let (mut reader, received) = (
            pair.master.try_clone_reader().unwrap(),
            Arc::new((Mutex::new(state), Condvar::new())),
        );
        let shared = received.clone();
        std::thread::spawn(move || {
            let mut buffer = [0; 1 << 16];
            loop {
                let (count, now) = (reader.read(&mut buffer).unwrap_or(0), Instant::now());
                let mut state = shared.0.lock().unwrap();
                state.parser.process(&buffer[..count]);
                state.bytes.extend(&buffer[..count]);
                (state.latest, state.ended) = (now, count == 0 || state.is_closing);
                shared.1.notify_all();
                if state.ended {
                    break;
                }
            }
        });
        Self {
            child,
            keyboard: pair.master.take_writer().unwrap(),
            master: pair.master,
            received,
        }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.received
            .0
            .lock()
            .unwrap()
            .parser
            .screen_mut()
            .set_size(cells(rows), cells(columns));
        self.master.resize(size(columns, rows)).unwrap();
        self
    }

    pub fn signal(&mut self, signal: rustix::process::Signal) -> &mut Self {
        let process =
            rustix::process::Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap();
        rustix::process::kill_process(process, signal).unwrap();
        self
    }

    #[track_caller]
    fn wait_for(&mut self, what: &str, done: impl Fn(&Received) -> bool) -> &mut Self {
        let (state, changed) = &*self.received;
        let state = changed
            .wait_timeout_while(state.lock().unwrap(), PATIENCE, |state| {
                !done(state) && !state.ended
            })
            .unwrap()
            .0;
        let (is_done, screen) = (done(&state), state.parser.screen().contents());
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
        let (state, changed) = &*self.received;
        let mut state = state.lock().unwrap();
        loop {
            let (next, waited) = changed.wait_timeout(state, pause).unwrap();
            state = next;
            if waited.timed_out() {
                return state.latest;
            }
        }
    }

    /// The screen apart from the footer, once nothing more is being drawn.
    pub fn settled_screen(&mut self) -> Vec<String> {
        self.quiet_for(Duration::from_millis(300));
        above_footer(self.received.0.lock().unwrap().parser.screen())
    }

    pub fn has_colour(&self) -> bool {
        let state = self.received.0.lock().unwrap();
        let screen = state.parser.screen();
        let mut cells =
            (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
        cells.any(|cell| [cell.fgcolor(), cell.bgcolor()] != [vt100::Color::Default; 2])
    }

    /// Closes the terminal under the workbench, as a dropped connection does, and returns the exit code.
    pub fn hang_up(&mut self) -> u32 {
        // The reader lets go of its end when it next reads, so something must be drawn.
        self.received.0.lock().unwrap().is_closing = true;
        self.send("\x0c")
            .wait_for("the reader to stop", |state| state.ended);
        self.keyboard = Box::new(std::io::sink());
        self.master = native_pty_system().openpty(size(1, 1)).unwrap().master;
        self.child.wait().unwrap().exit_code()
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
        let echoes = self
            .master
            .get_termios()
            .is_none_or(|modes| format!("{:?}", modes.local_flags).contains("ICANON"));
        echoes && !screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste()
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
            self.signal(rustix::process::Signal::KILL);
            let _ = self.child.wait();
        }
    }
}
