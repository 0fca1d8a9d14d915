//! Regular expressions, with intersection, complement and symbols of several characters.
//!
//! ```text
//! union        = intersection ("|" intersection)*
//! intersection = sequence ("&" sequence)*
//! sequence     = factor+
//! factor       = ("~" | "!" | "¬")* atom count*
//! count        = "*" | "+" | "?" | "{" N "}" | "{" N ",}" | "{" N "," N "}"
//! atom         = "ε" | "()" | "∅" | "." | "(" union ")" | "[" "^"? (symbol | symbol "-" symbol)* "]" | symbol
//! symbol       = GRAPHEME | "\" GRAPHEME | "<" TEXT ">" | '"' TEXT '"'
//! ```
//!
//! White space means nothing. A line that starts with `#` is a comment, and one that starts with `alphabet:` lists symbols.
//!
//! Each part is compiled as it is parsed, to a machine in which the wildcard stands for the symbols that the part does
//! not mention. At the end the wildcard is spelled out as the symbols that are declared or mentioned anywhere.

use unicode_segmentation::UnicodeSegmentation;

use super::content::Content;
use super::input::Input;
use super::problem::Failure;
use super::scanner::{Parsed, Scanner};
use super::symbol::{check_symbol, check_symbol_in};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::automaton::{Dfa, Unknown};
use crate::engine::budget::{Budget, Limit, Limited};

const DECLARATION: &str = "alphabet:";
const MOST_REPETITIONS: usize = 10_000;
const LONGEST_RANGE: usize = 1000;
/// An estimate for the machine of one symbol, which most operands are.
const BYTES_PER_OPERAND: usize = 256;

pub(super) fn read(input: &Input, _notes: &mut Vec<String>) -> Parsed<Content> {
    // Comments and declarations are blanked, so that what remains keeps its lines and columns.
    let mut declared = Vec::new();
    let mut expression = String::new();
    for line in input.text.split_inclusive('\n') {
        if let Some(symbols) = line.trim_start().strip_prefix(DECLARATION) {
            for symbol in symbols.split_whitespace() {
                check_symbol_in(input.text, symbol)?;
                declared.push(symbol);
            }
            expression.push('\n');
        } else if line.trim_start().starts_with('#') {
            expression.push('\n');
        } else {
            expression.push_str(line);
        }
    }
    let mut parser = Parser {
        scanner: Scanner::new(&expression),
        budget: input.budget,
    };
    let dfa = parser.union()?;
    parser
        .scanner
        .expect_end("remove it, or write \\ before a character that is meant as a symbol")?;
    let alphabet = input.options.extend(&Alphabet::new(declared));
    Ok(Content::Acceptor(
        dfa.grounded(&alphabet, input.budget)?.trim(),
    ))
}

/// How often something is repeated.
#[derive(Clone, Copy)]
struct Count {
    least: usize,
    /// `None` is any number.
    most: Option<usize>,
}

type Join = fn(&[&Dfa], &Budget) -> Limited<Dfa>;

/// A method for each rule of the grammar.
struct Parser<'a> {
    scanner: Scanner<'a>,
    budget: &'a Budget,
}

impl<'a> Parser<'a> {
    fn union(&mut self) -> Parsed<Dfa> {
        let mut operands = vec![self.intersection()?];
        while self.scanner.eat("|") {
            operands.push(self.intersection()?);
            self.check_size(&operands)?;
        }
        self.join(operands, Dfa::union)
    }

    fn intersection(&mut self) -> Parsed<Dfa> {
        let mut operands = vec![self.sequence()?];
        while self.scanner.eat("&") {
            operands.push(self.sequence()?);
            self.check_size(&operands)?;
        }
        self.join(operands, Dfa::intersection)
    }

    fn sequence(&mut self) -> Parsed<Dfa> {
        let mut operands = Vec::new();
        loop {
            operands.push(self.factor()?);
            self.check_size(&operands)?;
            if matches!(self.scanner.peek(), None | Some('|' | '&' | ')')) {
                return self.join(operands, Dfa::concatenation);
            }
        }
    }

