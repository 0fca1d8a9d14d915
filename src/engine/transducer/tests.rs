use std::collections::BTreeSet;

use proptest::prelude::*;

use super::rules::{Context, Rewrite, Rule};
use super::*;
use crate::engine::automaton::Dfa;
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::testing::{alphabet, seeded, words};

fn short_words(longest: usize) -> impl Strategy<Value = Word> {
    prop::collection::vec((0..2u32).prop_map(Letter), 0..=longest)
}

/// Epsilon edges only go forwards, so that every input has finitely many outputs.
fn transducers() -> impl Strategy<Value = Transducer> {
    let edges = prop::collection::vec((0..3u32, 0..5u32, short_words(2), 0..3u32), 0..7);
    (
        edges,
        prop::collection::vec(prop::option::of(short_words(1)), 3),
        short_words(1),
    )
        .prop_map(|(rows, endings, prefix)| {
            let mut edges = vec![Vec::new(); 3];
            for (from, input, output, to) in
                rows.into_iter().filter(|row| row.1 < 4 || row.0 < row.3)
            {
                edges[from as usize].push(Transition::new(
                    (input < 4).then_some(Letter(input % 2)),
                    output,
                    State(to),
                ));
            }
            let endings = endings.into_iter().map(Vec::from_iter).collect();
            Transducer::new(
                [alphabet(2), alphabet(2)],
                vec![(State(0), prefix)],
                edges,
                endings,
            )
        })
}

/// Machines whose state is the last two letters.
fn definite_machines() -> impl Strategy<Value = Sequential<Word>> {
    (
        prop::collection::vec(short_words(2), 8),
        prop::collection::vec(short_words(1), 4),
    )
        .prop_map(|(outputs, suffixes)| {
            let dfa = Dfa::new(
                alphabet(2),
                (0..8).map(|cell| State(cell % 4)).collect(),
                vec![true; 4],
            );
            Sequential {
                dfa,
                prefix: Word::new(),
                outputs,
                suffixes,
            }
        })
}

fn plain_outputs(machine: &Transducer, word: &[Letter]) -> BTreeSet<Word> {
    let mut todo: Vec<_> = machine
        .initial
        .iter()
        .map(|(state, prefix)| (*state, word, prefix.clone()))
        .collect();
    let mut found = BTreeSet::new();
    while let Some((state, rest, written)) = todo.pop() {
        found.extend(
            machine.endings[state]
                .iter()
                .filter(|_| rest.is_empty())
                .map(|end| written.clone().then(end)),
        );
        for edge in machine
            .edges_from(state)
            .iter()
            .filter(|edge| edge.input.is_none() || edge.input.as_ref() == rest.first())
        {
            todo.push((
                edge.to,
                &rest[usize::from(edge.input.is_some())..],
                written.clone().then(&edge.output),
            ));
        }
    }
    found
}

fn distance(first: &Word, second: &Word) -> usize {
    first.len() + second.len() - 2 * first.iter().zip(second).take_while(|(a, b)| a == b).count()
}

fn contexts() -> impl Strategy<Value = Context> {
    let one = || prop::collection::vec((0..3u32).prop_map(Letter), 1..3).prop_map(Context::OneOf);
    let item = prop_oneof![4 => one(), 1 => Just(Context::Boundary), 1 => one().prop_map(|set| Context::Repeated(set.into()))];
    prop::collection::vec(item, 0..3).prop_map(Context::Sequence)
}

/// Whether `context` matches at the start of `tape`, whose boundary is `None`.
fn begins_with(context: &[&Context], tape: &[Option<Letter>]) -> bool {
    let Some((first, rest)) = context.split_first() else {
        return true;
    };
    match first {
        Context::OneOf(set) => {
            tape.first()
                .is_some_and(|a| a.is_some_and(|a| set.contains(&a)))
                && begins_with(rest, &tape[1..])
        }
        Context::Repeated(set) => {
            begins_with(&[set], tape)
                && (begins_with(rest, &tape[1..]) || begins_with(context, &tape[1..]))
        }
        _ => tape.first() == Some(&None) && begins_with(rest, &tape[1..]),
    }
}

