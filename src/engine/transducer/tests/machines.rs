//! Machines to test, and what they mean.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::engine::automaton::Dfa;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::testing::{alphabet, word};
use crate::engine::transducer::{Sequential, Transducer, Transition};

pub(super) fn short_words(longest: usize) -> impl Strategy<Value = Word> {
    prop::collection::vec((0..2u32).prop_map(Letter), 0..=longest)
}

/// A machine over {a, b, c} from edges such as `(0, "a", "bb", 1)`. State 0 is initial, and the empty input is epsilon.
pub(super) fn machine(rows: &[(usize, &str, &str, usize)], finals: &[usize]) -> Transducer {
    let last = rows.iter().map(|&(from, _, _, to)| from.max(to)).max();
    let states = last.unwrap() + 1;
    let mut edges = vec![Vec::new(); states];
    for &(from, input, output, to) in rows {
        edges[from].push(Transition::new(
            word(input).pop(),
            word(output),
            State::new(to),
        ));
    }
    let mut endings = vec![Vec::new(); states];
    for &state in finals {
        endings[state].push(Word::new());
    }
    let initial = vec![(State(0), Word::new())];
    Transducer::new([alphabet(3), alphabet(3)], initial, edges, endings)
}

/// Three states over {a, b}. Epsilon edges only go forwards, so that every input has finitely many outputs.
pub(super) fn transducers() -> impl Strategy<Value = Transducer> {
    let input = prop::option::weighted(0.8, (0..2u32).prop_map(Letter));
    let rows = prop::collection::vec((0..3usize, input, short_words(2), 0..3usize), 0..7);
    let endings = prop::collection::vec(prop::option::of(short_words(1)), 3);
    (rows, endings, short_words(1)).prop_map(|(rows, endings, prefix)| {
        let mut edges = vec![Vec::new(); 3];
        for (from, input, output, to) in rows {
            if input.is_some() || from < to {
                edges[from].push(Transition::new(input, output, State::new(to)));
            }
        }
        let endings = endings.into_iter().map(Vec::from_iter).collect();
        Transducer::new(
            [alphabet(2), alphabet(2)],
            vec![(State(0), prefix)],
            edges,
            endings,
        )
    })
}

/// Total machines over {a, b} with four states and this table of targets.
fn sequential_machines(
    targets: impl Strategy<Value = Vec<State>>,
) -> impl Strategy<Value = Sequential<Word>> {
    let outputs = prop::collection::vec(short_words(2), 8);
    let suffixes = prop::collection::vec(short_words(1), 4);
    (targets, outputs, suffixes).prop_map(|(targets, outputs, suffixes)| Sequential {
        dfa: Dfa::new(alphabet(2), targets, vec![true; 4]),
        prefix: Word::new(),
        outputs,
        suffixes,
    })
}

/// Machines whose state is the last two letters.
pub(super) fn definite_machines() -> impl Strategy<Value = Sequential<Word>> {
    sequential_machines(Just([0, 1, 2, 3, 0, 1, 2, 3].map(State).to_vec()))
}

/// Total functions that are sequential from the right. From the left most are not, as few random transducers manage.
pub(super) fn leftward_functions() -> impl Strategy<Value = Transducer> {
    let targets = prop::collection::vec((0..4u32).prop_map(State), 8);
    sequential_machines(targets).prop_map(|machine| machine.to_transducer(&alphabet(2)).reversed())
}

/// The outputs of all the accepting runs, each followed on its own.
pub(super) fn plain_outputs(machine: &Transducer, word: &[Letter]) -> BTreeSet<Word> {
    let mut outputs = BTreeSet::new();
    let mut todo = Vec::new();
    for (state, prefix) in &machine.initial {
        todo.push((*state, word, prefix.clone()));
    }
    while let Some((state, unread, written)) = todo.pop() {
        if unread.is_empty() {
            for ending in &machine.endings[state] {
                outputs.insert([&written[..], ending].concat());
            }
        }
        for edge in machine.edges_from(state) {
            if let Some(rest) = unread.strip_prefix(edge.input.as_slice()) {
                todo.push((edge.to, rest, [&written[..], &edge.output].concat()));
            }
        }
    }
    outputs
}
