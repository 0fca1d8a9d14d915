//! The message for a bad line, in the formats of functions, trees and grammars.

use super::{Format, Source};
use crate::engine::budget::Budget;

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
        let outcome = Source::new("", format, text).read(&Budget::default());
        let error = outcome.err().unwrap().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}
