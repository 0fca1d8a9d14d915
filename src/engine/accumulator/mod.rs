//! Machines with one state and a monoid accumulator (Lambert 2022, chapter 8).
//!
//! Each is a transducer's `Sequential` machine with another output monoid: `chart` parses with a grammar in the form
//! that `normal_form` gives, `fold` makes a monoid of any left fold, and `turing` is such a fold.

mod chart;
mod fold;
mod normal_form;
mod parses;
#[cfg(test)]
mod tests;
pub(crate) mod turing;

pub(crate) use chart::Chart;
pub(crate) use normal_form::NormalForm;
pub(crate) use parses::Parse;

use super::alphabet::Alphabet;
use super::ids::{Letter, Word};

/// How the weights of a parse's rules combine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Weighting {
    /// As costs: the least is best.
    Sum,
    /// As probabilities: the greatest is best.
    Product,
}

impl Weighting {
    pub(crate) fn neutral(self) -> f64 {
        if self == Self::Sum { 0.0 } else { 1.0 }
    }

    fn combine(self, first: f64, second: f64) -> f64 {
        if self == Self::Sum {
            first + second
        } else {
            first * second
        }
    }

    fn prefers(self, first: f64, second: f64) -> bool {
        if self == Self::Sum {
            first < second
        } else {
            first > second
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Production {
    pub head: Letter,
    pub body: Word,
    pub weight: Option<f64>,
}

/// A grammar as it was typed. The symbols that head no rule are its terminals.
#[derive(Clone, Debug)]
pub(crate) struct ContextFree {
    pub symbols: Alphabet,
    pub start: Letter,
    pub rules: Vec<Production>,
    pub weighting: Weighting,
}

impl ContextFree {
    pub(crate) fn terminals(&self) -> Word {
        let mut is_head = vec![false; self.symbols.len()];
        self.rules.iter().for_each(|rule| is_head[rule.head] = true);
        self.symbols
            .letters()
            .filter(|&symbol| !is_head[symbol])
            .collect()
    }

    pub(crate) fn is_weighted(&self) -> bool {
        self.rules.iter().any(|rule| rule.weight.is_some())
    }
}
