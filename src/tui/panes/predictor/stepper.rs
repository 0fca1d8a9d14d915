//! One word, step by step, under several simulations at once.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length, Min};

use super::parts::{BRANCHES, TRACE};
use super::step::Step;
use crate::engine::ids::State;
use crate::engine::predictor::{Mode, Predictor};
use crate::report::explain::{number, predictor as explain};
use crate::session::answers::predictor::{MOST_BRANCHES, Runs};
use crate::session::view::{Cursor, View};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::automaton::tape::tape;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const TALLEST_EXPLANATION: u16 = 20;
const FRAME_AND_HEADER: u16 = 3;
/// The lines that the banner takes from the pane's area.
const BANNER_HEIGHT: u16 = 2;
const MOST_STATES_OF_BRANCH: usize = 40;
const HINTS: &[Command] = &[
    Command::Right,
    Command::PredictWord,
    Command::Parting,
    Command::NextMode,
    Command::Play,
    Command::NextBranching,
    Command::Core,
    Command::NextPredictorView,
    Command::End,
];

pub(super) fn scene<'a>(context: Context<'a>, predictor: &Arc<Predictor>) -> Built<'a> {
    let view = context.view;
    let Some(word) = &view.predictor.word else {
        return Ok(no_word(context));
    };
    let mode = Mode::from(view.predictor.mode);
    let runs = context.answers.runs(word, mode)?;
    let step = Step {
        context,
        predictor,
        runs: &runs,
        word,
        mode,
        number: view.cursor(TRACE).1.min(last_step(&runs)),
        followed: followed_branch(view, &runs),
    };
    Ok(Scene {
        home: TRACE,
        stepper: Some(TRACE),
        companion: Some(Link::StepTo(word.clone(), step.number)),
        ..Scene::new(vec![summary(&runs)], parts(&step), HINTS)
    })
}

fn no_word(context: Context) -> Scene {
    let offers = [
        (Command::PredictWord, "types or pastes a word"),
        (Command::RandomAcceptedWord, "draws a word of the language"),
        (Command::RandomRejectedWord, "draws a word outside it"),
        (
            Command::NextPredictorView,
            "shows the critical sets and their selectors",
        ),
    ];
    let mut lines = vec![cell("There is no word to simulate yet."), cell("")];
    let mut hints = Vec::new();
    for (command, text) in offers {
        lines.push(context.offer(command, text));
        hints.push(command);
    }
    let notice = Node::prose("notice", "Run", context.view, lines);
    Scene::new(Vec::new(), notice, &hints)
}

fn last_step(runs: &Runs) -> usize {
    runs.maximal.len().min(runs.letters.len())
}

fn followed_branch(view: &View, runs: &Runs) -> Option<usize> {
    if runs.branches.len() < 2 {
        return None;
    }
    let Cursor(row, _) = view.cursor(BRANCHES).within(runs.branches.len(), 1);
    Some(row)
}

fn summary(runs: &Runs) -> Text {
    let outcome = &runs.chosen.outcome;
    let is_good = outcome.is_member() && outcome.accepted != Some(false);
    let role = if is_good { Role::Yes } else { Role::No };
    let parting = match runs.parting {
        Some(step) => format!("maximal and minimal part at step {}", number(step)),
        None => "maximal and minimal agree".to_owned(),
    };
    let mut summary = role.on(explain::membership(outcome)) + " · " + parting;
    if !runs.foreign.is_empty() {
        let foreign = runs.foreign.join(" ");
        summary = summary + Role::Warning.on(format!(" · not in the alphabet: {foreign}"));
    }
    summary
}

/// The explanation, above the trace and the branches.
fn parts<'a>(step: &Step<'a, '_>) -> Node<'a> {
    let table = trace_table(step);
    let trace_height = table.rows as u16 + FRAME_AND_HEADER;
    let room = step
        .context
        .area
        .height
        .saturating_sub(trace_height + BANNER_HEIGHT);
    let trace = Node::table(TRACE, "side by side", Cursor(0, step.number), table);
    let lower = Node::Across(vec![(Fill(3), trace), (Fill(1), branch_list(step))]);
    Node::Down(vec![
        (Length(room.min(TALLEST_EXPLANATION)), step.part()),
        (Min(trace_height), lower),
    ])
}

/// A row of the trace.
#[derive(Clone, Copy)]
enum Row {
    Numbers,
    Run(Mode),
    Branch(usize),
}

impl Row {
    fn label(self) -> String {
        match self {
            Self::Numbers => "step".to_owned(),
            Self::Run(mode) => explain::mode_name(mode).to_owned(),
            Self::Branch(index) => format!("branch {}", index + 1),
        }
    }

    fn text(self, predictor: &Predictor, runs: &Runs, step: usize) -> Text {
        let states: Vec<State> = match self {
            Self::Numbers if runs.parting == Some(step) => return Role::No.on(format!("{step}≠")),
            Self::Numbers => return Role::Faint.on(step.to_string()),
            Self::Run(Mode::Maximal) => runs.maximal.states(step),
            Self::Run(Mode::Minimal) => runs.minimal.states(step),
            Self::Run(Mode::Subset) => runs.subset.states(step),
            Self::Run(_) => runs.chosen.states(step),
            Self::Branch(index) => Vec::from_iter(runs.branches[index].get(step).copied()),
        };
        let role = match states.len() {
            0 => Role::Faint,
            1 => Role::Plain,
            _ => Role::Warning,
        };
        role.on(explain::states(predictor, &states))
    }
}

fn trace_rows(step: &Step) -> Vec<Row> {
    let mut rows = vec![
        Row::Numbers,
        Row::Run(Mode::Maximal),
        Row::Run(Mode::Minimal),
    ];
    if matches!(step.mode, Mode::Optimal | Mode::Deterministic) {
        rows.push(Row::Run(step.mode));
    }
    rows.push(Row::Run(Mode::Subset));
    if let Some(index) = step.followed {
        rows.push(Row::Branch(index));
    }
    rows
}

fn trace_table<'a>(step: &Step<'a, '_>) -> Table<'a> {
    let rows = trace_rows(step);
    let labels = rows.iter().map(|row| row.label()).collect();
    let predictor = step.predictor.clone();
    let runs = step.runs.clone();
    tape(
        step.word,
        last_step(&runs) + 1,
        labels,
        move |row, column| rows[row].text(&predictor, &runs, column).cell(),
    )
}

/// It appears at the step where the run first branches, and shows each branch from there on.
fn branch_list<'a>(step: &Step) -> Node<'a> {
    let (Some(followed), Some(first)) = (step.followed, step.runs.first_branching) else {
        return Node::Nothing;
    };
    if step.number < first {
        return Node::Nothing;
    }
    let count = step.runs.branches.len();
    let title = if count == MOST_BRANCHES {
        format!("first {count} branches")
    } else {
        format!("{count} branches")
    };
    let predictor = step.predictor.clone();
    let runs = step.runs.clone();
    let list = Table::list(count, &[], move |row, _| {
        let states = runs.branches[row]
            .iter()
            .skip(first)
            .take(MOST_STATES_OF_BRANCH);
        let names: Vec<_> = states.map(|&state| predictor.nfa.name(state)).collect();
        Text::from(names.join(" ")).linked(Link::Place(TRACE, Cursor(0, first)))
    });
    Node::table(BRANCHES, title, Cursor(followed, 0), list)
}
