//! Every class on random texts.

use std::collections::BTreeSet;

use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::select;

use super::definitions;
use super::setup::{forbidden, hypothesis, judge, learned, spec};
use crate::engine::automaton::Dfa;
use crate::engine::automaton::words::{Order, Sampler};
use crate::engine::budget::Budget;
use crate::engine::classes::approximation::{Approximation, Strict};
use crate::engine::ids::{Letter, Word};
use crate::engine::learner::{Class, Hypothesis, Spec};
use crate::engine::testing::{alphabet, canonical, dfas, seeded, words};

/// The classes whose language is that of one list of forbidden factors.
const FORBIDDING: &[Class] = &[
    Class::StrictlyLocal,
    Class::StrictlyPiecewise,
    Class::SubstringsAsPiecewise,
    Class::TierFromSubstrings,
    Class::TierFromSubsequences,
    Class::GivenTier,
];
const OTHERS: &[Class] = &[
    Class::MultiTier,
    Class::LocallyTestable,
    Class::ThresholdTestable,
    Class::PiecewiseTestable,
    Class::TierTestable,
    Class::TierThresholdTestable,
];

fn classes() -> impl Strategy<Value = Class> {
    select([FORBIDDING, OTHERS].concat())
}

fn random_texts() -> impl Strategy<Value = Vec<Word>> {
    let word = prop::collection::vec((0..3u32).prop_map(Letter), 0..6);
    prop::collection::vec(word, 1..14)
}

/// All short words without some pair on the tier {a, b}. A random text hardly ever shows that a letter is off the tier.
fn texts_with_a_neutral_letter() -> impl Strategy<Value = Vec<Word>> {
    prop::array::uniform2((0..2u32).prop_map(Letter)).prop_map(|pair| {
        let mut text = words(3, 3);
        text.retain(|word| {
            !definitions::substrings(&spec(Class::GivenTier, 2), word, 2, &[Letter(0), Letter(1)])
                .contains(&pair[..])
        });
        text
    })
}

fn texts() -> impl Strategy<Value = Vec<Word>> {
    prop_oneof![3 => random_texts(), 1 => texts_with_a_neutral_letter()]
}

fn samples(dfa: &Dfa, order: Order, longest: usize, most: usize) -> Vec<Word> {
    let budget = Budget::default();
    let mut sampler = Sampler::new(dfa, order, Some(longest), &budget);
    std::iter::from_fn(|| sampler.next_word().unwrap())
        .take(most)
        .collect()
}

