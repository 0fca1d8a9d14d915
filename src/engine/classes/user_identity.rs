//! Tests any identity by trying every assignment, smallest elements first.

use super::generated;
use super::witness::{Breach, Place, Witness};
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
    let (monoid, meter) = (&algebra.monoid, budget.meter("testing an identity"));
    let mut search = Search {
        identities,
        meter,
        tried: 0,
    };
    let mut breach = None;
    match domain {
        Domain::Whole(scope) => {
            let members: Vec<_> = monoid
                .elements(scope)
                .map(|value| Sandwiched {
                    value,
                    inner: value,
                })
                .collect();
            breach = search.within(monoid, &members, Monoid::IDENTITY, scope)?;
        }
        Domain::Local(letters) => {
            for e in algebra.top_idempotents(letters.into()) {
                if let Some(found) =
                    search.within(monoid, &monoid.local(e, meter)?, e, Scope::Monoid)?
                {
                    breach = Some(found.framed(Place::Local, monoid.name(e, letters.into())));
                    break;
                }
            }
        }
        Domain::Generated => {
            'search: for (letters, idempotents) in
                generated::idempotents_by_letters(algebra, meter)?
            {
                let part = Monoid::enumerate(machine, &letters, budget)?;
                for e in idempotents {
                    let unit = part.element(&monoid.word(e));
                    if let Some(found) =
                        search.within(&part, &part.local(unit, meter)?, unit, Scope::Monoid)?
                    {
                        breach = Some(generated::frame(monoid, found, e, meter)?);
                        break 'search;
                    }
                }
            }
        }
    }
    breach
        .map(|breach| Witness::of_breach(machine, breach, meter))
        .transpose()
}

struct Search<'a> {
    identities: &'a [Identity],
    meter: Meter<'a>,
    tried: usize,
}

impl Search<'_> {
    fn within(
        &mut self,
        monoid: &Monoid,
        members: &[Sandwiched],
        unit: Element,
        scope: Scope,
    ) -> Limited<Option<Breach>> {
        for identity in self.identities {
            let variables = identity.variables();
            let place = |variable| Term::of(variables.iter().position(|&known| known == variable));
            let [left, right] =
                [&identity.left, &identity.right].map(|side| side.substitute(&place));
            for choice in assignments(variables.len(), members.len()) {
                let value = |term| {
                    evaluate(monoid, term, unit, &|variable: usize| {
                        members[choice[variable]].value
                    })
                };
                if value(&left) != value(&right) {
                    let words = choice
                        .iter()
                        .map(|&member| monoid.name(members[member].inner, scope))
                        .collect();
                    return Ok(Some(Breach::plain(identity.clone(), words)));
                }
                self.tried += 1;
                self.meter.check(self.tried, 0)?;
                if self.tried > MOST_ASSIGNMENTS {
                    let remedy = "none of those broke the identity; try one with fewer variables";
                    return Err(Limit::Fixed {
                        what: "assignments to try",
                        most: MOST_ASSIGNMENTS,
                        remedy,
                    });
                }
            }
        }
        Ok(None)
    }
}

/// The value of a term in a monoid whose identity is `unit`.
pub(crate) fn evaluate<A: Copy>(
    monoid: &Monoid,
    term: &Term<A>,
    unit: Element,
    value: &impl Fn(A) -> Element,
) -> Element {
    term.0.iter().fold(unit, |product, factor| match factor {
        Factor::Atom(atom) => monoid.product(product, value(*atom)),
        Factor::Omega(inner) => {
            monoid.product(product, monoid.omega(evaluate(monoid, inner, unit, value)))
        }
    })
}

/// All tuples below `bound`, ordered by their largest entry, so that a small counterexample is met early.
fn assignments(length: usize, bound: usize) -> impl Iterator<Item = Vec<usize>> {
    // `first` is the first place that holds the largest entry.
    (0..bound).flat_map(move |largest| {
        (0..length)
            .filter(move |&first| first == 0 || largest > 0)
            .flat_map(move |first| {
                let start = (0..length)
                    .map(|place| if place == first { largest } else { 0 })
                    .collect();
                std::iter::successors(Some(start), move |tuple: &Vec<usize>| {
                    let ceiling = |place: usize| if place < first { largest - 1 } else { largest };
                    let place = (0..length)
                        .rev()
                        .find(|&place| tuple[place] < ceiling(place))?;
                    let mut next = tuple.clone();
                    next[place] += 1;
                    (place + 1..length)
                        .filter(|&later| later != first)
                        .for_each(|later| next[later] = 0);
                    Some(next)
                })
            })
    })
}
