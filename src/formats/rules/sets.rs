//! The names and sets of a rule file, and the classes and symbols that they refer to.

use std::collections::BTreeMap;

use unicode_segmentation::UnicodeSegmentation;

use crate::engine::alphabet::Alphabet;
use crate::engine::ids::Letter;
use crate::formats::problem::quoted;
use crate::formats::scanner::{Parsed, Scanner};

/// A name ends at any of these.
pub(super) const PUNCTUATION: &str = "[](){},|*+_/#&;=→⋊⋉";
pub(super) const SEPARATORS: [&str; 2] = [",", "|"];
const NOTHING: [&str; 4] = ["0", "∅", "Ø", "ε"];

/// Letters in the order written, which matters when one set replaces another. The sign for nothing is the empty set.
pub(super) type Set = Vec<Letter>;

/// Where a name stands. In a rule a long name must be known, because `ab` might just as well mean two symbols.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    Declaration,
    Rule,
}

/// What the lines have said so far.
#[derive(Default)]
pub(super) struct Vocabulary {
    pub classes: BTreeMap<String, Vec<String>>,
    /// In the order in which they were met.
    pub symbols: Vec<String>,
    /// Empty until every symbol has been met. Until then the letters in a [`Set`] mean nothing.
    pub alphabet: Alphabet,
}

impl Vocabulary {
    pub(super) fn has_alphabet(&self) -> bool {
        self.alphabet.len() > 0
    }

    /// The symbols that the rest of a declaration lists.
    pub(super) fn list(&mut self, scanner: &mut Scanner) -> Parsed<Vec<String>> {
        let is_bracketed = scanner.eat_any(&["[", "{"]);
        let members = self.names(scanner, Within::Declaration)?;
        if is_bracketed && !scanner.eat_any(&["]", "}"]) {
            return Err(scanner.expected("a closing bracket", "close the list of symbols"));
        }
        scanner.expect_end(
            "list symbols with spaces between them, and put punctuation in double quotes",
        )?;
        Ok(members)
    }

    /// A symbol, a class or a bracketed set, if one comes next.
    pub(super) fn set(&mut self, scanner: &mut Scanner) -> Parsed<Option<Set>> {
        let start = scanner.rest();
        if scanner.eat("[") {
            return self.bracketed_set(scanner, start).map(Some);
        }
        let symbols = self.name(scanner, Within::Rule)?;
        Ok(symbols.map(|symbols| self.letters(&symbols)))
    }

    /// The rest of the set that opens at `start`.
    fn bracketed_set(&mut self, scanner: &mut Scanner, start: &str) -> Parsed<Set> {
        let is_negated = scanner.eat("^");
        let symbols = self.names(scanner, Within::Rule)?;
        if symbols.is_empty() && !is_negated {
            return Err(scanner.problem_at(
                start,
                "the set is empty",
                "list its symbols; features such as [+voice] are written as classes",
            ));
        }
        scanner.expect("]", "a set holds only symbols and classes")?;
        let listed = self.letters(&symbols);
        if !is_negated {
            return Ok(listed);
        }
        Ok(self
            .alphabet
            .letters()
            .filter(|letter| !listed.contains(letter))
            .collect())
    }

    fn letters(&self, symbols: &[String]) -> Set {
        symbols
            .iter()
            .map(|symbol| self.alphabet.letter(symbol).unwrap_or_default())
            .collect()
    }

    fn names(&mut self, scanner: &mut Scanner, within: Within) -> Parsed<Vec<String>> {
        let mut symbols = Vec::new();
        while let Some(more) = self.name(scanner, within)? {
            symbols.extend(more);
            scanner.eat_any(&SEPARATORS);
        }
        Ok(symbols)
    }

    /// The symbols that a name stands for, if one comes next. A symbol that is new is remembered.
    fn name(&mut self, scanner: &mut Scanner, within: Within) -> Parsed<Option<Vec<String>>> {
        let start = scanner.rest();
        let Some(name) = scanner.name(PUNCTUATION)? else {
            return Ok(None);
        };
        let is_quoted = start.starts_with('"');
        let is_known = self.symbols.contains(&name);
        if !is_quoted {
            if let Some(members) = self.classes.get(&name) {
                return Ok(Some(members.clone()));
            }
            if NOTHING.contains(&name.as_str()) {
                return Ok(Some(Vec::new()));
            }
            if within == Within::Rule && !is_known && name.graphemes(true).count() != 1 {
                return Err(scanner.problem_at(
                    start,
                    format!("{} is neither a class nor a declared symbol", quoted(&name)),
                    "put spaces between symbols, or declare a long one in an alphabet: line or a class",
                ));
            }
        }
        scanner.check_symbol_at(start, &name)?;
        if !is_known {
            self.symbols.push(name.clone());
        }
        Ok(Some(vec![name]))
    }
}
