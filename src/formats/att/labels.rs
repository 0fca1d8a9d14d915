//! What a label stands for: epsilon, a symbol spelled some tool's way, or a number in a symbol table.

use hashbrown::HashMap;

use crate::engine::alphabet::ANY_OTHER;
use crate::formats::{Problem, quoted};

pub(crate) const EPSILON: &str = "@0@";
pub(crate) const UNKNOWN: &str = "@_UNKNOWN_SYMBOL_@";
const EPSILONS: [&str; 6] = ["<eps>", "<EPS>", EPSILON, "@_EPSILON_SYMBOL_@", "ε", ""];
const ESCAPES: [(&str, &str); 3] = [("@_SPACE_@", " "), ("@_TAB_@", "\t"), ("@_COLON_@", ":")];

/// The symbol that a label names. `None` is epsilon.
pub(crate) fn symbol(label: &str) -> Result<Option<String>, Problem> {
    if let [
        b'@',
        b'P' | b'N' | b'R' | b'D' | b'C' | b'U' | b'E',
        b'.',
        ..,
        b'@',
    ] = label.as_bytes()
    {
        let remedy =
            "compile the flags away first: \"eliminate flags\" in foma, or hfst-eliminate-flags";
        return Err(Problem::new(
            format!("{} is a flag diacritic", quoted(label)),
            remedy,
        ));
    }
    let unescape = |label: String, (escape, text): &(&str, &str)| label.replace(escape, text);
    Ok((!EPSILONS.contains(&label)).then(|| ESCAPES.iter().fold(label.to_owned(), unescape)))
}

/// Refuses a symbol that would not come back as itself from a machine's rows.
pub(crate) fn check_symbol(text: &str) -> Result<(), Problem> {
    match symbol(&label(text)) {
        Ok(Some(same))
            if same == text
                && text != ANY_OTHER
                && text != UNKNOWN
                && !text.contains(|c: char| c.is_whitespace() && c != ' ' && c != '\t') =>
        {
            Ok(())
        }
        _ => Err(Problem::new(
            format!("{} cannot be a symbol", quoted(text)),
            "choose another: this one is empty, or means something special to automata tools",
        )),
    }
}

/// The label for a symbol, free of the white space that other tools split at.
pub(crate) fn label(symbol: &str) -> String {
    ESCAPES[..2]
        .iter()
        .fold(symbol.to_owned(), |label, (escape, text)| {
            label.replace(text, escape)
        })
}

/// On one side of an edge, "some symbol not listed" is the wildcard.
pub(crate) fn on_one_side(symbol: &str) -> &str {
    if symbol == UNKNOWN { ANY_OTHER } else { symbol }
}

/// An OpenFst symbol table. Number 0 is epsilon.
pub(crate) struct SymbolTable<'a> {
    names: HashMap<u64, &'a str>,
    numbers: HashMap<&'a str, u64>,
}

impl<'a> SymbolTable<'a> {
    pub(crate) fn read(text: &'a str) -> Result<Self, Problem> {
        let mut table = Self {
            names: HashMap::new(),
            numbers: HashMap::new(),
        };
        for (index, line) in text
            .lines()
            .enumerate()
            .filter(|(_, line)| !line.trim().is_empty())
        {
            let entry = line
                .trim_end()
                .rsplit_once(['\t', ' '])
                .and_then(|(name, number)| Some((name, number.parse().ok()?)));
            let (name, number) = entry.ok_or_else(|| {
                Problem::new(
                    format!("line {} of the symbol table is {}", index + 1, quoted(line)),
                    "write SYMBOL NUMBER",
                )
            })?;
            let name = if name.trim().is_empty() {
                " "
            } else {
                name.trim()
            };
            table.names.insert(number, name);
            table.numbers.insert(name, number);
        }
        Ok(table)
    }

    pub(crate) fn has_name(&self, label: &str) -> bool {
        self.numbers.contains_key(label)
    }

    pub(crate) fn symbol(&self, label: &str, by_name: bool) -> Result<Option<String>, Problem> {
        let number = if by_name {
            self.numbers.get(label).copied()
        } else {
            label.parse().ok()
        };
        match (number, number.and_then(|number| self.names.get(&number))) {
            (Some(0), _) => Ok(None),
            (_, Some(name)) => symbol(name),
            _ if EPSILONS.contains(&label) => Ok(None),
            _ => Err(Problem::new(
                format!("{} is not in the symbol table", quoted(label)),
                "add it, or check --symbols",
            )),
        }
    }

    pub(crate) fn declared(&self) -> impl Iterator<Item = String> {
        self.names
            .iter()
            .filter(|&(&number, _)| number != 0)
            .filter_map(|(_, name)| symbol(name).ok().flatten())
    }
}
