//! The pair graph as a list of its pairs, with the cycle that refutes strict locality.

use hashbrown::HashSet;

use crate::engine::automaton::pair_graph::{Locality, PairGraph};
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, State};
use crate::engine::search::{Pair, unordered};

/// The unordered pairs of distinct live states. They are quadratically many, so they are numbered and not stored:
/// the pair of the `i`th and the `j`th live state, for `i < j`, has row `j(j−1)/2 + i`.
pub(crate) struct Pairs {
    pub live: Vec<State>,
    pub locality: Locality,
    /// The edges of the cycle that refutes strict locality.
    pub cycle: HashSet<(Pair, Letter)>,
}

/// A step from one row of [`Pairs`] to another.
pub(crate) struct PairEdge {
    pub from: usize,
    pub letter: Letter,
    pub to: usize,
    pub is_on_cycle: bool,
}

impl Pairs {
    pub(crate) fn of(machine: &Canonical, budget: &Budget) -> Limited<Self> {
        let graph = PairGraph {
            dfa: &machine.dfa,
            live: &machine.live,
            letters: &machine.distinct(Letters::All),
        };
        let locality = graph.locality(budget)?;
        let mut cycle = HashSet::new();
        if let Locality::Cycle(start, word) = &locality {
            let mut pair = *start;
            for &letter in word {
                cycle.insert((unordered(pair), letter));
                let Some(next) = graph.step(pair, letter) else {
                    break;
                };
                pair = next;
            }
        }
        Ok(Self {
            live: graph.live_states(),
            locality,
            cycle,
        })
    }

    /// Every edge, row by row. `machine` is the one that these pairs were made of.
    pub(crate) fn edges(&self, machine: &Canonical) -> Vec<PairEdge> {
        let graph = PairGraph {
            dfa: &machine.dfa,
            live: &machine.live,
            letters: &machine.distinct(Letters::All),
        };
        let mut edges = Vec::new();
        for from in 0..self.len() {
            let pair = self.get(from);
            for letter in machine.dfa.alphabet.letters() {
                if let Some(next) = graph.step(pair, letter) {
                    edges.push(PairEdge {
                        from,
                        letter,
                        to: self.row(next),
                        is_on_cycle: self.cycle.contains(&(pair, letter)),
                    });
                }
            }
        }
        edges
    }

    pub(crate) fn len(&self) -> usize {
        pairs_among(self.live.len())
    }

    pub(crate) fn get(&self, row: usize) -> Pair {
        // The greatest j with j(j−1)/2 ≤ row, by the quadratic formula.
        let greater = (1 + 8 * row).isqrt().div_ceil(2);
        let lesser = row - pairs_among(greater);
        (self.live[lesser], self.live[greater])
    }

    pub(crate) fn row(&self, pair: Pair) -> usize {
        let (lesser, greater) = unordered(pair);
        let rank = |state| self.live.partition_point(|&other| other < state);
        pairs_among(rank(greater)) + rank(lesser)
    }
}

/// Where a letter leads a pair. `None` if the two states merge, or one dies.
pub(crate) fn step(machine: &Canonical, pair: Pair, letter: Letter) -> Option<Pair> {
    // The graph's letters matter only to a search.
    let graph = PairGraph {
        dfa: &machine.dfa,
        live: &machine.live,
        letters: &[],
    };
    graph.step(pair, letter)
}

fn pairs_among(states: usize) -> usize {
    states * states.saturating_sub(1) / 2
}
