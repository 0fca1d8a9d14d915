//! What the local and piecewise classes see of a word.

use std::collections::{BTreeMap, BTreeSet};

use crate::engine::automaton::Canonical;
use crate::engine::ids::{END, Letter, START, Word};

/// How often each window of `width` symbols occurs in the word, padded at both ends.
pub(super) fn window_counts(word: &[Letter], width: usize) -> BTreeMap<Word, usize> {
    let padded = [&vec![START; width - 1], word, &vec![END; width - 1]].concat();
    let mut counts = BTreeMap::new();
    for window in padded.windows(width) {
        *counts.entry(window.to_vec()).or_default() += 1;
    }
    counts
}

pub(super) fn windows(word: &[Letter], width: usize) -> BTreeSet<Word> {
    window_counts(word, width).into_keys().collect()
}

/// The subsequences of up to `width` letters.
pub(super) fn subsequences(word: &[Letter], width: usize) -> BTreeSet<Word> {
    let mut found = BTreeSet::from([Word::new()]);
    // Each subsequence waits with the rest of the word after its earliest occurrence.
    let mut waiting = vec![(Word::new(), word)];
    while let Some((stem, rest)) = waiting.pop() {
        if stem.len() == width {
            continue;
        }
        for letter in BTreeSet::from_iter(rest) {
            let first = rest.iter().position(|other| other == letter).unwrap();
            let longer = [stem.as_slice(), &[*letter]].concat();
            found.insert(longer.clone());
            waiting.push((longer, &rest[first + 1..]));
        }
    }
    found
}

pub(super) fn on_tier(machine: &Canonical, word: &[Letter]) -> Word {
    word.iter()
        .copied()
        .filter(|&letter| !machine.is_neutral(letter))
        .collect()
}
