//! The classes and symbols of a rule file, and what a name stands for.

use std::collections::BTreeMap;

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::arrows::{self, Chevron};
use super::counts::starts_with_subscript;
use super::inventory::Inventory;
use super::members::Members;
use super::warnings::{Findings, listed};
use crate::engine::alphabet::Alphabet;
use crate::formats::problem::quoted;
use crate::formats::scanner::{Parsed, Scanner};
use crate::formats::word::{is_one_segment, segment_count};

/// A name ends at any of these.
pub(super) const PUNCTUATION: &str = "[](){},|*+_/#&;=⋊⋉∖∩∪";
const EMPTY_SET: &str = "∅";
const NOTHING: [&str; 6] = [EMPTY_SET, "0", "Ø", "⌀", "ε", "ϵ"];
/// Letters that some people write for nothing.
const LIKE_NOTHING: [&str; 5] = ["ø", "λ", "Λ", "φ", "ϕ"];
/// Symbols that are operators or boundaries in some notation.
const SIGNS: &str = "+-−–—!?~¬^$%.…:<>@\\σμ";
/// A longer symbol in a declaration is more likely a list without spaces.
const LONGEST_USUAL_SYMBOL: usize = 2;

/// Where a name stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Within {
    Alphabet,
    Class,
    /// Here a long name must be known, because `ab` might just as well mean two symbols.
    Rule(Chevron),
}

impl Within {
    pub(super) fn chevron(self) -> Chevron {
        match self {
            Self::Alphabet | Self::Class => Chevron::Symbol,
            Self::Rule(chevron) => chevron,
        }
    }
}

/// What the lines have said so far.
pub(super) struct Vocabulary {
    pub inventory: Inventory,
    pub has_matrix: bool,
    /// About the rule that is being read.
    pub findings: Findings,
    pub classes: BTreeMap<String, Members>,
    /// In the order in which they were met.
    pub symbols: Vec<String>,
    /// Empty until every symbol has been met.
    pub alphabet: Alphabet,
    /// Symbols that look like the names of classes.
    pub capitals: Vec<String>,
    notes: Vec<String>,
}

impl Vocabulary {
    /// The segments of the user's own table count as declared.
    pub(super) fn new(symbols: Vec<String>, inventory: Inventory) -> Self {
        let mut vocabulary = Self {
            inventory,
            has_matrix: false,
            findings: Findings::default(),
            classes: BTreeMap::new(),
            symbols,
            alphabet: Alphabet::default(),
            capitals: Vec::new(),
            notes: Vec::new(),
        };
        if !vocabulary.inventory.is_built_in {
            vocabulary.add_segments();
        }
        vocabulary
    }

    fn add_segments(&mut self) {
        let segments = self.inventory.table.segments.iter();
        self.symbols
            .extend(segments.map(|segment| segment.symbol.clone()));
    }

    /// To be called when every symbol has been met.
    pub(super) fn close_alphabet(&mut self) {
        if self.has_matrix {
            if self.inventory.is_built_in {
                let note = "the matrices were read with the built-in table of IPA segments; features: FILE or --features gives your own";
                self.note(note.into());
                self.add_segments();
            }
            self.note_symbols_without_features();
        }
        self.alphabet = Alphabet::new(&self.symbols).with_any_other();
    }

    /// Boundaries and other signs are not expected to have any.
    fn note_symbols_without_features(&mut self) {
        let lacks_features = |symbol: &&String| {
            symbol.contains(char::is_alphabetic)
                && self.inventory.table.segment(symbol).is_none()
                && !self.capitals.contains(symbol)
        };
        let strangers: Vec<&String> = self.symbols.iter().filter(lacks_features).collect();
        if !strangers.is_empty() {
            self.note(format!(
                "no matrix picks or changes {}, which {} does not list",
                listed(&strangers),
                self.inventory.title()
            ));
        }
    }

    pub(super) fn has_alphabet(&self) -> bool {
        self.alphabet.len() > 0
    }

    pub(super) fn has_symbol(&self, name: &str) -> bool {
        self.symbols.iter().any(|symbol| symbol == name)
    }

    /// Says which of two readings was taken.
    pub(super) fn note(&mut self, note: String) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub(super) fn into_notes(mut self) -> Vec<String> {
        let names = self.capitals.iter().join(", ");
        match &self.capitals[..] {
            [] => {}
            [name] => self.note(format!(
                "{name} is no class and was read as one symbol; define it with {name} = …, or list it after alphabet:"
            )),
            [first, ..] => self.note(format!(
                "{names} are no classes and were read as symbols; define them, as in {first} = …, or list them after alphabet:"
            )),
        }
        self.notes
    }

