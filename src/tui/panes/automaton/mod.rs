//! The Automaton pane: a machine as a table, and a word stepping through it.

mod acceptor;
pub mod edits;
mod pairs;
pub mod tape;
mod words;

use anyhow::Result;

use super::{Built, Context};
use crate::formats::word;
use crate::session::view::{Pane, TableKind};
use crate::tui::app::{App, ready};
use crate::tui::commands::Run::Now;
use crate::tui::commands::{Command, ask_from, commands};
use crate::tui::link::Link;
use crate::tui::text::{Role, Text};

pub const TABLE: &str = "automaton.table";
pub const TAPE: &str = "automaton.tape";
const DETAIL: &str = "automaton.detail";

pub const ABOUT: &str = "The machine as a table: a row for each state, a column for each letter. → marks an initial state, * a final \
one, † a dead one, braces a fork and ° a neutral letter. Beside each state stands a shortest word that reaches it.";

pub const COMMANDS: &[Command] = commands! { &[Pane::Automaton];
    "view" ["v"] "view" "Next view: as written, minimal, tier, pairs, powerset, words" => Now(|app| cycle(app, 1)),
    "previous view" ["V"] "view" "Previous view" => Now(|app| cycle(app, VIEWS.len() - 1)),
    "fold" ["f"] "fold" "Fold or unfold letters with equal columns" => Now(|app| app.view().map(|view| view.automaton.folded ^= true)),
    "step a word" ["w"] "word" "Step a word through the machine"
        => ask_from("Spaces between symbols are optional. ε is the empty word, and nothing puts the word away.", current_word, set_word),
    "word's element" [] "element" "Show the element of the word read so far" => Now(show_element),
};

const VIEWS: [(TableKind, &str); 6] = [
    (TableKind::Written, "as written"),
    (TableKind::Minimal, "minimal"),
    (TableKind::Tier, "tier"),
    (TableKind::Pairs, "pair graph"),
    (TableKind::Powerset, "powerset"),
    (TableKind::Words, "words"),
];

pub fn scene(context: Context) -> Built {
    let mut scene = match context.view.automaton.table {
        TableKind::Pairs => pairs::scene(context),
        TableKind::Words => words::scene(context),
        kind => acceptor::scene(context, kind),
    }
    .or_else(|unavailable| {
        // The other views must stay within reach when one is too large.
        context.analysis.reading()?;
        let notice =
            crate::tui::scene::Node::prose("notice", "Automaton", context.view, super::why_not(context, &unavailable));
        Built::Ok(crate::tui::scene::Scene::new(Vec::new(), notice, &["view"]))
    })?;
    scene.banner.insert(0, choices(VIEWS.map(|(kind, name)| (name, kind == context.view.automaton.table))));
    Ok(scene)
}

/// A row of alternatives with the chosen one marked.
pub fn choices<'a>(options: impl IntoIterator<Item = (&'a str, bool)>) -> Text {
    let option =
        |(name, chosen): (&str, bool)| if chosen { Role::Accent.on(format!("[{name}]")) } else { Role::Faint.on(name) };
    Text::joined(options.into_iter().map(option), "  ")
}

fn cycle(app: &mut App, by: usize) -> Result<()> {
    let view = app.view()?;
    let index = VIEWS.iter().position(|(kind, _)| *kind == view.automaton.table).unwrap_or(0);
    (view.automaton.table, view.automaton.map) = (VIEWS[(index + by) % VIEWS.len()].0, None);
    view.cursors.remove(TABLE);
    Ok(())
}

fn current_word(app: &App) -> Result<String> {
    Ok(app.document()?.view.automaton.word.as_deref().map(word::spaced).unwrap_or_default())
}

fn set_word(app: &mut App, text: &str) -> Result<()> {
    if text.is_empty() {
        return app.view().map(|view| view.automaton.word = None);
    }
    let word = word::split(ready(app.analysis()?.reading())?.content.alphabet(), text);
    Link::Step(word.into()).follow(&mut Pane::Automaton, app.view()?);
    Ok(())
}

fn show_element(app: &mut App) -> Result<()> {
    let view = &app.document()?.view;
    let read = view.automaton.word.iter().flat_map(|word| word.iter()).take(view.cursor(TAPE).1).cloned().collect();
    app.follow(Link::Element(read))
}
