//! Finite sets of words that may be too large to list.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::budget::{Limited, Meter};
use super::graph::depths;
use super::ids::{Letter, State, Word};

/// The words that lead from state 0 of an acyclic deterministic graph to a marked state.
///
/// Paths are counted once, so any word is found from its rank in time linear in its length. Small sets are listed
/// shortest first, large ones in dictionary order.
#[derive(Clone, Debug, Default)]
pub(crate) struct WordDag {
    edges: Vec<Vec<(Letter, State)>>,
    marked: Vec<bool>,
    counts: Vec<BigUint>,
    longest: usize,
    listed: Option<Vec<Word>>,
}

const MOST_LISTED_LETTERS: usize = 1 << 16;

impl WordDag {
    /// `None` if a cycle makes the set infinite. Each state's edges must be sorted by letter.
    pub(crate) fn new(
        mut edges: Vec<Vec<(Letter, State)>>,
        marked: Vec<bool>,
        meter: Meter,
    ) -> Limited<Option<Self>> {
        let pairs = edges
            .iter()
            .enumerate()
            .flat_map(|(from, out)| out.iter().map(move |edge| (from, edge.1.index())));
        let useful = super::graph::coreachable(
            edges.len(),
            (0..marked.len()).filter(|&state| marked[state]),
            pairs,
        );
        edges
            .iter_mut()
            .for_each(|out| out.retain(|&(_, to)| useful[to]));
        let depth = depths(edges.len(), |state| {
            edges[state].iter().map(|edge| edge.1.index())
        });
        let Some(depth) = depth.into_iter().collect::<Option<Vec<u32>>>() else {
            return Ok(None);
        };
        let mut order: Vec<State> = State::all(edges.len()).collect();
        order.sort_by_key(|&state| std::cmp::Reverse(depth[state]));
        let (mut counts, mut bytes) = (vec![BigUint::zero(); edges.len()], 0);
        for (done, state) in order.into_iter().enumerate() {
            counts[state] = edges[state]
                .iter()
                .fold(u8::from(marked[state]).into(), |sum, &(_, to)| {
                    sum + &counts[to]
                });
            bytes += counts[state].bits() as usize / 8;
            meter.check(done, bytes)?;
        }
        let longest = State::all(edges.len())
            .filter(|&q| marked[q])
            .map(|q| depth[q] as usize)
            .max()
            .unwrap_or(0);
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
        if let Some(listed) = &self.listed {
            return listed.get(rank).cloned();
        }
        let (mut rank, mut state, mut word) = (BigUint::from(rank), State(0), Vec::new());
        if &rank >= self.counts.first()? {
            return None;
        }
        loop {
            if self.marked[state] {
                if rank.is_zero() {
                    return Some(word);
                }
                rank -= 1u8;
            }
            for &(letter, to) in &self.edges[state] {
                if rank < self.counts[to] {
                    word.push(letter);
                    state = to;
                    break;
                }
                rank -= &self.counts[to];
            }
        }
    }

    pub(crate) fn words(&self) -> impl Iterator<Item = Word> {
        (0..).map_while(|rank| self.get(rank))
    }
}
