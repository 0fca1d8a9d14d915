//! The views of a tree acceptor: its hyperedges, and the contexts that tell its states apart.

use std::sync::Arc;

use ratatui::layout::Constraint::Fill;

use super::parts::{
    STEPPING_HINTS, TABLE, TAPE, current_step, detail, table_cursor_or, tape_height,
};
use super::tree_grid::{self, Columns};
use super::tree_run::Stepper;
use crate::engine::ids::State;
use crate::engine::tree::HOLE;
use crate::formats::tree;
use crate::report::explain::count;
use crate::session::answers::tree::TreeTable;
use crate::session::view::{Cursor, TableKind};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text, labelled};

const LEGEND: &str = "0 1 2 sources in order  ↑ sink  * final";
const MOST_DETAIL_LINES: usize = 4;
const MOST_CONTEXT_LINES: usize = 5;
const TABLE_HINTS: &[Command] = &[
    Command::NextView,
    Command::StepWord,
    Command::Export,
    Command::Open,
    Command::Find,
];
const CONTEXT_HINTS: &[Command] = &[Command::NextView, Command::StepWord, Command::Export];

pub(super) fn scene(context: Context, kind: TableKind) -> Built {
    let table = context.answers.tree_table(kind)?;
    if kind == TableKind::Pairs {
        Ok(contexts(context, &table))
    } else {
        hyperedges(context, &table, kind)
    }
}

fn hyperedges<'a>(context: Context<'a>, table: &Arc<TreeTable>, kind: TableKind) -> Built<'a> {
    let mut lines = Vec::new();
    let mut outline = Node::Nothing;
    let mut tape = Node::Nothing;
    if let Some(text) = &context.view.automaton.tree {
        let run = context.answers.tree_run(kind, text)?;
        let step = current_step(context, run.tree.0.len());
        let table = table.clone();
        let stepper = Stepper { table, run, step };
        lines.push(stepper.outcome());
        outline = stepper.outline(context);
        tape = stepper.tape();
    }
    let grid = tree_grid::widget(table, Columns::Hyperedges);
    let cursor = grid.clamp(context.view.cursor(TABLE));
    lines.extend(tree_grid::describe(table, cursor));
    let grid = Node::table(TABLE, title(table), cursor, grid);
    let top = Node::Across(vec![(Fill(3), grid), (Fill(2), outline)]);
    let root = Node::Down(vec![
        (Fill(1), top),
        (tape_height(1), tape),
        detail(context, LEGEND, lines, MOST_DETAIL_LINES),
    ]);
    let facts = context.answers.tree_facts();
    let mut scene = Scene::new(Vec::new(), root, TABLE_HINTS);
    if context.view.automaton.tree.is_some() {
        scene.stepper = Some(TAPE);
        scene.hints = STEPPING_HINTS.to_vec();
    } else if let Ok(facts) = facts {
        scene.banner = vec![labelled("as written it is", facts.summary())];
    }
    Ok(scene)
}

fn title(table: &TreeTable) -> String {
    let states = count(table.acceptor.len(), "state");
    let hyperedges = count(table.acceptor.edges().len(), "hyperedge");
    format!("{states} · {hyperedges}")
}

fn contexts<'a>(context: Context<'a>, table: &Arc<TreeTable>) -> Scene<'a> {
    let grid = tree_grid::widget(table, Columns::States);
    let first_pair = Cursor(1, 0);
    let cursor = grid.clamp(table_cursor_or(context, first_pair));
    let lines = vec![cell(separator(context, table, cursor))];
    let states = count(table.acceptor.names.len(), "state");
    let title = format!("the minimal acceptor's {states}, two at a time");
    let subtitle = "the context that tells them apart";
    let root = Node::Down(vec![
        (Fill(1), Node::table(TABLE, title, cursor, grid)),
        detail(context, subtitle, lines, MOST_CONTEXT_LINES),
    ]);
    Scene::new(Vec::new(), root, CONTEXT_HINTS)
}

/// The context that tells the row's state from the column's.
fn separator(context: Context, table: &TreeTable, Cursor(row, column): Cursor) -> Text {
    if row == column {
        return "Choose two different states.".into();
    }
    let p = State::new(row);
    let q = State::new(column);
    let found = match context.answers.tree_context(p, q) {
        Ok(found) => found,
        Err(unavailable) => return why_not_in_brief(&unavailable),
    };
    let Some((surrounding, accepted)) = &*found else {
        return Text::default();
    };
    let rejected = if *accepted == p { q } else { p };
    let names = &table.acceptor.names;
    Role::Strong.on(tree::in_brief(surrounding))
        + format!(
            " is accepted with {} at {HOLE}, and not with {}",
            names[*accepted], names[rejected]
        )
}
