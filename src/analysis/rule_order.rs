//! Two neighbouring rules in the other order, and what that does to the function.

use super::derivations::required_cascade;
use super::relation::functions::{FunctionDifference, difference};
use crate::engine::budget::Budget;
use crate::formats::{Content, Failure, Source, rule_moves};

/// The source with rule number `upper`, from 0, and the next one exchanged. `content` is what `source` reads as.
pub(crate) fn exchanged(
    source: &Source,
    content: &Content,
    upper: usize,
) -> Result<Source, Failure> {
    let stages = &required_cascade(content)?.stages;
    let text = rule_moves::exchanged(&source.text, stages[upper].line, stages[upper + 1].line);
    Ok(Source {
        text: text.into(),
        ..source.clone()
    })
}

/// A shortest word on which the order matters. Its `left` comes of the present order.
pub(crate) fn effect_of_exchange(
    source: &Source,
    content: &Content,
    upper: usize,
    budget: &Budget,
) -> Result<Option<FunctionDifference>, Failure> {
    let other = exchanged(source, content, upper)?.read(budget)?;
    difference(content, &other.content, budget)
}
