//! The J-order, and beside it what the drawing has no room for: the words of a shrunken box, and the members of a cell.

use ratatui::layout::Constraint::{Fill, Length};

use super::diagram::Diagram;
use super::inspector;
use super::parts::{EGG_BOX, H_CLASS};
use super::shown::{Position, Shown};
use crate::engine::ids::Element;
use crate::report::explain::number;
use crate::report::picture::Size;
use crate::report::picture::j_order::{Detail, class_name};
use crate::session::view::Cursor;
use crate::tui::cell::Cell;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::frame::FRAME;
use crate::tui::scene::{NARROW, Node};
use crate::tui::text::Role;
use crate::tui::widgets::Table;

const NARROWEST_DETAILS: u16 = 36;
/// In a lower pane, rules between the rows of a table would leave room for too few of them.
const LOWEST_WITH_RULES: u16 = 36;
/// The members of a cell take at most one row in so many.
const SHARE_OF_MEMBERS: u16 = 7;

/// `height` is what the banner leaves.
pub(super) fn parts<'a>(
    context: Context<'a>,
    shown: &Shown,
    position: Position,
    height: u16,
) -> Node<'a> {
    let width = context.area.width;
    let details_width = NARROWEST_DETAILS.max(width / 3);
    let (across, down) = if width < NARROW {
        (width, height / 2)
    } else {
        (width - details_width, height)
    };
    let inside = |length: u16| i32::from(length.saturating_sub(FRAME));
    let room = Size::new(inside(across), inside(down));
    let diagram = Diagram::of(context, shown, position.spot(), room);

    let mut details = Vec::new();
    if diagram.drawing.detail(position.egg_box) != Some(Detail::Words) {
        details.push((Fill(1), words(shown, position, height)));
    }
    let cell_size = shown.boxes.boxes[position.egg_box].cell_size;
    if cell_size > 1 {
        let rows = cell_size.min(usize::from(height / SHARE_OF_MEMBERS).max(1)) as u16;
        details.push((Length(rows + FRAME), members(shown, position)));
    }
    let covers = diagram.drawing.covers(position.egg_box);
    let inspector = inspector::part(context, shown, position, &covers);
    details.push((Fill(2), inspector));
    Node::Across(vec![
        (Fill(1), diagram.part()),
        (Length(details_width), Node::Down(details)),
    ])
}

/// The selected box as a table that scrolls.
fn words<'a>(shown: &Shown, position: Position, height: u16) -> Node<'a> {
    let index = position.egg_box;
    let egg_box = &shown.boxes.boxes[index];
    let title = format!("egg-box of {}", class_name(index));
    let shown = shown.clone();
    let entry = move |row, column| cell_in_brief(&shown, shown.h_class(index, row, column));
    let mut table = Table::new(egg_box.rows, 0, egg_box.columns, entry);
    if height >= LOWEST_WITH_RULES {
        table = table.ruled();
    }
    Node::table(EGG_BOX, title, Cursor(position.row, position.column), table)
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

fn members<'a>(shown: &Shown, position: Position) -> Node<'a> {
    let members = shown.h_class(position.egg_box, position.row, position.column);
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
