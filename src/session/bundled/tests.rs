//! The bundled texts as input to every reader, whole and damaged.

use clap::ValueEnum;
use proptest::prelude::*;

use super::{EXAMPLES, Example};
use crate::engine::budget::Budget;
use crate::engine::testing::{seeded, small_budget};
use crate::formats::{Format, Source, identity, syntax};

const LONGEST_CUT: usize = 5;
const INSERTIONS: &str = "[-<>()\\[\\]{}|/\\\\*+?~!&.,:=_#\"%@^$ \t\nabε0-9é]{0,3}";

fn documents() -> impl Iterator<Item = &'static Example> {
    EXAMPLES
        .iter()
        .filter(|example| !example.file.ends_with(".ron"))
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
        let format = Format::detect(example.file, example.text);
        let outcome = Source::new(example.file, format, example.text).read(&Budget::default());
        assert_eq!(outcome.err(), None, "{}", example.file);
    }
}
