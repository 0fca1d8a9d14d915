//! The classes as a map of their inclusions, or as a list with their meanings.

use std::sync::{Arc, LazyLock};

use ratatui::layout::Constraint::{Fill, Length};

use super::{HIERARCHY, LIST, evidence, sign};
use crate::engine::automaton::Canonical;
use crate::engine::classes::{ClassId, ClassSet, Classification};
use crate::session::view::{ClassesPage, Cursor, Pane, View};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::Role;
use crate::tui::widgets::{Selects, Table};

const BRANCHES: [&str; 4] = ["piecewise", "local", "tier", "wider"];
const LAYOUT: [[&str; 4]; 16] = [
    ["Com", "LCom", "TLCom", "SF"],
    ["FO2", "FO2S", "TFO2S", "FO2B"],
    ["LTriv", "LLTriv", "TLLTriv", ""],
    ["RTriv", "LRTriv", "TLRTriv", ""],
    ["PT", "LPT", "TLPT", "GLPT"],
    ["SPL", "Dot1", "", ""],
    ["Acom", "LAcom", "TLAcom", ""],
    ["", "LTT", "TLTT", ""],
    ["B", "LB", "TLB", ""],
    ["CB", "LT", "TLT", "GLT"],
    ["SP", "SL", "TSL", ""],
    ["coSP", "coSL", "coTSL", ""],
    ["", "GD", "TGD", "MTGD"],
    ["coFin", "Def", "TDef", "MTDef"],
    ["Fin", "RDef", "TRDef", "MTRDef"],
    ["Trivial", "Nil", "TNil", "MTF"],
];

/// The layout, and below it any class that it does not place.
static MAP: LazyLock<Vec<Vec<Option<ClassId>>>> = LazyLock::new(|| {
    let placed = LAYOUT
        .iter()
        .map(|row| row.iter().map(|name| ClassId::find(name)).collect());
    let others: Vec<_> = ClassId::all()
        .filter(|id| !LAYOUT.as_flattened().contains(&id.name()))
        .map(Some)
        .collect();
    placed
        .chain(others.chunks(BRANCHES.len()).map(<[_]>::to_vec))
        .collect()
});

fn class_at(Cursor(row, column): Cursor) -> Option<ClassId> {
    *MAP.get(row)?.get(column)?
}

pub(crate) fn place_of(id: ClassId) -> Cursor {
    let mut places =
        (0..MAP.len()).flat_map(|row| (0..BRANCHES.len()).map(move |column| Cursor(row, column)));
    places
        .find(|&place| class_at(place) == Some(id))
        .unwrap_or_default()
}

/// The class that the user has chosen, if any.
pub(crate) fn selected(view: &View) -> Option<ClassId> {
    match view.classes.page {
        ClassesPage::List => ClassId::all().nth(view.cursors.get(LIST)?.0),
        _ => class_at(*view.cursors.get(HIERARCHY)?),
    }
}

pub(crate) fn scene<'a>(
    context: Context<'a>,
    machine: &Canonical,
    verdicts: Arc<Classification>,
) -> Scene<'a> {
    let id = selected(context.view)
        .or_else(|| verdicts.smallest(ClassSet::every()).first().copied())
        .unwrap_or(ClassId::of("SF"));
    let (link, evidence) = evidence::part(context, machine, &verdicts, id);
    let companion = link
        .clone()
        .filter(|link| !matches!(link, Link::Command(_)))
        .unwrap_or(Link::Pane(Pane::Green));
    let name = move |other: ClassId| {
        let verdict = verdicts.verdict(other);
        let relation = if id.superclasses().contains(other) {
            "▲"
        } else if id.subclasses().contains(other) {
            "▼"
        } else {
            " "
        };
        let role = if verdict.member() == Some(true) {
            Role::Yes
        } else {
            Role::Plain
        };
        (sign(verdict) + role.on(other.name()) + Role::Marked.on(relation))
            .linked(link.clone().filter(|_| other == id))
    };
    let root = if context.view.classes.page == ClassesPage::List {
        let entry = move |row: usize, column: usize| {
            let class = ClassId::all().nth(row).unwrap_or(id);
            if column == 0 {
                name(class)
            } else {
                cell(class.class().meaning)
            }
        };
        let list = Table::new(ClassId::all().len(), 0, 2, entry).selecting(Selects::Row);
        Node::Down(vec![
            (
                Fill(1),
                Node::table(LIST, "smallest classes first", Cursor(id.index(), 0), list),
            ),
            (Fill(1), evidence),
        ])
    } else {
        let entry = move |row, column| class_at(Cursor(row, column)).map(&name).unwrap_or_default();
        let map = Table::new(MAP.len(), 0, BRANCHES.len(), entry)
            .headed(|column| BRANCHES[column].into())
            .selecting(Selects::FilledCell);
        let map = Node::table(HIERARCHY, "▲ superclass  ▼ subclass", place_of(id), map);
        match context.area.width < 76 && context.area.height > 30 {
            true => Node::Down(vec![
                (Length(MAP.len() as u16 + 3), map),
                (Fill(1), evidence),
            ]),
            false => Node::Across(vec![(Length(44), map), (Fill(1), evidence)]),
        }
    };
    let hints = [
        Command::Follow,
        Command::NextPart,
        Command::FindClass,
        Command::Grammar,
        Command::ClassList,
        Command::Identities,
        Command::SideBySide,
        Command::Width,
    ];
    Scene {
        companion: Some(companion),
        ..Scene::new(Vec::new(), root, &hints)
    }
}
