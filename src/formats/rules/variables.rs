//! The Greek letters that range over + and −. A rewrite that has some is read once for each way to give them values.

use std::collections::BTreeSet;

use itertools::Itertools;

pub(super) const LETTERS: &str = "αβγδεζ";

pub(super) type Variables = BTreeSet<char>;

/// A value for every variable.
#[derive(Clone, Default)]
pub(super) struct Assignment {
    /// The others are +.
    negative: Vec<char>,
}

impl Assignment {
    /// The first makes them all +.
    pub(super) fn all(variables: &Variables) -> Vec<Self> {
        let subsets = variables.iter().copied().powerset();
        subsets.map(|negative| Self { negative }).collect()
    }

    pub(super) fn is_plus(&self, variable: char) -> bool {
        !self.negative.contains(&variable)
    }
}

/// What one reading of a rewrite has met so far.
#[derive(Default)]
pub(super) struct Scope {
    pub assignment: Assignment,
    pub seen: Variables,
    /// Those that every match gives a value, because they stand in a part that cannot be left out.
    pub bound: Variables,
    /// Those of the replacement.
    pub needed: Variables,
    pub matrices: usize,
}
