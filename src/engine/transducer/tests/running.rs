//! A machine applied to one word.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::machines::{machine, plain_outputs, transducers};
use crate::engine::budget::Budget;
use crate::engine::testing::{seeded, words};
use crate::engine::transducer::{Ending, Run, Transducer};

fn run(machine: &Transducer, text: &str) -> Run {
    let word: Vec<String> = text.chars().map(String::from).collect();
    machine.run(&word, &Budget::default()).unwrap()
}

#[test]
fn endlessly_many_outputs_are_cut_short() {
    let found = run(&machine(&[(0, "", "b", 0), (0, "a", "a", 1)], &[1]), "a");
    assert_eq!(found.ending, Ending::Accepted);
    assert_eq!(found.outputs.len(), 100);
    assert!(found.has_more);
}

#[test]
fn a_rejected_word_shows_the_run_that_got_furthest() {
    let forked = machine(&[(0, "a", "", 1), (0, "a", "", 2), (2, "b", "", 1)], &[1]);
    let found = run(&forked, "abc");
    assert_eq!(found.ending, Ending::Stuck);
    let heads: Vec<usize> = found.steps.iter().map(|step| step.head).collect();
    assert_eq!(heads, [0, 1, 2]);
}

#[test]
fn a_cycle_that_cannot_accept_is_endless() {
    let found = run(&machine(&[(0, "a", "", 1), (1, "", "b", 1)], &[0]), "a");
    assert_eq!(found.ending, Ending::Endless);
    assert!(found.outputs.is_empty());
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn an_only_output_is_all_that_the_runs_give(machine in transducers()) {
        for word in words(2, 4) {
            let spell = |&letter| machine.input.symbol(letter).to_owned();
            let symbols: Vec<String> = word.iter().map(spell).collect();
            if let Some(output) = machine.only_output(&symbols) {
                let run = machine.run(&symbols, &Budget::default()).unwrap();
                prop_assert_eq!(run.outputs, [output]);
            }
        }
    }

    #[test]
    fn the_outputs_are_those_of_the_accepting_runs(machine in transducers()) {
        let budget = Budget::default();
        let real_time = machine.real_time(&budget).unwrap();
        prop_assert!(real_time.edges().all(|(_, edge)| edge.input.is_some()));
        for word in words(2, 4) {
            let expected = plain_outputs(&machine, &word);
            let listed = BTreeSet::from_iter(machine.outputs_for(&word, &budget).unwrap());
            prop_assert!(listed.is_subset(&expected));
            prop_assert_eq!(listed.len(), expected.len().min(100));
            prop_assert_eq!(plain_outputs(&real_time, &word), expected);
        }
    }
}
