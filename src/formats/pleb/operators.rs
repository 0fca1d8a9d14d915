//! The operators, by their spellings.

use itertools::Itertools;

use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::formats::scanner::Scanner;

pub(super) type Variadic = fn(&[&Dfa], &Budget) -> Limited<Dfa>;
pub(super) type Unary = fn(&Dfa, &Budget) -> Limited<Dfa>;

/// A spelling comes before any that it begins with.
pub(super) const VARIADIC: [(&[&str], Variadic); 9] = [
    (&["/\\", "⋀", "∧", "⋂", "∩"], Dfa::intersection),
    (&["\\/", "⋁", "∨", "⋃", "∪"], Dfa::union),
    (&["\\\\"], left_quotient),
    (&["//"], right_quotient),
    (&[".@.", ".∙."], overlay),
    (&["@@", "∙∙"], concatenation_with_gaps),
    (&["@", "∙"], Dfa::concatenation),
    (&["|_|_|", "⧢"], shuffle),
    (&[".^.", "⇑"], infiltration),
];

pub(super) const UNARY: [(&[&str], Unary); 6] = [
    (&["!", "~", "¬"], |dfa, _| Ok(dfa.open_complement())),
    (&["*", "∗"], Dfa::star),
    (&["+"], Dfa::plus),
    (&["-", "⇄"], Dfa::reversal),
    (&["^", "↑"], Dfa::upward_closure),
    (&["$", "↓"], Dfa::downward_closure),
];

/// Takes the operator of this table that comes next, if one does.
pub(super) fn eat<Operator: Copy>(
    scanner: &mut Scanner,
    table: &[(&[&str], Operator)],
) -> Option<Operator> {
    for &(spellings, operator) in table {
        if scanner.eat_any(spellings) {
            return Some(operator);
        }
    }
    None
}

fn left_quotient(operands: &[&Dfa], budget: &Budget) -> Limited<Dfa> {
    fold(operands.iter().copied(), |prefixes, whole| {
        whole.left_quotient(prefixes, budget)
    })
}

fn right_quotient(operands: &[&Dfa], budget: &Budget) -> Limited<Dfa> {
    fold(operands.iter().copied().rev(), |suffixes, whole| {
        whole.right_quotient(suffixes, budget)
    })
}

fn overlay(operands: &[&Dfa], budget: &Budget) -> Limited<Dfa> {
    let mut later = Dfa::sequence(&[]);
    for operand in operands.iter().rev() {
        later = operand.overlaid_by(&later, budget)?;
    }
    Ok(later)
}

fn concatenation_with_gaps(operands: &[&Dfa], budget: &Budget) -> Limited<Dfa> {
    let gap = Dfa::universal();
    let parts: Vec<&Dfa> = Itertools::intersperse(operands.iter().copied(), &gap).collect();
    Dfa::concatenation(&parts, budget)
}

fn shuffle(operands: &[&Dfa], budget: &Budget) -> Limited<Dfa> {
    fold(operands.iter().copied(), |all, next| {
        all.shuffle(next, false, budget)
    })
}

/// A shuffle in which two operands may share a symbol.
fn infiltration(operands: &[&Dfa], budget: &Budget) -> Limited<Dfa> {
    fold(operands.iter().copied(), |all, next| {
        all.shuffle(next, true, budget)
    })
}

/// With no operands the result is the empty word.
fn fold<'a>(
    mut operands: impl Iterator<Item = &'a Dfa>,
    combine: impl Fn(&Dfa, &Dfa) -> Limited<Dfa>,
) -> Limited<Dfa> {
    let Some(first) = operands.next() else {
        return Ok(Dfa::sequence(&[]));
    };
    let mut result = first.clone();
    for operand in operands {
        result = combine(&result, operand)?;
    }
    Ok(result)
}
