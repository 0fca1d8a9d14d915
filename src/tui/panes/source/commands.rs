//! Moving the caret to a match or to the error.

use anyhow::bail;

use super::parts::TEXT;
use crate::formats::{Failure, Problem, quoted};
use crate::session::view::{Cursor, Pane, View};
use crate::tui::panes::context::Context;
use crate::tui::request::{Reply, Request};

fn move_to(view: &mut View, row: usize, column: usize) -> Reply {
    view.set_cursor(TEXT, Cursor(row, 0));
    view.source.column = column;
    view.focus.remove(&Pane::Source);
    Ok(Request::Nothing)
}

pub(crate) fn current_line(context: Context) -> String {
    let lines = context.document.lines();
    let row = context.view.cursor(TEXT).within(lines.len(), 1).0;
    lines.get(row).to_owned()
}

/// Searches from the caret to the end, and then from the start round to the caret.
pub(crate) fn find(context: Context, view: &mut View, needle: &str) -> Reply {
    let lines = context.document.lines();
    let caret_row = view.cursor(TEXT).within(lines.len(), 1).0;
    for distance in 0..=lines.len() {
        let row = (caret_row + distance) % lines.len();
        let line = lines.get(row);
        for (start, _) in line.match_indices(needle) {
            let column = line[..start].chars().count();
            if distance > 0 || column > view.source.column {
                return move_to(view, row, column);
            }
        }
    }
    bail!("{} is not in the text", quoted(needle))
}

pub(crate) fn go_to_error(context: Context, view: &mut View) -> Reply {
    let failure = context.document.failure(context.jobs);
    let Some(Failure::Input(Problem {
        line: Some(line),
        column,
        ..
    })) = failure
    else {
        bail!("no line has an error");
    };
    move_to(view, line - 1, column.unwrap_or(1) - 1)
}
