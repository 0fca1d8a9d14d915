//! A tree acceptor in tabular form, and a tree getting its states from the leaves up.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};

use super::tape::{steps, verdict};
use super::{TABLE, TAPE, detail};
use crate::engine::ids::State;
use crate::engine::tree::{HOLE, TreeAcceptor};
use crate::formats::tree;
use crate::formats::word::{braced, shown};
use crate::report::explain::{count, tree as explain};
use crate::report::export::tables::incidence;
use crate::session::answers::tree::{TreeRun, TreeTable};
use crate::session::view::{Cursor, Pane, TableKind};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text, labelled};
use crate::tui::widgets::{Selects, Table};

const OUTLINE: &str = "automaton.tree";
const LARGEST_EXAMPLE_SHOWN: usize = 2000;

fn states(acceptor: &TreeAcceptor, states: &[State]) -> String {
    match states {
        [] => "∅".into(),
        [only] => acceptor.names[*only].clone(),
        _ => braced(states.iter().map(|&state| &acceptor.names[state])),
    }
}

/// A row for each state. `entry` and `heading` give the columns that scroll.
fn by_state<'a>(
    table: &Arc<TreeTable>,
    columns: usize,
    heading: fn(&TreeAcceptor, usize) -> Option<&str>,
    entry: fn(&TreeAcceptor, State, usize) -> Option<String>,
) -> Table<'a> {
    let (cells, headings) = (table.clone(), table.clone());
    let body = move |row: usize, column: usize| match column {
        0 => cell(if cells.acceptor.accepting[row] {
            "*"
        } else {
            " "
        }),
        1 => cell(Role::Strong.on(&cells.acceptor.names[row])),
        _ => cell(
            entry(&cells.acceptor, State::new(row), column - 2)
                .filter(|text| !text.is_empty())
                .map_or(Role::Faint.on("·"), Text::from),
        ),
    };
    let header = move |column: usize| {
        column
            .checked_sub(2)
            .map_or(Some(["", "state"][column.min(1)]), |at| {
                heading(&headings.acceptor, at)
            })
            .unwrap_or_default()
            .into()
    };
    Table::new(table.acceptor.len(), 2, columns.max(1), body)
        .headed(header)
        .or_else("There are no states.")
}

fn describe(table: &TreeTable, Cursor(row, column): Cursor) -> Vec<Cell> {
    let (TreeTable { acceptor, smallest }, state) = (table, State::new(row));
    let about_state = acceptor.names.get(row).map(|name| {
        let example = smallest.size(state).map(|size| {
            (size <= LARGEST_EXAMPLE_SHOWN)
                .then(|| smallest.tree(state).ok())
                .flatten()
        });
        match example.map(|example| example.as_ref().map(tree::write)) {
            None => cell(Role::Strong.on(name) + Role::Warning.on(" is reached by no tree")),
            Some(None) => cell(Role::Strong.on(name) + " is reached only by very large trees"),
            Some(Some(text)) => {
                (Role::Strong.on(name) + " is reached by " + Role::Accent.on(&text))
                    .linked(Link::Tree(text.into()))
            }
        }
    });
    about_state
        .into_iter()
        .chain(acceptor.edges().get(column).map(|edge| {
            cell(labelled(
                "this column is",
                explain::hyperedge(acceptor, edge),
            ))
        }))
        .collect()
}

/// Step n has given states to the first n nodes.
fn outline<'a>(table: &Arc<TreeTable>, run: &Arc<TreeRun>, step: usize) -> Table<'a> {
    let (table, run) = (table.clone(), run.clone());
    let rows = run.outline.0.len();
    let row = move |row: usize, _| {
        let node = run.outline.0[row].node;
        let assigned = match () {
            () if node >= step => Text::default(),
            () if run.stuck_at == Some(node) => Role::No.on("  ✗ stuck"),
            () => (if node + 1 == step {
                Role::Marked
            } else {
                Role::Accent
            })
            .on(format!("  {}", states(&table.acceptor, &run.states[node]))),
        };
        cell(Role::Faint.on(run.outline.branches(row)) + shown(&run.tree.0[node].label) + assigned)
    };
    Table::new(rows, 0, 1, row).selecting(Selects::Row)
}

fn outcome(acceptor: &TreeAcceptor, run: &TreeRun) -> Cell {
    let root = &run.states[run.states.len() - 1];
    let accepted = root.iter().any(|&state| acceptor.accepting[state]);
    let reason = match run.stuck_at.filter(|_| root.is_empty()) {
        Some(node) => {
            let below: Vec<String> = run
                .outline
                .children(node)
                .take(20)
                .map(|child| states(acceptor, &run.states[child]))
                .collect();
            let over = if below.is_empty() {
                " as a leaf".into()
            } else {
                format!(" over {}", below.join(", "))
            };
            format!(
                ": at step {} no hyperedge takes {}{over}",
                node + 1,
                run.tree.0[node].label
            )
        }
        None if accepted => String::new(),
        None => format!(
            ": the root gets {}, and nothing there is final",
            states(acceptor, root)
        ),
    };
    cell(labelled("the tree is", verdict(accepted)) + reason)
}

