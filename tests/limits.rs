//! Past a limit there is a refusal with exit code 3 that names the way out, even with little memory.

mod common;

use common::{Home, Output, full_transformations};

#[track_caller]
fn refused(home: &Home, command: &str, remedy: &str) -> Output {
    let output = home.shell(&format!("ulimit -v 1000000 2>&-; {command}"));
    assert!(
        output.code == 3 && output.err.contains(remedy),
        "{command} gave {}: {}",
        output.code,
        output.err
    );
    output
}

#[test]
fn an_nfa_whose_dfa_has_two_to_the_forty_states() {
    let rows: String = (1..40)
        .map(|q| format!("{q} {0} a\n{q} {0} b\n", q + 1))
        .collect();
    let home = Home::new();
    home.write("n.att", format!("0 0 a\n0 0 b\n0 1 a\n{rows}40\n"));
    refused(&home, "eggbox classify n.att", "--max-");
    refused(
        &home,
        "eggbox classify n.att --max-states 1000",
        "--max-states",
    );
    refused(&home, "eggbox classify n.att --max-time 0", "--max-time");
    assert_eq!(
        home.run(&["predict", "n.att"]).code,
        0,
        "a predictor never determinises"
    );
}

#[test]
fn every_map_on_twelve_points() {
    let home = Home::new();
    let output = refused(
        home.write("t.att", full_transformations(12)),
        "eggbox classify t.att --json",
        "--max-memory",
    );
    assert_eq!(output.json()["classes"]["SF"]["member"], false);
}

#[test]
fn brackets_a_million_deep() {
    let home = Home::new();
    for (name, start, bracket) in [
        ("a.regex", "", "("),
        ("a.pleb", "", "/\\{"),
        ("a.rules", "a -> b / ", "("),
    ] {
        refused(
            home.write(name, start.to_owned() + &bracket.repeat(1_000_000)),
            &format!("eggbox classify {name}"),
            "nesting",
        );
    }
}

#[test]
fn a_width_of_a_thousand() {
    refused(&Home::new(), "eggbox learn sl -k 1000 @latin-words", "-k");
}

#[test]
fn a_line_without_end() {
    let (home, line) = (Home::new(), "yes a 2>&- | tr -d '\\n' 2>&-");
    refused(
        &home,
        &format!("{line} | eggbox classify -"),
        "--max-file-size",
    );
    refused(
        &home,
        &format!("{line} | eggbox learn sl -"),
        "one word on each line",
    );
    refused(
        &home,
        &format!("{line} | eggbox apply @harmony"),
        "one word on each line",
    );
}