fn entries(hypothesis: &Hypothesis) -> Vec<Vec<Word>> {
    (0..hypothesis.permitted_count())
        .map(|row| hypothesis.permitted(row).factors)
        .collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn judging_and_the_acceptor_follow_the_definitions(
        class in classes(), k in 1..4usize, text in texts(), unread in 0..4usize, anchored: bool,
    ) {
        let budget = Budget::default();
        let spec = Spec { anchored, ..spec(class, k) };
        let seen = &text[..text.len().saturating_sub(unread)];
        let learner = learned(spec.clone(), &text);
        let lessons = learner.lessons_within(seen.len());
        let found = Hypothesis::after(learner, lessons, &budget).unwrap();
        let dfa = found.acceptor(&alphabet(3), &budget).unwrap();
        let tier = definitions::watched_letters(&spec, seen);
        for word in words(3, 3).iter().chain(&text).collect::<BTreeSet<_>>() {
            let expected = definitions::accepts(&spec, &tier, seen, word);
            prop_assert_eq!(judge(&found, word).is_none(), expected, "judging {:?}", word);
            prop_assert_eq!(dfa.accepts(word), expected, "the acceptor on {:?}", word);
        }
    }

    #[test]
    fn a_word_is_rejected_just_if_it_has_a_forbidden_factor(
        class in select(FORBIDDING.to_vec()), k in 1..4usize, text in texts(),
    ) {
        let spec = spec(class, k);
        let tier = definitions::watched_letters(&spec, &text);
        let found = hypothesis(spec.clone(), &text);
        let forbidden = BTreeSet::from_iter(forbidden(&found, 3));
        for word in words(3, 4) {
            let factors = match class {
                Class::StrictlyPiecewise | Class::SubstringsAsPiecewise => {
                    definitions::subsequences(&word, k)
                }
                _ => definitions::substrings(&spec, &word, k, &tier),
            };
            let is_accepted = judge(&found, &word).is_none();
            prop_assert_eq!(is_accepted, factors.is_disjoint(&forbidden), "{:?}", word);
        }
    }

    #[test]
    fn a_multi_tier_grammar_rejects_just_what_it_forbids_on_some_tier(
        k in 1..4usize, text in texts(), anchored: bool,
    ) {
        let spec = Spec { anchored, ..spec(Class::MultiTier, k) };
        let found = hypothesis(spec.clone(), &text);
        let forbidden = found.forbidden(&alphabet(3), &Budget::default()).unwrap();
        for word in words(3, 4) {
            let mut is_forbidden = false;
            for tier in Letter::all(3).powerset() {
                let factors = definitions::substrings(&spec, &word, k, &tier);
                let meets_tier = |set: &Word| set.iter().any(|letter| tier.contains(letter));
                is_forbidden |= forbidden.iter().any(|&factor| {
                    factors.contains(&found.factor_word(factor))
                        && found.interveners_of(factor).iter().all(meets_tier)
                });
            }
            prop_assert_eq!(judge(&found, &word).is_some(), is_forbidden, "{:?}", word);
        }
    }

    #[test]
    fn the_words_that_mattered_give_the_same_grammar(class in classes(), text in texts()) {
        let whole = hypothesis(spec(class, 2), &text);
        let lessons = &whole.learner.lessons;
        let mattered: Vec<Word> = lessons.iter().map(|lesson| lesson.word.clone()).collect();
        let replayed = hypothesis(spec(class, 2), &mattered);
        prop_assert_eq!(entries(&whole), entries(&replayed));
        prop_assert_eq!(whole.tier, replayed.tier);
    }

    #[test]
    fn learners_converge_on_their_own_class(nfa in dfas(4, 3), strict in select(Strict::ALL.to_vec())) {
        let budget = Budget::default();
        let target = Approximation::of(&canonical(&nfa), strict, 2, &budget).unwrap().dfa;
        let text = samples(&target, Order::ShortestFirst, 7, usize::MAX);
        let classes = match strict {
            Strict::Local => vec![Class::StrictlyLocal],
            Strict::Piecewise => vec![Class::StrictlyPiecewise, Class::SubstringsAsPiecewise],
            Strict::TierLocal => vec![Class::TierFromSubstrings, Class::TierFromSubsequences],
        };
        for class in classes {
            let found = hypothesis(spec(class, 2), &text);
            let acceptor = found.acceptor(&target.alphabet, &budget).unwrap();
            prop_assert_eq!(&acceptor, &target, "{:?}", class);
        }
    }

    #[test]
    fn samples_are_the_languages_words(nfa in dfas(4, 2), seed: u64) {
        let dfa = canonical(&nfa).dfa;
        let mut expected = words(dfa.alphabet.len(), 5);
        expected.retain(|word| dfa.accepts(word));
        prop_assert_eq!(&samples(&dfa, Order::ShortestFirst, 5, 100), &expected);

        let random = samples(&dfa, Order::Random { seed }, 5, 100);
        prop_assert!(random.iter().all(|word| expected.contains(word)));
        prop_assert_eq!(random.is_empty(), expected.is_empty());

        let counts = dfa.count_by_length(5, &Budget::default()).unwrap();
        prop_assert_eq!(counts.len(), 6);
        for (length, count) in counts.into_iter().enumerate() {
            let of_length = expected.iter().filter(|word| word.len() == length);
            prop_assert_eq!(count, of_length.clone().count().into());
            for most in 0..3 {
                let first: Vec<Word> = of_length.clone().take(most).cloned().collect();
                prop_assert_eq!(Sampler::of_length(&dfa, length, most, &Budget::default()).unwrap(), first);
            }
        }
    }
}
