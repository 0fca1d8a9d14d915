//! What must hold of every format.

use clap::ValueEnum;
use proptest::prelude::*;

use super::{Content, Failure, Format, Gives, Source, att, identity, syntax};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::budget::Limit;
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
    fn written_rows_read_back_as_the_same_language(
        nfa in nfas(4, 3, true),
        alphabet in awkward_symbols(),
        is_numbered: bool,
    ) {
        let naming = if is_numbered { att::Naming::Numbers } else { att::Naming::Kept };
        assert_reads_back(&relabelled(&nfa, alphabet), naming);
    }
}

fn relabelled(nfa: &Nfa, alphabet: Alphabet) -> Nfa {
    Nfa::new(
        alphabet,
        nfa.initial.clone(),
        nfa.accepting.clone(),
        nfa.edges().to_vec(),
    )
}

/// Both without a symbol table and with one.
fn assert_reads_back(nfa: &Nfa, naming: att::Naming) {
    let mut source = Source::new("", Format::Att, att::acceptor(nfa, naming));
    for table in [None, Some(att::symbol_table(&nfa.alphabet).into())] {
        source.options.symbols = table;
        let content = source.read(&small_budget()).unwrap().content;
        let read_back = canonical(content.acceptor().unwrap());
        assert_eq!(read_back.dfa, canonical(nfa).dfa, "{}", source.text);
    }
}

#[test]
fn every_format_has_one_entry_in_the_table() {
    for format in Format::value_variants() {
        let entries = syntax::formats().filter(|listed| listed == format).count();
        assert_eq!(entries, 1, "the entries of {format:?} in syntax.rs");
    }
}

#[test]
fn every_format_is_known_by_its_usual_extension() {
    for format in syntax::formats() {
        let name = format!("file.{}", syntax::extension(format));
        assert_eq!(Format::detect(&name, ""), format);
    }
}

#[test]
fn without_a_known_extension_the_text_decides() {
    let cases = [
        ("machine", "0 1 a\n1", Format::Att),
        ("machine.txt", "q0 q1 a\nq1", Format::Att),
        ("machine.tsv", "0\t1\ta\n1", Format::Att),
        ("words", "ab\nba", Format::Corpus),
        ("words.txt", "a b a\nb a b", Format::Corpus),
        ("trees", "Ops a:0\nTransitions", Format::Timbuk),
    ];
    for (name, text, format) in cases {
        assert_eq!(Format::detect(name, text), format, "{name}");
    }
}

fn small_text(format: Format) -> &'static str {
    match format {
        Format::Pleb | Format::Plebby => "</a>",
        Format::Regex | Format::Corpus | Format::Table => "a",
        _ => syntax::template(format).expect("a format without a template needs a text here"),
    }
}

#[test]
fn every_format_gives_what_its_entry_says() {
    for format in syntax::formats() {
        let source = Source::new("", format, small_text(format));
        let fitting: &[Gives] = match source.read(&small_budget()).unwrap().content {
            Content::Acceptor(_) => &[Gives::Acceptor, Gives::AcceptorOrTransducer],
            Content::Transducer(_) => &[Gives::Transducer, Gives::AcceptorOrTransducer],
            Content::TwoWay(_) => &[Gives::TwoWay],
            Content::Corpus(_) => &[Gives::WordList],
            Content::Semigroup(_) => &[Gives::Semigroup],
            Content::Trees(_) => &[Gives::TreeAcceptor],
            Content::Grammar(_) => &[Gives::Grammar],
            Content::Turing(_) => &[Gives::Turing],
        };
        assert!(fitting.contains(&format.gives()), "{format:?}");
    }
}

/// Deep enough to overflow the stack of a parser that recursed without a bound.
const VERY_DEEP: usize = 20_000;

fn is_nesting_limit(failure: Option<Failure>) -> bool {
    matches!(
        failure,
        Some(Failure::Limit(Limit::Fixed {
            what: "nesting",
            ..
        }))
    )
}

#[test]
fn every_recursive_rule_stops_at_the_limit_on_nesting() {
    // What leads to the rule, and what opens one level of it.
    let cases = [
        (Format::Regex, "", "("),
        (Format::Regex, "", "~("),
        (Format::Pleb, "", "!"),
        (Format::Pleb, "", "/\\{"),
        (Format::Pleb, "", ".<"),
        (Format::Pleb, "<", "{"),
        (Format::Plebby, "<", "["),
        (Format::Rules, "a -> b / ", "("),
        (Format::Rules, "a -> b / _ ", "{"),
    ];
    for (format, lead, opening) in cases {
        let text = format!("{lead}{}", opening.repeat(VERY_DEEP));
        let outcome = Source::new("", format, text).read(&small_budget());
        assert!(is_nesting_limit(outcome.err()), "{format:?} {opening}");
    }
    assert!(is_nesting_limit(
        identity::read(&"(".repeat(VERY_DEEP)).err()
    ));
}

#[test]
fn endless_brackets_are_refused_unless_they_are_a_name_or_a_word() {
    for format in syntax::formats() {
        let takes_any_line = format == Format::Att || format.gives() == Gives::WordList;
        for opening in ["(", "[", "{", "!", "~(", "/\\{", ".<", "<{", "a["] {
            let outcome = Source::new("", format, opening.repeat(VERY_DEEP)).read(&small_budget());
            assert_eq!(outcome.is_ok(), takes_any_line, "{format:?} {opening}");
        }
    }
}
