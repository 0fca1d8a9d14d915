//! The predictor: every edge with the look-ahead that chooses it.

use std::sync::Arc;

use super::parts::{EDGES, TABLE_HINTS};
use crate::engine::ids::State;
use crate::engine::predictor::{Origin, Predictor};
use crate::formats::word::Speller;
use crate::report::explain::predictor as explain;
use crate::session::view::Pane;
use crate::tui::cell::cell;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const HEADERS: &[&str] = &["from", "to", "[minimal selectors]  ⌊maximal nonselectors⌋"];
const MOST_WORDS: usize = 6;

/// An edge, or the entry to an initial state.
struct Arrow {
    origin: Origin,
    to: State,
}

impl Arrow {
    /// The initial states come first.
    fn in_row(predictor: &Predictor, row: usize) -> Self {
        let nfa = &predictor.nfa;
        if let Some(&to) = nfa.initial.get(row) {
            let origin = Origin::Initial;
            return Self { origin, to };
        }
        let edge = nfa.edges()[row - nfa.initial.len()];
        Self {
            origin: Origin::Fork(edge.from, edge.label.unwrap_or_default()),
            to: edge.to,
        }
    }
}

pub(super) fn scene<'a>(context: Context<'a>, predictor: &Arc<Predictor>) -> Scene<'a> {
    let rows = predictor.nfa.initial.len() + predictor.nfa.edges().len();
    let speller = Speller::new(&predictor.nfa.alphabet);
    let predictor = predictor.clone();
    let entry = move |row: usize, column: usize| {
        let arrow = Arrow::in_row(&predictor, row);
        match column {
            0 => cell(explain::origin(&predictor, arrow.origin)),
            1 => cell(predictor.nfa.name(arrow.to)),
            _ => cell(look_ahead(context, &predictor, &speller, &arrow)),
        }
    };
    let table = Table::list(rows, HEADERS, entry);
    let cursor = context.view.cursor(EDGES);
    let root = Node::table(EDGES, "the predictor's edges", cursor, table);
    Scene {
        companion: Some(Link::Pane(Pane::Automaton)),
        ..Scene::new(Vec::new(), root, TABLE_HINTS)
    }
}

fn look_ahead(context: Context, predictor: &Predictor, speller: &Speller, arrow: &Arrow) -> Text {
    let Some(set) = predictor.set_at(arrow.origin) else {
        return Role::Faint.on("[ε]");
    };
    if predictor.sets[set].k.is_none() {
        return Role::No.on("unpredictable: always kept");
    }
    let states = &predictor.sets[set].states;
    let place = states.partition_point(|&state| state < arrow.to);
    match context.answers.core(set) {
        Ok(core) => Role::Accent.on(explain::annotations(&core, place, speller, MOST_WORDS)),
        Err(unavailable) => why_not_in_brief(&unavailable),
    }
}