fn plain_rewrite(rewrite: &Rewrite, iterative: bool, word: &[Letter]) -> Word {
    let (Context::Sequence(left), Context::Sequence(right)) = (&rewrite.left, &rewrite.right)
    else {
        unreachable!()
    };
    let ((target, replacement), mut written, mut at) = (&rewrite.changes[0], Word::new(), 0);
    while at <= word.len() {
        let behind: Vec<_> = if iterative { &written } else { &word[..at] }
            .iter()
            .rev()
            .copied()
            .map(Some)
            .chain([None])
            .collect();
        let applies = word[at..].strip_prefix(&target[..]).is_some_and(|rest| {
            let ahead: Vec<_> = rest.iter().copied().map(Some).chain([None]).collect();
            begins_with(&left.iter().rev().collect::<Vec<_>>(), &behind)
                && begins_with(&right.iter().collect::<Vec<_>>(), &ahead)
        });
        written.extend(replacement.iter().filter(|_| applies));
        let consumed = if applies { target.len() } else { 0 };
        written.extend(word.get(at).filter(|_| consumed == 0));
        at += consumed.max(1);
    }
    written
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_study_agrees_with_the_definitions(machine in transducers(), backwards: bool) {
        let (budget, direction) = (Budget::default(), if backwards { Direction::RightToLeft } else { Direction::LeftToRight });
        let study = Study::of(&machine, direction, &budget).unwrap();
        let outputs = |read: &[Word]| plain_outputs(&machine, &direction.arrange(read.concat()));
        for word in words(2, 4) {
            let expected = plain_outputs(&machine, &word);
            let got = machine.outputs_for(&word, &budget).unwrap();
            prop_assert!(expected.len() > 100 || got.into_iter().collect::<BTreeSet<_>>() == expected);
            prop_assert!(expected.len() <= 1 || study.two_outputs.is_some());
            prop_assert!(!expected.is_empty() || study.without_output.is_some());
            if let Some((canonical, _)) = &study.canonical {
                let got = canonical.apply(&direction.arrange(word)).map(|output| direction.arrange(output));
                prop_assert_eq!(got, expected.first().cloned());
            }
        }
        if let Some(TwoOutputs { input, outputs: [first, second] }) = &study.two_outputs {
            let all = plain_outputs(&machine, input);
            prop_assert!(first != second && all.contains(first) && all.contains(second));
        }
        prop_assert!(study.without_output.iter().all(|word| plain_outputs(&machine, word).is_empty()));
        if let Some(Drift { stem, cycle, endings }) = &study.drift {
            let apart = |n| {
                let [first, second] = endings.clone().map(|end| direction.arrange(outputs(&[stem.clone(), cycle.repeat(n), end]).pop_first().unwrap()));
                distance(&first, &second)
            };
            prop_assert!(apart(8) > apart(4));
        }
        if let Some((_, InputLocality::Refuted(found))) = &study.canonical {
            prop_assert_ne!(&found.tails[0], &found.tails[1]);
        }
    }

    #[test]
    fn equal_functions_have_one_canonical_form(machine in definite_machines()) {
        let budget = Budget::default();
        let canonical = machine.canonical(&budget).unwrap();
        let backwards = machine.to_transducer(&alphabet(2)).reversed().canonical(&budget).unwrap().unwrap();
        let again = backwards.to_transducer(&alphabet(2)).reversed().canonical(&budget).unwrap().unwrap();
        prop_assert_eq!(canonical, again);
    }

    #[test]
    fn composition_applies_one_after_the_other(first in transducers(), second in transducers()) {
        let composed = Transducer::cascade(&[&first, &second], true, &Budget::default()).unwrap();
        for word in words(2, 3) {
            let in_turn: BTreeSet<_> = plain_outputs(&first, &word).iter().flat_map(|middle| plain_outputs(&second, middle)).collect();
            prop_assert_eq!(plain_outputs(&composed, &word), in_turn);
        }
    }

    #[test]
    fn products_of_definite_machines_are_definite(f in definite_machines(), g in definite_machines()) {
        let budget = Budget::default();
        let (f, g) = (f.canonical(&budget).unwrap(), g.canonical(&budget).unwrap());
        let (pairs, either) = (products::pointwise(&f, &g, &budget).unwrap(), products::union(&f, &g, &budget).unwrap());
        let preferring = products::change_preferring(&f, &g, Some, &budget).unwrap();
        for dfa in [&pairs.dfa, &either.dfa, &preferring.dfa] {
            prop_assert!(words(2, 2)[3..].iter().all(|word| dfa.states().all(|q| dfa.run(q, word) == dfa.run(Dfa::START, word))));
        }
        for word in words(2, 3) {
            let (first, second) = (f.apply(&word).unwrap(), g.apply(&word).unwrap());
            let choices = either.apply(&word).unwrap().0;
            prop_assert!(choices.contains(&first) && choices.contains(&second) && choices.contains(&preferring.apply(&word).unwrap()));
            prop_assert_eq!(pairs.apply(&word), Some((first, second)));
        }
    }

    #[test]
    fn a_compiled_rule_rewrites_as_a_scan_does(
        change in (short_words(2), short_words(2)), left in contexts(), right in contexts(), iterative: bool,
    ) {
        let rewrite = Rewrite { changes: vec![change], left, right };
        let rule = Rule { rewrites: vec![rewrite.clone()], iterative: iterative.then_some(Direction::LeftToRight), is_optional: false };
        let machine = rule.compile(&alphabet(3), &Budget::default()).unwrap();
        for word in words(3, 4) {
            prop_assert_eq!(plain_outputs(&machine, &word), [plain_rewrite(&rewrite, iterative, &word)].into());
        }
    }
}
