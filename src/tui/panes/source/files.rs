//! A document and its file: writing, reloading, noticing changes, and another editor.

use std::io::Write;

use anyhow::{Context, Result, anyhow, bail};

use crate::formats::syntax;
use crate::session::files::{Fingerprint, Opener, Origin, Stamp, typed_path, write_atomically};
use crate::tui::app::App;
use crate::tui::commands::{corpora, sessions};

pub(crate) fn usual_path(app: &App) -> Result<String> {
    let document = app.document()?;
    let new = || {
        format!(
            "{}.{}",
            document.source().stem().replace([' ', '/'], "-"),
            syntax::extension(document.source().format)
        )
    };
    Ok(document
        .path()
        .map_or_else(new, |path| path.display().to_string()))
}

pub(crate) fn write(app: &mut App, text: &str) -> Result<()> {
    corpora::require_text(app)?;
    super::editor::settle(app);
    notice_change(app);
    let (path, document) = (
        std::path::absolute(typed_path(text)).context("type a path")?,
        app.document()?,
    );
    if document.path() != Some(&path) || document.changed_on_disk {
        sessions::confirm_replacing(app, &path)?;
    }
    let document = app.document_mut()?;
    write_atomically(&path, document.source().text.as_bytes())?;
    (document.origin, document.note, document.changed_on_disk) = (
        Origin::new(&path, &document.source().text, None),
        None,
        false,
    );
    app.say(format!("wrote {}", path.display()));
    Ok(())
}

fn opener(app: &App, origin: &Origin) -> Opener {
    Opener {
        encoding: origin.encoding(),
        ..app.opener.clone()
    }
}

pub(crate) fn reload(app: &mut App) -> Result<()> {
    let origin = app
        .document()?
        .origin
        .clone()
        .filter(|origin| origin.path.is_file())
        .ok_or_else(|| anyhow!("this document has no file to read"))?;
    let opener = opener(app, &origin);
    let (text, note) = opener
        .text(&origin.path)
        .with_context(|| origin.path.display().to_string())?;
    let (document, origin) = (
        app.document_mut()?,
        Origin::new(&origin.path, &text, opener.encoding),
    );
    if document.absence.is_some() {
        document.attach(text.into(), origin);
    } else {
        document.origin = origin;
        document.replace_text(text.into(), &opener, true);
    }
    (document.note, document.changed_on_disk) = (note, false);
    app.say("reloaded");
    Ok(())
}

/// Whether the current document's file may have changed. This only looks at its size and time.
pub(crate) fn looks_changed(app: &App) -> bool {
    let document = app
        .session
        .document()
        .filter(|document| document.absence.is_none() && !document.changed_on_disk);
    document
        .and_then(|document| document.origin.as_ref())
        .is_some_and(|origin| {
            Stamp::of(&origin.path).is_some_and(|stamp| Some(stamp) != origin.stamp)
        })
}

pub(crate) fn notice_change(app: &mut App) {
    let Some(origin) = app
        .session
        .document()
        .and_then(|document| document.origin.clone())
        .filter(|_| looks_changed(app))
    else {
        return;
    };
    let (stamp, on_disk) = (
        Stamp::of(&origin.path),
        opener(app, &origin).text(&origin.path),
    );
    if let Some(document) = app.session.document_mut() {
        document.changed_on_disk = on_disk.map_or(true, |(text, _)| {
            Fingerprint::of(text.as_bytes()) != origin.text
        });
        document
            .origin
            .iter_mut()
            .filter(|_| !document.changed_on_disk)
            .for_each(|origin| origin.stamp = stamp);
    }
}

/// The terminal must have been given back. The editor works on a copy, so the user's file is not touched.
pub(crate) fn run_external_editor(app: &mut App) -> Result<()> {
    let editor = ["VISUAL", "EDITOR"]
        .into_iter()
        .filter_map(|name| std::env::var(name).ok())
        .find(|value| !value.trim().is_empty())
        .unwrap_or("vi".into());
    let words = shlex::split(&editor)
        .filter(|words| !words.is_empty())
        .ok_or_else(|| anyhow!("$EDITOR is no command: {editor}"))?;
    let source = app.document()?.source();
    let mut copy = tempfile::Builder::new()
        .prefix("eggbox-")
        .suffix(&format!(".{}", syntax::extension(source.format)))
        .tempfile()
        .context("cannot make a copy to edit")?;
    copy.write_all(source.text.as_bytes())?;
    let keyboard = crate::tui::terminal::keyboard()?;
    let status = std::process::Command::new(&words[0])
        .args(&words[1..])
        .arg(copy.path())
        .stdin(keyboard)
        .status();
    if !status
        .with_context(|| format!("cannot run {editor}; set $EDITOR"))?
        .success()
    {
        bail!("{editor} reported a failure, so the text is as it was");
    }
    let (opener, (text, _)) = (app.opener.clone(), app.opener.text(copy.path())?);
    app.document_mut()
        .map(|document| document.replace_text(text.into(), &opener, false))
}