    /// The unquoted name that `text` starts with, which may be empty. A count or a minus after a class is no part of it.
    pub(super) fn name_in<'a>(&self, text: &'a str, within: Within) -> &'a str {
        if text.starts_with('+') {
            return "+";
        }
        let ends_name = |&(offset, c): &(usize, char)| {
            c.is_whitespace()
                || PUNCTUATION.contains(c)
                || arrows::length(&text[offset..], within.chevron()).is_some()
        };
        let name = match text.char_indices().find(ends_name) {
            Some((end, _)) => &text[..end],
            None => text,
        };
        if self.has_symbol(name) || self.classes.contains_key(name) {
            return name;
        }
        let is_in_rule = matches!(within, Within::Rule(_));
        let is_suffix = |suffix: &str| {
            suffix.starts_with(['-', '−', '\\']) || (is_in_rule && starts_with_subscript(suffix))
        };
        // Of two classes that the name starts with, the longer comes later.
        for class in self.classes.keys().rev() {
            if name.strip_prefix(class).is_some_and(is_suffix) {
                return &name[..class.len()];
            }
        }
        match name.find('₀') {
            Some(end) if is_in_rule && end > 0 => &name[..end],
            _ => name,
        }
    }

    /// What a name stands for, if one comes next. A symbol that is new is remembered.
    pub(super) fn name(
        &mut self,
        scanner: &mut Scanner,
        within: Within,
    ) -> Parsed<Option<Members>> {
        let start = scanner.rest();
        if start.starts_with('"') {
            let name = scanner.expect_name(PUNCTUATION, "a symbol", "close the quotation")?;
            return self.symbol(&name, scanner, start).map(Some);
        }
        if arrows::is_foreign(start) {
            return Ok(None);
        }
        let name = self.name_in(start, within);
        if name.is_empty() {
            return Ok(None);
        }
        scanner.advance(name.len());
        if let Some(members) = self.classes.get(name) {
            return Ok(Some(members.clone()));
        }
        if self.means_nothing(name, within) {
            return Ok(Some(Members::nothing()));
        }
        if !self.has_symbol(name) {
            if let Some(symbols) = self.marked_class(name) {
                let mut members = Members::default();
                for symbol in symbols {
                    members = members.union(self.symbol(&symbol, scanner, start)?);
                }
                return Ok(Some(members));
            }
            if matches!(within, Within::Rule(_)) && !is_one_segment(name) {
                return Err(scanner.problem_at(
                    start,
                    format!("{} is neither a class nor a declared symbol", quoted(name)),
                    "put spaces between symbols, or declare a long one in an alphabet: line or a class",
                ));
            }
            self.doubt_new_symbol(name, within);
        }
        self.symbol(name, scanner, start).map(Some)
    }

    /// For a class with marks, such as `Vː` or `Ṽ`, each of its members with those marks.
    fn marked_class(&self, name: &str) -> Option<Vec<String>> {
        let decomposed: String = name.nfd().collect();
        for (class, members) in &self.classes {
            if let Some(marks) = decomposed.strip_prefix(class)
                && is_one_segment(&format!("a{marks}"))
            {
                let marked = |member: &String| format!("{member}{marks}").nfc().collect();
                return Some(members.listed()?.iter().map(marked).collect());
            }
        }
        None
    }

    fn symbol(&mut self, name: &str, scanner: &Scanner, place: &str) -> Parsed<Members> {
        scanner.check_symbol_at(place, name)?;
        if !self.has_symbol(name) {
            self.symbols.push(name.to_owned());
        }
        Ok(Members::symbol(name))
    }

    /// A declaration lists symbols, so there `0` is a digit and `ε` a letter. A declared `ε` is that letter in rules too.
    fn means_nothing(&mut self, name: &str, within: Within) -> bool {
        if name == EMPTY_SET {
            return true;
        }
        if !NOTHING.contains(&name) || !matches!(within, Within::Rule(_)) {
            return false;
        }
        let is_greek = |symbol: &str| symbol.starts_with(|c| ('α'..='ω').contains(&c));
        let is_declared = self.has_symbol(name);
        if is_greek(name) && is_declared {
            self.note(format!(
                "{name} is a symbol of this file and was read as one; write ∅ for nothing"
            ));
            return false;
        }
        let is_among_greek = is_greek(name) && self.symbols.iter().any(|symbol| is_greek(symbol));
        if is_declared || is_among_greek {
            self.note(format!(
                "{name} in a rule was read as nothing; write \"{name}\" for the symbol"
            ));
        }
        true
    }

    /// Notes a symbol that may have been meant as something else.
    fn doubt_new_symbol(&mut self, name: &str, within: Within) {
        if segment_count(name) > LONGEST_USUAL_SYMBOL {
            self.note_long_symbol(name);
        }
        if within == Within::Alphabet {
            return;
        }
        let remedy = "list it after alphabet: if that is meant";
        if name.starts_with(|c: char| c.is_ascii_uppercase()) {
            self.capitals.push(name.to_owned());
        } else if name == "+" {
            self.note(format!(
                "+ on its own was read as a morpheme boundary, a symbol that the words must contain; {remedy}"
            ));
        } else if name.chars().count() == 1 && SIGNS.contains(name) {
            self.note(format!(
                "{} was read as an ordinary symbol; {remedy}",
                quoted(name)
            ));
        } else if within != Within::Class && LIKE_NOTHING.contains(&name) {
            self.note(format!(
                "{name} was read as a symbol; {remedy}, or write ∅ for nothing"
            ));
        }
    }

    pub(super) fn note_long_symbol(&mut self, name: &str) {
        self.note(format!(
            "{} was read as one symbol; put spaces between symbols, or double quotes around a long one",
            quoted(name)
        ));
    }
}
