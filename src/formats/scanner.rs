//! The cursor that the expression-like formats share. It places every error and bounds how deep brackets nest.

use super::problem::{Failure, Problem, quoted};
use crate::engine::budget::Limit;

pub(crate) const DEEPEST_NESTING: usize = 200;

pub(crate) type Parsed<T> = Result<T, Failure>;

#[derive(Clone)]
pub(crate) struct Scanner<'a> {
    /// The whole source, for line numbers.
    text: &'a str,
    rest: &'a str,
    depth: usize,
    comments: bool,
}

impl<'a> Scanner<'a> {
    /// Scans `part`, a slice of `text`. With `comments`, `#` skips to the end of the line.
    pub(crate) fn new(text: &'a str, part: &'a str, comments: bool) -> Self {
        Self {
            text,
            rest: part,
            depth: 0,
            comments,
        }
    }

    /// What remains after any white space and comments.
    pub(crate) fn rest(&mut self) -> &'a str {
        loop {
            self.take_while(char::is_whitespace);
            if !(self.comments && self.rest.starts_with('#')) {
                return self.rest;
            }
            self.take_while(|c| c != '\n');
        }
    }

    pub(crate) fn peek(&mut self) -> Option<char> {
        self.rest().chars().next()
    }

    /// Takes characters from the cursor on, without skipping white space first.
    pub(crate) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let end = self.rest.find(|c| !wanted(c));
        self.advance(end.unwrap_or(self.rest.len()))
    }

    pub(crate) fn advance(&mut self, bytes: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(bytes);
        taken
    }

    pub(crate) fn eat(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        self.advance(if found { token.len() } else { 0 });
        found
    }

    pub(crate) fn eat_any(&mut self, tokens: &[&str]) -> bool {
        tokens.iter().any(|token| self.eat(token))
    }

    pub(crate) fn expect(&mut self, token: &str, remedy: &str) -> Parsed<()> {
        if self.eat(token) {
            Ok(())
        } else {
            Err(self.expected(&quoted(token), remedy))
        }
    }

    pub(crate) fn expect_end(&mut self, remedy: &str) -> Parsed<()> {
        if self.peek().is_none() {
            Ok(())
        } else {
            Err(self.expected("nothing more", remedy))
        }
    }

    pub(crate) fn expected(&mut self, what: &str, remedy: &str) -> Failure {
        let rest = self.rest();
        match rest.split_whitespace().next() {
            Some(found) => self.problem_at(
                rest,
                format!("expected {what} but found {}", quoted(found)),
                remedy,
            ),
            None => {
                let written =
                    self.text[..rest.as_ptr() as usize - self.text.as_ptr() as usize].trim_end();
                Problem::new(format!("expected {what} but the text ends"), remedy)
                    .at(self.text, written.len())
                    .into()
            }
        }
    }

    /// A problem at `part`, a slice of the source.
    pub(crate) fn problem_at(
        &self,
        part: &str,
        cause: impl Into<String>,
        remedy: impl Into<String>,
    ) -> Failure {
        Problem::new(cause, remedy).at_part(self.text, part).into()
    }

    /// Digits. A number too large for the machine is as good as the largest.
    pub(crate) fn number(&mut self) -> Option<usize> {
        self.rest();
        Some(self.take_while(|c| c.is_ascii_digit()))
            .filter(|digits| !digits.is_empty())
            .map(|digits| digits.parse().unwrap_or(usize::MAX))
    }

    /// A name that ends at white space, at `->` or at one of `stops`; or any text in double quotes, with backslash escapes.
    pub(crate) fn name(&mut self, stops: &str) -> Parsed<Option<String>> {
        let start = self.rest();
        let Some(inner) = start.strip_prefix('"') else {
            let ends = |&(at, c): &(usize, char)| {
                c.is_whitespace() || stops.contains(c) || start[at..].starts_with("->")
            };
            let name = self.advance(
                start
                    .char_indices()
                    .find(ends)
                    .map_or(start.len(), |(at, _)| at),
            );
            return Ok((!name.is_empty()).then(|| name.to_owned()));
        };
        let (mut name, mut characters) = (
            String::new(),
            inner.char_indices().take_while(|&(_, c)| c != '\n'),
        );
        while let Some((at, c)) = characters.next() {
            match c {
                '"' if name.is_empty() => break,
                '"' => {
                    self.advance(at + 2);
                    return Ok(Some(name));
                }
                '\\' => name.extend(characters.next().map(|(_, escaped)| escaped)),
                _ => name.push(c),
            }
        }
        Err(self.problem_at(
            start,
            "the quoted name is empty or has no end",
            "write it as \"name\", with \\\" for a quotation mark",
        ))
    }

    /// `symbol`, a slice of the source, unless it would mean something else in a machine's rows.
    pub(crate) fn checked_symbol<'s>(&self, symbol: &'s str) -> Parsed<&'s str> {
        super::att::check_symbol(symbol)
            .map(|()| symbol)
            .map_err(|problem| problem.at_part(self.text, symbol).into())
    }

    /// Counts one more level of nesting. Pair it with [`Self::leave`].
    pub(crate) fn enter(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth > DEEPEST_NESTING {
            let remedy = "flatten the expression or name its parts";
            return Err(Limit::Fixed {
                what: "nesting",
                most: DEEPEST_NESTING,
                remedy,
            }
            .into());
        }
        Ok(())
    }

    pub(crate) fn leave(&mut self) {
        self.depth -= 1;
    }
}

/// The lines that are neither blank nor `#` comments, trimmed.
pub(crate) fn statements(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// What follows `key:` on a line that starts with it.
pub(crate) fn setting<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    Some(
        line.strip_prefix(key)?
            .trim_start()
            .strip_prefix(':')?
            .trim(),
    )
}

/// A name as [`Scanner::name`] reads it back.
pub(crate) fn written_name(name: &str, stops: &str) -> String {
    match name.contains(|c: char| c.is_whitespace() || c.is_control() || stops.contains(c))
        || name.contains("->")
        || name.starts_with(['"', '#'])
    {
        true => format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"")),
        false => name.to_owned(),
    }
}
