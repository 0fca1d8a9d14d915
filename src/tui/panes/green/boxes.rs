//! The J-order and the egg-box of the selected class.

use ratatui::layout::Constraint::{Fill, Length};

use super::{EGG_BOX, H_CLASS, ORDER, Shown};
use crate::engine::semigroup::{Standing, transformation};
use crate::report::explain::{count, number};
use crate::session::view::Cursor;
use crate::tui::cell::cell;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

pub(crate) fn parts<'a>(
    context: Context<'a>,
    shown: &Shown,
    [index, row, column, place]: [usize; 4],
    inspector: Node<'a>,
) -> Node<'a> {
    let egg_box = &shown.boxes.boxes[index];
    let members = if egg_box.cell_size > 1 {
        h_class(shown, [index, row, column, place])
    } else {
        Node::Nothing
    };
    let order_width = 20
        + number(shown.boxes.boxes.len()).len() as u16
        + context.area.width.saturating_sub(80) / 4;
    Node::Across(vec![
        (Length(order_width), order(context, shown, index)),
        (
            Fill(1),
            Node::Down(vec![
                (Fill(3), diagram(shown, index, Cursor(row, column))),
                (
                    Fill(2),
                    Node::Across(vec![(Fill(1), members), (Fill(3), inspector)]),
                ),
            ]),
        ),
    ])
}

fn order<'a>(context: Context, shown: &Shown, index: usize) -> Node<'a> {
    let (standings, shown) = (
        context.answers.standings(shown.extent, index).ok(),
        shown.clone(),
    );
    let rows = shown.boxes.boxes.len();
    let entry = move |row: usize, column: usize| {
        let egg_box = &shown.boxes.boxes[row];
        let sign = match standings.as_ref().and_then(|standings| standings.of(row)) {
            Some(Standing::Above) => "△",
            Some(Standing::JustAbove) => "▲",
            Some(Standing::JustBelow) => "▼",
            Some(Standing::Below) => "▽",
            _ => " ",
        };
        let cells = if egg_box.cell_size > 1 {
            format!("×{}", egg_box.cell_size)
        } else {
            String::new()
        };
        match column {
            0 => (Role::Marked.on(sign) + format!("J{}", row + 1))
                .linked(Link::Place(EGG_BOX, Cursor(0, 0))),
            1 => cell(Role::Faint.on(format!("{}×{}{cells}", egg_box.rows, egg_box.columns))),
            _ => shown.starred(shown.boxes.cell(egg_box, 0, 0)[0]).cell(),
        }
    };
    Node::table(
        ORDER,
        "J-order",
        Cursor(index, 0),
        Table::new(rows, 0, 3, entry).selecting(crate::tui::widgets::Selects::Row),
    )
}

fn diagram<'a>(shown: &Shown, index: usize, cursor: Cursor) -> Node<'a> {
    let (egg_box, cells) = (&shown.boxes.boxes[index], shown.clone());
    let entry = move |row, column| {
        let members = cells.boxes.cell(&cells.boxes.boxes[index], row, column);
        let more = if members.len() > 1 {
            format!(" +{}", number(members.len() - 1))
        } else {
            String::new()
        };
        (cells.starred(members[0]) + Role::Faint.on(more))
            .linked(Link::Map(cells.symbols(members[0])))
    };
    let rank =
        transformation::image(&shown.algebra.monoid.map(shown.boxes.cell(egg_box, 0, 0)[0])).len();
    let kind = if egg_box.idempotents > 0 {
        "regular"
    } else {
        "not regular"
    };
    let title = format!(
        "J{} · {kind} · rank {rank} · {}",
        index + 1,
        count(egg_box.size(), "element")
    );
    Node::table(
        EGG_BOX,
        title,
        cursor,
        Table::new(egg_box.rows, 0, egg_box.columns, entry).ruled(),
    )
}

fn h_class<'a>(shown: &Shown, [index, row, column, place]: [usize; 4]) -> Node<'a> {
    let (members, cells) = (
        shown.boxes.cell(&shown.boxes.boxes[index], row, column),
        shown.clone(),
    );
    let entry = move |place: usize, _| {
        let element = cells.boxes.cell(&cells.boxes.boxes[index], row, column)[place];
        Text::linked(cells.starred(element), Link::Map(cells.symbols(element)))
    };
    let title = if shown.algebra.green.is_idempotent(members[0]) {
        "group"
    } else {
        "H-class"
    };
    Node::table(
        H_CLASS,
        title,
        Cursor(place, 0),
        Table::list(members.len(), &[], entry),
    )
}
