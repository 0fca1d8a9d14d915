//! A witness claims two things: that the machine splits its words, and that no language of the class does.
//!
//! The second is checked for every class against the samples that lie in it by definition, with each pumped part read
//! as its idempotent power. For a class that is described by what it sees of a word, it is also checked on the words
//! as they are spelled at a given width.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::brute::{Brute, Element, ONE};
use super::factors::{on_tier, subsequences, window_counts, windows};
use super::samples::{classify, samples};
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limits};
use crate::engine::classes::{ClassId, Reason, Verdict, Witness, Words};
use crate::engine::ids::{Letter, Word};
use crate::engine::semigroup::term::{Factor, Pattern};

/// The members of a class that each witness is tried on.
const JUDGES: usize = 12;

/// A witness against a class, for one machine.
struct Claim<'a> {
    class: ClassId,
    machine: &'a Canonical,
    witness: &'a Witness,
    accepted: &'a [Pattern],
    rejected: &'a [Pattern],
}

impl<'a> Claim<'a> {
    fn of(class: ClassId, machine: &'a Canonical, verdict: Verdict<'a>) -> Option<Self> {
        let Verdict::NotMember { witness, .. } = verdict else {
            return None;
        };
        let Words::Split { accepted, rejected } = &witness.words else {
            panic!("the witness of a language has accepted and rejected words");
        };
        Some(Self {
            class,
            machine,
            witness,
            accepted,
            rejected,
        })
    }

    fn describe(&self) -> String {
        format!(
            "{} {:?} {:?}",
            self.class.name(),
            self.witness,
            self.machine.dfa
        )
    }

    /// The element of the judge that stands for each of the machine's letters. Renaming letters keeps a language in its
    /// class, provided that for a tier class the tier stays the same. `shift` varies the renaming.
    fn renaming(&self, judge: &Brute, shift: usize) -> Vec<Element> {
        let is_on_tier = self.class.class().test.is_on_tier();
        let targets = if is_on_tier {
            judge.tier_letters()
        } else {
            judge.letters.clone()
        };
        let rename = |letter: Letter| {
            if targets.is_empty() || (is_on_tier && self.machine.is_neutral(letter)) {
                ONE
            } else {
                targets[(letter.index() + shift) % targets.len()]
            }
        };
        self.machine.dfa.alphabet.letters().map(rename).collect()
    }

    /// Whether a language tells the words apart as the machine does. For an identity, any context counts.
    fn is_split_by(&self, judge: &Brute, letters: &[Element]) -> bool {
        let value = |pattern| evaluate(judge, letters, pattern);
        if let Reason::Identity(_) = self.witness.reason {
            return value(&self.accepted[0]) != value(&self.rejected[0]);
        }
        let accepts = |pattern| judge.accepts(&[value(pattern)]);
        self.accepted.iter().all(accepts) && !self.rejected.iter().any(accepts)
    }

    fn check_against(&self, judges: &[&Brute]) {
        for (shift, judge) in judges.iter().enumerate() {
            let letters = self.renaming(judge, shift);
            assert!(
                !self.is_split_by(judge, &letters),
                "a member of the class splits {}",
                self.describe()
            );
        }
    }

    fn check_at_width(&self, width: usize) {
        let test = self.class.class().test;
        let exponent = self.witness.powers.exponent(test.repetitions(width));
        let spell = |patterns: &[Pattern], is_accepted: bool| {
            let mut words = Vec::new();
            for pattern in patterns {
                let word = pattern.spell(exponent);
                assert_eq!(
                    self.machine.dfa.accepts(&word),
                    is_accepted,
                    "{}",
                    self.describe()
                );
                words.push(if test.is_on_tier() {
                    on_tier(self.machine, &word)
                } else {
                    word
                });
            }
            words
        };
        let accepted = spell(self.accepted, true);
        let rejected = spell(self.rejected, false);
        let look_alike = look_alike(self.class.name(), width, &accepted, &rejected);
        assert_ne!(
            look_alike,
            Some(false),
            "at width {width}: {}",
            self.describe()
        );
    }
}

fn evaluate(monoid: &Brute, letters: &[Element], pattern: &Pattern) -> Element {
    let mut product = ONE;
    for factor in &pattern.0 {
        let next = match factor {
            Factor::Atom(letter) => letters[*letter],
            Factor::Omega(inner) => monoid.omega(&[evaluate(monoid, letters, inner)]),
        };
        product = monoid.times(&[product, next]);
    }
    product
}

/// Whether the class sees no difference at this width, or `None` if it has no description by what it sees. For a tier
/// class, the words must have lost their neutral letters.
fn look_alike(class: &str, width: usize, accepted: &[Word], rejected: &[Word]) -> Option<bool> {
    let is_long = |word: &Word| word.len() >= width;
    let alike = match class {
        "Fin" => accepted.iter().any(is_long),
        "coFin" => rejected.iter().any(is_long),
        "SL" | "TSL" => has_no_new_factor(&rejected[0], accepted, width, windows),
        "coSL" | "coTSL" => has_no_new_factor(&accepted[0], rejected, width, windows),
        "SP" => has_no_new_factor(&rejected[0], accepted, width, subsequences),
        "coSP" => has_no_new_factor(&accepted[0], rejected, width, subsequences),
        _ => are_congruent(class, width, &accepted[0], &rejected[0])?,
    };
    Some(alike)
}

