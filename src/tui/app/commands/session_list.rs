//! The list of sessions, and renaming and deleting them.

use std::time::SystemTime;

use anyhow::{Context, Result, bail};
use itertools::Itertools;

use super::sessions;
use crate::report::explain::count;
use crate::session::Document;
use crate::session::store::{self, Claim, Listed, Store};
use crate::session::stored::Unusable;
use crate::tui::app::state::{App, Subject};
use crate::tui::choice::{Choice, Upkeep};
use crate::tui::command::Command;
use crate::tui::request::{Reply, Request};

/// The list reads only so many of the newest sessions, to say what is in them.
const MOST_EXAMINED: usize = 20;

fn is_open(app: &App, name: &str) -> bool {
    app.autosave.has_file() && app.autosave.name() == name
}

/// From the newest. An open session that has no file comes last, so that Enter opens the last one that was saved.
pub(crate) fn choices(app: &App) -> Result<Vec<Choice>> {
    let mut others = app.autosave.store().map(Store::list).unwrap_or_default();
    others.retain(|listed| !is_open(app, &listed.name));
    let mut choices = Vec::new();
    for (index, listed) in others.into_iter().enumerate() {
        let age = age(listed.saved);
        let upkeep = upkeep(&listed.name);
        let choice = if index < MOST_EXAMINED {
            examined(listed)
        } else {
            Choice::new(listed.name, "", Request::OpenSession(listed.path))
        };
        choices.push(choice.tagged(age).with_upkeep(upkeep));
    }
    let place = if app.autosave.has_file() {
        0
    } else {
        choices.len()
    };
    choices.insert(place, open_session(app));
    Ok(choices)
}

fn open_session(app: &App) -> Choice {
    let documents = app.session.documents.iter().map(Document::name).join(", ");
    let (name, tag) = if app.autosave.has_file() {
        (app.autosave.name(), "open")
    } else {
        ("this session".to_owned(), "open, not saved")
    };
    let upkeep = Upkeep {
        rename: Request::Run(Command::RenameSession),
        delete: Request::say("this session is open; open another before you delete it"),
    };
    Choice::new(name, documents, Request::Nothing)
        .tagged(tag)
        .with_upkeep(upkeep)
}

fn upkeep(name: &str) -> Upkeep {
    let question = format!(
        "Delete the session {name}, with its previous copy and its drafts? This cannot be undone."
    );
    Upkeep {
        rename: Request::RenameSession(name.to_owned()),
        delete: Request::DeleteSession(name.to_owned()).after_asking(question, "delete"),
    }
}

fn examined(Listed { name, mut path, .. }: Listed) -> Choice {
    let about = match store::load(&path) {
        Ok(stored) => stored.names().join(", "),
        Err(Unusable::Newer(_)) => "from a newer eggbox".into(),
        Err(Unusable::Damaged(_)) => match store::previous_copy(&path) {
            Some(previous) => {
                path = previous;
                "damaged: Enter opens its previous good copy".into()
            }
            None => "damaged".into(),
        },
    };
    Choice::new(name, about, Request::OpenSession(path))
}

fn age(saved: SystemTime) -> String {
    let minutes = saved.elapsed().unwrap_or_default().as_secs() / 60;
    let hours = minutes / 60;
    if minutes == 0 {
        "just now".into()
    } else if hours < 2 {
        format!("{} ago", count(minutes, "minute"))
    } else if hours < 48 {
        format!("{} ago", count(hours, "hour"))
    } else {
        format!("{} ago", count(hours / 24, "day"))
    }
}

fn store(app: &App) -> Result<Store> {
    let store = app.autosave.store().cloned();
    store.context("there is no home folder to keep sessions in")
}

/// The right to change a session that is not the open one.
fn claim(app: &mut App, name: &str) -> Result<Claim> {
    // A session that waits for the tour to end is saved, and would hold its own lock against this.
    app.parked.take_if(|parked| parked.name == name);
    let claim = store(app)?.claim(name)?;
    claim.with_context(|| format!("another eggbox has {name} open; quit that one first"))
}

pub(crate) fn delete(app: &mut App, name: &str) -> Reply {
    claim(app, name)?.delete()?;
    app.session.before_tour.take_if(|earlier| earlier == name);
    Ok(Request::Run(Command::Sessions).and(Request::say(format!("deleted {name}"))))
}

pub(crate) fn name_to_change(app: &App) -> String {
    match &app.subject {
        Some(Subject::SavedSession(name)) => name.clone(),
        Some(Subject::UnopenedFile(_)) | None => app.autosave.name(),
    }
}

pub(crate) fn rename(app: &mut App, new: &str) -> Reply {
    if new.is_empty() {
        bail!("type a name");
    }
    let old = name_to_change(app);
    if new == old {
        return Ok(Request::Run(Command::Sessions));
    }
    if matches!(app.subject, Some(Subject::SavedSession(_))) {
        rename_other(app, &old, new)?;
    } else {
        rename_open(app, new)?;
    }
    Ok(Request::Run(Command::Sessions).and(Request::say(format!("renamed {old} to {new}"))))
}

fn rename_other(app: &mut App, old: &str, new: &str) -> Result<()> {
    let mut claim = claim(app, old)?;
    claim.move_to(store(app)?.claim_unused(new)?)?;
    if app.session.before_tour.as_deref() == Some(old) {
        app.session.before_tour = Some(new.to_owned());
    }
    Ok(())
}

fn rename_open(app: &mut App, new: &str) -> Result<()> {
    sessions::flush(app)?;
    let unused = store(app)?.claim_unused(new)?;
    // While its claim is here, the thread that saves cannot write to either name.
    let Some(mut claim) = app.autosave.redirect(None, new) else {
        app.autosave.redirect(Some(unused), new);
        return Ok(());
    };
    let outcome = claim.move_to(unused);
    app.autosave.redirect(Some(claim), new);
    outcome
}
