//! Local monoids eMe, and the sets eMf between two idempotents.
//!
//! Green's relations in eMe are those of M, restricted, so a local monoid is only a list of elements.

use fixedbitset::FixedBitSet;

use super::algebra::Algebra;
use super::monoid::{Monoid, Scope, Side};
use crate::engine::budget::{Limited, Meter};
use crate::engine::explore::{ALLOCATION_BYTES, into_set};
use crate::engine::ids::{Element, JClass};

/// What a set of generators takes besides its bits: a header of four words, and an allocation.
const BIT_SET_OVERHEAD_BYTES: usize = 4 * size_of::<usize>() + ALLOCATION_BYTES;

/// An element `value = e · inner · f`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sandwiched {
    pub value: Element,
    pub inner: Element,
}

impl Monoid {
    /// The set eM, nearest elements first: a breadth-first search of the right Cayley graph, in O(|eM|·|Σ|) time.
    pub(crate) fn right_ideal(&self, e: Element, meter: Meter) -> Limited<Vec<Sandwiched>> {
        let mut seen = FixedBitSet::with_capacity(self.len());
        seen.insert(e.index());
        let mut ideal = vec![Sandwiched {
            value: e,
            inner: Self::IDENTITY,
        }];
        let mut done = 0;
        while let Some(&member) = ideal.get(done) {
            let values = self.neighbours(member.value, Side::Right);
            let inners = self.neighbours(member.inner, Side::Right);
            for (&value, &inner) in values.iter().zip(inners) {
                let was_seen = seen.put(value.index());
                if !was_seen {
                    ideal.push(Sandwiched { value, inner });
                }
            }
            done += 1;
            meter.alive()?;
        }
        Ok(ideal)
    }

    /// The set eMf, from eM, with one product for each member.
    pub(crate) fn closed_with(
        &self,
        ideal: &[Sandwiched],
        f: Element,
        meter: Meter,
    ) -> Limited<Vec<Sandwiched>> {
        let mut seen = FixedBitSet::with_capacity(self.len());
        let mut closed = Vec::new();
        for member in ideal {
            let value = self.product(member.value, f);
            let was_seen = seen.put(value.index());
            if !was_seen {
                closed.push(Sandwiched { value, ..*member });
            }
            meter.alive()?;
        }
        Ok(closed)
    }

    /// The local monoid eMe, with `e` first.
    pub(crate) fn local(&self, e: Element, meter: Meter) -> Limited<Vec<Sandwiched>> {
        self.closed_with(&self.right_ideal(e, meter)?, e, meter)
    }
}

impl Algebra {
    /// One idempotent from each regular J-class in the scope, highest first.
    pub(crate) fn idempotent_representatives(
        &self,
        scope: Scope,
    ) -> impl Iterator<Item = Element> + Clone {
        // The class of the identity is the first.
        let first = if self.monoid.has_identity(scope) {
            0
        } else {
            1
        };
        self.green.classes[first..]
            .iter()
            .filter_map(|class| class.idempotent)
    }

    /// One idempotent from each highest regular J-class. Every other local monoid embeds in one of theirs.
    pub(crate) fn top_idempotents(&self, scope: Scope) -> Vec<Element> {
        let all = self.idempotent_representatives(scope);
        let regular_classes = all.clone().map(|e| self.green.j_class(e));
        let is_lower = self.green.strictly_below(regular_classes);
        into_set(all.filter(|&e| !is_lower[self.green.j_class(e)]).collect())
    }

    /// For each J-class, the generators that lie J-above it. They generate M_e for its idempotents.
    ///
    /// Each class hands its set down to those just below it. They come later, so one pass is enough.
    pub(crate) fn generators_above(&self, meter: Meter) -> Limited<Vec<FixedBitSet>> {
        let classes = self.green.classes.len();
        let generators = self.monoid.generators.len();
        let set_bytes = BIT_SET_OVERHEAD_BYTES + generators / u8::BITS as usize;
        meter.check(0, classes * set_bytes)?;
        let mut above = vec![FixedBitSet::with_capacity(generators); classes];
        for generator in 0..generators {
            let class = self.green.j_class(Monoid::generator(generator));
            above[class].insert(generator);
        }
        for class in JClass::all(classes) {
            let (done, to_come) = above.split_at_mut(class.index() + 1);
            for lower in self.green.directly_below(class) {
                to_come[lower.index() - done.len()].union_with(&done[class]);
            }
            meter.alive()?;
        }
        Ok(above)
    }
}
