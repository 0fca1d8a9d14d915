//! The simulations, against the plain subset run.

use proptest::prelude::*;

use super::plain::{after, predictor, reads, steps, trace};
use crate::engine::automaton::Nfa;
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::predictor::random_word::random_word;
use crate::engine::predictor::{Mode, Stop, Stream};
use crate::engine::random::Random;
use crate::engine::testing::{accepts, nfas, seeded, words};

/// Words over a and b, with now and then a letter that the machine lacks.
fn inputs() -> impl Strategy<Value = Word> {
    let letter = prop_oneof![20 => 0..2u32, 1 => Just(2)].prop_map(Letter);
    prop::collection::vec(letter, 0..9)
}

/// The theorems speak of these, and few random machines are both predictable and in need of look-ahead.
fn machines_that_look_ahead() -> impl Strategy<Value = Nfa> {
    nfas(5, 2, false).prop_filter("needs a look-ahead of 2 or more", |nfa| {
        predictor(nfa).k().is_some_and(|k| k >= 2)
    })
}

fn longest_readable_prefix<'a>(nfa: &Nfa, word: &'a [Letter]) -> &'a [Letter] {
    let length = (0..=word.len()).rfind(|&length| !nfa.after(&word[..length]).is_empty());
    &word[..length.unwrap()]
}

/// The states after `step` letters of the word that can read the rest of it.
fn useful_states(nfa: &Nfa, word: &[Letter], step: usize) -> Vec<State> {
    let (read, rest) = word.split_at(step);
    let mut states = nfa.after(read);
    states.retain(|&state| reads(nfa, state, rest));
    states
}

fn check_any_machine(nfa: &Nfa, word: &[Letter]) {
    let predictor = predictor(nfa);
    let readable = longest_readable_prefix(nfa, word);
    let maximal = trace(&predictor, Mode::Maximal, word);
    let subset = trace(&predictor, Mode::Subset, word);
    assert_eq!(maximal.len(), readable.len() + 1);
    assert_eq!(subset.len(), readable.len() + 1);
    for step in 0..=readable.len() {
        assert_eq!(subset.states(step), nfa.after(&word[..step]));
        for state in useful_states(nfa, readable, step) {
            assert!(maximal.states(step).contains(&state));
        }
    }
    assert_eq!(
        steps(&trace(&predictor, Mode::Optimal, word)),
        steps(&maximal)
    );

    for mode in [
        Mode::Maximal,
        Mode::Minimal,
        Mode::Deterministic,
        Mode::Subset,
    ] {
        let outcome = trace(&predictor, mode, word).outcome;
        assert_eq!(outcome.is_member(), readable == word);
        match outcome.accepted {
            Some(accepted) => assert_eq!(accepted, accepts(nfa, word)),
            None => assert!(mode == Mode::Deterministic || !nfa.accepting.contains(&true)),
        }
    }
    assert_eq!(
        maximal.outcome.accepted.is_some(),
        nfa.accepting.contains(&true)
    );
}

fn check_theorems_3_and_4(nfa: &Nfa, word: &[Letter]) {
    let predictor = predictor(nfa);
    let readable = longest_readable_prefix(nfa, word);
    let maximal = trace(&predictor, Mode::Maximal, word);
    let minimal = trace(&predictor, Mode::Minimal, word);
    let deterministic = trace(&predictor, Mode::Deterministic, word);
    for step in 0..=readable.len() {
        let useful = useful_states(nfa, readable, step);
        assert_eq!(maximal.states(step), useful);
        if step < minimal.len() {
            assert_eq!(minimal.states(step), useful);
        }
        assert!(deterministic.states(step).len() <= 1);
    }

    let handover = trace(&predictor, Mode::Optimal, word)
        .outcome
        .first_without_handle;
    if minimal.len() < maximal.len() {
        assert_eq!(handover, Some(minimal.len()));
    } else {
        assert_eq!(handover, None);
    }

    let outcome = &minimal.outcome;
    let has_an_edge = |&state: &State| !after(nfa, state, &word[outcome.read..][..1]).is_empty();
    let expected = if minimal.len() == 0 {
        Stop::NoHandleAtStart
    } else if outcome.read == word.len() {
        Stop::Consumed
    } else if outcome.states.iter().any(has_an_edge) {
        Stop::NoHandle
    } else {
        Stop::NoFork
    };
    assert_eq!(outcome.stop, expected);
}

fn check_streaming(nfa: &Nfa, word: &[Letter], piece_length: usize) {
    let predictor = predictor(nfa);
    for mode in [Mode::Maximal, Mode::Minimal] {
        let mut stream = Stream::new(&predictor, mode);
        // The second time shows that nothing of the first is left over.
        for _ in 0..2 {
            for piece in word.chunks(piece_length) {
                stream.feed(piece);
            }
            let outcome = stream.finish();
            assert_eq!(outcome.accepted == Some(true), accepts(nfa, word));
            assert_eq!(outcome, trace(&predictor, mode, word).outcome);
        }
    }
}

fn check_random_words(nfa: &Nfa) {
    let is_accepted = |word: &Word| {
        if nfa.accepting.contains(&true) {
            accepts(nfa, word)
        } else {
            !nfa.after(word).is_empty()
        }
    };
    for wanted in [true, false] {
        match random_word(nfa, wanted, &mut Random::new(1), &Budget::default()).unwrap() {
            Some(word) => assert_eq!(is_accepted(&word), wanted),
            None => assert!(words(2, 6).iter().all(|word| is_accepted(word) != wanted)),
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_simulation_loses_a_word(nfa in nfas(5, 2, false), word in inputs()) {
        check_any_machine(&nfa, &word);
    }

    #[test]
    fn streaming_ends_as_tracing_does(nfa in nfas(5, 2, true), word in inputs(), piece in 1..4usize) {
        check_streaming(&nfa, &word, piece);
    }

    #[test]
    fn a_random_word_is_on_the_side_asked_for(nfa in nfas(4, 2, false)) {
        check_random_words(&nfa);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn looking_ahead_keeps_just_the_useful_states(nfa in machines_that_look_ahead()) {
        for word in words(2, 4) {
            check_theorems_3_and_4(&nfa, &word);
            check_streaming(&nfa, &word, 1);
        }
    }
}
