//! A transducer's outputs and targets, and a word on its tapes.

use std::sync::Arc;

use itertools::Itertools;
use ratatui::layout::Constraint::{Fill, Length};

use super::tape::{around_head, steps};
use super::{TABLE, TAPE, acceptor, detail};
use crate::engine::ids::{END, START, State};
use crate::engine::transducer::{Direction, Ending, Run};
use crate::formats::word::{EMPTY_WORD, Speller, shown, spaced};
use crate::report::explain::{count, transducer as explain};
use crate::report::export::tables::transducer_edge;
use crate::session::answers::transducer::OutputTable;
use crate::session::view::{Cursor, Pane, SharedWord, TableKind};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::classes::evidence::linked;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text, labelled};
use crate::tui::widgets::Table;

const FROZEN: usize = 2;
const SYMBOLS_SHOWN: usize = 30;
const FORMS_SHOWN: usize = 8;

pub(crate) fn scene(context: Context, kind: TableKind) -> Built {
    if kind == TableKind::Properties {
        let study = context.answers.study()?;
        let lines = linked(
            context,
            &Speller::new(&study.real_time.input),
            explain::properties(&study),
        );
        let root = Node::prose(TABLE, explain::summary(&study), context.view, lines);
        return Ok(Scene {
            companion: Some(Link::Pane(Pane::Classes)),
            ..Scene::new(
                Vec::new(),
                root,
                &[
                    Command::NextView,
                    Command::Follow,
                    Command::Direction,
                    Command::StepWord,
                ],
            )
        });
    }
    let is_bound = context.answers.is_upper_bound();
    if kind == TableKind::Minimal && (is_bound || context.view.automaton.map.is_some()) {
        let mut scene = acceptor::scene(context, kind)?;
        scene.banner.extend(is_bound.then(|| {
            Role::Warning.on("It has no canonical form, so these are the behaviours of words.")
        }));
        return Ok(scene);
    }
    tables(context, kind)
}

fn grid<'a>(table: &Arc<OutputTable>, current: Option<State>) -> Table<'a> {
    let (cells, headings) = (table.clone(), table.clone());
    let (input, output) = (
        Speller::new(&table.machine.input),
        Speller::new(&table.machine.output),
    );
    let entry = move |row: usize, column: usize| {
        let (
            OutputTable {
                machine,
                columns,
                direction,
            },
            state,
        ) = (&*cells, State::new(row));
        let or_dot = |text: String| {
            if text.is_empty() {
                Role::Faint.on("·")
            } else {
                text.into()
            }
        };
        match column.checked_sub(FROZEN).map(|column| columns.get(column)) {
            None if column == 0 => {
                let prefixes = machine
                    .initial
                    .iter()
                    .filter(|start| start.0 == state)
                    .map(|start| &start.1);
                let start = prefixes
                    .map(|prefix| {
                        if prefix.is_empty() {
                            "→".into()
                        } else {
                            format!("{}→", output.word(prefix))
                        }
                    })
                    .join(" ");
                cell(format!(
                    "{start:1}{}",
                    if machine.endings[state].is_empty() {
                        " "
                    } else {
                        "*"
                    }
                ))
            }
            None if current == Some(state) => {
                cell(Role::Marked.on(format!("{} ●", machine.name(state))))
            }
            None => cell(Role::Strong.on(machine.name(state))),
            Some(None) => cell(or_dot(
                machine.endings[state]
                    .iter()
                    .map(|suffix| output.word(suffix))
                    .join(", "),
            )),
            Some(Some(&read)) => {
                let edges = machine.fork(state, read);
                let text = edges
                    .iter()
                    .map(|edge| transducer_edge(machine, &output, edge, direction.is_none()))
                    .join(", ");
                or_dot(text).linked(
                    edges
                        .first()
                        .map(|edge| Link::Place(TABLE, Cursor(edge.to.index(), column - FROZEN))),
                )
            }
        }
    };
    let header = move |column: usize| match column
        .checked_sub(FROZEN)
        .map(|column| headings.columns.get(column))
    {
        None => ["", "state"][column].into(),
        Some(Some(read)) => read
            .map_or(EMPTY_WORD, |letter| input.letter(letter))
            .into(),
        Some(None) => if headings.direction == Some(Direction::RightToLeft) {
            "⋊"
        } else {
            "⋉"
        }
        .into(),
    };
    Table::new(
        table.machine.len(),
        FROZEN,
        table.columns.len() + usize::from(table.direction.is_some()),
        entry,
    )
    .headed(header)
}

