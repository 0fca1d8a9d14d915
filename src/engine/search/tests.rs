//! The searches against the sets of nodes at which the paths of each length end.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, State};
use crate::engine::testing::seeded;

const STATES: usize = 4;
/// A path with this many edges repeats an unordered pair.
const PAIRS: usize = STATES * (STATES + 1) / 2;

/// A graph on unordered pairs. An edge is labelled by its place in the list.
#[derive(Debug)]
struct Graph(Vec<[Pair; 2]>);

impl Graph {
    fn successors(&self, pair: Pair) -> impl Iterator<Item = (Letter, Pair)> {
        let labelled = Letter::all(self.0.len()).zip(&self.0);
        labelled
            .filter(move |(_, [from, _])| *from == pair)
            .map(|(letter, [_, to])| (letter, *to))
    }

    fn ends_after(&self, start: Pair, length: usize) -> BTreeSet<Pair> {
        let mut ends = BTreeSet::from([start]);
        for _ in 0..length {
            let edges = ends.iter().flat_map(|&end| self.successors(end));
            ends = edges.map(|(_, to)| to).collect();
        }
        ends
    }

    /// The length of a shortest path with at least `least` edges.
    fn distance(&self, from: Pair, to: Pair, least: usize) -> Option<usize> {
        (least..=PAIRS).find(|&length| self.ends_after(from, length).contains(&to))
    }

    fn follow(&self, mut at: Pair, word: &[Letter]) -> Pair {
        for &letter in word {
            let [from, to] = self.0[letter];
            assert_eq!(from, at, "the word is not a path");
            at = to;
        }
        at
    }
}

fn pairs() -> impl Strategy<Value = Pair> {
    (0..STATES, 0..STATES).prop_map(|(p, q)| unordered((State::new(p), State::new(q))))
}

fn graphs() -> impl Strategy<Value = Graph> {
    prop::collection::vec(prop::array::uniform2(pairs()), 0..16).prop_map(Graph)
}

fn check_shortest(graph: &Graph, from: Pair, to: Pair) {
    let budget = Budget::default();
    let meter = budget.meter("testing");
    let successors = |pair| graph.successors(pair);

    let path = shortest_path([from], meter, successors, |pair| pair == to).unwrap();
    let length = path.as_ref().map(|path| path.word.len());
    assert_eq!(length, graph.distance(from, to, 0));
    if let Some(path) = path {
        assert_eq!(graph.follow(from, &path.word), to);
    }

    let cycle = shortest_cycle(from, meter, successors).unwrap();
    assert_eq!(cycle.as_ref().map(Vec::len), graph.distance(from, from, 1));
    if let Some(cycle) = cycle {
        assert_eq!(graph.follow(from, &cycle), from);
    }
}

/// `marks_budget` decides whether the marks go in a table or in a map.
fn check_longest(graph: &Graph, starts: &[Pair], marks_budget: &Budget) {
    let budget = Budget::default();
    let meter = budget.meter("testing");
    let successors = |pair| graph.successors(pair);
    let mut paths = LongestPaths::new(STATES, marks_budget.meter("testing"));
    for &start in starts {
        match paths.from(start, meter, successors).unwrap() {
            Reach::Edges(length) => {
                assert!(!graph.ends_after(start, length as usize).is_empty());
                assert!(graph.ends_after(start, length as usize + 1).is_empty());
            }
            Reach::Cycle(cyclic) => {
                assert!(graph.distance(start, cyclic, 0).is_some());
                assert!(graph.distance(cyclic, cyclic, 1).is_some());
                let Lasso { stem, cycle } =
                    short_lasso([start], cyclic, meter, successors).unwrap();
                assert_eq!(graph.follow(start, &stem.word), stem.to);
                assert_eq!(graph.follow(stem.to, &cycle), stem.to);
                assert!(!cycle.is_empty());
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn shortest_paths_and_cycles_are_shortest(graph in graphs(), from in pairs(), to in pairs()) {
        check_shortest(&graph, from, to);
    }

    #[test]
    fn longest_paths_stay_right_from_one_search_to_the_next(
        graph in graphs(),
        starts in prop::collection::vec(pairs(), 6),
    ) {
        check_longest(&graph, &starts, &Budget::default());
        check_longest(&graph, &starts, &Budget::default().at_most(0));
    }
}
