//! A Turing machine as a fold, with the size of the accumulator that it needs.

use std::sync::Arc;

use ratatui::layout::Constraint::Fill;

use super::parts::{
    TABLE, TAPE, current_step, detail, follows_run, tape_height, tape_part, vacant,
};
use super::tape::{NOTHING_READ, around_head, steps};
use crate::engine::accumulator::turing::{Configuration, Moment, TuringMachine};
use crate::engine::ids::{Letter, State};
use crate::engine::transducer::Move;
use crate::report::explain::{count, number, tree as explain};
use crate::session::jobs::Unavailable;
use crate::session::view::{Cursor, SharedWord};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text, labelled};
use crate::tui::widgets::Table;

/// The columns that do not scroll: a state's marks and its name.
const FROZEN: [&str; 2] = ["", "state"];
const BAR_WIDTH: usize = 24;
const MOST_DETAIL_LINES: usize = 4;
const LEGEND: &str = "WRITE:TARGET and the move  → start  * final";
const OFFER: &str =
    "runs it as a machine with one state, whose accumulator must remember everything";
const HINTS: &[Command] = &[
    Command::StepWord,
    Command::Right,
    Command::Play,
    Command::NextPart,
];

pub(super) fn scene<'a>(context: Context<'a>, machine: &Arc<TuringMachine>) -> Built<'a> {
    let mut cursor = context.view.cursor(TABLE);
    let mut lines = vec![context.offer(Command::StepWord, OFFER)];
    let mut tape = Node::Nothing;
    if let Some(word) = &context.view.automaton.word {
        let stepper = Stepper::of(context, machine, word)?;
        if follows_run(context) {
            cursor = Cursor(stepper.now.state.index(), stepper.now.scanned().index());
        }
        lines = stepper.lines();
        tape = stepper.tape();
    }
    let states = count(machine.names.len(), "state");
    let title = format!("{states} · limit {}", count(machine.step_limit, "step"));
    let root = Node::Down(vec![
        (Fill(1), Node::table(TABLE, title, cursor, actions(machine))),
        (tape_height(2), tape),
        detail(context, LEGEND, lines, MOST_DETAIL_LINES),
    ]);
    let mut scene = Scene::new(Vec::new(), root, HINTS);
    if context.view.automaton.word.is_some() {
        scene.stepper = Some(TAPE);
    }
    Ok(scene)
}

fn actions<'a>(machine: &Arc<TuringMachine>) -> Table<'a> {
    let shown = machine.clone();
    let entry = move |row: usize, column: usize| match column {
        0 => cell(marks(&shown, row)),
        1 => cell(Role::Strong.on(&shown.names[row])),
        _ => {
            let scanned = Letter::new(column - FROZEN.len());
            cell(action(&shown, State::new(row), scanned))
        }
    };
    let symbols = machine.symbols.clone();
    let header = move |column: usize| match column.checked_sub(FROZEN.len()) {
        Some(column) => symbols.symbol(Letter::new(column)).into(),
        None => FROZEN[column].into(),
    };
    let columns = machine.symbols.len();
    Table::new(machine.names.len(), FROZEN.len(), columns, entry).headed(header)
}

fn marks(machine: &TuringMachine, row: usize) -> String {
    let start = if row == 0 { "→" } else { " " };
    let end = if machine.accepting[row] { "*" } else { " " };
    format!("{start}{end}")
}

fn action(machine: &TuringMachine, state: State, scanned: Letter) -> Text {
    let Some(action) = machine.actions.get(&(state, scanned)) else {
        return vacant();
    };
    let written = machine.symbols.symbol(action.write);
    let target = &machine.names[action.to];
    let arrow = match action.head {
        Move::Left => "←",
        Move::Right => "→",
    };
    format!("{written}:{target}{arrow}").into()
}

/// A run at one of its moments.
#[derive(Clone)]
struct Stepper<'a> {
    machine: Arc<TuringMachine>,
    word: &'a SharedWord,
    /// Every moment, and the configuration at the end.
    run: Arc<(Vec<Moment>, Configuration)>,
    step: usize,
    now: Arc<Configuration>,
}

impl<'a> Stepper<'a> {
    fn of(
        context: Context,
        machine: &Arc<TuringMachine>,
        word: &'a SharedWord,
    ) -> Result<Self, Unavailable> {
        let run = context.answers.moments(machine, word)?;
        let (moments, _) = &*run;
        let step = current_step(context, moments.len() - 1);
        let now = context.answers.configuration(machine, word, step)?;
        Ok(Self {
            machine: machine.clone(),
            word,
            run,
            step,
            now,
        })
    }

    fn moments(&self) -> &[Moment] {
        &self.run.0
    }

    fn last_step(&self) -> usize {
        self.moments().len() - 1
    }

    fn size_at(&self, step: usize) -> usize {
        let (operands, cells) = self.moments()[step].size;
        operands + cells
    }

    fn lines(&self) -> Vec<Cell> {
        let (_, at_the_end) = &*self.run;
        vec![
            cell(labelled("tape", self.near_head())),
            cell(labelled("accumulator", self.accumulator())),
            cell(labelled("in the end it is", explain::halt(at_the_end))),
        ]
    }

    fn near_head(&self) -> Text {
        let Configuration { tape, head, .. } = &*self.now;
        let first_written = tape.keys().next().copied().unwrap_or(0);
        let last_written = tape.keys().next_back().copied().unwrap_or(0);
        let cells = first_written.min(*head)..last_written.max(*head) + 1;
        let symbol = |place: isize| {
            let letter = tape.get(&place).copied().unwrap_or(self.machine.blank);
            self.machine.symbols.symbol(letter).to_owned()
        };
        around_head(cells, *head, symbol)
    }

    /// Its size, after a bar that is full at the last step.
    fn accumulator(&self) -> Text {
        let largest = self.size_at(self.last_step());
        let filled = (self.size_at(self.step) * BAR_WIDTH).div_ceil(largest);
        let (operands, cells) = self.moments()[self.step].size;
        Role::Accent.on("█".repeat(filled))
            + Role::Faint.on("░".repeat(BAR_WIDTH - filled))
            + format!(
                " {} and {}",
                count(operands, "operand"),
                count(cells, "cell")
            )
    }

    fn tape(&self) -> Node<'a> {
        let word = self.word;
        let read = move |step: usize| match step {
            0 => NOTHING_READ.into(),
            _ if step > word.len() => "⋉".into(),
            _ => word[step - 1].as_str().into(),
        };
        let stepper = self.clone();
        let entry = move |row, step: usize| match row {
            0 => cell(number(stepper.size_at(step))),
            _ => cell(&stepper.machine.names[stepper.moments()[step].state]),
        };
        let labels = vec!["size".into(), "state".into()];
        let last = self.last_step();
        tape_part(self.step, last, steps(last + 1, read, labels, entry))
    }
}
