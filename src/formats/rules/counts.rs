//! What can be written after an item to say how often it stands: `C*`, `C+`, `C{1,3}`, `C₀`, `C0` and `C₁²`.

use crate::engine::budget::Limit;
use crate::formats::problem::Failure;
use crate::formats::scanner::{Parsed, Scanner};

const DIGITS: &str = "0123456789";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const GREATEST_COUNT: usize = 100;

#[derive(Clone, Copy)]
pub(super) struct Count {
    pub least: usize,
    /// `None` for no bound.
    pub most: Option<usize>,
}

impl Count {
    pub(super) fn at_least(least: usize) -> Self {
        Self { least, most: None }
    }

    /// Refuses a count, written at `place`, that nothing meets or that is too large to spell out.
    pub(super) fn checked(self, scanner: &Scanner, place: &str) -> Parsed<Self> {
        let greatest = self.most.unwrap_or(self.least);
        if greatest < self.least {
            let cause = "the count ends below its start";
            return Err(scanner.problem_at(place, cause, "write the smaller number first"));
        }
        if greatest > GREATEST_COUNT {
            return Err(Failure::Limit(Limit::Fixed {
                what: "a count in a rule",
                most: GREATEST_COUNT,
                remedy: "write * for any number",
            }));
        }
        Ok(self)
    }
}

pub(super) fn starts_with_subscript(text: &str) -> bool {
    text.starts_with(|c| DIGITS.contains(c) || SUBSCRIPTS.contains(c))
}

/// A number straight at the cursor, lowered or not.
pub(super) fn subscript(scanner: &mut Scanner) -> Option<usize> {
    number(scanner, SUBSCRIPTS).or_else(|| number(scanner, DIGITS))
}

/// A raised number straight at the cursor.
pub(super) fn superscript(scanner: &mut Scanner) -> Option<usize> {
    number(scanner, SUPERSCRIPTS)
}

fn number(scanner: &mut Scanner, digits: &str) -> Option<usize> {
    let written = scanner.take_while(|c| digits.contains(c));
    let values = written.chars();
    let values = values.filter_map(|c| digits.chars().position(|digit| digit == c));
    values.reduce(|number, digit| number.saturating_mul(10).saturating_add(digit))
}

/// `{2}`, `{1,3}`, `{2,}` or `{,2}`, if that comes next.
pub(super) fn braced(scanner: &mut Scanner) -> Option<Count> {
    let mut ahead = scanner.clone();
    if !ahead.eat("{") {
        return None;
    }
    let least = ahead.number();
    let most = if ahead.eat(",") {
        ahead.number()
    } else {
        least
    };
    if least.or(most).is_none() || !ahead.eat("}") {
        return None;
    }
    *scanner = ahead;
    Some(Count {
        least: least.unwrap_or(0),
        most,
    })
}

/// Whether white space comes next. A count stands straight after its item.
pub(super) fn is_at_space(scanner: &Scanner) -> bool {
    !scanner.clone().take_while(char::is_whitespace).is_empty()
}
