//! What each kind of document offers, and how it refuses the rest.

use super::helpers::example;
use crate::analysis::apply::Runner;
use crate::analysis::{kinds, subject};
use crate::engine::budget::Budget;

#[test]
fn a_document_answers_a_question_or_names_its_kind() {
    let budget = &Budget::default();
    for (file, expected) in [
        ("no-ab.att", "semigroup runs text"),
        ("latin-words.txt", "text"),
        ("harmony.rules", "semigroup runs"),
        ("plateauing-two-way.2way", "semigroup runs"),
        ("three-elements.semigroup", "semigroup"),
        ("nested.tmb", "runs"),
        ("binoculars.cfg", "runs"),
        ("anbn.tm", "runs"),
    ] {
        let content = &example(file);
        let mut answered = Vec::new();
        for (question, refusal) in [
            ("semigroup", subject::canonical(content, budget).err()),
            ("runs", Runner::new(content, 1, budget).err()),
            ("text", kinds::text(content).err()),
        ] {
            match refusal {
                None => answered.push(question),
                Some(failure) => assert!(failure.to_string().contains(content.kind())),
            }
        }
        assert_eq!(answered.join(" "), expected, "{file}");
    }
}
