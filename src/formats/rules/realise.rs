//! What a matrix in a replacement makes of a segment.

use super::vocabulary::Vocabulary;
use crate::engine::features::Specification;
use crate::engine::ids::{Letter, Word};

/// Each letter of the word with the values of the matrix. One for which the table has no such segment stays.
pub(super) fn word(word: &Word, matrix: &[Specification], vocabulary: &mut Vocabulary) -> Word {
    let letters = word.iter();
    letters
        .map(|&from| letter(from, matrix, vocabulary))
        .collect()
}

fn letter(from: Letter, matrix: &[Specification], vocabulary: &mut Vocabulary) -> Letter {
    let inventory = &vocabulary.inventory;
    let symbol = vocabulary.alphabet.symbol(from);
    let Some(segment) = inventory.table.segment(symbol) else {
        return from;
    };
    if segment.has(matrix) {
        return from;
    }
    let candidates = inventory.changed(segment, matrix);
    // Of segments with the same values, the file's own spelling was met first.
    let is_candidate = |known: &&String| candidates.iter().any(|other| other.symbol == **known);
    let Some(chosen) = vocabulary.symbols.iter().find(is_candidate) else {
        vocabulary.findings.unrealised.insert(symbol.to_owned());
        return from;
    };
    let to = vocabulary.alphabet.letter(chosen).unwrap_or(from);
    if let [_, second, ..] = candidates[..]
        && !inventory.is_built_in
    {
        vocabulary.note(format!(
            "{chosen} and {} have the same values, and a matrix writes {chosen}; add a feature that tells them apart",
            second.symbol
        ));
    }
    to
}
