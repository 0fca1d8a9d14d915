//! A listed monoid together with its Green's classes.

use super::counts::Counts;
use super::green::Green;
use super::monoid::{Monoid, Scope};
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited};

/// A monoid with its Green's classes.
pub(crate) struct Algebra {
    pub monoid: Monoid,
    pub green: Green,
}

impl Algebra {
    pub(crate) fn of(machine: &Canonical, budget: &Budget) -> Limited<Self> {
        let monoid = Monoid::enumerate(machine, &machine.classes.generators, budget)?;
        Self::from_monoid(monoid, budget)
    }

    pub(crate) fn from_monoid(monoid: Monoid, budget: &Budget) -> Limited<Self> {
        let green = Green::of(&monoid, budget)?;
        Ok(Self { monoid, green })
    }

    pub(crate) fn counts(&self, scope: Scope) -> Counts {
        let of_monoid = self.green.monoid_counts();
        if self.monoid.has_identity(scope) {
            of_monoid
        } else {
            of_monoid.without_identity()
        }
    }
}
