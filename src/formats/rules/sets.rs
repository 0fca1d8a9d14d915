//! Parses sets of symbols: `a`, `V`, `[p t]`, `[^V]`, `[V - i]`, and the right side of a declaration.

use super::matrix::Matrix;
use super::members::Members;
use super::variables::Scope;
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
    pub scope: Scope,
}

impl<'a> Parser<'a> {
    pub(super) fn new(
        scanner: Scanner<'a>,
        vocabulary: &'a mut Vocabulary,
        within: Within,
    ) -> Self {
        Self {
            scanner,
            vocabulary,
            within,
            scope: Scope::default(),
        }
    }

    /// The rest of a declaration.
    pub(super) fn declared(&mut self) -> Parsed<Members> {
        let start = self.scanner.rest();
        let members = self.members()?;
        if !self.scope.seen.is_empty() {
            let cause = "a class cannot have a variable";
            return Err(self
                .scanner
                .problem_at(start, cause, "write the matrix in the rule"));
        }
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
        if let Some(matrix) = self.matrix()? {
            return Ok(Some(
                matrix.members(&self.scope.assignment, self.vocabulary),
            ));
        }
        if self.scanner.eat("[") {
            return self.bracketed(start, "]").map(Some);
        }
        if self.scanner.eat("{") {
            return self.bracketed(start, "}").map(Some);
        }
        self.doubt_matrix_after_class(start);
        self.vocabulary.name(&mut self.scanner, self.within)
    }

    /// A feature matrix, if one comes next.
    pub(super) fn matrix(&mut self) -> Parsed<Option<Matrix>> {
        let start = self.scanner.rest();
        let Some(matrix) = Matrix::parse(&mut self.scanner, self.vocabulary)? else {
            return Ok(None);
        };
        self.vocabulary.has_matrix = true;
        self.scope.matrices += 1;
        self.scope.seen.extend(matrix.variables());
        self.scope.bound.extend(matrix.variables());
        if matrix.is_empty(self.vocabulary) {
            let written = start.split_inclusive(']').next().unwrap_or_default();
            let findings = &mut self.vocabulary.findings;
            findings.empty_matrix.get_or_insert(written.to_owned());
        }
        Ok(Some(matrix))
    }

    /// Notes `V[+high]`, which may have been meant as one segment.
    fn doubt_matrix_after_class(&mut self, item: &str) {
        let name = self.vocabulary.name_in(item, self.within);
        let mut ahead = Scanner::new(&item[name.len()..]);
        if self.vocabulary.classes.contains_key(name)
            && item[name.len()..].starts_with('[')
            && matches!(Matrix::parse(&mut ahead, self.vocabulary), Ok(Some(_)))
        {
            self.vocabulary.note(format!(
                "{name} and the matrix straight after it were read as two segments; for one, write [{name} +feature]"
            ));
        }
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
        let earlier_matrices = self.scope.matrices;
        let is_negated = self.scanner.eat_any(&["^", "¬"]);
        self.scanner.enter()?;
        let mut members = self.members()?;
        self.scanner.leave();
        if is_negated {
            members = members.complement();
        }
        if members.is_empty() && self.scope.matrices == earlier_matrices {
            let cause = "the set is empty";
            return Err(self.scanner.problem_at(start, cause, "list its symbols"));
        }
        let remedy = "a set holds only symbols and classes";
        self.scanner.expect(close, remedy)?;
        Ok(members)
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
        let earlier_matrices = self.scope.matrices;
        self.within = Within::Rule(outer.chevron());
        let members = self.list()?;
        self.within = outer;
        if members.is_empty() && self.scope.matrices == earlier_matrices {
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
