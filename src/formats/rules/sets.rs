//! Parses sets of symbols: `a`, `V`, `[p t]`, `[^V]`, `[V - i]`, and the right side of a declaration.

use super::members::Members;
use super::vocabulary::{Vocabulary, Within};
use crate::engine::budget::Limit;
use crate::formats::problem::Failure;
use crate::formats::scanner::{Parsed, Scanner};

pub(super) const SEPARATORS: [&str; 2] = [",", "|"];
const COMPLEMENTS: [&str; 4] = ["^", "¬", "!", "~"];
const DIFFERENCES: [&str; 4] = ["-", "−", "\\", "∖"];
const INTERSECTIONS: [&str; 2] = ["&", "∩"];
const UNIONS: [&str; 2] = ["+", "∪"];
/// Classes that are made of classes can double in size with each line.
const MOST_MEMBERS: usize = 100_000;

/// A cursor on one line. Its methods for the parts of a rule are in the files of those parts.
pub(super) struct Parser<'a> {
    pub scanner: Scanner<'a>,
    pub vocabulary: &'a mut Vocabulary,
    pub within: Within,
}

impl Parser<'_> {
    /// The rest of a declaration.
    pub(super) fn declared(&mut self) -> Parsed<Members> {
        let members = self.members()?;
        self.scanner.expect_end(
            "list symbols with spaces between them, and put punctuation in double quotes",
        )?;
        Ok(members)
    }

    /// A symbol, a class or a bracketed set, if one comes next.
    pub(super) fn set(&mut self) -> Parsed<Option<Members>> {
        let start = self.scanner.rest();
        if self.eat_complement() {
            return Ok(self.set()?.map(Members::complement));
        }
        if self.scanner.eat("[") {
            return self.bracketed(start, "]").map(Some);
        }
        if self.scanner.eat("{") {
            return self.bracketed(start, "}").map(Some);
        }
        self.vocabulary.name(&mut self.scanner, self.within)
    }

    /// Whether `text` starts with a class or a bracket, beside which a sign is an operator and no symbol.
    pub(super) fn starts_operand(&self, text: &str) -> bool {
        let name = self.vocabulary.name_in(text, self.within);
        text.starts_with(['[', '{']) || self.vocabulary.classes.contains_key(name)
    }

    /// A sign straight before a class or a bracket, as in `¬V`.
    fn eat_complement(&mut self) -> bool {
        let rest = self.scanner.rest();
        let operand = COMPLEMENTS.iter().find_map(|sign| rest.strip_prefix(sign));
        operand.is_some_and(|text| self.starts_operand(text)) && self.scanner.eat_any(&COMPLEMENTS)
    }

    /// The rest of the set that opens at `start`.
    fn bracketed(&mut self, start: &str, close: &str) -> Parsed<Members> {
        if self.is_at_feature() {
            return Err(self.scanner.problem_at(
                start,
                "the set lists features, not symbols",
                "write a feature such as [+voice] as a class, and a complement as [^V]",
            ));
        }
        let is_negated = self.scanner.eat_any(&["^", "¬"]);
        self.scanner.enter()?;
        let mut members = self.members()?;
        self.scanner.leave();
        if is_negated {
            members = members.complement();
        }
        if members.is_empty() {
            let cause = "the set is empty";
            return Err(self.scanner.problem_at(start, cause, "list its symbols"));
        }
        let remedy = "a set holds only symbols and classes";
        self.scanner.expect(close, remedy)?;
        Ok(members)
    }

    fn is_at_feature(&mut self) -> bool {
        let feature = self.scanner.rest().strip_prefix(['+', '-', '−', '±']);
        feature.is_some_and(|name| name.starts_with(char::is_alphabetic))
    }

    /// Lists with differences and intersections between them, from left to right.
    fn members(&mut self) -> Parsed<Members> {
        let mut members = self.list()?;
        loop {
            if self.scanner.eat_any(&DIFFERENCES) {
                members = members.without(self.operand()?);
            } else if self.scanner.eat_any(&INTERSECTIONS) {
                members = members.intersection(self.operand()?);
            } else {
                return Ok(members);
            }
        }
    }

    /// The list after an operator. It declares nothing, so a misspelt class is an error.
    fn operand(&mut self) -> Parsed<Members> {
        let outer = self.within;
        self.within = Within::Rule(outer.chevron());
        let members = self.list()?;
        self.within = outer;
        if members.is_empty() {
            let remedy = "write a difference as V - Hi, and the symbol as \"-\"";
            return Err(self.scanner.expected("a symbol or a class", remedy));
        }
        Ok(members)
    }

    fn list(&mut self) -> Parsed<Members> {
        let mut members = Members::default();
        let mut has_operand = false;
        loop {
            if !members.is_empty() {
                if self.is_at_operator(&DIFFERENCES, has_operand) {
                    break;
                }
                if self.is_at_operator(&UNIONS, has_operand) {
                    self.scanner.eat_any(&UNIONS);
                }
            }
            let rest = self.scanner.rest();
            has_operand |= self.starts_operand(rest);
            let Some(more) = self.set()? else {
                break;
            };
            members = members.union(more);
            check_size(&members)?;
            self.scanner.eat_any(&SEPARATORS);
        }
        Ok(members)
    }

    /// A sign is an operator if something follows it, and a class or a bracket stands on one side of it.
    fn is_at_operator(&self, signs: &[&str], follows_operand: bool) -> bool {
        let mut ahead = self.scanner.clone();
        if !ahead.eat_any(signs) || matches!(ahead.peek(), None | Some(']' | '}' | ',')) {
            return false;
        }
        follows_operand || self.starts_operand(ahead.rest())
    }
}

fn check_size(members: &Members) -> Parsed<()> {
    if members.size() <= MOST_MEMBERS {
        return Ok(());
    }
    Err(Failure::Limit(Limit::Fixed {
        what: "the members of a set",
        most: MOST_MEMBERS,
        remedy: "list each symbol once",
    }))
}
