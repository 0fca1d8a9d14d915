mod plain;

use std::collections::{BTreeMap, BTreeSet};

use plain::{Plain, subsequences, windows};
use proptest::prelude::*;

use super::approximation::{Approximation, Strict};
use super::grammar::Grammar;
use super::law::Law;
use super::user_identity::{Domain, counterexample};
use super::*;
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::budget::{Budget, Limits};
use crate::engine::ids::{END, Letter, START, Word};
use crate::engine::semigroup::term::Pattern;
use crate::engine::semigroup::{Algebra, Scope};
use crate::engine::testing::*;

fn classified(machine: &Canonical) -> (Classification, Algebra) {
    let (verdicts, algebra) =
        Classification::of(machine, ClassSet::every(), true, &Budget::default());
    (verdicts, algebra.unwrap())
}

fn k_of(verdicts: &Classification, name: &str) -> Option<usize> {
    if let Verdict::Member(facts) = verdicts.verdict(ClassId::of(name)) {
        facts.k
    } else {
        None
    }
}

/// Whether a class with a plain description sees nothing in `outside` that it does not see in `inside`.
fn looks_alike(class: &str, width: usize, inside: &[Word], outside: &Word) -> bool {
    let (a, b) = (&inside[0], outside);
    let (head, tail) = (
        |w: &Word| w.iter().take(width).copied().collect::<Word>(),
        |w: &Word| w[w.len().saturating_sub(width)..].to_vec(),
    );
    let counted = |word: &Word, width, most: usize| -> BTreeMap<_, _> {
        windows(word, width)
            .into_iter()
            .map(|(window, count)| (window, count.min(most)))
            .collect()
    };
    match class {
        "Def" => tail(a) == tail(b),
        "RDef" => head(a) == head(b),
        "GD" => (head(a), tail(a)) == (head(b), tail(b)),
        "LT" => counted(a, width, 1) == counted(b, width, 1),
        "LTT" => counted(a, width, width) == counted(b, width, width),
        "CB" => counted(a, 1, 1) == counted(b, 1, 1),
        "Acom" => counted(a, 1, width) == counted(b, 1, width),
        "Com" => counted(a, 1, usize::MAX) == counted(b, 1, usize::MAX),
        "PT" => subsequences(a, width) == subsequences(b, width),
        "SL" => windows(b, width).keys().all(|window| {
            inside
                .iter()
                .any(|word| windows(word, width).contains_key(window))
        }),
        "SP" => subsequences(b, width).is_subset(&subsequences(a, width)),
        _ => true,
    }
}

