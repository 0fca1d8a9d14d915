//! The notations of rules, and what is said about those that have two readings.

use itertools::Itertools;

use crate::engine::budget::Budget;
use crate::formats::{Format, Source, word};

const CLASSES: &str = "V = a e i\nHi = i\nC = p t k\n";

/// The outputs for an unspaced word.
pub(super) fn apply(rules: &str, input: &str) -> String {
    let budget = &Budget::default();
    let source = Source::new("", Format::Rules, format!("{CLASSES}{rules}"));
    let reading = source.read(budget).expect(rules);
    let process = reading.content.process().unwrap();
    let input = word::split(process.input(), input);
    let forms = process.derivation(&input, budget).unwrap().pop().unwrap();
    forms.words.iter().map(|word| word.concat()).join(" ")
}

/// The notes, or else the error.
pub(super) fn remarks(rules: &str) -> String {
    let source = Source::new("", Format::Rules, format!("{CLASSES}{rules}"));
    match source.read(&Budget::default()) {
        Ok(reading) => reading.notes.join("\n"),
        Err(failure) => format!("error: {failure}"),
    }
}

pub(super) fn check(cases: &[(&str, &str, &str)]) {
    for (rules, input, output) in cases {
        assert_eq!(apply(rules, input), *output, "{rules}");
    }
}

#[test]
fn every_arrow_means_the_same() {
    for arrow in [
        "->", "-->", "→", "⟶", "=>", "==>", "⇒", ">", ">>", "—>", "~>",
    ] {
        for rule in [format!("k {arrow} g / e ___ e"), format!("k{arrow}g/e_e")] {
            assert_eq!(apply(&rule, "ekek"), "egek", "{rule}");
            assert_eq!(remarks(&rule), "", "{rule}");
        }
    }
    check(&[("> -> x / _ >", ">>", "x>")]);
}

#[test]
fn braces_hold_alternatives_everywhere() {
    check(&[
        ("{p, k} -> {f, x}", "pik", "fix"),
        ("{p k} -> {f x}", "pik", "fix"),
        ("{a i, e} -> o", "taite", "toto"),
        ("{p, k} -> {f, 0}", "pik", "fi"),
        ("[p k] -> [f ∅]", "pik", "fi"),
        ("a -> o / _ {p k}", "apatak", "opatok"),
        ("a -> o / _ {p, #}", "apata", "opato"),
        ("a -> o / # {p k}+ _", "pkpka", "pkpko"),
    ]);
}

#[test]
fn a_plus_on_its_own_is_a_morpheme_boundary() {
    check(&[
        ("k -> s / _ + i", "kik+i", "kis+i"),
        ("k -> s / + _", "k+k", "k+s"),
        ("+ -> 0", "a+i", "ai"),
        ("k -> s / _ {+, #}", "kk+k", "ks+s"),
        ("a -> o / i C+ _", "iaipta", "iaipto"),
    ]);
}

#[test]
fn counts_bound_how_often_an_item_stands() {
    for (count, lengths) in [
        ("C₀", 0..5),
        ("C0", 0..5),
        ("[p t]₀", 0..5),
        ("t₀", 0..5),
        ("C₁", 1..5),
        ("C₂", 2..5),
        ("C₁²", 1..3),
        ("C{2}", 2..3),
        ("C{1,3}", 1..4),
        ("C{2,}", 2..5),
        ("C{,1}", 0..2),
    ] {
        for length in 0..5 {
            let input = format!("a{}i", "t".repeat(length));
            let output = apply(&format!("a -> e / _ {count} i"), &input);
            assert_eq!(
                output != input,
                lengths.contains(&length),
                "{count} on {input}"
            );
        }
    }
    check(&[("C{2} -> x", "atapka", "ataxa")]);
}

#[test]
fn classes_have_complements_and_differences() {
    for definition in [
        "V - Hi",
        "V-Hi",
        "[V - i]",
        "V \\ {i}",
        "V & [^Hi]",
        "[^C] & V - i",
    ] {
        let rules = format!("X = {definition}\nX -> o");
        assert_eq!(apply(&rules, "aeitz"), "ooitz", "{definition}");
        assert_eq!(remarks(&rules), "", "{definition}");
    }
    for definition in ["[^V]", "^V", "¬V", "!V", "~[a e i]", "C + [^V]"] {
        let rules = format!("X = {definition}\nX -> o");
        assert_eq!(apply(&rules, "aeitz"), "aeioo", "{definition}");
    }
    check(&[
        ("t -> d / [V - Hi] _", "atit", "adit"),
        ("t -> d / ¬V _", "atzt", "atzd"),
        ("X = [^V]\nX -> X e / _ #", "az", "aze"),
        ("X = x - y\nX -> 0", "x-ya", "a"),
    ]);
}

