//! Tests the laws in local monoids eMe, of which M itself is the one with e = 1.
//!
//! Trying every pair of elements would be quadratic. But Green's relations in eMe are those of M, so each law can be
//! read off them in one pass over the members, and only commutativity needs products. For the relations and the
//! varieties, see Pin (1986).

use fixedbitset::FixedBitSet;
use hashbrown::HashMap;

use super::breach::{Breach, Place};
use super::law::{COM, Law, Variety};
use super::test::Test;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::{Element, Word};
use crate::engine::semigroup::{Algebra, Monoid, Sandwiched, Scope, Side};

/// Past this, the listed local monoids are forgotten, and listed again if they are needed.
const MOST_MEMBERS_HELD: usize = 1 << 22;

/// Words for a law's x, and then for its y if it has one.
type Values = Vec<Word>;

/// A breach of a test that is made in every local monoid. Two elements that do not commute are preferred, as they show most.
pub(crate) fn local_breach(
    test: Test,
    algebra: &Algebra,
    budget: &Budget,
) -> Limited<Option<Breach>> {
    let Test::Locally(laws, letters) = test else {
        return Ok(None);
    };
    let meter = budget.meter("testing identities");
    let mut locals = LocalMonoids::new(algebra);
    if laws.contains(&Law::Commutative)
        && let Some(breach) = locals.breach_in_any(letters.into(), COM, meter)?
    {
        return Ok(Some(breach));
    }
    locals.breach_in_any(letters.into(), laws, meter)
}

/// The local monoids of one algebra, with the laws that each was found to break. Many classes ask the same questions.
pub(super) struct LocalMonoids<'a> {
    pub algebra: &'a Algebra,
    members: HashMap<Element, Vec<Sandwiched>>,
    members_held: usize,
    answers: HashMap<(Element, Law), Option<Values>>,
}

impl<'a> LocalMonoids<'a> {
    pub(super) fn new(algebra: &'a Algebra) -> Self {
        Self {
            algebra,
            members: HashMap::new(),
            members_held: 0,
            answers: HashMap::new(),
        }
    }

    /// A breach in any local monoid of the scope. Those of the highest idempotents suffice: the others embed in them.
    pub(super) fn breach_in_any(
        &mut self,
        scope: Scope,
        laws: Variety,
        meter: Meter,
    ) -> Limited<Option<Breach>> {
        for e in self.algebra.top_idempotents(scope) {
            if let Some(breach) = self.breach_at(e, laws, meter)? {
                let frame = self.algebra.monoid.name(e, scope);
                return Ok(Some(breach.framed(Place::Local, frame)));
            }
        }
        Ok(None)
    }

    /// A breach in eMe, which the caller has yet to frame by a word for `e`.
    pub(super) fn breach_at(
        &mut self,
        e: Element,
        laws: Variety,
        meter: Meter,
    ) -> Limited<Option<Breach>> {
        for &law in laws {
            if !self.answers.contains_key(&(e, law)) {
                let answer = self.local_monoid(e, meter)?.values_that_break(law, meter)?;
                self.answers.insert((e, law), answer);
            }
            if let Some(values) = &self.answers[&(e, law)] {
                return Ok(Some(law.breach(values.clone())));
            }
        }
        Ok(None)
    }

    fn local_monoid(&mut self, e: Element, meter: Meter) -> Limited<LocalMonoid<'_>> {
        if !self.members.contains_key(&e) {
            if self.members_held > MOST_MEMBERS_HELD {
                self.members = HashMap::new();
                self.members_held = 0;
            }
            let members = self.algebra.monoid.local(e, meter)?;
            self.members_held += members.len();
            self.members.insert(e, members);
        }
        Ok(LocalMonoid {
            algebra: self.algebra,
            members: &self.members[&e],
        })
    }
}

struct LocalMonoid<'a> {
    algebra: &'a Algebra,
    /// The identity comes first.
    members: &'a [Sandwiched],
}

