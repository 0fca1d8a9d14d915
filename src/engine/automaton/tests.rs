use std::collections::BTreeSet;

use proptest::prelude::*;

use super::pair_graph::{Locality, PairGraph};
use super::powerset::PowersetGraph;
use super::*;
use crate::engine::budget::{Budget, Limit, Limits};
use crate::engine::ids::{Letter, State};
use crate::engine::testing::*;

/// Acceptance straight from the definition: some path spells the word.
fn has_path(nfa: &Nfa, word: &[Letter]) -> bool {
    let mut seen: BTreeSet<(State, usize)> = nfa.initial.iter().map(|&state| (state, 0)).collect();
    loop {
        let before = seen.clone();
        for &(state, read) in &before {
            for edge in nfa.edges().iter().filter(|edge| edge.from == state) {
                if edge.label.is_none() || edge.label == word.get(read).copied() {
                    seen.insert((edge.to, read + usize::from(edge.label.is_some())));
                }
            }
        }
        if seen == before {
            return seen
                .iter()
                .any(|&(state, read)| read == word.len() && nfa.accepting[state]);
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_minimal_dfa_accepts_the_same_words(nfa in nfas(5, 2, true)) {
        let dfa = canonical(&nfa).dfa;
        let trimmed = dfa.trim();
        for word in words(2, 5) {
            prop_assert_eq!(dfa.accepts(&word), has_path(&nfa, &word));
            prop_assert_eq!(accepts(&trimmed, &word), has_path(&nfa, &word));
        }
    }

    #[test]
    fn there_is_one_state_for_each_residual(nfa in dfas(6, 2)) {
        let short = words(nfa.alphabet.len(), 5);
        let residual = |u: &Vec<Letter>| short.iter().map(|v| accepts(&nfa, &[&u[..], v].concat())).collect::<Vec<_>>();
        prop_assert_eq!(canonical(&nfa).dfa.len(), short.iter().map(residual).collect::<BTreeSet<_>>().len());
    }

    #[test]
    fn access_words_are_shortest(nfa in nfas(5, 2, true)) {
        let access = AccessWords::of(&nfa);
        for state in nfa.states() {
            let shortest = words(2, 4).into_iter().find(|word| nfa.after(word).contains(&state));
            prop_assert_eq!(access.word(state).map(|word| word.len()), shortest.map(|word| word.len()));
        }
    }

    #[test]
    fn the_pair_graph_and_the_powerset_graph_agree(nfa in dfas(5, 3)) {
        let machine = canonical(&nfa);
        let letters = machine.distinct(Letters::All);
        let pairs = PairGraph { dfa: &machine.dfa, live: &machine.live, letters: &letters };
        let refuted = PowersetGraph::of(&machine, &Budget::default()).unwrap().refuting.contains(&true);
        match pairs.locality(&Budget::default()).unwrap() {
            Locality::Width(_) => prop_assert!(!refuted),
            Locality::Cycle((p, q), word) => {
                prop_assert!(refuted && p != q && !word.is_empty());
                prop_assert_eq!((machine.dfa.run(p, &word), machine.dfa.run(q, &word)), (p, q));
            }
        }
    }
}

#[test]
fn the_projection_drops_neutral_letters() {
    let one_a_at_most = machine(2, &[(0, 'b', 0), (0, 'a', 1), (1, 'b', 1)], &[0, 1]);
    assert_eq!(
        canonical(&one_a_at_most).projection().alphabet.symbols(),
        ["a"]
    );
}

#[test]
fn determinising_stops_at_the_limit_and_on_request() {
    let mut edges = vec![(0, 'a', 0), (0, 'b', 0), (0, 'a', 1)];
    edges.extend((1..40).flat_map(|state| [(state, 'a', state + 1), (state, 'b', state + 1)]));
    let nfa = machine(2, &edges, &[40]);
    let small = Budget::new(Limits {
        memory: 1 << 16,
        ..Limits::default()
    });
    assert!(matches!(nfa.determinize(&small), Err(Limit::Memory { .. })));
    let cancelled = Budget::default();
    cancelled.cancel();
    assert_eq!(nfa.determinize(&cancelled), Err(Limit::Cancelled));
}
