//! The Automaton pane: a machine as a table, and a word stepping through it.

mod acceptor;
mod chart;
pub(crate) mod commands;
pub(crate) mod edits;
mod pairs;
pub(crate) mod tape;
mod transducer;
mod trees;
mod turing;
mod words;

use ratatui::layout::Constraint;

use crate::formats::Content;
use crate::session::view::{TableKind, View};
use crate::tui::cell::Cell;
use crate::tui::command::Command;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::reading_notes;
use crate::tui::panes::notices::why_not;
use crate::tui::panes::pages::choices;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::Text;

pub(crate) const TABLE: &str = "automaton.table";
pub(crate) const TAPE: &str = "automaton.tape";
const DETAIL: &str = "automaton.detail";

pub(crate) const ABOUT: &str = "The machine as a table: a row for each state, a column for each letter. → marks an initial state, * a final \
one, † a dead one, braces a fork and ° a neutral letter. Beside each state stands a shortest word that reaches it. \
A transducer's cell is OUTPUT:TARGET, and its ⋉ column is what it writes at the end. A tree acceptor has a column for each \
hyperedge, with the positions of its sources and ↑ at its sink. A grammar shows the chart of a sentence.";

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
            why_not(context, &unavailable),
        );
        Scene::new(Vec::new(), notice, &[Command::NextView, Command::StepWord])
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
    lines.extend(reading_notes(context));
    let texts: Vec<Text> = lines
        .iter()
        .take(most)
        .map(|line| line.text.clone())
        .collect();
    let height = context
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
