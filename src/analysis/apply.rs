//! Runs a document on one typed input after another.

use super::kinds;
use super::response::{Reply, Responder};
use crate::engine::budget::Budget;
use crate::formats::{Content, Failure};

/// A document with whatever is worth preparing once for all its inputs.
pub(crate) struct Runner<'a>(Responder<'a>);

impl<'a> Runner<'a> {
    pub(crate) fn new(
        content: &'a Content,
        most_parses: usize,
        budget: &Budget,
    ) -> Result<Self, Failure> {
        match kinds::of(content).responder(most_parses, budget) {
            Some(responder) => Ok(Self(responder)),
            None => Err(content.unfit("a machine or a grammar")),
        }
    }

    pub(crate) fn run(&self, typed: &str, budget: &Budget) -> Result<Reply<'a>, Failure> {
        (self.0)(typed, budget)
    }
}
