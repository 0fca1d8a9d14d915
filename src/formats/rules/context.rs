//! Parses what stands on one side of the `_`: a regular expression over sets and the edge of the word.

use super::counts::{self, Count};
use super::members::Members;
use super::sets::{Parser, SEPARATORS};
use crate::engine::budget::Limit;
use crate::engine::transducer::rules::Context;
use crate::formats::problem::Failure;
use crate::formats::scanner::Parsed;

const BOUNDARIES: [&str; 3] = ["#", "⋊", "⋉"];
/// Counts within counts multiply.
const MOST_ITEMS: usize = 10_000;

/// What a number after a class means in the contexts of a rewrite.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Subscripts {
    Counts,
    /// The target has indices, so any number but 0 would be one too.
    Indices,
}

/// The context that always holds.
pub(super) fn nothing() -> Context {
    Context::Sequence(Vec::new())
}

impl Parser<'_> {
    pub(super) fn context(&mut self, subscripts: Subscripts) -> Parsed<Vec<Context>> {
        let mut items = Vec::new();
        loop {
            let start = self.scanner.rest();
            let Some(item) = self.item(subscripts)? else {
                return Ok(items);
            };
            items.push(match self.count(start, subscripts)? {
                Some(count) => repeated(item, count)?,
                None => item,
            });
        }
    }

    fn item(&mut self, subscripts: Subscripts) -> Parsed<Option<Context>> {
        if self.scanner.eat_any(&BOUNDARIES) {
            return Ok(Some(Context::Boundary));
        }
        if self.scanner.eat("(") {
            let mut choices = self.choices(")", subscripts)?;
            choices.push(nothing());
            return Ok(Some(Context::Either(choices)));
        }
        if self.scanner.eat("{") {
            return self.braces(subscripts).map(Some);
        }
        Ok(self.set()?.map(|members| self.one_of(&members)))
    }

    fn one_of(&self, members: &Members) -> Context {
        let words = members.words(&self.vocabulary.alphabet);
        let letters = words.concat();
        if letters.is_empty() {
            nothing()
        } else if letters.len() < words.len() {
            Context::Either(vec![Context::OneOf(letters), nothing()])
        } else {
            Context::OneOf(letters)
        }
    }

    /// Without commas, `{p t k}` is a set. But in `{a b}+` the braces group a sequence.
    fn braces(&mut self, subscripts: Subscripts) -> Parsed<Context> {
        let choices = self.choices("}", subscripts)?;
        let items = match &choices[..] {
            [Context::Sequence(items)] if items.len() > 1 => items.clone(),
            _ => return Ok(Context::Either(choices)),
        };
        let is_repeated = self.scanner.clone().take_while(|c| "*+".contains(c)).len() == 1;
        if is_repeated {
            let note = "repeated braces without commas were read as a sequence; put commas between alternatives";
            self.vocabulary.note(note.into());
            return Ok(Context::Sequence(items));
        }
        let note = "braces without commas were read as alternatives; a sequence needs no braces";
        self.vocabulary.note(note.into());
        Ok(Context::Either(items))
    }

    fn choices(&mut self, close: &str, subscripts: Subscripts) -> Parsed<Vec<Context>> {
        self.scanner.enter()?;
        let mut choices = vec![Context::Sequence(self.context(subscripts)?)];
        while self.scanner.eat_any(&SEPARATORS) {
            choices.push(Context::Sequence(self.context(subscripts)?));
        }
        self.scanner.leave();
        self.scanner.expect(close, "close the bracket")?;
        Ok(choices)
    }

    /// The count, if any, after the item that began at `item`.
    fn count(&mut self, item: &str, subscripts: Subscripts) -> Parsed<Option<Count>> {
        let is_apart = counts::is_at_space(&self.scanner);
        let place = self.scanner.rest();
        if self.scanner.eat("*") {
            return Ok(Some(Count::at_least(0)));
        }
        if is_apart {
            if counts::braced(&mut self.scanner.clone()).is_some() {
                let note = "numbers in braces after a space were read as symbols; a count stands straight after its item, as in C{2}";
                self.vocabulary.note(note.into());
            }
            return Ok(None);
        }
        if self.scanner.eat("+") {
            self.doubt_plus(item);
            return Ok(Some(Count::at_least(1)));
        }
        if let Some(count) = counts::braced(&mut self.scanner) {
            return count.checked(&self.scanner, place).map(Some);
        }
        let Some(least) = counts::subscript(&mut self.scanner) else {
            return Ok(None);
        };
        let most = counts::superscript(&mut self.scanner);
        if least > 0 && most.is_none() {
            let written = &item[..item.len() - self.scanner.rest().len()];
            self.doubt_subscript(written.trim_end(), least, subscripts)?;
        }
        Count { least, most }
            .checked(&self.scanner, place)
            .map(Some)
    }

    /// The cursor is past the `+`. After a symbol, or with no space on either side, it may be a morpheme boundary.
    fn doubt_plus(&mut self, item: &str) {
        let mut ahead = self.scanner.clone();
        let touches_next = !ahead
            .take_while(|c| c.is_alphanumeric() || c == '_')
            .is_empty();
        if touches_next || !(item.starts_with('(') || self.starts_operand(item)) {
            let note = "+ straight after an item was read as one or more; a morpheme boundary has spaces around it";
            self.vocabulary.note(note.into());
        }
    }

    fn doubt_subscript(
        &mut self,
        written: &str,
        least: usize,
        subscripts: Subscripts,
    ) -> Parsed<()> {
        if subscripts == Subscripts::Indices {
            return Err(self.scanner.problem_at(
                written,
                "a context cannot have an index",
                "move the class into the target, as in C1 C1 -> C1, or write a count as C{1,}",
            ));
        }
        self.vocabulary.note(format!(
            "{written} in a context was read as {least} or more, not as an index"
        ));
        Ok(())
    }
}

fn repeated(item: Context, count: Count) -> Parsed<Context> {
    let copies = count.most.unwrap_or(count.least);
    if copies * size(&item) > MOST_ITEMS {
        return Err(Failure::Limit(Limit::Fixed {
            what: "the items that a count stands for",
            most: MOST_ITEMS,
            remedy: "write * for any number",
        }));
    }
    let optional = |item: Context| Context::Either(vec![item, nothing()]);
    let mut items = vec![item.clone(); count.least];
    match count.most {
        Some(most) => items.resize(most, optional(item)),
        None if count.least == 0 => items.push(optional(Context::Repeated(item.into()))),
        None => items[0] = Context::Repeated(item.into()),
    }
    Ok(Context::Sequence(items))
}

fn size(context: &Context) -> usize {
    match context {
        Context::OneOf(_) | Context::Boundary => 1,
        Context::Sequence(items) | Context::Either(items) => {
            1 + items.iter().map(size).sum::<usize>()
        }
        Context::Repeated(item) => 1 + size(item),
    }
}
