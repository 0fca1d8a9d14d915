//! Parses one rule: `A -> B / C _ D`, further rewrites after `&`, and how it applies after `;`.

use super::changes::Sides;
use super::sets::{SEPARATORS, Set, Vocabulary};
use crate::engine::transducer::Direction;
use crate::engine::transducer::rules::{Context, Rewrite, Rule};
use crate::formats::scanner::{Parsed, Scanner};

const SHAPE: &str = "write a rule as A -> B / C _ D, or a class as V = a e i";
const ARROWS: [&str; 2] = ["->", "→"];
const BOUNDARIES: [&str; 3] = ["#", "⋊", "⋉"];

/// Until the vocabulary has its alphabet, this only checks the line and gathers its symbols.
pub(super) fn parse(text: &str, line: &str, vocabulary: &mut Vocabulary) -> Parsed<Rule> {
    let scanner = Scanner::of_part(text, line);
    Parser {
        scanner,
        vocabulary,
    }
    .rule()
}

/// A rule that changes nothing.
pub(super) fn empty() -> Rule {
    Rule {
        rewrites: Vec::new(),
        iterative: None,
        is_optional: false,
    }
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    vocabulary: &'a mut Vocabulary,
}

impl<'a> Parser<'a> {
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
            rewrite.changes = sides.changes(&self.scanner)?;
        }
        let start = self.scanner.rest();
        if self.scanner.eat("/") {
            let left = self.context()?;
            self.scanner
                .expect("_", "mark the place of the change, as in V _ V")?;
            self.scanner.take_while(|c| c == '_');
            let right = self.context()?;
            if has_inner_boundary(&left, &right) {
                return Err(self.scanner.problem_at(
                    start,
                    "the context goes on beyond a boundary",
                    "# is the edge of the word; a comment needs a line of its own",
                ));
            }
            rewrite.left = Context::Sequence(left);
            rewrite.right = Context::Sequence(right);
        }
        Ok(rewrite)
    }

    fn sides(&mut self) -> Parsed<Sides<'a>> {
        let target = self.side()?;
        if !self.scanner.eat_any(&ARROWS) {
            return Err(self.scanner.expected("->", SHAPE));
        }
        let place = self.scanner.rest();
        let replacement = self.side()?;
        Ok(Sides {
            target,
            replacement,
            place,
        })
    }

    /// One or more sets, less those that stand for nothing.
    fn side(&mut self) -> Parsed<Vec<Set>> {
        let mut sets = Vec::new();
        while let Some(set) = self.vocabulary.set(&mut self.scanner)? {
            sets.push(set);
        }
        if sets.is_empty() {
            return Err(self.scanner.expected("a symbol, a class or 0", SHAPE));
        }
        sets.retain(|set| !set.is_empty());
        Ok(sets)
    }

    fn context(&mut self) -> Parsed<Vec<Context>> {
        let mut items = Vec::new();
        while let Some(item) = self.item()? {
            items.push(self.with_repetition(item));
        }
        Ok(items)
    }

    fn with_repetition(&mut self, item: Context) -> Context {
        if self.scanner.eat("*") {
            Context::Either(vec![Context::Repeated(item.into()), nothing()])
        } else if self.scanner.eat("+") {
            Context::Repeated(item.into())
        } else {
            item
        }
    }

    fn item(&mut self) -> Parsed<Option<Context>> {
        let item = if self.scanner.eat_any(&BOUNDARIES) {
            Context::Boundary
        } else if self.scanner.eat("(") {
            let mut choices = self.choices(")")?;
            choices.push(nothing());
            Context::Either(choices)
        } else if self.scanner.eat("{") {
            Context::Either(self.choices("}")?)
        } else {
            match self.vocabulary.set(&mut self.scanner)? {
                Some(set) if set.is_empty() => nothing(),
                Some(set) => Context::OneOf(set),
                None => return Ok(None),
            }
        };
        Ok(Some(item))
    }

    fn choices(&mut self, close: &str) -> Parsed<Vec<Context>> {
        self.scanner.enter()?;
        let mut choices = vec![Context::Sequence(self.context()?)];
        while self.scanner.eat_any(&SEPARATORS) {
            choices.push(Context::Sequence(self.context()?));
        }
        self.scanner.leave();
        self.scanner.expect(close, "close the bracket")?;
        Ok(choices)
    }
}

/// The context that always holds.
fn nothing() -> Context {
    Context::Sequence(Vec::new())
}

/// A boundary can only be the first thing on the left, or the last on the right.
fn has_inner_boundary(left: &[Context], right: &[Context]) -> bool {
    let is_boundary = |item: &Context| matches!(item, Context::Boundary);
    left.iter().skip(1).any(is_boundary) || right.iter().rev().skip(1).any(is_boundary)
}
