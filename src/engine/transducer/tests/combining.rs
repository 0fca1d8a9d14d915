//! Machines one after another, and side by side.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::machines::{definite_machines, plain_outputs, transducers};
use crate::engine::automaton::Dfa;
use crate::engine::budget::Budget;
use crate::engine::testing::{seeded, word, words};
use crate::engine::transducer::{Transducer, products};

fn two_letters_fix_the_state(dfa: &Dfa) -> bool {
    ["aa", "ab", "ba", "bb"].map(word).iter().all(|suffix| {
        let end = dfa.run(Dfa::START, suffix);
        dfa.states().all(|state| dfa.run(state, suffix) == end)
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn composition_applies_one_after_the_other(first in transducers(), second in transducers()) {
        let keeps_wildcard = true;
        let composed = Transducer::cascade(&[&first, &second], keeps_wildcard, &Budget::default());
        let composed = composed.unwrap();
        for word in words(2, 3) {
            let mut in_turn = BTreeSet::new();
            for middle in plain_outputs(&first, &word) {
                in_turn.extend(plain_outputs(&second, &middle));
            }
            prop_assert_eq!(plain_outputs(&composed, &word), in_turn);
        }
    }

    #[test]
    fn aligning_keeps_the_relation(machine in transducers()) {
        if let Some(aligned) = machine.aligned(&Budget::default()).unwrap() {
            for word in words(2, 4) {
                prop_assert_eq!(plain_outputs(&aligned, &word), plain_outputs(&machine, &word));
            }
        }
    }

    #[test]
    fn pointwise_products_of_definite_machines_are_definite(f in definite_machines(), g in definite_machines()) {
        let budget = Budget::default();
        let f = f.canonical(&budget).unwrap();
        let g = g.canonical(&budget).unwrap();
        let pairs = products::pointwise(&f, &g, &budget).unwrap();
        prop_assert!(two_letters_fix_the_state(&pairs.dfa));
        for word in words(2, 3) {
            let of_f = f.apply(&word).unwrap();
            let of_g = g.apply(&word).unwrap();
            prop_assert_eq!(pairs.apply(&word), Some((of_f, of_g)));
        }
    }
}
