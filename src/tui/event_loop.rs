//! Waits for keys, jobs and signals, and draws once whenever they have all been dealt with.

use std::io::{self, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};
use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{self, Event, KeyCode, KeyEventKind, KeyModifiers};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Signal, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGWINCH};

use super::app::{Action, App, Start};
use super::display::Display;
use super::keys::Key;
use super::request::Effect;
use super::{endings, terminal};
use crate::engine::budget::Limits;
use crate::formats::visible::visible;
use crate::session::jobs::Jobs;

/// Jobs that end within this are shown in the same frame as the key that started them.
const PATIENCE: Duration = Duration::from_millis(2);
/// The library reads nothing at all when given no time.
const NO_WAIT: Duration = Duration::from_micros(50);
/// Even under a flood of keys, a frame is drawn this often.
const LONGEST_WITHOUT_FRAME: Duration = Duration::from_millis(100);
const FILE_CHECK: Duration = Duration::from_secs(1);

pub(crate) fn run(start: Start) -> Result<()> {
    run_with(start.limits, |jobs| start.into_app(jobs))
}

pub(super) fn run_with(
    limits: Limits,
    first_state: impl FnOnce(Jobs) -> Result<App>,
) -> Result<()> {
    let (wakeups, alarm) = UnixStream::pair()?;
    wakeups.set_nonblocking(true)?;
    alarm.set_nonblocking(true)?;
    let continued = Arc::new(AtomicBool::new(false));
    signal_hook::flag::register(SIGCONT, continued.clone())?;
    for signal in [SIGWINCH, SIGCONT] {
        signal_hook::low_level::pipe::register(signal, alarm.try_clone()?)?;
    }
    let alarm = Arc::new(alarm);
    // A full pipe already holds a wake-up.
    let wake = move || drop((&*alarm).write(&[0]));

    let mut app = first_state(Jobs::new(limits, PATIENCE, wake.clone()))?;
    app.autosave().start(wake)?;
    endings::save_on_any(app.autosave())?;
    let served = catch_unwind(AssertUnwindSafe(|| serve(&mut app, wakeups, &continued)));
    let outcome = served.unwrap_or_else(|_| {
        app.retreat_to_source();
        Err(anyhow!(
            "this is a bug in eggbox; please report it, and run eggbox again to resume"
        ))
    });
    let closed = close(app);
    outcome.and(closed)
}

fn close(mut app: App) -> Result<()> {
    app.offer_for_saving();
    terminal::give_back();
    let saved = app.autosave().finish();
    // Freeing a large semigroup would only delay the prompt.
    std::mem::forget(app);
    if let Err(error) = saved {
        let cause = format!("{error:#}");
        writeln!(
            io::stderr(),
            "eggbox: the session was not saved: {}",
            visible(&cause)
        )?;
    }
    Ok(())
}

/// `continued` is set whenever the process goes on after it was stopped.
fn serve(app: &mut App, mut wakeups: UnixStream, continued: &AtomicBool) -> Result<()> {
    terminal::take()?;
    let keyboard = terminal::keyboard()?;
    let mut display = blank_display(app)?;
    loop {
        let read_everything = apply_input(app)?;
        app.offer_for_saving();
        let effects = app.take_effects();
        let mut is_garbled = continued.swap(false, SeqCst) || terminal::size()? != app.size();
        for effect in effects {
            is_garbled |= !matches!(effect, Effect::Copy(_));
            match effect {
                Effect::Quit => return Ok(()),
                Effect::Redraw => {}
                Effect::Copy(text) => {
                    crossterm::execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text))?
                }
                Effect::ExternalEditor => edit_outside(app),
                Effect::Suspend => suspend(app)?,
            }
        }
        if is_garbled {
            terminal::take()?;
            display = blank_display(app)?;
        }
        display.draw(|frame| app.render(frame))?;
        if read_everything {
            sleep(app, &keyboard, &mut wakeups)?;
        }
    }
}

/// Applies every waiting key before anything is drawn, so a held key never queues up frames.
///
/// Returns whether all were read. It stops early for an effect, and when a frame is overdue.
fn apply_input(app: &mut App) -> io::Result<bool> {
    let began = Instant::now();
    app.jobs().begin_frame();
    app.update(Action::Tick(began));
    while !app.has_effects() {
        if !event::poll(NO_WAIT)? {
            return Ok(true);
        }
        app.set_time(Instant::now());
        for action in actions(event::read()?) {
            app.update(action);
        }
        if began.elapsed() > LONGEST_WITHOUT_FRAME {
            break;
        }
    }
    Ok(false)
}

fn edit_outside(app: &mut App) {
    terminal::give_back();
    if let Err(error) = app.run_external_editor() {
        app.complain(&error);
    }
}

fn suspend(app: &mut App) -> io::Result<()> {
    // A failure to save is shown on the screen that comes back.
    let _ = app.autosave().flush();
    terminal::give_back();
    Ok(kill_current_process_group(Signal::TSTP)?)
}

fn blank_display(app: &mut App) -> io::Result<Display> {
    let size = terminal::size()?;
    app.update(Action::Resize(size.width, size.height));
    Display::blank(size)
}

fn actions(event: Event) -> Vec<Action> {
    match event {
        Event::Key(key) if key.kind == KeyEventKind::Release => Vec::new(),
        // Nothing is bound to Alt. It is how Esc arrives when the next key follows it closely, as on a slow link.
        Event::Key(key) if key.modifiers.contains(KeyModifiers::ALT) => {
            vec![
                Action::Key(Key::plain(KeyCode::Esc)),
                Action::Key(key.into()),
            ]
        }
        Event::Key(key) => vec![Action::Key(key.into())],
        Event::Paste(text) => vec![Action::Paste(text)],
        _ => Vec::new(),
    }
}

/// Returns when there may be something new to draw.
fn sleep(app: &App, keyboard: &OwnedFd, wakeups: &mut UnixStream) -> io::Result<()> {
    let due = app.next_tick();
    let has_file = app
        .session()
        .document()
        .is_some_and(|document| document.origin.is_some());
    if due.is_some() || !has_file {
        wait(keyboard, wakeups, due)?;
        return Ok(());
    }
    // With nothing due, the only thing to wake for is a look at the document's file.
    loop {
        let was_woken = wait(keyboard, wakeups, Some(Instant::now() + FILE_CHECK))?;
        if was_woken || app.file_looks_changed() {
            return Ok(());
        }
    }
}

/// Returns whether anything happened before the time was up.
fn wait(keyboard: &OwnedFd, wakeups: &mut UnixStream, until: Option<Instant>) -> io::Result<bool> {
    let timeout = until
        .and_then(|until| Timespec::try_from(until.saturating_duration_since(Instant::now())).ok());
    match poll(
        &mut [
            PollFd::new(keyboard, PollFlags::IN),
            PollFd::new(wakeups, PollFlags::IN),
        ],
        timeout.as_ref(),
    ) {
        Ok(0) => return Ok(false),
        Ok(_) | Err(rustix::io::Errno::INTR) => {}
        Err(error) => return Err(error.into()),
    }
    while wakeups.read(&mut [0; 256]).is_ok_and(|count| count > 0) {}
    Ok(true)
}
