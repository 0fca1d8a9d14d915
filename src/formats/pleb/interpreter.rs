//! The names that a PLEB text has bound, and the values that they can have.

use std::collections::HashMap;

use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Dfa, Unknown};
use crate::engine::budget::{Budget, Limited};
use crate::formats::problem::quoted;
use crate::formats::scanner::{Parsed, Scanner};

/// The name of the last bare expression.
pub(super) const RESULT: &str = "it";
/// The name of the set of all symbols so far. A text may bind it like any other.
const UNIVERSE: &str = "universe";

/// Substrings that must occur in this order, with any gaps between them.
#[derive(Clone, Default)]
pub(super) struct Factor {
    pub at_start: bool,
    pub at_end: bool,
    /// Each substring, as the set of symbols for each of its places.
    pub pieces: Vec<Vec<Alphabet>>,
}

impl Factor {
    pub(super) fn dfa(&self, budget: &Budget) -> Limited<Dfa> {
        let gap = Dfa::universal();
        let pieces: Vec<Dfa> = self
            .pieces
            .iter()
            .map(|piece| Dfa::sequence(piece))
            .collect();
        let mut parts = vec![&gap];
        for piece in &pieces {
            parts.extend([piece, &gap]);
        }
        if self.at_start {
            parts.remove(0);
        }
        if self.at_end {
            parts.pop();
        }
        Dfa::concatenation(&parts, budget)
    }

    /// Its places and its gaps.
    pub(super) fn len(&self) -> usize {
        self.pieces.iter().map(|piece| piece.len() + 1).sum()
    }
}

#[derive(Clone)]
pub(super) struct Expression {
    pub dfa: Dfa,
    /// Only a factor can be part of a larger factor.
    pub factor: Option<Factor>,
}

/// Sets and expressions do not share names.
pub(super) struct Interpreter<'a> {
    pub sets: HashMap<String, Alphabet>,
    pub expressions: HashMap<String, Expression>,
    /// The symbols that the statement being read has mentioned.
    pub mentioned: Alphabet,
    /// The name that an expression was last bound to.
    pub last_bound: Option<String>,
    pub budget: &'a Budget,
    notes: &'a mut Vec<String>,
}

impl<'a> Interpreter<'a> {
    pub(super) fn new(notes: &'a mut Vec<String>, budget: &'a Budget) -> Self {
        Self {
            sets: HashMap::new(),
            expressions: HashMap::new(),
            mentioned: Alphabet::default(),
            last_bound: None,
            budget,
            notes,
        }
    }

    pub(super) fn note_once(&mut self, note: String) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub(super) fn universe(&self) -> Alphabet {
        self.sets.get(UNIVERSE).cloned().unwrap_or_default()
    }

    pub(super) fn add_to_universe(&mut self, symbols: &Alphabet) {
        self.sets
            .insert(UNIVERSE.into(), self.universe().union(symbols));
    }

    /// Drops the symbols that are not in the universe from every binding.
    pub(super) fn restrict(&mut self) {
        let universe = self.universe();
        for set in self.sets.values_mut() {
            *set = set.intersection(&universe);
        }
        for Expression { dfa, factor } in self.expressions.values_mut() {
            let kept = dfa.alphabet.intersection(&universe.with_any_other());
            *dfa = dfa.over(&kept, Unknown::Rejected);
            if let Some(factor) = factor {
                for set in factor.pieces.iter_mut().flatten() {
                    *set = set.intersection(&universe);
                }
            }
        }
    }

    /// Items with commas between them, up to a closing bracket in any of its spellings.
    pub(super) fn list<T>(
        &mut self,
        scanner: &mut Scanner,
        close: &[&str],
        item: fn(&mut Self, &mut Scanner) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        scanner.enter()?;
        let mut items = Vec::new();
        while !scanner.eat_any(close) {
            if !items.is_empty() && !scanner.eat(",") {
                return Err(scanner.expected(
                    &format!("a comma or {}", quoted(close[0])),
                    "separate the items with commas and close the bracket",
                ));
            }
            items.push(item(self, scanner)?);
        }
        scanner.leave();
        Ok(items)
    }
}

pub(super) fn is_in_name(c: char) -> bool {
    !c.is_whitespace() && !",[](){}<>⟨⟩|".contains(c)
}

/// A name, if one comes next. It starts with a letter.
pub(super) fn name<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    if scanner.peek()?.is_alphabetic() {
        Some(scanner.take_while(is_in_name))
    } else {
        None
    }
}
