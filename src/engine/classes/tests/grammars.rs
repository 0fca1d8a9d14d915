//! Forbidden factors and approximations, against every short word.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::factors::{on_tier, subsequences, windows};
use super::samples::{classify, least_k};
use crate::engine::automaton::Canonical;
use crate::engine::budget::Budget;
use crate::engine::classes::ClassId;
use crate::engine::classes::approximation::{Approximation, Strict};
use crate::engine::classes::grammar::Grammar;
use crate::engine::ids::{END, Letter, START, Word};
use crate::engine::testing::{canonical, dfas, seeded, words};

fn has_a_factor_of(grammar: &Grammar, word: &[Letter]) -> bool {
    let mut factors = grammar.factors.words();
    if grammar.piecewise {
        let present = subsequences(word, grammar.factors.longest());
        return factors.any(|factor| present.contains(&factor));
    }
    let anchored = [&[START], word, &[END]].concat();
    factors.any(|factor| (0..anchored.len()).any(|at| anchored[at..].starts_with(&factor)))
}

fn check_grammars(machine: &Canonical) {
    let verdicts = classify(machine, &Budget::default());
    for id in ClassId::all() {
        if !Grammar::exists_for(id) || verdicts.verdict(id).member() == Some(false) {
            continue;
        }
        let name = id.name();
        let grammar = Grammar::of(machine, id, &Budget::default()).unwrap();
        let longest = grammar.factors.longest().max(1);
        assert_eq!(least_k(&verdicts, id), Some(longest), "{name}");
        for word in words(machine.dfa.alphabet.len(), 5) {
            let seen = if id.class().test.is_on_tier() {
                on_tier(machine, &word)
            } else {
                word.clone()
            };
            let is_permitted = has_a_factor_of(&grammar, &seen) == grammar.required;
            assert_eq!(is_permitted, machine.dfa.accepts(&word), "{name} {word:?}");
        }
    }
}

fn check_approximation(machine: &Canonical, class: Strict, k: usize) {
    let factors = |word: &Word| {
        let mut factors = match class {
            Strict::Local => windows(word, k),
            Strict::TierLocal => windows(&on_tier(machine, word), k),
            Strict::Piecewise => subsequences(word, k),
        };
        // Only the empty language lacks this one.
        factors.insert(Word::new());
        factors
    };
    let all = words(machine.dfa.alphabet.len(), 8);
    let accepted = all.iter().filter(|word| machine.dfa.accepts(word));
    let attested: BTreeSet<Word> = accepted.flat_map(factors).collect();
    let approximation = Approximation::of(machine, class, k, &Budget::default()).unwrap();
    for word in all.iter().take(40) {
        let is_permitted = factors(word).is_subset(&attested);
        assert_eq!(
            approximation.dfa.accepts(word),
            is_permitted,
            "{class:?} {word:?}"
        );
    }
    let is_excess = |word: &&Word| approximation.dfa.accepts(word) && !machine.dfa.accepts(word);
    assert_eq!(approximation.excess.as_ref(), all.iter().find(is_excess));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_grammar_rebuilds_its_language(nfa in dfas(5, 3)) {
        check_grammars(&canonical(&nfa));
    }

    #[test]
    fn an_approximation_permits_just_the_attested_factors(nfa in dfas(3, 2), k in 1..3usize) {
        for class in Strict::ALL {
            check_approximation(&canonical(&nfa), class, k);
        }
    }
}
