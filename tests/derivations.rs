//! Derivations and tested pairs on the command line.

mod common;

use common::Home;
use serde_json::json;

fn with_rules() -> Home {
    let home = Home::new();
    home.write("r.rules", "a -> i / _ #\nt -> c / _ i\n");
    home
}

#[test]
fn a_derivation_has_an_entry_for_every_rule() {
    let report = with_rules()
        .eggbox("apply r.rules --word /ti/ --derivation --json")
        .json();
    assert_eq!(report["outputs"], json!([["c", "i"]]));
    let steps = json!([
        {"rule": "a -> i / _ #", "outputs": [["t", "i"]]},
        {"rule": "t -> c / _ i", "outputs": [["c", "i"]]},
    ]);
    assert_eq!(report["derivation"], steps);
}

#[test]
fn many_words_make_several_tables() {
    let tables = with_rules().eggbox_reading("apply r.rules --derivation", &"ta\n".repeat(7));
    assert_eq!(tables.out.matches("underlying").count(), 2);
    assert_eq!(tables.out.matches("[ci]").count(), 7);
}

#[test]
fn a_failing_pair_is_listed_and_sets_the_exit_code() {
    let home = with_rules();
    home.write("good.csv", "UR,SR\n/ta/,[ci]\n");
    home.write("bad.tsv", "t a t\tt a t\nt a\tt i\n");
    home.eggbox("apply r.rules --test good.csv").succeeds();
    let failed = home
        .eggbox("apply r.rules --test bad.tsv --derivation")
        .fails(4, "");
    assert!(
        failed.out.starts_with("1 of 2 pairs fails\n"),
        "{}",
        failed.out
    );
    assert!(failed.out.contains("t -> c / _ i  ci\n"), "{}", failed.out);
    let failed = home
        .eggbox("apply r.rules --test bad.tsv --json")
        .fails(4, "");
    let report: serde_json::Value = serde_json::from_str(&failed.out).unwrap();
    let failure = json!({"line": 2, "input": ["t", "a"], "expected": ["t", "i"], "outputs": [["c", "i"]], "more": false});
    assert_eq!(
        report,
        json!({"pairs": 2, "passed": 1, "failed": 1, "failures": [failure]})
    );
}

#[test]
fn any_function_can_be_tested() {
    let home = Home::new();
    let test = |document: &str, pairs| home.pipe(&["apply", document, "--test", "-"], pairs);
    test("@plateauing", "HLH\tHHH\n").succeeds();
    test("@plateauing-two-way", "HLH\tHHH\n").succeeds();
    test("@optional-schwa", "CəC\tCC\nCəC\tCəC\n").succeeds();
    test("@plateauing", "HLH\tHHH\nH\n").fails(1, "line 2");
    test("@no-ab", "a\ta\n").fails(1, "rules or a transducer");
    home.eggbox("apply @plateauing --derivation --word H")
        .fails(1, "rewrite rules");
}

#[test]
fn a_form_without_spaces_matches_however_it_is_split() {
    let home = Home::new();
    home.write("r.rules", "alphabet: t s ts\na -> 0\n");
    home.eggbox_reading("apply r.rules --test -", "tas\tts\n")
        .succeeds();
    home.eggbox_reading("apply r.rules --test -", "t a s t\tts t\n")
        .fails(4, "");
}

#[test]
fn derivations_are_exported() {
    let home = with_rules();
    home.write("pairs.tsv", "tat\ttat\n");
    let csv = home.eggbox("convert r.rules --to csv-derivation --word ta --pairs pairs.tsv");
    assert_eq!(
        csv.out,
        "underlying,/ta/,/tat/\na -> i / _ #,ti,—\nt -> c / _ i,ci,—\nsurface,[ci],[tat]\n"
    );
    home.eggbox("convert r.rules --to latex-derivation --word tat")
        .prints("a~\\ensuremath{\\rightarrow}~i~/~\\_~\\# & --- \\\\\n");
    home.eggbox("convert r.rules --to csv-derivation")
        .fails(1, "--word or --pairs");
}
