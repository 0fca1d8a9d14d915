//! Functions, trees and grammars on the command line.

mod common;

use common::Home;
use serde_json::{Value, json};

#[test]
fn apply_gives_a_line_for_each_line() {
    let home = Home::new();
    let apply = |document: &str, input| home.pipe(&["apply", document], input);
    let voiced = apply("@intervocalic-voicing", "V T V\n\nVTx\nε\n");
    assert_eq!(voiced.out, "V D V\nε\nV T x\nε\n");
    assert_eq!(apply("@plateauing", "HLH\nHx\n").out, "H H H\n∅\n");
    assert_eq!(apply("@optional-schwa", "CəC\n").out, "C C\tC ə C\n");
    let trees = apply("@nested", "S[a b]\nS[a\nS[a a]\n").fails(1, "line 2, column 4");
    assert_eq!(trees.out, "accepted\nerror\nrejected\n");
}

#[test]
fn apply_answers_before_its_input_ends() {
    Home::new()
        .start(&["apply", "@nasal-spreading"])
        .send("NVV\n")
        .shows("N N N");
}

#[test]
fn a_wildcard_copies_what_it_reads() {
    let home = Home::new();
    home.write(
        "m.att",
        "0\t0\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n0\t0\ta\tb\n0\t0\tb\tb\n0\n",
    );
    assert_eq!(home.eggbox_reading("apply m.att", "x a y\n").out, "x b y\n");
    home.eggbox("compose m.att @intervocalic-voicing --output both.att")
        .succeeds();
    let composed = home.eggbox_reading("apply both.att", "a V T V\n");
    assert_eq!(composed.out, "b V D V\n");
}

#[test]
fn classify_says_which_way_a_function_is_sequential() {
    let home = Home::new();
    let forwards = home.eggbox("classify --json @nasal-spreading").json();
    assert_eq!(forwards["sequential"], true);
    assert_eq!(forwards.get("isl_k"), Some(&Value::Null));
    assert_eq!(forwards["different_tails"]["cycle"], json!(["V"]));
    let backwards = home
        .eggbox("classify --json @nasal-spreading --direction rtl")
        .json();
    assert_eq!(backwards["sequential"], false);
    assert_eq!(backwards["upper_bound"], true);
}

#[test]
fn classify_gives_the_width_of_a_function_or_its_two_outputs() {
    let home = Home::new();
    let voicing = home.eggbox("classify --json @intervocalic-voicing").json();
    assert_eq!(voicing["isl_k"], 3);
    let schwa = home.eggbox("classify --json @optional-schwa").json();
    assert_eq!(schwa["two_outputs"]["input"], json!(["C", "ə", "C"]));
}

#[test]
fn a_partial_function_is_local_only_on_its_domain() {
    let home = Home::new();
    home.write("partial.att", "0 1 a b\n1 0 b a\n0\n");
    let report = home.eggbox("classify --json partial.att").json();
    assert_eq!(report["total"], false);
    assert_eq!(report.get("isl_k"), Some(&Value::Null));
    assert_eq!(report["isl_k_on_domain"], 2);
    home.eggbox("classify partial.att")
        .prints("covers total functions");
}

#[test]
fn tree_acceptors_are_classified_compared_and_converted() {
    let home = Home::new();
    let report = home.eggbox("classify @nested --json").json();
    assert_eq!(report["deterministic"], true);
    assert_eq!(report["empty"], false);
    assert_eq!(report["finite"], false);
    home.eggbox("convert @nested --to timbuk --minimal --output minimal.tmb")
        .succeeds();
    let comparison = home.eggbox("compare @nested minimal.tmb --json").json();
    assert_eq!(comparison["relation"], "equal");
    home.eggbox("convert @binoculars --to dot")
        .prints("label=\"crow\", shape=box");
}

#[test]
fn parses_are_counted_without_being_listed() {
    let home = Home::new();
    home.write("all.cfg", "S -> S S | a\n");
    let report = home
        .eggbox_reading("apply all.cfg --json", &"a ".repeat(41))
        .json();
    assert_eq!(
        report["count"], "2622127042276492108820",
        "the 40th Catalan number"
    );
}

#[test]
fn the_classes_of_a_two_way_machine_are_not_claimed_for_its_function() {
    Home::new()
        .eggbox("classify @plateauing-two-way")
        .prints("alone");
}

#[test]
fn two_orders_of_rules_are_compared_on_a_shortest_input() {
    let home = Home::new();
    home.write("feeding.rules", "e -> i / _ #\ns -> ʃ / _ i\n");
    home.write("counter.rules", "s -> ʃ / _ i\ne -> i / _ #\n");
    let json = home
        .eggbox("compare feeding.rules counter.rules --json")
        .succeeds()
        .out;
    assert_eq!(
        json.trim(),
        r#"{"relation":"different","input":["s","e"],"left":[["ʃ","i"]],"right":[["s","i"]]}"#
    );
    home.eggbox("compare feeding.rules feeding.rules")
        .prints("the same function");
}
