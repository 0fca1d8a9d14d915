//! The core or the whole product of one critical set, as a table of transitions.

use std::sync::Arc;

use super::parts::GRAPH;
use crate::engine::ids::{Letter, State};
use crate::engine::predictor::{Core, Predictor, Product};
use crate::formats::word::Speller;
use crate::report::explain::{count, predictor as explain};
use crate::session::view::{Cursor, View};
use crate::tui::cell::{Cell, cell};
use crate::tui::link::Link;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

/// The columns before those of the letters.
const HEADERS: [&str; 3] = ["", "can be in", "kind"];
/// The cursor does not enter the column of names, and counts from the next.
const FROZEN_COLUMNS: usize = 1;

pub(super) enum Graph {
    Core(Arc<Core>),
    Whole(Arc<Product>),
}

impl Graph {
    fn name(&self) -> &'static str {
        match self {
            Self::Core(_) => "core",
            Self::Whole(_) => "product",
        }
    }

    fn product(&self) -> &Product {
        match self {
            Self::Core(core) => &core.graph,
            Self::Whole(product) => product,
        }
    }
}

pub(super) fn part<'a>(
    view: &View,
    predictor: &Arc<Predictor>,
    set: usize,
    graph: Graph,
) -> Node<'a> {
    let speller = Speller::new(&predictor.nfa.alphabet);
    let nodes = graph.product().tuples.len();
    let columns = HEADERS.len() - FROZEN_COLUMNS + speller.alphabet.len();
    let title = format!("{} · {}", graph.name(), count(nodes, "state"));
    let predictor = predictor.clone();
    let table = Table::new(nodes, FROZEN_COLUMNS, columns, move |row, column| {
        entry(&predictor, set, graph.product(), State::new(row), column)
    });
    let table = table.headed(move |column| header(&speller, column));
    Node::table(GRAPH, title, view.cursor(GRAPH), table)
}

fn letter_in(column: usize) -> Letter {
    Letter::new(column - HEADERS.len())
}

fn node_name(node: State) -> String {
    format!("γ{}", node.index())
}

fn header(speller: &Speller, column: usize) -> Text {
    match HEADERS.get(column) {
        Some(&header) => header.into(),
        None => speller.letter(letter_in(column)).into(),
    }
}

fn entry(predictor: &Predictor, set: usize, product: &Product, node: State, column: usize) -> Cell {
    match column {
        0 => cell(Role::Strong.on(node_name(node))),
        1 => cell(explain::tuple(predictor, set, product, node)),
        2 => {
            let kind = explain::tuple_kind(predictor, set, product, node);
            cell(Role::Marked.when(product.primary[node]).on(kind))
        }
        _ => transition(product, node, column),
    }
}

/// Enter follows it, and stays in the letter's column.
fn transition(product: &Product, from: State, column: usize) -> Cell {
    let Some(to) = product.next(from, letter_in(column)) else {
        return cell(Role::Faint.on("·"));
    };
    let cursor = Cursor(to.index(), column - FROZEN_COLUMNS);
    Text::from(node_name(to)).linked(Link::Place(GRAPH, cursor))
}
