//! Saving and switching sessions.

use std::mem::replace;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};

use super::files::unless_replacing;
use super::{appearance, limits};
use crate::session::files::{typed_path, write_privately};
use crate::session::store::{self, Store};
use crate::session::stored::{StoredSession, Unusable};
use crate::tui::app::parked::Parked;
use crate::tui::app::state::App;
use crate::tui::command::Command;
use crate::tui::request::{Effect, Reply, Request};
use crate::tui::tour;

pub(crate) const SAVE_AS_ADVICE: &str = "A name keeps it in the data folder. A path ending in .ron makes a file that opens on any machine.";

pub(crate) fn flush(app: &mut App) -> Result<()> {
    app.offer_for_saving();
    app.autosave.flush()
}

fn write_copy(app: &mut App, path: &Path) -> Result<()> {
    write_privately(path, app.snapshot().to_text().as_bytes())
}

/// Whether the session, as it is now, could be put into some file.
fn secure(app: &mut App) -> bool {
    if flush(app).is_ok() {
        return true;
    }
    let copy = app.saved_copy.clone();
    copy.is_some_and(|path| write_copy(app, &path).is_ok())
}

/// Opens a session in place of the present one, which is saved first and returned.
fn exchange(app: &mut App, next: Parked) -> Result<Parked> {
    app.editor.settle(&mut app.session, &app.opener);
    // Without a home there is nowhere to save, but the open dialog must still go into the session.
    app.offer_for_saving();
    if app.autosave.store().is_some() && !secure(app) {
        bail!(
            "this session could not be saved, so it stays open; {} saves it elsewhere",
            app.key(Command::SaveAs)
        );
    }
    app.fetches.abandon(&mut app.session);
    app.dialog = None;
    app.question = None;
    let left = Parked {
        name: app.autosave.name(),
        claim: app.autosave.redirect(next.claim, &next.name),
        session: replace(&mut app.session, next.session),
        saved_copy: replace(&mut app.saved_copy, next.saved_copy),
        trail: replace(&mut app.trail, next.trail),
        tasks: replace(&mut app.tasks, next.tasks),
    };
    limits::apply(app);
    if let Err(error) = appearance::apply_theme(app) {
        app.complain(&error);
    }
    Ok(left)
}

/// Leaves the present session for good. `remark` says how the next one relates to the file that it came from.
fn switch(app: &mut App, next: Parked, remark: Option<String>) -> Reply {
    let left = exchange(app, next)?;
    app.parked = None;
    let mut remarks = Vec::new();
    // Notes are for whoever is sent the file, and would only nag their author.
    if !app.session.notes.is_empty() && !app.autosave.has_file() {
        remarks.push(format!("Notes: {}", app.session.notes));
    }
    remarks.extend(remark);
    if left.claim.is_some() && !left.session.documents.is_empty() {
        let key = app.key(Command::Sessions);
        remarks.push(format!(
            "Your earlier documents are in the session {}; {key} opens it.",
            left.name
        ));
    }
    if !remarks.is_empty() && app.session.tour.is_none() && app.message.is_none() {
        app.say(remarks.join(" "));
    }
    tour::notice_resume(&mut app.session);
    Ok(Request::Resume)
}

/// Goes to the tour, or from it back to the session that was left for it.
pub(crate) fn toggle_tour(app: &mut App) -> Reply {
    let was_open = app.session.tour.take().is_some();
    let earlier = app.session.before_tour.take();
    if let Some(parked) = app.parked.take() {
        exchange(app, parked)?;
        return Ok(Request::Resume);
    }
    let saved = app.autosave.store().map(Store::list).unwrap_or_default();
    if let Some(listed) = saved
        .into_iter()
        .find(|listed| Some(&listed.name) == earlier.as_ref())
    {
        return Ok(Request::OpenSession(listed.path));
    }
    if was_open {
        return Ok(Request::say(format!(
            "the tour is closed; {} opens it again",
            app.key(Command::Tour)
        )));
    }
    let session = load(Path::new(tour::SESSION))?.restore();
    let left = exchange(
        app,
        Parked {
            session,
            name: "tour".into(),
            ..Parked::default()
        },
    )?;
    app.session.before_tour = left.claim.as_ref().map(|claim| claim.name.clone());
    app.parked = Some(left);
    Ok(Request::Nothing)
}

