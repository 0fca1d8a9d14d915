//! Parses the target and the replacement of a rule, and the arrow between them.

use itertools::Itertools;

use super::arrows;
use super::changes::Sides;
use super::counts;
use super::sets::{Parser, SEPARATORS};
use super::slot::{Slot, strings};
use crate::engine::ids::Word;
use crate::formats::scanner::Parsed;

pub(super) const SHAPE: &str = "write a rule as A -> B / C _ D, or a class as V = a e i";

impl<'a> Parser<'a> {
    pub(super) fn sides(&mut self) -> Parsed<Sides<'a>> {
        let target = self.side(&[])?;
        let rest = self.scanner.rest();
        match arrows::length(rest, self.within.chevron()) {
            Some(length) if !arrows::is_foreign(rest) => self.scanner.advance(length),
            _ => return Err(self.scanner.expected("->", SHAPE)),
        };
        let place = self.scanner.rest();
        let replacement = self.replacement(&target)?;
        Ok(Sides {
            target,
            replacement,
            context: Vec::new(),
            place,
        })
    }

    /// Its matrices give values. They bind no variable, and need pick no segment.
    fn replacement(&mut self, target: &[Slot]) -> Parsed<Vec<Slot>> {
        let place = self.scanner.rest();
        let earlier_matrices = self.scope.matrices;
        let bound = std::mem::take(&mut self.scope.bound);
        let empty_matrix = self.vocabulary.findings.empty_matrix.take();
        let slots = self.side(target)?;
        self.vocabulary.findings.empty_matrix = empty_matrix;
        self.scope.needed = std::mem::replace(&mut self.scope.bound, bound);

        let outermost = slots.iter().filter(|slot| slot.matrix.is_some()).count();
        if self.scope.matrices - earlier_matrices > outermost {
            return Err(self.scanner.problem_at(
                place,
                "a matrix in a replacement cannot be part of a set",
                "write a rewrite for each alternative, joined by &",
            ));
        }
        Ok(slots)
    }

    /// A bare number stands for the slot of `target` that has it as its index.
    fn side(&mut self, target: &[Slot]) -> Parsed<Vec<Slot>> {
        let mut slots = Vec::new();
        loop {
            if let Some(copy) = self.position(target)? {
                slots.push(copy);
            } else if let Some(slot) = self.slot()? {
                slots.extend(self.with_suffix(slot)?);
            } else {
                break;
            }
        }
        if slots.is_empty() {
            return Err(self.scanner.expected("a symbol, a class or 0", SHAPE));
        }
        Ok(slots)
    }

    /// The `2` of `C1 V2 -> 2 1`, if such a number comes next.
    fn position(&mut self, target: &[Slot]) -> Parsed<Option<Slot>> {
        let place = self.scanner.rest();
        let name = self.vocabulary.name_in(place, self.within);
        let Ok(number @ 1..) = name.parse::<usize>() else {
            return Ok(None);
        };
        let is_symbol = self.vocabulary.has_symbol(name);
        let indexed = target.iter().filter(|slot| slot.index == Some(number));
        let indexed: Vec<&Slot> = indexed.collect();
        if indexed.is_empty() {
            let has_indices = target.iter().any(|slot| slot.index.is_some());
            if !is_symbol && (has_indices || (target.len() > 1 && number <= target.len())) {
                self.vocabulary.note(format!(
                    "{name} is no index of the target and was read as a symbol; number positions as in C1 [s]2 -> 2 1"
                ));
            }
            return Ok(None);
        }
        if is_symbol {
            self.vocabulary.note(format!(
                "{name} is a symbol of this file and was read as one; for the position, repeat its class with the index"
            ));
            return Ok(None);
        }
        if !indexed.iter().all_equal() {
            let cause = "more than one position has this index";
            return Err(self.scanner.problem_at(place, cause, "give each its own"));
        }
        self.scanner.advance(name.len());
        Ok(Some(indexed[0].clone()))
    }

    /// The next matrix, set or braces.
    fn slot(&mut self) -> Parsed<Option<Slot>> {
        if let Some(matrix) = self.matrix()? {
            let members = matrix.members(&self.scope.assignment, self.vocabulary);
            return Ok(Some(Slot {
                matrix: Some(matrix),
                ..Slot::of(members.words(&self.vocabulary.alphabet))
            }));
        }
        if self.scanner.eat("{") {
            return Ok(Some(Slot::of(self.braced_alternatives()?)));
        }
        let members = self.set()?;
        Ok(members.map(|members| Slot::of(members.words(&self.vocabulary.alphabet))))
    }

    fn braced_alternatives(&mut self) -> Parsed<Vec<Word>> {
        self.scanner.enter()?;
        let mut choices = vec![self.side(&[])?];
        while self.scanner.eat_any(&SEPARATORS) {
            choices.push(self.side(&[])?);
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
    fn with_suffix(&mut self, mut slot: Slot) -> Parsed<Vec<Slot>> {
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
