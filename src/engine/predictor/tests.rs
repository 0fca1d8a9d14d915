use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::engine::automaton::Nfa;
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::random::Random;
use crate::engine::testing::*;
use crate::engine::word_dag::WordDag;

fn predictor(nfa: &Nfa) -> Predictor {
    Predictor::of(nfa, &Budget::default()).unwrap()
}

fn trace(predictor: &Predictor, mode: Mode, word: &[Letter]) -> Trace {
    Trace::of(predictor, mode, word, &Budget::default()).unwrap()
}

fn steps(trace: &Trace) -> Vec<Vec<u32>> {
    (0..trace.len())
        .map(|step| trace.states(step).iter().map(|state| state.0).collect())
        .collect()
}

fn listed(words: &Option<WordDag>) -> Vec<Word> {
    words.as_ref().unwrap().words().collect()
}

fn reads(nfa: &Nfa, state: State, word: &[Letter]) -> bool {
    !word
        .iter()
        .fold(vec![state], |states, &letter| nfa.step(&states, letter))
        .is_empty()
}

/// Figure 7, with state qn as number n.
fn figure_7() -> Predictor {
    let edges = [
        (1, 'a', 2),
        (1, 'a', 3),
        (1, 'b', 1),
        (2, 'a', 4),
        (2, 'a', 5),
        (2, 'a', 6),
        (2, 'b', 6),
        (3, 'b', 7),
        (4, 'a', 1),
        (6, 'b', 5),
        (7, 'a', 1),
    ];
    let mut nfa = machine(2, &edges, &[]);
    nfa.initial = vec![State(1), State(6)];
    predictor(&nfa)
}

#[test]
fn example_7_has_the_published_selectors() {
    let predictor = figure_7();
    assert_eq!(predictor.k(), Some(2));
    let expected: [&[(&[&str], &[&str])]; 3] = [
        &[(&["a", "ba", "bb"], &[]), (&[], &["b"])],
        &[(&["a", "bb"], &[]), (&["ba"], &[])],
        &[(&["a"], &[]), (&[], &[""]), (&["b"], &[])],
    ];
    assert_eq!(predictor.sets.len(), expected.len());
    for (set, states) in expected.iter().enumerate() {
        let core = Core::of(&predictor, set, &Budget::default()).unwrap();
        for (place, (selectors, nonselectors)) in states.iter().enumerate() {
            assert_eq!(
                listed(&core.selectors[place]),
                selectors.iter().map(|text| word(text)).collect::<Vec<_>>()
            );
            assert_eq!(
                listed(&core.nonselectors[place]),
                nonselectors
                    .iter()
                    .map(|text| word(text))
                    .collect::<Vec<_>>()
            );
        }
    }
}

#[test]
fn example_8_branches_at_its_last_two_steps() {
    let run = trace(&figure_7(), Mode::Maximal, &word("aaababaab"));
    assert_eq!(
        steps(&run),
        [
            &[1][..],
            &[2],
            &[4],
            &[1],
            &[1],
            &[3],
            &[7],
            &[1],
            &[2, 3],
            &[6, 7]
        ]
    );
    let endings: Vec<_> = run
        .branches(10)
        .iter()
        .map(|path| [path[8].0, path[9].0])
        .collect();
    assert_eq!(
        (endings, run.outcome.stop),
        (vec![[2, 6], [3, 7]], Stop::Consumed)
    );
    assert_eq!(
        (0..10)
            .filter(|&step| run.branches_at(step))
            .collect::<Vec<_>>(),
        [8]
    );
}

#[test]
fn example_10_stops_both_simulations_at_a_missing_fork() {
    for mode in [Mode::Maximal, Mode::Minimal] {
        let run = trace(&figure_7(), mode, &word("abba"));
        assert_eq!(
            (steps(&run), run.outcome.stop),
            (vec![vec![1], vec![2], vec![6], vec![5]], Stop::NoFork)
        );
    }
}

#[test]
fn example_11_and_the_generators_reach_the_bounds() {
    for pairs in [
        [(1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)],
        [(2, 3), (3, 4), (1, 4), (2, 4), (1, 3), (2, 1)],
    ] {
        assert_eq!(
            predictor(&bounds::from_pairs(
                4,
                &pairs.map(|(p, q)| (State(p - 1), State(q - 1)))
            ))
            .k(),
            Some(6)
        );
    }
    for states in 2..12 {
        for machine in [
            predictor(&bounds::unary(states)),
            predictor(&bounds::quadratic(states)),
        ] {
            assert_eq!(machine.k(), Some(machine.bound()));
        }
    }
}

#[test]
fn selectors_are_counted_without_listing_them() {
    let ladder = |first: u32| (first..first + 40).flat_map(|q| [(q, 'a', q + 1), (q, 'b', q + 1)]);
    let edges: Vec<_> = [(0, 'a', 1), (0, 'a', 42), (41, 'a', 41)]
        .into_iter()
        .chain(ladder(1))
        .chain(ladder(42))
        .collect();
    let core = Core::of(&predictor(&machine(2, &edges, &[])), 0, &Budget::default()).unwrap();
    let selectors = core.selectors[0].as_ref().unwrap();
    assert_eq!(
        (selectors.len(), selectors.get((1 << 40) - 1)),
        (1 << 40, Some(word(&("b".repeat(40) + "a"))))
    );
}

