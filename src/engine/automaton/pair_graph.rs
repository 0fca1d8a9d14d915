//! The graph of pairs of distinct live states (Edlefsen et al. 2008). A language is strictly local iff it has no cycle.

use super::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::into_set;
use crate::engine::ids::{Letter, State};
use crate::engine::search::{
    Lasso, LongestPaths, Pair, Reach, short_lasso, shortest_cycle, unordered,
};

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
        let (p, q) = (self.dfa.next(p, letter), self.dfa.next(q, letter));
        (p != q && self.live[p] && self.live[q]).then_some((p, q))
    }

    fn successors(&self, pair: Pair) -> impl Iterator<Item = (Letter, Pair)> {
        self.letters
            .iter()
            .filter_map(move |&letter| Some((letter, self.step(pair, letter)?)))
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
        for &letter in self.letters {
            let mut fixed = live
                .iter()
                .filter(|&&state| self.dfa.next(state, letter) == state);
            if let (Some(&p), Some(&q)) = (fixed.next(), fixed.next()) {
                return Ok(Locality::Cycle((p, q), vec![letter]));
            }
        }
        // Every edge ends within one letter's image, and the images hold far fewer pairs than the whole machine.
        let mut paths = LongestPaths::new(self.dfa.len(), meter);
        let mut edges = 0;
        for &letter in self.letters {
            let image = into_set(
                live.iter()
                    .map(|&q| self.dfa.next(q, letter))
                    .filter(|&q| self.live[q])
                    .collect(),
            );
            for (index, &q) in image.iter().enumerate() {
                for &p in &image[..index] {
                    match paths.from((p, q), meter, |pair| self.successors(pair))? {
                        Reach::Edges(length) => edges = edges.max(length as usize + 1),
                        Reach::Cycle(cyclic) => {
                            let step = |pair| {
                                self.successors(pair)
                                    .map(|(letter, next)| (letter, unordered(next)))
                            };
                            let Lasso { stem, .. } = short_lasso([cyclic], cyclic, meter, step)?;
                            let word =
                                shortest_cycle(stem.to, meter, |pair| self.successors(pair))?;
                            return Ok(Locality::Cycle(
                                stem.to,
                                word.expect("a swap done twice is a cycle"),
                            ));
                        }
                    }
                }
                meter.alive()?;
            }
        }
        Ok(Locality::Width(edges + 2))
    }
}
