//! Cascades of rules: what is answered without composing them, and which rules are named for a property that they lack.

mod common;

use common::Home;
use serde_json::json;

/// Each rule is ISL, but the last sees across whatever the first deletes.
const ACROSS_A_GAP: &str = "h -> 0\no -> u\na -> e / i _\n";

/// Each rule carries a mark one place to the right, so that their composition must remember ever more symbols.
fn relay(rules: usize) -> String {
    "a -> b / b _ & b -> a / a _\n".repeat(rules)
}

#[test]
fn two_rules_that_interact_are_named() {
    let home = Home::new();
    home.write("r.rules", ACROSS_A_GAP);
    let found = home.eggbox("classify r.rules --json").succeeds().json();
    assert_eq!(found["not_isl_rules"], json!([1, 3]));
    assert_eq!(found["not_sequential_rules"], json!(null));
    assert_eq!(found["rules"][0]["isl_k"], 1);
    assert_eq!(found["rules"][2]["isl_k"], 2);
    home.eggbox("classify r.rules")
        .prints("It stops being ISL at rule 3, which interacts with rule 1");
}

#[test]
fn a_rule_that_a_later_one_undoes_is_not_named() {
    let home = Home::new();
    home.write("r.rules", "a -> b / b _ ; ltr\nb -> a\nc -> d / _ a* e\n");
    let found = home.eggbox("classify r.rules --json").json();
    assert_eq!(found["not_isl_rules"], json!([3]));
}

#[test]
fn rules_too_large_to_compose_are_applied_and_classified_one_by_one() {
    let home = Home::new();
    home.write("r.rules", relay(64));
    let word = format!("b{}", "a".repeat(70));
    let expected = format!("{}{}\n", "b".repeat(65), "a".repeat(6));
    let output = home
        .eggbox(&format!("apply r.rules --word {word}"))
        .succeeds();
    assert_eq!(output.out.replace(' ', ""), expected);

    let limited = home.eggbox("classify r.rules --json --max-states 100");
    let found = limited.fails(3, "100 states").json();
    assert_eq!(found["function"], true);
    assert_eq!(found["total"], true);
    assert_eq!(found["isl_k_at_most"], 65);
    assert_eq!(found["rules"][63]["isl_k"], 2);
}
