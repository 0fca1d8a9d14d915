//! Opening, choosing and closing documents, and how they are read.

use std::path::Path;

use anyhow::{Context, Result, bail};
use clap::ValueEnum;

use super::{Choice, number_in, sessions};
use crate::formats::{Content, Format, Heading, Role, size};
use crate::session::bundled::EXAMPLES;
use crate::session::files::{STANDARD_INPUT, typed_path};
use crate::session::store;
use crate::tui::app::App;
use crate::tui::app::ready;
use crate::tui::panes;

pub(crate) fn open_file(app: &mut App, path: &Path) -> Result<()> {
    for document in app.opener.documents(path)? {
        app.add_document(document);
    }
    Ok(())
}

pub(crate) fn open(app: &mut App, text: &str) -> Result<()> {
    let path = typed_path(text);
    if text.is_empty()
        || text == STANDARD_INPUT
        || path
            .metadata()
            .is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
    {
        bail!("type the path of an ordinary file");
    }
    if store::is_session(&path) {
        return sessions::open(app, &path);
    }
    open_file(app, &path).with_context(|| text.to_owned())?;
    let format = app.document()?.source().format;
    if !panes::suits(app.session.pane, format) {
        app.session.pane = panes::first_for(format);
    }
    Ok(())
}

pub(crate) fn gallery(_: &App) -> Result<Vec<Choice>> {
    let choice = |example: &'static crate::session::bundled::Example| Choice {
        key: if store::is_session(Path::new(example.file)) {
            "session"
        } else {
            ""
        }
        .into(),
        ..Choice::new(example.name(), example.about, |app| {
            open(app, &format!("@{}", example.file))
        })
    };
    Ok(EXAMPLES.iter().map(choice).collect())
}

/// The open documents, each leading to `action` with its index.
pub(crate) fn choices(
    app: &App,
    action: impl Fn(&mut App, usize) -> Result<()> + Copy + 'static,
) -> Result<Vec<Choice>> {
    app.document()?;
    let choice = |(index, document): (usize, &crate::session::Document)| {
        let origin = document
            .path()
            .map_or("only in this session".into(), |path| {
                path.display().to_string()
            });
        let key = if index == app.session.current() {
            "shown"
        } else {
            ""
        }
        .into();
        Choice {
            key,
            ..Choice::new(document.name(), origin, move |app| action(app, index))
        }
    };
    Ok(app
        .session
        .documents
        .iter()
        .enumerate()
        .map(choice)
        .collect())
}

pub(crate) fn list(app: &App) -> Result<Vec<Choice>> {
    choices(app, |app, index| {
        app.session.select(index);
        Ok(())
    })
}

pub(crate) fn cycle(app: &mut App, forwards: bool) -> Result<()> {
    let count = app.session.documents.len();
    if count < 2 {
        bail!("no other document is open; {} opens one", app.key("open"));
    }
    app.session
        .select((app.session.current() + if forwards { 1 } else { count - 1 }) % count);
    Ok(())
}

pub(crate) fn rename(app: &mut App, name: &str) -> Result<()> {
    if name.is_empty()
        || app
            .session
            .find(name)
            .is_some_and(|index| index != app.session.current())
    {
        bail!("give a name that no other document has");
    }
    app.document_mut()?.rename(name.to_owned());
    Ok(())
}

pub(crate) fn close(app: &mut App) -> Result<()> {
    let document = app.document()?;
    if (document.origin.is_none() || document.is_edited()) && app.last_command != "close document" {
        app.say(format!(
            "this text is in no file; {} again closes it for good",
            app.key("close document")
        ));
    } else if let Some(closed) = app.session.close() {
        app.say(format!("closed {}", closed.name()));
        app.last_command = "";
    }
    Ok(())
}

pub(crate) fn travel(app: &mut App, forwards: bool) -> Result<()> {
    let document = app.document_mut()?;
    let message = match forwards {
        true if document.redo() => "redone",
        false if document.undo() => "undone",
        true => "there is nothing to redo",
        false => "there is nothing to undo",
    };
    app.say(message);
    Ok(())
}

