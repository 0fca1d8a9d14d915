//! Running, composing and combining functions.

use itertools::Itertools;

use super::helpers::{apply, example, made, read};
use crate::analysis::operations::{Operation, functions};
use crate::analysis::transducers::Degrees;
use crate::engine::budget::Budget;
use crate::formats::Format;

/// A tone is high when there is a high one at or before it, and one at or after it.
fn plateaued(tones: &[char]) -> String {
    let mut output = String::new();
    for place in 0..tones.len() {
        let is_high = tones[..=place].contains(&'H') && tones[place..].contains(&'H');
        output.push(if is_high { 'H' } else { 'L' });
    }
    output
}

#[test]
fn the_three_plateauing_machines_compute_one_function() {
    for file in [
        "plateauing.att",
        "plateauing-two-pass.rules",
        "plateauing-two-way.2way",
    ] {
        let machine = example(file);
        for length in 0..=6 {
            for tones in std::iter::repeat_n(['H', 'L'], length).multi_cartesian_product() {
                let input = String::from_iter(&tones);
                assert_eq!(
                    apply(&machine, &input),
                    plateaued(&tones),
                    "{file} on {input}"
                );
            }
        }
    }
}

#[test]
fn a_run_that_never_ends_is_told_from_one_that_stops() {
    let machine = read(
        Format::TwoWay,
        "final: 1\n1 < -> 1 R\n1 a -> 1 L x\n1 > -> 1 R y\n",
    );
    assert_eq!(
        ["", "a", "b"].map(|input| apply(&machine, input)),
        ["y", "Endless", "Stuck"]
    );
}

fn degrees_of(first_rules: &str, second_rules: &str) -> Degrees {
    let first = read(Format::Rules, first_rules);
    let second = read(Format::Rules, second_rules);
    let composition = functions::compose(&first, &second, &Budget::default());
    composition.unwrap().degrees
}

#[test]
fn composition_keeps_locality_only_if_deletion_is_bounded() {
    let voicing = "D -> T / T V _ & T -> D / D V _";
    let unbounded = degrees_of("V -> 0 / V _", voicing);
    assert_eq!(unbounded.deletion_bound, None);
    assert_eq!(unbounded.composed, None);
    let bounded = degrees_of("V -> 0 / T _", voicing);
    assert_eq!(bounded.deletion_bound, Some(2));
    assert_eq!(bounded.promised(), Some(6));
    assert_eq!(bounded.composed, Some(4));
}

#[test]
fn a_composition_can_exceed_the_promised_degree_but_not_the_guaranteed() {
    let degrees = degrees_of("a -> b / a a _", "a -> c / b a _ & c -> a / b b _");
    let composed = degrees.composed.unwrap();
    assert!(composed > degrees.promised().unwrap());
    assert!(composed <= degrees.guaranteed().unwrap());
}

#[test]
fn products_are_documents() {
    let [raise, lower] = ["a -> e / i _", "i -> a / a _"].map(|text| read(Format::Rules, text));
    assert_eq!(
        apply(&made(Operation::Preferring, &[&raise, &lower]), "iai"),
        "iea"
    );
    assert_eq!(
        apply(&made(Operation::Union, &[&raise, &lower]), "iai"),
        "iaa iai iea iei"
    );
    assert_eq!(
        apply(&made(Operation::Pointwise, &[&raise, &lower]), "ia"),
        "i₁i₂e₁a₂"
    );
}

#[test]
fn rules_have_classes_boundaries_insertion_and_directions() {
    for (rules, input, output) in [
        ("V = a i\n[p t] -> [b d] / V _ V", "apatix", "abadix"),
        ("0 -> e / # _ s [^a]", "sta", "esta"),
        (
            "alphabet: ts\nts -> s / _ (a) {i, u u} #",
            "ts a u u",
            "sauu",
        ),
        ("a -> b / b _", "baa", "bba"),
        ("a -> b / b _ ; ltr", "baa", "bbb"),
        ("a -> b / _ b ; rtl", "aab", "bbb"),
        ("a a -> b", "aaa", "ba"),
        ("a -> b\nb -> c", "ab", "cc"),
        ("a -> b & b -> a", "ab", "ba"),
        ("a -> 0 / c+ _ ; optional", "cca", "cc cca"),
    ] {
        assert_eq!(apply(&read(Format::Rules, rules), input), output, "{rules}");
    }
}

#[test]
fn a_turing_machine_halts_or_reaches_its_limit() {
    assert_eq!(
        ["aabb", "aab"].map(|word| apply(&example("anbn.tm"), word)),
        ["Accepted", "Rejected"]
    );
    assert_eq!(
        apply(&read(Format::Turing, "final: 1\n1 _ -> 1 R a"), ""),
        "OutOfSteps"
    );
}

#[test]
fn documents_made_from_rules_copy_what_the_rules_copy() {
    let voicing = read(Format::Rules, "t -> d / a _ [^t]");
    let raising = read(Format::Rules, "a -> e / _ d");
    let minimal = made(Operation::Minimise, &[&voicing]);
    assert_eq!(apply(&minimal, "xatyatt"), "xadyatt");
    let composed = made(Operation::Compose, &[&voicing, &raising]);
    assert_eq!(apply(&composed, "xatyatt"), "xedyatt");
}

#[test]
fn an_unnamed_symbol_is_never_taken_for_another() {
    let keeps_the_last = read(Format::Rules, "[^a] -> 0 / _ [^a]");
    let minimal = Operation::Minimise.apply(&[&keeps_the_last], &[], &Budget::default());
    assert!(minimal.is_err());
    let twice = made(Operation::Compose, &[&keeps_the_last, &keeps_the_last]);
    assert_eq!(apply(&twice, "xyazx"), "yax");
}
