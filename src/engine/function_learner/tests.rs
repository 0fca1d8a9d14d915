//! Both learners against random functions, and the ISL learner's refusals against brute force.

use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::*;

use super::{Example, Refusal, isl, ostia};
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limit};
use crate::engine::ids::{Letter, State, Word};
use crate::engine::testing::{alphabet, seeded, word, words};
use crate::engine::transducer::Sequential;

const LETTERS: usize = 2;

fn short_words(longest: usize) -> impl Strategy<Value = Word> {
    vec((0..LETTERS).prop_map(Letter::new), 0..=longest)
}

fn with_any_outputs(next: Vec<State>) -> impl Strategy<Value = Sequential<Word>> {
    let states = next.len() / LETTERS;
    let dfa = Dfa::new(alphabet(LETTERS), next, vec![true; states]);
    let outputs = vec(short_words(2), states * LETTERS);
    let suffixes = vec(short_words(2), states);
    (short_words(1), outputs, suffixes).prop_map(move |(prefix, outputs, suffixes)| Sequential {
        dfa: dfa.clone(),
        prefix,
        outputs,
        suffixes,
    })
}

fn sequential_functions() -> impl Strategy<Value = Sequential<Word>> {
    let tables = |states: usize| vec((0..states).prop_map(State::new), states * LETTERS);
    (1..=3usize)
        .prop_flat_map(tables)
        .prop_flat_map(with_any_outputs)
}

/// Each with its k.
fn isl_functions() -> impl Strategy<Value = (usize, Sequential<Word>)> {
    (1..=3usize).prop_flat_map(|k| {
        let contexts = words(LETTERS, k - 1);
        let mut next = Vec::new();
        for (context, letter) in contexts.iter().cartesian_product(Letter::all(LETTERS)) {
            let read = [context.as_slice(), &[letter]].concat();
            let longest_suffix = contexts.iter().rposition(|known| read.ends_with(known));
            next.push(State::new(longest_suffix.unwrap()));
        }
        (Just(k), with_any_outputs(next))
    })
}

fn pair(input: Word, output: Word) -> Example {
    let line = None;
    Example {
        input,
        output,
        line,
    }
}

fn sample(function: &Sequential<Word>, inputs: Vec<Word>) -> Vec<Example> {
    let with_output = |input: Word| pair(input.clone(), function.apply(&input).unwrap());
    inputs.into_iter().map(with_output).collect()
}

fn any_pairs(longest: usize, most: usize) -> impl Strategy<Value = Vec<Example>> {
    let one = (short_words(longest), short_words(longest));
    vec(one.prop_map(|(input, output)| pair(input, output)), 0..most).prop_map(|pairs| {
        let distinct = pairs.into_iter().unique_by(|pair| pair.input.clone());
        distinct.collect()
    })
}

fn gives_all(machine: &Sequential<Word>, pairs: &[Example]) -> bool {
    let is_given = |pair: &Example| machine.apply(&pair.input).as_ref() == Some(&pair.output);
    pairs.iter().all(is_given)
}

/// Tries every prefix, suffix and image of the two letters, of up to three letters each.
fn some_1_isl_function_fits(pairs: &[Example]) -> bool {
    let choices = std::iter::repeat_n(words(LETTERS, 3), 4);
    choices.multi_cartesian_product().any(|chosen| {
        pairs.iter().all(|pair| {
            let images = pair.input.iter().flat_map(|&letter| &chosen[letter]);
            let written = chosen[2].iter().chain(images).chain(&chosen[3]);
            written.eq(&pair.output)
        })
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn ostia_gives_back_any_pairs(pairs in any_pairs(6, 40)) {
        let learned = ostia(&alphabet(LETTERS), &pairs, &Budget::default()).unwrap();
        prop_assert!(gives_all(&learned, &pairs));
    }

    #[test]
    fn ostia_gives_back_a_sparse_sample(target in sequential_functions(), inputs in vec(short_words(8), 0..60)) {
        let pairs = sample(&target, inputs);
        let learned = ostia(&alphabet(LETTERS), &pairs, &Budget::default()).unwrap();
        prop_assert!(gives_all(&learned, &pairs));
    }

    #[test]
    fn ostia_is_exact_on_all_short_inputs(target in sequential_functions()) {
        let budget = &Budget::default();
        let learned = ostia(&alphabet(LETTERS), &sample(&target, words(LETTERS, 8)), budget);
        prop_assert_eq!(learned.unwrap(), target.canonical(budget).unwrap());
    }

    #[test]
    fn isl_gives_back_a_sparse_sample((k, target) in isl_functions(), inputs in vec(short_words(6), 0..30)) {
        let pairs = sample(&target, inputs);
        let learned = isl(k, &alphabet(LETTERS), &pairs, &Budget::default()).unwrap();
        prop_assert!(gives_all(&learned, &pairs));
    }

    #[test]
    fn isl_is_exact_from_k_letters_on((k, target) in isl_functions(), more in 0..4usize) {
        let budget = &Budget::default();
        let pairs = sample(&target, words(LETTERS, k + more));
        let learned = isl(k, &alphabet(LETTERS), &pairs, budget);
        prop_assert_eq!(learned.unwrap(), target.canonical(budget).unwrap());
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn isl_refuses_only_what_nothing_fits(pairs in any_pairs(3, 5)) {
        match isl(1, &alphabet(LETTERS), &pairs, &Budget::default()) {
            Ok(learned) => prop_assert!(gives_all(&learned, &pairs)),
            Err(Refusal::Misfit(named)) => {
                prop_assert!(named.iter().all(|pair| pairs.contains(pair)));
                prop_assert!(!some_1_isl_function_fits(&named));
            }
            Err(other) => prop_assert!(false, "{other:?}"),
        }
    }
}

#[test]
fn a_contradiction_has_both_pairs() {
    let written = [("a", "b"), ("b", "b"), ("a", "b"), ("a", "a")];
    let pairs = written.map(|(input, output)| pair(word(input), word(output)));
    let refusal = ostia(&alphabet(LETTERS), &pairs, &Budget::default());
    let [earlier, _, _, later] = pairs.map(Box::new);
    assert_eq!(refusal, Err(Refusal::Contradiction { earlier, later }));
}

#[test]
fn both_learners_can_be_stopped() {
    let budget = Budget::default();
    budget.cancel();
    let stopped = Err(Refusal::Limit(Limit::Cancelled));
    assert_eq!(ostia(&alphabet(LETTERS), &[], &budget), stopped);
    assert_eq!(isl(2, &alphabet(LETTERS), &[], &budget), stopped);
}
