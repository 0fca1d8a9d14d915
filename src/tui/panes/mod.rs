//! The six panes. Each turns a document's analysis into a scene, and lists the commands that are its own.

pub mod automaton;
pub mod classes;
pub mod green;
mod learner;
pub mod predictor;
pub mod source;

use ratatui::layout::Rect;

use super::app::App;
use super::commands::Command;
use super::link::Link;
use super::scene::{Cell, Node, Scene, cell};
use super::text::{Role, Text};
use crate::engine::budget::Limit;
use crate::formats::{Failure, Format};
use crate::session::analysis::Analysis;
use crate::session::jobs::Unavailable;
use crate::session::view::{Pane, View};
use crate::session::{Absence, Document};

pub const COMMANDS: [(&str, &[Command]); 7] = [
    ("In the Automaton pane", automaton::COMMANDS),
    ("Editing the table", automaton::edits::COMMANDS),
    ("In the Green pane", green::COMMANDS),
    ("In the Classes pane", classes::COMMANDS),
    ("In the Predictor pane", predictor::COMMANDS),
    ("In the Learner pane", learner::COMMANDS),
    ("In the Source pane", source::COMMANDS),
];

pub type Built<'a> = Result<Scene<'a>, Unavailable>;

/// What a pane builds its scene from.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub app: &'a App,
    pub document: &'a Document,
    /// The document's own view, or the one that a companion pane is shown with.
    pub view: &'a View,
    pub analysis: Analysis<'a>,
    pub area: Rect,
}

impl<'a> Context<'a> {
    /// That of the focused pane, for commands that need what it shows.
    pub fn of(app: &'a App) -> anyhow::Result<Self> {
        let document = app.document()?;
        Ok(Self { app, document, view: &document.view, analysis: document.analysis(&app.jobs), area: app.size })
    }

    /// A key, and what it does.
    pub fn offer(&self, command: &'static str, text: &str) -> Cell {
        offer(self.app, command, text)
    }

    pub fn is_focused(&self, pane: Pane, part: &str) -> bool {
        self.view.focus.get(&pane).is_some_and(|focus| focus == part)
    }
}

fn offer(app: &App, command: &'static str, text: &str) -> Cell {
    (Role::Accent.on(app.key(command)) + "  " + text).linked(Link::Command(command))
}

struct Entry {
    title: &'static str,
    about: &'static str,
    scene: for<'a> fn(Context<'a>) -> Built<'a>,
}

fn entry(pane: Pane) -> Entry {
    match pane {
        Pane::Automaton => Entry { title: "Automaton", about: automaton::ABOUT, scene: automaton::scene },
        Pane::Green => Entry { title: "Green", about: green::ABOUT, scene: green::scene },
        Pane::Classes => Entry { title: "Classes", about: classes::ABOUT, scene: classes::scene },
        Pane::Predictor => Entry { title: "Predictor", about: predictor::ABOUT, scene: predictor::scene },
        Pane::Learner => Entry { title: "Learner", about: learner::ABOUT, scene: learner::scene },
        Pane::Source => Entry { title: "Source", about: source::ABOUT, scene: source::scene },
    }
}

pub fn title(pane: Pane) -> &'static str {
    entry(pane).title
}

pub fn about(pane: Pane) -> &'static str {
    entry(pane).about
}

/// The pane in which a new document is best first seen.
pub fn first_for(format: Format) -> Pane {
    match format {
        Format::Corpus | Format::Table => Pane::Learner,
        Format::Semigroup => Pane::Green,
        _ => Pane::Automaton,
    }
}

/// Whether a pane is likely to have something to show of such a document.
pub fn suits(pane: Pane, format: Format) -> bool {
    let has_semigroup =
        !matches!(format, Format::Corpus | Format::Table | Format::Timbuk | Format::Grammar | Format::Turing);
    match pane {
        _ if pane == Pane::Source || pane == first_for(format) => true,
        Pane::Automaton if format == Format::Semigroup => false,
        Pane::Predictor => matches!(format, Format::Att | Format::Pleb | Format::Plebby | Format::Regex),
        _ => has_semigroup && pane != Pane::Learner,
    }
}

