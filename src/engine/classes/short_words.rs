//! Tries short words against a class's identities, for a machine whose semigroup is too large to list.
//!
//! The effort is fixed, whatever the machine. Finding nothing proves nothing.

use super::breach::{Breach, Place};
use super::by_letters::{first_real, instances};
use super::law::{APERIODIC, Law, Variety};
use super::test::Test;
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::budget::{Limited, Meter};
use crate::engine::explore::Numbering;
use crate::engine::ids::{State, Word};
use crate::engine::semigroup::transformation::{compose, powers};

/// The table cells that one search may look at.
const SEARCH_EFFORT: usize = 1 << 23;
/// What it costs to allocate and hash a map, counted in cells.
const OVERHEAD_PER_MAP: usize = 64;
/// About how many maps are composed to evaluate both sides of a law.
const MAPS_PER_GUESS: usize = 32;
/// The guesses that even the largest machine gets.
const FEWEST_GUESSES: usize = 2;

pub(super) fn breach(machine: &Canonical, test: Test, meter: Meter) -> Limited<Option<Breach>> {
    let most_guesses = affordable_maps(machine) / MAPS_PER_GUESS + FEWEST_GUESSES;
    match test {
        Test::In(APERIODIC) => group_element(machine, meter),
        Test::In(laws) => first_real(machine, guesses(machine, laws).take(most_guesses), meter),
        Test::Locally(laws, letters) => {
            let guesses = framed_guesses(machine, laws, letters);
            first_real(machine, guesses.take(most_guesses), meter)
        }
        _ => Ok(None),
    }
}

fn affordable_maps(machine: &Canonical) -> usize {
    SEARCH_EFFORT / (machine.dfa.len() + OVERHEAD_PER_MAP)
}

/// The laws with single letters for their variables.
fn guesses(machine: &Canonical, laws: Variety) -> impl Iterator<Item = Breach> {
    laws.iter()
        .flat_map(|&law| instances(law, &machine.classes.generators))
}

/// The same in the local monoid of each letter's idempotent power. A neutral letter goes first: its local monoid is M.
fn framed_guesses(
    machine: &Canonical,
    laws: Variety,
    letters: Letters,
) -> impl Iterator<Item = Breach> {
    let mut frames = Word::new();
    if letters == Letters::All {
        frames.extend(machine.classes.neutral);
    }
    frames.extend(&machine.classes.generators);
    frames.into_iter().flat_map(move |frame| {
        guesses(machine, laws).map(move |guess| guess.framed(Place::Local, vec![frame]))
    })
}

/// A short word that permutes some states, found breadth first. It refutes every aperiodic class.
fn group_element(machine: &Canonical, meter: Meter) -> Limited<Option<Breach>> {
    let dfa = &machine.dfa;
    let letters = &machine.classes.generators;
    if letters.is_empty() {
        return Ok(None);
    }
    // `words[i]` induces `maps[i]`.
    let mut maps: Numbering<Vec<State>> = Numbering::default();
    maps.insert(dfa.states().collect());
    let mut words = vec![Word::new()];
    for attempt in 0..affordable_maps(machine) {
        let stem = attempt / letters.len();
        let letter = letters[attempt % letters.len()];
        let Some(stem_map) = maps.get_index(stem) else {
            break;
        };
        let map = compose(stem_map, &dfa.column(letter));
        if !maps.contains(&map) {
            let word = [words[stem].as_slice(), &[letter]].concat();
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
