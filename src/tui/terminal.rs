//! Taking over the terminal and giving it back.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::Duration;

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute};
use ratatui::layout::Rect;
use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::report::picture::Glyphs;

/// What is assumed of a terminal that does not know its size.
const USUAL_SIZE: Rect = Rect::new(0, 0, 80, 24);
const MOST_COLUMNS: u16 = 1000;
const MOST_ROWS: u16 = 500;
/// Resets the style, clears the screen and moves to its top left.
const WIPE: &[u8] = b"\x1b[0m\x1b[2J\x1b[H";

/// Whether the workbench has the terminal, so that an ending must give it back.
static TAKEN: AtomicBool = AtomicBool::new(false);

/// Where keys come from: standard input, or the controlling terminal if a document was piped in.
pub(crate) fn keyboard() -> io::Result<OwnedFd> {
    if io::stdin().is_terminal() {
        io::stdin().as_fd().try_clone_to_owned()
    } else {
        File::open("/dev/tty").map(Into::into)
    }
}

pub(crate) fn is_available() -> bool {
    io::stdout().is_terminal()
        && keyboard().is_ok()
        && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// The VT100 and its kin have neither colour nor Unicode.
pub(crate) fn is_old() -> bool {
    std::env::var("TERM").is_ok_and(|term| term.starts_with("vt"))
}

pub(crate) fn has_colour() -> bool {
    !is_old() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

pub(crate) fn size() -> io::Result<Rect> {
    let size = rustix::termios::tcgetwinsize(io::stdout())?;
    if size.ws_col == 0 || size.ws_row == 0 {
        return Ok(USUAL_SIZE);
    }
    let width = size.ws_col.min(MOST_COLUMNS);
    let height = size.ws_row.min(MOST_ROWS);
    Ok(Rect::new(0, 0, width, height))
}

pub(crate) fn is_taken() -> bool {
    TAKEN.load(SeqCst)
}

pub(crate) fn take() -> io::Result<()> {
    TAKEN.store(true, SeqCst);
    // After a stop the shell has reset the modes, though the library still believes them set.
    disable_raw_mode()?;
    enable_raw_mode()?;
    execute!(
        io::stdout(),
        EnterAlternateScreen,
        EnableBracketedPaste,
        cursor::Hide
    )
}

/// Errors are dropped: this also runs when the terminal is already gone.
pub(crate) fn give_back() {
    if TAKEN.swap(false, SeqCst) {
        let _ = disable_raw_mode();
        let mut out = io::stdout();
        // Terminals without an alternate screen would otherwise keep the last frame under the prompt.
        let _ = out.write_all(WIPE);
        let _ = execute!(
            out,
            DisableBracketedPaste,
            LeaveAlternateScreen,
            cursor::Show
        );
    }
}

/// Whether the terminal has vanished, as when a connection drops. Another program may have noticed that first, so this
/// waits a moment.
pub(crate) fn has_hung_up() -> bool {
    let Ok(keyboard) = keyboard() else {
        return true;
    };
    let mut watched = [PollFd::new(&keyboard, PollFlags::empty())];
    let moment = Timespec::try_from(Duration::from_millis(200)).unwrap_or_default();
    poll(&mut watched, Some(&moment)).is_ok_and(|events| events > 0)
}

/// ASCII outside a UTF-8 locale and on terminals that predate Unicode.
pub(crate) fn glyphs() -> Glyphs {
    if is_utf8_locale() && !is_old() {
        Glyphs::Unicode
    } else {
        Glyphs::Ascii
    }
}

/// The first of these variables that is set decides, as POSIX has it.
fn is_utf8_locale() -> bool {
    for variable in ["LC_ALL", "LC_CTYPE", "LANG"] {
        let locale = std::env::var(variable).unwrap_or_default().to_lowercase();
        if !locale.is_empty() {
            return locale.contains("utf-8") || locale.contains("utf8");
        }
    }
    false
}
