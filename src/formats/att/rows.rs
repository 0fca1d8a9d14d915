//! Splits AT&T text into edges and final states, with state names and labels numbered as they are met.

use super::file::{DECLARATION, SEPARATOR};
use crate::engine::budget::Budget;
use crate::engine::explore::Numbering;
use crate::engine::ids::State;
use crate::formats::problem::{Failure, Problem, quoted};

const ROW_SHAPES: &str =
    "write an edge as FROM TO SYMBOL [OUTPUT] [WEIGHT] and a final state as STATE [WEIGHT]";

const LINES_BETWEEN_CHECKS: usize = 4096;
/// An estimate for an edge's row and for its place in the machine, in vectors that grow by doubling.
const BYTES_PER_EDGE: usize = 64;
/// An estimate for a state's name or a label: its entry in the numbering, and its copy in the machine.
const BYTES_PER_NAME: usize = 4 * size_of::<String>();

/// The state that the first row begins with.
pub(super) const FIRST: State = State(0);

/// Which symbol table explains a label. Unless the outputs have one of their own, all labels share the main one.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) enum Table {
    #[default]
    Main,
    Outputs,
}

/// The same text is two labels if two tables explain it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Spelling<'a> {
    pub text: &'a str,
    pub table: Table,
}

/// A label's place in [`Rows::labels`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Label(u32);

impl Label {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy)]
pub(super) struct EdgeRow {
    pub from: State,
    pub to: State,
    pub input: Label,
    /// The fourth field: an output, or in a weighted acceptor a weight.
    pub fourth: Option<Label>,
}

impl EdgeRow {
    /// A row of three fields copies its input.
    pub(super) fn output(&self) -> Label {
        self.fourth.unwrap_or(self.input)
    }
}

#[derive(Default)]
pub(super) struct Rows<'a> {
    /// The first row's state is number 0.
    pub states: Numbering<&'a str>,
    pub labels: Numbering<Spelling<'a>>,
    pub edges: Vec<EdgeRow>,
    /// The rows of infinite weight. They are no edges, but their symbols belong to the alphabet.
    pub impassable: Vec<EdgeRow>,
    pub finals: Vec<State>,
    pub has_fifth_field: bool,
    /// Labels that belong to the alphabet even if no edge has them.
    pub declared: Vec<&'a str>,
    /// The states whose names are small numbers, which most are. This spares a large file its cache misses in hashing.
    by_number: Vec<Option<State>>,
    table_of_fourth: Table,
}

impl<'a> Rows<'a> {
    pub(super) fn split(
        text: &'a str,
        table_of_fourth: Table,
        budget: &Budget,
    ) -> Result<Self, Failure> {
        let meter = budget.meter("reading");
        let mut rows = Self {
            table_of_fourth,
            ..Self::default()
        };
        let mut fields = Vec::new();
        for (index, line) in text.lines().enumerate() {
            if let Some(labels) = line.strip_prefix(DECLARATION) {
                rows.declared.extend(labels.split_whitespace());
            }
            split_fields(line, &mut fields);
            rows.add(&fields)
                .map_err(|problem| problem.on_line(index + 1))?;
            if index % LINES_BETWEEN_CHECKS == 0 {
                meter.check(index, text.len() + rows.bytes())?;
            }
        }
        Ok(rows)
    }

