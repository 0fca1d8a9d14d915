use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::engine::automaton::words::{Order, Sampler};
use crate::engine::budget::Budget;
use crate::engine::classes::approximation::{Approximation, Strict};
use crate::engine::ids::{END, Letter, START, Word};
use crate::engine::testing::*;

fn spec(class: Class, k: usize) -> Spec {
    Spec {
        class,
        k,
        threshold: 2,
        tier: word("ab"),
        anchored: true,
    }
}

fn learned(spec: Spec, text: &[Word]) -> Arc<Learner> {
    let (mut learner, budget) = (Learner::new(spec).unwrap(), Budget::default());
    for (place, word) in text.iter().enumerate() {
        learner.observe(place, word, budget.meter("")).unwrap();
    }
    Arc::new(learner)
}

fn hypothesis(spec: Spec, text: &[Word]) -> Hypothesis {
    let learner = learned(spec, text);
    Hypothesis::after(learner.clone(), learner.lessons.len(), &Budget::default()).unwrap()
}

fn judge(hypothesis: &Hypothesis, word: &[Letter]) -> Option<Fault> {
    hypothesis.judge(word, Budget::default().meter("")).unwrap()
}

#[test]
fn table_6_1_keeps_only_the_minimal_intervener_sets() {
    let found = hypothesis(
        Spec {
            anchored: false,
            ..spec(Class::MultiTier, 2)
        },
        &[word("cabacba")],
    );
    let pairs = (0..found.permitted_count())
        .map(|row| found.permitted(row))
        .filter(|entry| entry.factors[0].len() == 2);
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
        pairs
            .map(|entry| (entry.factors[0].clone(), entry.skipped))
            .collect::<Vec<_>>(),
        expected.map(|(factor, skipped)| (word(factor), word(skipped)))
    );
}

#[test]
fn table_6_2_gives_the_tier_and_the_grammar_of_latin() {
    let text = "akkalkak klark kralk karlakalra akrala aklara rakklarkka arkralkla laarlraalr kaaakkrka klkkklrk krlkrkl alrla";
    for class in [Class::TierFromSubstrings, Class::TierFromSubsequences] {
        let found = hypothesis(
            Spec {
                anchored: false,
                ..spec(class, 2)
            },
            &text.split(' ').map(word).collect::<Vec<_>>(),
        );
        assert_eq!(found.tier, Some(word("klr")));
        let forbidden: Vec<Word> = found
            .forbidden(&alphabet(18), &Budget::default())
            .unwrap()
            .into_iter()
            .map(|factor| found.factor_word(factor))
            .collect();
        assert_eq!(
            (forbidden.len(), &forbidden[14..]),
            (16, &[word("ll"), word("rr")][..]),
            "after the 14 unseen letters"
        );
        let Salience {
            attested,
            unattested,
        } = &found.salience[&word("k")[0]];
        assert!(
            unattested.len() < attested.len(),
            "only deletion finds the blocker"
        );
        assert_eq!(
            (judge(&found, &word("alaal")), judge(&found, &word("lakal"))),
            (Some(Fault::Factor(word("ll"))), None)
        );
    }
}

#[test]
fn repeating_the_text_adds_nothing() {
    let text = words(3, 3);
    let (once, often) = (
        learned(spec(Class::ThresholdTestable, 2), &text),
        learned(
            spec(Class::ThresholdTestable, 2),
            &[text.clone(), text].concat(),
        ),
    );
    assert_eq!(once.lessons.len(), often.lessons.len());
}

type View = BTreeMap<Word, u32>;

fn substrings(word: &[Letter], k: usize, keep: &[Letter]) -> View {
    let framed: Word = [START]
        .into_iter()
        .chain(word.iter().copied().filter(|letter| keep.contains(letter)))
        .chain([END])
        .collect();
    let mut counts = View::new();
    (1..=k)
        .flat_map(|width| framed.windows(width))
        .for_each(|window| *counts.entry(window.to_vec()).or_default() += 1);
    counts
}

fn subsequences(word: &[Letter], k: usize) -> View {
    let chosen = |mask: u32| {
        word.iter()
            .enumerate()
            .filter(|(at, _)| mask >> at & 1 == 1)
            .map(|(_, &letter)| letter)
            .collect::<Word>()
    };
    (0..1 << word.len())
        .map(chosen)
        .filter(|found| found.len() <= k)
        .map(|found| (found, 1))
        .collect()
}

