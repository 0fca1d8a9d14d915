//! Large corpora, which a session holds by path. One is read again only when more than the session kept is needed.

use std::path::PathBuf;

use anyhow::{Result, bail};

use crate::formats::Failure;
use crate::session::files::{Fingerprint, Origin, Stamp, typed_path};
use crate::session::learner_view::TEXT_CURSOR;
use crate::session::view::Pane;
use crate::session::{Absence, Document};
use crate::tui::app::{App, Finished};

fn fetch(app: &mut App, index: usize, path: PathBuf) {
    let document = &mut app.session.documents[index];
    let (id, expected) = (
        document.id(),
        document.origin.as_ref().map(|origin| origin.text.clone()),
    );
    document.absence = Some(Absence::Reading);
    let opener = crate::session::files::Opener {
        encoding: document.origin.as_ref().and_then(Origin::encoding),
        ..app.opener.clone()
    };
    app.start_task(move |_| -> Result<Finished, Failure> {
        let text = path
            .is_file()
            .then(|| opener.text(&path).ok())
            .flatten()
            .map(|(text, _)| std::sync::Arc::<str>::from(text));
        let absence = if text.is_some() {
            Absence::Changed
        } else {
            Absence::Moved
        };
        let same = text.filter(|text| Some(Fingerprint::of(text.as_bytes())) == expected);
        Ok(Finished::Then(Box::new(move |app| {
            let Some(document) = app.session.get_mut(id) else {
                return Ok(());
            };
            match &same {
                Some(text) => {
                    document.attach(text.clone(), Origin::new(&path, text, opener.encoding))
                }
                None => document.absence = Some(absence),
            }
            Ok(())
        })))
    });
}

/// Starts reading every corpus that is needed now, or whose file no longer looks the same.
pub(crate) fn fetch_needed(app: &mut App) {
    let Some(current) = app.session.document() else {
        return;
    };
    let is_needed = |(index, document): &(usize, &Document)| {
        let is_current = *index == app.session.current();
        let reads_on = document.view.cursor(TEXT_CURSOR).0 > document.words_available();
        let looks_different = document
            .origin
            .as_ref()
            .is_none_or(|origin| Stamp::of(&origin.path) != origin.stamp);
        let is_in_use = current.view.learner.held_out == Some(document.id())
            || (is_current && app.session.pane == Pane::Source);
        is_in_use || (is_current && (reads_on || looks_different))
    };
    let untried = |(_, document): &(usize, &Document)| {
        document.absence == Some(Absence::Unread)
            || (document.absence == Some(Absence::Reading) && app.tasks.is_empty())
    };
    let needed: Vec<_> = app
        .session
        .documents
        .iter()
        .enumerate()
        .filter(untried)
        .filter(is_needed)
        .map(|(index, document)| (index, document.path().cloned()))
        .collect();
    needed
        .into_iter()
        .for_each(|(index, path)| fetch(app, index, path.unwrap_or_default()));
}

/// For commands that cannot do with what the session kept.
pub(crate) fn require_text(app: &mut App) -> Result<()> {
    let document = app.document()?;
    match (document.absence, document.path().cloned()) {
        (None, _) => return Ok(()),
        (Some(Absence::Unread), Some(path)) => fetch(app, app.session.current(), path),
        _ => {}
    }
    app.collect_tasks()?;
    match app.document()?.absence {
        None => Ok(()),
        Some(Absence::Reading) => bail!("the corpus is being read; try again in a moment"),
        Some(_) => bail!(
            "this needs the corpus itself; {} says where it is",
            app.key("locate corpus")
        ),
    }
}

pub(crate) fn locate(app: &mut App, text: &str) -> Result<()> {
    if app.document()?.absence.is_none() {
        bail!("nothing is missing from this document");
    }
    fetch(app, app.session.current(), typed_path(text));
    Ok(())
}
