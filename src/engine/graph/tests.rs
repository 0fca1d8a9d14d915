//! The graph algorithms against the transitive closure.

use proptest::prelude::*;

use super::*;
use crate::engine::budget::Budget;
use crate::engine::testing::seeded;

const NODES: usize = 7;

type Edges = [(usize, usize)];

fn edges() -> impl Strategy<Value = Vec<(usize, usize)>> {
    prop::collection::vec((0..NODES, 0..NODES), 0..14)
}

fn successors(edges: &Edges, node: usize) -> impl Iterator<Item = usize> {
    edges
        .iter()
        .filter(move |(from, _)| *from == node)
        .map(|(_, to)| *to)
}

/// Whether a path, perhaps empty, leads from one node to the other.
fn leads(edges: &Edges, from: usize, to: usize) -> bool {
    let mut reached = [false; NODES];
    reached[from] = true;
    for _ in 0..NODES {
        for &(source, target) in edges {
            reached[target] |= reached[source];
        }
    }
    reached[to]
}

fn check_reachability(edges: &Edges) {
    let forward = reachable(NODES, [0], |node| successors(edges, node));
    let backward = coreachable(NODES, [0], edges.iter().copied());
    for node in 0..NODES {
        assert_eq!(forward[node], leads(edges, 0, node));
        assert_eq!(backward[node], leads(edges, node, 0));
    }
}

fn check_components(edges: &Edges) {
    let budget = Budget::default();
    let strong = strong_components(NODES, budget.meter("testing"), |node| {
        successors(edges, node)
    })
    .unwrap();
    assert!(strong.least.is_sorted());
    let mut weak = UnionFind::new(NODES);
    let mut both_ways = edges.to_vec();
    for &(from, to) in edges {
        weak.join(from as u32, to as u32);
        both_ways.push((to, from));
    }
    for node in 0..NODES {
        let least_strong =
            (0..NODES).find(|&other| leads(edges, node, other) && leads(edges, other, node));
        assert_eq!(
            Some(strong.least[strong.of[node] as usize] as usize),
            least_strong
        );
        let least_weak = (0..NODES).find(|&other| leads(&both_ways, node, other));
        assert_eq!(Some(weak.root(node as u32) as usize), least_weak);
    }
}

fn check_depths(edges: &Edges) {
    // Each round lengthens the paths round a cycle, so only those grow to as many edges as there are nodes.
    let mut longest = [0; NODES];
    for _ in 0..2 * NODES {
        for &(from, to) in edges {
            longest[to] = longest[to].max(longest[from] + 1);
        }
    }
    let expected = longest.map(|length| {
        if length < NODES as u32 {
            Some(length)
        } else {
            None
        }
    });
    assert_eq!(depths(NODES, |node| successors(edges, node)), expected);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn reachable_nodes_are_those_with_a_path(edges in edges()) {
        check_reachability(&edges);
    }

    #[test]
    fn components_hold_the_nodes_that_lead_to_each_other(edges in edges()) {
        check_components(&edges);
    }

    #[test]
    fn depths_are_the_lengths_of_the_longest_paths(edges in edges()) {
        check_depths(&edges);
    }
}
