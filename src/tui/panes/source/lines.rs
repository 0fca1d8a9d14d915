//! The text as rows, with the caret and the error marked.

use unicode_segmentation::UnicodeSegmentation;

use super::TEXT;
use crate::formats::Problem;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::{Selects, Table};

const TAB_STOP: usize = 8;

pub(crate) fn table(context: Context, problem: Option<Problem>) -> Table {
    let (lines, view) = (context.document.lines(), context.view);
    let (rows, is_editing) = (lines.len(), view.source.editing);
    let (caret_row, digits) = (view.cursor(TEXT).0.min(rows - 1), rows.to_string().len());
    // An error is stale while the user types, and its place may have moved.
    let error = problem
        .filter(|_| !context.document.is_typing())
        .and_then(|problem| {
            Some((
                problem.line?.saturating_sub(1),
                problem.column.map(|column| column - 1),
            ))
        });
    let room = usize::from(context.area.width).saturating_sub(digits + 9);
    let entry = move |row: usize, _| {
        let error = error.filter(|(line, _)| *line == row);
        let gutter = if error.is_some() {
            Role::No.on(format!("{:>digits$}✗ ", row + 1))
        } else {
            Role::Faint.on(format!("{:>digits$}  ", row + 1))
        };
        let caret = (is_editing && row == caret_row).then_some(view.source.column);
        (gutter
            + line(
                context,
                lines.get(row),
                caret,
                error.and_then(|(_, column)| column),
                room,
            ))
        .linked(Link::Command(Command::Edit))
    };
    Table::new(rows, 0, 1, entry).selecting(if is_editing {
        Selects::Caret
    } else {
        Selects::Row
    })
}

/// A long line is shown from the half-page that holds the caret or the error.
fn line(
    context: Context,
    text: &str,
    caret: Option<usize>,
    error: Option<usize>,
    room: usize,
) -> Text {
    let length = text.chars().count();
    let (caret, error) = (
        caret.map(|column| column.min(length)),
        error.map(|column| column.min(length)),
    );
    let (focus, stride) = (caret.or(error).unwrap_or(0), (room / 2).max(1));
    let width_of = |from: usize| {
        context.glyphs.width(
            &text
                .chars()
                .skip(from)
                .take(focus - from)
                .collect::<String>()
                .replace('\t', "        ")
                .into(),
        )
    };
    let mut first = (focus / stride).saturating_sub(1) * stride;
    while first < focus && width_of(first) >= room {
        first = focus.min(first + stride.div_ceil(4));
    }
    let start = text
        .char_indices()
        .nth(first)
        .map_or(text.len(), |(offset, _)| offset);
    let (mut shown, mut column, mut width) =
        (Role::Faint.on(if first > 0 { "…" } else { "" }), first, 0);
    let past_the_end = [caret, error].contains(&Some(length)).then_some(" ");
    for grapheme in text[start..]
        .graphemes(true)
        .take(2 * room + 2)
        .chain(past_the_end)
    {
        let covered = column..column + grapheme.chars().count();
        let is_at = |place: Option<usize>| place.is_some_and(|place| covered.contains(&place));
        let role = if is_at(caret) {
            Role::Cursor
        } else {
            Role::Mistake.when(is_at(error))
        };
        let piece = if grapheme == "\t" {
            " ".repeat(TAB_STOP - width % TAB_STOP)
        } else {
            grapheme.to_owned()
        };
        (column, width) = (
            covered.end,
            width + context.glyphs.width(&piece.as_str().into()),
        );
        match shown.0.last_mut() {
            Some((last, text)) if *last == role => *text += &piece,
            _ => shown.0.push((role, piece)),
        }
    }
    shown
}
