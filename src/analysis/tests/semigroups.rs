//! The semigroups of phonological processes.

use itertools::Itertools;

use super::helpers::{apply, example, made};
use crate::analysis::operations::Operation;
use crate::analysis::subject;
use crate::engine::budget::Budget;
use crate::engine::classes::{ClassId, ClassSet, Classification};
use crate::engine::ids::Element;
use crate::engine::semigroup::{Algebra, Scope};
use crate::formats::Content;
use crate::formats::word::{self, Speller};

struct Semigroup {
    algebra: Algebra,
    speller: Speller,
    verdicts: Classification,
}

impl Semigroup {
    fn of(content: &Content) -> Self {
        let machine = subject::canonical(content, &Budget::default()).unwrap();
        let (verdicts, algebra) =
            Classification::of(&machine, ClassSet::every(), true, &Budget::default());
        Self {
            algebra: algebra.unwrap(),
            speller: Speller::new(&machine.dfa.alphabet),
            verdicts,
        }
    }

    fn element(&self, name: &str) -> Element {
        let alphabet = &self.speller.alphabet;
        let word = word::letters(alphabet, &word::split(alphabet, name)).unwrap();
        self.algebra.monoid.element(&word)
    }

    fn names(&self, elements: impl IntoIterator<Item = Element>) -> String {
        let name = |x| {
            self.speller
                .word(&self.algebra.monoid.name(x, Scope::Semigroup))
        };
        elements.into_iter().map(name).join(" ")
    }

    /// The rows of the Cayley table of these elements.
    fn table(&self, names: &[&str]) -> Vec<String> {
        let mut rows = Vec::new();
        for x in names {
            let products = names.iter().map(|y| self.element(&format!("{x}{y}")));
            rows.push(self.names(products));
        }
        rows
    }

    /// The elements of eSe.
    fn local(&self, e: &str) -> String {
        let monoid = &self.algebra.monoid;
        let e = self.element(e);
        self.names(
            monoid
                .elements(Scope::Semigroup)
                .map(|x| monoid.product_of(&[e, x, e]))
                .sorted()
                .dedup(),
        )
    }

    fn holds<const N: usize>(&self, classes: [&str; N]) -> [bool; N] {
        classes.map(|name| self.verdicts.verdict(ClassId::of(name)).member().unwrap())
    }
}

#[test]
fn intervocalic_voicing_has_the_cayley_table_of_table_1() {
    let voicing = Semigroup::of(&example("intervocalic-voicing.rules"));
    assert_eq!(
        voicing.table(&["T", "V", "D", "VT"]),
        ["D V D VT", "VT V D VT", "D V D VT", "D V D VT"]
    );
}

#[test]
fn nasal_spreading_has_table_5_2_on_its_tier() {
    let spreading = Semigroup::of(&example("nasal-spreading.rules"));
    assert_eq!(spreading.table(&["N", "T"]), ["N T", "N T"]);
    assert_eq!(spreading.holds(["TDef", "Def", "PT"]), [true, false, false]);
}

#[test]
fn harmony_with_blockers_has_the_local_subsemigroups_of_table_5_4() {
    let blocked = Semigroup::of(&example("harmony-with-blockers.rules"));
    assert_eq!(
        ["k", "s", "ʃ", "ks", "kʃ"].map(|e| blocked.local(e)),
        ["k", "s ks kʃ", "ʃ ks kʃ", "ks", "kʃ"]
    );
    assert_eq!(
        blocked.holds(["FO2", "TLLTriv", "TLPT"]),
        [true, true, false]
    );
    assert_eq!(
        Semigroup::of(&example("harmony.rules")).holds(["TRDef", "PT"]),
        [true, false]
    );
}

#[test]
fn plateauing_has_the_behaviours_of_table_5_5() {
    let behaviours = Semigroup::of(&example("plateauing.att"));
    assert_eq!(
        behaviours
            .names(["LL", "LH", "HL", "HH", "HLL", "HLH"].map(|word| behaviours.element(word))),
        "L H HL H HL H"
    );
    assert_eq!(
        ["L", "H", "HL"].map(|e| behaviours.local(e)),
        ["L HL", "H", "HL"]
    );
    assert_eq!(behaviours.holds(["LT", "PT"]), [true, false]);
}

#[test]
fn the_osl_construction_keeps_the_semigroup() {
    let function = made(Operation::Osl, &[&example("three-elements.semigroup")]);
    assert_eq!(apply(&function, "aab"), "⟨a⟩⟨a⟩⟨ab⟩");
    assert_eq!(
        Semigroup::of(&function).table(&["a", "b", "ab"]),
        ["a ab ab", "ab b ab", "ab ab ab"]
    );
}