    fn check_size(&self, operands: &[Dfa]) -> Limited<()> {
        let meter = self.budget.meter("reading");
        meter.check_states(operands.len(), operands.len() * BYTES_PER_OPERAND)
    }

    fn join(&self, mut operands: Vec<Dfa>, join: Join) -> Parsed<Dfa> {
        if operands.len() == 1 {
            return Ok(operands.remove(0));
        }
        let operands: Vec<&Dfa> = operands.iter().collect();
        Ok(join(&operands, self.budget)?)
    }

    /// Complement binds more loosely than repetition: `~a*` is `~(a*)`.
    fn factor(&mut self) -> Parsed<Dfa> {
        let mut is_negated = false;
        while self.scanner.eat_any(&["~", "!", "¬"]) {
            is_negated = !is_negated;
        }
        let mut dfa = self.atom()?;
        while let Some(count) = self.count()? {
            dfa = repeat(&dfa, count, self.budget)?;
        }
        Ok(if is_negated {
            dfa.open_complement()
        } else {
            dfa
        })
    }

    fn count(&mut self) -> Parsed<Option<Count>> {
        let count = if self.scanner.eat("*") {
            Count {
                least: 0,
                most: None,
            }
        } else if self.scanner.eat("+") {
            Count {
                least: 1,
                most: None,
            }
        } else if self.scanner.eat("?") {
            Count {
                least: 0,
                most: Some(1),
            }
        } else if self.scanner.eat("{") {
            self.count_in_braces()?
        } else {
            return Ok(None);
        };
        Ok(Some(count))
    }

    fn count_in_braces(&mut self) -> Parsed<Count> {
        const REMEDY: &str =
            "write {2}, {2,} or {2,5}; a symbol of several characters is written <sh>";
        let start = self.scanner.rest();
        let Some(least) = self.scanner.number() else {
            return Err(self.scanner.expected("a number", REMEDY));
        };
        let most = if self.scanner.eat(",") {
            self.scanner.number()
        } else {
            Some(least)
        };
        self.scanner.expect("}", REMEDY)?;
        let copies = most.unwrap_or(least);
        if copies < least {
            return Err(self
                .scanner
                .problem_at(start, "the second count is the smaller", REMEDY));
        }
        if copies > MOST_REPETITIONS {
            return Err(Failure::Limit(Limit::Fixed {
                what: "repetitions",
                most: MOST_REPETITIONS,
                remedy: "use a smaller count",
            }));
        }
        Ok(Count { least, most })
    }

    fn atom(&mut self) -> Parsed<Dfa> {
        if self.scanner.eat_any(&["()", "ε"]) {
            Ok(Dfa::sequence(&[]))
        } else if self.scanner.eat("∅") {
            Ok(one_of(Alphabet::default()))
        } else if self.scanner.eat(".") {
            Ok(any_symbol())
        } else if self.scanner.eat("[") {
            self.class()
        } else if self.scanner.eat("(") {
            self.group()
        } else {
            self.refuse_operator()?;
            Ok(one_of(Alphabet::new([self.symbol()?])))
        }
    }

    fn group(&mut self) -> Parsed<Dfa> {
        self.scanner.enter()?;
        let inner = self.union()?;
        self.scanner.expect(")", "close the bracket")?;
        self.scanner.leave();
        Ok(inner)
    }

    /// Outside a class, the characters that have a meaning here or elsewhere are no symbols.
    fn refuse_operator(&mut self) -> Parsed<()> {
        let start = self.scanner.rest();
        match self.scanner.peek() {
            Some('^' | '$') => Err(self.scanner.problem_at(
                start,
                "an expression always matches the whole word",
                "drop ^ and $, and write .* for any stretch",
            )),
            None | Some('|' | '&' | ')' | ']' | '*' | '+' | '?' | '{' | '}' | '>') => Err(self.scanner.expected(
                "a symbol or a bracket",
                "write ε for the empty word, and \\ before a character that is meant as a symbol",
            )),
            Some(_) => Ok(()),
        }
    }

