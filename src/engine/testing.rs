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

fn letter(symbol: char) -> Letter {
    Letter(u32::from(symbol) - u32::from('a'))
}

/// The letters of `text` in the alphabet a, b, c and so on.
pub(crate) fn word(text: &str) -> Word {
    text.chars().map(letter).collect()
}

/// Every word of up to `longest` letters, in shortlex order.
pub(crate) fn words(letters: usize, longest: usize) -> Vec<Word> {
    let mut all: Vec<Word> = vec![Vec::new()];
    let mut done = 0;
    while done < all.len() && all[done].len() < longest {
        let stem = all[done].clone();
        for letter in Letter::all(letters) {
            all.push([stem.as_slice(), &[letter]].concat());
        }
        done += 1;
    }
    all
}

/// A machine from edges such as `(0, 'a', 1)`. State 0 is initial.
pub(crate) fn machine(letters: usize, edges: &[(u32, char, u32)], finals: &[u32]) -> Nfa {
    let last_state = edges
        .iter()
        .map(|&(from, _, to)| from.max(to))
        .max()
        .unwrap_or(0);
    let accepting = (0..=last_state).map(|state| finals.contains(&state));
    let edges = edges
        .iter()
        .map(|&(from, symbol, to)| Edge::new(State(from), letter(symbol), State(to)));
    Nfa::new(
        alphabet(letters),
        vec![State(0)],
        accepting.collect(),
        edges.collect(),
    )
}

/// The words over a, b and c in which no b directly follows an a.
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

/// Marks the states in which a path that spells `word` ends. It shares no code with the engine's own simulation.
pub(crate) fn ends_of_paths(nfa: &Nfa, word: &[Letter]) -> Vec<bool> {
    let mut reached = vec![false; nfa.len()];
    for &state in &nfa.initial {
        reached[state] = true;
    }
    follow_epsilon_edges(nfa, &mut reached);
    for &letter in word {
        let mut next = vec![false; nfa.len()];
        for edge in nfa.edges() {
            if reached[edge.from] && edge.label == Some(letter) {
                next[edge.to] = true;
            }
        }
        reached = next;
        follow_epsilon_edges(nfa, &mut reached);
    }
    reached
}

fn follow_epsilon_edges(nfa: &Nfa, reached: &mut [bool]) {
    let mut has_grown = true;
    while has_grown {
        has_grown = false;
        for edge in nfa.edges() {
            if edge.label.is_none() && reached[edge.from] && !reached[edge.to] {
                reached[edge.to] = true;
                has_grown = true;
            }
        }
    }
}

/// Acceptance straight from the definition: some path spells the word and ends in a final state.
pub(crate) fn accepts(nfa: &Nfa, word: &[Letter]) -> bool {
    let reached = ends_of_paths(nfa, word);
    nfa.states()
        .any(|state| reached[state] && nfa.accepting[state])
}

/// Machines with forks and several initial states, and with epsilon edges if asked.
pub(crate) fn nfas(
    most_states: usize,
    letters: usize,
    epsilons: bool,
) -> impl Strategy<Value = Nfa> {
    // The label after the last letter stands for epsilon.
    let labels = if epsilons { letters + 1 } else { letters };
    let to_label = move |index| {
        if index < letters {
            Some(Letter::new(index))
        } else {
            None
        }
    };
    (1..=most_states).prop_flat_map(move |states| {
        let state = move || (0..states).prop_map(State::new);
        let label = (0..labels).prop_map(to_label);
        let edge = (state(), label, state()).prop_map(|(from, label, to)| Edge { from, label, to });
        let initial = prop::collection::vec(state(), 1..=2);
        let accepting = prop::collection::vec(any::<bool>(), states);
        let edges = prop::collection::vec(edge, 0..=states * letters + 1);
        (initial, accepting, edges).prop_map(move |(initial, accepting, edges)| {
            Nfa::new(alphabet(letters), initial, accepting, edges)
        })
    })
}

/// Which way the edges of a random machine lean.
#[derive(Clone, Copy, Debug)]
enum Bias {
    Uniform,
    /// Half of the edges are loops.
    Loops,
    /// No edge leads to an earlier state.
    Forward,
    /// Half of the edges on each letter lead to one state.
    Resets,
    /// The last state is a sink, and half of the edges lead to it.
    Sink,
}

const BIASES: [Bias; 5] = [
    Bias::Uniform,
    Bias::Loops,
    Bias::Forward,
    Bias::Resets,
    Bias::Sink,
];

/// Complete deterministic machines. Most are biased, or else nearly all would contain a group and lie in no class.
pub(crate) fn dfas(most_states: usize, most_letters: usize) -> impl Strategy<Value = Nfa> {
    let bias = (0..BIASES.len() as u8).prop_map(|index| BIASES[usize::from(index)]);
    (1..=most_states, 1..=most_letters, bias).prop_flat_map(|(states, letters, bias)| {
        let cells = prop::collection::vec((0..states, any::<bool>()), states * letters);
        let accepting = prop::collection::vec(any::<bool>(), states);
        (cells, accepting).prop_map(move |(cells, accepting)| biased_dfa(bias, &cells, accepting))
    })
}

/// `cells` holds a random state and the toss of a coin for each state and letter.
fn biased_dfa(bias: Bias, cells: &[(usize, bool)], accepting: Vec<bool>) -> Nfa {
    let letters = cells.len() / accepting.len();
    let last_state = accepting.len() - 1;
    let mut edges = Vec::new();
    for (from, row) in cells.chunks(letters).enumerate() {
        for (letter, &(random, heads)) in row.iter().enumerate() {
            let (reset, _) = cells[letter];
            let to = match bias {
                Bias::Loops if heads => from,
                Bias::Forward => random.max(from),
                Bias::Resets if heads => reset,
                Bias::Sink if heads || from == last_state => last_state,
                _ => random,
            };
            edges.push(Edge::new(
                State::new(from),
                Letter::new(letter),
                State::new(to),
            ));
        }
    }
    Nfa::new(alphabet(letters), vec![State(0)], accepting, edges)
}

pub(crate) fn small_budget() -> Budget {
    Budget::new(Limits {
        memory: 4 << 20,
        states: 500,
        time: None,
    })
}