/// A word on the input tape, in the order in which the table reads it.
#[derive(Clone)]
struct Stepper {
    table: Arc<OutputTable>,
    word: SharedWord,
    run: Arc<Run>,
}

impl Stepper {
    /// From the order of reading to the order of writing.
    fn arrange<T>(&self, items: Vec<T>) -> Vec<T> {
        self.table.direction.unwrap_or_default().arrange(items)
    }

    /// The cell under the head, counting the left boundary as 0.
    fn place(&self, step: usize) -> usize {
        match (self.table.direction, self.run.steps[step].head) {
            (None, head) => head,
            (Some(Direction::LeftToRight), head) => head + 1,
            (Some(Direction::RightToLeft), head) => self.word.len() - head,
        }
    }

    fn symbol_at(&self, place: usize) -> &str {
        place.checked_sub(1).map_or("⋊", |at| {
            self.word.get(at).map_or("⋉", |symbol| shown(symbol))
        })
    }

    fn arrow(&self, step: usize) -> &'static str {
        match step
            .checked_sub(1)
            .map(|before| self.place(step).cmp(&self.place(before)))
        {
            Some(std::cmp::Ordering::Greater) => "→",
            Some(std::cmp::Ordering::Less) => "←",
            _ => "·",
        }
    }

    fn column(&self, step: usize) -> usize {
        let (place, columns) = (self.place(step), &self.table.columns);
        let letter = place.checked_sub(1).map_or(Some(START), |at| {
            self.word
                .get(at)
                .map_or(Some(END), |symbol| self.table.machine.input.reader(symbol))
        });
        columns
            .iter()
            .position(|column| column.is_some() && *column == letter)
            .unwrap_or(columns.len())
    }

    fn table<'a>(&self) -> Table<'a> {
        let (cells, headings) = (self.clone(), self.clone());
        let read = move |step: usize| match step.checked_sub(1) {
            Some(before)
                if headings.arrow(step) != "·" || headings.run.steps[step].state.is_none() =>
            {
                headings.symbol_at(headings.place(before)).into()
            }
            Some(_) => EMPTY_WORD.into(),
            None => "·".into(),
        };
        let labels = ["state", "writes"]
            .into_iter()
            .chain(self.table.direction.is_none().then_some("moves"))
            .map(String::from);
        steps(
            self.run.steps.len(),
            read,
            labels.collect(),
            move |row, step| {
                let now = &cells.run.steps[step];
                cell(match row {
                    0 => now.state.map_or("halt".into(), |state| {
                        cells.table.machine.name(state).into_owned()
                    }),
                    1 if now.written.is_empty() => "·".into(),
                    1 => spaced(&cells.arrange(now.written.clone())),
                    _ => cells.arrow(step).into(),
                })
            },
        )
    }

    fn tapes(&self, step: usize) -> [Cell; 2] {
        let (cells, place) = (self.word.len() as isize + 2, self.place(step) as isize);
        let input = around_head(0..cells, place, |at| self.symbol_at(at as usize).to_owned());
        let mut written: Vec<&str> = self.run.steps[..=step]
            .iter()
            .rev()
            .flat_map(|step| step.written.iter().rev())
            .map(String::as_str)
            .take(SYMBOLS_SHOWN + 1)
            .collect();
        written
            .iter_mut()
            .skip(SYMBOLS_SHOWN)
            .for_each(|oldest| *oldest = "…");
        written.reverse();
        let heading = if self.table.direction.is_none() && step + 1 < self.run.steps.len() {
            format!("  next {}", self.arrow(step + 1))
        } else {
            String::new()
        };
        [
            cell(labelled("input ", input) + Role::Faint.on(heading)),
            cell(labelled("output", spaced(&self.arrange(written)))),
        ]
    }

    fn outcome(&self) -> Cell {
        let outputs: Vec<_> = self
            .run
            .outputs
            .iter()
            .take(FORMS_SHOWN + 1)
            .map(|output| self.arrange(output.clone()))
            .collect();
        let is_foreign = |symbol: &&String| self.table.machine.input.reader(symbol).is_none();
        let foreign = (self.run.ending == Ending::Stuck)
            .then(|| self.word.iter().find(is_foreign))
            .flatten();
        cell(match (self.run.ending, foreign) {
            (Ending::Accepted, _) => labelled("gives ", Role::Yes.on(forms(&outputs))),
            (Ending::Stuck, Some(symbol)) => {
                Role::No.on(format!("{symbol} is not in this machine's alphabet"))
            }
            (ending, _) => Role::No.on(format!("no output: {}", explain::no_output(ending))),
        })
    }
}