    fn symbol(&mut self) -> Parsed<&'a str> {
        let start = self.scanner.rest();
        let symbol = if self.scanner.eat("<") {
            self.text_up_to('>', start)?
        } else if self.scanner.eat("\"") {
            self.text_up_to('"', start)?
        } else {
            self.grapheme()?
        };
        self.scanner.checked_symbol(symbol)
    }

    /// The rest of the long symbol that opens at `start`.
    fn text_up_to(&mut self, close: char, start: &str) -> Parsed<&'a str> {
        let symbol = self.scanner.take_while(|c| c != close && c != '\n');
        if !self.scanner.eat(&close.to_string()) {
            let remedy = format!("close it with {close}");
            return Err(self
                .scanner
                .problem_at(start, "the symbol does not end", remedy));
        }
        Ok(symbol)
    }

    /// Other dialects give a meaning to `\d` and the like, so a letter or a digit cannot be escaped.
    fn grapheme(&mut self) -> Parsed<&'a str> {
        let start = self.scanner.rest();
        let is_escaped = self.scanner.eat("\\");
        let text = if is_escaped { &start[1..] } else { start };
        let grapheme = text.graphemes(true).next().unwrap_or_default();
        let is_reserved = grapheme == "\n" || grapheme.chars().all(|c| c.is_ascii_alphanumeric());
        if grapheme.is_empty() || (is_escaped && is_reserved) {
            return Err(self.scanner.problem_at(
                start,
                "there is no such escape",
                "list the symbols in brackets, such as [0-9]",
            ));
        }
        Ok(self.scanner.advance(grapheme.len()))
    }

    fn class(&mut self) -> Parsed<Dfa> {
        let is_negated = self.scanner.eat("^");
        let mut symbols = Vec::new();
        while !self.scanner.eat("]") {
            if self.scanner.is_at_end() {
                return Err(self.scanner.expected("\"]\"", "close the bracket"));
            }
            let first = self.symbol()?;
            if self.eat_range_dash() {
                symbols.extend(self.range_from(first)?);
            } else {
                symbols.push(first.to_owned());
            }
        }
        let listed = one_of(Alphabet::new(symbols));
        if !is_negated {
            return Ok(listed);
        }
        Ok(any_symbol().product(&listed, |any, listed| any && !listed, self.budget)?)
    }

    /// At the end of a class, a dash is a symbol.
    fn eat_range_dash(&mut self) -> bool {
        let mut ahead = self.scanner.clone();
        let is_range = ahead.eat("-") && !matches!(ahead.peek(), None | Some(']'));
        if is_range {
            self.scanner = ahead;
        }
        is_range
    }

    /// Reads the end of a range. Characters within it that cannot be symbols are left out.
    fn range_from(&mut self, first: &str) -> Parsed<Vec<String>> {
        let last = self.symbol()?;
        if let (Ok(low), Ok(high)) = (first.parse::<char>(), last.parse::<char>())
            && low <= high
            && (low..=high).count() <= LONGEST_RANGE
        {
            let symbols = (low..=high).map(String::from);
            return Ok(symbols
                .filter(|symbol| check_symbol(symbol).is_ok())
                .collect());
        }
        Err(self.scanner.problem_at(
            first,
            "this is no usable range",
            "give two single characters in order, at most 1000 apart",
        ))
    }
}

fn one_of(symbols: Alphabet) -> Dfa {
    Dfa::sequence(&[symbols])
}

fn any_symbol() -> Dfa {
    one_of(Alphabet::new([ANY_OTHER]))
}

fn repeat(dfa: &Dfa, count: Count, budget: &Budget) -> Limited<Dfa> {
    let repeated = match count.most {
        Some(most) => Dfa::repetition(&vec![dfa; most], count.least, budget)?,
        None => {
            let star = dfa.star(budget)?;
            let mut parts = vec![dfa; count.least];
            parts.push(&star);
            Dfa::repetition(&parts, count.least, budget)?
        }
    };
    // With no copy at all, the symbols must still join the alphabet.
    Ok(repeated.over(&dfa.alphabet, Unknown::Rejected))
}
