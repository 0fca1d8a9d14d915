//! What is said when a pane has nothing to show, or when something about the document needs attention.

use super::{Context, first_for, offer};
use crate::engine::budget::Limit;
use crate::formats::Failure;
use crate::session::Absence;
use crate::session::jobs::Unavailable;
use crate::session::view::{Pane, View};
use crate::tui::app::App;
use crate::tui::cell::{Cell, cell};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};

pub(crate) fn welcome<'a>(app: &'a App, view: &View) -> Scene<'a> {
    let lines = vec![
        cell("No document is open."),
        cell(""),
        offer(app, "examples", "opens a bundled example"),
        offer(app, "new", "starts a language or a rule of your own"),
        offer(app, "open", "opens a file"),
        offer(app, "sessions", "opens a saved session"),
        offer(app, "tour", "starts the tour"),
    ];
    Scene::new(
        Vec::new(),
        Node::prose("notice", "eggbox", view, lines),
        &["examples", "new", "open", "sessions"],
    )
}

/// Why something cannot be shown, and which key helps.
pub(crate) fn why_not(context: Context, unavailable: &Unavailable) -> Vec<Cell> {
    let (reason, ways): (Text, &[(&str, &str)]) = match unavailable {
        Unavailable::Working => (Role::Warning.on("Working…"), &[("cancel", "stops it")]),
        Unavailable::Failed(Failure::Limit(Limit::Cancelled)) => {
            ("This was stopped.".into(), &[("retry", "starts it again")])
        }
        Unavailable::Failed(Failure::Limit(limit)) => {
            let ways: &[_] = match limit {
                Limit::Memory { .. } => &[
                    ("memory limit", "raises the limit"),
                    ("classes", "shows the verdicts that are known"),
                ],
                Limit::States { .. } => &[("state limit", "raises the limit")],
                _ => &[("retry", "tries again")],
            };
            (Role::No.on("Too large: ") + format!("{limit}."), ways)
        }
        Unavailable::Failed(Failure::Input(problem)) => (
            Role::No.on(format!("{}: ", context.document.name())) + format!("{problem}."),
            &[
                ("source", "shows the text"),
                ("format", "reads it in another format"),
            ],
        ),
        Unavailable::Failed(Failure::Unfit(_))
            if first_for(context.document.source().format) == Pane::Learner
                && context.app.session.pane != Pane::Learner =>
        {
            (
                "This is a word list, not a machine.".into(),
                &[
                    ("learner", "learns a grammar from it"),
                    ("open hypothesis", "there opens the grammar as a machine"),
                    ("format", "reads it in another format"),
                ],
            )
        }
        Unavailable::Failed(Failure::Unfit(reason)) => (
            sentence(reason).into(),
            &[
                ("automaton", "shows its tables"),
                ("documents", "chooses another document"),
                ("examples", "opens an example"),
            ],
        ),
    };
    [reason.cell(), cell("")]
        .into_iter()
        .chain(
            ways.iter()
                .map(|(command, text)| context.offer(command, text)),
        )
        .collect()
}

/// The same in a few words, for one line of a scene.
pub(crate) fn why_not_in_brief(unavailable: &Unavailable) -> Text {
    match unavailable {
        Unavailable::Working => Role::Warning.on("working…"),
        Unavailable::Failed(failure) => Role::Warning.on(failure.to_string()),
    }
}

pub(crate) fn sentence(clause: &str) -> String {
    let mut characters = clause.chars();
    characters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(characters)
        .chain(['.'])
        .collect()
}

/// The guesses that were made in reading the document.
pub(crate) fn reading_notes(context: Context) -> Vec<Cell> {
    let own = context
        .answers
        .reading()
        .map(|reading| reading.notes.clone())
        .unwrap_or_default();
    context
        .document
        .note
        .iter()
        .chain(&own)
        .map(|note| (Role::Warning.on("Note: ") + format!("{note}.")).cell())
        .collect()
}

/// Lines that stay under every pane while they apply.
pub(crate) fn notices(app: &App) -> Vec<Text> {
    let Some(document) = app.session.document() else {
        return Vec::new();
    };
    let error = document
        .failure(&app.jobs)
        .filter(|_| document.is_stale(&app.jobs) && app.session.pane != Pane::Source);
    let reload = if app.session.pane == Pane::Source {
        app.key("reload")
    } else {
        format!("{} then {}", app.key("source"), app.key("reload"))
    };
    let changed = document.changed_on_disk.then(|| {
        Role::Warning.on("The file has changed on disk. ") + format!("{reload} reloads it.")
    });
    let absence = match document.absence {
        Some(Absence::Moved) => Some("has moved"),
        Some(Absence::Changed) => Some("has changed"),
        _ => None,
    };
    let absence = absence.map(|what| {
        Role::Warning.on(format!("The corpus {what}. "))
            + format!(
                "Its grammars are kept; {} finds the original.",
                app.key("locate corpus")
            )
    });
    let bound = (matches!(app.session.pane, Pane::Green | Pane::Classes)
        && document.answers(&app.jobs).is_upper_bound())
    .then(|| {
        Role::Warning.on("Upper bounds: ")
            + "these are this machine's behaviours. Another may be simpler."
    });
    error
        .map(|error| Role::No.on("Stale: ") + format!("{error}."))
        .into_iter()
        .chain(bound)
        .chain(absence)
        .chain(changed)
        .collect()
}
