//! The elements of the semigroup that break a class's identity, and the part of it that they lie in.

use super::elements::{value_of, widened_to_hold};
use super::semigroup::Extent;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited};
use crate::engine::classes::{
    Breach, ClassId, Classification, Place, Reason, Verdict, local_breach,
};
use crate::engine::ids::Element;
use crate::engine::semigroup::term::Identity;
use crate::engine::semigroup::{Algebra, Monoid, Scope};

/// A verdict's own evidence that a class fails by an identity.
#[derive(Clone)]
pub(crate) struct Charge {
    pub class: ClassId,
    /// The class whose identity it is: the same, or a larger one.
    pub source: ClassId,
    breach: Breach,
}

impl Charge {
    pub(crate) fn against(class: ClassId, verdicts: &Classification) -> Option<Self> {
        if let Verdict::NotMember { witness, source } = verdicts.verdict(class)
            && let Reason::Identity(breach) = &witness.reason
        {
            return Some(Self {
                class,
                source,
                breach: breach.clone(),
            });
        }
        None
    }
}

pub(crate) struct Value {
    pub variable: char,
    pub element: Element,
}

pub(crate) struct Refutation {
    pub class: ClassId,
    /// The class whose identity fails: the same, or a larger one.
    pub source: ClassId,
    pub identity: Identity,
    pub place: Place,
    pub extent: Extent,
    /// Outside [`Place::Whole`], the first is the idempotent that frames the others.
    pub values: Vec<Value>,
    /// The two products that should have been equal.
    pub sides: [Element; 2],
}

impl Refutation {
    /// A class that is defined on local monoids is refuted in one, even if its verdict came by another way.
    pub(crate) fn of(
        charge: Charge,
        machine: &Canonical,
        algebra: &Algebra,
        budget: &Budget,
    ) -> Limited<Self> {
        let charge = match local_breach(charge.class.class().test, algebra, budget)? {
            Some(breach) if breach.is_real(&machine.dfa) => Charge {
                source: charge.class,
                breach,
                ..charge
            },
            _ => charge,
        };
        Ok(Self::evaluated(charge, &algebra.monoid))
    }

    fn evaluated(charge: Charge, monoid: &Monoid) -> Self {
        let breach = charge.breach;
        let mut values = Vec::new();
        for binding in &breach.bindings {
            values.push(Value {
                variable: binding.variable,
                element: value_of(monoid, &breach.value(binding)),
            });
        }
        let sides = breach.sides().map(|side| value_of(monoid, &side));
        let mut extent = match breach.place {
            Place::Whole => Extent::Whole(Scope::Semigroup),
            Place::Local | Place::Generated => Extent::Local(values[0].element),
        };
        for element in values.iter().map(|value| value.element).chain(sides) {
            extent = widened_to_hold(monoid, extent, element);
        }
        Self {
            class: charge.class,
            source: charge.source,
            identity: breach.identity,
            place: breach.place,
            extent,
            values,
            sides,
        }
    }

    /// The element to look at first: the value of x, or failing that the left side.
    pub(crate) fn culprit(&self) -> Element {
        match self.values.iter().find(|value| value.variable == 'x') {
            Some(value) => value.element,
            None => self.sides[0],
        }
    }
}
