//! A signal, a vanished terminal and a panic all save the session first. None relies on the interface being free.

use std::io;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, poll};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

use super::terminal;
use crate::session::autosave::Autosave;

pub(crate) fn save_on_any(autosave: &Autosave) -> io::Result<()> {
    let saver = autosave.clone();
    let end = move |signal: i32| {
        // Keys that came just before the signal are still on their way into the session.
        std::thread::sleep(Duration::from_millis(40));
        let _ = saver.flush();
        std::thread::spawn(move || {
            // The lock keeps the interface from drawing on the restored terminal.
            let _screen = io::stdout().lock();
            terminal::give_back();
            signal_hook::low_level::exit(128 + signal)
        });
        // Writing to a stalled terminal could block for ever.
        std::thread::sleep(Duration::from_secs(1));
        signal_hook::low_level::exit(128 + signal)
    };
    let (mut signals, on_signal) = (
        signal_hook::iterator::Signals::new([SIGHUP, SIGTERM, SIGINT, SIGQUIT])?,
        end.clone(),
    );
    // While another program has the terminal, Ctrl-C is meant for that program.
    std::thread::spawn(move || {
        signals
            .forever()
            .find(|&signal| terminal::is_taken() || matches!(signal, SIGHUP | SIGTERM))
            .map(on_signal)
    });
    let keyboard = terminal::keyboard()?;
    std::thread::spawn(move || {
        let mut watched = [PollFd::new(&keyboard, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        watched[0]
            .revents()
            .intersects(PollFlags::HUP | PollFlags::ERR)
            .then(|| end(SIGHUP))
    });
    let (saver, report, interface) = (
        autosave.clone(),
        std::panic::take_hook(),
        std::thread::current().id(),
    );
    std::panic::set_hook(Box::new(move |panic| {
        // A worker's panic is caught and shown in its pane.
        if std::thread::current().id() == interface {
            terminal::give_back();
            let _ = saver.flush();
            report(panic);
        }
    }));
    Ok(())
}
