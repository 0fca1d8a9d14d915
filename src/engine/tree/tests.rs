use proptest::prelude::*;

use super::*;
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, State};
use crate::engine::testing::{alphabet, seeded};

/// The labels a and b are leaves, c has one child and d has two.
fn acceptors() -> impl Strategy<Value = TreeAcceptor> {
    let edges = prop::collection::vec((0..4u32, [0..3u32, 0..3u32, 0..3u32]), 0..10);
    (edges, any::<[bool; 3]>()).prop_map(|(edges, accepting)| {
        let edge = |(label, [first, second, sink]): (u32, [u32; 3])| Hyperedge {
            label: Letter(label),
            sources: [State(first), State(second)][..label.saturating_sub(1) as usize].to_vec(),
            sink: State(sink),
        };
        let states = accepting
            .iter()
            .zip(0..)
            .map(|(&accepts, name)| (format!("q{name}"), accepts))
            .collect();
        TreeAcceptor::new(
            alphabet(4),
            Vec::new(),
            states,
            edges.into_iter().map(edge).collect(),
        )
    })
}

/// Every tree of up to five nodes, in order of size. The leaf z is foreign to the acceptors.
fn trees() -> Vec<Tree> {
    let over = |label, children: &[&Tree]| {
        let mut tree = Tree(children.iter().flat_map(|child| child.0.clone()).collect());
        tree.push(label, children.len());
        tree
    };
    let mut all: Vec<Tree> = ["a", "b", "z"].map(|leaf| over(leaf, &[])).into();
    for size in 2..=5 {
        let smaller = all.clone();
        all.extend(
            smaller
                .iter()
                .filter(|child| child.0.len() + 1 == size)
                .map(|child| over("c", &[child])),
        );
        for left in &smaller {
            all.extend(
                smaller
                    .iter()
                    .filter(|right| left.0.len() + right.0.len() + 1 == size)
                    .map(|right| over("d", &[left, right])),
            );
        }
    }
    all
}

fn accepts(acceptor: &TreeAcceptor, tree: &Tree) -> bool {
    acceptor.accepts(tree, &Budget::default()).unwrap()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn operations_agree_with_membership(first in acceptors(), second in acceptors()) {
        let budget = Budget::default();
        let (complement, minimal) = (first.complement(&budget).unwrap(), first.minimal(&budget).unwrap());
        let (union, difference) = (complement.union(&second), complement.intersection(&second, &budget).unwrap());
        let alike = [first.trim(), first.determinize(&budget).unwrap(), first.complete(&budget).unwrap(), minimal];
        prop_assert!(alike[1].is_deterministic() && alike[3].is_deterministic());
        for tree in trees() {
            let (in_first, in_second) = (accepts(&first, &tree), accepts(&second, &tree));
            prop_assert!(alike.iter().all(|acceptor| accepts(acceptor, &tree) == in_first));
            prop_assert_eq!(accepts(&complement, &tree), !in_first);
            prop_assert_eq!(accepts(&union, &tree), !in_first || in_second);
            prop_assert_eq!(accepts(&difference, &tree), !in_first && in_second);
        }
    }

    #[test]
    fn a_counterexample_to_inclusion_is_a_smallest_one(first in acceptors(), second in acceptors()) {
        let is_outside = |tree: &Tree| accepts(&first, tree) && !accepts(&second, tree);
        let found = first.tree_outside(&second, &Budget::default()).unwrap();
        prop_assert!(found.iter().all(is_outside));
        let size = |tree: Tree| tree.0.len();
        prop_assert_eq!(found.map(size).filter(|&size| size <= 5), trees().into_iter().find(is_outside).map(size));
    }

    #[test]
    fn a_context_tells_any_two_minimal_states_apart(acceptor in acceptors()) {
        let minimal = acceptor.minimal(&Budget::default()).unwrap();
        let smallest = SmallestTrees::of(&minimal);
        for (p, q) in minimal.states().flat_map(|p| State::all(p.index()).map(move |q| (p, q))) {
            let (context, accepted) = minimal.separator(p, q, &Budget::default()).unwrap().unwrap();
            for state in [p, q] {
                let fill = |node: &Node| if node.label == HOLE { smallest.tree(state).unwrap().0 } else { vec![node.clone()] };
                prop_assert_eq!(accepts(&acceptor, &Tree(context.0.iter().flat_map(fill).collect())), state == accepted);
            }
        }
    }
}
