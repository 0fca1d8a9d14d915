//! A table with a row for each state, whose cells hold states.

use std::sync::Arc;

use super::parts::{TABLE, vacant};
use crate::analysis::tables::StateTable;
use crate::engine::ids::{Letter, State};
use crate::formats::word::{self, Speller, braced, empty_word};
use crate::session::view::{AutomatonView, Cursor};
use crate::tui::cell::{Cell, cell};
use crate::tui::link::Link;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

/// The columns that do not scroll: a state's marks, its name, and a word that reaches it.
const FROZEN: [&str; 3] = ["", "state", "word"];

/// What a column that scrolls stands for.
#[derive(Clone)]
pub(super) enum Column {
    /// The map of a whole word.
    Word(Vec<Letter>),
    Epsilon,
    /// Letters with equal columns.
    Letters(Vec<Letter>),
}

#[derive(Clone)]
pub(super) struct StateGrid {
    pub table: Arc<StateTable>,
    pub speller: Speller,
    pub columns: Arc<[Column]>,
    /// The states that the stepped word has reached, in order.
    pub current: Arc<[State]>,
}

fn columns(table: &StateTable, view: &AutomatonView) -> Vec<Column> {
    let alphabet = &table.nfa.alphabet;
    let mut columns = Vec::new();
    if let Some(symbols) = &view.map
        && let Ok(letters) = word::letters(alphabet, symbols)
    {
        columns.push(Column::Word(letters));
    }
    if table.nfa.has_epsilon() {
        columns.push(Column::Epsilon);
    }
    if view.folded {
        columns.extend(table.columns.iter().cloned().map(Column::Letters));
    } else {
        let alone = |letter| Column::Letters(vec![letter]);
        columns.extend(alphabet.letters().map(alone));
    }
    columns
}

impl StateGrid {
    pub(super) fn new(table: Arc<StateTable>, view: &AutomatonView) -> Self {
        Self {
            speller: Speller::new(&table.nfa.alphabet),
            columns: columns(&table, view).into(),
            table,
            current: Arc::default(),
        }
    }

    pub(super) fn targets(&self, state: State, column: &Column) -> Vec<State> {
        let nfa = &self.table.nfa;
        match column {
            Column::Word(word) => self.table.image(state, word),
            Column::Epsilon => nfa.targets(state, None).collect(),
            Column::Letters(letters) => nfa.targets(state, Some(letters[0])).collect(),
        }
    }

    /// The column of the letter that reads a symbol.
    pub(super) fn column_of(&self, symbol: &str) -> Option<usize> {
        self.column_of_label(Some(self.table.nfa.alphabet.reader(symbol)?))
    }

    /// `None` is epsilon.
    pub(super) fn column_of_label(&self, label: Option<Letter>) -> Option<usize> {
        self.columns.iter().position(|column| match column {
            Column::Letters(letters) => label.is_some_and(|letter| letters.contains(&letter)),
            Column::Epsilon => label.is_none(),
            Column::Word(_) => false,
        })
    }

    pub(super) fn names(&self, states: &[State]) -> String {
        match states {
            [] => "∅".into(),
            [only] => self.table.nfa.name(*only).into(),
            _ => braced(states.iter().map(|&state| self.table.nfa.name(state))),
        }
    }

    pub(super) fn widget<'a>(&self) -> Table<'a> {
        let grid = self.clone();
        let entry = move |row, column| grid.entry(State::new(row), column);
        let grid = self.clone();
        let header = move |column| grid.heading(column);
        let columns = self.columns.len().max(1);
        Table::new(self.table.nfa.len(), FROZEN.len(), columns, entry).headed(header)
    }

    fn heading(&self, column: usize) -> Text {
        if let Some(&heading) = FROZEN.get(column) {
            return heading.into();
        }
        match self.columns.get(column - FROZEN.len()) {
            Some(Column::Word(word)) => {
                Role::Marked.on(format!("map of {}", self.speller.word(word)))
            }
            Some(Column::Epsilon) => empty_word(&self.speller.alphabet).into(),
            Some(Column::Letters(letters)) => self.letters_heading(letters),
            None => Text::default(),
        }
    }

    fn letters_heading(&self, letters: &[Letter]) -> Text {
        let mut heading = Text::from(self.speller.letter(letters[0]));
        if letters.len() > 1 {
            heading = heading + format!("+{}", letters.len() - 1);
        }
        if self.table.neutral[letters[0]] {
            heading = heading + "°";
        }
        heading
    }

