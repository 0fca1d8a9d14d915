//! Factors: `<a b, c>` with its anchors, and factors joined by `.<…>` or `..<…>`.

use super::interpreter::{Factor, Interpreter, name};
use crate::engine::budget::Limit;
use crate::formats::problem::{Failure, quoted};
use crate::formats::scanner::{Parsed, Scanner};

const OPEN: [&str; 2] = ["<", "⟨"];
const CLOSE: [&str; 2] = [">", "⟩"];
const AT_START: [&str; 2] = ["%|", "⋊"];
const AT_END: [&str; 2] = ["|%", "⋉"];
const WITH_GAPS: [&str; 2] = ["..", "‥"];
const ADJACENT: &str = ".";
const LONGEST_FACTOR: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    Adjacent,
    Gap,
}

pub(super) fn starts_factor(scanner: &Scanner) -> bool {
    let mut ahead = scanner.clone();
    [OPEN, AT_START, AT_END, WITH_GAPS]
        .iter()
        .any(|spellings| ahead.eat_any(spellings))
        || ahead.eat(ADJACENT)
}

impl Interpreter<'_> {
    pub(super) fn factor(&mut self, scanner: &mut Scanner) -> Parsed<Factor> {
        let factor = if let Some(name) = name(scanner) {
            self.named_factor(scanner, name)?
        } else if scanner.eat_any(&WITH_GAPS) {
            self.joined_factors(scanner, Joint::Gap)?
        } else if scanner.eat(ADJACENT) {
            self.joined_factors(scanner, Joint::Adjacent)?
        } else {
            self.plain_factor(scanner)?
        };
        if factor.len() > LONGEST_FACTOR {
            return Err(Failure::Limit(Limit::Fixed {
                what: "a factor's length",
                most: LONGEST_FACTOR,
                remedy: "shorten the factor",
            }));
        }
        Ok(factor)
    }

    fn named_factor(&self, scanner: &Scanner, name: &str) -> Parsed<Factor> {
        if let Some(expression) = self.expressions.get(name)
            && let Some(factor) = &expression.factor
        {
            return Ok(factor.clone());
        }
        Err(scanner.problem_at(
            name,
            format!("no factor is called {}", quoted(name)),
            "only factors such as </a /b> can be joined",
        ))
    }

    fn plain_factor(&mut self, scanner: &mut Scanner) -> Parsed<Factor> {
        let at_start = scanner.eat_any(&AT_START);
        let at_end = scanner.eat_any(&AT_END);
        expect_open(scanner)?;
        let mut pieces = Vec::new();
        let mut piece = Vec::new();
        while !scanner.eat_any(&CLOSE) {
            if scanner.is_at_end() {
                return Err(scanner.expected("\">\"", "close the factor"));
            }
            if scanner.eat(",") {
                pieces.push(std::mem::take(&mut piece));
            } else {
                piece.push(self.set(scanner)?);
            }
        }
        pieces.push(piece);
        Ok(Factor {
            at_start,
            at_end,
            pieces,
        })
    }

    fn joined_factors(&mut self, scanner: &mut Scanner, joint: Joint) -> Parsed<Factor> {
        expect_open(scanner)?;
        let parts = self.list(scanner, &CLOSE, Self::factor)?;
        let loses_anchor =
            parts.iter().any(|part| part.at_end) || parts.iter().skip(1).any(|part| part.at_start);
        if loses_anchor {
            let note = "in .<…> and ..<…> only the first factor's start anchor counts, as in the Language Toolkit";
            self.note_once(note.into());
        }
        Ok(join(parts, joint))
    }
}

fn join(parts: Vec<Factor>, joint: Joint) -> Factor {
    let mut joined = Factor {
        at_start: parts.first().is_some_and(|first| first.at_start),
        ..Factor::default()
    };
    for part in parts {
        let mut pieces = part.pieces.into_iter();
        if joint == Joint::Adjacent
            && let Some(last) = joined.pieces.last_mut()
        {
            last.extend(pieces.next().unwrap_or_default());
        }
        joined.pieces.extend(pieces);
    }
    if joined.pieces.is_empty() {
        joined.pieces.push(Vec::new());
    }
    joined
}

fn expect_open(scanner: &mut Scanner) -> Parsed<()> {
    if scanner.eat_any(&OPEN) {
        Ok(())
    } else {
        Err(scanner.expected("\"<\"", "write a factor as </a /b>"))
    }
}
