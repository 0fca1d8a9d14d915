//! Saving, resuming and switching sessions.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};

use super::{Choice, appearance};
use crate::report::explain::count;
use crate::session::Session;
use crate::session::files::{typed_path, write_atomically};
use crate::session::store::{self, Claim, Listed};
use crate::session::stored::Unusable;
use crate::tui::app::{App, Effect};
use crate::tui::dialog::Dialog;
use crate::tui::tour;

fn flush(app: &mut App) -> Result<()> {
    let snapshot = app.snapshot();
    app.autosave.offer(snapshot);
    app.autosave.flush()
}

/// Whether the session, as it is now, is in some file.
fn is_safe(app: &mut App) -> bool {
    let text = app.snapshot().to_text();
    flush(app).is_ok()
        || app
            .saved_copy
            .as_ref()
            .is_some_and(|path| write_atomically(path, text.as_bytes()).is_ok())
}

/// `remark` says how the new session relates to its file.
fn switch(
    app: &mut App,
    session: Session,
    claim: Option<Claim>,
    name: &str,
    remark: Option<String>,
) -> Result<()> {
    if app.autosave.store().is_some() && !is_safe(app) {
        bail!(
            "this session could not be saved, so it stays open; {} saves it elsewhere",
            app.key("save as")
        );
    }
    let earlier = (app.autosave.has_file() && !app.session.documents.is_empty()).then(|| {
        format!(
            "Your earlier documents are in the session {}; {} opens it.",
            app.autosave.name(),
            app.key("sessions")
        )
    });
    app.autosave.redirect(claim, name);
    (app.session, app.saved_copy) = (session, None);
    app.trail.clear();
    app.tasks.clear();
    app.dialog = app
        .session
        .dialog
        .as_ref()
        .and_then(|stored| Dialog::restore(app, stored));
    let notes = Some(app.session.notes.clone())
        .filter(|notes| !notes.is_empty() && !app.autosave.has_file());
    let lines: Vec<String> = notes
        .map(|notes| format!("Notes: {notes}"))
        .into_iter()
        .chain(remark)
        .chain(earlier)
        .collect();
    if !lines.is_empty() && app.session.tour.is_none() {
        app.say(lines.join(" "));
    }
    tour::notice_resume(app);
    if let Err(error) = appearance::apply_theme(app) {
        app.complain(&error);
    }
    Ok(())
}

/// A session in the data folder goes on in its own file. Any other goes on in a new one there.
pub(crate) fn open(app: &mut App, path: &Path) -> Result<()> {
    let store = app.autosave.store().cloned();
    let name = store.as_ref().and_then(|store| store.name_of(path));
    if app.autosave.has_file() && name == Some(app.autosave.name()) {
        bail!("that session is the one that is open");
    }
    // The lock comes first, or another instance could save between the reading and the locking.
    let claim = store.zip(name).map(|(store, name)| store.claim(&name));
    let stored = store::load(path).map_err(|unusable| {
        let offer = match (&unusable, store::previous_copy(path)) {
            (Unusable::Damaged(_), Some(previous)) => format!(": {}", previous.display()),
            _ => String::new(),
        };
        anyhow!("{}: {unusable}{offer}", path.display())
    })?;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let remark = match claim {
        Some(Ok(None)) => Some(format!(
            "Another eggbox has {stem} open, so this one goes on in a copy."
        )),
        None if path.is_file() => Some(format!(
            "Work goes on in a copy: {} writes it to a file again, and {} lists earlier copies.",
            app.key("save as"),
            app.key("sessions")
        )),
        _ => None,
    };
    switch(
        app,
        stored.restore(),
        claim.and_then(|claim| claim.ok().flatten()),
        stem.trim_start_matches('@'),
        remark,
    )
}

/// Opens the session that was saved last, or the tour if there is none. If that fails, says why and lists the sessions.
pub(crate) fn resume(app: &mut App) -> Result<()> {
    let Some(last) = app
        .autosave
        .store()
        .and_then(|store| store.list().into_iter().next())
    else {
        return tour::start(app);
    };
    if let Err(error) = open(app, &last.path) {
        app.run_named("sessions")?;
        app.complain(&error);
    }
    Ok(())
}

