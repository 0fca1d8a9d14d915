//! Waits for keys, jobs and signals, and draws once whenever they have all been dealt with.

use std::io::{self, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};
use crossterm::event::{self, Event, KeyCode, KeyEventKind, KeyModifiers};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use signal_hook::consts::{SIGCONT, SIGWINCH};

use super::app::{Action, App, Effect};
use super::display::Display;
use super::keys::Key;
use super::panes::source;
use super::start::Start;
use super::{endings, screen, terminal};
use crate::engine::budget::Limits;
use crate::session::jobs::Jobs;
use crate::session::view::Pane;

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
    app.autosave.start(wake)?;
    endings::save_on_any(&app.autosave)?;
    let outcome = catch_unwind(AssertUnwindSafe(|| serve(&mut app, wakeups, &continued)))
        .unwrap_or_else(|_| {
            // Resuming on the same screen could meet the same bug at once.
            (app.session.pane, app.dialog) = (Pane::Source, None);
            Err(anyhow!(
                "this is a bug in eggbox; please report it, and run eggbox again to resume"
            ))
        });
    let last = app.snapshot();
    app.autosave.offer(last);
    terminal::give_back();
    let saved = app.autosave.flush();
    // Freeing a large semigroup would only delay the prompt.
    std::mem::forget(app);
    outcome.and(saved.or_else(|error| {
        Ok(writeln!(
            io::stderr(),
            "eggbox: the session was not saved: {}",
            crate::formats::visible::visible(&format!("{error:#}"))
        )?)
    }))
}

fn serve(app: &mut App, mut wakeups: UnixStream, continued: &AtomicBool) -> Result<()> {
    terminal::take()?;
    let keyboard = terminal::keyboard()?;
    let mut display = blank_display(app)?;
    loop {
        let began = Instant::now();
        app.jobs.begin_frame();
        app.update(Action::Tick(began));
        // Every waiting key is applied before anything is drawn, so a held key never queues up frames.
        let mut input_waits = false;
        while !input_waits && app.effects.is_empty() && event::poll(NO_WAIT)? {
            app.now = Instant::now();
            actions(event::read()?)
                .into_iter()
                .for_each(|action| app.update(action));
            input_waits = began.elapsed() > LONGEST_WITHOUT_FRAME;
        }
        let snapshot = app.snapshot();
        app.autosave.offer(snapshot);
        let mut is_garbled = continued.swap(false, SeqCst) || terminal::size()? != app.size;
        for effect in std::mem::take(&mut app.effects) {
            input_waits = true;
            is_garbled |= !matches!(effect, Effect::Copy(_));
            match effect {
                Effect::Quit => return Ok(()),
                Effect::Redraw => {}
                Effect::Copy(text) => crossterm::execute!(
                    io::stdout(),
                    crossterm::clipboard::CopyToClipboard::to_clipboard_from(text)
                )?,
                Effect::ExternalEditor => {
                    terminal::give_back();
                    source::files::run_external_editor(app)
                        .unwrap_or_else(|error| app.complain(&error));
                }
                Effect::Suspend => {
                    let _ = app.autosave.flush();
                    terminal::give_back();
                    rustix::process::kill_current_process_group(rustix::process::Signal::TSTP)?;
                }
            }
        }
        if is_garbled {
            terminal::take()?;
            display = blank_display(app)?;
        }
        display.draw(|frame| screen::render(app, frame))?;
        // With nothing due, the only thing to wake for is a look at the document's file.
        let (due, has_file) = (
            app.next_tick(),
            app.session
                .document()
                .is_some_and(|document| document.origin.is_some()),
        );
        let until = || due.or(has_file.then(|| Instant::now() + FILE_CHECK));
        while !input_waits
            && !wait(&keyboard, &mut wakeups, until())?
            && due.is_none()
            && !source::files::looks_changed(app)
        {}
    }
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
                Action::Key(Key {
                    code: KeyCode::Esc,
                    control: false,
                }),
                Action::Key(key.into()),
            ]
        }
        Event::Key(key) => vec![Action::Key(key.into())],
        Event::Paste(text) => vec![Action::Paste(text)],
        _ => Vec::new(),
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