impl LocalMonoid<'_> {
    fn values_that_break(&self, law: Law, meter: Meter) -> Limited<Option<Values>> {
        let only_x = |x: &Sandwiched| vec![self.word(x)];
        match law {
            Law::Trivial => Ok(self.members.get(1).map(only_x)),
            Law::Idempotent => Ok(self.non_idempotents().next().map(only_x)),
            Law::Aperiodic => {
                let in_a_group = self
                    .non_idempotents()
                    .find(|x| self.lies_in_a_proper_group(x.value));
                Ok(in_a_group.map(only_x))
            }
            Law::Commutative => self.noncommuting_pair(meter),
            Law::RTrivial => self.round_trip(Side::Right, meter),
            Law::LTrivial => self.round_trip(Side::Left, meter),
            Law::RegularIsIdempotent => self.regular_non_idempotent(meter),
        }
    }

    /// The word w for which the member is e·w·e.
    fn word(&self, member: &Sandwiched) -> Word {
        self.algebra.monoid.word(member.inner)
    }

    fn non_idempotents(&self) -> impl Iterator<Item = &Sandwiched> {
        self.members
            .iter()
            .filter(|member| !self.algebra.green.is_idempotent(member.value))
    }

    /// The H-class of x is a group iff x² stays in its J-class (Green 1951).
    fn lies_in_a_proper_group(&self, x: Element) -> bool {
        let Algebra { monoid, green } = self.algebra;
        let class = green.j_class(x);
        let shape = &green.classes[class];
        let has_large_cells = shape.size > shape.rows * shape.columns;
        has_large_cells && green.j_class(monoid.product(x, x)) == class
    }

    /// Words that lead between two members of one R-class (`Side::Right`) or L-class. Their product xy leads from a
    /// member back to it, so the member absorbs (xy)^ω, and does not absorb the first half of another trip.
    fn round_trip(&self, side: Side, meter: Meter) -> Limited<Option<Values>> {
        let Algebra { monoid, green } = self.algebra;
        let mut member_of_class = HashMap::new();
        for &Sandwiched { value, .. } in self.members {
            if let Some(earlier) = member_of_class.insert(green.class(value, side), value) {
                let there = multiplier(monoid, earlier, value, side, meter)?;
                let back = multiplier(monoid, value, earlier, side, meter)?;
                return Ok(Some(match side {
                    Side::Right => vec![there, back],
                    Side::Left => vec![back, there],
                }));
            }
        }
        Ok(None)
    }

    /// A monoid is in DA iff every regular element is idempotent. For an x that is not, y makes xy an idempotent of
    /// the R-class of x.
    fn regular_non_idempotent(&self, meter: Meter) -> Limited<Option<Values>> {
        let Algebra { monoid, green } = self.algebra;
        let Some(x) = self.non_idempotents().find(|x| green.is_regular(x.value)) else {
            return Ok(None);
        };
        let row = green.class(x.value, Side::Right);
        let idempotent = green
            .idempotents()
            .find(|&e| green.class(e, Side::Right) == row)
            .expect("x is regular");
        let y = multiplier(monoid, x.value, idempotent, Side::Right, meter)?;
        Ok(Some(vec![self.word(x), y]))
    }

    /// Only generators need commute. They are picked from the top of the J-order down, skipping what earlier ones
    /// generate. Each takes one product with every member that is generated so far.
    fn noncommuting_pair(&self, meter: Meter) -> Limited<Option<Values>> {
        let Algebra { monoid, green } = self.algebra;
        let commute = |x, y| monoid.product(x, y) == monoid.product(y, x);
        let mut candidates = self.members.to_vec();
        candidates.sort_by_key(|member| green.j_class(member.value));
        let mut generated = CommutativeSubmonoid::trivial(monoid, self.members[0].value);
        let mut generators: Vec<Sandwiched> = Vec::new();
        for y in candidates {
            if generated.contains(y.value) {
                continue;
            }
            if let Some(x) = generators.iter().find(|x| !commute(x.value, y.value)) {
                return Ok(Some(vec![self.word(x), self.word(&y)]));
            }
            generators.push(y);
            generated.add_generator(y.value, meter)?;
        }
        Ok(None)
    }
}

/// What some commuting elements generate.
struct CommutativeSubmonoid<'a> {
    monoid: &'a Monoid,
    members: Vec<Element>,
    is_member: FixedBitSet,
}

impl<'a> CommutativeSubmonoid<'a> {
    fn trivial(monoid: &'a Monoid, identity: Element) -> Self {
        let mut is_member = FixedBitSet::with_capacity(monoid.len());
        is_member.insert(identity.index());
        Self {
            monoid,
            members: vec![identity],
            is_member,
        }
    }

    fn contains(&self, element: Element) -> bool {
        self.is_member.contains(element.index())
    }

    /// As the generator commutes with the members, every new element is a member times one of its powers.
    fn add_generator(&mut self, generator: Element, meter: Meter) -> Limited<()> {
        let mut done = 0;
        while let Some(&member) = self.members.get(done) {
            let product = self.monoid.product(member, generator);
            let was_member = self.is_member.put(product.index());
            if !was_member {
                self.members.push(product);
            }
            done += 1;
            meter.alive()?;
        }
        Ok(())
    }
}

/// The word that leads from one element to another of its R- or L-class.
pub(super) fn multiplier(
    monoid: &Monoid,
    from: Element,
    to: Element,
    side: Side,
    meter: Meter,
) -> Limited<Word> {
    let word = monoid.multiplier(from, to, side, meter)?;
    Ok(word.expect("related elements are multiples of each other"))
}
