//! Each operation against its definition, on the short words over two letters.

use proptest::prelude::*;

use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, Word};
use crate::engine::testing::*;

fn languages() -> impl Strategy<Value = Dfa> {
    nfas(2, 2, false).prop_map(|nfa| canonical(&nfa).dfa)
}

#[track_caller]
fn assert_language(built: Limited<Dfa>, definition: impl Fn(&[Letter]) -> bool) {
    let built = built
        .unwrap()
        .grounded(&alphabet(2), &Budget::default())
        .unwrap();
    for word in words(2, 3) {
        assert_eq!(built.accepts(&word), definition(&word), "on {word:?}");
    }
}

/// The words among which a definition looks when it says "for some word".
fn sample_of(language: &Dfa) -> Vec<Word> {
    let mut sample = words(2, 8);
    sample.retain(|word| language.accepts(word));
    sample
}

fn cuts(word: &[Letter]) -> impl Iterator<Item = (&[Letter], &[Letter])> {
    (0..=word.len()).map(|cut| word.split_at(cut))
}

fn is_in_concatenation(left: &Dfa, right: &Dfa, word: &[Letter]) -> bool {
    cuts(word).any(|(head, tail)| left.accepts(head) && right.accepts(tail))
}

fn is_in_star(language: &Dfa, word: &[Letter]) -> bool {
    let mut nonempty_heads = cuts(word).skip(1);
    word.is_empty()
        || nonempty_heads.any(|(head, tail)| language.accepts(head) && is_in_star(language, tail))
}

fn is_subsequence(short: &[Letter], long: &[Letter]) -> bool {
    let mut rest = long.iter();
    short.iter().all(|letter| rest.any(|other| other == letter))
}

fn only_a(word: &[Letter]) -> Word {
    word.iter()
        .copied()
        .filter(|&letter| letter == Letter(0))
        .collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Left,
    Right,
    Both,
}

/// Whether the letters can be dealt to `owners` so that each language gets one of its words.
fn can_be_dealt(left: &Dfa, right: &Dfa, word: &[Letter], owners: &[Owner]) -> bool {
    let mut deals = words(owners.len(), word.len());
    deals.retain(|deal| deal.len() == word.len());
    deals.iter().any(|deal| {
        let without = |excluded: Owner| -> Word {
            let kept = (0..word.len()).filter(|&at| owners[deal[at]] != excluded);
            kept.map(|at| word[at]).collect()
        };
        left.accepts(&without(Owner::Right)) && right.accepts(&without(Owner::Left))
    })
}

fn check_boolean(left: &Dfa, right: &Dfa, budget: &Budget) {
    assert_language(Dfa::union(&[left, right], budget), |word| {
        left.accepts(word) || right.accepts(word)
    });
    assert_language(Dfa::intersection(&[left, right], budget), |word| {
        left.accepts(word) && right.accepts(word)
    });
    assert_language(Ok(left.open_complement()), |word| !left.accepts(word));
    assert_language(Dfa::union(&[], budget), |_| false);
    assert_language(Dfa::intersection(&[], budget), |_| true);
}

fn check_concatenation(left: &Dfa, right: &Dfa, budget: &Budget) {
    assert_language(Dfa::concatenation(&[left, right], budget), |word| {
        is_in_concatenation(left, right, word)
    });
    assert_language(Dfa::repetition(&[left, right], 1, budget), |word| {
        left.accepts(word) || is_in_concatenation(left, right, word)
    });
    assert_language(left.star(budget), |word| is_in_star(left, word));
    assert_language(left.plus(budget), |word| {
        cuts(word).any(|(head, tail)| left.accepts(head) && is_in_star(left, tail))
    });
}

fn check_rewiring(language: &Dfa, budget: &Budget) {
    let sample = sample_of(language);
    assert_language(language.reversal(budget), |word| {
        let reversed: Word = word.iter().rev().copied().collect();
        language.accepts(&reversed)
    });
    assert_language(language.downward_closure(budget), |word| {
        sample.iter().any(|own| is_subsequence(word, own))
    });
    assert_language(language.upward_closure(budget), |word| {
        sample.iter().any(|own| is_subsequence(own, word))
    });

    let tier = alphabet(1);
    assert_language(language.projected_to(&tier, budget), |word| {
        sample.iter().any(|own| only_a(own) == word)
    });
    assert_language(language.lifted_from(&tier, &alphabet(2), budget), |word| {
        language.accepts(&only_a(word))
    });
    assert_language(
        language.neutralising(&Alphabet::new(["b"]), budget),
        |word| sample.iter().any(|own| only_a(own) == only_a(word)),
    );
}

fn check_shuffles(left: &Dfa, right: &Dfa, budget: &Budget) {
    let apart = [Owner::Left, Owner::Right];
    let overlapping = [Owner::Left, Owner::Right, Owner::Both];
    for owners in [&apart[..], &overlapping] {
        let built = left.shuffle(right, owners.contains(&Owner::Both), budget);
        assert_language(built, |word| can_be_dealt(left, right, word, owners));
    }
}

fn check_quotients(whole: &Dfa, part: &Dfa, budget: &Budget) {
    let parts = sample_of(part);
    assert_language(whole.left_quotient(part, budget), |word| {
        parts
            .iter()
            .any(|prefix| whole.accepts(&[prefix, word].concat()))
    });
    assert_language(whole.right_quotient(part, budget), |word| {
        parts
            .iter()
            .any(|suffix| whole.accepts(&[word, suffix].concat()))
    });
    let wholes = sample_of(whole);
    let is_prefix = |head: &[Letter]| wholes.iter().any(|own| own.starts_with(head));
    assert_language(whole.overlaid_by(part, budget), |word| {
        let begins_with_own = cuts(word).any(|(head, _)| whole.accepts(head));
        let mut nonempty_heads = cuts(word).skip(1);
        begins_with_own && nonempty_heads.any(|(head, tail)| is_prefix(head) && part.accepts(tail))
    });
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn each_operation_follows_its_definition(left in languages(), right in languages()) {
        let budget = Budget::default();
        check_boolean(&left, &right, &budget);
        check_concatenation(&left, &right, &budget);
        check_rewiring(&left, &budget);
        check_shuffles(&left, &right, &budget);
        check_quotients(&left, &right, &budget);
    }
}

#[test]
fn a_sequence_takes_one_symbol_from_each_set() {
    let sequence = Dfa::sequence(&[alphabet(2), alphabet(1)]);
    assert_language(Ok(sequence), |found| {
        found == word("aa") || found == word("ba")
    });
}
