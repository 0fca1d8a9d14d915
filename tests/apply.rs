//! Functions, trees and grammars on the command line.

mod common;

use common::Home;
use serde_json::json;

#[test]
fn apply_gives_a_line_for_each_line() {
    let home = Home::new();
    assert_eq!(
        home.pipe(&["apply", "@intervocalic-voicing"], "V T V\n\nVTx\nε\n")
            .out,
        "V D V\nε\nV T x\nε\n"
    );
    assert_eq!(
        home.pipe(&["apply", "@plateauing"], "HLH\nHx\n").out,
        "H H H\n∅\n"
    );
    assert_eq!(
        home.pipe(&["apply", "@optional-schwa"], "CəC\n").out,
        "C C\tC ə C\n"
    );
    let trees = home.pipe(&["apply", "@nested"], "S[a b]\nS[a\nS[a a]\n");
    assert_eq!(
        (trees.code, trees.out.as_str()),
        (1, "accepted\nerror\nrejected\n")
    );
    assert!(trees.err.contains("line 2, column 4"), "{}", trees.err);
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
    assert_eq!(home.pipe(&["apply", "m.att"], "x a y\n").out, "x b y\n");
    home.run(&[
        "compose",
        "m.att",
        "@intervocalic-voicing",
        "--output",
        "both.att",
    ]);
    assert_eq!(
        home.pipe(&["apply", "both.att"], "a V T V\n").out,
        "b V D V\n"
    );
}

#[test]
fn classify_says_which_way_a_function_is_sequential() {
    let home = Home::new();
    let ask = |arguments: &[&str]| {
        home.run(&[&["classify", "--json"], arguments].concat())
            .json()
    };
    let (forwards, backwards) = (
        ask(&["@nasal-spreading"]),
        ask(&["@nasal-spreading", "--direction", "rtl"]),
    );
    assert_eq!(
        [
            &forwards["sequential"],
            &forwards["isl_k"],
            &forwards["different_tails"]["cycle"]
        ],
        [&json!(true), &json!(null), &json!(["V"])]
    );
    assert_eq!(
        [&backwards["sequential"], &backwards["upper_bound"]],
        [false, true]
    );
    assert_eq!(ask(&["@intervocalic-voicing"])["isl_k"], 3);
    assert_eq!(
        ask(&["@optional-schwa"])["two_outputs"]["input"],
        json!(["C", "ə", "C"])
    );
    home.write("partial.att", "0 1 a b\n1 0 b a\n0\n");
    let partial = ask(&["partial.att"]);
    assert_eq!(
        [
            &partial["total"],
            &partial["isl_k"],
            &partial["isl_k_on_domain"]
        ],
        [&json!(false), &json!(null), &json!(2)]
    );
    assert!(
        home.run(&["classify", "partial.att"])
            .out
            .contains("covers total functions")
    );
}

#[test]
fn tree_acceptors_are_classified_compared_and_converted() {
    let home = Home::new();
    let report = home.run(&["classify", "@nested", "--json"]).json();
    assert_eq!(
        [
            &report["deterministic"],
            &report["empty"],
            &report["finite"]
        ],
        [true, false, false]
    );
    home.run(&[
        "convert",
        "@nested",
        "--to",
        "timbuk",
        "--minimal",
        "--output",
        "minimal.tmb",
    ]);
    assert_eq!(
        home.run(&["compare", "@nested", "minimal.tmb", "--json"])
            .json()["relation"],
        "equal"
    );
    assert!(
        home.run(&["convert", "@binoculars", "--to", "dot"])
            .out
            .contains("label=\"crow\", shape=box")
    );
}

#[test]
fn parses_are_counted_without_being_listed() {
    let home = Home::new();
    home.write("all.cfg", "S -> S S | a\n");
    let report = home
        .pipe(&["apply", "all.cfg", "--json"], &"a ".repeat(41))
        .json();
    assert_eq!(
        report["count"], "2622127042276492108820",
        "the 40th Catalan number"
    );
}
