//! Parses one rule: `A -> B / C _ D`, further rewrites after `&`, and how it applies after `;`.

use super::arrows::Chevron;
use super::context::{Subscripts, nothing};
use super::sets::Parser;
use super::sides::SHAPE;
use super::vocabulary::{Vocabulary, Within};
use crate::engine::transducer::Direction;
use crate::engine::transducer::rules::{Context, Rewrite, Rule};
use crate::formats::scanner::{Parsed, Scanner};

/// Until the vocabulary has its alphabet, this only checks the line and gathers its symbols.
pub(super) fn parse(text: &str, line: &str, vocabulary: &mut Vocabulary) -> Parsed<Rule> {
    let mut parser = Parser {
        scanner: Scanner::of_part(text, line),
        vocabulary,
        within: Within::Rule(Chevron::in_rule(line)),
    };
    parser.rule()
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
        rule.rewrites.push(self.rewrite()?);
        while self.scanner.eat("&") {
            rule.rewrites.push(self.rewrite()?);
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

    fn rewrite(&mut self) -> Parsed<Rewrite> {
        let sides = self.sides()?;
        let mut rewrite = Rewrite {
            changes: Vec::new(),
            left: nothing(),
            right: nothing(),
        };
        if self.vocabulary.has_alphabet() {
            rewrite.changes = sides.changes(&self.scanner, self.vocabulary)?;
        }
        let subscripts = if sides.has_indices() {
            Subscripts::Indices
        } else {
            Subscripts::Counts
        };
        let start = self.scanner.rest();
        if self.scanner.eat("/") {
            let left = self.context(subscripts)?;
            self.scanner
                .expect("_", "mark the place of the change, as in V _ V")?;
            self.scanner.take_while(|c| c == '_');
            let right = self.context(subscripts)?;
            if has_inner_boundary(&left, &right) {
                return Err(self.scanner.problem_at(
                    start,
                    "the context goes on beyond a boundary",
                    "# is the edge of the word; start a comment with %",
                ));
            }
            rewrite.left = Context::Sequence(left);
            rewrite.right = Context::Sequence(right);
        }
        Ok(rewrite)
    }
}

/// A boundary can only be the first thing on the left, or the last on the right.
fn has_inner_boundary(left: &[Context], right: &[Context]) -> bool {
    let is_boundary = |item: &Context| matches!(item, Context::Boundary);
    left.iter().skip(1).any(is_boundary) || right.iter().rev().skip(1).any(is_boundary)
}
