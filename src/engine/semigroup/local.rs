//! Local monoids eMe, and the sets eMf between two idempotents.
//!
//! Green's relations in eMe are those of M, restricted, so a local monoid is only a list of elements.

use fixedbitset::FixedBitSet;

use super::{Algebra, Monoid, Scope, Side};
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::{Element, JClass};

/// An element `value = e · inner · f`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sandwiched {
    pub value: Element,
    pub inner: Element,
}

impl Monoid {
    /// The set eM, nearest elements first.
    pub(crate) fn right_ideal(&self, e: Element, meter: Meter) -> Limited<Vec<Sandwiched>> {
        let mut seen = FixedBitSet::with_capacity(self.len());
        seen.insert(e.index());
        let (mut ideal, mut done) = (
            vec![Sandwiched {
                value: e,
                inner: Self::IDENTITY,
            }],
            0,
        );
        while let Some(&Sandwiched { value, inner }) = ideal.get(done) {
            let products = self
                .neighbours(value, Side::Right)
                .iter()
                .zip(self.neighbours(inner, Side::Right));
            let new = products.filter(|(value, _)| !seen.put(value.index()));
            ideal.extend(new.map(|(&value, &inner)| Sandwiched { value, inner }));
            done += 1;
            meter.alive()?;
        }
        Ok(ideal)
    }

    /// The set eMf, from eM.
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
            if !seen.put(value.index()) {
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
        let classes = self
            .green
            .classes
            .iter()
            .skip(usize::from(!self.monoid.has_identity(scope)));
        classes.filter_map(|class| class.idempotent)
    }

    /// One idempotent from each highest regular J-class. Every other local monoid embeds in one of theirs.
    pub(crate) fn top_idempotents(&self, scope: Scope) -> Vec<Element> {
        let all = self.idempotent_representatives(scope);
        let lower = self
            .green
            .strictly_below(all.clone().map(|e| self.green.j_class(e)));
        crate::engine::explore::into_set(all.filter(|&e| !lower[self.green.j_class(e)]).collect())
    }

    /// For each J-class, the generators that lie J-above it. They generate M_e for its idempotents.
    pub(crate) fn generators_above(&self, meter: Meter) -> Limited<Vec<FixedBitSet>> {
        let (classes, generators) = (self.green.classes.len(), self.monoid.generators.len());
        meter.check(0, classes * (48 + generators / 8))?;
        let mut above = vec![FixedBitSet::with_capacity(generators); classes];
        (0..generators).for_each(|generator| {
            above[self.green.j_class(Element::new(generator + 1))].insert(generator)
        });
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
