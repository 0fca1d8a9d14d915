//! `predict` and `generate`.

mod common;

use common::Home;
use serde_json::{Value, json};

#[test]
fn predict_gives_the_documented_json() {
    let report = Home::new()
        .run(&["predict", "@figure-7-machine", "--word", "abba", "--json"])
        .json();
    let set = &report["critical_sets"][0];
    assert_eq!(
        (&report["k"], &set["states"]),
        (&json!(2), &json!(["q1", "q6"]))
    );
    assert_eq!(
        (&set["selectors"], &set["nonselectors"]),
        (
            &json!({"q1": [["a"], ["b", "a"], ["b", "b"]]}),
            &json!({"q6": [["b"]]})
        )
    );
    assert_eq!(
        (&report["run"]["member"], &report["run"]["steps"][1]),
        (&json!(false), &json!({"states": ["q2"]}))
    );
}

#[test]
fn the_trace_is_readable() {
    insta::assert_snapshot!(
        Home::new()
            .run(&[
                "predict",
                "@figure-7-machine",
                "--word",
                "aaababaab",
                "--core"
            ])
            .out
    );
}

#[test]
fn words_are_streamed_and_foreign_symbols_named() {
    let words = format!("{}\n\na b b a\nε\nabz\n", "aba".repeat(100_000));
    let output = Home::new().pipe(
        &["predict", "@figure-7-machine", "--words", "-", "--json"],
        &words,
    );
    let ends: Vec<Value> = output
        .out
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap())
        .map(|run| json!([run["line"], run["member"], run["read"]]))
        .collect();
    assert_eq!(
        ends,
        [
            json!([1, true, 300_000]),
            json!([3, false, 3]),
            json!([4, true, 0]),
            json!([5, false, 2])
        ]
    );
    assert!(output.err.contains("without edges: z"));
}

#[test]
fn a_generated_machine_reaches_its_bound() {
    let home = Home::new();
    for (family, k) in [("unary", 6), ("quadratic", 21)] {
        let report = home
            .pipe(
                &["predict", "-", "--json"],
                &home.run(&["generate", family, "7"]).out,
            )
            .json();
        assert_eq!((&report["k"], &report["bound"]), (&json!(k), &json!(k)));
    }
}

#[test]
fn an_unpredictable_set_comes_with_an_endless_word() {
    let report = Home::new()
        .pipe(&["predict", "-", "--json"], "p p a\np q a\nq q a\n")
        .json();
    assert_eq!(
        (&report["k"], &report["critical_sets"][0]["endless"]),
        (
            &Value::Null,
            &json!({"states": ["p", "q"], "u": [], "v": ["a"]})
        )
    );
}
