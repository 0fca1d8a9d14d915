//! Every operation treats named and unnamed symbols as it would if the wildcard had been spelled out beforehand.

use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::helpers::{made, outputs, read};
use crate::analysis::operations::Operation::{self, *};
use crate::engine::alphabet::ANY_OTHER;
use crate::engine::budget::Budget;
use crate::engine::testing::seeded;
use crate::formats::att::Naming;
use crate::formats::{Content, Failure, Format, ReadOptions, Role, Source};

/// No machine names x or y.
const UNIVERSE: [&str; 5] = ["a", "b", "c", "x", "y"];
const UNKNOWN: &str = "@_UNKNOWN_SYMBOL_@";
const EPSILON: &str = "@0@";

#[derive(Clone, Debug)]
struct Row {
    from: usize,
    to: usize,
    input: &'static str,
    output: &'static str,
}

/// AT&T rows with the states 0, 1 and 2.
#[derive(Clone, Debug)]
struct Machine {
    rows: Vec<Row>,
    finals: Vec<usize>,
}

impl Machine {
    fn text(&self) -> String {
        let mut text = format!("0\t0\t{EPSILON}\t{EPSILON}\n");
        for row in &self.rows {
            text += &format!("{}\t{}\t{}\t{}\n", row.from, row.to, row.input, row.output);
        }
        text + &self.finals.iter().join("\n")
    }

    /// With a row for each symbol of the universe that a wildcard stands for: those that neither side names.
    fn spelled_out(&self) -> Self {
        let is_named = |symbol| {
            let mut rows = self.rows.iter();
            rows.any(|row| row.input == symbol || row.output == symbol)
        };
        let mut rows = Vec::new();
        for row in &self.rows {
            if ![ANY_OTHER, UNKNOWN].contains(&row.input) {
                rows.push(row.clone());
                continue;
            }
            for input in UNIVERSE.into_iter().filter(|&symbol| !is_named(symbol)) {
                let output = match row.output {
                    ANY_OTHER => input,
                    named => named,
                };
                rows.push(Row {
                    input,
                    output,
                    ..*row
                });
            }
        }
        let finals = self.finals.clone();
        Self { rows, finals }
    }

    fn read_as(&self, role: Role) -> Content {
        let mut source = Source::new("", Format::Att, self.text());
        source.options.role = Some(role);
        source.read(&Budget::default()).unwrap().content
    }
}

fn machines(labels: Vec<(&'static str, &'static str)>) -> impl Strategy<Value = Machine> {
    let row = (0..3usize, 0..3usize, select(labels)).prop_map(|(from, to, (input, output))| Row {
        from,
        to,
        input,
        output,
    });
    let rows = prop::collection::vec(row, 3..9);
    (rows, subsequence(vec![0, 1, 2], 1..3)).prop_map(|(rows, finals)| Machine { rows, finals })
}

fn acceptors() -> impl Strategy<Value = Machine> {
    let labels = ["a", "b", "c", ANY_OTHER, ANY_OTHER];
    machines(labels.map(|label| (label, label)).to_vec())
}

fn transducers() -> impl Strategy<Value = Machine> {
    machines(vec![
        (ANY_OTHER, ANY_OTHER),
        (ANY_OTHER, ANY_OTHER),
        (UNKNOWN, "a"),
        (UNKNOWN, EPSILON),
        ("a", "a"),
        ("a", "b"),
        ("c", "a"),
        ("b", EPSILON),
    ])
}

/// Compares the two on all short words, and so too what each way of writing `found` reads back as.
fn assert_same(found: &Content, expected: &Content) {
    let reread = [Naming::Kept, Naming::Numbers].map(|naming| {
        let (format, text) = found.write(naming).unwrap();
        read(format, &text)
    });
    for length in 0..=3 {
        for word in std::iter::repeat_n(UNIVERSE, length).multi_cartesian_product() {
            let expected = outputs(expected, &word);
            for found in [found, &reread[0], &reread[1]] {
                assert_eq!(outputs(found, &word), expected, "{word:?}");
            }
        }
    }
}

fn result(
    operation: Operation,
    machines: &[Machine; 2],
    role: Role,
    symbols: &[&str],
) -> Result<Content, Failure> {
    let operands = machines.each_ref().map(|machine| machine.read_as(role));
    let operands = &operands.each_ref()[..operation.operands()];
    let symbols: Vec<String> = symbols.iter().map(|&symbol| symbol.into()).collect();
    let made = operation.apply(operands, &symbols, &Budget::default())?;
    Ok(made.content)
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn on_languages(machines in [acceptors(), acceptors()], given in subsequence(vec!["a", "c", "x"], 1..3)) {
        let spelled_out = machines.each_ref().map(Machine::spelled_out);
        let check = |operation, symbols: &[&str]| {
            let found = result(operation, &machines, Role::Acceptor, symbols).unwrap();
            let expected = result(operation, &spelled_out, Role::Acceptor, symbols).unwrap();
            assert_same(&found, &expected);
        };
        for operation in [
            Union, Intersection, Difference, Concatenation, Complement, Reversal, Star, Minimise,
            Determinise, Trim, Complete, Project,
        ] {
            check(operation, &[]);
        }
        for operation in [Project, Lift, Extend] {
            check(operation, &given);
        }
    }

    #[test]
    fn on_functions(machines in [transducers(), transducers()]) {
        let spelled_out = machines.each_ref().map(Machine::spelled_out);
        for operation in [Compose, Union, Preferring, Minimise] {
            let found = result(operation, &machines, Role::Transducer, &[]);
            let expected = result(operation, &spelled_out, Role::Transducer, &[]);
            match (found, expected) {
                (Ok(found), Ok(expected)) => assert_same(&found, &expected),
                _ => prop_assert_ne!(operation, Compose, "only the others can be refused"),
            }
        }
    }

    #[test]
    fn on_one_side(machine in transducers(), side in select(vec![Role::Acceptor, Role::Output])) {
        assert_same(&machine.read_as(side), &machine.spelled_out().read_as(side));
    }
}

#[test]
fn a_projection_to_the_tier_still_excludes_the_neutral_symbols() {
    let rows = format!("0 1 {ANY_OTHER}\n0 0 d\n1 1 d\n1\n");
    let tier = made(Project, &[&read(Format::Att, &rows)]);
    assert_eq!(outputs(&tier, &["x"]).len(), 1);
    assert_eq!(outputs(&tier, &["d"]).len(), 0);
}

#[test]
fn a_side_of_some_rules_has_the_added_symbols() {
    let mut source = Source::new("", Format::Rules, "a -> b");
    source.options = ReadOptions {
        role: Some(Role::Output),
        alphabet: vec!["a".into(), "z".into()],
        ..ReadOptions::default()
    };
    let side = source.read(&Budget::default()).unwrap().content;
    assert_eq!(side.alphabet().symbols(), ["a", "b", "z"]);
}

#[test]
fn rules_pass_on_the_symbols_that_a_wildcard_copies() {
    let copying = read(
        Format::Att,
        &format!("0 0 {ANY_OTHER} {ANY_OTHER}\n0 0 c a\n0\n"),
    );
    let rules = read(Format::Rules, "a -> b");
    for (operands, output) in [([&copying, &rules], "xb"), ([&rules, &copying], "xa")] {
        let composed = made(Compose, &operands);
        assert_eq!(outputs(&composed, &["x", "c"]), [output.to_owned()].into());
    }
}
