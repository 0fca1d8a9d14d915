//! Sets of symbols: `/a`, a name, a union in braces or round brackets, an intersection in square brackets.

use super::interpreter::{Interpreter, is_in_name, name};
use crate::engine::alphabet::Alphabet;
use crate::formats::problem::quoted;
use crate::formats::scanner::{Parsed, Scanner};

const REMEDY: &str = "write a symbol as /a, a union as {/a,/b}, or the name of a set";

impl Interpreter<'_> {
    pub(super) fn set(&mut self, scanner: &mut Scanner) -> Parsed<Alphabet> {
        let set = if scanner.eat("{") {
            self.union_up_to(scanner, "}")?
        } else if scanner.eat("(") {
            self.union_up_to(scanner, ")")?
        } else if scanner.eat("[") {
            self.intersection_up_to(scanner, "]")?
        } else if scanner.eat("/") {
            Alphabet::new([symbol(scanner)?])
        } else {
            self.named_set(scanner)?
        };
        self.mentioned = self.mentioned.union(&set);
        Ok(set)
    }

    pub(super) fn union_up_to(&mut self, scanner: &mut Scanner, close: &str) -> Parsed<Alphabet> {
        let sets = self.list(scanner, &[close], Self::set)?;
        Ok(Alphabet::new(sets.iter().flat_map(Alphabet::symbols)))
    }

    fn intersection_up_to(&mut self, scanner: &mut Scanner, close: &str) -> Parsed<Alphabet> {
        let sets = self.list(scanner, &[close], Self::set)?;
        let common = sets
            .into_iter()
            .reduce(|common, set| common.intersection(&set));
        Ok(common.unwrap_or_default())
    }

    fn named_set(&self, scanner: &mut Scanner) -> Parsed<Alphabet> {
        let Some(name) = name(scanner) else {
            return Err(scanner.expected("a symbol set", REMEDY));
        };
        match self.sets.get(name) {
            Some(set) => Ok(set.clone()),
            None => Err(scanner.problem_at(
                name,
                format!("no set is called {}", quoted(name)),
                format!("write /{name} for the symbol, or define it: = {name} {{/{name}}}"),
            )),
        }
    }
}

/// What follows a slash. Here `#` is a symbol and starts no comment.
fn symbol<'a>(scanner: &mut Scanner<'a>) -> Parsed<&'a str> {
    scanner.take_while(char::is_whitespace);
    match scanner.take_while(is_in_name) {
        "" => Err(scanner.expected("a symbol", REMEDY)),
        symbol => scanner.checked_symbol(symbol),
    }
}
