//! Parses the target and the replacement of a rule, and the arrow between them.

use super::arrows;
use super::changes::{Sides, Slot, strings};
use super::counts;
use super::sets::{Parser, SEPARATORS};
use crate::engine::ids::Word;
use crate::formats::scanner::Parsed;

pub(super) const SHAPE: &str = "write a rule as A -> B / C _ D, or a class as V = a e i";

impl<'a> Parser<'a> {
    pub(super) fn sides(&mut self) -> Parsed<Sides<'a>> {
        let target = self.side()?;
        let rest = self.scanner.rest();
        match arrows::length(rest, self.within.chevron()) {
            Some(length) if !arrows::is_foreign(rest) => self.scanner.advance(length),
            _ => return Err(self.scanner.expected("->", SHAPE)),
        };
        let place = self.scanner.rest();
        let replacement = self.side()?;
        Ok(Sides {
            target,
            replacement,
            place,
        })
    }

    fn side(&mut self) -> Parsed<Vec<Slot>> {
        let mut slots = Vec::new();
        while let Some(words) = self.alternatives()? {
            slots.extend(self.with_suffix(words)?);
        }
        if slots.is_empty() {
            return Err(self.scanner.expected("a symbol, a class or 0", SHAPE));
        }
        Ok(slots)
    }

    /// The strings that the next set or braces stand for.
    fn alternatives(&mut self) -> Parsed<Option<Vec<Word>>> {
        if self.scanner.eat("{") {
            return self.braced_alternatives().map(Some);
        }
        let members = self.set()?;
        Ok(members.map(|members| members.words(&self.vocabulary.alphabet)))
    }

    fn braced_alternatives(&mut self) -> Parsed<Vec<Word>> {
        self.scanner.enter()?;
        let mut choices = vec![self.side()?];
        while self.scanner.eat_any(&SEPARATORS) {
            choices.push(self.side()?);
        }
        self.scanner.leave();
        self.scanner.expect("}", "close the bracket")?;
        if let [slots] = &choices[..] {
            return Ok(slots.iter().flat_map(|slot| slot.words.clone()).collect());
        }
        let mut words = Vec::new();
        for slots in &choices {
            words.extend(strings(slots)?);
        }
        Ok(words)
    }

    /// One slot, which may have an index as in `C1`; or as many as a count such as `C{2}` says.
    fn with_suffix(&mut self, words: Vec<Word>) -> Parsed<Vec<Slot>> {
        let mut slot = Slot { words, index: None };
        if counts::is_at_space(&self.scanner) {
            return Ok(vec![slot]);
        }
        let place = self.scanner.rest();
        let mut is_open_ended = place.starts_with(['*', '+']);
        let mut copies = 1;
        if let Some(count) = counts::braced(&mut self.scanner) {
            copies = count.checked(&self.scanner, place)?.least;
            is_open_ended = count.most != Some(copies);
        } else if let Some(index) = counts::subscript(&mut self.scanner) {
            slot.index = Some(index);
            is_open_ended = index == 0 || counts::superscript(&mut self.scanner).is_some();
        }
        if is_open_ended {
            return Err(self.scanner.problem_at(
                place,
                "only a context can have a varying number of an item",
                "move it into the context; a + that is a morpheme boundary has spaces around it",
            ));
        }
        Ok(vec![slot; copies])
    }
}
