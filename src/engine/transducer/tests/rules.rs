//! Compiled rules, held against a scan of the word.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::machines::{plain_outputs, short_words};
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, Word};
use crate::engine::testing::{alphabet, seeded, word, words};
use crate::engine::transducer::rules::{Context, Rewrite, Rule};
use crate::engine::transducer::{Direction, Stage, idle_stages};

fn contexts() -> impl Strategy<Value = Context> {
    let set = || prop::collection::vec((0..3u32).prop_map(Letter), 1..3).prop_map(Context::OneOf);
    let simple = move || prop_oneof![4 => set(), 1 => Just(Context::Boundary)];
    let item = prop_oneof![
        4 => simple(),
        1 => set().prop_map(|set| Context::Repeated(Box::new(set))),
        1 => prop::collection::vec(simple(), 2).prop_map(Context::Either),
    ];
    prop::collection::vec(item, 0..3).prop_map(Context::Sequence)
}

pub(super) fn rewrites() -> impl Strategy<Value = Rewrite> {
    let change = (short_words(2), short_words(2));
    (change, contexts(), contexts()).prop_map(|(change, left, right)| Rewrite {
        changes: vec![change],
        left,
        right,
    })
}

fn mirrored_context(context: &Context) -> Context {
    match context {
        Context::OneOf(_) | Context::Boundary => context.clone(),
        Context::Sequence(parts) => {
            Context::Sequence(parts.iter().rev().map(mirrored_context).collect())
        }
        Context::Either(parts) => Context::Either(parts.iter().map(mirrored_context).collect()),
        Context::Repeated(part) => Context::Repeated(Box::new(mirrored_context(part))),
    }
}

fn backwards(word: &[Letter]) -> Word {
    word.iter().rev().copied().collect()
}

fn mirrored(rewrite: &Rewrite) -> Rewrite {
    let (target, replacement) = &rewrite.changes[0];
    Rewrite {
        changes: vec![(backwards(target), backwards(replacement))],
        left: mirrored_context(&rewrite.right),
        right: mirrored_context(&rewrite.left),
    }
}

/// The places where a match that begins at `start` can end. The boundary is the place after the last letter.
fn match_ends(context: &Context, text: &[Letter], start: usize) -> Vec<usize> {
    match context {
        Context::OneOf(set) if start < text.len() && set.contains(&text[start]) => vec![start + 1],
        Context::Boundary if start == text.len() => vec![start + 1],
        Context::OneOf(_) | Context::Boundary => Vec::new(),
        Context::Either(parts) => parts
            .iter()
            .flat_map(|part| match_ends(part, text, start))
            .collect(),
        Context::Sequence(parts) => {
            let mut ends = vec![start];
            for part in parts {
                ends = ends
                    .iter()
                    .flat_map(|&end| match_ends(part, text, end))
                    .collect();
            }
            ends
        }
        Context::Repeated(part) => {
            let mut ends = match_ends(part, text, start);
            for end in ends.clone() {
                ends.extend(match_ends(context, text, end));
            }
            ends
        }
    }
}

fn begins_with(text: &[Letter], context: &Context) -> bool {
    !match_ends(context, text, 0).is_empty()
}

/// Where a scan looks for the left context.
#[derive(Clone, Copy)]
enum Behind {
    Input,
    Output,
}

/// Applies a rewrite with one change from left to right.
fn scan(rewrite: &Rewrite, looks_at: Behind, input: &[Letter]) -> Word {
    let (target, replacement) = &rewrite.changes[0];
    let left = mirrored_context(&rewrite.left);
    let mut output = Word::new();
    let mut place = 0;
    while place <= input.len() {
        let behind = match looks_at {
            Behind::Input => backwards(&input[..place]),
            Behind::Output => backwards(&output),
        };
        let ahead = &input[place..];
        let applies = ahead.starts_with(target)
            && begins_with(&behind, &left)
            && begins_with(&ahead[target.len()..], &rewrite.right);
        if applies {
            output.extend(replacement);
        }
        if applies && !target.is_empty() {
            place += target.len();
        } else {
            output.extend(ahead.first());
            place += 1;
        }
    }
    output
}