    fn entry(&self, state: State, column: usize) -> Cell {
        match column {
            0 => cell(self.marks(state)),
            1 => cell(self.marked_name(state)),
            2 => cell(self.access_word(state)),
            _ => self.transition(state, column - FROZEN.len()),
        }
    }

    fn marks(&self, state: State) -> String {
        let table = &self.table;
        let start = if self.is_initial(state) { "→" } else { " " };
        let end = if table.is_language && table.nfa.accepting[state] {
            "*"
        } else if table.is_language && !table.live[state] {
            "†"
        } else {
            " "
        };
        format!("{start}{end}")
    }

    fn is_initial(&self, state: State) -> bool {
        self.table.nfa.initial.binary_search(&state).is_ok()
    }

    fn is_refuting(&self, state: State) -> bool {
        self.table.refuting.get(state.index()) == Some(&true)
    }

    fn marked_name(&self, state: State) -> Text {
        let name = self.table.nfa.name(state);
        if self.current.binary_search(&state).is_ok() {
            Role::Marked.on(name) + Role::Marked.on(" ●")
        } else if self.is_refuting(state) {
            Role::No.on(name) + Role::No.on(" ✗")
        } else {
            Role::Strong.on(name)
        }
    }

    fn access_word(&self, state: State) -> Text {
        match self.table.access.word(state) {
            Some(word) => Role::Faint.on(self.speller.word(&word)),
            None => Role::Warning.on("unreachable"),
        }
    }

    fn transition(&self, state: State, column: usize) -> Cell {
        let Some(label) = self.columns.get(column) else {
            return cell(vacant());
        };
        let targets = self.targets(state, label);
        let role = match targets[..] {
            [] => return cell(vacant()),
            [only] if self.table.live[only] => Role::Plain,
            [_dead] => Role::Faint,
            _ => Role::Warning,
        };
        let first_target = Link::Place(TABLE, Cursor(targets[0].index(), column));
        role.on(self.names(&targets)).linked(first_target)
    }

    /// A line about the state under the cursor, and one about the cell.
    pub(super) fn describe(&self, Cursor(row, column): Cursor) -> Vec<Cell> {
        let state = State::new(row);
        let mut lines = vec![self.describe_state(state)];
        if let Some(column) = self.columns.get(column) {
            lines.push(cell(self.describe_transition(state, column)));
        }
        lines
    }

    fn describe_state(&self, state: State) -> Cell {
        let name = Role::Strong.on(self.table.nfa.name(state));
        let traits = self.traits(state).join(", ");
        let Some(word) = self.table.access.word(state) else {
            return cell(name + format!(" is {traits}"));
        };
        let text = name + format!(" is {traits}; reached by {}", self.speller.word(&word));
        text.linked(Link::Step(self.speller.symbols(&word)))
    }

    fn traits(&self, state: State) -> Vec<&'static str> {
        let table = &self.table;
        let mut traits = Vec::new();
        if self.is_initial(state) {
            traits.push("initial");
        } else if !table.is_language {
            traits.push("a state");
        }
        if table.is_language && table.nfa.accepting[state] {
            traits.push("final");
        } else if table.is_language && table.live[state] {
            traits.push("not final");
        }
        if !table.live[state] {
            traits.push("dead: nothing is accepted from it");
        }
        if !table.access.reaches(state) {
            traits.push("unreachable");
        }
        if self.is_refuting(state) {
            traits.push("on a cycle, which refutes SL");
        }
        traits
    }

    fn describe_transition(&self, state: State, column: &Column) -> String {
        let label = match column {
            Column::Letters(letters) => self.speller.set(letters.clone()),
            Column::Word(word) => self.speller.word(word),
            Column::Epsilon => empty_word(&self.speller.alphabet).into(),
        };
        let label = within_braces(&label).unwrap_or(&label);
        let targets = self.targets(state, column);
        if targets.is_empty() {
            return format!("on {label} it has no edge");
        }
        let remark = match column {
            Column::Letters(letters) if self.table.neutral[letters[0]] => {
                ", and every state stays: neutral"
            }
            Column::Letters(_) if targets.len() > 1 => ": a fork",
            Column::Letters(_) | Column::Word(_) | Column::Epsilon => "",
        };
        format!("on {label} it goes to {}{remark}", self.names(&targets))
    }
}

fn within_braces(text: &str) -> Option<&str> {
    text.strip_prefix('{')?.strip_suffix('}')
}
