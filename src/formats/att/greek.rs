//! Is the label `ε` the Greek letter, or the empty word? How the reader tells, and how the writers make sure that it can.

use super::rows::{EdgeRow, FIRST, Rows};
use crate::engine::alphabet::Alphabet;
use crate::formats::options::ReadOptions;
use crate::formats::symbol::{self, EPSILON, GREEK_EPSILON};

/// Textbooks, phonetics and prosody use these beside an ε that is the empty word, so they are no sign of Greek text.
const LETTERS_OF_NOTATION: &str = "αβγδεθμσφχ";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum GreekEpsilon {
    Letter,
    EmptyWord,
}

/// Decides for the labels that no symbol table explains, and notes the decision if it is a guess.
pub(super) fn guess(
    rows: &Rows,
    labels: &[&str],
    options: &ReadOptions,
    notes: &mut Vec<String>,
) -> GreekEpsilon {
    let is_added = options.alphabet.iter().any(|added| added == GREEK_EPSILON);
    if !labels.contains(&GREEK_EPSILON) || is_added || rows.declared.contains(&GREEK_EPSILON) {
        return GreekEpsilon::Letter;
    }
    let reason = if labels.iter().any(|label| symbol::is_epsilon(label)) {
        "other rows spell epsilon another way"
    } else if labels.iter().any(|label| label.contains(is_sign_of_greek)) {
        "other labels are Greek"
    } else {
        notes.push("ε was read as epsilon; --alphabet ε reads it as a letter".into());
        return GreekEpsilon::EmptyWord;
    };
    notes.push(format!(
        "ε was read as a letter, since {reason}; write {EPSILON} for epsilon"
    ));
    GreekEpsilon::Letter
}

fn is_sign_of_greek(c: char) -> bool {
    let is_greek = matches!(c, 'ά'..='ώ' | '\u{1f00}'..='\u{1fff}');
    is_greek && !LETTERS_OF_NOTATION.contains(c)
}

/// Other tools allow no comment that could declare the letter ε. So rows that have no epsilon edge end in one that changes
/// nothing, a loop on state 0, which shows how they spell epsilon.
pub(super) fn add_telling_loop(rows: &mut String, alphabet: &Alphabet) {
    if alphabet.letter(GREEK_EPSILON).is_some()
        && !rows.split(['\t', '\n']).any(|field| field == EPSILON)
    {
        *rows += &format!("0\t0\t{EPSILON}\t{EPSILON}\n");
    }
}

/// Undoes [`add_telling_loop`], so that a deterministic machine comes back deterministic.
pub(super) fn drop_telling_loop(rows: &mut Rows) {
    let is_telling_loop = |edge: &EdgeRow| {
        let is_silent = rows.spelling(edge.input) == EPSILON
            && edge.fourth.map(|fourth| rows.spelling(fourth)) == Some(EPSILON);
        is_silent && edge.from == FIRST && edge.to == FIRST
    };
    let has_letter = rows.labels.iter().any(|label| label.text == GREEK_EPSILON);
    if has_letter && rows.edges.last().is_some_and(is_telling_loop) {
        rows.edges.pop();
    }
}