fn scan_as_asked(rewrite: &Rewrite, iterative: Option<Direction>, input: &[Letter]) -> Word {
    match iterative {
        None => scan(rewrite, Behind::Input, input),
        Some(Direction::LeftToRight) => scan(rewrite, Behind::Output, input),
        Some(Direction::RightToLeft) => {
            backwards(&scan(&mirrored(rewrite), Behind::Output, &backwards(input)))
        }
    }
}

/// A simultaneous, obligatory rule that makes these changes anywhere.
fn anywhere(changes: &[(&str, &str)]) -> Rule {
    let rewrite = |&(target, replacement): &(&str, &str)| Rewrite {
        changes: vec![(word(target), word(replacement))],
        left: Context::Sequence(Vec::new()),
        right: Context::Sequence(Vec::new()),
    };
    Rule {
        rewrites: changes.iter().map(rewrite).collect(),
        iterative: None,
        is_optional: false,
    }
}

fn outputs(rule: &Rule, input: &str) -> Vec<Word> {
    let machine = rule.compile(&alphabet(3), &Budget::default()).unwrap();
    Vec::from_iter(plain_outputs(&machine, &word(input)))
}

#[test]
fn the_leftmost_match_wins_then_the_longest_then_the_first_written() {
    assert_eq!(
        outputs(&anywhere(&[("bcc", "a"), ("ab", "b")]), "abcc"),
        [word("bcc")]
    );
    assert_eq!(
        outputs(&anywhere(&[("a", "b"), ("ab", "c")]), "aba"),
        [word("cb")]
    );
    assert_eq!(
        outputs(&anywhere(&[("a", "c"), ("a", "b")]), "a"),
        [word("c")]
    );
}

#[test]
fn an_optional_rule_chooses_at_each_place() {
    let rule = Rule {
        is_optional: true,
        ..anywhere(&[("a", "b")])
    };
    assert_eq!(
        outputs(&rule, "aca"),
        ["aca", "acb", "bca", "bcb"].map(word)
    );
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_compiled_rule_rewrites_as_a_scan_does(
        rewrite in rewrites(),
        iterative in prop::sample::select(vec![
            None,
            Some(Direction::LeftToRight),
            Some(Direction::RightToLeft),
        ]),
    ) {
        let rule = Rule { rewrites: vec![rewrite.clone()], iterative, is_optional: false };
        let machine = rule.compile(&alphabet(3), &Budget::default()).unwrap();
        for input in words(3, 4) {
            let expected = scan_as_asked(&rewrite, iterative, &input);
            prop_assert_eq!(plain_outputs(&machine, &input), BTreeSet::from([expected]));
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_stage_that_is_called_idle_changes_no_word_that_reaches_it(
        distinct in prop::collection::vec(rewrites(), 1..3),
    ) {
        let budget = &Budget::default();
        // A rule that comes again is often bled by its first application.
        let cascade = [&distinct[..], &distinct[..]].concat();
        let stage = |rewrite: &Rewrite| {
            let rule = Rule { rewrites: vec![rewrite.clone()], ..anywhere(&[]) };
            let machine = rule.compile(&alphabet(3), budget).unwrap();
            Stage { title: String::new(), text: String::new(), line: 1, machine }
        };
        let stages: Vec<Stage> = cascade.iter().map(stage).collect();
        let idle = idle_stages(&stages, budget).unwrap();
        for mut form in words(3, 4) {
            for (rewrite, idleness) in cascade.iter().zip(&idle) {
                let next = scan_as_asked(rewrite, None, &form);
                prop_assert!(idleness.is_none() || next == form);
                form = next;
            }
        }
    }
}
