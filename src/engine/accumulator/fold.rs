//! Any left fold as a monoid (Lambert 2022, section 8.2).
//!
//! The function that is folded need not be associative. So an element keeps the list of all its operands, and a product feeds
//! the later list to the earlier result, one operand at a time. It is associative because joining lists is, at the price of
//! memory that grows with the input.

use crate::engine::transducer::OutputMonoid;

/// A running value, and the function that is folded.
pub(crate) trait Folded: Clone {
    type Item: Clone;

    fn take(&mut self, item: &Self::Item);
}

#[derive(Clone)]
pub(crate) enum Operand<B: Folded> {
    /// What a fold starts from.
    Value(B),
    /// What it takes in.
    Item(B::Item),
}

#[derive(Clone)]
pub(crate) struct Fold<B: Folded> {
    pub operands: Vec<Operand<B>>,
    /// The fold of the operands. The identity has none.
    result: Option<Operand<B>>,
}

impl<B: Folded> Fold<B> {
    pub(crate) fn of(operand: Operand<B>) -> Self {
        Self {
            operands: vec![operand.clone()],
            result: Some(operand),
        }
    }

    pub(crate) fn value(&self) -> Option<&B> {
        if let Some(Operand::Value(value)) = &self.result {
            Some(value)
        } else {
            None
        }
    }
}

impl<B: Folded> Default for Fold<B> {
    fn default() -> Self {
        Self {
            operands: Vec::new(),
            result: None,
        }
    }
}

impl<B: Folded> OutputMonoid for Fold<B> {
    fn append(&mut self, later: &Self) {
        for operand in &later.operands {
            match (&mut self.result, operand) {
                (Some(Operand::Value(value)), Operand::Item(item)) => value.take(item),
                (None, _) => self.result = Some(operand.clone()),
                // Only a value at the very start is ever folded into.
                (Some(Operand::Item(_)), _) | (Some(Operand::Value(_)), Operand::Value(_)) => {}
            }
            self.operands.push(operand.clone());
        }
    }
}
