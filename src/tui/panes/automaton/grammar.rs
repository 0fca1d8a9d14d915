//! The views of a grammar: a sentence's chart, and the rules in normal form.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};

use super::chart::Stepper;
use super::parts::{TABLE, TAPE, current_step, detail, tape_height};
use crate::engine::accumulator::NormalForm;
use crate::report::explain::{count, number, tree as explain};
use crate::session::view::{SharedWord, TableKind};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::widgets::{Selects, Table};

const LEGEND: &str = "<…> a category that the conversion added";
const MOST_DETAIL_LINES: usize = 5;
const LEAST_OUTLINE_WIDTH: u16 = 24;
const PARSES_HEIGHT: u16 = 5;
const RULE_HINTS: &[Command] = &[
    Command::StepWord,
    Command::NextView,
    Command::Export,
    Command::Find,
];
const CHART_HINTS: &[Command] = &[
    Command::Right,
    Command::Play,
    Command::StepWord,
    Command::NextPart,
    Command::NextView,
];

pub(super) fn scene<'a>(
    context: Context<'a>,
    normal: &Arc<NormalForm>,
    kind: TableKind,
) -> Built<'a> {
    match &context.view.automaton.word {
        Some(sentence) if kind == TableKind::Written => parsing(context, normal, sentence),
        _ => Ok(normal_form(context, normal)),
    }
}

fn parsing<'a>(
    context: Context<'a>,
    normal: &Arc<NormalForm>,
    sentence: &'a SharedWord,
) -> Built<'a> {
    let chart = context.answers.chart(normal, sentence)?;
    let read = current_step(context, sentence.len());
    let stepper = Stepper::new(normal.clone(), chart, sentence, read);
    let outline_width = (context.area.width / 4).max(LEAST_OUTLINE_WIDTH);
    let top = Node::Across(vec![
        (Fill(1), stepper.cells(context)),
        (Length(outline_width), stepper.outline(context.view)),
    ]);
    let root = Node::Down(vec![
        (Fill(1), top),
        (tape_height(1), stepper.tape()),
        (Length(PARSES_HEIGHT), stepper.parses(context.view)),
    ]);
    Ok(Scene {
        stepper: Some(TAPE),
        ..Scene::new(Vec::new(), root, CHART_HINTS)
    })
}

fn normal_form<'a>(context: Context<'a>, normal: &Arc<NormalForm>) -> Scene<'a> {
    let converted = count(normal.rules.len(), "rule");
    let written = number(normal.grammar.rules.len());
    let title = format!("{converted} in Chomsky normal form, from {written}");
    let cursor = context.view.cursor(TABLE);
    let offers = vec![
        context.offer(
            Command::StepWord,
            "parses a sentence, and shows its chart growing",
        ),
        context.offer(Command::ShowSource, "shows the rules as typed"),
    ];
    let root = Node::Down(vec![
        (
            Fill(1),
            Node::table(TABLE, title, cursor, rules(normal.clone())),
        ),
        detail(context, LEGEND, offers, MOST_DETAIL_LINES),
    ]);
    Scene::new(Vec::new(), root, RULE_HINTS)
}

fn rules<'a>(normal: Arc<NormalForm>) -> Table<'a> {
    let rows = normal.rules.len();
    let entry = move |row, _| cell(explain::normal_rule(&normal, row));
    Table::new(rows, 0, 1, entry).selecting(Selects::Row)
}
