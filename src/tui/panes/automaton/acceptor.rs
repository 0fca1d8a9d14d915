//! The transition table of an acceptor, in any view but the pair graph.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};

use super::tape::{tape, verdict};
use super::{TABLE, TAPE, detail};
use crate::engine::ids::{Letter, State};
use crate::formats::word::{self, Speller, braced};
use crate::report::explain::count;
use crate::session::answers::automaton::{Run, StateTable};
use crate::session::view::{Cursor, Pane, SharedWord, TableKind};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text, labelled};
use crate::tui::widgets::Table;

const FROZEN: usize = 3;
/// The companion pane follows the word that has been read while it is no longer than this.
const LONGEST_FOLLOWED: usize = 1000;

/// What a column that scrolls stands for.
#[derive(Clone)]
pub(crate) enum Column {
    /// The map of a whole word.
    Word(Vec<Letter>),
    Epsilon,
    /// Letters with equal columns.
    Letters(Vec<Letter>),
}

/// A table as it is shown.
#[derive(Clone)]
pub(crate) struct Shown {
    pub table: Arc<StateTable>,
    pub speller: Speller,
    pub columns: Arc<[Column]>,
    /// The states that the stepped word has reached.
    current: Arc<[State]>,
}

impl Shown {
    pub(crate) fn new(table: Arc<StateTable>, view: &crate::session::view::AutomatonView) -> Self {
        let alphabet = &table.nfa.alphabet;
        let map = view
            .map
            .as_ref()
            .and_then(|symbols| word::letters(alphabet, symbols).ok())
            .map(Column::Word);
        let letters = if view.folded {
            table.columns.clone()
        } else {
            alphabet.letters().map(|letter| vec![letter]).collect()
        };
        let columns = map
            .into_iter()
            .chain(table.nfa.has_epsilon().then_some(Column::Epsilon))
            .chain(letters.into_iter().map(Column::Letters));
        Self {
            speller: Speller::new(alphabet),
            columns: columns.collect(),
            table,
            current: Arc::default(),
        }
    }

    pub(crate) fn targets(&self, state: State, column: &Column) -> Vec<State> {
        let nfa = &self.table.nfa;
        match column {
            Column::Word(word) => word
                .iter()
                .fold(vec![state], |states, &letter| nfa.step(&states, letter)),
            Column::Epsilon => nfa.targets(state, None).collect(),
            Column::Letters(letters) => nfa.targets(state, Some(letters[0])).collect(),
        }
    }

    fn states(&self, states: &[State]) -> String {
        match states {
            [] => "∅".into(),
            [only] => self.table.nfa.name(*only).into(),
            _ => braced(states.iter().map(|&state| self.table.nfa.name(state))),
        }
    }

    fn heading(&self, column: &Column) -> Text {
        match column {
            Column::Word(word) => Role::Marked.on(format!("map of {}", self.speller.word(word))),
            Column::Epsilon => word::EMPTY_WORD.into(),
            Column::Letters(letters) => {
                let more = if letters.len() > 1 {
                    format!("+{}", letters.len() - 1)
                } else {
                    String::new()
                };
                Text::from(self.speller.letter(letters[0]))
                    + more
                    + if self.table.neutral[letters[0]] {
                        "°"
                    } else {
                        ""
                    }
            }
        }
    }

    fn entry(&self, state: State, column: usize) -> Cell {
        let StateTable {
            nfa,
            live,
            access,
            refuting,
            ..
        } = &*self.table;
        let mark = |holds: bool, sign| if holds { sign } else { " " };
        match column {
            0 => {
                let kind = if nfa.accepting[state] {
                    "*"
                } else {
                    mark(!live[state], "†")
                };
                let kind = if self.table.is_language { kind } else { " " };
                cell(format!(
                    "{}{kind}",
                    mark(nfa.initial.binary_search(&state).is_ok(), "→")
                ))
            }
            1 if self.current.binary_search(&state).is_ok() => {
                cell(Role::Marked.on(nfa.name(state)) + Role::Marked.on(" ●"))
            }
            1 if refuting.get(state.index()) == Some(&true) => {
                cell(Role::No.on(nfa.name(state)) + Role::No.on(" ✗"))
            }
            1 => cell(Role::Strong.on(nfa.name(state))),
            2 => cell(
                access
                    .word(state)
                    .map_or(Role::Warning.on("unreachable"), |word| {
                        Role::Faint.on(self.speller.word(&word))
                    }),
            ),
            _ => {
                let targets = self
                    .columns
                    .get(column - FROZEN)
                    .map(|column| self.targets(state, column))
                    .unwrap_or_default();
                let text = match targets[..] {
                    [] => Role::Faint.on("·"),
                    [only] if !live[only] => Role::Faint.on(self.states(&targets)),
                    _ => Role::Warning
                        .when(targets.len() > 1)
                        .on(self.states(&targets)),
                };
                text.linked(
                    targets
                        .first()
                        .map(|to| Link::Place(TABLE, Cursor(to.index(), column - FROZEN))),
                )
            }
        }
    }

