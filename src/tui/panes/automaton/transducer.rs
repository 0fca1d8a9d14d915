//! The views of a transducer: its table with the rules that it was made of, and its properties.

use ratatui::layout::Constraint::Fill;

use super::output_run::{Stepper, forms, tape_rows};
use super::parts::{
    STEPPING_HINTS, TABLE, TAPE, current_step, detail, follows_run, tape_height, tape_part,
};
use super::{acceptor, output_grid};
use crate::analysis::kinds;
use crate::engine::alphabet::Alphabet;
use crate::formats::word::Speller;
use crate::report::explain::{count, transducer as explain};
use crate::session::answers::transducer::OutputTable;
use crate::session::view::{Cursor, Pane, TableKind};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::classes::evidence::linked;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};

const LEGEND: &str = "OUTPUT:TARGET  → initial  * final";
const TABLE_HINTS: &[Command] = &[
    Command::NextView,
    Command::StepWord,
    Command::Direction,
    Command::Export,
    Command::Open,
];
const PROPERTY_HINTS: &[Command] = &[
    Command::NextView,
    Command::Follow,
    Command::Direction,
    Command::StepWord,
];

pub(super) fn scene(context: Context, kind: TableKind) -> Built {
    if kind == TableKind::Properties {
        return properties(context);
    }
    let is_bound = context.answers.is_upper_bound();
    let shows_map = context.view.automaton.map.is_some();
    if kind == TableKind::Minimal && is_bound {
        behaviours(context)
    } else if kind == TableKind::Minimal && shows_map {
        acceptor::scene(context, kind)
    } else {
        outputs(context, kind)
    }
}

fn properties(context: Context) -> Built {
    let study = context.answers.study()?;
    let speller = Speller::new(&study.real_time.input);
    let lines = linked(context, &speller, explain::properties(&study));
    let root = Node::prose(TABLE, explain::summary(&study), context.view, lines);
    Ok(Scene {
        companion: Some(Link::Pane(Pane::Classes)),
        ..Scene::new(Vec::new(), root, PROPERTY_HINTS)
    })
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
            lines = vec![stepper.input_line(step), stepper.output_line(step)];
            tape = Some(tape_part(step, last, stepper.widget()));
        }
        lines.push(cell(stepper.outcome()));
    }
    lines.extend(rules(context));
    if lines.is_empty() {
        lines.push(context.offer(Command::StepWord, "runs a word through it"));
    }
    let grid = output_grid::widget(&table, current);
    let grid = Node::table(TABLE, title(&table), cursor, grid);
    Ok(laid_out(context, &table, grid, tape, lines))
}

fn laid_out<'a>(
    context: Context<'a>,
    table: &OutputTable,
    grid: Node<'a>,
    tape: Option<Node<'a>>,
    lines: Vec<Cell>,
) -> Scene<'a> {
    let is_stepping = tape.is_some();
    let height = tape_height(tape_rows(table).len() as u16);
    let quarter = usize::from(context.area.height) / 4;
    let most_lines = quarter.max(3) + 1;
    let root = Node::Down(vec![
        (Fill(1), grid),
        (height, tape.unwrap_or(Node::Nothing)),
        detail(context, LEGEND, lines, most_lines),
    ]);
    let study = context.answers.study();
    let mut scene = Scene::new(Vec::new(), root, TABLE_HINTS);
    scene.companion = Some(Link::Pane(Pane::Classes));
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
            label + form_after(context, &process.machine.output, index) + stage.title.as_str(),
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
