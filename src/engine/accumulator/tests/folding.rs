//! Folds as monoids, and a Turing machine as a fold.

use std::collections::BTreeMap;
use std::sync::Arc;

use proptest::prelude::*;

use crate::engine::accumulator::fold::{Fold, Folded, Operand};
use crate::engine::accumulator::turing::{Action, Halt, TuringMachine};
use crate::engine::ids::{Letter, State, Word};
use crate::engine::testing::{alphabet, seeded, word};
use crate::engine::transducer::{Move, OutputMonoid};

#[derive(Clone)]
struct Difference(i32);

impl Folded for Difference {
    type Item = i32;

    fn take(&mut self, item: &i32) {
        self.0 = 2 * self.0 - item;
    }
}

/// Rewrites each a as b, and accepts if it comes to the blank c without meeting a b.
fn overwriter(step_limit: usize) -> Arc<TuringMachine> {
    let [a, b, blank] = [0, 1, 2].map(Letter);
    let [working, done] = [0, 1].map(State);
    let action = |to, write, head| Action { to, write, head };
    Arc::new(TuringMachine {
        symbols: alphabet(3),
        blank,
        names: vec!["working".into(), "done".into()],
        accepting: vec![false, true],
        actions: BTreeMap::from([
            ((working, a), action(working, b, Move::Right)),
            ((working, blank), action(done, blank, Move::Left)),
        ]),
        step_limit,
    })
}

#[test]
fn a_turing_machine_runs_until_it_halts_or_is_out_of_steps() {
    let end = overwriter(10).after(&word("aa"), usize::MAX);
    assert_eq!(end.halt(), Halt::Accepted);
    assert_eq!(end.head, 1);
    assert_eq!(end.steps, 3);
    assert_eq!(Word::from_iter(end.tape.into_values()), word("bbc"));
    assert_eq!(overwriter(10).after(&word("ab"), 10).halt(), Halt::Rejected);
    assert_eq!(
        overwriter(2).after(&word("aa"), 10).halt(),
        Halt::OutOfSteps
    );
}

#[test]
fn there_is_a_moment_for_the_start_and_for_each_symbol_and_step() {
    let moments = overwriter(10).moments(&word("aa"));
    let sizes: Vec<_> = moments.iter().map(|moment| moment.size).collect();
    assert_eq!(sizes, [(1, 0), (2, 1), (3, 2), (4, 2), (4, 2), (4, 3)]);
    assert_eq!(moments.last().unwrap().state, State(1));
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn a_fold_that_is_not_associative_still_gives_a_monoid(items in prop::array::uniform3(-9..9)) {
        let expected = items.iter().fold(1, |value, item| 2 * value - item);
        let start = Fold::of(Operand::Value(Difference(1)));
        let [first, second, third] = items.map(|item| Fold::of(Operand::Item(item)));
        let grouped_left = start.clone().then(&first).then(&second).then(&third);
        let grouped_right = start.then(&first.then(&second.then(&third)));
        prop_assert_eq!(grouped_left.value().unwrap().0, expected);
        prop_assert_eq!(grouped_right.value().unwrap().0, expected);
    }
}
