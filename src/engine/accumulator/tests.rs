use std::collections::BTreeSet;
use std::sync::Arc;

use proptest::prelude::*;

use super::fold::{Fold, Folded, Operand};
use super::*;
use crate::engine::budget::Budget;
use crate::engine::testing::{alphabet, seeded, words};
use crate::engine::transducer::OutputMonoid;
use crate::engine::tree::{Tree, TreeAcceptor};

/// The terminals are a and b, and c is the start.
fn grammars() -> impl Strategy<Value = ContextFree> {
    let bodies = prop::collection::btree_set(
        prop::collection::vec((0..4u32).prop_map(Letter), 0..4),
        1..4,
    );
    [bodies.clone(), bodies].prop_map(|bodies| {
        let rule = |head, body: Word| Production {
            head: Letter(head),
            weight: Some(f64::from(head) + body.len() as f64),
            body,
        };
        let rules = bodies
            .into_iter()
            .zip(2..)
            .flat_map(|(bodies, head)| bodies.into_iter().map(move |body| rule(head, body)));
        ContextFree {
            symbols: alphabet(4),
            start: Letter(2),
            rules: rules.collect(),
            weighting: Weighting::Sum,
        }
    })
}

/// The derivations of `word` from `symbols`, none with a category over the same span as one `above` it.
fn plain_count(
    grammar: &ContextFree,
    symbols: &[Letter],
    word: &[Letter],
    above: &[(Letter, usize)],
) -> usize {
    let Some((&first, rest)) = symbols.split_first() else {
        return word.is_empty().into();
    };
    let split_at = |seam: usize| {
        let own: usize = match first.0 {
            0 | 1 => (word[..seam] == [first]).into(),
            _ if above.contains(&(first, seam)) => 0,
            _ => {
                let rules = grammar.rules.iter().filter(|rule| rule.head == first);
                rules
                    .map(|rule| {
                        plain_count(
                            grammar,
                            &rule.body,
                            &word[..seam],
                            &[above, &[(first, seam)]].concat(),
                        )
                    })
                    .sum()
            }
        };
        if own == 0 {
            0
        } else {
            own * plain_count(grammar, rest, &word[seam..], above)
        }
    };
    (0..=word.len()).map(split_at).sum()
}

#[derive(Clone)]
struct Difference(i32);

impl Folded for Difference {
    type Item = i32;

    fn take(&mut self, item: &i32) {
        self.0 = 2 * self.0 - item;
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn parses_are_the_derivations_in_the_users_rules(grammar in grammars()) {
        let budget = Budget::default();
        let (normal, trees) = (Arc::new(NormalForm::of(grammar.clone(), &budget).unwrap()), TreeAcceptor::of_grammar(&grammar));
        for word in words(2, 3) {
            let chart = Chart::parse(&Chart::machine(&normal), &word, &budget).unwrap();
            let (count, expected) = (usize::try_from(chart.count(&normal, word.len())).unwrap(), plain_count(&grammar, &[grammar.start], &word, &[]));
            let most = if normal.has_cycle { 1 } else { usize::MAX };
            prop_assert_eq!(count.min(most), expected.min(most));
            let parses: Vec<Parse> = (0..200).map_while(|number| chart.nth_parse(&normal, word.len(), Some(number))).collect();
            prop_assert_eq!(parses.iter().map(|parse| &parse.tree).collect::<BTreeSet<&Tree>>().len(), count.min(200));
            prop_assert!(parses.iter().all(|parse| trees.accepts(&parse.tree, &budget).unwrap()));
            let best = chart.nth_parse(&normal, word.len(), None).map(|parse| parse.weight);
            prop_assert!(count > 200 || best == parses.iter().map(|parse| parse.weight).reduce(f64::min));
        }
    }

    #[test]
    fn chart_products_are_associative(grammar in grammars(), parts in prop::array::uniform3(prop::sample::select(words(2, 2)))) {
        let machine = Chart::machine(&Arc::new(NormalForm::of(grammar, &Budget::default()).unwrap()));
        let whole = machine.apply(&parts.concat()).unwrap();
        let [a, b, c] = parts.map(|part| machine.apply(&part).unwrap());
        prop_assert_eq!(&a.clone().then(&b).then(&c), &whole);
        prop_assert_eq!(&a.then(&b.then(&c)), &whole);
    }

    #[test]
    fn a_fold_that_is_not_associative_still_gives_a_monoid(items in prop::array::uniform3(-9..9)) {
        let [a, b, c] = items.map(|item| Fold::<Difference>::of(Operand::Item(item)));
        let grouped_right = Fold::of(Operand::Value(Difference(1))).then(&a.then(&b.then(&c)));
        prop_assert_eq!(grouped_right.value().unwrap().0, items.iter().fold(1, |value, item| 2 * value - item));
    }
}
