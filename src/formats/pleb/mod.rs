//! PLEB, the expression language of the Language Toolkit, and the scripts of its interpreter.
//!
//! Each expression is compiled as it is parsed, to a machine with the wildcard. At the end the wildcard is spelled out
//! as the universe: every symbol that the text has used.

mod expression;
mod factor;
pub(crate) mod script;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use factor::Factor;

use super::Problem;
use super::scanner::{Parsed, Scanner};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Dfa, Nfa};
use crate::engine::budget::Budget;

const RESULT: &str = "it";
const UNIVERSE: &str = "universe";

#[derive(Clone)]
struct Expression {
    dfa: Dfa,
    /// Only a factor can be part of a larger factor.
    factor: Option<Factor>,
}

/// The names that are bound so far. Sets and expressions do not share names.
struct Interpreter<'a> {
    sets: HashMap<String, Alphabet>,
    expressions: HashMap<String, Expression>,
    /// The symbols that the statement being read has mentioned.
    mentioned: Alphabet,
    notes: &'a mut Vec<String>,
    budget: &'a Budget,
}

pub(super) fn read(
    source: &super::input::Input,
    is_script: bool,
    notes: &mut Vec<String>,
) -> Parsed<Nfa> {
    let text = source.text;
    let budget = source.budget;
    let (sets, expressions, mentioned) = Default::default();
    let mut interpreter = Interpreter {
        sets,
        expressions,
        mentioned,
        notes,
        budget,
    };
    match is_script {
        true => script::run(&mut interpreter, text, source.imports)?,
        false => interpreter.statements(&mut Scanner::new(text, text, true))?,
    }
    let missing = || {
        Problem::new(
            "there is no expression, only definitions",
            "end with the language that you mean, such as !</a /b>",
        )
        .at(text, text.trim_end().len())
    };
    let result = interpreter.expressions.get(RESULT).ok_or_else(missing)?;
    Ok(result
        .dfa
        .grounded(&source.options.extend(&interpreter.universe()), budget)?
        .trim())
}

impl Interpreter<'_> {
    fn universe(&self) -> Alphabet {
        self.sets.get(UNIVERSE).cloned().unwrap_or_default()
    }

    fn statements(&mut self, scanner: &mut Scanner) -> Parsed<()> {
        while scanner.peek().is_some() {
            let is_definition = scanner.eat_any(&["=", "≝"]);
            let name = match is_definition {
                true => factor::name(scanner).ok_or_else(|| {
                    scanner.expected("a name", "write = NAME and then a set or an expression")
                })?,
                false => RESULT,
            };
            if is_definition && self.is_at_set(scanner) {
                let set = self.set(scanner)?;
                self.sets
                    .insert(UNIVERSE.into(), self.universe().union(&set));
                self.sets.insert(name.into(), set);
            } else {
                self.mentioned = Alphabet::default();
                let expression = self.expression(scanner)?;
                self.sets
                    .insert(UNIVERSE.into(), self.universe().union(&self.mentioned));
                self.expressions.insert(name.into(), expression);
            }
        }
        Ok(())
    }

    /// Whether a definition's value is a set. Square brackets are a tier if an expression follows them.
    fn is_at_set(&mut self, scanner: &Scanner) -> bool {
        let mut ahead = scanner.clone();
        match ahead.peek() {
            Some('{' | '(') => true,
            Some('/') => !ahead.eat_any(&["/\\", "//"]),
            Some('[') => {
                self.set(&mut ahead).is_ok() && matches!(ahead.peek(), None | Some('=' | '≝'))
            }
            _ => factor::name(&mut ahead).is_some_and(|name| {
                self.sets.contains_key(name) && !self.expressions.contains_key(name)
            }),
        }
    }

    /// Drops the symbols that are not in the universe from every binding.
    fn restrict(&mut self) {
        let universe = self.universe();
        self.sets
            .values_mut()
            .for_each(|set| *set = set.intersection(&universe));
        for Expression { dfa, factor } in self.expressions.values_mut() {
            *dfa = dfa.over(
                &dfa.alphabet.intersection(&universe.with_any_other()),
                crate::engine::automaton::Unknown::Rejected,
            );
            factor
                .iter_mut()
                .flat_map(|factor| factor.pieces.iter_mut().flatten())
                .for_each(|set| *set = set.intersection(&universe));
        }
    }
}
