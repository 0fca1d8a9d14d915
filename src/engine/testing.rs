//! Random machines and plain definitions for the engine's tests.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::alphabet::Alphabet;
use super::automaton::{Canonical, Edge, Nfa};
use super::budget::{Budget, Limits};
use super::ids::{Letter, State, Word};

pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2007),
        failure_persistence: None,
        ..Config::default()
    }
}

pub(crate) fn alphabet(letters: usize) -> Alphabet {
    Alphabet::new(('a'..='z').take(letters))
}

/// The letters of `text` in the alphabet a, b, c and so on.
pub(crate) fn word(text: &str) -> Word {
    text.bytes()
        .map(|byte| Letter(u32::from(byte - b'a')))
        .collect()
}

/// Every word of up to `longest` letters, in shortlex order.
pub(crate) fn words(letters: usize, longest: usize) -> Vec<Word> {
    let mut all: Vec<Word> = vec![Vec::new()];
    let mut done = 0;
    while done < all.len() && all[done].len() < longest {
        let stem = all[done].clone();
        all.extend(Letter::all(letters).map(|letter| [stem.as_slice(), &[letter]].concat()));
        done += 1;
    }
    all
}

/// A machine from edges such as `(0, 'a', 1)`. State 0 is initial.
pub(crate) fn machine(letters: usize, edges: &[(u32, char, u32)], finals: &[u32]) -> Nfa {
    let states = edges
        .iter()
        .map(|edge| edge.0.max(edge.2) + 1)
        .max()
        .unwrap_or(1);
    let edge = |&(from, letter, to): &(u32, char, u32)| {
        Edge::new(State(from), word(&letter.to_string())[0], State(to))
    };
    let accepting = (0..states).map(|state| finals.contains(&state)).collect();
    Nfa::new(
        alphabet(letters),
        vec![State(0)],
        accepting,
        edges.iter().map(edge).collect(),
    )
}

pub(crate) fn no_ab() -> Nfa {
    machine(
        3,
        &[
            (0, 'a', 1),
            (0, 'b', 0),
            (0, 'c', 0),
            (1, 'a', 1),
            (1, 'c', 0),
        ],
        &[0, 1],
    )
}

pub(crate) fn canonical(nfa: &Nfa) -> Canonical {
    Canonical::of_language(nfa, &Budget::default()).unwrap()
}

pub(crate) fn accepts(nfa: &Nfa, word: &[Letter]) -> bool {
    nfa.any_accepting(&nfa.after(word))
}

/// Machines with forks and several initial states, and with epsilon edges if asked.
pub(crate) fn nfas(
    most_states: usize,
    letters: usize,
    epsilons: bool,
) -> impl Strategy<Value = Nfa> {
    (1..=most_states).prop_flat_map(move |states| {
        let state = move || (0..states).prop_map(State::new);
        let label = (0..letters + usize::from(epsilons))
            .prop_map(move |a| (a < letters).then(|| Letter::new(a)));
        let edge = (state(), label, state()).prop_map(|(from, label, to)| Edge { from, label, to });
        let parts = (
            prop::collection::vec(state(), 1..=2),
            prop::collection::vec(any::<bool>(), states),
            prop::collection::vec(edge, 0..=states * letters + 1),
        );
        parts.prop_map(move |(initial, accepting, edges)| {
            Nfa::new(alphabet(letters), initial, accepting, edges)
        })
    })
}

/// Complete deterministic machines. Most are bent towards loops, forward edges or resets, or else nearly all would
/// contain a group and lie in no class.
pub(crate) fn dfas(most_states: usize, most_letters: usize) -> impl Strategy<Value = Nfa> {
    (1..=most_states, 1..=most_letters, 0..5u8).prop_flat_map(|(states, letters, bent)| {
        let cells = prop::collection::vec((0..states, any::<bool>()), states * letters);
        (cells, prop::collection::vec(any::<bool>(), states)).prop_map(move |(cells, accepting)| {
            let edges = cells.iter().enumerate().map(|(cell, &(random, coin))| {
                let (from, letter) = (cell / letters, cell % letters);
                let to = match bent {
                    1 if coin => from,
                    2 => random.max(from),
                    3 if coin => cells[letter].0,
                    4 if coin || from == states - 1 => states - 1,
                    _ => random,
                };
                Edge::new(State::new(from), Letter::new(letter), State::new(to))
            });
            Nfa::new(
                alphabet(letters),
                vec![State(0)],
                accepting,
                edges.collect(),
            )
        })
    })
}

pub(crate) fn small_budget() -> Budget {
    Budget::new(Limits {
        memory: 4 << 20,
        states: 500,
        time: None,
    })
}
