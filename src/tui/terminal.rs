//! Taking over the terminal and giving it back.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute};
use ratatui::layout::Rect;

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

pub(crate) fn has_colour() -> bool {
    let is_old = std::env::var("TERM").is_ok_and(|term| term.starts_with("vt"));
    !is_old && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

pub(crate) fn size() -> io::Result<Rect> {
    // A terminal that does not know its size says zero.
    let (width, height) =
        rustix::termios::tcgetwinsize(io::stdout()).map(|size| (size.ws_col, size.ws_row))?;
    Ok(if width == 0 || height == 0 {
        Rect::new(0, 0, 80, 24)
    } else {
        Rect::new(0, 0, width.min(1000), height.min(500))
    })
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
        let _ = out.write_all(b"\x1b[0m\x1b[2J\x1b[H");
        let _ = execute!(
            out,
            DisableBracketedPaste,
            LeaveAlternateScreen,
            cursor::Show
        );
    }
}