/// Each class's language, straight from its definition.
fn plainly_accepts(spec: &Spec, tier: &[Letter], text: &[Word], word: &Word) -> bool {
    let (k, all) = (spec.k, &self::word("abc")[..]);
    let within = |own: View, theirs: &dyn Fn(&Word) -> View| {
        own.keys()
            .all(|factor| text.iter().any(|seen| theirs(seen).contains_key(factor)))
    };
    let on_tier =
        |keep: &[Letter]| within(substrings(word, k, keep), &|seen| substrings(seen, k, keep));
    let capped = |view: View| {
        view.into_iter()
            .map(|(factor, count)| (factor, count.min(spec.profile_threshold().unwrap())))
            .collect::<View>()
    };
    match spec.class {
        Class::StrictlyLocal => on_tier(all),
        Class::GivenTier | Class::TierFromSubsequences => on_tier(tier),
        Class::TierFromSubstrings => {
            within(substrings(word, k, tier), &|seen| substrings(seen, k, all))
        }
        Class::MultiTier => words(3, 3).iter().all(|keep| on_tier(keep)),
        Class::StrictlyPiecewise => within(subsequences(word, k), &|seen| subsequences(seen, k)),
        Class::SubstringsAsPiecewise => within(subsequences(word, k), &|seen| {
            substrings(seen, k, all)
                .into_iter()
                .chain([(Word::new(), 1)])
                .collect()
        }),
        Class::PiecewiseTestable => text
            .iter()
            .any(|seen| subsequences(seen, k) == subsequences(word, k)),
        _ => text
            .iter()
            .any(|seen| capped(substrings(seen, k, all)) == capped(substrings(word, k, tier))),
    }
}

fn classes() -> impl Strategy<Value = Class> {
    use Class::*;
    let strict = [
        StrictlyLocal,
        StrictlyPiecewise,
        SubstringsAsPiecewise,
        TierFromSubstrings,
        TierFromSubsequences,
        GivenTier,
        MultiTier,
    ];
    prop::sample::select(
        [
            &strict[..],
            &[
                LocallyTestable,
                ThresholdTestable,
                PiecewiseTestable,
                TierTestable,
                TierThresholdTestable,
            ],
        ]
        .concat(),
    )
}

fn texts() -> impl Strategy<Value = Vec<Word>> {
    prop::collection::vec(
        prop::collection::vec((0..3u32).prop_map(Letter), 0..6),
        0..14,
    )
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn judging_and_the_acceptor_follow_the_definitions(class in classes(), k in 1..4usize, text in texts(), stop in 0..14usize) {
        let (spec, budget, seen) = (spec(class, k), Budget::default(), &text[..stop.min(text.len())]);
        let learner = learned(spec.clone(), &text);
        let found = Hypothesis::after(learner.clone(), learner.lessons_within(stop), &budget).unwrap();
        let dfa = found.acceptor(&alphabet(3), &budget).unwrap();
        let is_watched = |letter: &Letter| found.tier.as_ref().is_none_or(|tier| tier.contains(letter) || (spec.finds_tier() && !found.symbols.contains(letter)));
        let tier: Word = Letter::all(3).filter(is_watched).collect();
        for word in words(3, 3).iter().chain(&text) {
            let expected = plainly_accepts(&spec, &tier, seen, word);
            prop_assert_eq!((judge(&found, word).is_none(), dfa.accepts(word)), (expected, expected), "{:?}", word);
        }
    }

    #[test]
    fn the_words_that_mattered_give_the_same_grammar(class in classes(), text in texts()) {
        let whole = hypothesis(spec(class, 2), &text);
        let replayed = hypothesis(spec(class, 2), &whole.learner.lessons.iter().map(|lesson| lesson.word.clone()).collect::<Vec<_>>());
        let entries = |found: &Hypothesis| (0..found.permitted_count()).map(|row| found.permitted(row).factors).collect::<Vec<_>>();
        prop_assert_eq!((entries(&whole), &whole.tier), (entries(&replayed), &replayed.tier));
    }

    #[test]
    fn learners_converge_on_their_own_class(nfa in dfas(4, 3), strict in prop::sample::select(Strict::ALL.to_vec())) {
        let budget = Budget::default();
        let target = Approximation::of(&canonical(&nfa), strict, 2, &budget).unwrap().dfa;
        let mut sampler = Sampler::new(&target, Order::ShortestFirst, Some(7), &budget);
        let text: Vec<Word> = std::iter::from_fn(|| sampler.next_word().unwrap()).collect();
        let classes = match strict {
            Strict::Local => vec![Class::StrictlyLocal],
            Strict::Piecewise => vec![Class::StrictlyPiecewise, Class::SubstringsAsPiecewise],
            Strict::TierLocal => vec![Class::TierFromSubstrings, Class::TierFromSubsequences],
        };
        for class in classes {
            prop_assert_eq!(&hypothesis(spec(class, 2), &text).acceptor(&target.alphabet, &budget).unwrap(), &target, "{:?}", class);
        }
    }

    #[test]
    fn samples_are_the_languages_words(nfa in dfas(4, 2), seed: u64) {
        let (dfa, budget) = (canonical(&nfa).dfa, Budget::default());
        let expected: Vec<Word> = words(dfa.alphabet.len(), 5).into_iter().filter(|word| dfa.accepts(word)).collect();
        let drawn = |order| {
            let mut sampler = Sampler::new(&dfa, order, Some(5), &budget);
            std::iter::from_fn(|| sampler.next_word().unwrap()).take(100).collect::<Vec<_>>()
        };
        prop_assert_eq!(&drawn(Order::ShortestFirst), &expected);
        let random: BTreeSet<Word> = drawn(Order::Random { seed }).into_iter().collect();
        prop_assert!(random.iter().all(|word| expected.contains(word)) && random.is_empty() == expected.is_empty());
        let counts = dfa.count_by_length(5, &budget).unwrap();
        prop_assert!((0..=5).all(|length| counts[length] == expected.iter().filter(|word| word.len() == length).count().into()));
    }
}
