//! The bundled texts as input to every reader, whole and damaged.

use clap::ValueEnum;
use proptest::prelude::*;

use super::EXAMPLES;
use crate::engine::budget::Budget;
use crate::engine::testing::{seeded, small_budget};
use crate::formats::{Format, Source, identity, syntax};

/// A bundled text or a template with a few pieces cut out, repeated or put in.
fn damaged_texts() -> impl Strategy<Value = (Format, String)> {
    let bundled = EXAMPLES
        .iter()
        .filter(|example| !example.file.ends_with(".ron"))
        .map(|example| (Format::detect(example.file, example.text), example.text));
    let samples: Vec<_> = bundled
        .chain(syntax::formats().map(|format| (format, syntax::help(format)[0])))
        .collect();
    let edits = prop::collection::vec(
        (
            any::<prop::sample::Index>(),
            0..6usize,
            "[-<>()\\[\\]{}|/\\\\*+?~!&.,:=_#\"%@^$ \t\nabε0-9é]{0,3}",
        ),
        0..5,
    );
    (prop::sample::select(samples), edits).prop_map(|((format, text), edits)| {
        let mut characters: Vec<char> = text.chars().collect();
        for (place, cut, inserted) in edits {
            let start = place.index(characters.len() + 1);
            characters.splice(start..characters.len().min(start + cut), inserted.chars());
        }
        (format, characters.into_iter().collect())
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_damaged_text_is_read_or_refused_with_a_message((format, text) in damaged_texts(), other in prop::sample::select(Format::value_variants())) {
        for format in [format, other] {
            let outcome = Source::new("", format, text.as_str()).read(&small_budget());
            prop_assert!(outcome.err().is_none_or(|failure| failure.to_string().contains(';')));
        }
        prop_assert!(identity::read(&text).err().is_none_or(|failure| failure.to_string().contains(';')));
    }
}

#[test]
fn every_bundled_document_reads() {
    for example in EXAMPLES
        .iter()
        .filter(|example| !example.file.ends_with(".ron"))
    {
        let outcome = Source::new(
            example.file,
            Format::detect(example.file, example.text),
            example.text,
        )
        .read(&Budget::default());
        assert_eq!(outcome.err(), None, "{}", example.file);
    }
}
