//! The semigroup of behaviours of a nondeterministic or two-way machine (Carton and Dartois 2015).
//!
//! A word's behaviour says how the head can cross it: in at which end and in which state, out at which end and in which
//! state. It belongs to the machine and not to the function, so the classes that it lies in are upper bounds.

use super::{Move, Transducer};
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Footprint, explore, into_set};
use crate::engine::ids::{Letter, State};

/// For each state on entry, the ways out.
type Crossings = Vec<Vec<(State, Move)>>;

impl Footprint for Move {}

/// The crossings of a word when the head starts on its first symbol, and when it starts on its last.
type Behaviour = (Crossings, Crossings);

fn crossings(machine: &Transducer, letter: Letter) -> Crossings {
    let exits = |state| {
        into_set(
            machine
                .fork(state, Some(letter))
                .iter()
                .map(|edge| (edge.to, edge.head))
                .collect(),
        )
    };
    machine.states().map(exits).collect()
}

/// The behaviour of a word followed by one letter.
fn extended((from_left, from_right): &Behaviour, letter: &Crossings) -> Behaviour {
    // The head may go back and forth between the word and the letter before it leaves them.
    let from_letter = |start: State| {
        let (mut exits, mut seen, mut done) = (Vec::new(), vec![start], 0);
        while let Some(&state) = seen.get(done) {
            for &(next, head) in &letter[state] {
                if head == Move::Right {
                    exits.push((next, head));
                    continue;
                }
                for &(back, head) in &from_right[next] {
                    match head {
                        Move::Left => exits.push((back, head)),
                        Move::Right if !seen.contains(&back) => seen.push(back),
                        Move::Right => {}
                    }
                }
            }
            done += 1;
        }
        into_set(exits)
    };
    let on_letter: Crossings = State::all(letter.len()).map(from_letter).collect();
    let onward = |&(state, head): &(State, Move)| match head {
        Move::Right => on_letter[state].clone(),
        Move::Left => vec![(state, head)],
    };
    (
        from_left
            .iter()
            .map(|exits| into_set(exits.iter().flat_map(onward).collect()))
            .collect(),
        on_letter,
    )
}

/// The action of the behaviours on themselves, from a start state for the empty word. The machine has no epsilon edges.
pub(crate) fn action(machine: &Transducer, budget: &Budget) -> Limited<Dfa> {
    let letters: Vec<Crossings> = machine
        .input
        .letters()
        .map(|letter| crossings(machine, letter))
        .collect();
    let step = |word: &Option<Behaviour>, letter: Letter| {
        let alone = || (letters[letter].clone(), letters[letter].clone());
        Some(
            word.as_ref()
                .map_or_else(alone, |word| extended(word, &letters[letter])),
        )
    };
    Ok(Dfa::from_explored(
        &machine.input,
        explore(
            None,
            letters.len(),
            budget.meter("listing behaviours"),
            step,
        )?,
        |_| true,
    ))
}