pub(crate) fn list(app: &App) -> Result<Vec<Choice>> {
    const MOST_EXAMINED: usize = 20;
    let choice = |(index, Listed { name, path, saved }): (usize, Listed)| {
        let minutes = saved.elapsed().unwrap_or_default().as_secs() / 60;
        let age = match minutes {
            0 => "just now".into(),
            1..120 => format!("{} ago", count(minutes, "minute")),
            120..2880 => format!("{} ago", count(minutes / 60, "hour")),
            _ => format!("{} ago", count(minutes / 1440, "day")),
        };
        let (about, path) = match (index < MOST_EXAMINED).then(|| store::load(&path)) {
            None => (String::new(), path),
            Some(Ok(stored)) => (stored.names().join(", "), path),
            Some(Err(Unusable::Newer(_))) => ("from a newer eggbox".into(), path),
            Some(Err(Unusable::Damaged(_))) => match store::previous_copy(&path) {
                Some(previous) => (
                    "damaged: Enter opens its previous good copy".into(),
                    previous,
                ),
                None => ("damaged".into(), path),
            },
        };
        Choice {
            key: age,
            ..Choice::new(name, about, move |app| open(app, &path))
        }
    };
    let sessions = app
        .autosave
        .store()
        .map(store::Store::list)
        .unwrap_or_default();
    if sessions.is_empty() {
        bail!("no session has been saved yet");
    }
    Ok(sessions.into_iter().enumerate().map(choice).collect())
}

pub(crate) fn start_new(app: &mut App) -> Result<()> {
    switch(app, Session::default(), None, "session", None)
}

pub(crate) fn save(app: &mut App) -> Result<()> {
    if let Some(path) = app.saved_copy.clone() {
        write_atomically(&path, app.snapshot().to_text().as_bytes())?;
        let _ = flush(app);
        app.say(format!("saved to {}", path.display()));
    } else {
        flush(app)?;
        let name = app.autosave.name();
        app.say(if app.autosave.has_file() {
            format!("saved as the session {name}")
        } else {
            "there is nothing to save yet".into()
        });
    }
    Ok(())
}

pub(crate) fn save_as(app: &mut App, text: &str) -> Result<()> {
    if text.is_empty() {
        bail!("type a name or a path");
    }
    if text.contains('/') || store::is_session(Path::new(text)) {
        let mut path = typed_path(text);
        if !store::is_session(&path) {
            path.as_mut_os_string().push(".ron");
        }
        if app
            .autosave
            .store()
            .is_some_and(|store| store.name_of(&path).is_some())
        {
            bail!("that file is one of the saved sessions; give a new name instead");
        }
        confirm_replacing(app, &path)?;
        write_atomically(&path, app.snapshot().to_text().as_bytes())?;
        app.saved_copy = Some(path);
    } else if !(app.autosave.has_file() && text == app.autosave.name()) {
        let store = app
            .autosave
            .store()
            .context("there is no home folder to keep sessions in; give a path ending in .ron")?;
        let claim = store.claim_unused(text)?;
        let _ = flush(app);
        app.autosave.redirect(Some(claim), text);
        app.saved_copy = None;
    }
    save(app)
}

/// Fails the first time that it is asked about an existing file, which keeps the prompt open for a second Enter.
pub(crate) fn confirm_replacing(app: &mut App, path: &Path) -> Result<()> {
    if let Some(folder) = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty() && !folder.is_dir())
    {
        bail!("there is no folder {}; give another path", folder.display());
    }
    if path.exists() && app.replacing.take().as_deref() != Some(path) {
        app.replacing = Some(path.to_owned());
        bail!("{} exists; Enter again replaces it", path.display());
    }
    Ok(())
}

pub(crate) fn set_notes(app: &mut App, text: &str) -> Result<()> {
    app.session.notes = text.to_owned();
    Ok(())
}

pub(crate) fn quit(app: &mut App) -> Result<()> {
    if !is_safe(app) && app.last_command != "quit" {
        bail!(
            "the session is not saved; {} saves it elsewhere, and {} again quits anyway",
            app.key("save as"),
            app.key("quit")
        );
    }
    appearance::request(app, Effect::Quit)
}
