//! The papers' examples of functions, trees and grammars, from their bundled texts.

use std::path::Path;

use itertools::Itertools;

use super::bundled;
use crate::analysis::apply::Runner;
use crate::analysis::operations::{Operation, functions};
use crate::analysis::relation::Relation;
use crate::analysis::response::Response;
use crate::analysis::subject;
use crate::engine::budget::Budget;
use crate::engine::classes::{ClassId, ClassSet, Classification};
use crate::engine::ids::Element;
use crate::engine::semigroup::{Algebra, Scope};
use crate::formats::word::{self, Speller};
use crate::formats::{Content, Format, Source, tree};

fn read(format: Format, text: &str) -> Content {
    Source::new("", format, text)
        .read(&Budget::default())
        .unwrap()
        .content
}

fn example(name: &str) -> Content {
    let example = bundled::named_by(Path::new(name)).unwrap().unwrap();
    read(Format::detect(example.file, example.text), example.text)
}

/// The result, after it has been written and read again.
fn made(operation: Operation, operands: &[&Content]) -> Content {
    let source = Source::of(
        String::new(),
        &operation
            .apply(operands, &[], &Budget::default())
            .unwrap()
            .content,
    )
    .unwrap();
    source.read(&Budget::default()).unwrap().content
}

fn apply(content: &Content, input: &str) -> String {
    match Runner::new(content, 9, &Budget::default())
        .unwrap()
        .run(input, &Budget::default())
        .unwrap()
        .response
    {
        Response::Outputs(forms, _) if !forms.words.is_empty() => {
            forms.words.iter().map(|word| word.concat()).join(" ")
        }
        Response::Outputs(_, ending) => format!("{ending:?}"),
        Response::Member(member) => member.to_string(),
        Response::Parses(_, parses) => parses
            .iter()
            .map(|parse| tree::write(&parse.tree))
            .join("\n"),
        Response::Halted(_, end) => format!("{:?}", end.halt()),
    }
}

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
        self.algebra
            .monoid
            .element(&word::letters(alphabet, &word::split(alphabet, name)).unwrap())
    }

    fn names(&self, elements: impl IntoIterator<Item = Element>) -> String {
        elements
            .into_iter()
            .map(|x| {
                self.speller
                    .word(&self.algebra.monoid.name(x, Scope::Semigroup))
            })
            .join(" ")
    }

    fn table(&self, names: &[&str]) -> Vec<String> {
        names
            .iter()
            .map(|x| self.names(names.iter().map(|y| self.element(&format!("{x}{y}")))))
            .collect()
    }

    fn local(&self, e: &str) -> String {
        let (monoid, e) = (&self.algebra.monoid, self.element(e));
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
    let voicing = Semigroup::of(&example("@intervocalic-voicing"));
    assert_eq!(
        voicing.table(&["T", "V", "D", "VT"]),
        ["D V D VT", "VT V D VT", "D V D VT", "D V D VT"]
    );
}

#[test]
fn nasal_spreading_has_table_5_2_on_its_tier() {
    let spreading = Semigroup::of(&example("@nasal-spreading"));
    assert_eq!(spreading.table(&["N", "T"]), ["N T", "N T"]);
    assert_eq!(spreading.holds(["TDef", "Def", "PT"]), [true, false, false]);
}

#[test]
fn harmony_with_blockers_has_the_local_subsemigroups_of_table_5_4() {
    let blocked = Semigroup::of(&example("@harmony-with-blockers"));
    assert_eq!(
        ["k", "s", "ʃ", "ks", "kʃ"].map(|e| blocked.local(e)),
        ["k", "s ks kʃ", "ʃ ks kʃ", "ks", "kʃ"]
    );
    assert_eq!(
        blocked.holds(["FO2", "TLLTriv", "TLPT"]),
        [true, true, false]
    );
    assert_eq!(
        Semigroup::of(&example("@harmony")).holds(["TRDef", "PT"]),
        [true, false]
    );
}

