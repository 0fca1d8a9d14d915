//! The views of a transducer: its table with the rules that it was made of, and its properties.

use std::rc::Rc;

use ratatui::layout::Constraint::Fill;

use super::output_run::{Stepper, forms, tape_rows};
use super::pairing::{Pairing, rows_of};
use super::parts::{
    BANNER_ROWS, DETAIL, STEPPING_HINTS, TABLE, TAPE, current_step, detail, follows_run,
    tape_height, tape_part,
};
use super::{acceptor, output_grid, properties};
use crate::analysis::kinds;
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::Letter;
use crate::report::explain::{count, transducer as explain};
use crate::report::picture::Marks;
use crate::session::answers::automaton::Drawn;
use crate::session::answers::transducer::OutputTable;
use crate::session::jobs::Unavailable;
use crate::session::view::{Cursor, Pane, TableKind};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::{reading_notes, why_not_in_brief};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};

const LEGEND: &str = "OUTPUT:TARGET  → initial  * final";
const TABLE_HINTS: &[Command] = &[
    Command::NextView,
    Command::StepWord,
    Command::Picture,
    Command::Direction,
    Command::Export,
    Command::Open,
];
const RULE_HINTS: &[Command] = &[Command::NextView, Command::StepWord];

pub(super) fn scene(context: Context, kind: TableKind) -> Built {
    if kind == TableKind::Properties {
        return properties::scene(context);
    }
    let is_bound = context.answers.is_upper_bound();
    let shows_map = context.view.automaton.map.is_some();
    if kind == TableKind::Minimal && is_bound {
        behaviours(context)
    } else if kind == TableKind::Minimal && shows_map {
        acceptor::scene(context, kind)
    } else {
        outputs(context, kind).or_else(|unavailable| rules_alone(context, unavailable))
    }
}

fn behaviours(context: Context) -> Built {
    let mut scene = acceptor::scene(context, TableKind::Minimal)?;
    let warning = "It has no canonical form, so these are the behaviours of words.";
    scene.banner.push(Role::Warning.on(warning));
    Ok(scene)
}

fn outputs(context: Context, kind: TableKind) -> Built {
    let table = context.answers.output_table(kind)?;
    let mut cursor = context.view.cursor(TABLE);
    let mut current = None;
    let mut lines = Vec::new();
    let mut tape = None;
    let mut marks = Marks::default();
    if let Some(word) = &context.view.automaton.word {
        let stepper = Stepper {
            table: table.clone(),
            word: word.clone(),
            run: context.answers.output_run(kind, word)?,
        };
        if let Some(last) = stepper.run.steps.len().checked_sub(1) {
            let step = current_step(context, last);
            current = stepper.run.steps[step].state;
            if let Some(state) = current
                && follows_run(context)
            {
                cursor = Cursor(state.index(), stepper.column(step));
            }
            marks = stepper.marks(step);
            lines = vec![stepper.input_line(step), stepper.output_line(step)];
            tape = Some(tape_part(step, last, stepper.widget()));
        }
        lines.push(cell(stepper.outcome()));
    }
    lines.extend(rules(context));
    if lines.is_empty() {
        lines.push(context.offer(Command::StepWord, "runs a word through it"));
    }
    let columns = table.clone();
    let column_of = move |letter: Option<usize>| {
        columns
            .columns
            .iter()
            .position(|read| read.map(Letter::index) == letter)
    };
    let pairing = Pairing {
        drawn: Drawn::Outputs,
        kind,
        title: title(&table),
        table: output_grid::widget(&table, current),
        cursor,
        column_of: Rc::new(column_of),
        marks,
    };
    Ok(laid_out(context, &table, pairing, tape, lines))
}

/// The rules and a word's forms need no composed machine, so they do not wait for it.
fn rules_alone(context: Context, unavailable: Unavailable) -> Built {
    let mut lines = rules(context);
    if lines.is_empty() {
        return Err(unavailable);
    }
    let title = count(lines.len(), "rule");
    lines.extend(reading_notes(context));
    let root = Node::prose(DETAIL, title, context.view, lines);
    let machine = Role::Faint.on("The rules as one machine: ") + why_not_in_brief(&unavailable);
    Ok(Scene::new(vec![machine], root, RULE_HINTS))
}

fn laid_out<'a>(
    context: Context<'a>,
    table: &OutputTable,
    pairing: Pairing<'a>,
    tape: Option<Node<'a>>,
    lines: Vec<Cell>,
) -> Scene<'a> {
    let is_stepping = tape.is_some();
    let height = tape_height(tape_rows(table).len() as u16);
    let quarter = usize::from(context.area.height) / 4;
    let most_lines = quarter.max(3) + 1;
    let detail = detail(context, LEGEND, lines, most_lines);
    // Without a tape, a line of the banner says what kind of function it is.
    let taken = BANNER_ROWS + rows_of(detail.0) + if is_stepping { rows_of(height) } else { 1 };
    let root = Node::Down(vec![
        (Fill(1), pairing.node(context, taken)),
        (height, tape.unwrap_or(Node::Nothing)),
        detail,
    ]);
    let study = context.answers.study();
    let mut scene = Scene::new(Vec::new(), root, TABLE_HINTS);
    scene.companion = Some(Link::Pane(Pane::Classes));
    scene.home = TABLE;
    if is_stepping {
        scene.stepper = Some(TAPE);
        scene.hints = STEPPING_HINTS.to_vec();
    } else if let Ok(study) = study {
        scene.banner.push(explain::summary(&study).into());
    }
    scene
}

fn title(table: &OutputTable) -> String {
    let states = count(table.machine.len(), "state");
    let letters = count(table.machine.input.len(), "letter");
    let reading = match table.direction {
        Some(direction) => explain::direction(direction),
        None => "both ways",
    };
    format!("{states} · {letters} · {reading}")
}

/// Each rule, with the word's form after it.
fn rules(context: Context) -> Vec<Cell> {
    let Ok(reading) = context.answers.reading() else {
        return Vec::new();
    };
    let Some(process) = kinds::of(&reading.content).function() else {
        return Vec::new();
    };
    let mut lines = Vec::new();
    for (index, stage) in process.stages.iter().enumerate() {
        let label = Role::Faint.on(format!("rule {} ", index + 1));
        lines.push(cell(
            label + form_after(context, process.output(), index) + stage.title.as_str(),
        ));
    }
    lines
}

fn form_after(context: Context, outputs: &Alphabet, rule: usize) -> Text {
    let Some(word) = &context.view.automaton.word else {
        return Text::default();
    };
    match context.answers.derivation(word) {
        Ok(stages) => {
            Role::Strong.on(forms(outputs, &stages[rule].words)) + Role::Faint.on("  after ")
        }
        Err(unavailable) => why_not_in_brief(&unavailable) + " ",
    }
}
