//! The core or the whole product of one critical set, as a diagram and as a table of transitions.

use std::rc::Rc;
use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};

use super::marks;
use super::parts::{GRAPH, GRAPH_DIAGRAM};
use super::step::Step;
use crate::engine::ids::{Letter, State};
use crate::engine::predictor::{Predictor, Product};
use crate::formats::word::Speller;
use crate::report::explain::predictor::node_name;
use crate::report::explain::{count, predictor as explain};
use crate::report::picture::predictor::SetGraph;
use crate::report::picture::{Focus, Marks, Size};
use crate::session::jobs::Unavailable;
use crate::session::view::{Cursor, View};
use crate::tui::cell::{Cell, cell};
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::diagram::{Explorer, Twin};
use crate::tui::panes::frame::FRAME;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::{Table, draw_canvas, size_of};

/// Below the diagram, a table needs its frame, its header and a few rows.
const LOWEST_TABLE: u16 = 6;
/// The columns before those of the letters.
const HEADERS: [&str; 3] = ["", "can be in", "kind"];
/// The cursor does not enter the column of names, and counts from the next.
const FROZEN_COLUMNS: usize = 1;

/// The diagram, with the table below it if the diagram is whole and leaves room. `height` is what both may take.
pub(super) fn parts<'a>(
    context: Context<'a>,
    predictor: &Arc<Predictor>,
    set: usize,
    graph: SetGraph,
    height: u16,
) -> Result<Node<'a>, Unavailable> {
    let view = context.view;
    if view.predictor.tables {
        return Ok(table(view, predictor, set, graph));
    }
    let diagram = context
        .answers
        .set_diagram(set, graph.clone(), context.glyphs)?;
    let above_table = Size::new(
        context.area.width.saturating_sub(FRAME).into(),
        height.saturating_sub(FRAME + LOWEST_TABLE).into(),
    );
    let whole = diagram.whole(above_table);
    let explorer = Explorer {
        diagram,
        marks: Marks::default(),
        part: GRAPH_DIAGRAM,
        table: Some(twin(view, graph.product())),
    };
    let cursor = explorer.cursor(view.cursor(GRAPH_DIAGRAM));
    let title = format!("{} · a double border ends a minimal selector", graph.name());
    let picture = Node::figure(GRAPH_DIAGRAM, title, cursor, explorer);
    let Some(whole) = whole else {
        return Ok(picture);
    };
    Ok(Node::Down(vec![
        (Length(whole.height as u16 + FRAME), picture),
        (Fill(1), table(view, predictor, set, graph)),
    ]))
}

fn twin(view: &View, product: &Product) -> Twin {
    let Cursor(row, column) = view.cursor(GRAPH);
    Twin {
        part: GRAPH,
        cursor: Cursor(row.min(product.tuples.len() - 1), column),
        column_of: Rc::new(|letter| Some(letter? + HEADERS.len() - FROZEN_COLUMNS)),
    }
}

/// A picture, and the lines that it needs inside its frame.
pub(super) struct Fitted<'a> {
    pub part: Node<'a>,
    pub height: u16,
}

/// The core of the step's first predictable fork with the look-ahead's way through it, if it fits whole.
pub(super) fn core_of_step<'a>(
    context: Context<'a>,
    step: &Step,
    room: Size,
) -> Option<Fitted<'a>> {
    let sets = &step.predictor.sets;
    let choices = step.choices();
    let is_predictable = |set: usize| sets[set].k.is_some();
    let choice = choices
        .iter()
        .find(|choice| choice.set().is_some_and(is_predictable))?;
    let set = choice.set()?;
    let core = context.answers.core(set).ok()?;
    let seen = &step.runs.letters[step.reached()..][..choice.seen];
    let marks = marks::of_look_ahead(&core.graph, seen);
    let graph = SetGraph::Core(core);
    let diagram = context
        .answers
        .set_diagram(set, graph, context.glyphs)
        .ok()?;
    let height = diagram.whole(room)?.height as u16;
    let states = explain::states(&step.predictor, &sets[set].states);
    let title = format!("the look-ahead in the core of {states}");
    let part = Node::picture(title, move |painter, area| {
        let focus = Focus {
            node: 0,
            arrow: None,
            is_selected: false,
        };
        let canvas = diagram.paint(size_of(area), focus, &marks);
        draw_canvas(painter, area, &canvas, false);
    });
    Some(Fitted { part, height })
}

fn table<'a>(view: &View, predictor: &Arc<Predictor>, set: usize, graph: SetGraph) -> Node<'a> {
    let speller = Speller::new(&predictor.nfa.alphabet);
    let nodes = graph.product().tuples.len();
    let columns = HEADERS.len() - FROZEN_COLUMNS + speller.alphabet.len();
    let title = format!("{} · {}", graph.name(), count(nodes, "state"));
    let predictor = predictor.clone();
    let table = Table::new(nodes, FROZEN_COLUMNS, columns, move |row, column| {
        entry(&predictor, set, graph.product(), State::new(row), column)
    });
    let table = table.headed(move |column| header(&speller, column)).uncut();
    Node::table(GRAPH, title, view.cursor(GRAPH), table)
}

fn letter_in(column: usize) -> Letter {
    Letter::new(column - HEADERS.len())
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
