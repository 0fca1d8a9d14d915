//! Statements: `= NAME SET`, `= NAME EXPRESSION`, and a bare expression.

use super::interpreter::{Interpreter, RESULT, name};
use crate::engine::alphabet::Alphabet;
use crate::formats::scanner::{Parsed, Scanner};

const DEFINITION: [&str; 2] = ["=", "≝"];

impl Interpreter<'_> {
    /// Runs the statements in `part`, a slice of `text`.
    pub(super) fn statements(&mut self, text: &str, part: &str) -> Parsed<()> {
        let mut scanner = Scanner::of_part(text, part).with_comments();
        while !scanner.is_at_end() {
            if scanner.eat_any(&DEFINITION) {
                self.definition(&mut scanner)?;
            } else {
                self.bind_expression(RESULT, &mut scanner)?;
            }
        }
        Ok(())
    }

    fn definition(&mut self, scanner: &mut Scanner) -> Parsed<()> {
        let Some(name) = name(scanner) else {
            return Err(scanner.expected("a name", "write = NAME and then a set or an expression"));
        };
        if !self.is_at_set(scanner) {
            return self.bind_expression(name, scanner);
        }
        let set = self.set(scanner)?;
        self.add_to_universe(&set);
        self.sets.insert(name.into(), set);
        Ok(())
    }

    fn bind_expression(&mut self, name: &str, scanner: &mut Scanner) -> Parsed<()> {
        self.mentioned = Alphabet::default();
        let expression = self.expression(scanner)?;
        let mentioned = std::mem::take(&mut self.mentioned);
        self.add_to_universe(&mentioned);
        self.expressions.insert(name.into(), expression);
        self.last_bound = Some(name.into());
        Ok(())
    }

    /// Whether a definition's value is a set.
    fn is_at_set(&mut self, scanner: &Scanner) -> bool {
        let mut ahead = scanner.clone();
        match ahead.peek() {
            Some('{' | '(') => true,
            // Two operators start as a symbol does.
            Some('/') => !ahead.eat_any(&["/\\", "//"]),
            // Square brackets are a tier if an expression follows them.
            Some('[') => {
                self.set(&mut ahead).is_ok() && (ahead.is_at_end() || ahead.eat_any(&DEFINITION))
            }
            _ => name(&mut ahead).is_some_and(|name| {
                self.sets.contains_key(name) && !self.expressions.contains_key(name)
            }),
        }
    }
}
