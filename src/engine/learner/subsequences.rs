//! The distinct subsequences of a word.

use hashbrown::HashMap;

use super::trie::ROOT;
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::{Factor, Letter};

/// Its place in the two lists, and its entry in the trie that it may have been added to.
const BYTES_PER_SUBSEQUENCE: usize = 96;

/// Each distinct subsequence of up to `k` letters, once. `extend` gives a factor's extension, or a reason to stop.
///
/// Each letter extends the subsequences found before it. Those that were there at the same letter's last occurrence have
/// been extended by it already, so it starts where it then left off. That takes one step for each letter of the word and
/// one for each subsequence, however many occurrences the subsequence has.
pub(super) fn subsequences<E>(
    word: &[Letter],
    k: usize,
    meter: Meter,
    mut extend: impl FnMut(Factor, Letter) -> Result<Factor, E>,
) -> Limited<Result<Vec<Factor>, E>> {
    let mut found = Vec::new();
    // The subsequences of fewer than k letters, with their widths.
    let mut extensible = vec![(ROOT, 0)];
    let mut extended_by: HashMap<Letter, usize> = HashMap::new();
    for &letter in word {
        let end = extensible.len();
        let start = extended_by.insert(letter, end).unwrap_or(0);
        for index in start..end {
            let (factor, width) = extensible[index];
            let longer = match extend(factor, letter) {
                Ok(longer) => longer,
                Err(reason) => return Ok(Err(reason)),
            };
            found.push(longer);
            if width + 1 < k {
                extensible.push((longer, width + 1));
            }
        }
        meter.check(0, found.len() * BYTES_PER_SUBSEQUENCE)?;
    }
    Ok(Ok(found))
}