fn contexts<'a>(context: Context<'a>, table: &Arc<TreeTable>) -> Scene<'a> {
    let names = &table.acceptor.names;
    let grid = by_state(
        table,
        names.len(),
        |acceptor, at| acceptor.names.get(at).map(String::as_str),
        |_, state, at| (state.index() != at).then(|| "≠".into()),
    );
    let cursor = grid.clamp(
        context
            .view
            .cursors
            .get(TABLE)
            .copied()
            .unwrap_or(Cursor(1, 0)),
    );
    let (p, q) = (State::new(cursor.0), State::new(cursor.1));
    let line = match (p != q).then(|| context.answers.tree_context(p, q)) {
        Some(Err(unavailable)) => why_not_in_brief(&unavailable),
        Some(Ok(found)) => Text::joined(
            found.iter().map(|(tree, accepted)| {
                let other = if *accepted == p { q } else { p };
                Role::Strong.on(tree::in_brief(tree))
                    + format!(
                        " is accepted with {} at {HOLE}, and not with {}",
                        names[*accepted], names[other]
                    )
            }),
            "",
        ),
        None => "Choose two different states.".into(),
    };
    let title = format!(
        "the minimal acceptor's {}, two at a time",
        count(names.len(), "state")
    );
    let parts = vec![
        (Fill(1), Node::table(TABLE, title, cursor, grid)),
        detail(
            context,
            "the context that tells them apart",
            vec![cell(line)],
            5,
        ),
    ];
    Scene::new(
        Vec::new(),
        Node::Down(parts),
        &[Command::NextView, Command::StepWord, Command::Export],
    )
}

pub(crate) fn scene(context: Context, kind: TableKind) -> Built {
    let (view, table) = (context.view, context.answers.tree_table(kind)?);
    if kind == TableKind::Pairs {
        return Ok(contexts(context, &table));
    }
    let acceptor = &table.acceptor;
    let grid = by_state(
        &table,
        acceptor.edges().len(),
        |acceptor, at| {
            acceptor
                .edges()
                .get(at)
                .map(|edge| shown(acceptor.labels.symbol(edge.label)))
        },
        |acceptor, state, at| acceptor.edges().get(at).map(|edge| incidence(edge, state)),
    );
    let (cursor, mut lines, mut tape, mut drawing) = (
        grid.clamp(view.cursor(TABLE)),
        Vec::new(),
        Node::Nothing,
        Node::Nothing,
    );
    if let Some(text) = &view.automaton.tree {
        let run = context.answers.tree_run(kind, text)?;
        let (nodes, step) = (run.tree.0.len(), view.cursor(TAPE).1.min(run.tree.0.len()));
        let rows = outline(&table, &run, step);
        let followed = Cursor(
            run.outline
                .0
                .iter()
                .position(|row| row.node + 1 == step)
                .unwrap_or(0),
            0,
        );
        let at = if context.is_focused(Pane::Automaton, OUTLINE) {
            rows.clamp(view.cursor(OUTLINE))
        } else {
            followed
        };
        drawing = Node::table(OUTLINE, count(nodes, "node"), at, rows);
        lines.push(outcome(acceptor, &run));
        let (labels, table) = (run.clone(), table.clone());
        let read = move |step: usize| {
            step.checked_sub(1)
                .map_or("·", |node| shown(&labels.tree.0[node].label))
                .into()
        };
        let entry = move |_, step: usize| {
            cell(step.checked_sub(1).map_or("·".into(), |node| {
                states(&table.acceptor, &run.states[node])
            }))
        };
        tape = Node::table(
            TAPE,
            format!("step {step} of {nodes}"),
            Cursor(0, step),
            steps(nodes + 1, read, vec!["state".into()], entry),
        );
    }
    lines.extend(describe(&table, cursor));
    let title = format!(
        "{} · {}",
        count(acceptor.len(), "state"),
        count(acceptor.edges().len(), "hyperedge")
    );
    let root = Node::Down(vec![
        (
            Fill(1),
            Node::Across(vec![
                (Fill(3), Node::table(TABLE, title, cursor, grid)),
                (Fill(2), drawing),
            ]),
        ),
        (Length(4), tape),
        detail(context, "0 1 2 sources in order  ↑ sink  * final", lines, 4),
    ]);
    let is_stepping = view.automaton.tree.is_some();
    let banner = context
        .answers
        .tree_facts()
        .ok()
        .filter(|_| !is_stepping)
        .map(|facts| labelled("as written it is", facts.summary()));
    let hints: &[_] = if is_stepping {
        &[
            Command::Right,
            Command::Play,
            Command::StepWord,
            Command::NextView,
            Command::NextPart,
        ]
    } else {
        &[
            Command::NextView,
            Command::StepWord,
            Command::Export,
            Command::Open,
            Command::Find,
        ]
    };
    Ok(Scene {
        stepper: is_stepping.then_some(TAPE),
        ..Scene::new(Vec::from_iter(banner), root, hints)
    })
}
