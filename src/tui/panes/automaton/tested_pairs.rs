//! The pairs that a function is tested on, failures first.

use ratatui::layout::Constraint::{Fill, Max};

use super::parts::{TESTED_PAIRS, table_height};
use crate::analysis::derivations;
use crate::analysis::pair_test::TestedPair;
use crate::report::derivation::Transcriber;
use crate::report::pair_test::{self, HEADINGS};
use crate::session::view::{Cursor, TableKind};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text, labelled};
use crate::tui::widgets::Table;

const HINTS: &[Command] = &[
    Command::Follow,
    Command::TestPairs,
    Command::NextView,
    Command::Find,
];

pub(super) fn scene(context: Context) -> Built {
    let Some(file) = &context.view.pairs else {
        return Ok(invitation(context));
    };
    let reading = context.answers.reading()?;
    let test = context.answers.pair_test(file)?;
    let transcriber = Transcriber::new(&reading.content);
    let has_rules = derivations::cascade(&reading.content).is_some();
    let explanation = move |pair: &TestedPair| {
        if has_rules {
            Link::Derivation(pair.input.clone())
        } else {
            Link::Step(pair.input.clone())
        }
    };

    let rows = test.pairs.len();
    let cursor = context.view.cursor(TESTED_PAIRS);
    let Cursor(selected, _) = cursor.within(rows, 1);
    let companion = test.pairs.get(selected).map(explanation);
    let title = format!("{} · {}", pair_test::summary(&test), file.name());
    let entry = move |row: usize, column: usize| {
        let pair = &test.pairs[row];
        let text = &pair_test::row(&transcriber, pair)[column];
        if column == 0 {
            (verdict(pair.holds) + " " + Role::Faint.on(text)).linked(explanation(pair))
        } else {
            cell(text)
        }
    };
    let table = Node::table(
        TESTED_PAIRS,
        title,
        cursor,
        Table::list(rows, &HEADINGS, entry),
    );
    let root = Node::Down(vec![
        (Max(table_height(rows)), table),
        (Fill(0), Node::Down(Vec::new())),
    ]);
    Ok(Scene {
        companion,
        ..Scene::new(Vec::new(), root, HINTS)
    })
}

fn invitation(context: Context) -> Scene {
    let lines = vec![
        context.offer(
            Command::TestPairs,
            "reads a file of pairs to test this function on",
        ),
        cell(""),
        cell(
            "Each line has an underlying form, a tab and its surface form, such as /ta/ and [ci]. The slashes and brackets are optional.",
        ),
    ];
    let root = Node::prose("notice", "no pairs yet", context.view, lines);
    Scene::new(Vec::new(), root, &[Command::TestPairs, Command::NextView])
}

pub(super) fn verdict(holds: bool) -> Text {
    if holds {
        Role::Yes.on("✓")
    } else {
        Role::No.on("✗")
    }
}

/// How many pairs fail, if the document has any.
pub(crate) fn count_line(context: Context) -> Option<Cell> {
    let file = context.view.pairs.as_ref()?;
    let mut outcome = match context.answers.pair_test(file) {
        Ok(test) => verdict(test.failed == 0) + " " + Role::Strong.on(pair_test::summary(&test)),
        Err(unavailable) => why_not_in_brief(&unavailable),
    };
    if context.document.is_stale(context.jobs) {
        outcome = outcome + Role::Faint.on(" (stale)");
    }
    Some(labelled(file.name(), outcome).linked(Link::View(TableKind::Test)))
}