fn letters() -> impl Strategy<Value = Word> {
    prop::collection::vec(
        prop_oneof![20 => 0..2u32, 1 => Just(2)].prop_map(Letter),
        0..9,
    )
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn k_and_selectors_follow_the_definitions(nfa in nfas(4, 2, false)) {
        let (predictor, all, budget) = (predictor(&nfa), words(2, 7), Budget::default());
        for (index, set) in predictor.sets.iter().enumerate() {
            let readers = |word: &[Letter]| (0..set.states.len()).filter(|&place| reads(&nfa, set.states[place], word)).collect::<Vec<_>>();
            prop_assert_eq!(set.k, (0..8).find(|&k| all.iter().all(|word| word.len() != k || readers(word).len() < 2)));
            if let Some(lasso) = predictor.endless_word(index, &budget).unwrap() {
                let long = [lasso.stem.word, lasso.cycle.repeat(9)].concat();
                prop_assert!(lasso.stem.from.0 != lasso.stem.from.1 && reads(&nfa, lasso.stem.from.0, &long) && reads(&nfa, lasso.stem.from.1, &long));
                continue;
            }
            let core = Core::of(&predictor, index, &budget).unwrap();
            let just_decided = |word: &&Word| !word.is_empty() && readers(&word[..word.len() - 1]).len() > 1;
            let set_of = |words: &Option<WordDag>| listed(words).into_iter().collect::<BTreeSet<_>>();
            let nullary = all.iter().filter(just_decided).filter(|word| readers(word).is_empty());
            prop_assert_eq!(set_of(&core.nullary_words(2, &budget).unwrap()), nullary.cloned().collect());
            for place in 0..set.states.len() {
                let selectors = all.iter().filter(just_decided).filter(|word| readers(word) == [place]);
                prop_assert_eq!(set_of(&core.selectors[place]), selectors.cloned().collect());
                let is_maximal = |word: &&Word| Letter::all(2).all(|a| !readers(&[&word[..], &[a]].concat()).contains(&place));
                let nonselectors = all.iter().filter(|word| readers(word).len() > 1 && readers(word).contains(&place)).filter(is_maximal);
                prop_assert_eq!(set_of(&core.nonselectors[place]), nonselectors.cloned().collect());
            }
        }
    }

    #[test]
    fn the_simulations_obey_theorems_3_and_4(nfa in nfas(5, 2, false), word in letters()) {
        let predictor = predictor(&nfa);
        let [maximal, minimal, optimal, single, subset] =
            [Mode::Maximal, Mode::Minimal, Mode::Optimal, Mode::Deterministic, Mode::Subset].map(|mode| trace(&predictor, mode, &word));
        let readable = (0..=word.len()).rfind(|&length| !nfa.after(&word[..length]).is_empty()).unwrap();
        prop_assert_eq!((maximal.len(), subset.len()), (readable + 1, readable + 1));
        for step in 0..=readable {
            prop_assert_eq!(subset.states(step), nfa.after(&word[..step]));
            let useful: Vec<State> = subset.states(step).into_iter().filter(|&q| reads(&nfa, q, &word[step..readable])).collect();
            prop_assert!(useful.iter().all(|state| maximal.states(step).contains(state)));
            prop_assert!(predictor.k().is_none() || maximal.states(step) == useful);
            prop_assert!(predictor.k().is_none() || step >= minimal.len() || minimal.states(step) == useful);
            prop_assert!(predictor.k().is_none() || single.states(step).len() <= 1);
        }
        prop_assert_eq!(steps(&optimal), steps(&maximal));
        for run in [&maximal, &minimal, &single, &subset] {
            prop_assert_eq!(run.outcome.is_member(), readable == word.len());
            prop_assert!(run.outcome.accepted.is_none_or(|accepted| accepted == accepts(&nfa, &word)));
        }
        prop_assert_eq!(maximal.outcome.accepted.is_some(), nfa.accepting.contains(&true));
        if predictor.k().is_some() {
            prop_assert_eq!(optimal.outcome.first_without_handle, (minimal.len() < maximal.len()).then_some(minimal.len()));
        }
    }

    #[test]
    fn streaming_ends_as_tracing_does(nfa in nfas(5, 2, true), word in letters(), piece in 1..4usize) {
        let predictor = predictor(&nfa);
        for mode in [Mode::Maximal, Mode::Minimal] {
            let mut stream = Stream::new(&predictor, mode);
            for _ in 0..2 {
                word.chunks(piece).for_each(|letters| stream.feed(letters));
                let outcome = stream.finish();
                prop_assert!(outcome.accepted.is_none_or(|accepted| accepted == accepts(&nfa, &word)));
                prop_assert_eq!(outcome, trace(&predictor, mode, &word).outcome);
            }
        }
    }

    #[test]
    fn a_random_word_is_on_the_side_asked_for(nfa in nfas(4, 2, false), accepted: bool) {
        let is_accepted = |word: &Word| if nfa.accepting.contains(&true) { accepts(&nfa, word) } else { !nfa.after(word).is_empty() };
        match random_word::random_word(&nfa, accepted, &mut Random::new(1), &Budget::default()).unwrap() {
            Some(word) => prop_assert_eq!(is_accepted(&word), accepted),
            None => prop_assert!(words(2, 6).iter().all(|word| is_accepted(word) != accepted)),
        }
    }
}
