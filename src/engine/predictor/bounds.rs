//! Machines that need the most look-ahead possible for their size.

use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::ids::{Letter, State};

/// Theorem 5's machine has a letter for each pair of states, so its text grows with the square of this.
pub(crate) const MOST_STATES: usize = 1000;

fn numbered(states: usize, alphabet: Alphabet, initial: State, edges: Vec<Edge>) -> Nfa {
    Nfa::new(alphabet, vec![initial], vec![false; states], edges)
        .named((1..=states).map(|name| name.to_string()).collect())
}

/// Proposition 6: one letter, and k = n − 1.
pub(crate) fn unary(states: usize) -> Nfa {
    let chain = State::all(states)
        .skip(1)
        .map(|to| Edge::new(State(to.0 - 1), Letter(0), to));
    numbered(
        states,
        Alphabet::new(["a"]),
        State(0),
        chain
            .chain([Edge::new(State(0), Letter(0), State(0))])
            .collect(),
    )
}

/// Theorem 5: k = (n² − n)/2, for at least two states.
pub(crate) fn quadratic(states: usize) -> Nfa {
    let pairs: Vec<_> = State::all(states)
        .flat_map(|p| {
            State::all(states)
                .filter(move |&q| p < q)
                .map(move |q| (p, q))
        })
        .collect();
    from_pairs(states, &pairs)
}

/// The machine in which one word leads through these pairs of states in turn.
pub(crate) fn from_pairs(states: usize, pairs: &[(State, State)]) -> Nfa {
    let (first, second) = pairs[0];
    let sources = std::iter::once((first, first)).chain(pairs.iter().copied());
    let steps = sources.zip(pairs).zip(Letter::all(pairs.len()));
    let edges = steps.flat_map(|((from, to), letter)| {
        [
            Edge::new(from.0, letter, to.0),
            Edge::new(from.1, letter, to.1),
        ]
    });
    debug_assert_ne!(first, second);
    numbered(
        states,
        Alphabet::new((1..=pairs.len()).map(|number| format!("a{number}"))),
        first,
        edges.collect(),
    )
}
