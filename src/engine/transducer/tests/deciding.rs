//! Every verdict of a study, and its evidence.

use proptest::prelude::*;

use super::machines::{definite_machines, leftward_functions, machine, plain_outputs, transducers};
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, Word};
use crate::engine::testing::{alphabet, seeded, word, words};
use crate::engine::transducer::{
    DifferentTails, Direction, Drift, InputLocality, Sequential, Study, Transducer, TwoOutputs,
};

/// A machine as it is meant to be read in one direction.
struct Reading<'a> {
    machine: &'a Transducer,
    direction: Direction,
}

impl Reading<'_> {
    /// The input and the output are both in the order of reading.
    fn output(&self, input: &[Letter]) -> Option<Word> {
        let input = self.direction.arrange(input.to_vec());
        let output = plain_outputs(self.machine, &input).pop_first()?;
        Some(self.direction.arrange(output))
    }

    fn check_drift(&self, drift: &Drift) {
        let distance_after = |turns| {
            let [first, second] = drift.endings.each_ref().map(|ending| {
                let input = [&drift.stem[..], &drift.cycle.repeat(turns), ending].concat();
                self.output(&input).unwrap()
            });
            let common = first
                .iter()
                .zip(&second)
                .take_while(|(one, other)| one == other);
            first.len() + second.len() - 2 * common.count()
        };
        assert!(distance_after(8) > distance_after(4));
    }

    fn check_canonical(&self, canonical: &Sequential<Word>) {
        for input in words(2, 4) {
            assert_eq!(canonical.apply(&input), self.output(&input));
        }
    }

    /// However often the cycle is read, the output then ends in the tail.
    fn check_tails(&self, found: &DifferentTails) {
        assert!(!found.cycle.is_empty());
        assert_ne!(found.tails[0], found.tails[1]);
        for (stem, tail) in found.stems.iter().zip(&found.tails) {
            for turns in 0..3 {
                let input = [&stem[..], &found.cycle.repeat(turns), &found.continuation].concat();
                match (self.output(&input), tail) {
                    (Some(output), Some(tail)) => assert!(output.ends_with(tail)),
                    (output, tail) => assert_eq!(&output, tail),
                }
            }
        }
    }
}

/// Whether any `letters` letters lead all the live states that survive them to one state.
fn is_fixed_by(machine: &Sequential<Word>, letters: usize) -> bool {
    let dfa = &machine.dfa;
    let live = dfa.can_reach(true);
    let mut suffixes = words(2, letters);
    suffixes.retain(|suffix| suffix.len() == letters);
    suffixes.iter().all(|suffix| {
        let mut ends: Vec<_> = dfa.states().map(|state| dfa.run(state, suffix)).collect();
        ends.retain(|&end| live[end]);
        ends.iter().all(|&end| end == ends[0])
    })
}

fn check_study(machine: &Transducer, direction: Direction) {
    let study = Study::of(machine, direction, &Budget::default()).unwrap();
    for input in words(2, 4) {
        match plain_outputs(machine, &input).len() {
            0 => assert!(study.without_output.as_ref().unwrap().len() <= input.len()),
            1 => {}
            _ => assert!(study.two_outputs.is_some()),
        }
    }
    if let Some(input) = &study.without_output {
        assert!(plain_outputs(machine, input).is_empty());
    }
    let reading = Reading { machine, direction };
    match (&study.two_outputs, &study.drift, &study.canonical) {
        (Some(TwoOutputs { input, outputs }), None, None) => {
            let all = plain_outputs(machine, input);
            assert_ne!(outputs[0], outputs[1]);
            assert!(outputs.iter().all(|output| all.contains(output)));
        }
        (None, Some(drift), None) => reading.check_drift(drift),
        (None, None, Some((canonical, locality))) => {
            reading.check_canonical(canonical);
            match locality {
                InputLocality::Refuted(tails) => reading.check_tails(tails),
                &InputLocality::Width(k) => {
                    assert!(is_fixed_by(canonical, k - 1));
                    assert!(k == 1 || !is_fixed_by(canonical, k - 2));
                }
            }
        }
        _ => panic!("a machine is just one of these: no function, not sequential, sequential"),
    }
    if let Some(drift) = study.opposite_drift.unwrap() {
        let direction = direction.opposite();
        Reading { machine, direction }.check_drift(&drift);
    }
}

#[test]
fn waiting_for_the_last_letter_is_sequential_only_from_the_right() {
    let guess_b = [(0, "", "", 1), (1, "a", "b", 1), (1, "b", "b", 3)];
    let guess_c = [(0, "", "", 2), (2, "a", "c", 2), (2, "c", "c", 3)];
    let spreading = machine(&[guess_b, guess_c].concat(), &[3]);
    let study = Study::of(&spreading, Direction::LeftToRight, &Budget::default()).unwrap();
    assert_eq!(study.is_sequential(Direction::LeftToRight), Some(false));
    assert_eq!(study.is_sequential(Direction::RightToLeft), Some(true));
    let drift = study.drift.unwrap();
    assert_eq!(drift.cycle, word("a"));
    assert_eq!(drift.endings, [word("b"), word("c")]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_study_agrees_with_the_definitions(
        machine in prop_oneof![3 => transducers(), 1 => leftward_functions()],
    ) {
        check_study(&machine, Direction::LeftToRight);
        check_study(&machine, Direction::RightToLeft);
    }

    #[test]
    fn equal_functions_have_one_canonical_form(machine in definite_machines()) {
        let budget = Budget::default();
        let turned_round = |machine: &Sequential<Word>| {
            let reversed = machine.to_transducer(&alphabet(2)).reversed();
            reversed.canonical(&budget).unwrap().unwrap()
        };
        let same_function = turned_round(&turned_round(&machine));
        prop_assert_eq!(machine.canonical(&budget).unwrap(), same_function);
    }
}
