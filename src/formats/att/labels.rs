//! What each label stands for: epsilon, a symbol spelled some tool's way, or an entry of a symbol table.

use super::greek::{self, GreekEpsilon};
use super::rows::{EdgeRow, Label, Rows, Table};
use super::symbol_table::{Lookup, SymbolTable, Tables};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::ids::Letter;
use crate::formats::input::Input;
use crate::formats::problem::Problem;
use crate::formats::symbol::{self, GREEK_EPSILON, UNKNOWN};

/// The symbol of each label. Epsilon has none, and neither has a label that turned out to be a weight.
pub(super) struct Meanings(Vec<Option<String>>);

impl Meanings {
    pub(super) fn of(
        input: &Input,
        rows: &Rows,
        tables: &Tables,
        notes: &mut Vec<String>,
    ) -> Result<Self, Problem> {
        let mut symbols = vec![None; rows.labels.len()];
        for which in [Table::Main, Table::Outputs] {
            let used = used_labels(rows, which);
            let spellings: Vec<&str> = used.iter().map(|&index| rows.labels[index].text).collect();
            let table = tables.get(which);
            let lookup = guess_lookup(&spellings, table, notes);
            let epsilon_is_empty = table.is_none()
                && greek::guess(rows, &spellings, input.options, notes) == GreekEpsilon::EmptyWord;
            for (index, label) in used.into_iter().zip(spellings) {
                let symbol = match table {
                    Some(table) => table.symbol(label, lookup),
                    None if label == GREEK_EPSILON && epsilon_is_empty => Ok(None),
                    None => symbol::from_label(label),
                };
                symbols[index] = symbol.map_err(|problem| problem.at_part(input.text, label))?;
            }
        }
        Ok(Self(symbols))
    }

    pub(super) fn symbol(&self, label: Label) -> Option<&str> {
        self.0[label.index()].as_deref()
    }

    /// Whether the edge writes something else than it reads.
    pub(super) fn changes(&self, edge: &EdgeRow) -> bool {
        edge.input != edge.output() && self.symbol(edge.input) != self.symbol(edge.output())
    }

    /// Whether the edge neither reads nor writes.
    pub(super) fn is_silent(&self, edge: &EdgeRow) -> bool {
        self.symbol(edge.input).is_none() && self.symbol(edge.output()).is_none()
    }

    /// The symbols of the labels on one side of a machine, and some more.
    pub(super) fn alphabet(
        &self,
        labels: impl Iterator<Item = Label>,
        more: &[String],
    ) -> Alphabet {
        let mut symbols = vec![None; self.0.len()];
        for label in labels {
            symbols[label.index()] = self.0[label.index()].as_ref();
        }
        let symbols = symbols.into_iter().flatten().chain(more);
        Alphabet::new(symbols.map(|symbol| on_one_side(symbol)))
    }

    /// Each label's letter in the alphabet of one side, by the label's index.
    pub(super) fn letters(&self, alphabet: &Alphabet) -> Vec<Option<Letter>> {
        let letter = |symbol: &Option<String>| alphabet.letter(on_one_side(symbol.as_ref()?));
        self.0.iter().map(letter).collect()
    }
}

/// The indices of the labels that belong to this table and are some row's input or output.
fn used_labels(rows: &Rows, table: Table) -> Vec<usize> {
    let mut is_used = vec![false; rows.labels.len()];
    for edge in rows.labelled() {
        is_used[edge.input.index()] = true;
        is_used[edge.output().index()] = true;
    }
    (0..is_used.len())
        .filter(|&index| is_used[index] && rows.labels[index].table == table)
        .collect()
}

/// On one side of an edge, "some symbol not listed" is the wildcard.
fn on_one_side(symbol: &str) -> &str {
    if symbol == UNKNOWN { ANY_OTHER } else { symbol }
}

/// Labels that are all numbers may be symbols, or the numbers of symbols in a table.
fn guess_lookup(labels: &[&str], table: Option<&SymbolTable>, notes: &mut Vec<String>) -> Lookup {
    let are_numbers = !labels.is_empty() && labels.iter().all(|label| label.parse::<u64>().is_ok());
    if !are_numbers {
        return Lookup::ByName;
    }
    let Some(table) = table else {
        if labels.contains(&"0") {
            notes.push(
                "0 was read as an ordinary symbol; with --symbols TABLE it is epsilon".into(),
            );
        }
        return Lookup::ByName;
    };
    if !labels.iter().all(|label| table.has_name(label)) {
        return Lookup::ByNumber;
    }
    notes.push(format!(
        "every label is a symbol's name in the {}, so none was read as a symbol's number",
        table.noun()
    ));
    Lookup::ByName
}
