//! The two lists that are on every page: the pairs, and the learners.

use super::run::Run;
use crate::formats::Failure;
use crate::formats::word::spaced;
use crate::report::explain::learner::percent;
use crate::report::explain::number;
use crate::session::jobs::Unavailable;
use crate::session::learner_view::TEXT_CURSOR;
use crate::session::view::Cursor;
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::learner::parts::LEARNERS;
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::{Selects, Stroke, Table};

/// Row n is the nth pair, and row 0 the start.
pub(super) fn pairs<'a>(run: &Run<'a>) -> Node<'a> {
    let rows = run.examples.pairs.len() + 1;
    let cursor = Cursor(run.position, 0);
    let run = run.clone();
    let entry = move |row: usize, column: usize| match (row, column) {
        (_, 0) => cell(Role::Faint.on(number(row))),
        (0, _) => cell(Role::Faint.on(" start")),
        _ => cell(pair(&run, row - 1)),
    };
    let table = Table::new(rows, 0, 2, entry).selecting(Selects::Row);
    Node::table(TEXT_CURSOR, "pairs", cursor, table)
}

fn pair(run: &Run, place: usize) -> Text {
    let is_read = place < run.position;
    let progress = run.progress(run.selected);
    let is_surprise = progress.is_ok_and(|known| known.surprises.binary_search(&place).is_ok());
    let mark = if is_read && is_surprise { "+" } else { " " };
    let written = run.written(&run.examples.pairs[place]);
    Role::Marked.on(mark) + Role::Faint.when(!is_read).on(written)
}

pub(super) fn learners<'a>(run: &Run<'a>) -> Node<'a> {
    let rows = run.learners.len();
    let cursor = Cursor(run.selected, 0);
    let run = run.clone();
    let entry = move |lane, column| {
        learner_column(&run, lane, column).linked(Link::Command(Command::OpenHypothesis))
    };
    let table = Table::list(rows, &["learner", "states", "right", "target"], entry);
    Node::table(LEARNERS, "", cursor, table)
}

/// Only the last column has room to say what went wrong.
fn learner_column(run: &Run, lane: usize, column: usize) -> Text {
    let finding = match column {
        0 => return name(run, lane),
        1 => run
            .hypothesis(lane)
            .map(|learned| number(learned.states).into()),
        2 => accuracy(run, lane),
        _ => convergence(run, lane),
    };
    match finding {
        Ok(text) => text,
        Err(Unavailable::Working) => "…".into(),
        Err(_) if column < 3 => Text::default(),
        Err(failed) => why_not_in_brief(&failed),
    }
}

/// With a piece of its curve, so that the list is the legend of the charts.
fn name(run: &Run, lane: usize) -> Text {
    let name = format!(" {} {}", lane + 1, run.learners[lane].name());
    Stroke(lane).sample(run.context.glyphs) + Role::Strong.on(name)
}

fn accuracy(run: &Run, lane: usize) -> Result<Text, Unavailable> {
    let Some(tests) = run.tests() else {
        return Ok(Text::default());
    };
    Ok(percent(run.score(lane, tests)?.accuracy()).into())
}

fn convergence(run: &Run, lane: usize) -> Result<Text, Unavailable> {
    match run.hypothesis(lane) {
        Ok(_) => {}
        Err(Unavailable::Failed(Failure::Unfit(_))) => return Ok(Role::No.on("none fits")),
        Err(Unavailable::Failed(Failure::Input(_))) => return Ok(Role::No.on("contradiction")),
        Err(unavailable) => return Err(unavailable),
    }
    let Some(target) = run.target() else {
        return Ok(Text::default());
    };
    Ok(match &*run.difference(lane, target)? {
        None => Role::Yes.on("converged"),
        Some(found) => format!("differs on {}", spaced(&found.input)).into(),
    })
}
