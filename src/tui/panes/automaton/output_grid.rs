//! A table with a row for each state, whose cells hold outputs and targets.

use std::sync::Arc;

use itertools::Itertools;

use super::parts::{TABLE, or_vacant};
use crate::engine::ids::State;
use crate::engine::transducer::Direction;
use crate::formats::word::{Speller, empty_word};
use crate::report::export::tables::transducer_edge;
use crate::session::answers::transducer::OutputTable;
use crate::session::view::Cursor;
use crate::tui::cell::{Cell, cell};
use crate::tui::link::Link;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

/// The columns that do not scroll: a state's marks and its name.
const FROZEN: [&str; 2] = ["", "state"];

/// A one-way machine has a last column for what it writes at the end. `current` is the state to mark.
pub(super) fn widget<'a>(table: &Arc<OutputTable>, current: Option<State>) -> Table<'a> {
    let mut columns = table.columns.len();
    if table.direction.is_some() {
        columns += 1;
    }
    let rows = Rows {
        table: table.clone(),
        output: Speller::new(&table.machine.output),
        current,
    };
    let entry = move |row, column| rows.entry(State::new(row), column);
    let input = Speller::new(&table.machine.input);
    let headed = table.clone();
    let header = move |column| heading(&headed, &input, column);
    Table::new(table.machine.len(), FROZEN.len(), columns, entry).headed(header)
}

fn heading(table: &OutputTable, input: &Speller, column: usize) -> Text {
    if let Some(&heading) = FROZEN.get(column) {
        return heading.into();
    }
    let Some(&read) = table.columns.get(column - FROZEN.len()) else {
        return last_boundary(table).into();
    };
    match read {
        Some(letter) => input.letter(letter).into(),
        None => empty_word(&input.alphabet).into(),
    }
}

fn last_boundary(table: &OutputTable) -> &'static str {
    if table.direction == Some(Direction::RightToLeft) {
        "⋊"
    } else {
        "⋉"
    }
}

struct Rows {
    table: Arc<OutputTable>,
    output: Speller,
    current: Option<State>,
}

impl Rows {
    fn entry(&self, state: State, column: usize) -> Cell {
        match column {
            0 => cell(self.marks(state)),
            1 => cell(self.marked_name(state)),
            _ => self.transition(state, column - FROZEN.len()),
        }
    }

    /// An initial state's arrow comes after what is written at the start.
    fn marks(&self, state: State) -> String {
        let machine = &self.table.machine;
        let mut arrows = Vec::new();
        for (initial, prefix) in &machine.initial {
            if *initial != state {
                continue;
            }
            if prefix.is_empty() {
                arrows.push("→".to_owned());
            } else {
                arrows.push(format!("{}→", self.output.word(prefix)));
            }
        }
        let start = arrows.join(" ");
        let is_final = !machine.endings[state].is_empty();
        let end = if is_final { "*" } else { " " };
        format!("{start:1}{end}")
    }

    fn marked_name(&self, state: State) -> Text {
        let name = self.table.machine.name(state);
        if self.current == Some(state) {
            Role::Marked.on(format!("{name} ●"))
        } else {
            Role::Strong.on(name)
        }
    }

    fn transition(&self, state: State, column: usize) -> Cell {
        let Some(&read) = self.table.columns.get(column) else {
            return cell(self.endings(state));
        };
        let machine = &self.table.machine;
        let is_two_way = self.table.direction.is_none();
        let edges = machine.fork(state, read);
        let mut written = edges
            .iter()
            .map(|edge| transducer_edge(machine, &self.output, edge, is_two_way));
        let text = or_vacant(written.join(", "));
        match edges.first() {
            Some(edge) => text.linked(Link::Place(TABLE, Cursor(edge.to.index(), column))),
            None => cell(text),
        }
    }

    fn endings(&self, state: State) -> Text {
        let suffixes = self.table.machine.endings[state].iter();
        or_vacant(suffixes.map(|suffix| self.output.word(suffix)).join(", "))
    }
}
