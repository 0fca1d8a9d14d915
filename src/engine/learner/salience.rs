//! Which symbols are on the tier (section 6.2).

use hashbrown::HashMap;

use super::trie::Trie;
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::{END, Factor, Letter, START, Word};

/// Why a symbol is salient: inserting or deleting it turns an attested factor into one that is not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Salience {
    pub attested: Word,
    pub unattested: Word,
}

/// A shortest reason for each salient symbol, from the first `known` substrings, which are up to k + 1 wide.
pub(crate) fn reasons(
    trie: &Trie,
    known: usize,
    symbols: &[Letter],
    k: usize,
    meter: Meter,
) -> Limited<HashMap<Letter, Salience>> {
    let mut factors: Vec<Factor> = Factor::all(known).collect();
    factors.sort_by_key(|&factor| trie.entries[factor].width);
    let (mut found, mut undecided) = (HashMap::new(), symbols.to_vec());
    for factor in factors {
        let attested = trie.word(factor);
        let mut try_change = |symbol: Letter, parts: [&[Letter]; 3]| {
            let is_attested = trie
                .find(parts.into_iter().flatten().copied())
                .is_some_and(|changed| changed.index() < known);
            if !is_attested {
                found.entry(symbol).or_insert_with(|| Salience {
                    attested: attested.clone(),
                    unattested: parts.concat(),
                });
            }
        };
        for at in 0..=attested.len() {
            let (before, after) = attested.split_at(at);
            if attested.len() <= k && before.last() != Some(&END) && after.first() != Some(&START) {
                undecided
                    .iter()
                    .for_each(|&symbol| try_change(symbol, [before, &[symbol], after]));
            }
            if let Some((symbol, rest)) = after
                .split_first()
                .filter(|(symbol, _)| undecided.contains(symbol))
            {
                try_change(*symbol, [before, &[], rest]);
            }
        }
        if found.len() + undecided.len() > symbols.len() {
            undecided.retain(|symbol| !found.contains_key(symbol));
        }
        if undecided.is_empty() {
            break;
        }
        meter.alive()?;
    }
    Ok(found)
}
