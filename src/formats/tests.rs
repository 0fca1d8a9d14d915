//! What must hold of every format.

use clap::ValueEnum;
use proptest::prelude::*;

use super::{Format, Source, att, identity};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::testing::{canonical, nfas, seeded, small_budget};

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

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn written_rows_read_back_as_the_same_language(nfa in nfas(4, 3, true), alphabet in awkward_symbols(), numbered: bool) {
        let nfa = Nfa::new(alphabet, nfa.initial.clone(), nfa.accepting.clone(), nfa.edges().to_vec());
        let mut source = Source::new("", Format::Att, att::acceptor(&nfa, if numbered { att::Naming::Numbers } else { att::Naming::Kept }));
        for table in [None, Some(att::symbol_table(&nfa.alphabet).into())] {
            source.options.symbols = table;
            let reading = source.read(&small_budget()).unwrap();
            prop_assert_eq!(canonical(reading.content.acceptor().unwrap()).dfa, canonical(&nfa).dfa, "{}", source.text);
        }
    }
}

#[test]
fn deep_nesting_is_refused_without_overflowing_the_stack() {
    for &format in Format::value_variants() {
        for opening in ["(", "[", "{", "!", "~(", "/\\{", ".<", "<{", "a["] {
            let outcome = Source::new("", format, opening.repeat(20_000)).read(&small_budget());
            assert!(
                outcome.is_err() || matches!(format, Format::Att | Format::Corpus | Format::Table),
                "{format:?} {opening}"
            );
        }
    }
    assert!(
        identity::read(&"(".repeat(20_000))
            .unwrap_err()
            .to_string()
            .contains("nesting")
    );
}
