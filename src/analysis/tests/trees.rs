//! Tree acceptors and grammars.

use itertools::Itertools;

use super::helpers::{apply, example, made, read};
use crate::analysis::operations::Operation;
use crate::analysis::relation::Relation;
use crate::engine::budget::Budget;
use crate::formats::{Format, Source, tree};

#[test]
fn figure_7_9_minimises_to_figure_7_10() {
    let nested = example("nested.tmb");
    let minimal = made(Operation::Minimise, &[&nested]);
    let text = Source::of(String::new(), &minimal).unwrap().text;
    let (_, transitions) = text.split_once("Transitions\n").unwrap();
    let expected = [
        "S(A,AB=BA,B) -> AB=BA",
        "S(A,B) -> AB=BA",
        "S(B,A) -> AB=BA",
        "S(B,AB=BA,A) -> AB=BA",
        "a -> A",
        "b -> B",
    ];
    assert_eq!(transitions.lines().sorted().collect_vec(), expected);
    let relation = Relation::of(&nested, &minimal, &Budget::default()).unwrap();
    assert_eq!(relation.name(), "equal");
}

#[test]
fn grammars_and_string_acceptors_give_tree_acceptors() {
    let grammar = read(Format::Grammar, "S -> a S b | a b");
    let relation = Relation::of(&grammar, &example("nested.tmb"), &Budget::default()).unwrap();
    assert_eq!(relation.name(), "subset");
    assert_eq!(relation.only_right.unwrap().shown, "S[b a]");
    let strings = made(Operation::Trees, &[&example("no-ab.att")]);
    assert_eq!(
        ["a[b[⋊]]", "b[a[⋊]]"].map(|tree| apply(&strings, tree)),
        ["true", "false"]
    );
    let others = made(Operation::Complement, &[&example("nested.tmb")]);
    assert_eq!(
        ["S[a b]", "S[a a]", "new(a,b)"].map(|tree| apply(&others, tree)),
        ["false", "true", "true"]
    );
}

#[test]
fn a_very_deep_tree_is_read_run_and_written() {
    let text = "S[a ".repeat(100_000) + "S[a b]" + &" b]".repeat(100_000);
    assert_eq!(apply(&example("nested.tmb"), &text), "true");
    assert!(tree::write(&tree::read(&text).unwrap()) == text);
}

#[test]
fn the_girl_saw_the_crow_in_two_ways() {
    let parses = apply(
        &example("binoculars.cfg"),
        "the girl saw the crow with the binoculars",
    );
    assert_eq!(
        parses
            .lines()
            .map(|parse| parse.contains("VP[VP["))
            .collect_vec(),
        [true, false]
    );
}
