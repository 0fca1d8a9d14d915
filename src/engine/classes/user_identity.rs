//! Tests any identity by trying every assignment, smallest elements first.
//!
//! An identity in v variables over m elements takes mᵛ evaluations, so the search gives up after a fixed number.

use super::breach::{Breach, Place};
use super::generated;
use super::witness::Witness;
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::budget::{Budget, Limit, Limited, Meter};
use crate::engine::ids::Element;
use crate::engine::semigroup::term::{Factor, Identity, Term};
use crate::engine::semigroup::{Algebra, Monoid, Sandwiched, Scope};

const MOST_ASSIGNMENTS: usize = 100_000_000;

/// Where the variables range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Domain {
    Whole(Scope),
    /// Every local monoid of S, or of X.
    Local(Letters),
    /// Every e·M_e·e.
    Generated,
}

/// A counterexample to one of the identities, if there is any.
pub(crate) fn counterexample(
    machine: &Canonical,
    algebra: &Algebra,
    identities: &[Identity],
    domain: Domain,
    budget: &Budget,
) -> Limited<Option<Witness>> {
    let meter = budget.meter("testing an identity");
    let mut search = Search {
        identities,
        meter,
        tried: 0,
    };
    let breach = match domain {
        Domain::Whole(scope) => search.in_whole(&algebra.monoid, scope)?,
        Domain::Local(letters) => search.in_local_monoids(algebra, letters.into())?,
        Domain::Generated => search.in_generated_monoids(machine, algebra, budget)?,
    };
    match breach {
        Some(breach) => Witness::of_breach(machine, breach, meter).map(Some),
        None => Ok(None),
    }
}

/// The value of a term in a monoid whose identity is `unit`.
pub(crate) fn evaluate<A: Copy>(
    monoid: &Monoid,
    term: &Term<A>,
    unit: Element,
    value: &impl Fn(A) -> Element,
) -> Element {
    let mut product = unit;
    for factor in &term.0 {
        let next = match factor {
            Factor::Atom(atom) => value(*atom),
            Factor::Omega(inner) => monoid.omega(evaluate(monoid, inner, unit, value)),
        };
        product = monoid.product(product, next);
    }
    product
}

/// The values that a variable can take.
struct Range<'a> {
    monoid: &'a Monoid,
    members: Vec<Sandwiched>,
    /// The value of the empty product.
    unit: Element,
    /// The words that may name a value.
    scope: Scope,
}

struct Search<'a> {
    identities: &'a [Identity],
    meter: Meter<'a>,
    tried: usize,
}