fn forms(words: &[Vec<String>]) -> String {
    let form = |word: &Vec<String>| {
        spaced(&word[..word.len().min(10 * SYMBOLS_SHOWN)])
            + if word.len() > 10 * SYMBOLS_SHOWN {
                " …"
            } else {
                ""
            }
    };
    let listed = words
        .iter()
        .take(FORMS_SHOWN)
        .map(form)
        .chain((words.len() > FORMS_SHOWN).then(|| "…".into()))
        .join("  or  ");
    if words.is_empty() {
        "∅".into()
    } else {
        listed
    }
}

/// Each rule, with the word's form after it.
fn rules(context: Context, word: Option<&SharedWord>) -> Vec<Cell> {
    let Ok(reading) = context.answers.reading() else {
        return Vec::new();
    };
    let crate::formats::Content::Transducer(process) = &reading.content else {
        return Vec::new();
    };
    let derivation = word
        .filter(|_| !process.stages.is_empty())
        .map(|word| context.answers.derivation(word));
    let line = |(index, stage): (usize, &crate::engine::transducer::Stage)| {
        let form = match &derivation {
            Some(Ok(all)) => Role::Strong.on(forms(&all[index].words)) + Role::Faint.on("  after "),
            Some(Err(unavailable)) => why_not_in_brief(unavailable) + " ",
            None => Text::default(),
        };
        cell(Role::Faint.on(format!("rule {} ", index + 1)) + form + stage.title.as_str())
    };
    process.stages.iter().enumerate().map(line).collect()
}

fn tables(context: Context, kind: TableKind) -> Built {
    let (view, table) = (context.view, context.answers.output_table(kind)?);
    let (mut cursor, mut current, mut lines, mut tape) =
        (view.cursor(TABLE), None, Vec::new(), Node::Nothing);
    if let Some(word) = &view.automaton.word {
        let stepper = Stepper {
            table: table.clone(),
            word: word.clone(),
            run: context.answers.output_run(kind, word)?,
        };
        if let Some(last) = stepper.run.steps.len().checked_sub(1) {
            let step = view.cursor(TAPE).1.min(last);
            current = stepper.run.steps[step].state;
            if let Some(state) = current.filter(|_| context.is_focused(Pane::Automaton, TAPE)) {
                cursor = Cursor(state.index(), stepper.column(step));
            }
            lines.extend(stepper.tapes(step));
            tape = Node::table(
                TAPE,
                format!("step {step} of {last}"),
                Cursor(0, step),
                stepper.table(),
            );
        }
        lines.push(stepper.outcome());
    }
    let is_stepping = !matches!(tape, Node::Nothing);
    lines.extend(rules(context, view.automaton.word.as_ref()));
    if lines.is_empty() {
        lines.push(context.offer(Command::StepWord, "runs a word through it"));
    }
    let grid = grid(&table, current);
    let reading = match table.direction {
        Some(direction) => explain::direction(direction),
        None => "both ways",
    };
    let title = format!(
        "{} · {} · {reading}",
        count(table.machine.len(), "state"),
        count(table.machine.input.len(), "letter")
    );
    let root = Node::Down(vec![
        (Fill(1), Node::table(TABLE, title, grid.clamp(cursor), grid)),
        (Length(if table.direction.is_none() { 6 } else { 5 }), tape),
        detail(
            context,
            "OUTPUT:TARGET  → initial  * final",
            lines,
            (usize::from(context.area.height) / 4).max(3) + 1,
        ),
    ]);
    let banner = context
        .answers
        .study()
        .ok()
        .filter(|_| !is_stepping)
        .map(|study| explain::summary(&study).into());
    let hints: &[_] = if is_stepping {
        &[
            Command::Right,
            Command::Play,
            Command::StepWord,
            Command::NextView,
            Command::NextPart,
        ]
    } else {
        &[
            Command::NextView,
            Command::StepWord,
            Command::Direction,
            Command::Export,
            Command::Open,
        ]
    };
    Ok(Scene {
        stepper: is_stepping.then_some(TAPE),
        companion: Some(Link::Pane(Pane::Classes)),
        ..Scene::new(Vec::from_iter(banner), root, hints)
    })
}
