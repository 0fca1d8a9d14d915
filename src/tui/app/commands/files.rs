//! A document and its file: writing, reloading, and noticing changes.

use std::path::Path;

use anyhow::{Context, Result, bail};
use encoding_rs::Encoding;

use super::documents;
use super::editing::require_text;
use crate::formats::syntax;
use crate::session::files::{Fingerprint, Opener, Origin, Stamp, typed_path, write_atomically};
use crate::tui::app::state::App;
use crate::tui::request::{Reply, Request};

/// `write` itself, or a question first if it would replace a file.
pub(super) fn unless_replacing(path: &Path, write: Request) -> Reply {
    if let Some(folder) = path.parent()
        && !folder.as_os_str().is_empty()
        && !folder.is_dir()
    {
        bail!("there is no folder {}; give another path", folder.display());
    }
    if !path.exists() {
        return Ok(write);
    }
    Ok(write.after_asking(format!("{} exists. Replace it?", path.display()), "replace"))
}

pub(crate) fn usual_path(app: &App) -> Result<String> {
    let document = app.document()?;
    if let Some(path) = document.path() {
        return Ok(path.display().to_string());
    }
    let source = document.source();
    let stem = source.stem().replace([' ', '/'], "-");
    Ok(format!("{stem}.{}", syntax::extension(source.format)))
}

/// The document's own file is replaced unasked, unless another program has changed it.
pub(crate) fn write(app: &mut App, text: &str) -> Reply {
    require_text(app)?;
    app.editor.settle(&mut app.session, &app.opener);
    notice_change(app);
    let path = std::path::absolute(typed_path(text)).context("type a path")?;
    let document = app.document()?;
    let write = Request::WriteSource(path.clone());
    if document.path() == Some(&path) && !document.changed_on_disk {
        return Ok(write);
    }
    unless_replacing(&path, write)
}

pub(crate) fn write_now(app: &mut App, path: &Path) -> Reply {
    let document = app.document_mut()?;
    let text = document.source().text.clone();
    write_atomically(path, text.as_bytes())?;
    document.origin = Origin::new(path, &text, None);
    document.note = None;
    document.changed_on_disk = false;
    Ok(Request::say(format!("wrote {}", path.display())))
}

fn opener_for(app: &App, origin: &Origin) -> Opener {
    Opener {
        encoding: origin.encoding(),
        ..app.opener.clone()
    }
}

/// The current document's file.
fn readable_origin(app: &App) -> Result<&Origin> {
    let origin = app.document()?.origin.as_ref();
    let origin = origin.filter(|origin| origin.path.is_file());
    origin.context("this document has no file to read")
}

pub(crate) fn encoding(app: &App) -> Result<String> {
    if documents::unopened(app).is_some() {
        return Ok(String::new());
    }
    let named = readable_origin(app)?.encoding();
    Ok(named.map(Encoding::name).unwrap_or_default().to_owned())
}

/// For the file that could not be opened, or else for the current document's.
pub(crate) fn set_encoding(app: &mut App, label: &str) -> Reply {
    let encoding = Encoding::for_label_no_replacement(label.as_bytes())
        .context("that is no encoding; try a name such as utf-8 or koi8-r")?;
    match documents::unopened(app) {
        Some(path) => documents::open_and_show(app, &path, Some(encoding)),
        None => reload_in(app, Some(encoding)),
    }
}

pub(crate) fn reload(app: &mut App) -> Reply {
    let encoding = readable_origin(app)?.encoding();
    reload_in(app, encoding)
}

fn reload_in(app: &mut App, encoding: Option<&'static Encoding>) -> Reply {
    let origin = readable_origin(app)?;
    let opener = Opener {
        encoding,
        ..app.opener.clone()
    };
    let (text, note) = opener
        .text(&origin.path)
        .with_context(|| origin.path.display().to_string())?;
    let origin = Origin::new(&origin.path, &text, opener.encoding);
    let document = app.document()?;
    if document.absence.is_some() {
        app.session
            .attach(document.id(), text.into(), origin.clone());
    } else {
        app.session.replace_text("the reload", text.into(), &opener);
    }
    let document = app.document_mut()?;
    document.origin = origin;
    document.note = note;
    document.changed_on_disk = false;
    Ok(Request::say("reloaded"))
}

/// The current document's file, if its size or time has changed since it was last looked at.
fn touched_file(app: &App) -> Option<&Origin> {
    let document = app.session.document()?;
    if document.absence.is_some() || document.changed_on_disk {
        return None;
    }
    let origin = document.origin.as_ref()?;
    let stamp = Stamp::of(&origin.path)?;
    if Some(stamp) == origin.stamp {
        None
    } else {
        Some(origin)
    }
}

/// Reads a file that was touched, to see whether its text has changed too.
pub(crate) fn notice_change(app: &mut App) {
    let Some(origin) = touched_file(app) else {
        return;
    };
    let stamp = Stamp::of(&origin.path);
    let on_disk = opener_for(app, origin).text(&origin.path);
    let is_same = on_disk.is_ok_and(|(text, _)| Fingerprint::of(text.as_bytes()) == origin.text);
    let Some(document) = app.session.document_mut() else {
        return;
    };
    document.changed_on_disk = !is_same;
    if is_same && let Some(origin) = &mut document.origin {
        origin.stamp = stamp;
    }
}

impl App {
    /// Whether the current document's file may have changed. This only looks at its size and time.
    pub(crate) fn file_looks_changed(&self) -> bool {
        touched_file(self).is_some()
    }
}
