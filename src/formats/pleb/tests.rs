//! PLEB against regular expressions, and against the languages of the literature.

use crate::engine::automaton::Dfa;
use crate::engine::budget::Budget;
use crate::engine::classes::{ClassId, ClassSet, Classification};
use crate::engine::testing::canonical;
use crate::formats::{Format, Source};

const SYMBOLS: &str = "=a{/a} =b{/b} =c{/c}\n";

fn language(source: &Source) -> Result<Dfa, String> {
    let reading = source
        .read(&Budget::default())
        .map_err(|failure| failure.to_string())?;
    Ok(canonical(reading.content.acceptor().unwrap()).dfa)
}

fn pleb(text: &str) -> Result<Dfa, String> {
    language(&Source::new("", Format::Pleb, format!("{SYMBOLS}{text}")))
}

fn regex(text: &str) -> Result<Dfa, String> {
    language(&Source::new(
        "",
        Format::Regex,
        format!("alphabet: a b c\n{text}"),
    ))
}

#[test]
fn every_operator_means_what_a_regular_expression_says() {
    // In ASCII, in Unicode, and as a regular expression.
    let cases = [
        ("<a b>", "⟨a b⟩", ".*ab.*"),
        ("%|<a,{b,c}>", "⋊⟨a,(b,c)⟩", "a.*[bc].*"),
        ("|%<[{a,b},{b,c}]>", "⋉⟨b⟩", ".*b"),
        ("%||%<>", "⋊⋉⟨⟩", "ε"),
        ("/\\{<a>,!<b>}", "⋀(⟨a⟩,¬⟨b⟩)", ".*a.* & [^b]*"),
        ("\\/{%||%<a>,%||%<b b>}", "∪{⋊⋉⟨a⟩,⋊⋉⟨b b⟩}", "a|b{2}"),
        ("\\/{}", "~/\\{}", "∅"),
        ("@{%||%<a>,|%<b>}", "∙{⋊⋉⟨a⟩,⋉⟨b⟩}", "a.*b"),
        ("@@{%||%<a>,%||%<c>}", "∙∙{⋊⋉⟨a⟩,⋊⋉⟨c⟩}", "a.*c"),
        ("*%||%<a b>", "∗⋊⋉⟨a b⟩", "(ab)*"),
        ("+-%||%<a b>", "+⇄⋊⋉⟨a b⟩", "(ba)+"),
        ("^%||%<a b>", "↑⋊⋉⟨a b⟩", ".*a.*b.*"),
        ("$%||%<a b>", "↓⋊⋉⟨a b⟩", "a?b?"),
        ("[a,b]!<a b>", "[a,b]¬⟨a b⟩", "~(.*ac*b.*)"),
        ("|c|%||%<a c b>", "|c|⋊⋉⟨a b⟩", "c*ac*bc*"),
        ("|_|_|{%||%<a b>,%||%<b>}", "⧢{⋊⋉⟨a b⟩,⋊⋉⟨b⟩}", "abb|bab"),
        (".^.{%||%<a b>,%||%<b>}", "⇑{⋊⋉⟨a b⟩,⋊⋉⟨b⟩}", "abb|bab|ab"),
        ("\\\\{%||%<a>,*%||%<a b>}", "\\\\(⋊⋉⟨a⟩,∗⋊⋉⟨a b⟩)", "b(ab)*"),
        ("//{*%||%<a b>,%||%<b>}", "//(∗⋊⋉⟨a b⟩,⋊⋉⟨b⟩)", "(ab)*a"),
        (".@.{<a b>,<b c>}", ".∙.{⟨a b⟩,⟨b c⟩}", ".*ab.* & .+bc.*"),
        (
            "=x <a> .<x,<b,c>>",
            "≝x ⟨a b⟩ ‥⟨x,⟨c⟩⟩ # a comment",
            ".*ab.*c.*",
        ),
        (
            "=v {a,b} =w v !<v w>",
            "=x [{a,b,c},{a,b}] =y !<x x> y",
            "~(.*[a-b]{2}.*)",
        ),
    ];
    for (ascii, unicode, expected) in cases {
        let expected = Ok(regex(expected).unwrap());
        assert_eq!(pleb(ascii), expected, "{ascii}");
        assert_eq!(pleb(unicode), expected, "{unicode}");
    }
}

#[test]
fn regular_expressions_take_long_symbols_and_escapes() {
    let text = "# a comment\n(<sh>|\"t͡s\"|\\*|#)ã{1,2}";
    let dfa = language(&Source::new("", Format::Regex, text)).unwrap();
    assert_eq!(dfa.alphabet.symbols(), ["#", "*", "sh", "t͡s", "ã"]);
    assert_eq!(dfa.len(), 5);
}

#[track_caller]
fn assert_refused(outcome: Result<Dfa, String>, beginning: &str) {
    let message = outcome.unwrap_err();
    assert!(message.starts_with(beginning), "{message}");
}

