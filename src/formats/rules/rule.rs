//! Parses one rule: `A -> B / C _ D`, further rewrites after `&`, and how it applies after `;`.

use indexmap::IndexMap;

use super::arrows::Chevron;
use super::changes::Sides;
use super::context::Flank;
use super::sets::Parser;
use super::sides::SHAPE;
use super::variables::{Assignment, Scope};
use super::vocabulary::{Vocabulary, Within};
use crate::engine::ids::Word;
use crate::engine::transducer::Direction;
use crate::engine::transducer::rules::{Context, Rewrite, Rule};
use crate::formats::scanner::{Parsed, Scanner};

/// Until the vocabulary has its alphabet, this only checks the line and gathers its symbols.
pub(super) fn parse(text: &str, line: &str, vocabulary: &mut Vocabulary) -> Parsed<Rule> {
    let within = Within::Rule(Chevron::in_rule(line));
    Parser::new(Scanner::of_part(text, line), vocabulary, within).rule()
}

/// A rule that changes nothing.
pub(super) fn empty() -> Rule {
    Rule {
        rewrites: Vec::new(),
        iterative: None,
        is_optional: false,
    }
}

impl Parser<'_> {
    fn rule(&mut self) -> Parsed<Rule> {
        let mut rule = empty();
        rule.rewrites.extend(self.rewrites()?);
        while self.scanner.eat("&") {
            rule.rewrites.extend(self.rewrites()?);
        }
        while self.scanner.eat(";") && !self.scanner.is_at_end() {
            self.manner(&mut rule)?;
        }
        self.scanner.expect_end(SHAPE)?;
        Ok(rule)
    }

    fn manner(&mut self, rule: &mut Rule) -> Parsed<()> {
        if self.scanner.eat("ltr") {
            rule.iterative = Some(Direction::LeftToRight);
        } else if self.scanner.eat("rtl") {
            rule.iterative = Some(Direction::RightToLeft);
        } else if self.scanner.eat("simultaneous") {
            rule.iterative = None;
        } else if self.scanner.eat("optional") {
            rule.is_optional = true;
        } else {
            return Err(self.scanner.expected(
                "ltr, rtl, simultaneous or optional",
                "say how the rule applies",
            ));
        }
        Ok(())
    }

    /// One written rewrite, read once for each way to give its variables values.
    fn rewrites(&mut self) -> Parsed<Vec<Rewrite>> {
        let mut start = self.scanner.clone();
        let mut rewrites = self.rewrites_under(Assignment::default())?;
        if let Some(variable) = self.scope.needed.difference(&self.scope.bound).next() {
            return Err(self.scanner.problem_at(
                start.rest(),
                format!("nothing gives {variable} its value"),
                "use it in the target too, or in a part of the context that cannot be left out",
            ));
        }
        for assignment in Assignment::all(&self.scope.seen).into_iter().skip(1) {
            self.scanner = start.clone();
            rewrites.extend(self.rewrites_under(assignment)?);
        }
        Ok(rewrites)
    }

    fn rewrites_under(&mut self, assignment: Assignment) -> Parsed<Vec<Rewrite>> {
        self.scope = Scope {
            assignment,
            ..Scope::default()
        };
        let mut sides = self.sides()?;
        let [left, right] = self.flanks(&sides)?;
        if !self.vocabulary.has_alphabet() || left.is_impossible() || right.is_impossible() {
            return Ok(Vec::new());
        }
        let indexed = left.indexed.values().chain(right.indexed.values());
        sides.context = indexed.cloned().collect();

        // A rewrite for each choice of the segments that the contexts' indices stand for.
        let mut by_context: IndexMap<Word, Vec<(Word, Word)>> = IndexMap::new();
        for change in sides.changes(&self.scope.assignment, &self.scanner, self.vocabulary)? {
            self.vocabulary.findings.has_change |= change.target != change.replacement;
            let changes = by_context.entry(change.context).or_default();
            changes.push((change.target, change.replacement));
        }
        let mut rewrites = Vec::new();
        for (context, changes) in by_context {
            let mut letters = context.into_iter();
            rewrites.push(Rewrite {
                changes,
                left: left.with(&mut letters),
                right: right.with(&mut letters),
            });
        }
        Ok(rewrites)
    }

    /// The left context and the right one.
    fn flanks(&mut self, sides: &Sides) -> Parsed<[Flank; 2]> {
        let start = self.scanner.rest();
        if !self.scanner.eat("/") {
            return Ok(Default::default());
        }
        let indices = sides.indices();
        let left = self.flank(&indices)?;
        self.scanner
            .expect("_", "mark the place of the change, as in V _ V")?;
        self.scanner.take_while(|c| c == '_');
        let right = self.flank(&indices)?;
        if has_inner_boundary(&left.items, &right.items) {
            return Err(self.scanner.problem_at(
                start,
                "the context goes on beyond a boundary",
                "# is the edge of the word; start a comment with %",
            ));
        }
        Ok([left, right])
    }
}

/// A boundary can only be the first thing on the left, or the last on the right.
fn has_inner_boundary(left: &[Context], right: &[Context]) -> bool {
    let is_boundary = |item: &Context| matches!(item, Context::Boundary);
    left.iter().skip(1).any(is_boundary) || right.iter().rev().skip(1).any(is_boundary)
}