fn has_no_new_factor(
    word: &Word,
    others: &[Word],
    width: usize,
    factors: fn(&[Letter], usize) -> BTreeSet<Word>,
) -> bool {
    let attested = others.iter().flat_map(|other| factors(other, width));
    factors(word, width).is_subset(&attested.collect())
}

fn are_congruent(class: &str, width: usize, u: &Word, v: &Word) -> Option<bool> {
    let same_start = u.iter().take(width).eq(v.iter().take(width));
    let same_end = u.iter().rev().take(width).eq(v.iter().rev().take(width));
    let same_counts =
        |width, threshold| counts_up_to(u, width, threshold) == counts_up_to(v, width, threshold);
    let congruent = match class {
        "Nil" | "TNil" => u == v || (u.len() >= width && v.len() >= width),
        "Def" | "TDef" => same_end,
        "RDef" | "TRDef" => same_start,
        "GD" | "TGD" => same_start && same_end,
        "MTF" => are_congruent_on_every_tier("Nil", width, u, v),
        "MTDef" => are_congruent_on_every_tier("Def", width, u, v),
        "MTRDef" => are_congruent_on_every_tier("RDef", width, u, v),
        "MTGD" => are_congruent_on_every_tier("GD", width, u, v),
        "LT" | "TLT" => same_counts(width, 1),
        "LTT" | "TLTT" => same_counts(width, width),
        "CB" => same_counts(1, 1),
        "Acom" => same_counts(1, width),
        "Com" => same_counts(1, usize::MAX),
        "PT" => subsequences(u, width) == subsequences(v, width),
        _ => return None,
    };
    Some(congruent)
}

fn counts_up_to(word: &[Letter], width: usize, threshold: usize) -> BTreeMap<Word, usize> {
    let mut counts = window_counts(word, width);
    for count in counts.values_mut() {
        *count = threshold.min(*count);
    }
    counts
}

fn are_congruent_on_every_tier(class: &str, width: usize, u: &Word, v: &Word) -> bool {
    let highest = u.iter().chain(v).max().expect("the words differ");
    // A tier has a bit for each letter.
    (0..2usize << highest.index()).all(|tier| {
        let is_on_tier = |letter: &Letter| tier & (1 << letter.index()) != 0;
        let project = |word: &Word| word.iter().copied().filter(is_on_tier).collect();
        are_congruent(class, width, &project(u), &project(v)) == Some(true)
    })
}

/// The members that can tell the most: those in the fewest classes, and of those the largest.
fn judges(class: ClassId) -> Vec<&'static Brute> {
    let mut members = Vec::from_iter(
        samples()
            .iter()
            .filter(|sample| sample.classes.contains(class)),
    );
    members
        .sort_by_cached_key(|sample| (sample.classes.iter().count(), Reverse(sample.brute.len())));
    assert!(!members.is_empty(), "no sample lies in {}", class.name());
    members
        .iter()
        .take(JUDGES)
        .map(|sample| &sample.brute)
        .collect()
}

fn claims_against(class: ClassId) -> Vec<Claim<'static>> {
    let mut claims = Vec::new();
    for sample in samples() {
        claims.extend(Claim::of(
            class,
            &sample.machine,
            sample.verdicts.verdict(class),
        ));
    }
    assert!(
        claims.len() >= 20,
        "too few samples lie outside {}",
        class.name()
    );
    claims
}

#[test]
fn no_member_of_a_class_splits_a_witness_against_it() {
    for class in ClassId::all() {
        let judges = judges(class);
        for claim in claims_against(class) {
            claim.check_against(&judges);
        }
    }
}

#[test]
fn witnesses_hold_at_every_width() {
    for class in ClassId::all() {
        for (claim, width) in claims_against(class).iter().zip((1..=4).cycle()) {
            claim.check_at_width(width);
        }
    }
}

#[test]
fn a_tight_budget_leaves_verdicts_undecided_but_never_wrong() {
    let judges: Vec<_> = ClassId::all().map(judges).collect();
    let memories = (500..4000).step_by(250).cycle();
    let mut undecided = 0;
    for (sample, memory) in samples().iter().zip(memories).step_by(3) {
        let tight = Budget::new(Limits {
            memory,
            ..Limits::default()
        });
        let verdicts = classify(&sample.machine, &tight);
        for class in ClassId::all() {
            let verdict = verdicts.verdict(class);
            if let Verdict::Undecided(_) = verdict {
                undecided += 1;
                continue;
            }
            assert_eq!(
                verdict.member(),
                Some(sample.classes.contains(class)),
                "{}",
                class.name()
            );
            if let Some(claim) = Claim::of(class, &sample.machine, verdict) {
                claim.check_against(&judges[class.index()]);
                claim.check_at_width(3);
            }
        }
    }
    assert!(undecided >= 100, "the budgets are not tight");
}
