//! Cascades of rules, held against applying the rules one by one.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::machines::plain_outputs;
use super::rules::rewrites;
use crate::engine::budget::Budget;
use crate::engine::ids::Word;
use crate::engine::testing::{alphabet, seeded, words};
use crate::engine::transducer::rules::Rule;
use crate::engine::transducer::{Applier, Blame, Direction, Process, Stage, Study, Survey};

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
                text: String::new(),
                line: 1,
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

/// The study of some of the rules, which takes nothing as known.
fn study_of(process: &Process, rules: impl IntoIterator<Item = usize>) -> Study {
    let budget = &Budget::default();
    let stages = rules.into_iter().map(|rule| process.stages[rule].clone());
    let part = Process::of_stages(stages.collect());
    Study::of(&part.machine(budget).unwrap(), process.direction, budget).unwrap()
}

fn check_culprits(process: &Process, culprits: Option<Vec<usize>>, holds: fn(&Study) -> bool) {
    let whole = study_of(process, 0..process.stages.len());
    assert_eq!(culprits.is_none(), holds(&whole));
    let Some(culprits) = culprits else {
        return;
    };
    let last = *culprits.last().unwrap();
    assert!(last == 0 || holds(&study_of(process, 0..last)));
    assert!(!holds(&study_of(process, 0..=last)));
    assert_eq!(culprits.len() > 1, holds(&study_of(process, [last])));
    assert!(!holds(&study_of(process, culprits)));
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
    fn what_the_rules_say_of_the_whole_is_true(process in cascades(0.05)) {
        let budget = &Budget::default();
        let survey = Survey::of(&process, budget).unwrap().unwrap();
        let whole = study_of(&process, 0..process.stages.len());
        let known = survey.known();
        prop_assert!(known.is_total && whole.without_output.is_none());
        prop_assert!(!known.is_function || whole.two_outputs.is_none());
        prop_assert!(!known.is_sequential || whole.canonical.is_some());
        if let Some(bound) = survey.isl_bound() {
            prop_assert!(whole.isl_k().is_some_and(|k| k <= bound));
        }
        let guess = Blame::guess(&survey, budget).unwrap();
        let blame = guess.settled(&survey, &whole, budget).unwrap();
        check_culprits(&process, blame.not_isl, |study| study.isl_k().is_some());
        check_culprits(&process, blame.not_sequential, |study| study.canonical.is_some());
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn many_words_get_the_same_outputs_as_few(process in cascades(0.0)) {
        let budget = Budget::default();
        let mut applier = Applier::new(&process);
        for input in words(3, 6) {
            let spell = |&letter| process.input().symbol(letter).to_owned();
            let symbols: Vec<String> = input.iter().map(spell).collect();
            let expected = process.derivation(&symbols, &budget).unwrap().pop().unwrap();
            prop_assert_eq!(applier.outputs(&symbols, &budget).unwrap().words, expected.words);
        }
    }
}
