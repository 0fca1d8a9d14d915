//! The operators.

use super::factor::{name, starts_factor};
use super::{Expression, Interpreter};
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::formats::quoted;
use crate::formats::scanner::{Parsed, Scanner};

type Variadic = fn(&[&Dfa], &Budget) -> Limited<Dfa>;
type Unary = fn(&Dfa, &Budget) -> Limited<Dfa>;

/// A spelling comes before any that it begins with.
const VARIADIC: [(&[&str], Variadic); 9] = [
    (&["/\\", "⋀", "∧", "⋂", "∩"], Dfa::intersection),
    (&["\\/", "⋁", "∨", "⋃", "∪"], Dfa::union),
    (&["\\\\"], |parts, budget| {
        fold(parts.iter(), |prefixes, whole| {
            whole.left_quotient(prefixes, budget)
        })
    }),
    (&["//"], |parts, budget| {
        fold(parts.iter().rev(), |suffixes, whole| {
            whole.right_quotient(suffixes, budget)
        })
    }),
    (&[".@.", ".∙."], |parts, budget| {
        parts
            .iter()
            .rev()
            .try_fold(Dfa::sequence(&[]), |later, part| {
                part.overlaid_by(&later, budget)
            })
    }),
    (&["@@", "∙∙"], gapped),
    (&["@", "∙"], Dfa::concatenation),
    (&["|_|_|", "⧢"], |parts, budget| {
        fold(parts.iter(), |all, part| all.shuffle(part, false, budget))
    }),
    (&[".^.", "⇑"], |parts, budget| {
        fold(parts.iter(), |all, part| all.shuffle(part, true, budget))
    }),
];

const UNARY: [(&[&str], Unary); 6] = [
    (&["!", "~", "¬"], |dfa, _| Ok(dfa.open_complement())),
    (&["*", "∗"], Dfa::star),
    (&["+"], Dfa::plus),
    (&["-", "⇄"], Dfa::reversal),
    (&["^", "↑"], Dfa::upward_closure),
    (&["$", "↓"], Dfa::downward_closure),
];

/// With no operands the result is the empty word.
fn fold<'a>(
    mut parts: impl Iterator<Item = &'a &'a Dfa>,
    combine: impl Fn(&Dfa, &Dfa) -> Limited<Dfa>,
) -> Limited<Dfa> {
    let first = parts
        .next()
        .map_or_else(|| Dfa::sequence(&[]), |first| Dfa::clone(first));
    parts.try_fold(first, |all, part| combine(&all, part))
}

fn gapped(parts: &[&Dfa], budget: &Budget) -> Limited<Dfa> {
    let gap = Dfa::universal();
    Dfa::concatenation(
        &parts
            .iter()
            .flat_map(|&part| [&gap, part])
            .skip(1)
            .collect::<Vec<_>>(),
        budget,
    )
}

impl Interpreter<'_> {
    pub(super) fn expression(&mut self, scanner: &mut Scanner) -> Parsed<Expression> {
        if let Some(name) = name(scanner) {
            let remedy = if self.sets.contains_key(name) {
                format!("it is a set, so write <{name}>")
            } else {
                format!("define it with = {name} …, or write </{name}> for a factor")
            };
            return self.expressions.get(name).cloned().ok_or_else(|| {
                scanner.problem_at(
                    name,
                    format!("no expression is called {}", quoted(name)),
                    remedy,
                )
            });
        }
        let budget = self.budget;
        let dfa = if let Some((_, combine)) = VARIADIC
            .iter()
            .find(|(spellings, _)| scanner.eat_any(spellings))
        {
            let close = if scanner.eat("(") {
                ")"
            } else {
                scanner
                    .expect("{", "put the operands in braces: /\\{A, B}")
                    .map(|()| "}")?
            };
            let operands = self.list(scanner, &[close], Self::expression)?;
            combine(
                &operands
                    .iter()
                    .map(|operand| &operand.dfa)
                    .collect::<Vec<_>>(),
                budget,
            )?
        } else if starts_factor(scanner) {
            let factor = self.factor(scanner)?;
            return Ok(Expression {
                dfa: factor.dfa(budget)?,
                factor: Some(factor),
            });
        } else if let Some((_, apply)) = UNARY
            .iter()
            .find(|(spellings, _)| scanner.eat_any(spellings))
        {
            apply(&self.operand(scanner)?, budget)?
        } else if scanner.eat("[") {
            let (tier, operand) = (self.sets_up_to(scanner, "]")?, self.operand(scanner)?);
            operand.lifted_from(&tier, &operand.alphabet.with_any_other(), budget)?
        } else if scanner.eat("|") {
            let symbols = self.sets_up_to(scanner, "|")?;
            self.operand(scanner)?.neutralising(&symbols, budget)?
        } else if scanner.peek() == Some(':') {
            return Err(scanner.problem_at(
                scanner.clone().rest(),
                "commands only work in a script",
                "name the file .plebby, or use --from plebby",
            ));
        } else {
            return Err(scanner.expected(
                "an expression",
                "write a factor such as </a /b>, or an operator such as ! before one",
            ));
        };
        Ok(Expression { dfa, factor: None })
    }

    fn operand(&mut self, scanner: &mut Scanner) -> Parsed<Dfa> {
        scanner.enter()?;
        let operand = self.expression(scanner)?;
        scanner.leave();
        Ok(operand.dfa)
    }
}
