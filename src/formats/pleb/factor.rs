//! Names, symbol sets and factors.

use super::Interpreter;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limit, Limited};
use crate::formats::quoted;
use crate::formats::scanner::{Parsed, Scanner};

const OPEN: [&str; 2] = ["<", "⟨"];
const CLOSE: [&str; 2] = [">", "⟩"];
const LONGEST_FACTOR: usize = 10_000;

/// Substrings that must occur in this order, with any gaps between them.
#[derive(Clone, Default)]
pub(crate) struct Factor {
    at_start: bool,
    at_end: bool,
    pub pieces: Vec<Vec<Alphabet>>,
}

impl Factor {
    pub(crate) fn dfa(&self, budget: &Budget) -> Limited<Dfa> {
        let (gap, pieces): (_, Vec<Dfa>) = (
            Dfa::universal(),
            self.pieces
                .iter()
                .map(|piece| Dfa::sequence(piece))
                .collect(),
        );
        let parts: Vec<&Dfa> = pieces
            .iter()
            .flat_map(|piece| [&gap, piece])
            .chain([&gap])
            .collect();
        Dfa::concatenation(
            &parts[usize::from(self.at_start)..parts.len() - usize::from(self.at_end)],
            budget,
        )
    }

    fn len(&self) -> usize {
        self.pieces.iter().map(|piece| piece.len() + 1).sum()
    }
}

fn is_in_name(c: char) -> bool {
    !c.is_whitespace() && !",[](){}<>⟨⟩|".contains(c)
}

pub(crate) fn name<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    scanner
        .peek()
        .filter(|c| c.is_alphabetic())
        .map(|_| scanner.take_while(is_in_name))
}

pub(crate) fn starts_factor(scanner: &Scanner) -> bool {
    scanner
        .clone()
        .eat_any(&["<", "⟨", "%|", "|%", "⋊", "⋉", ".", "‥"])
}

impl Interpreter<'_> {
    /// Items with commas between them, up to a closing bracket.
    pub(super) fn list<T>(
        &mut self,
        scanner: &mut Scanner,
        close: &[&str],
        item: fn(&mut Self, &mut Scanner) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        scanner.enter()?;
        let mut items = Vec::new();
        while !scanner.eat_any(close) {
            if !items.is_empty() && !scanner.eat(",") {
                return Err(scanner.expected(
                    &format!("a comma or {}", quoted(close[0])),
                    "separate the items with commas and close the bracket",
                ));
            }
            items.push(item(self, scanner)?);
        }
        scanner.leave();
        Ok(items)
    }

    pub(super) fn sets_up_to(&mut self, scanner: &mut Scanner, close: &str) -> Parsed<Alphabet> {
        Ok(Alphabet::new(
            self.list(scanner, &[close], Self::set)?
                .iter()
                .flat_map(Alphabet::symbols),
        ))
    }

    pub(super) fn set(&mut self, scanner: &mut Scanner) -> Parsed<Alphabet> {
        const REMEDY: &str = "write a symbol as /a, a union as {/a,/b}, or the name of a set";
        let set = if scanner.eat("{") {
            self.sets_up_to(scanner, "}")?
        } else if scanner.eat("(") {
            self.sets_up_to(scanner, ")")?
        } else if scanner.eat("[") {
            self.list(scanner, &["]"], Self::set)?
                .into_iter()
                .reduce(|all, set| all.intersection(&set))
                .unwrap_or_default()
        } else if scanner.eat("/") {
            scanner.take_while(char::is_whitespace);
            match scanner.take_while(is_in_name) {
                "" => return Err(scanner.expected("a symbol", REMEDY)),
                symbol => Alphabet::new([scanner.checked_symbol(symbol)?]),
            }
        } else {
            let name = name(scanner).ok_or_else(|| scanner.expected("a symbol set", REMEDY))?;
            let unknown = || {
                scanner.problem_at(
                    name,
                    format!("no set is called {}", quoted(name)),
                    format!("write /{name} for the symbol, or define it: = {name} {{/{name}}}"),
                )
            };
            self.sets.get(name).cloned().ok_or_else(unknown)?
        };
        self.mentioned = self.mentioned.union(&set);
        Ok(set)
    }

    pub(super) fn factor(&mut self, scanner: &mut Scanner) -> Parsed<Factor> {
        let factor = if let Some(name) = name(scanner) {
            let bound = self
                .expressions
                .get(name)
                .and_then(|expression| expression.factor.clone());
            bound.ok_or_else(|| {
                scanner.problem_at(
                    name,
                    format!("no factor is called {}", quoted(name)),
                    "only factors such as </a /b> can be joined",
                )
            })?
        } else if scanner.eat_any(&["..", "‥"]) {
            self.compound(scanner, true)?
        } else if scanner.eat(".") {
            self.compound(scanner, false)?
        } else {
            let (at_start, at_end) = (scanner.eat_any(&["%|", "⋊"]), scanner.eat_any(&["|%", "⋉"]));
            open(scanner)?;
            let mut pieces = vec![Vec::new()];
            while !scanner.eat_any(&CLOSE) {
                match (scanner.eat(","), scanner.peek()) {
                    (true, _) => pieces.push(Vec::new()),
                    (_, None) => return Err(scanner.expected("\">\"", "close the factor")),
                    _ => pieces
                        .last_mut()
                        .into_iter()
                        .try_for_each(|piece| self.set(scanner).map(|set| piece.push(set)))?,
                }
            }
            Factor {
                at_start,
                at_end,
                pieces,
            }
        };
        if factor.len() > LONGEST_FACTOR {
            return Err(Limit::Fixed {
                what: "a factor's length",
                most: LONGEST_FACTOR,
                remedy: "shorten the factor",
            }
            .into());
        }
        Ok(factor)
    }

    fn compound(&mut self, scanner: &mut Scanner, with_gaps: bool) -> Parsed<Factor> {
        open(scanner)?;
        let parts = self.list(scanner, &CLOSE, Self::factor)?;
        if parts
            .iter()
            .enumerate()
            .any(|(index, part)| part.at_end || (index > 0 && part.at_start))
        {
            let note = "in .<…> and ..<…> only the first factor's start anchor counts, as in the Language Toolkit";
            self.notes.extend(
                self.notes
                    .iter()
                    .all(|known| known != note)
                    .then(|| note.into()),
            );
        }
        let mut joined = Factor {
            at_start: parts.first().is_some_and(|first| first.at_start),
            ..Factor::default()
        };
        for part in parts {
            let mut pieces = part.pieces.into_iter();
            joined
                .pieces
                .last_mut()
                .filter(|_| !with_gaps)
                .into_iter()
                .for_each(|last| last.extend(pieces.next().unwrap_or_default()));
            joined.pieces.extend(pieces);
        }
        joined
            .pieces
            .extend(joined.pieces.is_empty().then(Vec::new));
        Ok(joined)
    }
}

fn open(scanner: &mut Scanner) -> Parsed<()> {
    if scanner.eat_any(&OPEN) {
        Ok(())
    } else {
        Err(scanner.expected("\"<\"", "write a factor as </a /b>"))
    }
}