impl Search<'_> {
    fn in_whole(&mut self, monoid: &Monoid, scope: Scope) -> Limited<Option<Breach>> {
        let unframed = |value| Sandwiched {
            value,
            inner: value,
        };
        let members = monoid.elements(scope).map(unframed).collect();
        self.in_range(&Range {
            monoid,
            members,
            unit: Monoid::IDENTITY,
            scope,
        })
    }

    fn in_local_monoids(&mut self, algebra: &Algebra, scope: Scope) -> Limited<Option<Breach>> {
        for e in algebra.top_idempotents(scope) {
            if let Some(breach) = self.in_local_monoid(&algebra.monoid, e)? {
                let frame = algebra.monoid.name(e, scope);
                return Ok(Some(breach.framed(Place::Local, frame)));
            }
        }
        Ok(None)
    }

    fn in_generated_monoids(
        &mut self,
        machine: &Canonical,
        algebra: &Algebra,
        budget: &Budget,
    ) -> Limited<Option<Breach>> {
        let whole = &algebra.monoid;
        for family in generated::families(algebra, self.meter)? {
            let part = Monoid::enumerate(machine, &family.letters, budget)?;
            for e in family.idempotents {
                let e_in_part = part.element(&whole.word(e));
                if let Some(breach) = self.in_local_monoid(&part, e_in_part)? {
                    return generated::frame(whole, breach, e, self.meter).map(Some);
                }
            }
        }
        Ok(None)
    }

    fn in_local_monoid(&mut self, monoid: &Monoid, e: Element) -> Limited<Option<Breach>> {
        let members = monoid.local(e, self.meter)?;
        self.in_range(&Range {
            monoid,
            members,
            unit: e,
            scope: Scope::Monoid,
        })
    }

    fn in_range(&mut self, range: &Range) -> Limited<Option<Breach>> {
        for identity in self.identities {
            if let Some(breach) = self.breach_of(identity, range)? {
                return Ok(Some(breach));
            }
        }
        Ok(None)
    }

    fn breach_of(&mut self, identity: &Identity, range: &Range) -> Limited<Option<Breach>> {
        // The variables are replaced by their numbers, which index an assignment.
        let variables = identity.variables();
        let number = |variable| Term::of(variables.iter().position(|&known| known == variable));
        let left = identity.left.substitute(&number);
        let right = identity.right.substitute(&number);
        let mut assignments = Assignments::new(variables.len(), range.members.len());
        while let Some(assignment) = assignments.advance() {
            let value_of = |variable: usize| range.members[assignment[variable]].value;
            let value = |side| evaluate(range.monoid, side, range.unit, &value_of);
            if value(&left) != value(&right) {
                let name =
                    |&member: &usize| range.monoid.name(range.members[member].inner, range.scope);
                let words = assignment.iter().map(name).collect();
                return Ok(Some(Breach::plain(identity.clone(), words)));
            }
            self.count_one_more()?;
        }
        Ok(None)
    }

    fn count_one_more(&mut self) -> Limited<()> {
        self.tried += 1;
        self.meter.check(self.tried, 0)?;
        if self.tried > MOST_ASSIGNMENTS {
            return Err(Limit::Fixed {
                what: "assignments to try",
                most: MOST_ASSIGNMENTS,
                remedy: "none of those broke the identity; try one with fewer variables",
            });
        }
        Ok(())
    }
}

/// All tuples of numbers below a bound, so ordered that a small counterexample is met early: by their largest entry,
/// then by the first place that holds it, and then as in a dictionary.
struct Assignments {
    bound: usize,
    tuple: Vec<usize>,
    largest: usize,
    /// The first place that holds `largest`.
    pivot: usize,
    has_started: bool,
}

impl Assignments {
    fn new(length: usize, bound: usize) -> Self {
        Self {
            bound,
            tuple: vec![0; length],
            largest: 0,
            pivot: 0,
            has_started: false,
        }
    }

    fn advance(&mut self) -> Option<&[usize]> {
        if self.has_started && !self.count_up() {
            self.move_pivot();
        }
        self.has_started = true;
        if self.largest >= self.bound || self.tuple.is_empty() {
            return None;
        }
        Some(&self.tuple)
    }

    /// Steps the places other than the pivot like an odometer. Returns false when they have all gone back to zero.
    fn count_up(&mut self) -> bool {
        for place in (0..self.tuple.len()).rev() {
            if place == self.pivot {
                continue;
            }
            let values = if place < self.pivot {
                self.largest
            } else {
                self.largest + 1
            };
            self.tuple[place] += 1;
            if self.tuple[place] < values {
                return true;
            }
            self.tuple[place] = 0;
        }
        false
    }

    fn move_pivot(&mut self) {
        self.tuple[self.pivot] = 0;
        self.pivot += 1;
        // The places before the pivot hold less than it does, so it cannot leave the first place while it holds zero.
        if self.pivot == self.tuple.len() || self.largest == 0 {
            self.pivot = 0;
            self.largest += 1;
        }
        self.tuple[self.pivot] = self.largest;
    }
}

#[cfg(test)]
mod tests {
    use super::Assignments;

    #[test]
    fn every_assignment_comes_once_and_the_small_ones_first() {
        let mut expected = Vec::new();
        for number in 0..64 {
            expected.push(vec![number / 16, number / 4 % 4, number % 4]);
        }
        expected.sort_by_key(|tuple| {
            let largest = tuple.iter().copied().max();
            let pivot = tuple.iter().position(|&entry| Some(entry) == largest);
            (largest, pivot)
        });
        let mut assignments = Assignments::new(3, 4);
        for tuple in &expected {
            assert_eq!(assignments.advance(), Some(tuple.as_slice()));
        }
        assert_eq!(assignments.advance(), None);
    }
}
