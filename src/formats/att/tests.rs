//! What rows mean where tools and people disagree.

use crate::engine::testing::small_budget;
use crate::formats::{Format, Reading, Role, Source, word};

fn rows(text: &str) -> Source {
    Source::new("", Format::Att, text)
}

fn read(source: &Source) -> Reading {
    source.read(&small_budget()).unwrap()
}

/// An acceptor gives back the words that it accepts.
fn outputs(source: &Source, typed: &str) -> Vec<String> {
    let content = read(source).content;
    let process = content.process().unwrap();
    let machine = process.parts()[0];
    let symbols = word::split(&machine.input, typed);
    let run = machine.run(&symbols, &small_budget()).unwrap();
    run.outputs.iter().map(|output| output.concat()).collect()
}

#[test]
fn the_label_epsilon_is_a_letter_where_the_rows_show_it() {
    for text in [
        "0 1 ε\n1 2 x\n2 2 <eps>\n2",
        "0 1 ε\n1 2 x\n2 2 ν\n2",
        "#eggbox alphabet ε\n0 1 ε\n1 2 x\n2",
    ] {
        assert_eq!(outputs(&rows(text), "εx"), ["εx"], "{text}");
        assert!(outputs(&rows(text), "x").is_empty(), "{text}");
    }
}

#[test]
fn otherwise_it_is_the_empty_word_until_the_user_says_so() {
    let mut source = rows("0 1 α\n1 2 ε\n2 3 β\n3");
    assert_eq!(outputs(&source, "αβ"), ["αβ"]);
    assert!(read(&source).notes[0].contains("--alphabet ε"));
    source.options.alphabet = vec!["ε".into()];
    assert_eq!(outputs(&source, "αεβ"), ["αεβ"]);
}

#[test]
fn a_symbol_table_says_what_epsilon_is() {
    let mut source = rows("0 1 x\n1 2 ε\n2");
    source.options.symbols = Some("ε 0\nx 1".into());
    assert_eq!(outputs(&source, "x"), ["x"]);
    source.options.symbols = Some("- 0\nx 1\nε 2".into());
    assert_eq!(outputs(&source, "xε"), ["xε"]);
}

#[test]
fn an_edge_of_infinite_weight_leaves_only_its_symbol() {
    for text in ["0 1 p p inf\n0 1 q q 2\n1", "0 1 p Infinity\n0 1 q 2\n1"] {
        let source = rows(text);
        assert!(outputs(&source, "p").is_empty(), "{text}");
        assert_eq!(outputs(&source, "q"), ["q"]);
        assert_eq!(read(&source).content.alphabet().symbols(), ["p", "q"]);
    }
}

#[test]
fn each_side_can_have_its_own_table() {
    let mut source = rows("0 1 1 1\n1 2 2 0\n2");
    source.options.symbols = Some("<eps> 0\nk 1\nh 2\nG 3".into());
    source.options.output_symbols = Some("<eps> 0\nG 1\nZ 2".into());
    assert_eq!(outputs(&source, "kh"), ["G"]);
    assert_eq!(read(&source).content.alphabet().symbols(), ["G", "h", "k"]);
    source.options.role = Some(Role::Output);
    assert_eq!(read(&source).content.alphabet().symbols(), ["G", "Z"]);
}

#[test]
fn words_in_place_of_rows_get_a_note() {
    assert!(read(&rows("pin\nnip")).notes[0].contains("word list"));
}
