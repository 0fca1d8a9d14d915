//! Names of states that are short enough to stand several in a row, and still differ.

use hashbrown::HashMap;
use unicode_segmentation::UnicodeSegmentation;

/// In graphemes.
const LONGEST: usize = 16;
const HEAD: usize = 5;
/// What is kept after the head and an ellipsis.
const EXCERPT: usize = LONGEST - HEAD - 1;

/// A long name keeps its start and its end. Where that makes names alike, each keeps the stretch at which they first
/// differ. One that is then still like another stays whole.
pub(crate) fn short_names(names: &[String]) -> Vec<String> {
    let spelled: Vec<Vec<&str>> = names
        .iter()
        .map(|name| name.graphemes(true).collect())
        .collect();
    let mut short: Vec<String> = spelled
        .iter()
        .map(|name| excerpt(name, name.len()))
        .collect();
    for group in alike(&short) {
        let shared = shared_start(group.iter().map(|&index| spelled[index].as_slice()));
        for index in group {
            short[index] = excerpt(&spelled[index], shared.saturating_sub(EXCERPT / 2));
        }
    }
    for index in alike(&short).into_iter().flatten() {
        short[index].clone_from(&names[index]);
    }
    short
}

pub(crate) fn is_long(name: &str) -> bool {
    name.len() > LONGEST && name.graphemes(true).count() > LONGEST
}

/// The head of a long name, and a stretch that begins as near to `from` as it can.
fn excerpt(name: &[&str], from: usize) -> String {
    if name.len() <= LONGEST {
        return name.concat();
    }
    let start = from.clamp(HEAD, name.len() - EXCERPT);
    let end = start + EXCERPT;
    let gap = if start > HEAD { "…" } else { "" };
    let rest = if end < name.len() { "…" } else { "" };
    name[..HEAD].concat() + gap + &name[start..end].concat() + rest
}

/// The places of each name that occurs more than once.
fn alike(names: &[String]) -> Vec<Vec<usize>> {
    let mut places: HashMap<&str, Vec<usize>> = HashMap::new();
    for (index, name) in names.iter().enumerate() {
        places.entry(name).or_default().push(index);
    }
    places
        .into_values()
        .filter(|group| group.len() > 1)
        .collect()
}

/// The length of the longest common prefix.
fn shared_start<'a>(mut names: impl Iterator<Item = &'a [&'a str]>) -> usize {
    let first = names.next().unwrap_or_default();
    let shared_with = |other: &[&str]| {
        let pairs = first.iter().zip(other);
        pairs.take_while(|(left, right)| left == right).count()
    };
    names.map(shared_with).min().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shortened_names_keep_what_tells_them_apart() {
        let names = [
            "home",
            "after_a_consonant_left",
            "after_a_consonant_right",
            "waiting_for_a_front_vowel_in_the_suffix",
            "waiting_for_a_back_vowel_in_the_suffix",
        ];
        let expected = [
            "home",
            "after…onant_left",
            "after…nant_right",
            "waiti…or_a_front…",
            "waiti…or_a_back_…",
        ];
        assert_eq!(short_names(&names.map(String::from)), expected);
    }

    #[test]
    fn names_that_no_excerpt_tells_apart_stay_whole() {
        let filler = "-".repeat(LONGEST);
        let names = [("a", "a"), ("a", "b"), ("b", "a")]
            .map(|(first, second)| format!("{filler}{first}{filler}{second}{filler}"));
        let short = short_names(&names);
        assert_eq!(short[..2], names[..2]);
        assert!(short[2].len() < names[2].len());
    }
}