#[test]
fn plateauing_has_the_behaviours_of_table_5_5() {
    let behaviours = Semigroup::of(&example("@plateauing"));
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
fn the_three_plateauing_machines_compute_one_function() {
    let machines = ["@plateauing", "@plateauing-two-pass", "@plateauing-two-way"].map(example);
    for tones in
        (0..=6).flat_map(|length| std::iter::repeat_n(['H', 'L'], length).multi_cartesian_product())
    {
        let raised = |at: usize| {
            if tones[..=at].contains(&'H') && tones[at..].contains(&'H') {
                'H'
            } else {
                'L'
            }
        };
        let (input, expected) = (tones.iter().join(""), (0..tones.len()).map(raised).join(""));
        assert!(
            machines
                .iter()
                .all(|machine| apply(machine, &input) == expected),
            "{input}"
        );
    }
}

#[test]
fn a_run_that_never_ends_is_told_from_one_that_stops() {
    let machine = read(
        Format::TwoWay,
        "final: 1\n1 < -> 1 R\n1 a -> 1 L x\n1 > -> 1 R y\n",
    );
    assert_eq!(
        ["", "a", "b"].map(|input| apply(&machine, input)),
        ["y", "Endless", "Stuck"]
    );
}

#[test]
fn composition_keeps_locality_only_if_deletion_is_bounded() {
    let rules = |text| read(Format::Rules, text);
    let voicing = rules("D -> T / T V _ & T -> D / D V _");
    let degrees = |first| {
        functions::compose(&rules(first), &voicing, &Budget::default())
            .unwrap()
            .degrees
    };
    assert_eq!(
        (
            degrees("V -> 0 / V _").deletion_bound,
            degrees("V -> 0 / V _").composed
        ),
        (None, None)
    );
    let bounded = degrees("V -> 0 / T _");
    assert_eq!(
        (bounded.deletion_bound, bounded.promised(), bounded.composed),
        (Some(2), Some(6), Some(4))
    );
    let copying = functions::compose(
        &rules("a -> b / a a _"),
        &rules("a -> c / b a _ & c -> a / b b _"),
        &Budget::default(),
    )
    .unwrap()
    .degrees;
    assert!(copying.composed > copying.promised() && copying.composed <= copying.guaranteed());
}

#[test]
fn products_and_the_osl_construction_are_documents() {
    let [raise, lower] = ["a -> e / i _", "i -> a / a _"].map(|text| read(Format::Rules, text));
    assert_eq!(
        apply(&made(Operation::Preferring, &[&raise, &lower]), "iai"),
        "iea"
    );
    assert_eq!(
        apply(&made(Operation::Union, &[&raise, &lower]), "iai"),
        "iaa iai iea iei"
    );
    assert_eq!(
        apply(&made(Operation::Pointwise, &[&raise, &lower]), "ia"),
        "i₁i₂e₁a₂"
    );
    let function = made(Operation::Osl, &[&example("@three-elements")]);
    assert_eq!(apply(&function, "aab"), "⟨a⟩⟨a⟩⟨ab⟩");
    assert_eq!(
        Semigroup::of(&function).table(&["a", "b", "ab"]),
        ["a ab ab", "ab b ab", "ab ab ab"]
    );
}

#[test]
fn rules_have_classes_boundaries_insertion_and_directions() {
    for (rules, input, output) in [
        ("V = a i\n[p t] -> [b d] / V _ V", "apatix", "abadix"),
        ("0 -> e / # _ s [^a]", "sta", "esta"),
        (
            "alphabet: ts\nts -> s / _ (a) {i, u u} #",
            "ts a u u",
            "sauu",
        ),
        ("a -> b / b _", "baa", "bba"),
        ("a -> b / b _ ; ltr", "baa", "bbb"),
        ("a -> b / _ b ; rtl", "aab", "bbb"),
        ("a a -> b", "aaa", "ba"),
        ("a -> b\nb -> c", "ab", "cc"),
        ("a -> b & b -> a", "ab", "ba"),
        ("a -> 0 / c+ _ ; optional", "cca", "cc cca"),
    ] {
        assert_eq!(apply(&read(Format::Rules, rules), input), output, "{rules}");
    }
}

#[test]
fn figure_7_9_minimises_to_figure_7_10() {
    let (nested, minimal) = (
        example("@nested"),
        made(Operation::Minimise, &[&example("@nested")]),
    );
    let expected = "a -> A\nb -> B\nS(A,B) -> AB=BA\nS(B,A) -> AB=BA\nS(A,AB=BA,B) -> AB=BA\nS(B,AB=BA,A) -> AB=BA\n";
    let text = Source::of(String::new(), &minimal).unwrap().text;
    assert_eq!(
        text.split_once("Transitions\n")
            .unwrap()
            .1
            .lines()
            .sorted()
            .collect_vec(),
        expected.lines().sorted().collect_vec()
    );
    assert_eq!(
        Relation::of(&nested, &minimal, &Budget::default())
            .unwrap()
            .name(),
        "equal"
    );
}

#[test]
fn grammars_and_string_acceptors_give_tree_acceptors() {
    let relation = Relation::of(
        &read(Format::Grammar, "S -> a S b | a b"),
        &example("@nested"),
        &Budget::default(),
    )
    .unwrap();
    assert_eq!(
        (relation.name(), relation.only_right.unwrap().shown.as_str()),
        ("subset", "S[b a]")
    );
    let strings = made(Operation::Trees, &[&example("@no-ab")]);
    assert_eq!(
        ["a[b[⋊]]", "b[a[⋊]]"].map(|tree| apply(&strings, tree)),
        ["true", "false"]
    );
    let others = made(Operation::Complement, &[&example("@nested")]);
    assert_eq!(
        ["S[a b]", "S[a a]", "new(a,b)"].map(|tree| apply(&others, tree)),
        ["false", "true", "true"]
    );
}

#[test]
fn a_very_deep_tree_is_read_run_and_written() {
    let text = "S[a ".repeat(100_000) + "S[a b]" + &" b]".repeat(100_000);
    assert_eq!(apply(&example("@nested"), &text), "true");
    assert!(tree::write(&tree::read(&text).unwrap()) == text);
}

#[test]
fn the_girl_saw_the_crow_in_two_ways() {
    let parses = apply(
        &example("@binoculars"),
        "the girl saw the crow with the binoculars",
    );
    assert_eq!(
        parses
            .lines()
            .map(|parse| parse.contains("VP[VP["))
            .collect_vec(),
        [true, false]
    );
}

#[test]
fn a_turing_machine_halts_or_reaches_its_limit() {
    assert_eq!(
        ["aabb", "aab"].map(|word| apply(&example("@anbn"), word)),
        ["Accepted", "Rejected"]
    );
    assert_eq!(
        apply(&read(Format::Turing, "final: 1\n1 _ -> 1 R a"), ""),
        "OutOfSteps"
    );
}

#[test]
fn a_bad_line_gets_its_place_and_cause() {
    for (format, text, message) in [
        (
            Format::Rules,
            "a -> b\nab -> c",
            "line 2, column 1: \"ab\" is neither",
        ),
        (
            Format::Rules,
            "a -> b / c",
            "line 1, column 11: expected \"_\"",
        ),
        (
            Format::Rules,
            "[a b] -> [c d e]",
            "line 1, column 10: a set of 3",
        ),
        (
            Format::Rules,
            "a -> b / _ c # x",
            "line 1, column 8: the context goes on",
        ),
        (
            Format::TwoWay,
            "final: 1\n1 a -> 1 up",
            "line 2, column 10: \"up\" is no move",
        ),
        (
            Format::Semigroup,
            "a b\na b a\nb a a",
            "line 2, column 1: the table is not associative: (a·a)·b = a, but a·(a·b) = b",
        ),
        (
            Format::Semigroup,
            "a: 1 3",
            "line 1, column 6: \"3\" is no point",
        ),
        (
            Format::Timbuk,
            "Ops f:2\nAutomaton A\nStates q\nFinal States q\nTransitions\nf(q) -> q",
            "line 6, column 1: \"f\" is not declared with rank 1",
        ),
        (
            Format::Timbuk,
            "Ops\nAutomaton A\nStates q\nFinal States r\nTransitions",
            "line 4, column 14: the state \"r\"",
        ),
        (
            Format::Grammar,
            "S -> a\nS a",
            "line 2, column 3: expected one symbol and then ->",
        ),
        (
            Format::Grammar,
            "S -> a [much]",
            "line 1, column 9: \"much\" is no weight",
        ),
        (
            Format::Turing,
            "final: 1\n1 a -> 1 R a\n1 a -> 1 L a",
            "line 3, column 1: an earlier row",
        ),
    ] {
        let error = Source::new("", format, text)
            .read(&Budget::default())
            .err()
            .unwrap()
            .to_string();
        assert!(error.starts_with(message), "{error}");
    }
}
