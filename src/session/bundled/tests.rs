//! The bundled texts as input to every reader, whole and damaged.

use std::path::Path;

use clap::ValueEnum;
use proptest::prelude::*;

use super::{EXAMPLES, Example};
use crate::engine::budget::Budget;
use crate::engine::testing::{seeded, small_budget};
use crate::formats::{Format, Source, identity, syntax};
use crate::session::files::Opener;

const LONGEST_CUT: usize = 5;
const INSERTIONS: &str = "[-<>()\\[\\]{}|/\\\\*+?~!&.,:=_#\"%@^$ \t\nabε0-9é]{0,3}";

fn documents() -> impl Iterator<Item = &'static Example> {
    EXAMPLES
        .iter()
        .filter(|example| !example.file.ends_with(".ron") && !example.is_data())
}

fn opened(name: &str) -> Source {
    let opened = Opener::default().open(Path::new(&format!("@{name}")));
    opened.unwrap().sources.remove(0)
}

/// A bundled text or a template with a few pieces cut out or put in.
fn damaged_texts() -> impl Strategy<Value = (Format, String)> {
    let mut samples = Vec::new();
    for example in documents() {
        samples.push((Format::detect(example.file, example.text), example.text));
    }
    for format in syntax::formats() {
        samples.push((format, syntax::help(format)[0]));
    }
    let edit = (any::<prop::sample::Index>(), 0..=LONGEST_CUT, INSERTIONS);
    let edits = prop::collection::vec(edit, 0..5);
    (prop::sample::select(samples), edits).prop_map(|((format, text), edits)| {
        let mut characters: Vec<char> = text.chars().collect();
        for (place, cut, inserted) in edits {
            let start = place.index(characters.len() + 1);
            characters.splice(start..characters.len().min(start + cut), inserted.chars());
        }
        (format, characters.into_iter().collect())
    })
}

/// A message gives its remedy after a semicolon.
fn has_remedy(failure: impl ToString) -> bool {
    failure.to_string().contains(';')
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_damaged_text_is_read_or_refused_with_a_message(
        (own_format, text) in damaged_texts(),
        other_format in prop::sample::select(Format::value_variants()),
    ) {
        for format in [own_format, other_format] {
            if let Err(failure) = Source::new("", format, text.as_str()).read(&small_budget()) {
                prop_assert!(has_remedy(failure));
            }
        }
        if let Err(failure) = identity::read(&text) {
            prop_assert!(has_remedy(failure));
        }
    }
}

#[test]
fn every_bundled_document_reads() {
    for example in documents() {
        let outcome = opened(example.file).read(&Budget::default());
        assert_eq!(outcome.err(), None, "{}", example.file);
    }
}

/// How many of the Kelmu pairs these lines of rules get wrong.
fn kelmu_failures(lines: &[&str]) -> usize {
    let budget = &Budget::default();
    let source = Source {
        text: lines.join("\n").into(),
        ..opened("kelmu")
    };
    let reading = source.read(budget).unwrap();
    let process = reading.content.process().unwrap();
    let mut failures = 0;
    for pair in opened("kelmu-pairs").text.lines().skip(1) {
        let (underlying, surface) = pair.split_once('\t').unwrap();
        let segments = underlying.trim_matches('/').chars().map(String::from);
        let derivation = process.derivation(&Vec::from_iter(segments), budget);
        let outputs = derivation.unwrap().pop().unwrap().words;
        assert_eq!(outputs.len(), 1);
        failures += usize::from(format!("[{}]", outputs[0].concat()) != surface);
    }
    failures
}

#[test]
fn the_worked_analysis_derives_its_data_and_needs_its_orderings() {
    let source = opened("kelmu");
    assert_eq!(source.read(&Budget::default()).unwrap().notes, [""; 0]);
    let lines: Vec<&str> = source.text.lines().collect();
    assert_eq!(kelmu_failures(&lines), 0);

    let place = |name: &str| lines.iter().position(|line| line.starts_with(name));
    for (earlier, later) in [
        ("Metathesis", "Assimilation"),
        ("Raising", "Palatalisation"),
        ("Harmony", "Palatalisation"),
        ("Epenthesis", "Assimilation"),
        ("Harmony", "Raising"),
        ("Devoicing", "Apocope"),
    ] {
        let mut reordered = lines.clone();
        reordered[place(earlier).unwrap()..=place(later).unwrap()].rotate_left(1);
        assert!(kelmu_failures(&reordered) > 0, "{earlier} after {later}");
    }
}
