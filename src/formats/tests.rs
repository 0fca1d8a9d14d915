//! What must hold of every format.

use clap::ValueEnum;
use proptest::prelude::*;

use super::{Format, Source, att, identity, syntax};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::budget::{Budget, Limits};
use crate::engine::testing::{canonical, nfas, seeded};
use crate::session::bundled::EXAMPLES;

fn small() -> Budget {
    Budget::new(Limits { memory: 4 << 20, states: 500, time: None })
}

fn awkward_symbols() -> impl Strategy<Value = Alphabet> {
    let symbols = [
        "a",
        " ",
        "#",
        "0",
        "0.5",
        "\"",
        "\\",
        "%",
        "|",
        "=1",
        "t͡ʃ",
        "a b",
        "\t",
        "--",
        "Infinity",
        "@_IDENTITY_SYMBOL_@",
    ];
    prop::sample::subsequence(symbols.to_vec(), 3).prop_map(Alphabet::new)
}

/// A bundled text or a template with a few pieces cut out, repeated or put in.
fn damaged_texts() -> impl Strategy<Value = (Format, String)> {
    let bundled = EXAMPLES
        .iter()
        .filter(|example| !example.file.ends_with(".ron"))
        .map(|example| (Format::detect(example.file, example.text), example.text));
    let samples: Vec<_> = bundled.chain(syntax::formats().map(|format| (format, syntax::help(format)[0]))).collect();
    let edits = prop::collection::vec(
        (any::<prop::sample::Index>(), 0..6usize, "[-<>()\\[\\]{}|/\\\\*+?~!&.,:=_#\"%@^$ \t\nabε0-9é]{0,3}"),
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
    fn written_rows_read_back_as_the_same_language(nfa in nfas(4, 3, true), alphabet in awkward_symbols(), numbered: bool) {
        let nfa = Nfa::new(alphabet, nfa.initial.clone(), nfa.accepting.clone(), nfa.edges().to_vec());
        let mut source = Source::new("", Format::Att, att::acceptor(&nfa, if numbered { att::Naming::Numbers } else { att::Naming::Kept }));
        for table in [None, Some(att::symbol_table(&nfa.alphabet).into())] {
            source.options.symbols = table;
            let reading = source.read(&small()).unwrap();
            prop_assert_eq!(canonical(reading.content.acceptor().unwrap()).dfa, canonical(&nfa).dfa, "{}", source.text);
        }
    }

    #[test]
    fn a_damaged_text_is_read_or_refused_with_a_message((format, text) in damaged_texts(), other in prop::sample::select(Format::value_variants())) {
        for format in [format, other] {
            let outcome = Source::new("", format, text.as_str()).read(&small());
            prop_assert!(outcome.err().is_none_or(|failure| failure.to_string().contains(';')));
        }
        prop_assert!(identity::read(&text).err().is_none_or(|failure| failure.to_string().contains(';')));
    }
}

#[test]
fn deep_nesting_is_refused_without_overflowing_the_stack() {
    for &format in Format::value_variants() {
        for opening in ["(", "[", "{", "!", "~(", "/\\{", ".<", "<{", "a["] {
            let outcome = Source::new("", format, opening.repeat(20_000)).read(&small());
            assert!(
                outcome.is_err() || matches!(format, Format::Att | Format::Corpus | Format::Table),
                "{format:?} {opening}"
            );
        }
    }
    assert!(identity::read(&"(".repeat(20_000)).unwrap_err().to_string().contains("nesting"));
}

#[test]
fn every_bundled_document_reads() {
    for example in EXAMPLES.iter().filter(|example| !example.file.ends_with(".ron")) {
        let outcome = Source::new(example.file, Format::detect(example.file, example.text), example.text)
            .read(&Budget::default());
        assert_eq!(outcome.err(), None, "{}", example.file);
    }
}
