//! A signal, a vanished terminal and a panic all save the session first. None relies on the interface being free.

use std::time::Duration;
use std::{io, panic, thread};

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::exit;

use super::terminal;
use crate::session::autosave::Autosave;

/// Keys that came just before a signal are still on their way into the session.
const WAIT_FOR_LAST_KEYS: Duration = Duration::from_millis(40);
/// Writing to a stalled terminal could block for ever.
const WAIT_FOR_TERMINAL: Duration = Duration::from_secs(1);
/// By the shells' convention, a process that a signal ends exits with this plus the signal's number.
const SIGNAL_EXIT_BASE: i32 = 128;

/// Must be called on the interface's thread.
pub(crate) fn save_on_any(autosave: &Autosave) -> io::Result<()> {
    save_on_signal(autosave.clone())?;
    save_on_hang_up(autosave.clone())?;
    save_on_panic(autosave.clone());
    Ok(())
}

fn save_on_signal(autosave: Autosave) -> io::Result<()> {
    let mut signals = Signals::new([SIGHUP, SIGTERM, SIGINT, SIGQUIT])?;
    thread::spawn(move || {
        for signal in signals.forever() {
            // While another program has the terminal, Ctrl-C is meant for that program.
            if terminal::is_taken() || matches!(signal, SIGHUP | SIGTERM) {
                save_and_exit(&autosave, signal);
            }
        }
    });
    Ok(())
}

/// A terminal can vanish without a signal reaching this process.
fn save_on_hang_up(autosave: Autosave) -> io::Result<()> {
    let keyboard = terminal::keyboard()?;
    thread::spawn(move || {
        // With no event asked for, `poll` returns only on a hang-up or an error.
        let mut watched = [PollFd::new(&keyboard, PollFlags::empty())];
        while poll(&mut watched, None) == Err(Errno::INTR) {}
        let events = watched[0].revents();
        if events.intersects(PollFlags::HUP | PollFlags::ERR) {
            save_and_exit(&autosave, SIGHUP);
        }
    });
    Ok(())
}

fn save_on_panic(autosave: Autosave) {
    let report = panic::take_hook();
    let interface = thread::current().id();
    panic::set_hook(Box::new(move |panic| {
        // A worker's panic is caught and shown in its pane.
        if thread::current().id() == interface {
            terminal::give_back();
            let _ = autosave.flush();
            report(panic);
        }
    }));
}

fn save_and_exit(autosave: &Autosave, signal: i32) -> ! {
    let code = SIGNAL_EXIT_BASE + signal;
    thread::sleep(WAIT_FOR_LAST_KEYS);
    let _ = autosave.finish();
    thread::spawn(move || {
        // The lock keeps the interface from drawing on the restored terminal.
        let _screen = io::stdout().lock();
        terminal::give_back();
        exit(code)
    });
    thread::sleep(WAIT_FOR_TERMINAL);
    exit(code)
}
