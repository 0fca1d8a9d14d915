//! The verdicts, the inclusions and the least widths, against the definitions.

use std::collections::BTreeSet;

use super::brute::Brute;
use super::definitions;
use super::samples::{LARGE, Sample, classify, least_k, samples};
use crate::engine::automaton::{Dfa, Letters};
use crate::engine::budget::{Budget, Limits};
use crate::engine::classes::law::Law;
use crate::engine::classes::user_identity::{Domain, counterexample};
use crate::engine::classes::{ClassId, ClassSet, Classification};
use crate::engine::ids::{Letter, State};
use crate::engine::semigroup::{Algebra, Scope};
use crate::engine::testing::{canonical, machine, no_ab};

#[test]
fn every_class_has_an_independent_definition() {
    // The language of all words, or that of none, lies in every class that has a member.
    let everything = canonical(&machine(1, &[(0, 'a', 0)], &[0]));
    let brute = Brute::of(&everything.dfa, 1).unwrap();
    for id in ClassId::all() {
        let name = id.name();
        assert!(
            definitions::holds(name, &brute) || definitions::holds(name, &brute.complement()),
            "{name}"
        );
    }
}

#[test]
fn every_verdict_matches_the_definition() {
    for sample in samples() {
        for id in ClassId::all() {
            let verdict = sample.verdicts.verdict(id).member();
            let expected = sample.classes.contains(id);
            assert_eq!(
                verdict,
                Some(expected),
                "{} of {:?}",
                id.name(),
                sample.machine.dfa
            );
        }
    }
}

#[test]
fn every_class_is_tried_both_ways_on_large_monoids() {
    const VERY_LARGE: usize = 50;
    let with_at_least = |size| {
        samples()
            .iter()
            .filter(move |sample| sample.brute.len() >= size)
    };
    assert!(with_at_least(LARGE).count() >= 150);
    assert!(with_at_least(VERY_LARGE).count() >= 25);
    for id in ClassId::all() {
        let name = id.name();
        let advice = "add a shape or a rare language to src/engine/classes/tests/samples.rs";
        assert!(
            with_at_least(VERY_LARGE).any(|sample| !sample.classes.contains(id)),
            "no sample of {VERY_LARGE} elements lies outside {name}: {advice}"
        );
        assert!(
            name == "Trivial" || with_at_least(LARGE).any(|sample| sample.classes.contains(id)),
            "no sample of {LARGE} elements lies in {name}: {advice}"
        );
    }
}

#[test]
fn the_inclusions_of_the_table_are_true() {
    for sample in samples() {
        for id in sample.classes.iter() {
            for above in id.superclasses().iter() {
                assert!(
                    sample.classes.contains(above),
                    "{} is not within {}",
                    id.name(),
                    above.name()
                );
            }
        }
    }
}

/// Or else a test that only asked for the superclass would pass.
#[test]
fn some_sample_lies_between_each_class_and_each_superclass() {
    for id in ClassId::all() {
        for above in id.superclasses().iter() {
            let lies_between =
                |sample: &Sample| sample.classes.contains(above) && !sample.classes.contains(id);
            assert!(
                samples().iter().any(lies_between),
                "add a language in {} and not in {} to `rare_languages` in src/engine/classes/tests/samples.rs",
                above.name(),
                id.name()
            );
        }
    }
}

/// Asked with the others, a class is often settled by an inclusion, and its own test has no say.
#[test]
fn a_class_asked_alone_matches_its_definition() {
    const ASKED_OF_EACH_SAMPLE: usize = 3;
    let mut classes = ClassId::all().cycle();
    for sample in samples() {
        for id in classes.by_ref().take(ASKED_OF_EACH_SAMPLE) {
            let alone = ClassSet::default().with(id);
            let (verdicts, _) =
                Classification::of(&sample.machine, alone, false, &Budget::default());
            let expected = sample.classes.contains(id);
            assert_eq!(
                verdicts.verdict(id).member(),
                Some(expected),
                "{}",
                id.name()
            );
        }
    }
}