pub fn scene<'a>(app: &'a App, pane: Pane, view: &'a View, area: Rect) -> Scene<'a> {
    let Some(document) = app.session.document() else { return welcome(app, view) };
    let context = Context { app, document, view, analysis: document.analysis(&app.jobs), area };
    (entry(pane).scene)(context).unwrap_or_else(|unavailable| {
        Scene::new(
            Vec::new(),
            Node::prose("notice", title(pane), view, why_not(context, &unavailable)),
            &["open", "examples"],
        )
    })
}

fn welcome<'a>(app: &'a App, view: &View) -> Scene<'a> {
    let lines = vec![
        cell("No document is open."),
        cell(""),
        offer(app, "examples", "opens a bundled example"),
        offer(app, "new", "starts a language or a rule of your own"),
        offer(app, "open", "opens a file"),
        offer(app, "sessions", "opens a saved session"),
        offer(app, "tour", "starts the tour"),
    ];
    Scene::new(Vec::new(), Node::prose("notice", "eggbox", view, lines), &["examples", "new", "open", "sessions"])
}

/// Why something cannot be shown, and which key helps.
pub fn why_not(context: Context, unavailable: &Unavailable) -> Vec<Cell> {
    let (reason, ways): (Text, &[(&str, &str)]) = match unavailable {
        Unavailable::Working => (Role::Warning.on("Working…"), &[("cancel", "stops it")]),
        Unavailable::Failed(Failure::Limit(Limit::Cancelled)) => {
            ("This was stopped.".into(), &[("retry", "starts it again")])
        }
        Unavailable::Failed(Failure::Limit(limit)) => {
            let ways: &[_] = match limit {
                Limit::Memory { .. } => {
                    &[("memory limit", "raises the limit"), ("classes", "shows the verdicts that are known")]
                }
                Limit::States { .. } => &[("state limit", "raises the limit")],
                _ => &[("retry", "tries again")],
            };
            (Role::No.on("Too large: ") + format!("{limit}."), ways)
        }
        Unavailable::Failed(Failure::Input(problem)) => (
            Role::No.on(format!("{}: ", context.document.name())) + format!("{problem}."),
            &[("source", "shows the text"), ("format", "reads it in another format")],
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
        .chain(ways.iter().map(|(command, text)| context.offer(command, text)))
        .collect()
}

/// The same in a few words, for one line of a scene.
pub fn why_not_in_brief(unavailable: &Unavailable) -> Text {
    match unavailable {
        Unavailable::Working => Role::Warning.on("working…"),
        Unavailable::Failed(failure) => Role::Warning.on(failure.to_string()),
    }
}

pub fn sentence(clause: &str) -> String {
    let mut characters = clause.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).chain(['.']).collect()
}

/// The guesses that were made in reading the document.
pub fn reading_notes(context: Context) -> Vec<Cell> {
    let own = context.analysis.reading().map(|reading| reading.notes.clone()).unwrap_or_default();
    context
        .document
        .note
        .iter()
        .chain(&own)
        .map(|note| (Role::Warning.on("Note: ") + format!("{note}.")).cell())
        .collect()
}

/// Lines that stay under every pane while they apply.
pub fn notices(app: &App) -> Vec<Text> {
    let Some(document) = app.session.document() else { return Vec::new() };
    let error =
        document.failure(&app.jobs).filter(|_| document.is_stale(&app.jobs) && app.session.pane != Pane::Source);
    let reload = if app.session.pane == Pane::Source {
        app.key("reload")
    } else {
        format!("{} then {}", app.key("source"), app.key("reload"))
    };
    let changed = document
        .changed_on_disk
        .then(|| Role::Warning.on("The file has changed on disk. ") + format!("{reload} reloads it."));
    let absence = match document.absence {
        Some(Absence::Moved) => Some("has moved"),
        Some(Absence::Changed) => Some("has changed"),
        _ => None,
    };
    let absence = absence.map(|what| {
        Role::Warning.on(format!("The corpus {what}. "))
            + format!("Its grammars are kept; {} finds the original.", app.key("locate corpus"))
    });
    let bound = (matches!(app.session.pane, Pane::Green | Pane::Classes)
        && document.analysis(&app.jobs).is_upper_bound())
    .then(|| Role::Warning.on("Upper bounds: ") + "these are this machine's behaviours. Another may be simpler.");
    error
        .map(|error| Role::No.on("Stale: ") + format!("{error}."))
        .into_iter()
        .chain(bound)
        .chain(absence)
        .chain(changed)
        .collect()
}
