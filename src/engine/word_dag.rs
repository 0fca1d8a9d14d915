//! Finite sets of words that may be too large to list.

use std::cmp::Reverse;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::budget::{Limited, Meter};
use super::graph::{coreachable, depths};
use super::ids::{Letter, State, Word};

const MOST_LISTED_LETTERS: usize = 1 << 16;

/// The edges out of one state, sorted by letter.
type Edges = Vec<(Letter, State)>;

/// The words that lead from state 0 of an acyclic deterministic graph to a marked state.
///
/// The words from each state are counted once, with one addition for each edge. Any word is then found from its rank,
/// by skipping at each state the edges whose words all come before it. Small sets are listed shortest first, large ones
/// in dictionary order.
#[derive(Clone, Debug, Default)]
pub(crate) struct WordDag {
    edges: Vec<Edges>,
    marked: Vec<bool>,
    /// How many words lead from each state to a marked one.
    counts: Vec<BigUint>,
    longest: usize,
    /// All the words, if the set is small.
    listed: Option<Vec<Word>>,
}

impl WordDag {
    /// `None` if a cycle makes the set infinite. Each state's edges must be sorted by letter.
    pub(crate) fn new(
        mut edges: Vec<Edges>,
        marked: Vec<bool>,
        meter: Meter,
    ) -> Limited<Option<Self>> {
        drop_dead_ends(&mut edges, &marked);
        let depths = depths(edges.len(), |state| {
            edges[state].iter().map(|(_, to)| to.index())
        });
        let Some(depths) = depths.into_iter().collect::<Option<Vec<u32>>>() else {
            return Ok(None);
        };
        let marked_states = State::all(edges.len()).filter(|&state| marked[state]);
        let longest = marked_states.map(|state| depths[state]).max().unwrap_or(0) as usize;
        let counts = count_words(&edges, &marked, &depths, meter)?;
        let mut dag = Self {
            edges,
            marked,
            counts,
            longest,
            listed: None,
        };
        if dag.len().saturating_mul(longest) <= MOST_LISTED_LETTERS {
            let mut words: Vec<Word> = dag.words().collect();
            words.sort_by_key(Vec::len);
            dag.listed = Some(words);
        }
        Ok(Some(dag))
    }

    pub(crate) fn count(&self) -> BigUint {
        self.counts.first().cloned().unwrap_or_default()
    }

    /// The count, or as much of it as an index can hold.
    pub(crate) fn len(&self) -> usize {
        self.count().to_usize().unwrap_or(usize::MAX)
    }

    pub(crate) fn longest(&self) -> usize {
        self.longest
    }

    pub(crate) fn get(&self, rank: usize) -> Option<Word> {
        match &self.listed {
            Some(listed) => listed.get(rank).cloned(),
            None => self.in_dictionary_order(rank),
        }
    }

    fn in_dictionary_order(&self, rank: usize) -> Option<Word> {
        let mut to_skip = BigUint::from(rank);
        let count = self.counts.first()?;
        if to_skip >= *count {
            return None;
        }
        let mut state = State(0);
        let mut word = Vec::new();
        loop {
            if self.marked[state] {
                if to_skip.is_zero() {
                    return Some(word);
                }
                to_skip -= 1u8;
            }
            for &(letter, to) in &self.edges[state] {
                if to_skip < self.counts[to] {
                    word.push(letter);
                    state = to;
                    break;
                }
                to_skip -= &self.counts[to];
            }
        }
    }

    pub(crate) fn words(&self) -> impl Iterator<Item = Word> {
        (0..).map_while(|rank| self.get(rank))
    }
}

/// Removes the edges after which no marked state can be reached, so that any cycle which is left matters.
fn drop_dead_ends(edges: &mut [Edges], marked: &[bool]) {
    let links = edges
        .iter()
        .enumerate()
        .flat_map(|(from, out)| out.iter().map(move |(_, to)| (from, to.index())));
    let goals = (0..marked.len()).filter(|&state| marked[state]);
    let is_useful = coreachable(edges.len(), goals, links);
    for out in edges {
        out.retain(|&(_, to)| is_useful[to]);
    }
}

fn count_words(
    edges: &[Edges],
    marked: &[bool],
    depths: &[u32],
    meter: Meter,
) -> Limited<Vec<BigUint>> {
    let mut deepest_first: Vec<State> = State::all(edges.len()).collect();
    deepest_first.sort_by_key(|&state| Reverse(depths[state]));
    let mut counts = vec![BigUint::zero(); edges.len()];
    let mut bytes = 0;
    for (done, state) in deepest_first.into_iter().enumerate() {
        let mut count = BigUint::from(marked[state]);
        for &(_, to) in &edges[state] {
            count += &counts[to];
        }
        bytes += count.bits() as usize / u8::BITS as usize;
        meter.check(done, bytes)?;
        counts[state] = count;
    }
    Ok(counts)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::budget::Budget;
    use crate::engine::testing::words;

    /// Every word over two letters, up to a length.
    fn up_to(longest: usize) -> WordDag {
        let both_letters_to = |next| {
            Letter::all(2)
                .map(|letter| (letter, State::new(next)))
                .collect()
        };
        let mut edges: Vec<Edges> = (1..=longest).map(both_letters_to).collect();
        edges.push(Vec::new());
        build(edges, vec![true; longest + 1]).unwrap()
    }

    fn build(edges: Vec<Edges>, marked: Vec<bool>) -> Option<WordDag> {
        WordDag::new(edges, marked, Budget::default().meter("testing")).unwrap()
    }

    #[test]
    fn a_small_set_comes_shortest_first() {
        assert_eq!(up_to(4).words().collect::<Vec<_>>(), words(2, 4));
    }

    #[test]
    fn a_large_set_comes_in_dictionary_order() {
        let mut expected = words(2, 12);
        expected.sort();
        assert_eq!(up_to(12).words().collect::<Vec<_>>(), expected);
    }

    #[test]
    fn a_cycle_counts_only_if_a_word_can_end_after_it() {
        let into_a_loop = vec![vec![(Letter(0), State(1))]; 2];
        assert!(build(into_a_loop.clone(), vec![true, true]).is_none());
        assert_eq!(build(into_a_loop, vec![true, false]).unwrap().len(), 1);
    }
}
