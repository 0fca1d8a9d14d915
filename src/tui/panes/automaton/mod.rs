//! The Automaton pane: a machine as a table, and a word stepping through it.

mod acceptor;
mod chart;
pub(crate) mod edits;
mod pairs;
pub(crate) mod tape;
mod transducer;
mod trees;
mod turing;
mod words;

use anyhow::Result;
use ratatui::layout::Constraint;

use super::{Built, Context};
use crate::formats::{Content, word};
use crate::session::view::{Pane, TableKind, View};
use crate::tui::app::{App, ready};
use crate::tui::cell::Cell;
use crate::tui::commands::Run::Now;
use crate::tui::commands::{Command, ask_from, commands};
use crate::tui::link::Link;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};

pub(crate) const TABLE: &str = "automaton.table";
pub(crate) const TAPE: &str = "automaton.tape";
const DETAIL: &str = "automaton.detail";

pub(crate) const ABOUT: &str = "The machine as a table: a row for each state, a column for each letter. → marks an initial state, * a final \
one, † a dead one, braces a fork and ° a neutral letter. Beside each state stands a shortest word that reaches it. \
A transducer's cell is OUTPUT:TARGET, and its ⋉ column is what it writes at the end. A tree acceptor has a column for each \
hyperedge, with the positions of its sources and ↑ at its sink. A grammar shows the chart of a sentence.";

pub(crate) const COMMANDS: &[Command] = commands! { &[Pane::Automaton];
    "view" ["v"] "view" "Next view of the machine, such as its minimal form" => Now(|app| cycle(app, true)),
    "previous view" ["V"] "view" "Previous view" => Now(|app| cycle(app, false)),
    "fold" ["f"] "fold" "Fold or unfold letters with equal columns" => Now(|app| app.view().map(|view| view.automaton.folded ^= true)),
    "step a word" ["w"] "word" "Step a word, a sentence or a tree through the machine"
        => ask_from("Spaces between symbols are optional. ε is the empty word, S[a b] is a tree, and an empty line closes the stepper.", current_word, set_word),
    "function properties" [] "properties" "Show whether this function is sequential and ISL, with the witnesses" => Now(show_properties),
    "word's element" [] "element" "Show the element of the word read so far" => Now(show_element),
};

fn views(content: &Content) -> &'static [(TableKind, &'static str)] {
    crate::analysis::kinds::of(content).views()
}

/// The place of the chosen view among the document's own. One that it lacks counts as the first.
fn view_index(content: &Content, view: &View) -> usize {
    views(content)
        .iter()
        .position(|(kind, _)| *kind == view.automaton.table)
        .unwrap_or(0)
}

fn shows_trees(content: &Content, view: &View) -> bool {
    matches!(content, Content::Trees(_))
        || views(content)[view_index(content, view)].0 == TableKind::Trees
}

pub(crate) fn scene(context: Context) -> Built {
    let reading = context.answers.reading()?;
    let views = views(&reading.content);
    let kind = views[view_index(&reading.content, context.view)].0;
    let mut scene = match (&reading.content, kind) {
        (content, _) if shows_trees(content, context.view) => trees::scene(context, kind),
        (Content::Transducer(_) | Content::TwoWay(_), _) => transducer::scene(context, kind),
        (Content::Grammar(grammar), _) => chart::scene(context, grammar, kind),
        (Content::Turing(machine), _) => turing::scene(context, machine),
        (_, TableKind::Pairs) => pairs::scene(context),
        (_, TableKind::Words) => words::scene(context),
        _ => acceptor::scene(context, kind),
    }
    .unwrap_or_else(|unavailable| {
        // The other views must stay within reach when one is too large.
        let notice = Node::prose(
            "notice",
            "Automaton",
            context.view,
            super::why_not(context, &unavailable),
        );
        Scene::new(Vec::new(), notice, &["view", "step a word"])
    });
    scene.banner.insert(
        0,
        choices(views.iter().map(|&(each, name)| (name, each == kind))),
    );
    Ok(scene)
}

/// The lines under a table, in a part as high as they need, up to `most` lines.
fn detail<'a>(
    context: Context,
    title: &str,
    mut lines: Vec<Cell>,
    most: usize,
) -> (Constraint, Node<'a>) {
    lines.extend(super::reading_notes(context));
    let texts: Vec<Text> = lines
        .iter()
        .take(most)
        .map(|line| line.text.clone())
        .collect();
    let height = context
        .app
        .glyphs
        .wrap_all(
            &texts,
            usize::from(context.area.width).saturating_sub(4),
            most,
        )
        .len();
    (
        Constraint::Length((2 + height.max(3) as u16).min(context.area.height / 5 * 2)),
        Node::prose(DETAIL, title, context.view, lines),
    )
}

/// A row of alternatives with the chosen one marked.
pub(crate) fn choices<'a>(options: impl IntoIterator<Item = (&'a str, bool)>) -> Text {
    let option = |(name, chosen): (&str, bool)| {
        if chosen {
            Role::Accent.on(format!("[{name}]"))
        } else {
            Role::Faint.on(name)
        }
    };
    Text::joined(options.into_iter().map(option), "  ")
}

fn cycle(app: &mut App, forwards: bool) -> Result<()> {
    let reading = ready(app.answers()?.reading())?;
    let (views, view) = (views(&reading.content), app.view()?);
    let index = view_index(&reading.content, view) + if forwards { 1 } else { views.len() - 1 };
    (view.automaton.table, view.automaton.map) = (views[index % views.len()].0, None);
    view.cursors.remove(TABLE);
    Ok(())
}

fn current_word(app: &App) -> Result<String> {
    let (reading, view) = (ready(app.answers()?.reading())?, &app.document()?.view);
    Ok(match shows_trees(&reading.content, view) {
        true => view
            .automaton
            .tree
            .as_deref()
            .unwrap_or_default()
            .to_owned(),
        false => view
            .automaton
            .word
            .as_deref()
            .map(word::spaced)
            .unwrap_or_default(),
    })
}

fn set_word(app: &mut App, text: &str) -> Result<()> {
    let (reading, view) = (ready(app.answers()?.reading())?, app.view()?);
    match (shows_trees(&reading.content, view), text.is_empty()) {
        (true, true) => view.automaton.tree = None,
        (false, true) => view.automaton.word = None,
        (true, false) => crate::formats::tree::read(text)
            .map(|_| Link::Tree(text.into()))?
            .follow(&mut Pane::Automaton, view),
        (false, false) => {
            let word = word::split(reading.content.alphabet(), text);
            if matches!(reading.content, Content::Grammar(_) | Content::Turing(_)) {
                word::letters(reading.content.alphabet(), &word)?;
            }
            Link::Step(word.into()).follow(&mut Pane::Automaton, view);
        }
    }
    Ok(())
}

fn show_element(app: &mut App) -> Result<()> {
    let view = &app.document()?.view;
    let read = view
        .automaton
        .word
        .iter()
        .flat_map(|word| word.iter())
        .take(view.cursor(TAPE).1)
        .cloned()
        .collect();
    app.follow(Link::Element(read))
}

fn show_properties(app: &mut App) -> Result<()> {
    ready(app.answers()?.study())?;
    app.view()
        .map(|view| view.automaton.table = TableKind::Properties)
}