fn check_witnesses(
    machine: &Canonical,
    verdicts: &Classification,
    width: usize,
) -> Result<(), TestCaseError> {
    for id in ClassId::all() {
        let Verdict::NotMember { witness, .. } = verdicts.verdict(id) else {
            continue;
        };
        let Words::Split { accepted, rejected } = &witness.words else {
            unreachable!()
        };
        let n = witness.powers.exponent(id.class().test.repetitions(width));
        let spell = |words: &[Pattern]| words.iter().map(|word| word.spell(n)).collect::<Vec<_>>();
        let (mut inside, mut outside) = (spell(accepted), spell(rejected));
        prop_assert!(
            inside.iter().all(|word| machine.dfa.accepts(word)),
            "{}",
            id.name()
        );
        prop_assert!(
            !outside.iter().any(|word| machine.dfa.accepts(word)),
            "{}",
            id.name()
        );
        let mut name = id.name();
        if let Some(base) = name.strip_prefix("co") {
            (name, inside, outside) = (base, outside, inside);
        }
        if id.class().test.is_on_tier() {
            name = &name[1..];
            inside
                .iter_mut()
                .chain(&mut outside)
                .for_each(|word| word.retain(|&letter| !machine.is_neutral(letter)));
        }
        prop_assert!(
            name == "Fin" || looks_alike(name, width, &inside, &outside[0]),
            "{} {witness:?}",
            id.name()
        );
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_verdict_matches_the_definition(nfa in dfas(5, 3)) {
        let machine = canonical(&nfa);
        let (verdicts, algebra) = classified(&machine);
        if algebra.monoid.len() <= 11 {
            let plain = Plain { machine: &machine, monoid: &algebra.monoid };
            let holding: ClassSet = ClassId::all().filter(|&id| plain.holds(id)).collect();
            for id in ClassId::all() {
                prop_assert_eq!(verdicts.verdict(id).member(), Some(holding.contains(id)), "{}", id.name());
                prop_assert!(!holding.contains(id) || id.superclasses().iter().all(|above| holding.contains(above)));
            }
        }
    }

    #[test]
    fn witnesses_hold_at_every_width(nfa in dfas(5, 3), width in 1..5usize) {
        let machine = canonical(&nfa);
        check_witnesses(&machine, &classified(&machine).0, width)?;
    }

    #[test]
    fn a_tight_budget_never_changes_a_verdict(nfa in dfas(5, 3), memory in 500..4000usize) {
        let machine = canonical(&nfa);
        let tight = Budget::new(Limits { memory, ..Limits::default() });
        let (partial, full) = (Classification::of(&machine, ClassSet::every(), true, &tight).0, classified(&machine).0);
        for id in ClassId::all() {
            match partial.verdict(id) {
                Verdict::Undecided(_) => {}
                verdict => prop_assert_eq!(verdict.member(), full.verdict(id).member(), "{}", id.name()),
            }
        }
        check_witnesses(&machine, &partial, 3)?;
    }

    #[test]
    fn a_class_asked_alone_gets_the_same_verdict(nfa in dfas(4, 3), index in 0..ClassId::all().len()) {
        let (machine, id) = (canonical(&nfa), ClassId::all().nth(index).unwrap());
        let alone = Classification::of(&machine, ClassSet::default().with(id), false, &Budget::default()).0;
        prop_assert_eq!(alone.verdict(id).member(), classified(&machine).0.verdict(id).member(), "{}", id.name());
    }

    #[test]
    fn the_definite_widths_are_least(nfa in dfas(6, 2)) {
        let machine = canonical(&nfa);
        let (verdicts, algebra) = classified(&machine);
        let plain = Plain { machine: &machine, monoid: &algebra.monoid };
        for (tier, letters) in [("", Letters::All), ("T", Letters::Tier)] {
            for (name, head, tail) in [("Def", 0, 1), ("RDef", 1, 0), ("GD", 1, 1)] {
                let least = (0..8).find(|k| plain.is_definite(&machine.distinct(letters), head * k, tail * k));
                prop_assert_eq!(k_of(&verdicts, &format!("{tier}{name}")), least, "{}{}", tier, name);
            }
        }
    }

    #[test]
    fn a_grammar_rebuilds_its_language(nfa in dfas(5, 3)) {
        let machine = canonical(&nfa);
        let (verdicts, [start, end]) = (classified(&machine).0, [START, END]);
        for id in ClassId::all().filter(|&id| Grammar::exists_for(id)) {
            let Some(k) = k_of(&verdicts, id.name()) else { continue };
            let grammar = Grammar::of(&machine, id, &Budget::default()).unwrap();
            prop_assert_eq!(grammar.factors.longest().max(1), k, "{}", id.name());
            for word in words(nfa.alphabet.len(), 5) {
                let seen = word.iter().copied().filter(|&a| !(id.class().test.is_on_tier() && machine.is_neutral(a)));
                let anchored: Word = [start].into_iter().chain(seen).chain([end]).collect();
                let occurs = |factor: Word| match grammar.piecewise {
                    true => subsequences(&word, k).contains(&factor),
                    false => factor.is_empty() || anchored.windows(factor.len()).any(|window| window == factor),
                };
                prop_assert_eq!(grammar.factors.words().any(occurs) == grammar.required, machine.dfa.accepts(&word));
            }
        }
    }

    #[test]
    fn an_approximation_permits_just_the_attested_factors(nfa in dfas(3, 2), k in 1..3usize) {
        let machine = canonical(&nfa);
        let all = words(nfa.alphabet.len(), 8);
        for class in Strict::ALL {
            let factors = |word: &Word| -> BTreeSet<Vec<Option<Letter>>> {
                let seen: Word = word.iter().copied().filter(|&a| class != Strict::TierLocal || !machine.is_neutral(a)).collect();
                match class {
                    Strict::Piecewise => subsequences(word, k).iter().map(|s| s.iter().copied().map(Some).collect()).collect(),
                    _ => windows(&seen, k).into_keys().chain([Vec::new()]).collect(),
                }
            };
            let attested: BTreeSet<_> = all.iter().filter(|word| machine.dfa.accepts(word)).flat_map(factors).collect();
            let approximation = Approximation::of(&machine, class, k, &Budget::default()).unwrap();
            for word in all.iter().take(40) {
                prop_assert_eq!(approximation.dfa.accepts(word), factors(word).is_subset(&attested), "{:?} {:?}", class, word);
            }
            let excess = all.iter().find(|word| approximation.dfa.accepts(word) && !machine.dfa.accepts(word));
            prop_assert_eq!(approximation.excess.as_ref(), excess);
        }
    }

    #[test]
    fn a_typed_identity_agrees_with_its_class(nfa in dfas(4, 2)) {
        let machine = canonical(&nfa);
        let (verdicts, algebra) = classified(&machine);
        let laws = [Law::Idempotent.identity(), Law::Commutative.identity()];
        let domains = [("CB", Domain::Whole(Scope::Monoid)), ("LT", Domain::Local(Letters::All)),
            ("TLT", Domain::Local(Letters::Tier)), ("GLT", Domain::Generated)];
        for (name, domain) in domains {
            let found = counterexample(&machine, &algebra, &laws, domain, &Budget::default()).unwrap();
            prop_assert_eq!(Some(found.is_none()), verdicts.verdict(ClassId::of(name)).member(), "{}", name);
        }
    }
}

#[test]
fn the_table_has_distinct_names() {
    assert_eq!(ClassId::all().len(), 53);
    for id in ClassId::all() {
        for name in [id.name(), id.class().title]
            .iter()
            .chain(id.class().aliases)
        {
            assert_eq!(ClassId::find(&name.to_uppercase()), Some(id), "{name}");
        }
    }
}

#[test]
fn an_identity_element_need_not_be_neutral() {
    let verdicts = classified(&canonical(&machine(2, &[(0, 'b', 1), (1, 'b', 1)], &[1]))).0;
    assert_eq!(verdicts.verdict(ClassId::of("TDef")).member(), Some(false));
}

#[test]
fn a_group_letter_settles_the_aperiodic_classes_without_the_semigroup() {
    let images = |q| {
        [
            ('a', (q + 1) % 12),
            ('b', if q < 2 { 1 - q } else { q }),
            ('c', if q == 1 { 0 } else { q }),
        ]
    };
    let edges: Vec<_> = (0..12)
        .flat_map(|q| images(q).map(|(letter, to)| (q, letter, to)))
        .collect();
    let machine = canonical(&machine(3, &edges, &[0]));
    let budget = Budget::new(Limits {
        memory: 1 << 20,
        ..Limits::default()
    });
    let (verdicts, algebra) = Classification::of(&machine, ClassSet::every(), true, &budget);
    assert!(algebra.is_err());
    assert!(ClassId::all().all(|id| verdicts.verdict(id).member() == Some(false)));
}
