//! The classes as the diagram of their border and a grid, or as a list with their meanings.

use std::sync::Arc;

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Rect;

use super::arrangement::{Parts, Preferred};
use super::border::BorderFigure;
use super::evidence::{self, Evidence};
use super::grid::{BRANCHES, GRID};
use super::signs::sign;
use super::state::{self, BORDER, HIERARCHY, LIST};
use crate::analysis::border::ClassBorder;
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

const HINTS: &[Command] = &[
    Command::Follow,
    Command::ClassGrid,
    Command::FindClass,
    Command::NextPart,
    Command::Grammar,
    Command::ClassList,
    Command::Identities,
    Command::SideBySide,
    Command::Width,
];

/// `area` is what the banner leaves of the pane.
pub(super) fn scene<'a>(
    context: Context<'a>,
    machine: &Canonical,
    verdicts: Arc<Classification>,
    area: Rect,
) -> Scene<'a> {
    let selected = selected_or_smallest(context.view, &verdicts);
    let Evidence { part, link } = Evidence::of(context, machine, &verdicts, selected);
    let companion = evidence::companion(link.as_ref());
    let figure = BorderFigure {
        border: ClassBorder::of(&verdicts),
        selected,
        link: link.clone(),
        glyphs: context.glyphs,
    };
    let labels = Labels {
        verdicts,
        selected,
        link,
    };
    let page = context.view.classes.page;
    let (preferred, home) = if page == ClassesPage::Grid {
        (Preferred::Grid, HIERARCHY)
    } else {
        (Preferred::Diagram, BORDER)
    };
    let root = if page == ClassesPage::List {
        Node::Down(vec![(Fill(1), list(labels)), (Fill(1), part)])
    } else {
        let parts = Parts {
            figure,
            grid: grid(labels),
            evidence: part,
        };
        parts.arranged(area, preferred)
    };
    Scene {
        home,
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