#[test]
fn mistakes_are_placed() {
    assert_refused(
        pleb("!<a d>"),
        "line 2, column 5: no set is called \"d\"; write /d",
    );
    assert_refused(pleb("/\\{<a> <b>}"), "line 2, column 8: expected a comma");
    assert_refused(
        pleb("!<a b\n"),
        "line 2, column 6: expected \">\" but the text ends",
    );
    assert_refused(regex("(ab"), "line 2, column 4: expected \")\"");
    assert_refused(
        regex("^ab"),
        "line 2, column 1: an expression always matches the whole word",
    );
}

fn script(text: &str, imports: &[(&str, &str)]) -> Source {
    let mut source = Source::new("", Format::Plebby, text);
    for &(key, text) in imports {
        source.imports.insert(key.into(), text.into());
    }
    source
}

#[test]
fn scripts_import_read_and_restrict() {
    let files = [
        ("lib/symbols.plebby", ":read ../more.pleb\n=a{/a}\n=b{/b}"),
        ("more.pleb", "=c\n{/c}\n=d{/d}"),
    ];
    let source = script(
        ":import \"./lib/symbols.plebby\"\n!<{a,d} b>\n=universe {a,b,c}\n:restrict\n:writeATT x _ _ it",
        &files,
    );
    assert_eq!(language(&source).unwrap(), pleb("!<a b>").unwrap());
    let notes = source.read(&Budget::default()).unwrap().notes;
    assert!(notes[0].contains("\":writeATT\" was skipped"));
}

#[test]
fn without_a_bare_expression_the_last_definition_is_the_language() {
    let source = script(
        "=a{/a} =b{/b} =c{/c}\n=twice <b b>\n=once !twice\n=both {a,b}",
        &[],
    );
    assert_eq!(language(&source), pleb("!<b b>"));
    let notes = source.read(&Budget::default()).unwrap().notes;
    assert!(notes[0].contains("the last one, \"once\""));
}

#[test]
fn a_bare_expression_goes_before_a_later_definition() {
    let source = script("=a{/a} =b{/b} =c{/c}\n<a>\n=other <b>", &[]);
    assert_eq!(language(&source), pleb("<a>"));
    let notes = source.read(&Budget::default()).unwrap().notes;
    assert!(notes[0].contains("later definition of \"other\""));
}

#[test]
fn a_cycle_of_imports_is_refused() {
    let source = script(":import a", &[("a", ":import b"), ("b", ":import a")]);
    assert!(
        language(&source)
            .unwrap_err()
            .contains("cycle through \"a\"")
    );
}

#[test]
fn a_mistake_in_an_import_is_placed_in_both_files() {
    let source = script("\n:import a", &[("a", "</a>\n<b>")]);
    assert_refused(language(&source), "line 2, column 1: in a, line 2: no set");
}

/// The languages with which Lambert (2022, section 4.3) separates the classes.
#[test]
fn the_separating_languages_of_the_thesis() {
    // A language, some classes that hold it, and some that do not.
    let cases = [
        (regex("~(.*b.*b.*)"), "PT TGD", "CB GD LT"),
        (pleb("!<b b>"), "LT", "CB"),
        (pleb("[a,b]!<a b>"), "TLT", "LT LTT"),
        (pleb("!<a,b,c>"), "PT", "TLT TLTT"),
        (pleb("!<a b c>"), "TLT", "PT"),
        (pleb("<a b>"), "LT", "GD FO2"),
        (pleb("%|<a b>"), "GD", "PT"),
        (pleb("!<a,b>"), "PT", "TGD"),
        (pleb("!<a b,a b,a b>"), "LTT", "PT"),
        (pleb("<a b,a b,a b>"), "LTT", "GLT"),
        (pleb("[b,c]!<b b>"), "GLT", "LTT FO2S"),
        (regex(".*a.*b[^c]*"), "FO2", "LPT TLPT Dot1"),
        (pleb("[a,b]!<b b,a a>"), "TLPT", "FO2S"),
        (
            regex(".*c([ab]* & ~(.*bb.*aa.*))c.*"),
            "FO2B",
            "TLPT GLT FO2S",
        ),
        (regex(".*ab.*cc~(.*ab.*)"), "FO2S FO2B", "GLPT"),
        (regex("(aa)*"), "Com", "SF LTT"),
    ];
    for (index, (dfa, inside, outside)) in cases.into_iter().enumerate() {
        let machine = canonical(&dfa.unwrap().to_nfa());
        let verdicts = Classification::of(&machine, ClassSet::every(), true, &Budget::default()).0;
        for (names, expected) in [(inside, true), (outside, false)] {
            for name in names.split(' ') {
                assert_eq!(
                    verdicts.verdict(ClassId::of(name)).member(),
                    Some(expected),
                    "language {index} and {name}"
                );
            }
        }
    }
}
