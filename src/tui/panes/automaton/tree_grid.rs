//! Tables with a row for each state of a tree acceptor.

use std::sync::Arc;

use super::parts::{or_vacant, vacant};
use crate::engine::ids::State;
use crate::engine::tree::TreeAcceptor;
use crate::formats::tree;
use crate::formats::word::shown;
use crate::report::explain::tree as explain;
use crate::report::export::tables::incidence;
use crate::session::answers::tree::TreeTable;
use crate::session::view::Cursor;
use crate::tui::cell::{Cell, cell};
use crate::tui::link::Link;
use crate::tui::text::{Role, Text, labelled};
use crate::tui::widgets::Table;

/// The columns that do not scroll: a state's mark and its name.
const FROZEN: [&str; 2] = ["", "state"];
const LARGEST_EXAMPLE_SHOWN: usize = 2000;

/// What the columns that scroll stand for.
#[derive(Clone, Copy)]
pub(super) enum Columns {
    Hyperedges,
    States,
}

impl Columns {
    fn count(self, acceptor: &TreeAcceptor) -> usize {
        match self {
            Self::Hyperedges => acceptor.edges().len(),
            Self::States => acceptor.names.len(),
        }
    }

    fn heading(self, acceptor: &TreeAcceptor, column: usize) -> &str {
        if column >= self.count(acceptor) {
            return "";
        }
        match self {
            Self::Hyperedges => shown(acceptor.labels.symbol(acceptor.edges()[column].label)),
            Self::States => &acceptor.names[column],
        }
    }

    fn entry(self, acceptor: &TreeAcceptor, state: State, column: usize) -> Text {
        if column >= self.count(acceptor) {
            return vacant();
        }
        match self {
            Self::Hyperedges => or_vacant(incidence(&acceptor.edges()[column], state)),
            Self::States if column == state.index() => vacant(),
            Self::States => "≠".into(),
        }
    }
}

pub(super) fn widget<'a>(table: &Arc<TreeTable>, columns: Columns) -> Table<'a> {
    let rows = table.clone();
    let entry = move |row: usize, column: usize| match column {
        0 if rows.acceptor.accepting[row] => cell("*"),
        0 => cell(" "),
        1 => cell(Role::Strong.on(&rows.acceptor.names[row])),
        _ => cell(columns.entry(&rows.acceptor, State::new(row), column - FROZEN.len())),
    };
    let headed = table.clone();
    let header = move |column: usize| match column.checked_sub(FROZEN.len()) {
        Some(column) => columns.heading(&headed.acceptor, column).into(),
        None => FROZEN[column].into(),
    };
    let width = columns.count(&table.acceptor).max(1);
    Table::new(table.acceptor.len(), FROZEN.len(), width, entry)
        .headed(header)
        .or_else("There are no states.")
}

/// A line about the state under the cursor, and one about the hyperedge.
pub(super) fn describe(table: &TreeTable, Cursor(row, column): Cursor) -> Vec<Cell> {
    let acceptor = &table.acceptor;
    let mut lines = Vec::new();
    if row < acceptor.names.len() {
        lines.push(describe_state(table, State::new(row)));
    }
    if let Some(edge) = acceptor.edges().get(column) {
        let hyperedge = explain::hyperedge(acceptor, edge);
        lines.push(cell(labelled("this column is", hyperedge)));
    }
    lines
}

fn describe_state(table: &TreeTable, state: State) -> Cell {
    let name = Role::Strong.on(&table.acceptor.names[state]);
    let Some(size) = table.smallest.size(state) else {
        return cell(name + Role::Warning.on(" is reached by no tree"));
    };
    if size <= LARGEST_EXAMPLE_SHOWN
        && let Ok(example) = table.smallest.tree(state)
    {
        let written = tree::write(&example);
        let text = name + " is reached by " + Role::Accent.on(&written);
        return text.linked(Link::Tree(written.into()));
    }
    cell(name + " is reached only by very large trees")
}
