//! Splits AT&T text into edges and final states, with state names and labels numbered as they are met.

use crate::engine::budget::Budget;
use crate::engine::explore::Numbering;
use crate::formats::{Failure, Problem, quoted};

const ROW_SHAPES: &str =
    "write an edge as FROM TO SYMBOL [OUTPUT] [WEIGHT] and a final state as STATE [WEIGHT]";

#[derive(Clone, Copy)]
pub(crate) struct EdgeRow {
    pub from: u32,
    pub to: u32,
    pub input: u32,
    /// The fourth field: an output, or in a weighted acceptor a weight.
    pub fourth: Option<u32>,
}

#[derive(Default)]
pub(crate) struct Rows<'a> {
    /// The first row's state is number 0.
    pub states: Numbering<&'a str>,
    pub labels: Numbering<&'a str>,
    pub edges: Vec<EdgeRow>,
    pub finals: Vec<u32>,
    pub has_fifth_field: bool,
    /// Labels that belong to the alphabet even if no edge has them.
    pub declared: Vec<&'a str>,
    /// The states whose names are small numbers, which most are. This spares a large file its cache misses in hashing.
    by_number: Vec<Option<u32>>,
}

pub(crate) fn weight(field: &str) -> Option<f64> {
    let numeric = field.starts_with(|c: char| c.is_ascii_digit() || "+-.,".contains(c));
    let infinite = field.eq_ignore_ascii_case("infinity") || field.eq_ignore_ascii_case("inf");
    field
        .parse()
        .ok()
        .or_else(|| field.replace(',', ".").parse().ok())
        .filter(|_| numeric || infinite)
}

impl<'a> Rows<'a> {
    pub(crate) fn split(text: &'a str, budget: &Budget) -> Result<Self, Failure> {
        let (mut rows, mut fields, meter) = (Self::default(), Vec::new(), budget.meter("reading"));
        for (index, line) in text.lines().enumerate() {
            rows.declared.extend(
                line.strip_prefix(super::DECLARATION)
                    .into_iter()
                    .flat_map(str::split_whitespace),
            );
            split_fields(line, &mut fields);
            rows.add(&fields)
                .map_err(|problem| problem.on_line(index + 1))?;
            if index % 4096 == 0 {
                meter.check(
                    index,
                    text.len()
                        + rows.edges.len() * 64
                        + (rows.states.len() + rows.labels.len()) * 96,
                )?;
            }
        }
        Ok(rows)
    }

    fn state(&mut self, name: &'a str) -> u32 {
        let mut by_name = || self.states.insert_full(name).0 as u32;
        match name.parse::<usize>() {
            Ok(number) if name.len() <= 6 && !name.starts_with(['0', '+']) => {
                self.by_number
                    .resize(self.by_number.len().max(number + 1), None);
                *self.by_number[number].get_or_insert_with(by_name)
            }
            _ => by_name(),
        }
    }

    fn add(&mut self, fields: &[&'a str]) -> Result<(), Problem> {
        let weight_in = |field: &str| {
            weight(field)
                .ok_or_else(|| Problem::new(format!("{} is no weight", quoted(field)), ROW_SHAPES))
        };
        match *fields {
            [] => {}
            [first, ..] if first.starts_with('#') => {}
            ["--"] => {
                return Err(Problem::new(
                    "a second machine starts here",
                    "open the file again to get a document for each",
                ));
            }
            [state]
                if state.split([',', ';']).count() > 2 || state.split_whitespace().count() > 2 =>
            {
                return Err(Problem::new(
                    "the fields are not all separated the same way",
                    "separate them with tabs or with spaces",
                ));
            }
            [state] | [state, _] => {
                let is_final =
                    fields.get(1).map_or(Ok(0.0), |field| weight_in(field))? != f64::INFINITY;
                let state = self.state(state);
                self.finals.extend(is_final.then_some(state));
            }
            [from, to, input, ref rest @ ..] if rest.len() <= 2 => {
                if from.trim().is_empty() || to.trim().is_empty() {
                    return Err(Problem::new(
                        "a state has no name",
                        "put exactly one tab between fields",
                    ));
                }
                if let [_, fifth] = rest {
                    weight_in(fifth)?;
                    self.has_fifth_field = true;
                }
                let [from, to] = [from, to].map(|state| self.state(state));
                let mut label = |label| self.labels.insert_full(label).0 as u32;
                let input = label(input);
                let fourth = rest.first().map(|&fourth| {
                    if fourth == fields[2] {
                        input
                    } else {
                        label(fourth)
                    }
                });
                self.edges.push(EdgeRow {
                    from,
                    to,
                    input,
                    fourth,
                });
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
}

/// A row with tabs splits at tabs, so that a symbol can be a space. Any other splits at white space.
fn split_fields<'a>(line: &'a str, fields: &mut Vec<&'a str>) {
    const ENOUGH_TO_SEE_TOO_MANY: usize = 64;
    fields.clear();
    if line
        .bytes()
        .all(|byte| byte.is_ascii_graphic() || byte == b'\t')
        && !line.contains("\t\t")
    {
        // What programs write needs no trimming.
        fields.extend(line.split_ascii_whitespace().take(ENOUGH_TO_SEE_TOO_MANY));
    } else if line.trim().contains('\t') || line.trim_start().contains("\t ") {
        let trimmed = |field: &'a str| if field == " " { field } else { field.trim() };
        fields.extend(
            line.trim_start()
                .split('\t')
                .take(ENOUGH_TO_SEE_TOO_MANY)
                .map(trimmed),
        );
        // Only a symbol can be a space, and spreadsheets pad short rows with empty fields.
        while fields
            .last()
            .is_some_and(|&last| last.is_empty() || (last == " " && !matches!(fields.len(), 3 | 4)))
        {
            fields.pop();
        }
    } else {
        fields.extend(line.split_whitespace().take(ENOUGH_TO_SEE_TOO_MANY));
    }
}