fn load(path: &Path) -> Result<StoredSession> {
    store::load(path).map_err(|unusable| match (&unusable, store::previous_copy(path)) {
        (Unusable::Damaged(_), Some(previous)) => {
            anyhow!("{}: {unusable}: {}", path.display(), previous.display())
        }
        _ => anyhow!("{}: {unusable}", path.display()),
    })
}

/// A session in the data folder goes on in its own file. Any other goes on in a new one there.
pub(crate) fn open(app: &mut App, path: &Path) -> Reply {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let mut claim = None;
    let mut remark = None;
    if let Some(store) = app.autosave.store()
        && let Some(name) = store.name_of(path)
    {
        if app.autosave.has_file() && name == app.autosave.name() {
            bail!("that session is the one that is open");
        }
        // A session that waits for the tour to end is saved, and would hold its own lock against this.
        app.parked.take_if(|parked| parked.name == name);
        // The lock comes before the reading, or another instance could save between the two.
        match store.claim(&name) {
            Ok(Some(granted)) => claim = Some(granted),
            Ok(None) => {
                remark = Some(format!(
                    "Another eggbox has {stem} open, so this one goes on in a copy."
                ))
            }
            // Saving will fail in the same way, and say why.
            Err(_) => {}
        }
    } else if path.is_file() {
        remark = Some(format!(
            "Work goes on in a copy: {} writes it to a file again, and {} lists earlier copies.",
            app.key(Command::SaveAs),
            app.key(Command::Sessions)
        ));
    }
    let session = load(path)?.restore();
    let name = stem.trim_start_matches('@').to_owned();
    switch(
        app,
        Parked {
            session,
            name,
            claim,
            ..Parked::default()
        },
        remark,
    )
}

pub(crate) fn start_new(app: &mut App) -> Reply {
    switch(
        app,
        Parked {
            name: "session".into(),
            ..Parked::default()
        },
        None,
    )
}

pub(crate) fn save(app: &mut App) -> Reply {
    if let Some(path) = app.saved_copy.clone() {
        return save_copy(app, path);
    }
    flush(app)?;
    if !app.autosave.has_file() {
        return Ok(Request::say("there is nothing to save yet"));
    }
    Ok(Request::say(format!(
        "saved as the session {}",
        app.autosave.name()
    )))
}

pub(crate) fn save_copy(app: &mut App, path: PathBuf) -> Reply {
    write_copy(app, &path)?;
    // The copy is whole even if the data folder cannot be written, and a notice says so of that.
    let _ = flush(app);
    let message = format!("saved to {}", path.display());
    app.saved_copy = Some(path);
    Ok(Request::say(message))
}

pub(crate) fn save_as(app: &mut App, text: &str) -> Reply {
    if text.is_empty() {
        bail!("type a name or a path");
    }
    if text.contains('/') || store::is_session(Path::new(text)) {
        save_to_path(app, typed_path(text))
    } else {
        save_under_name(app, text)
    }
}

fn save_to_path(app: &App, mut path: PathBuf) -> Reply {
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
    unless_replacing(&path, Request::SaveCopy(path.clone()))
}

fn save_under_name(app: &mut App, name: &str) -> Reply {
    let has_that_name = app.autosave.has_file() && name == app.autosave.name();
    if !has_that_name {
        let store = app
            .autosave
            .store()
            .context("there is no home folder to keep sessions in; give a path ending in .ron")?;
        let claim = store.claim_unused(name)?;
        // Saving under a new name is the way out when the old file cannot be written.
        let _ = flush(app);
        app.autosave.redirect(Some(claim), name);
        app.saved_copy = None;
    }
    save(app)
}

pub(crate) fn set_notes(app: &mut App, text: &str) -> Reply {
    app.session.set_notes(text.to_owned());
    Ok(Request::Nothing)
}

pub(crate) fn quit(app: &mut App) -> Reply {
    let quit = Request::Terminal(Effect::Quit);
    if secure(app) {
        return Ok(quit);
    }
    let key = app.key(Command::SaveAs);
    let question = format!("The session is not saved; {key} saves it elsewhere. Quit anyway?");
    Ok(quit.after_asking(question, "quit"))
}
