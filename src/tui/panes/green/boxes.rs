//! The J-order, the egg-box of the selected class, and the members of the selected cell.

use ratatui::layout::Constraint::{Fill, Length};

use super::parts::{EGG_BOX, H_CLASS, ORDER};
use super::shown::{Position, Shown};
use crate::engine::ids::Element;
use crate::engine::semigroup::{Standing, transformation};
use crate::report::explain::{count, number};
use crate::session::view::Cursor;
use crate::tui::cell::{Cell, cell};
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::scene::Node;
use crate::tui::text::Role;
use crate::tui::widgets::{Selects, Table};

const NARROWEST_ORDER: u16 = 20;
const USUAL_SCREEN_WIDTH: u16 = 80;

pub(super) fn parts<'a>(
    context: Context<'a>,
    shown: &Shown,
    position: Position,
    inspector: Node<'a>,
) -> Node<'a> {
    let details = Node::Across(vec![
        (Fill(1), members(shown, position)),
        (Fill(3), inspector),
    ]);
    let right = Node::Down(vec![
        (Fill(3), diagram(shown, position)),
        (Fill(2), details),
    ]);
    let left = order(context, shown, position.egg_box);
    Node::Across(vec![
        (Length(order_width(context, shown)), left),
        (Fill(1), right),
    ])
}

/// The J-order has room for its highest number, and a quarter of what a wide screen adds.
fn order_width(context: Context, shown: &Shown) -> u16 {
    let digits = number(shown.boxes.boxes.len()).len() as u16;
    let spare = context.area.width.saturating_sub(USUAL_SCREEN_WIDTH);
    NARROWEST_ORDER + digits + spare / 4
}

fn order<'a>(context: Context, shown: &Shown, selected: usize) -> Node<'a> {
    let standings = context.answers.standings(shown.extent, selected).ok();
    let rows = shown.boxes.boxes.len();
    let shown = shown.clone();
    let entry = move |index: usize, column: usize| match column {
        0 => {
            let standing = standings.as_ref().and_then(|all| all.of(index));
            let name = Role::Marked.on(sign(standing)) + format!("J{}", index + 1);
            name.linked(Link::Place(EGG_BOX, Cursor(0, 0)))
        }
        1 => cell(Role::Faint.on(shape(&shown, index))),
        _ => shown.starred(shown.representative(index)).cell(),
    };
    let table = Table::new(rows, 0, 3, entry).selecting(Selects::Row);
    Node::table(ORDER, "J-order", Cursor(selected, 0), table)
}

fn sign(standing: Option<Standing>) -> &'static str {
    match standing {
        Some(Standing::Above) => "△",
        Some(Standing::JustAbove) => "▲",
        Some(Standing::JustBelow) => "▼",
        Some(Standing::Below) => "▽",
        _ => " ",
    }
}

/// Rows by columns, and by the size of a cell if that is more than one.
fn shape(shown: &Shown, index: usize) -> String {
    let egg_box = &shown.boxes.boxes[index];
    let mut shape = format!("{}×{}", egg_box.rows, egg_box.columns);
    if egg_box.cell_size > 1 {
        shape += &format!("×{}", egg_box.cell_size);
    }
    shape
}

fn diagram<'a>(shown: &Shown, position: Position) -> Node<'a> {
    let index = position.egg_box;
    let egg_box = &shown.boxes.boxes[index];
    let title = diagram_title(shown, index);
    let shown = shown.clone();
    let entry = move |row, column| cell_in_brief(&shown, shown.h_class(index, row, column));
    let table = Table::new(egg_box.rows, 0, egg_box.columns, entry).ruled();
    Node::table(EGG_BOX, title, Cursor(position.row, position.column), table)
}

fn diagram_title(shown: &Shown, index: usize) -> String {
    let egg_box = &shown.boxes.boxes[index];
    let kind = if egg_box.idempotents > 0 {
        "regular"
    } else {
        "not regular"
    };
    let map = shown.algebra.monoid.map(shown.representative(index));
    let rank = transformation::image(&map).len();
    let size = count(egg_box.size(), "element");
    format!("J{} · {kind} · rank {rank} · {size}", index + 1)
}

/// The first member, and the number of the others.
fn cell_in_brief(shown: &Shown, members: &[Element]) -> Cell {
    let first = members[0];
    let mut text = shown.starred(first);
    if members.len() > 1 {
        text = text + Role::Faint.on(format!(" +{}", number(members.len() - 1)));
    }
    text.linked(Link::Map(shown.symbols(first)))
}

/// A cell with one member needs no list.
fn members<'a>(shown: &Shown, position: Position) -> Node<'a> {
    let members = shown.h_class(position.egg_box, position.row, position.column);
    if members.len() == 1 {
        return Node::Nothing;
    }
    let is_group = shown.algebra.green.is_idempotent(members[0]);
    let title = if is_group { "group" } else { "H-class" };
    let shown = shown.clone();
    let entry = move |member: usize, _| {
        let element = shown.element_at(Position { member, ..position });
        shown
            .starred(element)
            .linked(Link::Map(shown.symbols(element)))
    };
    let list = Table::list(members.len(), &[], entry);
    Node::table(H_CLASS, title, Cursor(position.member, 0), list)
}