    fn grid<'a>(&self) -> Table<'a> {
        let (cells, headings) = (self.clone(), self.clone());
        let header = move |column: usize| match column.checked_sub(FROZEN) {
            None => ["", "state", "word"][column].into(),
            Some(column) => headings
                .columns
                .get(column)
                .map(|column| headings.heading(column))
                .unwrap_or_default(),
        };
        Table::new(
            self.table.nfa.len(),
            FROZEN,
            self.columns.len().max(1),
            move |row, column| cells.entry(State::new(row), column),
        )
        .headed(header)
    }

    fn describe(&self, Cursor(row, column): Cursor) -> Vec<Cell> {
        let (
            StateTable {
                nfa,
                live,
                access,
                refuting,
                neutral,
                ..
            },
            state,
        ) = (&*self.table, State::new(row));
        let traits = [
            (nfa.initial.contains(&state), "initial"),
            (self.table.is_language && nfa.accepting[state], "final"),
            (
                self.table.is_language && !nfa.accepting[state] && live[state],
                "not final",
            ),
            (
                !self.table.is_language && !nfa.initial.contains(&state),
                "a state",
            ),
            (!live[state], "dead: nothing is accepted from it"),
            (!access.reaches(state), "unreachable"),
            (
                refuting.get(row) == Some(&true),
                "on a cycle, which refutes SL",
            ),
        ];
        let traits: Vec<&str> = traits
            .into_iter()
            .filter_map(|(holds, text)| holds.then_some(text))
            .collect();
        let word = access.word(state);
        let reached = word
            .as_ref()
            .map(|word| format!("; reached by {}", self.speller.word(word)))
            .unwrap_or_default();
        let about_state =
            Role::Strong.on(nfa.name(state)) + format!(" is {}{reached}", traits.join(", "));
        let about_cell = self.columns.get(column).map(|column| {
            let targets = self.targets(state, column);
            let (label, remark) = match column {
                Column::Letters(letters) if neutral[letters[0]] => (
                    self.speller.set(letters.clone()),
                    ", and every state stays: neutral",
                ),
                Column::Letters(letters) => (
                    self.speller.set(letters.clone()),
                    if targets.len() > 1 { ": a fork" } else { "" },
                ),
                Column::Word(word) => (self.speller.word(word), ""),
                Column::Epsilon => (word::EMPTY_WORD.into(), ""),
            };
            let label = label
                .strip_prefix('{')
                .and_then(|rest| rest.strip_suffix('}'))
                .unwrap_or(&label);
            cell(if targets.is_empty() {
                format!("on {label} it has no edge")
            } else {
                format!("on {label} it goes to {}{remark}", self.states(&targets))
            })
        });
        [about_state.linked(word.map(|word| Link::Step(self.speller.symbols(&word))))]
            .into_iter()
            .chain(about_cell)
            .collect()
    }

    /// The column of the letter that reads a symbol.
    fn column_of(&self, symbol: &str) -> Option<usize> {
        let letter = self.table.nfa.alphabet.reader(symbol)?;
        self.columns.iter().position(
            |column| matches!(column, Column::Letters(letters) if letters.contains(&letter)),
        )
    }

