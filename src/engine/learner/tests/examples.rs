//! Worked examples.

use super::setup::{forbidden, hypothesis, judge, learned, spec};
use crate::engine::ids::Word;
use crate::engine::learner::{Class, Fault, Spec};
use crate::engine::testing::{word, words};

fn unanchored(class: Class) -> Spec {
    Spec {
        anchored: false,
        ..spec(class, 2)
    }
}

#[test]
fn table_6_1_keeps_only_the_minimal_intervener_sets() {
    let found = hypothesis(unanchored(Class::MultiTier), &[word("cabacba")]);
    let pairs: Vec<(Word, Word)> = (0..found.permitted_count())
        .map(|row| found.permitted(row))
        .filter(|entry| entry.factors[0].len() == 2)
        .map(|entry| (entry.factors[0].clone(), entry.skipped))
        .collect();
    let expected = [
        ("aa", "b"),
        ("ab", ""),
        ("ac", ""),
        ("ba", ""),
        ("bb", "ac"),
        ("bc", "a"),
        ("ca", ""),
        ("cb", ""),
        ("cc", "ab"),
    ];
    assert_eq!(
        pairs,
        expected.map(|(factor, skipped)| (word(factor), word(skipped)))
    );
}

#[test]
fn table_6_2_gives_the_tier_and_the_grammar_of_latin() {
    let text = "akkalkak klark kralk karlakalra akrala aklara rakklarkka arkralkla laarlraalr kaaakkrka klkkklrk krlkrkl alrla";
    let text: Vec<Word> = text.split(' ').map(word).collect();
    let mut expected: Vec<Word> = "b c d e f g h i j m n o p q".split(' ').map(word).collect();
    expected.extend([word("ll"), word("rr")]);
    for class in [Class::TierFromSubstrings, Class::TierFromSubsequences] {
        let found = hypothesis(unanchored(class), &text);
        assert_eq!(found.tier, Some(word("klr")));
        assert_eq!(
            forbidden(&found, 18),
            expected,
            "the unseen letters up to r, and two pairs"
        );
        let blocker = &found.salience[&word("k")[0]];
        assert!(
            blocker.unattested.len() < blocker.attested.len(),
            "only deletion finds the blocker"
        );
        assert_eq!(
            judge(&found, &word("alaal")),
            Some(Fault::Factor(word("ll")))
        );
        assert_eq!(judge(&found, &word("lakal")), None);
    }
}

#[test]
fn repeating_the_text_adds_nothing() {
    let text = words(3, 3);
    let spec = spec(Class::ThresholdTestable, 2);
    let once = learned(spec.clone(), &text);
    let twice = learned(spec, &[text.clone(), text].concat());
    assert!(!once.lessons.is_empty());
    assert_eq!(once.lessons.len(), twice.lessons.len());
}

#[test]
fn an_entry_names_the_first_word_that_showed_it() {
    let found = hypothesis(
        unanchored(Class::StrictlyLocal),
        &["a", "a", "ab", "bab"].map(word),
    );
    let shown: Vec<(Word, usize)> = (0..found.permitted_count())
        .map(|row| found.permitted(row))
        .map(|entry| (entry.factors.concat(), entry.first_shown_by.place))
        .collect();
    let expected = [("a", 0), ("b", 2), ("ab", 2), ("ba", 3)];
    assert_eq!(shown, expected.map(|(factor, place)| (word(factor), place)));
}

#[test]
fn without_anchors_a_testable_class_does_not_see_where_a_word_starts() {
    for class in [
        Class::LocallyTestable,
        Class::ThresholdTestable,
        Class::TierTestable,
        Class::TierThresholdTestable,
    ] {
        let found = hypothesis(unanchored(class), &[word("abca"), word("b")]);
        for accepted in ["bcab", "cabc", "b"] {
            assert_eq!(judge(&found, &word(accepted)), None, "{class:?} {accepted}");
        }
        for rejected in ["abc", "a", ""] {
            assert!(
                judge(&found, &word(rejected)).is_some(),
                "{class:?} {rejected}"
            );
        }
    }
}
