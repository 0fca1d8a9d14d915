//! The graph of pairs of distinct live states. A language is strictly local iff it has no cycle.
//!
//! A letter leads from a pair to the pair of its two targets, if those are still distinct and live. A path of m edges is
//! thus a word of m letters after which the state is not yet known. If the longest has m edges, any m + 1 letters fix the
//! state, and the language is strictly (m + 2)-local. Takes O(n²·|Σ|) time. Edlefsen et al. (2008).

use super::dfa::Dfa;
use super::powerset::live_image;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::{Letter, State};
use crate::engine::search::{LongestPaths, Pair, Reach, short_lasso, shortest_cycle, unordered};

/// The graph is never built: a pair's edges are read from the table.
pub(crate) struct PairGraph<'a> {
    pub dfa: &'a Dfa,
    pub live: &'a [bool],
    pub letters: &'a [Letter],
}

#[derive(Clone, Debug)]
pub(crate) enum Locality {
    /// The least k for which the language is strictly k-local.
    Width(usize),
    /// A word that leads each state of a pair back to itself.
    Cycle(Pair, Vec<Letter>),
}

impl PairGraph<'_> {
    pub(crate) fn step(&self, (p, q): Pair, letter: Letter) -> Option<Pair> {
        let p = self.dfa.next(p, letter);
        let q = self.dfa.next(q, letter);
        if p != q && self.live[p] && self.live[q] {
            Some((p, q))
        } else {
            None
        }
    }

    fn successors(&self, pair: Pair) -> impl Iterator<Item = (Letter, Pair)> {
        self.letters.iter().filter_map(move |&letter| {
            let next = self.step(pair, letter)?;
            Some((letter, next))
        })
    }

    pub(crate) fn live_states(&self) -> Vec<State> {
        self.dfa
            .states()
            .filter(|&state| self.live[state])
            .collect()
    }

    pub(crate) fn locality(&self, budget: &Budget) -> Limited<Locality> {
        let meter = budget.meter("searching pairs of states");
        let live = self.live_states();
        if live.len() < 2 {
            return Ok(Locality::Width(1));
        }
        if let Some(cycle) = self.loop_on_one_letter(&live) {
            return Ok(cycle);
        }
        // Every edge ends within one letter's image, and the images hold far fewer pairs than the whole machine. So
        // paths are measured from their second pair on, and the first edge is added.
        let mut paths = LongestPaths::new(self.dfa.len(), meter);
        let mut most_edges = 0;
        for &letter in self.letters {
            let image = live_image(self.dfa, self.live, &live, letter);
            for (index, &q) in image.iter().enumerate() {
                for &p in &image[..index] {
                    match paths.from((p, q), meter, |pair| self.successors(pair))? {
                        Reach::Edges(edges) => most_edges = most_edges.max(edges as usize + 1),
                        Reach::Cycle(cyclic) => return self.short_cycle_near(cyclic, meter),
                    }
                }
                meter.alive()?;
            }
        }
        Ok(Locality::Width(most_edges + 2))
    }

    /// A letter that fixes two live states. It is the commonest cycle, and takes no search to find.
    fn loop_on_one_letter(&self, live: &[State]) -> Option<Locality> {
        for &letter in self.letters {
            let mut fixed = live
                .iter()
                .filter(|&&state| self.dfa.next(state, letter) == state);
            if let Some(&p) = fixed.next()
                && let Some(&q) = fixed.next()
            {
                return Some(Locality::Cycle((p, q), vec![letter]));
            }
        }
        None
    }

    /// A cycle of unordered pairs may swap the two states, so the word is looked for again among ordered pairs.
    fn short_cycle_near(&self, cyclic: Pair, meter: Meter) -> Limited<Locality> {
        let unordered_successors = |pair| {
            self.successors(pair)
                .map(|(letter, next)| (letter, unordered(next)))
        };
        let pair = short_lasso([cyclic], cyclic, meter, unordered_successors)?
            .stem
            .to;
        let word = shortest_cycle(pair, meter, |pair| self.successors(pair))?;
        Ok(Locality::Cycle(
            pair,
            word.expect("a swap done twice is a cycle"),
        ))
    }
}
