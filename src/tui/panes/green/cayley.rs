//! The multiplication table of the elements on show.

use super::parts::CAYLEY;
use super::shown::Shown;
use crate::engine::ids::Element;
use crate::session::view::{Cursor, View};
use crate::tui::cell::Cell;
use crate::tui::link::Link;
use crate::tui::scene::Node;
use crate::tui::text::Text;
use crate::tui::widgets::Table;

/// The cursor stands in the row of the selected element.
pub(super) fn part<'a>(shown: &Shown, view: &View, selected: Element) -> Node<'a> {
    let elements = &shown.boxes.elements;
    let row = elements.partition_point(|&element| element < selected);
    let Cursor(_, column) = view.cursor(CAYLEY).within(1, elements.len());
    let title = title(shown, selected, elements[column]);
    Node::table(CAYLEY, title, Cursor(row, column), table(shown))
}

fn title(shown: &Shown, left: Element, right: Element) -> String {
    let product = shown.algebra.monoid.product(left, right);
    format!(
        "Cayley table: {} · {} = {}",
        shown.name(left),
        shown.name(right),
        shown.name(product)
    )
}

fn table<'a>(shown: &Shown) -> Table<'a> {
    let size = shown.boxes.elements.len();
    let for_entries = shown.clone();
    let for_headers = shown.clone();
    Table::new(size, 1, size, move |row, column| {
        entry(&for_entries, row, column)
    })
    .headed(move |column| header(&for_headers, column))
}

fn header(shown: &Shown, column: usize) -> Text {
    match column {
        0 => "·".into(),
        _ => shown.starred(shown.boxes.elements[column - 1]),
    }
}

fn entry(shown: &Shown, row: usize, column: usize) -> Cell {
    let left = shown.boxes.elements[row];
    if column == 0 {
        return shown.starred(left).cell();
    }
    let right = shown.boxes.elements[column - 1];
    let product = shown.algebra.monoid.product(left, right);
    Text::from(shown.name(product)).linked(Link::Element(shown.symbols(product)))
}
