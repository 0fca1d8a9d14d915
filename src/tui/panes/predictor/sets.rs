//! The list of critical sets, above the selectors, the core or the product of the selected one.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};

use super::parts::{GRAPH, SETS, TABLE_HINTS};
use super::{graph, selectors};
use crate::engine::predictor::Predictor;
use crate::formats::word::Speller;
use crate::report::explain::{count, number, predictor as explain};
use crate::report::picture::predictor::SetGraph;
use crate::session::jobs::Unavailable;
use crate::session::view::{Cursor, Pane, PredictorPage};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::frame::FRAME_AND_HEADER;
use crate::tui::panes::notices::why_not;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const MOST_ORIGINS: usize = 8;
/// The pages, and a note or a warning.
const BANNER_HEIGHT: u16 = 2;

pub(super) fn scene<'a>(context: Context<'a>, predictor: &Arc<Predictor>) -> Scene<'a> {
    let sets = predictor.sets.len();
    if sets == 0 {
        return deterministic(context);
    }
    let Cursor(set, _) = context.view.cursor(SETS).within(sets, 1);
    let fifth_of_area = usize::from(context.area.height) / 5;
    let list_height = FRAME_AND_HEADER + sets.min(fifth_of_area) as u16;
    let height = context
        .area
        .height
        .saturating_sub(list_height + BANNER_HEIGHT);
    let detail = detail(context, predictor, set, height).unwrap_or_else(|unavailable| {
        let lines = why_not(context, &unavailable);
        Node::prose(GRAPH, "Critical set", context.view, lines)
    });
    let root = Node::Down(vec![
        (Length(list_height), list(predictor, set)),
        (Fill(1), detail),
    ]);
    let banner = Vec::from_iter(why_unpredictable(context, predictor, set));
    Scene {
        companion: Some(Link::Pane(Pane::Automaton)),
        ..Scene::new(banner, root, TABLE_HINTS)
    }
}

fn deterministic(context: Context) -> Scene {
    let lines = vec![
        cell("The machine is deterministic, so it has no critical set and needs no look-ahead."),
        cell(""),
        context.offer(Command::PredictWord, "runs a word"),
        context.offer(Command::Examples, "opens an example with forks"),
    ];
    let notice = Node::prose("notice", "Critical sets", context.view, lines);
    Scene::new(Vec::new(), notice, TABLE_HINTS)
}

fn detail<'a>(
    context: Context<'a>,
    predictor: &Arc<Predictor>,
    set: usize,
    height: u16,
) -> Result<Node<'a>, Unavailable> {
    let graph = match context.view.predictor.page {
        PredictorPage::Core => SetGraph::Core(context.answers.core(set)?),
        PredictorPage::Product => SetGraph::Whole(context.answers.product(set)?),
        _ => return selectors::parts(context, predictor, set),
    };
    graph::parts(context, predictor, set, graph, height)
}

fn why_unpredictable(context: Context, predictor: &Predictor, set: usize) -> Option<Text> {
    let answer = context.answers.endless_word(set).ok()?;
    let Some(lasso) = &*answer else {
        return None;
    };
    let speller = Speller::new(&predictor.nfa.alphabet);
    Some(Role::No.on("Unpredictable: ") + explain::endless(predictor, &speller, lasso) + ".")
}

fn list<'a>(predictor: &Arc<Predictor>, selected: usize) -> Node<'a> {
    let sets = predictor.sets.len();
    let predictor = predictor.clone();
    let entry = move |set: usize, column: usize| match column {
        0 => cell(explain::states(&predictor, &predictor.sets[set].states)),
        1 => match predictor.sets[set].k {
            Some(k) => cell(Role::Yes.on(number(k))),
            None => cell(Role::No.on("none")),
        },
        _ => origins(&predictor, set).cell(),
    };
    let table = Table::list(sets, &["states", "k", "at"], entry);
    Node::table(
        SETS,
        count(sets, "critical set"),
        Cursor(selected, 0),
        table,
    )
}

/// The places at which the machine chooses among the states of a set.
fn origins(predictor: &Predictor, set: usize) -> Text {
    let set = &predictor.sets[set];
    let first = set.origins.iter().take(MOST_ORIGINS);
    let mut names: Vec<String> = first
        .map(|&origin| explain::origin(predictor, origin))
        .collect();
    if set.origins.len() > MOST_ORIGINS {
        names.push("…".to_owned());
    }
    let warning = if set.reachable { "" } else { "unreachable: " };
    Role::Warning.on(warning) + names.join(", ")
}
