//! Where the name of a symbol or a state ends, and when it needs quotes.

use crate::formats::scanner::written_name;

pub(super) const PUNCTUATION: &str = "(),:";
pub(super) const KEYWORDS: [&str; 5] = ["Ops", "Automaton", "States", "Final", "Transitions"];

pub(super) fn written(name: &str) -> String {
    if KEYWORDS.contains(&name) {
        format!("\"{name}\"")
    } else {
        written_name(name, PUNCTUATION)
    }
}
