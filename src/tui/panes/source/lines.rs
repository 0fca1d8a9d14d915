//! The text as rows, with the caret and the error marked.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::parts::TEXT;
use crate::formats::Failure;
use crate::report::picture::Glyphs;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::{Selects, Table};

const TAB_STOP: usize = 8;
/// The columns that the frame, the margins, the gutter's mark and the signs of a cut line take.
const TRIMMINGS: usize = 9;

/// Where the error is, counting from 0.
#[derive(Clone, Copy)]
struct Mistake {
    row: usize,
    column: Option<usize>,
}

fn mistake(context: Context, failure: Option<&Failure>) -> Option<Mistake> {
    // An error is stale while the user types, and its place may have moved.
    if context.document.is_typing() {
        return None;
    }
    let Failure::Input(problem) = failure? else {
        return None;
    };
    Some(Mistake {
        row: problem.line?.saturating_sub(1),
        column: problem.column.map(|column| column - 1),
    })
}

pub(super) fn table<'a>(context: Context<'a>, failure: Option<&Failure>) -> Table<'a> {
    let lines = context.document.lines();
    let rows = lines.len();
    let is_editing = context.view.source.editing;
    let caret_row = context.view.cursor(TEXT).within(rows, 1).0;
    let mistake = mistake(context, failure);
    let digits = rows.to_string().len();
    let room = usize::from(context.area.width).saturating_sub(digits + TRIMMINGS);
    let entry = move |row: usize, _| {
        let mut marks = Marks::default();
        let mut gutter = Role::Faint.on(format!("{:>digits$}  ", row + 1));
        if let Some(mistake) = mistake
            && mistake.row == row
        {
            gutter = Role::No.on(format!("{:>digits$}✗ ", row + 1));
            marks.error = mistake.column;
        }
        if is_editing && row == caret_row {
            marks.caret = Some(context.view.source.column);
        }
        let text = gutter + line(context.glyphs, lines.get(row), marks, room);
        text.linked(Link::Command(Command::Edit))
    };
    let selects = if is_editing {
        Selects::Caret
    } else {
        Selects::Row
    };
    Table::new(rows, 0, 1, entry).selecting(selects)
}

/// The columns to mark in one line, counted in characters.
#[derive(Clone, Copy, Default)]
struct Marks {
    caret: Option<usize>,
    error: Option<usize>,
}

impl Marks {
    fn at_most(self, last: usize) -> Self {
        Self {
            caret: self.caret.map(|column| column.min(last)),
            error: self.error.map(|column| column.min(last)),
        }
    }

    /// The column that must be in sight.
    fn focus(self) -> usize {
        self.caret.or(self.error).unwrap_or(0)
    }

    fn role_of(self, columns: Range<usize>) -> Role {
        let covers = |mark: Option<usize>| mark.is_some_and(|column| columns.contains(&column));
        if covers(self.caret) {
            Role::Cursor
        } else if covers(self.error) {
            Role::Mistake
        } else {
            Role::Plain
        }
    }
}

fn line(glyphs: Glyphs, text: &str, marks: Marks, room: usize) -> Text {
    let length = text.chars().count();
    let marks = marks.at_most(length);
    let first = first_shown(glyphs, text, marks.focus(), room);
    // Enough to overflow the room, and few enough that a very long line costs no more than a short one.
    let enough = 2 * (room + 1);
    let mut graphemes: Vec<&str> = from_column(text, first)
        .graphemes(true)
        .take(enough)
        .collect();
    if marks.caret == Some(length) || marks.error == Some(length) {
        graphemes.push(" ");
    }

    let mut shown = Role::Faint.on(if first > 0 { "…" } else { "" });
    let mut column = first;
    let mut width = 0;
    for grapheme in graphemes {
        let piece = if grapheme == "\t" {
            " ".repeat(TAB_STOP - width % TAB_STOP)
        } else {
            grapheme.to_owned()
        };
        let next_column = column + grapheme.chars().count();
        shown.append(marks.role_of(column..next_column), &piece);
        width += glyphs.width(&piece.into());
        column = next_column;
    }
    shown
}

/// A long line is shown from the half-page before the one that holds `focus`, or from later if its characters are wide.
fn first_shown(glyphs: Glyphs, text: &str, focus: usize, room: usize) -> usize {
    let width_from = |first: usize| {
        let before_focus: String = text.chars().take(focus).skip(first).collect();
        glyphs.width(&before_focus.replace('\t', &" ".repeat(TAB_STOP)).into())
    };
    let half_page = (room / 2).max(1);
    let nudge = half_page.div_ceil(4);
    let mut first = (focus / half_page).saturating_sub(1) * half_page;
    while first < focus && width_from(first) >= room {
        first = focus.min(first + nudge);
    }
    first
}

fn from_column(text: &str, column: usize) -> &str {
    match text.char_indices().nth(column) {
        Some((offset, _)) => &text[offset..],
        None => "",
    }
}
