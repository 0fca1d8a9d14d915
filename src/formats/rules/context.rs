//! Parses what stands on one side of the `_`: a regular expression over sets and the edge of the word.

use std::collections::BTreeMap;

use super::counts::{self, Count};
use super::matrix::Matrix;
use super::members::Members;
use super::sets::{Parser, SEPARATORS};
use super::slot::Slot;
use super::variables::Variables;
use crate::engine::budget::Limit;
use crate::engine::ids::Letter;
use crate::engine::transducer::rules::Context;
use crate::formats::problem::Failure;
use crate::formats::scanner::Parsed;

const BOUNDARIES: [&str; 3] = ["#", "⋊", "⋉"];
/// Counts within counts multiply.
const MOST_ITEMS: usize = 10_000;

/// What a number after a class means in the contexts of a rewrite.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Subscripts {
    Counts,
    /// A side of the arrow has indices, so any number but 0 would be one too.
    Indices,
}

/// The context that always holds.
fn nothing() -> Context {
    Context::Sequence(Vec::new())
}

/// What stands on one side of the `_`.
#[derive(Default)]
pub(super) struct Flank {
    pub items: Vec<Context>,
    /// The items that have an index, by their places.
    pub indexed: BTreeMap<usize, Slot>,
}

impl Flank {
    /// Whether one of its items is a set without members.
    pub(super) fn is_impossible(&self) -> bool {
        let is_empty =
            |item: &Context| matches!(item, Context::OneOf(letters) if letters.is_empty());
        self.items.iter().any(is_empty)
    }

    /// The context in which its indexed items are the next of these letters.
    pub(super) fn with(&self, letters: &mut impl Iterator<Item = Letter>) -> Context {
        let mut items = self.items.clone();
        for (&place, letter) in self.indexed.keys().zip(letters) {
            items[place] = Context::OneOf(vec![letter]);
        }
        Context::Sequence(items)
    }
}

impl Parser<'_> {
    /// `indices` are those on the two sides of the arrow.
    pub(super) fn flank(&mut self, indices: &[usize]) -> Parsed<Flank> {
        let subscripts = if indices.is_empty() {
            Subscripts::Counts
        } else {
            Subscripts::Indices
        };
        let mut flank = Flank::default();
        loop {
            let start = self.scanner.rest();
            let bound = self.scope.bound.clone();
            let matrix = Matrix::parse(&mut self.scanner.clone(), self.vocabulary)?;
            let Some(item) = self.item(subscripts)? else {
                return Ok(flank);
            };
            let Some(index) = self.index_among(indices) else {
                flank
                    .items
                    .push(self.counted(item, start, bound, subscripts)?);
                continue;
            };
            if let Context::OneOf(letters) = &item {
                let slot = Slot {
                    words: letters.iter().map(|&letter| vec![letter]).collect(),
                    index: Some(index),
                    matrix,
                };
                flank.indexed.insert(flank.items.len(), slot);
            } else if self.vocabulary.has_alphabet() {
                let cause = "only one segment of a context can have an index";
                return Err(self.scanner.problem_at(
                    start,
                    cause,
                    "put it on a class, a matrix or [a set]",
                ));
            }
            flank.items.push(item);
        }
    }

    /// Takes one of these numbers, if it stands straight at the cursor and starts no count such as `₁²`.
    fn index_among(&mut self, indices: &[usize]) -> Option<usize> {
        let mut ahead = self.scanner.clone();
        let index = counts::subscript(&mut ahead)?;
        if !indices.contains(&index) || counts::superscript(&mut ahead).is_some() {
            return None;
        }
        self.scanner = ahead;
        Some(index)
    }

    fn sequence(&mut self, subscripts: Subscripts) -> Parsed<Context> {
        let mut items = Vec::new();
        loop {
            let start = self.scanner.rest();
            let bound = self.scope.bound.clone();
            let Some(item) = self.item(subscripts)? else {
                return Ok(Context::Sequence(items));
            };
            items.push(self.counted(item, start, bound, subscripts)?);
        }
    }

    /// The item that began at `start`, with its count. If it may be absent, only the variables `bound` before it stay so.
    fn counted(
        &mut self,
        item: Context,
        start: &str,
        bound: Variables,
        subscripts: Subscripts,
    ) -> Parsed<Context> {
        let count = self.count(start, subscripts)?;
        if start.starts_with('(') || count.is_some_and(|count| count.least == 0) {
            self.scope.bound = bound;
        }
        match count {
            Some(count) => repeated(item, count),
            None => Ok(item),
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
        if letters.is_empty() && !words.is_empty() {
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
        let bound_before = self.scope.bound.clone();
        let mut choices = vec![self.sequence(subscripts)?];
        while self.scanner.eat_any(&SEPARATORS) {
            let bound_by_others = std::mem::replace(&mut self.scope.bound, bound_before.clone());
            choices.push(self.sequence(subscripts)?);
            self.scope.bound = &self.scope.bound & &bound_by_others;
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
                "a context cannot have an index inside brackets, or one that the rest of the rule lacks",
                "write an index as in 0 -> V1 / V1 C _, and a count as C{1,}",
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
