//! Verdicts on varieties that need no semigroup, because the letters or a few short words settle them.

use super::law::{Law, Variety};
use super::test::{Facts, Finding, Test};
use super::witness::{Breach, Place};
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::Numbering;
use crate::engine::graph::strong_components;
use crate::engine::ids::{State, Word};
use crate::engine::search::shortest_path;
use crate::engine::semigroup::transformation::{compose, powers};

/// Whether M lies in the variety, if the letters show it.
pub(crate) fn variety(
    machine: &Canonical,
    laws: Variety,
    budget: &Budget,
) -> Limited<Option<Finding>> {
    let meter = budget.meter("testing the letters");
    // A commutative monoid obeys the other laws if its generators do, and an R-trivial one is L-trivial if each pair of
    // generators is (Klíma and Polák 2013).
    let letters_suffice = laws
        .iter()
        .any(|law| matches!(law, Law::Trivial | Law::Commutative | Law::RTrivial));
    for &law in laws {
        let breach = match law {
            Law::RTrivial => return_to_a_state(machine, meter)?,
            Law::LTrivial | Law::RegularIsIdempotent if !letters_suffice => None,
            _ => breach_by_letters(machine, law, meter)?,
        };
        if breach.is_some() {
            return Finding::unless(breach, machine, meter).map(Some);
        }
    }
    let index = |&letter| powers(&machine.dfa.column(letter)).index;
    let counts = laws.contains(&Law::Commutative) && laws.contains(&Law::Aperiodic);
    let threshold = counts.then(|| {
        machine
            .classes
            .generators
            .iter()
            .map(index)
            .max()
            .unwrap_or(0)
    });
    Ok(letters_suffice.then_some(Finding::Holds(Facts { k: None, threshold })))
}

/// The law's instances over these letters.
fn instances(law: Law, letters: &[crate::engine::ids::Letter]) -> impl Iterator<Item = Breach> {
    let binary = law.identity().variables().len() == 2;
    let partners = move |x| {
        letters
            .iter()
            .filter(move |&y| if binary { y != x } else { y == x })
    };
    letters
        .iter()
        .flat_map(move |x| partners(x).map(move |&y| law.breach(vec![vec![*x], vec![y]])))
}

fn breach_by_letters(machine: &Canonical, law: Law, meter: Meter) -> Limited<Option<Breach>> {
    first_real(machine, instances(law, &machine.classes.generators), meter)
}

fn first_real(
    machine: &Canonical,
    candidates: impl Iterator<Item = Breach>,
    meter: Meter,
) -> Limited<Option<Breach>> {
    for (tried, breach) in candidates.enumerate() {
        meter.check(tried, 0)?;
        if breach.is_real(&machine.dfa) {
            return Ok(Some(breach));
        }
    }
    Ok(None)
}

/// M is R-trivial iff the machine has no cycle but loops.
fn return_to_a_state(machine: &Canonical, meter: Meter) -> Limited<Option<Breach>> {
    let (dfa, letters) = (&machine.dfa, &machine.classes.generators);
    let step = |state| dfa.successors(state, letters);
    let parts = strong_components(dfa.len(), meter, |state| {
        step(State::new(state)).map(|edge| edge.1.index())
    })?;
    for from in dfa.states() {
        if let Some((letter, to)) =
            step(from).find(|&(_, to)| to != from && parts.of[to] == parts.of[from])
        {
            let back = shortest_path([to], meter, step, |state| state == from)?
                .expect("they share a component");
            return Ok(Some(Law::RTrivial.breach(vec![vec![letter], back.word])));
        }
    }
    Ok(None)
}

/// The table cells that a search of short words may look at.
const SEARCH_EFFORT: usize = 1 << 23;

/// A short word that permutes some states, if there is one. It refutes every aperiodic class.
pub(crate) fn group_element(machine: &Canonical, meter: Meter) -> Limited<Option<Breach>> {
    let (dfa, letters) = (&machine.dfa, &machine.classes.generators);
    let mut maps: Numbering<Vec<State>> = [dfa.states().collect()].into_iter().collect();
    let mut words = vec![Word::new()];
    for attempt in (0..SEARCH_EFFORT / (dfa.len() + 64)).take_while(|_| !letters.is_empty()) {
        let (stem, letter) = (attempt / letters.len(), letters[attempt % letters.len()]);
        let Some(map) = maps
            .get_index(stem)
            .map(|map| compose(map, &dfa.column(letter)))
        else {
            break;
        };
        if !maps.contains(&map) {
            let word = [&words[stem][..], &[letter]].concat();
            if powers(&map).period > 1 {
                return Ok(Some(Law::Aperiodic.breach(vec![word])));
            }
            maps.insert(map);
            words.push(word);
        }
        meter.check(attempt, 0)?;
    }
    Ok(None)
}

/// Tries letters for the variables of a class's laws. Finding nothing proves nothing.
pub(crate) fn probe(machine: &Canonical, test: Test, meter: Meter) -> Limited<Option<Breach>> {
    let letters = &machine.classes.generators;
    let (laws, frames) = match test {
        Test::In(laws) => (laws, vec![None]),
        Test::Locally(laws, Letters::Tier) => (laws, letters.iter().map(Some).collect()),
        Test::Locally(laws, Letters::All) => (
            laws,
            machine
                .classes
                .neutral
                .iter()
                .chain(letters)
                .map(Some)
                .collect(),
        ),
        _ => return Ok(None),
    };
    let candidates = frames.into_iter().flat_map(|frame| {
        laws.iter()
            .flat_map(|&law| instances(law, letters))
            .map(move |breach| match frame {
                Some(&e) => breach.framed(Place::Local, vec![e]),
                None => breach,
            })
    });
    first_real(
        machine,
        candidates.take(SEARCH_EFFORT / 32 / (machine.dfa.len() + 64) + 2),
        meter,
    )
}
