//! `learn isl` and `learn ostia`.

mod common;

use common::Home;
use serde_json::json;

/// Every input of up to five symbols over a, d and t, with t voiced between two a's.
fn voicing_pairs() -> String {
    let mut inputs = vec![String::new()];
    let mut text = String::from("ε\tε\n");
    for _ in 0..5 {
        let longer = |stem: &String| ["a", "d", "t"].map(|symbol| format!("{stem}{symbol}"));
        inputs = inputs.iter().flat_map(longer).collect();
        for input in &inputs {
            // Twice, because the matches in "atata" overlap.
            let output = input.replace("ata", "ada").replace("ata", "ada");
            text += &format!("{input}\t{output}\n");
        }
    }
    text
}

fn home_with_pairs() -> Home {
    let home = Home::new();
    home.write("voicing.tsv", voicing_pairs())
        .write("voicing.rules", "t -> d / a _ a\n");
    home
}

#[test]
fn both_learners_find_the_rule_and_write_it() {
    let home = home_with_pairs();
    for learner in ["isl -k 3", "ostia"] {
        let learn = format!("learn {learner} voicing.tsv --target voicing.rules -o m.att --json");
        let report = home.eggbox(&learn).json();
        assert_eq!(report["states"], 3);
        assert_eq!(report["target"]["converged"], true);
        let applied = home.eggbox_reading("apply m.att", "atatatta\n");
        assert_eq!(applied.out.trim(), "a d a d a t t a");
    }
}

#[test]
fn mistakes_and_a_shortest_difference_are_reported() {
    let home = home_with_pairs();
    home.write("test.tsv", "tata\ttada\nata\tata\n")
        .write("other.rules", "t -> d / a _\n".repeat(5));
    let learn = "learn isl -k 3 voicing.tsv";
    home.eggbox(&format!("{learn} --test test.tsv"))
        .fails(4, "")
        .prints("a t a gives a d a, not a t a");
    let report = home
        .eggbox(&format!("{learn} --target other.rules --json"))
        .json();
    assert_eq!(report["target"]["input"], json!(["a", "t"]));
}

#[test]
fn pairs_that_nothing_fits_are_named() {
    let home = home_with_pairs();
    home.write("clash.tsv", "ta\tta\nat\tat\nta\tda\n");
    home.eggbox("learn ostia clash.tsv")
        .fails(1, "\"ta\" gives \"ta\" on line 1, but \"da\" on line 3");
    home.eggbox("learn isl -k 2 voicing.tsv")
        .fails(1, "no 2-ISL function gives all of")
        .fails(1, "ata → ada (line 20)");
    home.eggbox("learn ostia -k 2 voicing.tsv").fails(2, "-k");
}
