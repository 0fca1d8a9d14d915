//! A grammar as a machine whose accumulator is a chart: the chart growing word by word, and the parses in it.

use std::sync::Arc;

use itertools::Itertools;
use ratatui::layout::Constraint::{Fill, Length};

use super::tape::tape;
use super::{TABLE, TAPE, detail};
use crate::engine::accumulator::{Chart, NormalForm, Parse};
use crate::formats::tree::{self, Outline};
use crate::formats::word::shown;
use crate::report::explain::{count, number, tree as explain};
use crate::session::view::{Cursor, Pane, SharedWord, TableKind};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::{Selects, Table};

const PARSES: &str = "automaton.parses";
const PARSE: &str = "automaton.parse";
/// The list ends here, though the count does not.
const MOST_LISTED: usize = 1_000_000_000;

fn normal_form<'a>(context: Context<'a>, grammar: &Arc<NormalForm>) -> Scene<'a> {
    let normal = grammar.clone();
    let rules = Table::new(grammar.rules.len(), 0, 1, move |row, _| {
        cell(explain::normal_rule(&normal, row))
    })
    .selecting(Selects::Row);
    let title = format!(
        "{} in Chomsky normal form, from {}",
        count(grammar.rules.len(), "rule"),
        number(grammar.grammar.rules.len())
    );
    let lines = vec![
        context.offer(
            Command::StepWord,
            "parses a sentence, and shows its chart growing",
        ),
        context.offer(Command::ShowSource, "shows the rules as typed"),
    ];
    let parts = vec![
        (
            Fill(1),
            Node::table(TABLE, title, rules.clamp(context.view.cursor(TABLE)), rules),
        ),
        detail(
            context,
            "<…> a category that the conversion added",
            lines,
            5,
        ),
    ];
    Scene::new(
        Vec::new(),
        Node::Down(parts),
        &[
            Command::StepWord,
            Command::NextView,
            Command::Export,
            Command::Find,
        ],
    )
}

/// A row for each first word and a column for each last. The cells that the last product filled are marked.
fn cells<'a>(
    grammar: &Arc<NormalForm>,
    chart: &Arc<Chart>,
    sentence: &'a SharedWord,
    read: usize,
) -> Table<'a> {
    let (grammar, chart) = (grammar.clone(), chart.clone());
    let entry = move |start: usize, end: usize| {
        if end <= start || end > read {
            return cell(Role::Faint.on(if end == 0 {
                shown(&sentence[start])
            } else {
                ""
            }));
        }
        let own = chart
            .cell(start, end)
            .iter()
            .filter(|&(&category, _)| grammar.is_own(category));
        let times = |parses: &num_bigint::BigUint| {
            if *parses == 1u8.into() {
                String::new()
            } else {
                format!("×{parses}")
            }
        };
        let names = own
            .map(|(&category, tally)| explain::category(&grammar, category) + &times(&tally.parses))
            .join(" ");
        cell(match (names.is_empty(), end == read) {
            (true, is_new) => Role::Faint.on(if is_new { "+" } else { "·" }),
            (false, true) => Role::Marked.on(format!("+{names}")),
            (false, false) => names.into(),
        })
    };
    let header = move |column: usize| {
        column
            .checked_sub(1)
            .map_or("from", |last| {
                sentence.get(last).map_or("", |word| shown(word))
            })
            .into()
    };
    Table::new(read, 1, read.max(1), entry)
        .headed(header)
        .or_else("The chart of no words is the identity.")
}

pub(crate) fn scene<'a>(
    context: Context<'a>,
    grammar: &Arc<NormalForm>,
    kind: TableKind,
) -> Built<'a> {
    let view = context.view;
    let Some(sentence) = view
        .automaton
        .word
        .as_ref()
        .filter(|_| kind == TableKind::Written)
    else {
        return Ok(normal_form(context, grammar));
    };
    let (chart, read) = (
        context.answers.chart(grammar, sentence)?,
        view.cursor(TAPE).1.min(sentence.len()),
    );
    let (total, is_weighted) = (chart.count(grammar, read), grammar.grammar.is_weighted());
    // With weights, the first row is a best parse, and the numbered ones follow.
    let extra = usize::from(is_weighted && total > 1u8.into());
    let parse_at = {
        let (chart, grammar) = (chart.clone(), grammar.clone());
        move |row: usize| chart.nth_parse(&grammar, read, row.checked_sub(extra))
    };
    let listed =
        usize::try_from(&total).map_or(MOST_LISTED, |total| total.min(MOST_LISTED)) + extra;
    let chosen = view.cursor(PARSES).within(listed, 1);
    let drawing = parse_at(chosen.0).map_or(Node::Nothing, |Parse { tree, .. }| {
        let (outline, nodes) = (Outline::of(&tree), tree.0.len());
        let row = move |row: usize, _| {
            cell(Role::Faint.on(outline.branches(row)) + shown(&tree.0[outline.0[row].node].label))
        };
        Node::table(
            PARSE,
            "parse",
            view.cursor(PARSE).within(nodes, 1),
            Table::new(nodes, 0, 1, row).selecting(Selects::Row),
        )
    });
    let parse_row = move |row: usize, _| {
        let label = Role::Faint.on(row
            .checked_sub(extra)
            .map_or("best ".into(), |index| format!("{} ", number(index + 1))));
        let weight = |parse: &Parse| {
            if is_weighted {
                format!("[{}] ", explain::weight(parse.weight))
            } else {
                String::new()
            }
        };
        cell(
            label
                + parse_at(row).map_or(Text::default(), |parse| {
                    Role::Accent.on(weight(&parse)) + tree::in_brief(&parse.tree)
                }),
        )
    };
    let parses = Table::new(listed, 0, 1, parse_row)
        .selecting(Selects::Row)
        .or_else("What has been read is no sentence.");
    let grid = cells(grammar, &chart, sentence, read);
    let cursor = grid.clamp(if context.is_focused(Pane::Automaton, TABLE) {
        view.cursor(TABLE)
    } else {
        Cursor(0, read)
    });
    let counted = grammar.clone();
    let steps = tape(
        sentence,
        sentence.len() + 1,
        vec!["parses".into()],
        move |_, step| cell(number(chart.count(&counted, step))),
    );
    let title = format!("chart of {} · + new", count(read * (read + 1) / 2, "cell"));
    let root = Node::Down(vec![
        (
            Fill(1),
            Node::Across(vec![
                (Fill(1), Node::table(TABLE, title, cursor, grid)),
                (Length((context.area.width / 4).max(24)), drawing),
            ]),
        ),
        (
            Length(4),
            Node::table(
                TAPE,
                format!("word {read} of {}", sentence.len()),
                Cursor(0, read),
                steps,
            ),
        ),
        (
            Length(5),
            Node::table(PARSES, count(total, "parse"), chosen, parses),
        ),
    ]);
    Ok(Scene {
        stepper: Some(TAPE),
        ..Scene::new(
            Vec::new(),
            root,
            &[
                Command::Right,
                Command::Play,
                Command::StepWord,
                Command::NextPart,
                Command::NextView,
            ],
        )
    })
}
