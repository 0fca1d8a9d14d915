//! Cascades of rules, held against applying the rules one by one.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::machines::plain_outputs;
use super::rules::rewrites;
use crate::engine::budget::Budget;
use crate::engine::ids::Word;
use crate::engine::testing::{alphabet, seeded, words};
use crate::engine::transducer::rules::Rule;
use crate::engine::transducer::{Applier, Direction, Process, Stage};

/// The rules mention only the first three letters, so the other two are alike.
const LETTERS: usize = 5;

fn stages(optional_share: f64) -> impl Strategy<Value = Stage> {
    let ways = vec![
        None,
        None,
        Some(Direction::LeftToRight),
        Some(Direction::RightToLeft),
    ];
    let is_optional = prop::bool::weighted(optional_share);
    (rewrites(), prop::sample::select(ways), is_optional).prop_map(
        |(rewrite, iterative, is_optional)| {
            let rule = Rule {
                rewrites: vec![rewrite],
                iterative,
                is_optional,
            };
            Stage {
                title: String::new(),
                machine: rule
                    .compile(&alphabet(LETTERS), &Budget::default())
                    .unwrap(),
            }
        },
    )
}

fn cascades(optional_share: f64) -> impl Strategy<Value = Process> {
    prop::collection::vec(stages(optional_share), 1..5).prop_map(Process::of_stages)
}

fn one_by_one(process: &Process, input: &Word) -> BTreeSet<Word> {
    let mut forms = BTreeSet::from([input.clone()]);
    for part in process.parts() {
        forms = forms
            .iter()
            .flat_map(|form| plain_outputs(part, form))
            .collect();
    }
    forms
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_composition_applies_the_rules_one_by_one(process in cascades(0.0)) {
        let compact = process.compact_machine(&Budget::default()).unwrap();
        let shown = process.machine(&Budget::default()).unwrap();
        for input in words(LETTERS, 3) {
            let expected = one_by_one(&process, &input);
            prop_assert_eq!(&plain_outputs(&compact, &input), &expected);
            prop_assert_eq!(&plain_outputs(&shown, &input), &expected);
        }
    }

    #[test]
    fn the_composition_keeps_every_choice(first in stages(0.7), second in stages(0.7)) {
        let process = Process::of_stages(vec![first, second]);
        let compact = process.compact_machine(&Budget::default()).unwrap();
        for input in words(LETTERS, 2) {
            prop_assert_eq!(plain_outputs(&compact, &input), one_by_one(&process, &input));
        }
    }

    #[test]
    fn many_words_get_the_same_outputs_as_few(process in cascades(0.0)) {
        let budget = Budget::default();
        let mut applier = Applier::new(&process);
        for input in words(3, 5) {
            let spell = |&letter| process.input().symbol(letter).to_owned();
            let symbols: Vec<String> = input.iter().map(spell).collect();
            let expected = process.derivation(&symbols, &budget).unwrap().pop().unwrap();
            prop_assert_eq!(applier.outputs(&symbols, &budget).unwrap().words, expected.words);
        }
    }
}
