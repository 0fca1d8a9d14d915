//! `learn` and `sample`.

mod common;

use common::Home;
use serde_json::json;

#[test]
fn the_tier_is_learned_and_explained() {
    let home = Home::new();
    let report = home
        .run(&[
            "learn",
            "tsl",
            "-k",
            "2",
            "@latin-words",
            "--unanchored",
            "--json",
        ])
        .json();
    assert_eq!(
        (&report["class"], &report["k"], &report["tier"]),
        (&json!("tsl"), &json!(2), &json!(["k", "l", "r"]))
    );
    assert_eq!(report["forbidden"], json!([["l", "l"], ["r", "r"]]));
    home.write("test.txt", "lakal\n*lal\n*lax\nrr\n");
    insta::assert_snapshot!(
        home.run(&[
            "learn",
            "TSL",
            "@latin-words",
            "--unanchored",
            "--test",
            "test.txt",
            "--target",
            "@latin-liquids"
        ])
        .out
    );
}

#[test]
fn a_sample_through_a_pipe_gives_the_language_back() {
    let home = Home::new();
    let words = home
        .run(&["sample", "@no-ab", "-n", "300", "--seed", "5"])
        .out;
    let report = home
        .pipe(
            &[
                "learn",
                "sl",
                "-k",
                "2",
                "-",
                "--target",
                "@no-ab",
                "--output",
                "model.att",
                "--json",
            ],
            &words,
        )
        .json();
    assert_eq!(
        (&report["target"]["converged"], &report["words"]),
        (&json!(true), &json!(300))
    );
    assert_eq!(
        home.run(&["classify", "model.att", "--json"]).json()["classes"]["SL"]["k"],
        2
    );
}

#[test]
fn words_are_listed_and_counted() {
    let home = Home::new();
    assert_eq!(
        home.run(&["sample", "@even-a", "-n", "4"]).out,
        "ε\nb\na a\nb b\n"
    );
    assert_eq!(
        home.run(&["sample", "@no-ab", "--count", "--max-length", "3"])
            .out,
        "0\t1\n1\t3\n2\t8\n3\t21\n"
    );
}

#[test]
fn one_spaced_line_splits_the_whole_file_at_spaces() {
    let home = Home::new();
    home.write("words.txt", "sh\n\nε\nsh a\n");
    for report in [
        home.run(&["learn", "sl", "words.txt", "--json"]).json(),
        home.pipe(&["learn", "sl", "-", "--json"], &home.read("words.txt"))
            .json(),
    ] {
        assert_eq!(
            (&report["alphabet"], &report["words"]),
            (&json!(["a", "sh"]), &json!(3))
        );
    }
    assert_eq!(
        home.pipe(&["learn", "sl", "-", "--json"], "sha\u{303}\n")
            .json()["alphabet"],
        json!(["h", "s", "ã"])
    );
}

#[test]
fn a_column_is_chosen_by_name_or_number() {
    let home = Home::new();
    home.write(
        "lexicon.csv",
        "My lexicon;;\ngloss;form;count\n\"dog; hound\";ab;1\n;;\ncat;\"ba\";2\n",
    )
    .write("plain.tsv", "dog\tab\ncat\tba\n");
    for arguments in [["lexicon.csv", "Form"], ["plain.tsv", "2"]] {
        let report = home
            .run(&[
                "learn",
                "sl",
                arguments[0],
                "--column",
                arguments[1],
                "--json",
            ])
            .json();
        assert_eq!(
            (&report["alphabet"], &report["words"]),
            (&json!(["a", "b"]), &json!(2))
        );
    }
    let unchosen = home.run(&["learn", "sl", "plain.tsv"]);
    assert!(
        unchosen.code == 1
            && unchosen
                .err
                .contains("line 1: there are 2 columns; choose one with --column"),
        "{}",
        unchosen.err
    );
    assert!(
        home.run(&["learn", "sl", "lexicon.csv", "--column", "ipa"])
            .err
            .contains("\"gloss\", \"form\", \"count\"")
    );
}

#[test]
fn words_are_judged_where_the_acceptor_is_too_large() {
    let home = Home::new();
    home.write("words.txt", "abcdefghijkl\n")
        .write("test.txt", "abcdefghijkl\n*ba\n");
    let output = home.run(&[
        "learn",
        "mtsl",
        "words.txt",
        "--test",
        "test.txt",
        "--output",
        "model.att",
        "--json",
    ]);
    assert_eq!(
        (output.code, &output.json()["test"]["accuracy"]),
        (3, &json!(1.0))
    );
}

#[test]
fn held_out_words_are_read_in_the_symbols_of_the_corpus() {
    let home = Home::new();
    home.write("lexicon.tsv", "gloss\tform\nx\tsh\ny\tsh a\n")
        .write("test.txt", "sh\nsha\n*ash\n");
    let report = home
        .run(&[
            "learn",
            "sl",
            "lexicon.tsv",
            "--column",
            "form",
            "--test",
            "test.txt",
            "--json",
        ])
        .json();
    assert_eq!(
        (&report["test"]["accuracy"], &report["test"]["positive"]),
        (&json!(1.0), &json!(2))
    );
}

#[test]
fn an_unseen_symbol_is_forbidden_and_a_machine_is_no_corpus() {
    let home = Home::new();
    let report = home
        .pipe(
            &[
                "learn",
                "sl",
                "-k",
                "1",
                "-",
                "--alphabet",
                "y, z",
                "--json",
            ],
            "ab\n",
        )
        .json();
    assert_eq!(report["forbidden"], json!([["y"], ["z"]]));
    assert!(
        home.run(&["learn", "sl", "@no-ab"])
            .err
            .contains("eggbox sample")
    );
}

#[test]
fn only_the_classes_that_count_take_a_threshold() {
    let learn = |class| Home::new().run(&["learn", class, "@latin-words", "-t", "3", "--json"]);
    assert_eq!(learn("ltt").json()["threshold"], 3);
    assert_eq!(learn("lt").code, 2);
}
