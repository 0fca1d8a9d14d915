//! OpenFst's symbol tables: `SYMBOL NUMBER` on each line. Number 0 is epsilon.

use hashbrown::HashMap;

use super::rows::Table;
use crate::engine::alphabet::Alphabet;
use crate::formats::options::ReadOptions;
use crate::formats::problem::{Problem, quoted};
use crate::formats::symbol::{self, EPSILON, GREEK_EPSILON};

/// How the labels of a machine refer to the entries of its table.
#[derive(Clone, Copy)]
pub(super) enum Lookup {
    ByName,
    ByNumber,
}

/// The tables that the user gave.
pub(super) struct Tables<'a> {
    pub main: Option<SymbolTable<'a>>,
    pub outputs: Option<SymbolTable<'a>>,
}

impl<'a> Tables<'a> {
    pub(super) fn read(options: &'a ReadOptions) -> Result<Self, Problem> {
        let read = |text: Option<&'a str>, which| match text {
            Some(text) => SymbolTable::read(text, which).map(Some),
            None => Ok(None),
        };
        Ok(Self {
            main: read(options.symbols.as_deref(), Table::Main)?,
            outputs: read(options.output_symbols.as_deref(), Table::Outputs)?,
        })
    }

    /// The one that explains column four.
    pub(super) fn of_fourth(&self) -> Table {
        match self.outputs {
            Some(_) => Table::Outputs,
            None => Table::Main,
        }
    }

    pub(super) fn get(&self, which: Table) -> Option<&SymbolTable<'a>> {
        match which {
            Table::Main => self.main.as_ref(),
            Table::Outputs => self.outputs.as_ref(),
        }
    }
}

#[derive(Default)]
pub(super) struct SymbolTable<'a> {
    which: Table,
    names: HashMap<u64, &'a str>,
    numbers: HashMap<&'a str, u64>,
}

impl<'a> SymbolTable<'a> {
    fn read(text: &'a str, which: Table) -> Result<Self, Problem> {
        let mut table = Self {
            which,
            ..Self::default()
        };
        for (index, line) in text.lines().enumerate() {
            if !line.trim().is_empty() && table.add(line).is_none() {
                let cause = format!(
                    "line {} of the {} is {}",
                    index + 1,
                    table.noun(),
                    quoted(line)
                );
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

    pub(super) fn noun(&self) -> &'static str {
        match self.which {
            Table::Main => "symbol table",
            Table::Outputs => "output symbol table",
        }
    }

    fn remedy_for_missing(&self) -> &'static str {
        match self.which {
            Table::Main => {
                "add it, or check --symbols; outputs with a table of their own take --output-symbols"
            }
            Table::Outputs => "add it, or check --output-symbols",
        }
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
            None if symbol::is_epsilon(label) || label == GREEK_EPSILON => Ok(None),
            None => Err(Problem::new(
                format!("{} is not in the {}", quoted(label), self.noun()),
                self.remedy_for_missing(),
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