    fn tape<'a>(&self, word: &'a SharedWord, run: Arc<Run>, step: usize) -> Node<'a> {
        let shown = self.clone();
        let entry = move |_, step: usize| shown.states(&run.states[step]).into();
        let table = tape(
            word,
            word.len() + 1,
            vec!["state".into()],
            move |row, step| Text::linked(entry(row, step), Link::Command(Command::WordsElement)),
        );
        Node::table(
            TAPE,
            format!("step {step} of {}", word.len()),
            Cursor(0, step),
            table,
        )
    }
}

pub(crate) fn scene(context: Context, kind: TableKind) -> Built {
    let view = context.view;
    let mut shown = Shown::new(context.answers.state_table(kind)?, &view.automaton);
    let (table, mut cursor) = (
        shown.table.clone(),
        Cursor(
            shown
                .table
                .nfa
                .initial
                .first()
                .map_or(0, |state| state.index()),
            0,
        ),
    );
    cursor = view.cursors.get(TABLE).copied().unwrap_or(cursor);
    let (mut tape, mut lines, mut selected) = (Node::Nothing, Vec::new(), None);
    if let Some(word) = &view.automaton.word {
        let (run, step) = (
            context.answers.run(kind, word)?,
            view.cursor(TAPE).1.min(word.len()),
        );
        shown.current = run.states[step].as_slice().into();
        if context.is_focused(Pane::Automaton, TAPE) {
            let column = word.get(step).and_then(|symbol| shown.column_of(symbol));
            cursor = Cursor(
                run.states[step]
                    .first()
                    .map_or(cursor.0, |state| state.index()),
                column.unwrap_or(cursor.1),
            );
            selected = (step <= LONGEST_FOLLOWED).then(|| word[..step].to_vec().into());
        }
        let foreign = run
            .foreign
            .as_ref()
            .map(|symbol| format!(": {symbol} is not in the alphabet"));
        let outcome = |step: usize| match table.nfa.accepting.contains(&true) {
            true => verdict(table.nfa.any_accepting(&run.states[step])),
            false => if run.states[step].is_empty() {
                "not readable"
            } else {
                "readable"
            }
            .into(),
        };
        if kind != TableKind::Powerset && table.is_language {
            lines.push(
                (labelled("the whole word is", outcome(word.len()))
                    + foreign.unwrap_or_default()
                    + labelled("; the part read is", outcome(step)))
                .cell(),
            );
        }
        tape = shown.tape(word, run, step);
    }
    let grid = shown.grid();
    let cursor = grid.clamp(cursor);
    lines.extend(shown.describe(cursor));
    let selected = selected.or_else(|| {
        let mut word = table.access.word(State::new(cursor.0))?;
        word.extend(shown.columns.get(cursor.1).and_then(|column| {
            if let Column::Letters(letters) = column {
                Some(letters[0])
            } else {
                None
            }
        }));
        Some(shown.speller.symbols(&word))
    });
    let folded = if view.automaton.folded {
        format!(" in {}", count(table.columns.len(), "column"))
    } else {
        String::new()
    };
    let title = format!(
        "{} · {}{folded}",
        count(table.nfa.len(), "state"),
        count(table.nfa.alphabet.len(), "letter")
    );
    let legend = if table.is_language {
        "→ initial  * final  † dead  {} fork  ° neutral"
    } else {
        "→ initial  ° neutral"
    };
    let root = Node::Down(vec![
        (Fill(1), Node::table(TABLE, title, cursor, grid)),
        (Length(4), tape),
        detail(context, legend, lines, 5),
    ]);
    let stepping = view.automaton.word.is_some();
    let hints: &[_] = if stepping {
        &[
            Command::Right,
            Command::Play,
            Command::StepWord,
            Command::NextView,
            Command::NextPart,
            Command::Fold,
        ]
    } else if !table.is_language {
        &[
            Command::NextView,
            Command::StepWord,
            Command::Fold,
            Command::Export,
            Command::Find,
        ]
    } else {
        &[
            Command::NextView,
            Command::StepWord,
            Command::EditCell,
            Command::New,
            Command::Open,
            Command::Fold,
            Command::Export,
            Command::Find,
        ]
    };
    Ok(Scene {
        stepper: stepping.then_some(TAPE),
        companion: Some(selected.map_or(Link::Pane(Pane::Green), Link::Element)),
        ..Scene::new(Vec::new(), root, hints)
    })
}
