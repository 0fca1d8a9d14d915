//! The classes M_e V: every e·M_e·e lies in V, where the letters J-above e generate M_e.

use super::law::Variety;
use super::test::{LocalFindings, Subject};
use super::witness::{Breach, Place};
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::{Element, JClass, Letter, Word};
use crate::engine::search::shortest_path;
use crate::engine::semigroup::{Algebra, Monoid, Scope, Side};

/// The idempotents worth testing, grouped by the letters that generate their M_e.
///
/// An idempotent below another with the same letters is left out, because its monoid embeds in the other's.
pub(crate) fn idempotents_by_letters(
    algebra: &Algebra,
    meter: Meter,
) -> Limited<Vec<(Word, Vec<Element>)>> {
    let (green, above) = (&algebra.green, algebra.generators_above(meter)?);
    let mut covered = vec![false; green.classes.len()];
    let mut groups = indexmap::IndexMap::<Word, Vec<Element>>::new();
    for class in JClass::all(green.classes.len()) {
        if let (false, Some(e)) = (covered[class], green.classes[class].idempotent) {
            let letters = above[class]
                .ones()
                .map(|generator| algebra.monoid.generators[generator])
                .collect();
            groups.entry(letters).or_default().push(e);
            covered[class] = true;
        }
        for &lower in green.directly_below(class) {
            covered[lower] |= covered[class] && above[lower] == above[class];
        }
    }
    Ok(groups
        .into_iter()
        .filter(|(letters, _)| !letters.is_empty())
        .collect())
}

pub(crate) fn breach(
    subject: &mut Subject,
    laws: Variety,
    budget: &Budget,
) -> Limited<Option<Breach>> {
    let (whole, meter) = (subject.algebra, budget.meter("testing identities"));
    for (letters, idempotents) in idempotents_by_letters(whole, meter)? {
        let (part, mut findings);
        let (algebra, locals) = if letters == whole.monoid.generators {
            (whole, &mut subject.locals)
        } else {
            (part, findings) = (
                submonoid(subject.machine, &letters, budget)?,
                LocalFindings::default(),
            );
            (&part, &mut findings)
        };
        for e in idempotents {
            if let Some(breach) = locals.breach(
                algebra,
                algebra.monoid.element(&whole.monoid.word(e)),
                laws,
                meter,
            )? {
                return frame(&whole.monoid, breach, e, meter).map(Some);
            }
        }
    }
    Ok(None)
}

pub(crate) fn submonoid(
    machine: &Canonical,
    letters: &[Letter],
    budget: &Budget,
) -> Limited<Algebra> {
    Algebra::from_monoid(Monoid::enumerate(machine, letters, budget)?, budget)
}

/// Frames the values by a word for `e` that holds every letter they use, or else the class could tell the sides apart.
pub(crate) fn frame(monoid: &Monoid, breach: Breach, e: Element, meter: Meter) -> Limited<Breach> {
    let mut word = Word::new();
    for &letter in breach.bindings.iter().flat_map(|binding| &binding.word) {
        if !word.contains(&letter) {
            word.extend(word_through(monoid, letter, e, meter)?);
        }
    }
    let name = monoid.name(e, Scope::Projected);
    let name_will_do = breach
        .bindings
        .iter()
        .flat_map(|binding| &binding.word)
        .all(|letter| name.contains(letter));
    Ok(breach.framed(Place::Generated, if name_will_do { name } else { word }))
}

/// A shortest word for `e` in which `letter` occurs.
fn word_through(monoid: &Monoid, letter: Letter, e: Element, meter: Meter) -> Limited<Word> {
    let step = |element| {
        let on = move |side| {
            monoid
                .generators
                .iter()
                .map(move |&a| ((side, a), monoid.times_letter(element, a, side)))
        };
        on(Side::Left).chain(on(Side::Right))
    };
    let path = shortest_path([monoid.element(&[letter])], meter, step, |element| {
        element == e
    })?;
    let steps = path.expect("the letter lies J-above e").word;
    let on = |wanted| {
        steps
            .iter()
            .filter(move |(side, _)| *side == wanted)
            .map(|&(_, letter)| letter)
    };
    Ok(on(Side::Left)
        .rev()
        .chain([letter])
        .chain(on(Side::Right))
        .collect())
}
