//! Context-free grammars, with weights if they have any.

use crate::engine::alphabet::Alphabet;
use crate::engine::ids::{Letter, Word};

/// How the weights of a parse's rules combine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Weighting {
    /// As costs: the least is best.
    Sum,
    /// As probabilities: the greatest is best.
    Product,
}

impl Weighting {
    /// The weight of a rule that has none of its own.
    pub(crate) fn neutral(self) -> f64 {
        match self {
            Self::Sum => 0.0,
            Self::Product => 1.0,
        }
    }

    pub(super) fn combine(self, first: f64, second: f64) -> f64 {
        match self {
            Self::Sum => first + second,
            Self::Product => first * second,
        }
    }

    /// Whether the first weight is strictly better.
    pub(super) fn prefers(self, first: f64, second: f64) -> bool {
        match self {
            Self::Sum => first < second,
            Self::Product => first > second,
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
        for rule in &self.rules {
            is_head[rule.head] = true;
        }
        self.symbols
            .letters()
            .filter(|&symbol| !is_head[symbol])
            .collect()
    }

    pub(crate) fn is_weighted(&self) -> bool {
        self.rules.iter().any(|rule| rule.weight.is_some())
    }
}
