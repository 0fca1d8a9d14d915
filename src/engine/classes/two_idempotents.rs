//! LTT and dot-depth one, whose identities pass between two idempotents e and f.
//!
//! Their variables occur only inside products e·x·f and f·y·e, so they range over the sets eMf and fMe, which are far
//! smaller than M. Both tests presuppose the case e = f, and both need only the highest idempotents. For each pair of
//! those, listing the two sets takes O(|M|) products.

use hashbrown::HashMap;
use hashbrown::hash_map::Entry;

use super::breach::Breach;
use super::law::{equation, omega, vars};
use super::local_monoids::multiplier;
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::Element;
use crate::engine::semigroup::term::Identity;
use crate::engine::semigroup::{Algebra, Monoid, Sandwiched, Scope, Side};

/// Beauquier and Pin (1989).
pub(super) fn threshold_identity() -> Identity {
    equation(vars("exfyezf"), vars("ezfyexf"))
}

/// Knast (1983).
pub(super) fn knast_identity() -> Identity {
    equation(
        omega("eafb") + vars("eafde") + omega("cfde"),
        omega("eafb") + vars("e") + omega("cfde"),
    )
}

/// Two distinct idempotents, and the ways between them.
#[derive(Clone, Copy)]
struct Passage<'a> {
    e: Element,
    f: Element,
    /// The set eMf.
    there: &'a [Sandwiched],
    /// The set fMe.
    back: &'a [Sandwiched],
}

impl Passage<'_> {
    fn reversed(self) -> Self {
        Self {
            e: self.f,
            f: self.e,
            there: self.back,
            back: self.there,
        }
    }
}

/// Runs `test` on every ordered pair of distinct highest idempotents, until it finds a breach.
fn first_breach(
    algebra: &Algebra,
    scope: Scope,
    meter: Meter,
    mut test: impl FnMut(Passage) -> Limited<Option<Breach>>,
) -> Limited<Option<Breach>> {
    let monoid = &algebra.monoid;
    let tops = algebra.top_idempotents(scope);
    if tops.len() < 2 {
        return Ok(None);
    }
    // The right ideal fM of each idempotent f before e.
    let mut earlier_ideals: Vec<Vec<Sandwiched>> = Vec::new();
    let mut bytes = 0;
    for &e in &tops {
        let ideal_of_e = monoid.right_ideal(e, meter)?;
        for (&f, ideal_of_f) in tops.iter().zip(&earlier_ideals) {
            let there = &monoid.closed_with(&ideal_of_e, f, meter)?;
            let back = &monoid.closed_with(ideal_of_f, e, meter)?;
            let passage = Passage { e, f, there, back };
            for direction in [passage.reversed(), passage] {
                if let Some(breach) = test(direction)? {
                    return Ok(Some(breach));
                }
            }
        }
        bytes += size_of_val(ideal_of_e.as_slice());
        meter.check(earlier_ideals.len(), bytes)?;
        earlier_ideals.push(ideal_of_e);
    }
    Ok(None)
}

/// LTT, given that the local monoids are commutative and aperiodic.
///
/// The identity says that x·y·z = z·y·x for x and z in eMf and y in fMe. Elements of the commutative local monoids
/// slide out of both sides, so it is enough to try every triple of J-maximal members.
pub(super) fn threshold_breach(
    algebra: &Algebra,
    scope: Scope,
    meter: Meter,
) -> Limited<Option<Breach>> {
    first_breach(algebra, scope, meter, |passage| {
        threshold_breach_in(algebra, passage, scope, meter)
    })
}

fn threshold_breach_in(
    algebra: &Algebra,
    passage: Passage,
    scope: Scope,
    meter: Meter,
) -> Limited<Option<Breach>> {
    let monoid = &algebra.monoid;
    let there = maximal(algebra, passage.there);
    if there.len() < 2 {
        return Ok(None);
    }
    for y in maximal(algebra, passage.back) {
        for (index, z) in there.iter().enumerate() {
            meter.alive()?;
            for x in &there[..index] {
                let forwards = monoid.product_of(&[x.value, y.value, z.value]);
                let backwards = monoid.product_of(&[z.value, y.value, x.value]);
                if forwards != backwards {
                    let [x, y, z] = [x, &y, z].map(|member| monoid.word(member.inner));
                    let e = monoid.name(passage.e, scope);
                    let f = monoid.name(passage.f, scope);
                    return Ok(Some(Breach::of(threshold_identity(), vec![e, x, f, y, z])));
                }
            }
        }
    }
    Ok(None)
}

