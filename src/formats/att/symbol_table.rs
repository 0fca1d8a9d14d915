//! OpenFst's symbol tables: `SYMBOL NUMBER` on each line. Number 0 is epsilon.

use hashbrown::HashMap;

use crate::engine::alphabet::Alphabet;
use crate::formats::problem::{Problem, quoted};
use crate::formats::symbol::{self, EPSILON};

/// How the labels of a machine refer to the entries of its table.
#[derive(Clone, Copy)]
pub(super) enum Lookup {
    ByName,
    ByNumber,
}

#[derive(Default)]
pub(super) struct SymbolTable<'a> {
    names: HashMap<u64, &'a str>,
    numbers: HashMap<&'a str, u64>,
}

impl<'a> SymbolTable<'a> {
    pub(super) fn read(text: &'a str) -> Result<Self, Problem> {
        let mut table = Self::default();
        for (index, line) in text.lines().enumerate() {
            if !line.trim().is_empty() && table.add(line).is_none() {
                let cause = format!("line {} of the symbol table is {}", index + 1, quoted(line));
                return Err(Problem::new(cause, "write SYMBOL NUMBER"));
            }
        }
        Ok(table)
    }

    /// `None` if the line is no entry. A blank name is the space.
    fn add(&mut self, line: &'a str) -> Option<()> {
        let (name, number) = line.trim_end().rsplit_once(['\t', ' '])?;
        let number = number.parse().ok()?;
        let name = match name.trim() {
            "" => " ",
            name => name,
        };
        self.names.insert(number, name);
        self.numbers.insert(name, number);
        Some(())
    }

    pub(super) fn has_name(&self, label: &str) -> bool {
        self.numbers.contains_key(label)
    }

    /// The symbol that a label refers to. `None` is epsilon.
    pub(super) fn symbol(&self, label: &str, lookup: Lookup) -> Result<Option<String>, Problem> {
        let number = match lookup {
            Lookup::ByName => self.numbers.get(label).copied(),
            Lookup::ByNumber => label.parse().ok(),
        };
        if number == Some(0) {
            return Ok(None);
        }
        match number.and_then(|number| self.names.get(&number)) {
            Some(name) => symbol::from_label(name),
            None if symbol::is_epsilon(label) => Ok(None),
            None => Err(Problem::new(
                format!("{} is not in the symbol table", quoted(label)),
                "add it, or check --symbols",
            )),
        }
    }

    /// All but epsilon and flag diacritics, in no particular order.
    pub(super) fn symbols(&self) -> impl Iterator<Item = String> {
        self.names
            .iter()
            .filter(|&(&number, _)| number != 0)
            .filter_map(|(_, name)| symbol::from_label(name).ok().flatten())
    }
}

/// Writes the table that `fstcompile --isymbols` and `--osymbols` need.
pub(crate) fn symbol_table(alphabet: &Alphabet) -> String {
    let mut text = format!("{EPSILON}\t0\n");
    for (index, symbol) in alphabet.symbols().iter().enumerate() {
        text += &format!("{}\t{}\n", symbol::to_label(symbol), index + 1);
    }
    text
}
