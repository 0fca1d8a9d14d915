//! Spells out `[p t] a -> [b d] e` as the strings that it changes: `pa` to `be`, and `ta` to `de`.

use itertools::Itertools;

use super::sets::Set;
use crate::engine::budget::Limit;
use crate::engine::ids::{Letter, Word};
use crate::formats::problem::Failure;
use crate::formats::scanner::{Parsed, Scanner};

const MOST_TARGETS: usize = 10_000;

/// The two sides of an arrow. No set is empty.
pub(super) struct Sides<'a> {
    pub target: Vec<Set>,
    pub replacement: Vec<Set>,
    /// Where the replacement stands in the text.
    pub place: &'a str,
}

/// What one set of the replacement writes.
enum Written<'a> {
    Always(Letter),
    /// The member that has the same place in this set as the matched symbol has in `target[partner]`.
    Paired {
        members: &'a Set,
        partner: usize,
    },
}

impl Sides<'_> {
    /// Each string that the target stands for, with its replacement, as the engine's `Rewrite` holds them.
    pub(super) fn changes(&self, scanner: &Scanner) -> Parsed<Vec<(Word, Word)>> {
        self.check_size()?;
        let written = self.pair_sets(scanner)?;
        let mut changes = Vec::new();
        // A choice is the place of one member in each set of the target.
        for choice in self
            .target
            .iter()
            .map(|set| 0..set.len())
            .multi_cartesian_product()
        {
            let old = self
                .target
                .iter()
                .zip(&choice)
                .map(|(set, &member)| set[member]);
            let new = written.iter().map(|written| match *written {
                Written::Always(letter) => letter,
                Written::Paired { members, partner } => members[choice[partner]],
            });
            changes.push((old.collect(), new.collect()));
        }
        Ok(changes)
    }

    fn check_size(&self) -> Parsed<()> {
        let strings = self
            .target
            .iter()
            .map(Set::len)
            .fold(1, usize::saturating_mul);
        if strings > MOST_TARGETS {
            return Err(Failure::Limit(Limit::Fixed {
                what: "the strings that a target stands for",
                most: MOST_TARGETS,
                remedy: "move some of it into the context",
            }));
        }
        Ok(())
    }

    /// Of the sets with several members, the n-th of the replacement goes with the n-th of the target.
    fn pair_sets(&self, scanner: &Scanner) -> Parsed<Vec<Written<'_>>> {
        let mut partners = self.target.iter().positions(|set| set.len() > 1);
        let mut written = Vec::new();
        for members in &self.replacement {
            if let [letter] = members[..] {
                written.push(Written::Always(letter));
            } else if let Some(partner) = partners.next()
                && self.target[partner].len() == members.len()
            {
                written.push(Written::Paired { members, partner });
            } else {
                return Err(scanner.problem_at(
                    self.place,
                    format!(
                        "a set of {} symbols replaces no set of that size",
                        members.len()
                    ),
                    "pair sets member by member, as in [p t k] -> [b d g]",
                ));
            }
        }
        Ok(written)
    }
}
