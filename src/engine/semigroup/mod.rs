//! The transition monoid of a machine and its Green's structure.
//!
//! M, S and X differ only in whether they hold the identity map, so one [`Monoid`] serves all three and a [`Scope`]
//! says which is meant. `enumerate` lists it from `packed` maps with the help of `map_index`; `green` finds its
//! classes, `local` its local monoids, and `egg_box` lays either out for display. `census` gets the counts
//! alone, from an `image_orbit` and its `permutation_group`s, with no listing.

mod census;
mod egg_box;
mod enumerate;
mod green;
mod image_orbit;
mod local;
mod map_index;
mod monoid;
mod packed;
mod permutation_group;
mod shuffles;
pub(crate) mod term;
#[cfg(test)]
mod tests;
pub(crate) mod transformation;

pub(crate) use census::Census;
pub(crate) use egg_box::{EggBoxes, Standing};
pub(crate) use green::{Counts, Green};
pub(crate) use local::Sandwiched;
pub(crate) use monoid::{Monoid, Scope, Side};

use super::automaton::Canonical;
use super::budget::{Budget, Limited};

/// A monoid with its Green's classes.
pub(crate) struct Algebra {
    pub monoid: Monoid,
    pub green: Green,
}

impl Algebra {
    pub(crate) fn of(machine: &Canonical, budget: &Budget) -> Limited<Self> {
        Self::from_monoid(
            Monoid::enumerate(machine, &machine.classes.generators, budget)?,
            budget,
        )
    }

    pub(crate) fn from_monoid(monoid: Monoid, budget: &Budget) -> Limited<Self> {
        Ok(Self {
            green: Green::of(&monoid, budget)?,
            monoid,
        })
    }

    pub(crate) fn census(&self) -> Census {
        Census {
            semigroup: self.counts(Scope::Semigroup),
            monoid_size: self.monoid.len(),
        }
    }

    pub(crate) fn counts(&self, scope: Scope) -> Counts {
        self.green.counts(self.monoid.has_identity(scope))
    }
}
