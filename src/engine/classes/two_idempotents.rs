//! LTT and dot-depth one, whose identities pass between two idempotents e and f.
//!
//! Both tests presuppose the case e = f, and both need only the highest idempotents.

use hashbrown::HashMap;

use super::law::{multiplier, omega, vars};
use super::witness::Breach;
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::Element;
use crate::engine::semigroup::term::Identity;
use crate::engine::semigroup::{Algebra, Sandwiched, Scope, Side};

/// Beauquier and Pin (1989).
pub(crate) fn threshold_identity() -> Identity {
    Identity {
        left: vars("exfyezf"),
        right: vars("ezfyexf"),
    }
}

/// Knast (1983).
pub(crate) fn knast_identity() -> Identity {
    Identity {
        left: omega("eafb") + vars("eafde") + omega("cfde"),
        right: omega("eafb") + vars("e") + omega("cfde"),
    }
}

/// Two idempotents, with the sets eMf and fMe.
struct Passage<'a> {
    e: Element,
    f: Element,
    there: &'a [Sandwiched],
    back: &'a [Sandwiched],
}

fn first_breach(
    algebra: &Algebra,
    scope: Scope,
    meter: Meter,
    mut test: impl FnMut(Passage) -> Limited<Option<Breach>>,
) -> Limited<Option<Breach>> {
    let (monoid, tops) = (&algebra.monoid, algebra.top_idempotents(scope));
    let (mut ideals, mut held) = (Vec::<Vec<Sandwiched>>::new(), 0);
    for &e in tops.iter().filter(|_| tops.len() > 1) {
        let ideal = monoid.right_ideal(e, meter)?;
        for (&f, other) in tops.iter().zip(&ideals) {
            let (there, back) = (
                &monoid.closed_with(&ideal, f, meter)?,
                &monoid.closed_with(other, e, meter)?,
            );
            for passage in [
                Passage {
                    e: f,
                    f: e,
                    there: back,
                    back: there,
                },
                Passage { e, f, there, back },
            ] {
                if let Some(breach) = test(passage)? {
                    return Ok(Some(breach));
                }
            }
        }
        held += size_of_val(ideal.as_slice());
        meter.check(ideals.len(), held)?;
        ideals.push(ideal);
    }
    Ok(None)
}

/// The J-maximal members. Every other one is such a member times elements of the two local monoids.
fn maximal(algebra: &Algebra, members: &[Sandwiched]) -> Vec<Sandwiched> {
    let class = |member: &Sandwiched| algebra.green.j_class(member.value);
    let mut covered = algebra.green.strictly_below(members.iter().map(class));
    members
        .iter()
        .filter(|member| !std::mem::replace(&mut covered[class(member)], true))
        .copied()
        .collect()
}

/// With commutative local monoids, their elements slide out of p·q·r = r·q·p, so maximal members suffice.
pub(crate) fn threshold_breach(
    algebra: &Algebra,
    scope: Scope,
    meter: Meter,
) -> Limited<Option<Breach>> {
    let monoid = &algebra.monoid;
    first_breach(algebra, scope, meter, |Passage { e, f, there, back }| {
        let there = maximal(algebra, there);
        if there.len() < 2 {
            return Ok(None);
        }
        for y in maximal(algebra, back) {
            for (index, z) in there.iter().enumerate() {
                meter.alive()?;
                let swapped = |x: &&Sandwiched| {
                    monoid.product_of(&[x.value, y.value, z.value])
                        != monoid.product_of(&[z.value, y.value, x.value])
                };
                if let Some(x) = there[..index].iter().find(swapped) {
                    let [x, y, z] = [x, &y, z].map(|member| monoid.word(member.inner));
                    let words = vec![monoid.name(e, scope), x, monoid.name(f, scope), y, z];
                    return Ok(Some(Breach::of(threshold_identity(), words)));
                }
            }
        }
        Ok(None)
    })
}

/// Knast's identity says that p·s = g·h whenever p in eMf is R-related to an idempotent g of eMe, and s in fMe is
/// L-related to an idempotent h of eMe. With J-trivial local monoids there is at most one p or s in each J-class.
pub(crate) fn knast_breach(algebra: &Algebra, meter: Meter) -> Limited<Option<Breach>> {
    let Algebra { monoid, green } = algebra;
    let mut idempotents: HashMap<Element, [HashMap<u32, Element>; 2]> = HashMap::new();
    first_breach(
        algebra,
        Scope::Semigroup,
        meter,
        |Passage { e, f, there, back }| {
            if !idempotents.contains_key(&e) {
                let local = monoid.local(e, meter)?;
                let own = local
                    .iter()
                    .map(|member| member.value)
                    .filter(|&g| green.is_idempotent(g));
                idempotents.insert(
                    e,
                    [Side::Right, Side::Left]
                        .map(|s| own.clone().map(|g| (green.class(g, s), g)).collect()),
                );
            }
            let [by_row, by_column] = &idempotents[&e];
            let related = |members: &[Sandwiched],
                           side,
                           known: &HashMap<u32, Element>|
             -> Vec<(Sandwiched, Element)> {
                members
                    .iter()
                    .filter_map(|&x| Some((x, *known.get(&green.class(x.value, side))?)))
                    .collect()
            };
            let returns = related(back, Side::Left, by_column);
            for (p, g) in related(there, Side::Right, by_row) {
                meter.alive()?;
                if let Some(&(s, h)) = returns
                    .iter()
                    .find(|(s, h)| monoid.product(p.value, s.value) != monoid.product(g, *h))
                {
                    let b = multiplier(monoid, p.value, g, Side::Right, meter)?;
                    let c = multiplier(monoid, s.value, h, Side::Left, meter)?;
                    let [e, f] = [e, f].map(|idempotent| monoid.name(idempotent, Scope::Semigroup));
                    return Ok(Some(Breach::of(
                        knast_identity(),
                        vec![e, monoid.word(p.inner), f, b, monoid.word(s.inner), c],
                    )));
                }
            }
            Ok(None)
        },
    )
}