/// A member from each J-maximal class. Every other member is one of these times elements of the two local monoids.
fn maximal(algebra: &Algebra, members: &[Sandwiched]) -> Vec<Sandwiched> {
    let class_of = |member: &Sandwiched| algebra.green.j_class(member.value);
    let mut is_covered = algebra.green.strictly_below(members.iter().map(class_of));
    let mut highest = Vec::new();
    for member in members {
        let class = class_of(member);
        if !is_covered[class] {
            is_covered[class] = true;
            highest.push(*member);
        }
    }
    highest
}

/// Dot-depth one, given that the local monoids are J-trivial.
///
/// In Knast's identity put g = (eafb)^ω·e and p = g·eaf, and likewise h = e·(cfde)^ω and s = fde·h. It then says that
/// p·s = g·h whenever p in eMf is R-related to an idempotent g of eMe, and s in fMe is L-related to an idempotent h of
/// eMe. With J-trivial local monoids there is at most one such p or s in each J-class, and every pair is tried.
pub(super) fn knast_breach(algebra: &Algebra, meter: Meter) -> Limited<Option<Breach>> {
    let mut known: HashMap<Element, LocalIdempotents> = HashMap::new();
    first_breach(algebra, Scope::Semigroup, meter, |passage| {
        let idempotents = match known.entry(passage.e) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(LocalIdempotents::of(algebra, passage.e, meter)?),
        };
        knast_breach_in(algebra, passage, idempotents, meter)
    })
}

fn knast_breach_in(
    algebra: &Algebra,
    passage: Passage,
    idempotents: &LocalIdempotents,
    meter: Meter,
) -> Limited<Option<Breach>> {
    let monoid = &algebra.monoid;
    let returns = idempotents.related(algebra, passage.back, Side::Left);
    for p in idempotents.related(algebra, passage.there, Side::Right) {
        meter.alive()?;
        for &s in &returns {
            if monoid.product(p.member.value, s.member.value)
                != monoid.product(p.idempotent, s.idempotent)
            {
                return knast_values(monoid, passage, p, s, meter).map(Some);
            }
        }
    }
    Ok(None)
}

/// Spells the identity's variables: a and d give p and s, and b and c lead from those to their idempotents.
fn knast_values(
    monoid: &Monoid,
    passage: Passage,
    p: Related,
    s: Related,
    meter: Meter,
) -> Limited<Breach> {
    let a = monoid.word(p.member.inner);
    let b = multiplier(monoid, p.member.value, p.idempotent, Side::Right, meter)?;
    let c = multiplier(monoid, s.member.value, s.idempotent, Side::Left, meter)?;
    let d = monoid.word(s.member.inner);
    let e = monoid.name(passage.e, Scope::Semigroup);
    let f = monoid.name(passage.f, Scope::Semigroup);
    Ok(Breach::of(knast_identity(), vec![e, a, f, b, d, c]))
}

/// A member of eMf or fMe, with the idempotent of eMe in its R- or L-class.
#[derive(Clone, Copy)]
struct Related {
    member: Sandwiched,
    idempotent: Element,
}

/// The idempotents of one local monoid, by the numbers of their classes in M.
#[derive(Default)]
struct LocalIdempotents {
    by_r_class: HashMap<u32, Element>,
    by_l_class: HashMap<u32, Element>,
}

impl LocalIdempotents {
    fn of(algebra: &Algebra, e: Element, meter: Meter) -> Limited<Self> {
        let Algebra { monoid, green } = algebra;
        let mut found = Self::default();
        for Sandwiched { value, .. } in monoid.local(e, meter)? {
            if green.is_idempotent(value) {
                found
                    .by_r_class
                    .insert(green.class(value, Side::Right), value);
                found
                    .by_l_class
                    .insert(green.class(value, Side::Left), value);
            }
        }
        Ok(found)
    }

    /// The members that share their R-class (`Side::Right`) or L-class with one of these idempotents.
    fn related(&self, algebra: &Algebra, members: &[Sandwiched], side: Side) -> Vec<Related> {
        let by_class = match side {
            Side::Right => &self.by_r_class,
            Side::Left => &self.by_l_class,
        };
        let mut related = Vec::new();
        for &member in members {
            if let Some(&idempotent) = by_class.get(&algebra.green.class(member.value, side)) {
                related.push(Related { member, idempotent });
            }
        }
        related
    }
}
