//! The six panes. Each turns a document's analysis into a scene, and lists the commands that are its own.

pub(crate) mod automaton;
pub(crate) mod classes;
pub(crate) mod green;
mod learner;
mod notices;
pub(crate) mod predictor;
pub(crate) mod source;

use notices::welcome;
pub(crate) use notices::{notices, reading_notes, sentence, why_not, why_not_in_brief};
use ratatui::layout::Rect;

use super::app::App;
use super::cell::Cell;
use super::commands::Run::Now;
use super::commands::{Command, commands, moving};
use super::link::Link;
use super::scene::{Node, Scene};
use super::text::Role;
use crate::formats::Format;
use crate::session::Document;
use crate::session::answers::Answers;
use crate::session::jobs::Unavailable;
use crate::session::view::{Pane, View};

pub(crate) const SHOW: &[Command] = commands! { &[];
    "automaton" ["1"] "automaton" "Show the Automaton pane" => Now(|app| moving::show(app, Pane::Automaton)),
    "green" ["2"] "Green" "Show the Green pane" => Now(|app| moving::show(app, Pane::Green)),
    "classes" ["3"] "classes" "Show the Classes pane" => Now(|app| moving::show(app, Pane::Classes)),
    "predictor" ["4"] "predictor" "Show the Predictor pane" => Now(|app| moving::show(app, Pane::Predictor)),
    "learner" ["5"] "learner" "Show the Learner pane" => Now(|app| moving::show(app, Pane::Learner)),
    "source" ["6"] "source" "Show the Source pane" => Now(|app| moving::show(app, Pane::Source)),
};

pub(crate) const COMMANDS: [(&str, &[Command]); 7] = [
    ("In the Automaton pane", automaton::COMMANDS),
    ("Editing the table", automaton::edits::COMMANDS),
    ("In the Green pane", green::COMMANDS),
    ("In the Classes pane", classes::COMMANDS),
    ("In the Predictor pane", predictor::COMMANDS),
    ("In the Learner pane", learner::COMMANDS),
    ("In the Source pane", source::COMMANDS),
];

pub(crate) type Built<'a> = Result<Scene<'a>, Unavailable>;

/// What a pane builds its scene from.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub app: &'a App,
    pub document: &'a Document,
    /// The document's own view, or the one that a companion pane is shown with.
    pub view: &'a View,
    pub answers: Answers<'a>,
    pub area: Rect,
}

impl<'a> Context<'a> {
    /// That of the focused pane, for commands that need what it shows.
    pub(crate) fn of(app: &'a App) -> anyhow::Result<Self> {
        let document = app.document()?;
        Ok(Self {
            app,
            document,
            view: &document.view,
            answers: document.answers(&app.jobs),
            area: app.size,
        })
    }

    /// A key, and what it does.
    pub(crate) fn offer(&self, command: &'static str, text: &str) -> Cell {
        offer(self.app, command, text)
    }

    pub(crate) fn is_focused(&self, pane: Pane, part: &str) -> bool {
        self.view
            .focus
            .get(&pane)
            .is_some_and(|focus| focus == part)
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
        Pane::Automaton => Entry {
            title: "Automaton",
            about: automaton::ABOUT,
            scene: automaton::scene,
        },
        Pane::Green => Entry {
            title: "Green",
            about: green::ABOUT,
            scene: green::scene,
        },
        Pane::Classes => Entry {
            title: "Classes",
            about: classes::ABOUT,
            scene: classes::scene,
        },
        Pane::Predictor => Entry {
            title: "Predictor",
            about: predictor::ABOUT,
            scene: predictor::scene,
        },
        Pane::Learner => Entry {
            title: "Learner",
            about: learner::ABOUT,
            scene: learner::scene,
        },
        Pane::Source => Entry {
            title: "Source",
            about: source::ABOUT,
            scene: source::scene,
        },
    }
}

pub(crate) fn title(pane: Pane) -> &'static str {
    entry(pane).title
}

pub(crate) fn about(pane: Pane) -> &'static str {
    entry(pane).about
}

/// The pane in which a new document is best first seen.
pub(crate) fn first_for(format: Format) -> Pane {
    match format {
        Format::Corpus | Format::Table => Pane::Learner,
        Format::Semigroup => Pane::Green,
        _ => Pane::Automaton,
    }
}

/// Whether a pane is likely to have something to show of such a document.
pub(crate) fn suits(pane: Pane, format: Format) -> bool {
    let has_semigroup = !matches!(
        format,
        Format::Corpus | Format::Table | Format::Timbuk | Format::Grammar | Format::Turing
    );
    match pane {
        _ if pane == Pane::Source || pane == first_for(format) => true,
        Pane::Automaton if format == Format::Semigroup => false,
        Pane::Predictor => matches!(
            format,
            Format::Att | Format::Pleb | Format::Plebby | Format::Regex
        ),
        _ => has_semigroup && pane != Pane::Learner,
    }
}

pub(crate) fn scene<'a>(app: &'a App, pane: Pane, view: &'a View, area: Rect) -> Scene<'a> {
    let Some(document) = app.session.document() else {
        return welcome(app, view);
    };
    let context = Context {
        app,
        document,
        view,
        answers: document.answers(&app.jobs),
        area,
    };
    (entry(pane).scene)(context).unwrap_or_else(|unavailable| {
        Scene::new(
            Vec::new(),
            Node::prose("notice", title(pane), view, why_not(context, &unavailable)),
            &["open", "examples"],
        )
    })
}
