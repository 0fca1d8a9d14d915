//! Regular expressions, with intersection, complement and symbols of several characters.

use unicode_segmentation::UnicodeSegmentation;

use super::ReadOptions;
use super::scanner::{Parsed, Scanner};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::automaton::{Dfa, Nfa};
use crate::engine::budget::{Budget, Limit};

const DECLARATION: &str = "alphabet:";
const MOST_REPETITIONS: usize = 10_000;
const LONGEST_RANGE: usize = 1000;

pub(crate) fn read(text: &str, options: &ReadOptions, budget: &Budget) -> Parsed<Nfa> {
    // Comments and declarations are blanked, so that what remains keeps its lines and columns.
    let (mut declared, mut expression) = (Vec::new(), String::new());
    for line in text.split_inclusive('\n') {
        let symbols = line.trim_start().strip_prefix(DECLARATION);
        for symbol in symbols.into_iter().flat_map(str::split_whitespace) {
            declared.push(Scanner::new(text, text, false).checked_symbol(symbol)?);
        }
        expression += if symbols.is_some() || line.trim_start().starts_with('#') {
            "\n"
        } else {
            line
        };
    }
    let mut parser = Parser {
        scanner: Scanner::new(&expression, &expression, false),
        budget,
    };
    let dfa = parser.union()?;
    parser
        .scanner
        .expect_end("remove it, or write \\ before a character that is meant as a symbol")?;
    Ok(dfa
        .grounded(&options.extend(&Alphabet::new(declared)), budget)?
        .trim())
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    budget: &'a Budget,
}

fn one_of(symbols: Alphabet) -> Dfa {
    Dfa::sequence(&[symbols])
}

impl<'a> Parser<'a> {
    fn joined(
        &mut self,
        operator: &str,
        operand: fn(&mut Self) -> Parsed<Dfa>,
        join: fn(&[&Dfa], &Budget) -> crate::engine::budget::Limited<Dfa>,
    ) -> Parsed<Dfa> {
        let mut operands = vec![operand(self)?];
        while self.scanner.eat(operator) {
            operands.push(operand(self)?);
            self.budget
                .meter("reading")
                .check_states(operands.len(), operands.len() * 256)?;
        }
        Ok(if operands.len() == 1 {
            operands.remove(0)
        } else {
            join(&operands.iter().collect::<Vec<_>>(), self.budget)?
        })
    }

    fn is_at_end_of_sequence(&mut self) -> bool {
        matches!(self.scanner.peek(), None | Some('|' | '&' | ')'))
    }

    fn union(&mut self) -> Parsed<Dfa> {
        self.joined(
            "|",
            |parser| parser.joined("&", Self::sequence, Dfa::intersection),
            Dfa::union,
        )
    }

    fn sequence(&mut self) -> Parsed<Dfa> {
        let mut operands = Vec::new();
        while operands.is_empty() || !self.is_at_end_of_sequence() {
            operands.push(self.repeated()?);
            self.budget
                .meter("reading")
                .check_states(operands.len(), operands.len() * 256)?;
        }
        Ok(if operands.len() == 1 {
            operands.remove(0)
        } else {
            Dfa::concatenation(&operands.iter().collect::<Vec<_>>(), self.budget)?
        })
    }

    /// Complement binds more loosely than repetition: `~a*` is `~(a*)`.
    fn repeated(&mut self) -> Parsed<Dfa> {
        let is_negated =
            std::iter::from_fn(|| self.scanner.eat_any(&["~", "!", "¬"]).then_some(())).count() % 2
                == 1;
        let mut dfa = self.atom()?;
        loop {
            let (least, most) = match () {
                () if self.scanner.eat("*") => (0, None),
                () if self.scanner.eat("+") => (1, None),
                () if self.scanner.eat("?") => (0, Some(1)),
                () if self.scanner.eat("{") => self.counts()?,
                () => {
                    return Ok(if is_negated {
                        dfa.open_complement()
                    } else {
                        dfa
                    });
                }
            };
            let star = most.is_none().then(|| dfa.star(self.budget)).transpose()?;
            let parts: Vec<&Dfa> = std::iter::repeat_n(&dfa, most.unwrap_or(least))
                .chain(&star)
                .collect();
            // With no copy at all, the symbols must still join the alphabet.
            let repeated = Dfa::repetition(&parts, least, self.budget)?;
            dfa = repeated.over(&dfa.alphabet, crate::engine::automaton::Unknown::Rejected);
        }
    }