/// Whether no letter matters that has `prefix` letters before it and `suffix` letters after it.
fn middle_is_ignored(dfa: &Dfa, letters: &[Letter], prefix: usize, suffix: usize) -> bool {
    let read_a_letter = |pairs: BTreeSet<(State, State)>| {
        let mut next = BTreeSet::new();
        for (p, q) in pairs {
            next.extend(letters.iter().map(|&a| (dfa.next(p, a), dfa.next(q, a))));
        }
        next
    };
    // Two runs read the same prefix, only the second reads the middle letter, and both read the same suffix.
    let mut before = dfa.states().map(|state| (state, state)).collect();
    for _ in 0..prefix {
        before = read_a_letter(before);
    }
    let mut after = BTreeSet::new();
    for (p, q) in before {
        after.extend(letters.iter().map(|&a| (p, dfa.next(q, a))));
    }
    for _ in 0..suffix {
        after = read_a_letter(after);
    }
    after.iter().all(|(p, q)| p == q)
}

#[test]
fn the_definite_widths_are_least() {
    for sample in samples() {
        for (tier, letters) in [("", Letters::All), ("T", Letters::Tier)] {
            let letters = sample.machine.distinct(letters);
            for class in ["Def", "RDef", "GD"] {
                let id = ClassId::of(&format!("{tier}{class}"));
                if !sample.classes.contains(id) {
                    continue;
                }
                let is_enough = |&k: &usize| {
                    let prefix = if class == "Def" { 0 } else { k };
                    let suffix = if class == "RDef" { 0 } else { k };
                    middle_is_ignored(&sample.machine.dfa, &letters, prefix, suffix)
                };
                let least = (0..=sample.brute.len()).find(is_enough).unwrap();
                assert_eq!(least_k(&sample.verdicts, id), Some(least), "{}", id.name());
            }
        }
    }
}

#[test]
fn a_typed_identity_agrees_with_its_class() {
    let semilattice = [Law::Idempotent.identity(), Law::Commutative.identity()];
    let domains = [
        ("CB", Domain::Whole(Scope::Monoid)),
        ("LT", Domain::Local(Letters::All)),
        ("TLT", Domain::Local(Letters::Tier)),
        ("GLT", Domain::Generated),
    ];
    let budget = Budget::default();
    for sample in samples() {
        let algebra = Algebra::of(&sample.machine, &budget).unwrap();
        for (name, domain) in domains {
            let found =
                counterexample(&sample.machine, &algebra, &semilattice, domain, &budget).unwrap();
            assert_eq!(
                found.is_none(),
                sample.classes.contains(ClassId::of(name)),
                "{name}"
            );
        }
    }
}

#[test]
fn the_table_has_distinct_names() {
    for id in ClassId::all() {
        for name in id.spellings() {
            assert_eq!(ClassId::find(&name.to_uppercase()), Some(id), "{name}");
        }
    }
}

#[test]
fn no_ab_is_strictly_2_local() {
    let verdicts = classify(&canonical(&no_ab()), &Budget::default());
    assert_eq!(least_k(&verdicts, ClassId::of("SL")), Some(2));
}

#[test]
fn an_identity_element_need_not_be_neutral() {
    let one_or_more_b = machine(2, &[(0, 'b', 1), (1, 'b', 1)], &[1]);
    let verdicts = classify(&canonical(&one_or_more_b), &Budget::default());
    assert_eq!(verdicts.verdict(ClassId::of("TDef")).member(), Some(false));
}

#[test]
fn a_group_letter_settles_the_aperiodic_classes_without_the_semigroup() {
    // A rotation, a swap and a merge generate all 12¹² maps.
    let mut edges = Vec::new();
    for state in 0..12 {
        edges.push((state, 'a', (state + 1) % 12));
        edges.push((state, 'b', if state < 2 { 1 - state } else { state }));
        edges.push((state, 'c', if state == 1 { 0 } else { state }));
    }
    let machine = canonical(&machine(3, &edges, &[0]));
    let budget = Budget::new(Limits {
        memory: 1 << 20,
        ..Limits::default()
    });
    let (verdicts, algebra) = Classification::of(&machine, ClassSet::every(), true, &budget);
    assert!(algebra.is_err());
    for id in ClassId::of("SF")
        .subclasses()
        .with(ClassId::of("SF"))
        .iter()
    {
        assert_eq!(verdicts.verdict(id).member(), Some(false), "{}", id.name());
    }
    // The rotation and the swap do not commute.
    for name in ["Com", "LCom", "TLCom"] {
        assert_eq!(
            verdicts.verdict(ClassId::of(name)).member(),
            Some(false),
            "{name}"
        );
    }
}