#[test]
fn a_comment_may_follow_any_statement() {
    for comment in [
        "% lenition",
        "// lenition",
        " # lenition",
        "! see (3)",
        "-- a -> b",
        "/* old */",
    ] {
        let rules =
            format!("{comment}\nN = m n {comment}\nk -> g / N _ V {comment}\ng -> x {comment}");
        assert_eq!(apply(&rules, "nkanke"), "nxanxe", "{comment}");
    }
    check(&[
        ("k -> x / _ # # finally", "kak", "kax"),
        ("k -> x / _ # % finally", "kak", "kax"),
        ("k -> x / _ % ; optional", "k%", "k% x%"),
    ]);
}

#[test]
fn a_letter_with_its_modifiers_is_one_symbol() {
    check(&[
        ("k -> t͡ʃ / _ iː", "kiːki", "t͡ʃiːki"),
        ("t -> d", "tʰatat͡s", "tʰadat͡s"),
        ("kʷʰ -> p", "kʷʰakʷa", "pakʷa"),
        ("ʃ -> s", "t͡ʃaʃ", "t͡ʃas"),
        ("ⁿd -> n", "oⁿda", "ona"),
        ("V -> Vː / _ #", "pipa", "pipaː"),
        ("V -> Ṽ / _ n", "panpa", "pãnpa"),
        ("Cʰ -> C", "pʰakʰ", "pak"),
        ("ʰ -> 0", "bʰatʰ", "bat"),
    ]);
}

#[test]
fn nothing_has_several_signs() {
    for sign in ["0", "∅", "Ø", "ε"] {
        assert_eq!(
            apply(&format!("k -> {sign}\n{sign} -> e / # _"), "aka"),
            "eaa"
        );
    }
    check(&[("Bit = 0 1\nBit -> x", "01", "xx")]);
}

#[test]
fn a_class_of_the_replacement_finds_its_partner() {
    check(&[
        ("C1 C2 -> C2", "apta", "ata"),
        ("C₁ C₂ -> C₂ C₁", "apta", "atpa"),
        ("C1 C1 -> C1", "attapta", "atapta"),
        ("C V -> V C", "pi", "ip"),
        ("C V -> V", "pi", "i"),
        ("C -> C C / V _ V", "aka", "akka"),
        ("C C -> C e C", "pk", "pek"),
        ("D = b d g\nC D -> D D", "pg", "bg"),
    ]);
}

#[test]
fn what_has_two_readings_is_noted_or_refused() {
    for (rules, remark) in [
        ("N = mn", "\"mn\" was read as one symbol"),
        ("N = mnl r", "\"mnl\" was read as one symbol"),
        ("k -> g / N _", "N is no class"),
        ("X = [^N]", "N is no class"),
        ("X = N l r", "N is no class"),
        ("k -> ø", "write ∅ for nothing"),
        ("alphabet: 0 1\n0 -> 1", "read as nothing"),
        ("k -> g / a+_", "one or more"),
        ("k -> g / _ $", "ordinary symbol"),
        ("k -> g / _ C {2}", "read as symbols"),
        ("a -> 0 / C₁ _ C₂", "not as an index"),
        ("k -> g / _ a # lenition", "start of a comment"),
        ("k -> g / _ # finally", "error: "),
        ("k -> g // a _", "error: "),
        ("k <-> g", "error: "),
        ("k @-> g", "error: "),
        ("k > g > x", "error: "),
        ("X = V - Low", "\"Low\" is neither"),
        ("V V -> V", "which one stays"),
        ("C1 -> 0 / _ C2", "cannot have an index"),
        ("C₀ -> x", "varying number"),
        ("[^V] a -> a [^V]", "a complement"),
        ("a -> e / _ C{3,1}", "below its start"),
        ("a -> e / _ ((C{99}){99}){99}", "error: "),
    ] {
        let said = remarks(rules);
        assert!(said.contains(remark), "{rules}: {said}");
    }
}
