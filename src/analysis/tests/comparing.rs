//! Comparing functions, and output locality, against their definitions on all short inputs.

use std::collections::HashMap;

use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::select;

use crate::analysis::relation::functions::difference;
use crate::analysis::subject;
use crate::engine::budget::Budget;
use crate::engine::testing::seeded;
use crate::formats::{Content, Format, Source};

const RULES: &[&str] = &[
    "a -> b / c _",
    "a -> b / _ c",
    "b -> c",
    "c -> 0 / _ #",
    "0 -> a / b _ b",
    "b -> a / a _ ; ltr",
    "c -> b / # _",
    "a -> c / c b* _",
    "a -> 0 / a _",
    "b -> c / c _ ; ltr",
    "a -> b / b b _ ; ltr",
];

fn cascade(rules: &[&str]) -> Content {
    let text = format!("alphabet: a b c\n{}\n", rules.join("\n"));
    Source::new("", Format::Rules, text)
        .read(&Budget::default())
        .unwrap()
        .content
}

fn inputs(longest: usize) -> Vec<Vec<String>> {
    let of_length = |length| {
        std::iter::repeat_n(["a", "b", "c"].map(String::from), length).multi_cartesian_product()
    };
    (0..=longest).flat_map(of_length).collect()
}

fn output(content: &Content, input: &[String]) -> Vec<String> {
    let derivation = content
        .process()
        .unwrap()
        .derivation(input, &Budget::default())
        .unwrap();
    derivation.last().unwrap().words[0].clone()
}

/// Whether inputs whose outputs so far end in the same k − 1 symbols always go on alike.
fn looks_output_local(content: &Content, k: usize) -> bool {
    let mut tails_after = HashMap::new();
    inputs(4).into_iter().all(|stem| {
        let outputs = inputs(2)
            .into_iter()
            .map(|rest| output(content, &[stem.clone(), rest].concat()))
            .collect_vec();
        let written = (0..)
            .take_while(|&at| {
                outputs
                    .iter()
                    .all(|word| at < word.len() && word[at] == outputs[0][at])
            })
            .count();
        let tails = outputs
            .iter()
            .map(|word| word[written..].to_vec())
            .collect_vec();
        let suffix = outputs[0][written.saturating_sub(k - 1)..written].to_vec();
        *tails_after.entry(suffix).or_insert_with(|| tails.clone()) == tails
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_difference_is_real_and_shortest(rules in prop::collection::vec(select(RULES), 2..5), place in 0..3usize) {
        let mut swapped = rules.clone();
        let place = place.min(rules.len() - 2);
        swapped.swap(place, place + 1);
        let (left, right) = (cascade(&rules), cascade(&swapped));
        let shortest = inputs(4).into_iter().find(|input| output(&left, input) != output(&right, input));
        match difference(&left, &right, &Budget::default()).unwrap() {
            None => prop_assert_eq!(shortest, None),
            Some(found) => {
                prop_assert_eq!(&found.left, &[output(&left, &found.input)]);
                prop_assert_eq!(&found.right, &[output(&right, &found.input)]);
                prop_assert_ne!(found.left, found.right);
                prop_assert!(shortest.is_none_or(|input| input.len() >= found.input.len()));
            }
        }
    }
}

#[test]
fn the_width_of_output_locality_is_the_least() {
    let mut widths = Vec::new();
    for rule in RULES {
        let content = cascade(&[rule]);
        let study = subject::study(&content, &Budget::default())
            .unwrap()
            .unwrap();
        let least = (1..=3).find(|&k| looks_output_local(&content, k));
        assert_eq!(study.osl_k, Ok(least), "{rule}");
        widths.push(least);
    }
    assert_eq!(
        widths.into_iter().unique().count(),
        4,
        "the rules have every width, and none"
    );
}

#[test]
fn functions_differ_where_only_one_has_an_output() {
    let read = |text: &str| {
        Source::new("", Format::Att, text)
            .read(&Budget::default())
            .unwrap()
            .content
    };
    let found = difference(
        &read("0 0 a b\n0\n"),
        &read("0 1 a b\n0\n1\n"),
        &Budget::default(),
    )
    .unwrap()
    .unwrap();
    assert_eq!(found.input, ["a", "a"]);
    assert_eq!((found.left.len(), found.right.len()), (1, 0));
}
