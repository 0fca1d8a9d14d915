//! The classes as a grid of their inclusions, or as a list with their meanings.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Rect;

use super::evidence::{self, Evidence};
use super::grid::{BRANCHES, GRID};
use super::signs::sign;
use super::state::{self, HIERARCHY, LIST};
use crate::engine::automaton::Canonical;
use crate::engine::classes::{ClassId, ClassSet, Classification};
use crate::session::view::{ClassesPage, Cursor, View};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::Role;
use crate::tui::widgets::{Selects, Table};

const GRID_WIDTH: u16 = 44;
const NARROWEST_EVIDENCE: u16 = 32;
/// In a taller area, the evidence also fits below the grid.
const LOW_AREA: u16 = 30;
const FRAME_AND_HEADER: u16 = 3;
const HINTS: &[Command] = &[
    Command::Follow,
    Command::NextPart,
    Command::FindClass,
    Command::Grammar,
    Command::ClassList,
    Command::Identities,
    Command::SideBySide,
    Command::Width,
];

pub(super) fn scene<'a>(
    context: Context<'a>,
    machine: &Canonical,
    verdicts: Arc<Classification>,
) -> Scene<'a> {
    let selected = selected_or_smallest(context.view, &verdicts);
    let Evidence { part, link } = Evidence::of(context, machine, &verdicts, selected);
    let companion = evidence::companion(link.as_ref());
    let labels = Labels {
        verdicts,
        selected,
        link,
    };
    let root = if context.view.classes.page == ClassesPage::List {
        Node::Down(vec![(Fill(1), list(labels)), (Fill(1), part)])
    } else {
        arrange(context.area, grid(labels), part)
    };
    Scene {
        companion: Some(companion),
        ..Scene::new(Vec::new(), root, HINTS)
    }
}

fn selected_or_smallest(view: &View, verdicts: &Classification) -> ClassId {
    if let Some(id) = state::selected(view) {
        return id;
    }
    match verdicts.smallest(ClassSet::every()).first() {
        Some(&smallest) => smallest,
        None => ClassId::of("SF"),
    }
}

fn arrange<'a>(area: Rect, grid: Node<'a>, evidence: Node<'a>) -> Node<'a> {
    if area.width < GRID_WIDTH + NARROWEST_EVIDENCE && area.height > LOW_AREA {
        let height = GRID.height() as u16 + FRAME_AND_HEADER;
        Node::Down(vec![(Length(height), grid), (Fill(1), evidence)])
    } else {
        Node::Across(vec![(Length(GRID_WIDTH), grid), (Fill(1), evidence)])
    }
}

fn grid<'a>(labels: Labels) -> Node<'a> {
    let cursor = GRID.place_of(labels.selected);
    let entry = move |row, column| match GRID.class_at(Cursor(row, column)) {
        Some(id) => labels.of(id),
        None => Cell::default(),
    };
    let table = Table::new(GRID.height(), 0, BRANCHES.len(), entry)
        .headed(|column| BRANCHES[column].into())
        .selecting(Selects::FilledCell);
    Node::table(HIERARCHY, "▲ superclass  ▼ subclass", cursor, table)
}

fn list<'a>(labels: Labels) -> Node<'a> {
    let cursor = Cursor(labels.selected.index(), 0);
    let classes: Vec<ClassId> = ClassId::all().collect();
    let rows = classes.len();
    let entry = move |row: usize, column: usize| match column {
        0 => labels.of(classes[row]),
        _ => cell(classes[row].class().meaning),
    };
    let table = Table::new(rows, 0, 2, entry).selecting(Selects::Row);
    Node::table(LIST, "smallest classes first", cursor, table)
}

/// Names each class, with its verdict and its relation to the selected one.
struct Labels {
    verdicts: Arc<Classification>,
    selected: ClassId,
    /// Where Enter leads from the selected class.
    link: Option<Link>,
}

impl Labels {
    fn of(&self, id: ClassId) -> Cell {
        let verdict = self.verdicts.verdict(id);
        let name = Role::Yes.when(verdict.member() == Some(true)).on(id.name());
        let text = sign(verdict) + name + Role::Marked.on(self.relation(id));
        if id == self.selected {
            text.linked(self.link.clone())
        } else {
            text.cell()
        }
    }

    fn relation(&self, id: ClassId) -> &'static str {
        if self.selected.superclasses().contains(id) {
            "▲"
        } else if self.selected.subclasses().contains(id) {
            "▼"
        } else {
            " "
        }
    }
}
