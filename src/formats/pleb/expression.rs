//! Expressions: a name, a factor, or an operator before its operands.

use super::factor::starts_factor;
use super::interpreter::{Expression, Interpreter, name};
use super::operators::{self, UNARY, VARIADIC, Variadic};
use crate::engine::automaton::Dfa;
use crate::formats::problem::{Failure, quoted};
use crate::formats::scanner::{Parsed, Scanner};

impl Interpreter<'_> {
    /// The order of the tests matters: `.@.` starts as a factor does, and `|%` as a list of neutral symbols.
    pub(super) fn expression(&mut self, scanner: &mut Scanner) -> Parsed<Expression> {
        if let Some(name) = name(scanner) {
            return self.named_expression(scanner, name);
        }
        let dfa = if let Some(operator) = operators::eat(scanner, &VARIADIC) {
            self.apply_to_list(scanner, operator)?
        } else if starts_factor(scanner) {
            let factor = self.factor(scanner)?;
            return Ok(Expression {
                dfa: factor.dfa(self.budget)?,
                factor: Some(factor),
            });
        } else if let Some(operator) = operators::eat(scanner, &UNARY) {
            operator(&self.operand(scanner)?, self.budget)?
        } else if scanner.eat("[") {
            let tier = self.union_up_to(scanner, "]")?;
            let operand = self.operand(scanner)?;
            operand.lifted_from(&tier, &operand.alphabet.with_any_other(), self.budget)?
        } else if scanner.eat("|") {
            let neutral = self.union_up_to(scanner, "|")?;
            self.operand(scanner)?.neutralising(&neutral, self.budget)?
        } else {
            return Err(no_expression(scanner));
        };
        Ok(Expression { dfa, factor: None })
    }

    fn named_expression(&self, scanner: &Scanner, name: &str) -> Parsed<Expression> {
        if let Some(expression) = self.expressions.get(name) {
            return Ok(expression.clone());
        }
        let remedy = if self.sets.contains_key(name) {
            format!("it is a set, so write <{name}>")
        } else {
            format!("define it with = {name} …, or write </{name}> for a factor")
        };
        Err(scanner.problem_at(
            name,
            format!("no expression is called {}", quoted(name)),
            remedy,
        ))
    }

    fn apply_to_list(&mut self, scanner: &mut Scanner, operator: Variadic) -> Parsed<Dfa> {
        let close = if scanner.eat("(") {
            ")"
        } else {
            scanner.expect("{", "put the operands in braces: /\\{A, B}")?;
            "}"
        };
        let operands = self.list(scanner, &[close], Self::expression)?;
        let machines: Vec<&Dfa> = operands.iter().map(|operand| &operand.dfa).collect();
        Ok(operator(&machines, self.budget)?)
    }

    fn operand(&mut self, scanner: &mut Scanner) -> Parsed<Dfa> {
        scanner.enter()?;
        let operand = self.expression(scanner)?;
        scanner.leave();
        Ok(operand.dfa)
    }
}

fn no_expression(scanner: &mut Scanner) -> Failure {
    let rest = scanner.rest();
    if rest.starts_with(':') {
        scanner.problem_at(
            rest,
            "commands only work in a script",
            "name the file .plebby, or use --from plebby",
        )
    } else {
        scanner.expected(
            "an expression",
            "write a factor such as </a /b>, or an operator such as ! before one",
        )
    }
}