fn names(text: &str) -> Vec<String> {
    text.split_whitespace().map(str::to_owned).collect()
}

pub(crate) fn extend_alphabet(app: &mut App, text: &str) -> Result<()> {
    app.document_mut()
        .map(|document| document.edit(|source| source.options.alphabet = names(text)))
}

pub(crate) fn set_initial(app: &mut App, text: &str) -> Result<()> {
    app.document_mut()
        .map(|document| document.edit(|source| source.options.initial = names(text)))
}

pub(crate) fn set_symbols(app: &mut App, path: &str) -> Result<()> {
    let table = (!path.is_empty())
        .then(|| app.opener.text(&typed_path(path)))
        .transpose()
        .with_context(|| path.to_owned())?;
    app.document_mut().map(|document| {
        document.edit(|source| source.options.symbols = table.map(|(text, _)| text.into()))
    })
}

/// A choice for each value of a command-line option, under the same name and help.
pub(crate) fn values<T: ValueEnum + Copy + 'static>(
    action: fn(&mut App, T) -> Result<()>,
) -> Vec<Choice> {
    let choice = |&value: &T| {
        let shown = value.to_possible_value()?;
        Some(Choice::new(
            shown.get_name(),
            shown
                .get_help()
                .map(ToString::to_string)
                .unwrap_or_default(),
            move |app| action(app, value),
        ))
    };
    T::value_variants().iter().filter_map(choice).collect()
}

pub(crate) fn roles(app: &App) -> Result<Vec<Choice>> {
    app.document()?;
    Ok(values(|app, role: Role| {
        app.document_mut()
            .map(|document| document.edit(|source| source.options.role = Some(role)))
    }))
}

pub(crate) fn formats(app: &App) -> Result<Vec<Choice>> {
    app.document()?;
    Ok(values(|app, format: Format| {
        app.document_mut()
            .map(|document| document.edit(|source| source.format = format))
    }))
}

pub(crate) fn set_column(app: &mut App, text: &str) -> Result<()> {
    super::corpora::require_text(app)?;
    app.document_mut().map(|document| {
        document.edit(|source| source.options.column = (!text.is_empty()).then(|| text.to_owned()))
    })
}

pub(crate) fn splits(app: &App) -> Result<Vec<Choice>> {
    app.document()?;
    Ok(values(|app, split| {
        super::corpora::require_text(app)?;
        app.document_mut()
            .map(|document| document.edit(|source| source.options.split = Some(split)))
    }))
}

pub(crate) fn cancel(app: &mut App) -> Result<()> {
    if app.jobs.cancel_all() {
        app.say(format!("stopped; {} starts again", app.key("retry")));
    }
    Ok(())
}

pub(crate) fn retry(app: &mut App) -> Result<()> {
    app.jobs.retry();
    Ok(())
}

pub(crate) fn limit_memory(app: &mut App, text: &str) -> Result<()> {
    app.jobs.limits.memory = Some(size(text)?)
        .filter(|&bytes| bytes >= 1 << 20)
        .context("give at least 1M, with its unit")?;
    retry(app)
}

pub(crate) fn limit_states(app: &mut App, text: &str) -> Result<()> {
    app.jobs.limits.states = number_in(text, 1..=u32::MAX as usize)?;
    retry(app)
}

pub(crate) fn turn(app: &mut App) -> Result<()> {
    if !matches!(
        ready(app.answers()?.reading())?.content,
        Content::Transducer(_)
    ) {
        bail!("only a one-way transducer has a direction; \"reversal\" reverses a language");
    }
    let was_reversed = app.document()?.source().options.direction == Some(Heading::Rtl);
    app.document_mut()?
        .edit(|source| source.options.direction = (!was_reversed).then_some(Heading::Rtl));
    app.say(if was_reversed {
        "reading from left to right"
    } else {
        "reading from right to left"
    });
    Ok(())
}