    fn counts(&mut self) -> Parsed<(usize, Option<usize>)> {
        const REMEDY: &str =
            "write {2}, {2,} or {2,5}; a symbol of several characters is written <sh>";
        let start = self.scanner.rest();
        let least = self
            .scanner
            .number()
            .ok_or_else(|| self.scanner.expected("a number", REMEDY))?;
        let most = if self.scanner.eat(",") {
            self.scanner.number()
        } else {
            Some(least)
        };
        self.scanner.expect("}", REMEDY)?;
        match most.unwrap_or(least) {
            most if most < least => {
                Err(self
                    .scanner
                    .problem_at(start, "the second count is the smaller", REMEDY))
            }
            most if most > MOST_REPETITIONS => Err(Limit::Fixed {
                what: "repetitions",
                most: MOST_REPETITIONS,
                remedy: "use a smaller count",
            }
            .into()),
            _ => Ok((least, most)),
        }
    }

    fn atom(&mut self) -> Parsed<Dfa> {
        let start = self.scanner.rest();
        Ok(match self.scanner.peek() {
            _ if self.scanner.eat_any(&["()", "ε"]) => Dfa::sequence(&[]),
            _ if self.scanner.eat("∅") => one_of(Alphabet::default()),
            _ if self.scanner.eat(".") => one_of(Alphabet::new([ANY_OTHER])),
            _ if self.scanner.eat("[") => self.class()?,
            _ if self.scanner.eat("(") => {
                self.scanner.enter()?;
                let inner = self.union()?;
                self.scanner.expect(")", "close the bracket")?;
                self.scanner.leave();
                inner
            }
            Some('^' | '$') => {
                return Err(self.scanner.problem_at(
                    start,
                    "an expression always matches the whole word",
                    "drop ^ and $, and write .* for any stretch",
                ));
            }
            None | Some('|' | '&' | ')' | ']' | '*' | '+' | '?' | '{' | '}' | '>') => {
                return Err(self.scanner.expected(
                    "a symbol or a bracket",
                    "write ε for the empty word, and \\ before a character that is meant as a symbol",
                ));
            }
            _ => one_of(Alphabet::new([self.symbol()?])),
        })
    }

    fn symbol(&mut self) -> Parsed<&'a str> {
        let start = self.scanner.rest();
        if let Some((_, close)) = [("<", '>'), ("\"", '"')]
            .into_iter()
            .find(|(open, _)| self.scanner.eat(open))
        {
            let symbol = self.scanner.take_while(|c| c != close && c != '\n');
            if !self.scanner.eat(&close.to_string()) {
                return Err(self.scanner.problem_at(
                    start,
                    "the symbol does not end",
                    format!("close it with {close}"),
                ));
            }
            return self.scanner.checked_symbol(symbol);
        }
        let escaped = start.strip_prefix('\\');
        match escaped.unwrap_or(start).graphemes(true).next() {
            Some(symbol)
                if escaped.is_none()
                    || !(symbol == "\n" || symbol.chars().all(|c| c.is_ascii_alphanumeric())) =>
            {
                self.scanner
                    .advance(usize::from(escaped.is_some()) + symbol.len());
                self.scanner.checked_symbol(symbol)
            }
            _ => Err(self.scanner.problem_at(
                start,
                "there is no such escape",
                "list the symbols in brackets, such as [0-9]",
            )),
        }
    }

    fn class(&mut self) -> Parsed<Dfa> {
        let (is_negated, mut symbols) = (self.scanner.eat("^"), Vec::<String>::new());
        while !self.scanner.eat("]") {
            if self.scanner.peek().is_none() {
                return Err(self.scanner.expected("\"]\"", "close the bracket"));
            }
            let (first, mut ahead) = (self.symbol()?, self.scanner.clone());
            if ahead.eat("-") && !matches!(ahead.peek(), None | Some(']')) {
                self.scanner = ahead;
                let ends = first
                    .parse::<char>()
                    .ok()
                    .zip(self.symbol()?.parse::<char>().ok());
                let range = ends
                    .map(|(first, last)| first..=last)
                    .filter(|range| (1..=LONGEST_RANGE).contains(&range.clone().count()));
                let range = range.ok_or_else(|| {
                    self.scanner.problem_at(
                        first,
                        "this is no usable range",
                        "give two single characters in order, at most 1000 apart",
                    )
                })?;
                symbols.extend(
                    range
                        .map(String::from)
                        .filter(|symbol| super::att::check_symbol(symbol).is_ok()),
                );
            } else {
                symbols.push(first.into());
            }
        }
        let listed = one_of(Alphabet::new(symbols));
        Ok(if is_negated {
            one_of(Alphabet::new([ANY_OTHER])).product(
                &listed,
                |any, listed| any && !listed,
                self.budget,
            )?
        } else {
            listed
        })
    }
}
