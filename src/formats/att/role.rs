//! Acceptor or transducer? A row of four fields ends in a weight in the one, and in an output in the other.

use super::labels::Meanings;
use super::rows::{EdgeRow, Label, Rows, weight};
use crate::formats::options::Role;

/// Drops the fourth fields if they are all numbers, and some are decimals. An edge of infinite weight goes with them.
pub(super) fn drop_weights(rows: &mut Rows, chosen: Option<Role>, notes: &mut Vec<String>) {
    let may_be_acceptor = matches!(chosen, None | Some(Role::Acceptor));
    if !may_be_acceptor || rows.has_fifth_field || !fourth_fields_are_weights(rows) {
        return;
    }
    notes.push(
        "column four holds decimals and was read as weights; --as transducer reads it as outputs"
            .into(),
    );
    for mut edge in std::mem::take(&mut rows.edges) {
        let fourth = edge.fourth.take();
        if fourth.and_then(|fourth| weight(rows.spelling(fourth))) == Some(f64::INFINITY) {
            rows.impassable.push(edge);
        } else {
            rows.edges.push(edge);
        }
    }
}

/// Whether an output with this spelling could make column four pass for weights.
pub(super) fn is_decimal(spelling: &str) -> bool {
    weight(spelling).is_some() && !is_whole_number(spelling)
}

fn fourth_fields_are_weights(rows: &Rows) -> bool {
    let mut has_decimal = false;
    for edge in &rows.edges {
        let Some(fourth) = edge.fourth else { continue };
        if !is_number(rows, fourth) {
            return false;
        }
        has_decimal |= fourth != edge.input && is_decimal(rows.spelling(fourth));
    }
    has_decimal
}

/// A machine is a transducer if some edge changes its symbol.
pub(super) fn guess(rows: &Rows, meanings: &Meanings, notes: &mut Vec<String>) -> Role {
    if !rows.edges.iter().any(|edge| meanings.changes(edge)) {
        return Role::Acceptor;
    }
    let could_be_weighted = |edge: &EdgeRow| {
        edge.fourth.is_none_or(|fourth| is_number(rows, fourth)) && !is_number(rows, edge.input)
    };
    if !rows.has_fifth_field && rows.edges.iter().all(could_be_weighted) {
        notes.push("column four holds whole numbers and was read as outputs; --as acceptor reads it as weights".into());
    }
    Role::Transducer
}

fn is_number(rows: &Rows, label: Label) -> bool {
    weight(rows.spelling(label)).is_some()
}

fn is_whole_number(number: &str) -> bool {
    number
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b'-' || byte == b'+')
}
