//! Questions about one element of a semigroup.

use super::semigroup::Extent;
use crate::engine::classes::user_identity::evaluate;
use crate::engine::classes::{Breach, ClassId, Classification, Reason, Verdict};
use crate::engine::ids::Element;
use crate::engine::semigroup::term::Pattern;
use crate::engine::semigroup::{Monoid, Scope, Side};

/// Whether every letter, on either side, leaves the element as it is.
pub(crate) fn is_zero(monoid: &Monoid, element: Element) -> bool {
    let absorbs = |side| {
        let products = monoid.neighbours(element, side);
        products.iter().all(|&product| product == element)
    };
    absorbs(Side::Left) && absorbs(Side::Right)
}

/// x, x², x³ and so on, without end.
pub(crate) fn powers(monoid: &Monoid, element: Element) -> impl Iterator<Item = Element> {
    std::iter::successors(Some(element), move |&power| {
        Some(monoid.product(power, element))
    })
}

/// The element of a pattern, with each pumped part at its idempotent power.
pub(crate) fn value_of(monoid: &Monoid, pattern: &Pattern) -> Element {
    let of_letter = |letter| monoid.element(&[letter]);
    evaluate(monoid, pattern, Monoid::IDENTITY, &of_letter)
}

/// The chosen extent if the element lies in it. Otherwise the semigroup, or failing that the monoid.
pub(crate) fn widened_to_hold(monoid: &Monoid, chosen: Extent, element: Element) -> Extent {
    for extent in [chosen, Extent::Whole(Scope::Semigroup)] {
        if lies_in(monoid, extent, element) {
            return extent;
        }
    }
    Extent::Whole(Scope::Monoid)
}

fn lies_in(monoid: &Monoid, extent: Extent, element: Element) -> bool {
    match extent {
        Extent::Whole(scope) => element != Monoid::IDENTITY || monoid.has_identity(scope),
        Extent::Local(frame) => monoid.product_of(&[frame, element, frame]) == element,
    }
}

/// The classes whose own witnesses give a variable this element as its value, the largest first.
pub(crate) fn classes_refuted_with(
    monoid: &Monoid,
    verdicts: &Classification,
    element: Element,
) -> Vec<ClassId> {
    let mut classes = Vec::new();
    for id in ClassId::all().rev() {
        if let Verdict::NotMember { witness, source } = verdicts.verdict(id)
            && source == id
            && let Reason::Identity(breach) = &witness.reason
            && binds(monoid, breach, element)
        {
            classes.push(id);
        }
    }
    classes
}

fn binds(monoid: &Monoid, breach: &Breach, element: Element) -> bool {
    let mut bindings = breach.bindings.iter();
    bindings.any(|binding| value_of(monoid, &breach.value(binding)) == element)
}
