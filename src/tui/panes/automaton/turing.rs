//! A Turing machine as a fold, with the size of the accumulator that it needs.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};

use super::tape::{around_head, steps};
use super::{TABLE, TAPE, detail};
use crate::engine::accumulator::turing::TuringMachine;
use crate::engine::ids::{Letter, State};
use crate::engine::transducer::Move;
use crate::report::explain::{count, number, tree as explain};
use crate::session::view::{Cursor, Pane};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, labelled};
use crate::tui::widgets::Table;

const BAR_WIDTH: usize = 24;

fn actions<'a>(machine: &Arc<TuringMachine>) -> Table<'a> {
    let (cells, symbols) = (machine.clone(), machine.symbols.clone());
    let entry = move |row: usize, column: usize| match column {
        0 => cell(format!(
            "{}{}",
            if row == 0 { "→" } else { " " },
            if cells.accepting[row] { "*" } else { " " }
        )),
        1 => cell(Role::Strong.on(&cells.names[row])),
        _ => cell(
            cells
                .actions
                .get(&(State::new(row), Letter::new(column - 2)))
                .map_or(Role::Faint.on("·"), |action| {
                    let head = if action.head == Move::Left {
                        "←"
                    } else {
                        "→"
                    };
                    format!(
                        "{}:{}{head}",
                        cells.symbols.symbol(action.write),
                        cells.names[action.to]
                    )
                    .into()
                }),
        ),
    };
    let header = move |column: usize| {
        column
            .checked_sub(2)
            .map_or(["", "state"][column.min(1)], |at| &symbols.symbols()[at])
            .into()
    };
    Table::new(machine.names.len(), 2, machine.symbols.len(), entry).headed(header)
}

pub(crate) fn scene<'a>(context: Context<'a>, machine: &Arc<TuringMachine>) -> Built<'a> {
    let (view, grid) = (context.view, actions(machine));
    let (mut cursor, mut tape) = (grid.clamp(view.cursor(TABLE)), Node::Nothing);
    let mut lines = vec![context.offer(
        Command::StepWord,
        "runs it as a machine with one state, whose accumulator must remember everything",
    )];
    if let Some(word) = &view.automaton.word {
        let run = context.answers.moments(machine, word)?;
        let (last, step) = (run.0.len() - 1, view.cursor(TAPE).1.min(run.0.len() - 1));
        let now = context.answers.configuration(machine, word, step)?;
        if context.is_focused(Pane::Automaton, TAPE) {
            cursor = Cursor(now.state.index(), now.scanned().index());
        }
        let (written, symbol) = (
            || now.tape.keys().copied(),
            |at| {
                machine
                    .symbols
                    .symbol(now.tape.get(&at).copied().unwrap_or(machine.blank))
                    .to_owned()
            },
        );
        let cells = written().next().unwrap_or(0).min(now.head)
            ..written().next_back().unwrap_or(0).max(now.head) + 1;
        let [(operands, used), (most_operands, most_used)] =
            [step, last].map(|moment| run.0[moment].size);
        let filled = ((operands + used) * BAR_WIDTH).div_ceil(most_operands + most_used);
        let bar =
            Role::Accent.on("█".repeat(filled)) + Role::Faint.on("░".repeat(BAR_WIDTH - filled));
        lines = vec![
            cell(labelled("tape", around_head(cells, now.head, symbol))),
            cell(
                labelled("accumulator", bar)
                    + format!(
                        " {} and {}",
                        count(operands, "operand"),
                        count(used, "cell")
                    ),
            ),
            cell(labelled("in the end it is", explain::halt(&run.1))),
        ];
        let (names, read) = (machine.clone(), move |step: usize| {
            step.checked_sub(1)
                .map_or("·", |at| word.get(at).map_or("⋉", String::as_str))
                .into()
        });
        let entry = move |row, step: usize| match (row, &run.0[step]) {
            (0, moment) => cell(number(moment.size.0 + moment.size.1)),
            (_, moment) => cell(names.names[moment.state].as_str()),
        };
        tape = Node::table(
            TAPE,
            format!("step {step} of {last}"),
            Cursor(0, step),
            steps(last + 1, read, vec!["size".into(), "state".into()], entry),
        );
    }
    let title = format!(
        "{} · limit {}",
        count(machine.names.len(), "state"),
        count(machine.step_limit, "step")
    );
    let root = Node::Down(vec![
        (Fill(1), Node::table(TABLE, title, cursor, grid)),
        (Length(5), tape),
        detail(
            context,
            "WRITE:TARGET and the move  → start  * final",
            lines,
            4,
        ),
    ]);
    Ok(Scene {
        stepper: view.automaton.word.as_ref().map(|_| TAPE),
        ..Scene::new(
            Vec::new(),
            root,
            &[
                Command::StepWord,
                Command::Right,
                Command::Play,
                Command::NextPart,
            ],
        )
    })
}
