//! The union and the preferring product, against their definition on rules that are applied by hand.

use std::collections::BTreeSet;

use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::select;

use super::helpers::{apply, made, outputs, read};
use crate::analysis::operations::Operation;
use crate::engine::budget::Budget;
use crate::engine::testing::seeded;
use crate::formats::{Content, Format};

/// `target -> result / left _ right`, where each part is one symbol or nothing.
#[derive(Clone, Debug)]
struct Rule {
    target: &'static str,
    result: &'static str,
    left: &'static str,
    right: &'static str,
    mode: &'static str,
}

impl Rule {
    fn document(&self) -> Content {
        let or_zero = |part: &'static str| if part.is_empty() { "0" } else { part };
        let change = format!("{} -> {}", or_zero(self.target), or_zero(self.result));
        let rule = format!("{change} / {} _ {} ; {}", self.left, self.right, self.mode);
        read(Format::Rules, &format!("alphabet: a b c\n{rule}"))
    }

    /// What becomes of each slot. An iterative rule finds the context behind it in what it has written.
    fn rewrite(&self, slots: &[String]) -> Vec<String> {
        let mut order: Vec<usize> = (0..slots.len()).collect();
        if self.mode == "rtl" {
            order.reverse();
        }
        let mut written = slots.to_vec();
        for place in order {
            let seen = if self.mode == "simultaneous" {
                slots
            } else {
                &written
            };
            if slots[place] == self.target
                && seen[..place].concat().ends_with(self.left)
                && seen[place + 1..].concat().starts_with(self.right)
            {
                written[place] = self.result.to_owned();
            }
        }
        written
    }
}

fn rules() -> impl Strategy<Value = Rule> {
    let part = || select(vec!["", "a", "b", "c"]);
    let mode = select(vec!["simultaneous", "ltr", "rtl"]);
    let rule = |(target, result, left, right, mode)| Rule {
        target,
        result,
        left,
        right,
        mode,
    };
    // An inserted copy of a neighbour could be said to stand on either side of it.
    let is_plain = |rule: &Rule| {
        let may_copy_a_neighbour = rule.target.is_empty() && rule.mode == "rtl";
        rule.target != rule.result && !may_copy_a_neighbour
    };
    let plain = (part(), part(), part(), part(), mode)
        .prop_map(rule)
        .prop_filter("a change", is_plain);
    let leftward_insertion = (Just(""), Just("e"), part(), part(), Just("rtl")).prop_map(rule);
    prop_oneof![6 => plain, 1 => leftward_insertion]
}

/// The gaps and the symbols of a word, by turns.
fn slots(word: &[&str]) -> Vec<String> {
    let mut slots = vec![String::new()];
    for &symbol in word {
        slots.extend([symbol.to_owned(), String::new()]);
    }
    slots
}

/// No rule mentions x.
fn inputs() -> impl Iterator<Item = Vec<&'static str>> {
    (0..=3).flat_map(|length| {
        std::iter::repeat_n(["a", "b", "c", "x"], length).multi_cartesian_product()
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn each_symbol_and_gap_is_written_as_one_of_the_rules_writes_it(f in rules(), g in rules()) {
        let union = made(Operation::Union, &[&f.document(), &g.document()]);
        let preferring = made(Operation::Preferring, &[&f.document(), &g.document()]);
        for word in inputs() {
            let slots = slots(&word);
            let mut either = Vec::new();
            let mut preferred = String::new();
            for (slot, of_f, of_g) in itertools::izip!(&slots, f.rewrite(&slots), g.rewrite(&slots)) {
                preferred += if of_f == *slot { &of_g } else { &of_f };
                either.push(BTreeSet::from([of_f, of_g]));
            }
            let either: BTreeSet<String> =
                either.iter().multi_cartesian_product().map(|parts| parts.into_iter().join("")).collect();
            prop_assert_eq!(outputs(&preferring, &word), BTreeSet::from([preferred]), "{:?}", word);
            // Only the first hundred outputs of a word are listed.
            if either.len() <= 100 {
                prop_assert_eq!(outputs(&union, &word), either, "{:?}", word);
            }
        }
    }

    #[test]
    fn it_does_not_matter_when_a_machine_that_keeps_lengths_writes(f in rules(), g in rules()) {
        let keeps_lengths = f.target.len() == f.result.len();
        let budget = Budget::default();
        if keeps_lengths && let Ok(onward) = Operation::Minimise.apply(&[&f.document()], &[], &budget) {
            let of_rules = made(Operation::Union, &[&f.document(), &g.document()]);
            let of_machine = made(Operation::Union, &[&onward.content, &g.document()]);
            for word in inputs().filter(|word| !word.contains(&"x")) {
                prop_assert_eq!(outputs(&of_machine, &word), outputs(&of_rules, &word));
            }
        }
    }
}

fn union_with_identity(rules: &str) -> Content {
    let identity = read(Format::Rules, "");
    made(Operation::Union, &[&read(Format::Rules, rules), &identity])
}

#[test]
fn the_union_with_the_identity_makes_a_deletion_optional() {
    let optional = union_with_identity("e -> 0 / t _ t");
    assert_eq!(apply(&optional, "tete"), "tete tte");
}

#[test]
fn ordered_rules_are_aligned_one_by_one() {
    let optional = union_with_identity("e -> 0 / _ t\nt -> d / _ a");
    assert_eq!(apply(&optional, "eta"), "da eda eta ta");
}

#[test]
fn a_long_target_is_aligned_with_a_result_of_its_length() {
    let optional = union_with_identity("a i -> e e");
    assert_eq!(apply(&optional, "ai"), "ae ai ee ei");
}

#[test]
fn what_cannot_be_aligned_is_refused() {
    let other = read(Format::Rules, "a -> b");
    let waits_to_delete = "0 1 e @0@\n1 0 t t\n1 2 a e\n2 0 @0@ a\n0 0 t t\n0\n";
    for unaligned in [
        read(Format::Rules, "a i -> e"),
        read(Format::Rules, "n t -> t"),
        read(Format::Att, waits_to_delete),
    ] {
        let result = Operation::Preferring.apply(&[&other, &unaligned], &[], &Budget::default());
        let reason = result.err().unwrap().to_string();
        assert!(
            reason.contains("second function cannot be aligned"),
            "{reason}"
        );
    }
}