    /// The label as it is written: a slice of the text.
    pub(super) fn spelling(&self, label: Label) -> &'a str {
        self.labels[label.index()].text
    }

    /// The edges, and the rows that would be edges but for their weight.
    pub(super) fn labelled(&self) -> impl Iterator<Item = &EdgeRow> {
        self.edges.iter().chain(&self.impassable)
    }

    pub(super) fn name(&self, state: State) -> &'a str {
        self.states[state.index()]
    }

    fn bytes(&self) -> usize {
        let names = self.states.len() + self.labels.len();
        (self.edges.len() + self.impassable.len()) * BYTES_PER_EDGE + names * BYTES_PER_NAME
    }

    fn add(&mut self, fields: &[&'a str]) -> Result<(), Problem> {
        match *fields {
            [] => {}
            [first, ..] if first.starts_with('#') => {}
            [SEPARATOR] => {
                return Err(Problem::new(
                    "a second machine starts here",
                    "open the file again to get a document for each",
                ));
            }
            [field] if holds_an_edge(field) => {
                return Err(Problem::new(
                    "the fields are not all separated the same way",
                    "separate them with tabs or with spaces",
                ));
            }
            [state] => self.add_final(state, 0.0),
            [state, weight] => self.add_final(state, required_weight(weight)?),
            [from, to, input, ref rest @ ..] if rest.len() <= 2 => {
                self.add_edge(from, to, input, rest.first().copied())?;
                if let [_, weight] = rest {
                    self.has_fifth_field = true;
                    if required_weight(weight)? == f64::INFINITY {
                        self.impassable.extend(self.edges.pop());
                    }
                }
            }
            _ => {
                return Err(Problem::new(
                    "the row has more than five fields",
                    ROW_SHAPES,
                ));
            }
        }
        Ok(())
    }

    /// With an infinite weight, the row only says that the state exists.
    fn add_final(&mut self, name: &'a str, weight: f64) {
        let state = self.state(name);
        if weight != f64::INFINITY {
            self.finals.push(state);
        }
    }

    fn add_edge(
        &mut self,
        from: &'a str,
        to: &'a str,
        third: &'a str,
        fourth: Option<&'a str>,
    ) -> Result<(), Problem> {
        if from.trim().is_empty() || to.trim().is_empty() {
            return Err(Problem::new(
                "a state has no name",
                "put exactly one tab between fields",
            ));
        }
        let from = self.state(from);
        let to = self.state(to);
        let input = self.label(third, Table::Main);
        let fourth = match fourth {
            None => None,
            // Acceptors repeat the input, which need not be hashed again.
            Some(fourth) if fourth == third && self.table_of_fourth == Table::Main => Some(input),
            Some(fourth) => Some(self.label(fourth, self.table_of_fourth)),
        };
        self.edges.push(EdgeRow {
            from,
            to,
            input,
            fourth,
        });
        Ok(())
    }

    fn label(&mut self, text: &'a str, table: Table) -> Label {
        let (index, _) = self.labels.insert_full(Spelling { text, table });
        Label(index as u32)
    }

    fn state(&mut self, name: &'a str) -> State {
        let mut by_name = || State::new(self.states.insert_full(name).0);
        let Some(number) = small_number(name) else {
            return by_name();
        };
        if number >= self.by_number.len() {
            self.by_number.resize(number + 1, None);
        }
        *self.by_number[number].get_or_insert_with(by_name)
    }
}

/// The number that a name spells in the usual way. `07` and `+7` are other names than `7`.
fn small_number(name: &str) -> Option<usize> {
    const MOST_DIGITS: usize = 6;
    if name.len() > MOST_DIGITS || name.starts_with(['0', '+']) {
        return None;
    }
    name.parse().ok()
}

/// Whether there are at most five fields, with a weight wherever a row has one.
pub(in crate::formats) fn could_be_row(fields: &[&str]) -> bool {
    match fields {
        [] | [_] | [_, _, _] | [_, _, _, _] => true,
        [_, last] | [_, _, _, _, last] => weight(last).is_some(),
        _ => false,
    }
}

/// Whether what came out as one field is three or more, with another separator between them.
fn holds_an_edge(field: &str) -> bool {
    field.split([',', ';']).count() > 2 || field.split_whitespace().count() > 2
}

/// A number with a decimal point or a decimal comma, or infinity.
pub(super) fn weight(field: &str) -> Option<f64> {
    let is_numeric = field.starts_with(|c: char| c.is_ascii_digit() || "+-.,".contains(c));
    let is_infinite = field.eq_ignore_ascii_case("infinity") || field.eq_ignore_ascii_case("inf");
    if !is_numeric && !is_infinite {
        return None;
    }
    field
        .parse()
        .or_else(|_| field.replace(',', ".").parse())
        .ok()
}

fn required_weight(field: &str) -> Result<f64, Problem> {
    weight(field).ok_or_else(|| Problem::new(format!("{} is no weight", quoted(field)), ROW_SHAPES))
}

/// A line of any length gives no more fields than this.
const ENOUGH_TO_SEE_TOO_MANY: usize = 64;

/// A row with tabs splits at tabs, so that a symbol can be a space. Any other splits at white space.
fn split_fields<'a>(line: &'a str, fields: &mut Vec<&'a str>) {
    fields.clear();
    if needs_no_trimming(line) {
        fields.extend(line.split_ascii_whitespace().take(ENOUGH_TO_SEE_TOO_MANY));
    } else if line.trim().contains('\t') || line.trim_start().contains("\t ") {
        split_at_tabs(line.trim_start(), fields);
    } else {
        fields.extend(line.split_whitespace().take(ENOUGH_TO_SEE_TOO_MANY));
    }
}

/// ASCII fields with single tabs between them, which is what programs write.
fn needs_no_trimming(line: &str) -> bool {
    line.bytes()
        .all(|byte| byte.is_ascii_graphic() || byte == b'\t')
        && !line.contains("\t\t")
}

fn split_at_tabs<'a>(line: &'a str, fields: &mut Vec<&'a str>) {
    for field in line.split('\t').take(ENOUGH_TO_SEE_TOO_MANY) {
        fields.push(if field == " " { field } else { field.trim() });
    }
    // Spreadsheets pad short rows with empty fields, and only a symbol can be a space.
    while let Some(&last) = fields.last() {
        let is_symbol = matches!(fields.len(), 3 | 4);
        let is_padding = last.is_empty() || (last == " " && !is_symbol);
        if !is_padding {
            break;
        }
        fields.pop();
    }
}
