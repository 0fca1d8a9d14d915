use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::egg_box::EggBox;
use super::transformation::{compose, omega, powers};
use super::*;
use crate::engine::automaton::Nfa;
use crate::engine::budget::{Limit, Limits};
use crate::engine::ids::{Element, Letter, State, Word};
use crate::engine::testing::*;

type Map = Vec<State>;

fn algebra(machine: &Canonical) -> Algebra {
    Algebra::of(machine, &Budget::default()).unwrap()
}

/// The maps of the nonempty words over `letters`, each with its shortlex-least word.
fn plain_semigroup(machine: &Canonical, letters: &[Letter]) -> BTreeMap<Map, Word> {
    let (mut found, mut level) = (BTreeMap::new(), vec![Vec::new()]);
    while !level.is_empty() {
        level = level
            .iter()
            .flat_map(|word: &Word| letters.iter().map(|&a| [&word[..], &[a]].concat()))
            .collect();
        level.retain(|word| {
            let map: Map = machine
                .dfa
                .states()
                .map(|state| machine.dfa.run(state, word))
                .collect();
            found.entry(map).or_insert_with(|| word.clone()) == word
        });
    }
    found
}

/// Green's counts of a set of maps, from the principal ideals.
fn plain_counts(maps: &[Map]) -> Counts {
    let right = |x: &Map| {
        maps.iter()
            .map(|s| compose(x, s))
            .chain([x.clone()])
            .collect::<BTreeSet<_>>()
    };
    let left = |x: &Map| {
        maps.iter()
            .map(|s| compose(s, x))
            .chain([x.clone()])
            .collect::<BTreeSet<_>>()
    };
    let both = |x: &Map| right(x).iter().flat_map(left).collect::<BTreeSet<_>>();
    Counts {
        size: maps.len(),
        idempotents: maps.iter().filter(|x| compose(x, x) == **x).count(),
        r_classes: maps.iter().map(right).collect::<BTreeSet<_>>().len(),
        l_classes: maps.iter().map(left).collect::<BTreeSet<_>>().len(),
        h_classes: maps
            .iter()
            .map(|x| (left(x), right(x)))
            .collect::<BTreeSet<_>>()
            .len(),
        j_classes: maps.iter().map(both).collect::<BTreeSet<_>>().len(),
    }
}

fn counts_of(boxes: &EggBoxes) -> Counts {
    let sum = |part: fn(&EggBox) -> usize| boxes.boxes.iter().map(part).sum();
    Counts {
        size: sum(EggBox::size),
        idempotents: sum(|b| b.idempotents),
        r_classes: sum(|b| b.rows),
        l_classes: sum(|b| b.columns),
        h_classes: sum(|b| b.rows * b.columns),
        j_classes: boxes.boxes.len(),
    }
}

/// Letters that permute the states but for a few, which gives large groups in classes without idempotents too.
fn with_groups() -> impl Strategy<Value = Nfa> {
    let letter = (
        Just((0..6).collect::<Vec<u32>>()).prop_shuffle(),
        prop::collection::vec((0..6usize, 0..6u32), 0..4),
    );
    prop::collection::vec(letter, 1..4).prop_map(|letters| {
        let mut edges = Vec::new();
        for ((mut map, changes), letter) in letters.iter().cloned().zip('a'..) {
            changes.into_iter().for_each(|(from, to)| map[from] = to);
            edges.extend(
                map.into_iter()
                    .zip(0..)
                    .map(|(to, from)| (from, letter, to)),
            );
        }
        machine(letters.len(), &edges, &[1, 2, 4])
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn counting_by_classes_agrees_with_listing(machines in prop::array::uniform4(prop_oneof![dfas(7, 3), with_groups()])) {
        for machine in machines.iter().map(canonical) {
            prop_assert_eq!(Census::by_classes(&machine, &Budget::default()), Some(algebra(&machine).census()));
        }
    }

    #[test]
    fn enumeration_finds_every_map_under_its_least_name(nfa in dfas(5, 3)) {
        let machine = canonical(&nfa);
        let monoid = algebra(&machine).monoid;
        let all: Word = machine.dfa.alphabet.letters().collect();
        for (scope, letters) in [(Scope::Semigroup, all), (Scope::Projected, machine.tier())] {
            let listed: BTreeMap<_, _> = monoid.elements(scope).map(|x| (monoid.map(x), monoid.name(x, scope))).collect();
            prop_assert_eq!(listed, plain_semigroup(&machine, &letters));
        }
        for x in monoid.elements(Scope::Monoid).step_by(monoid.len() / 20 + 1) {
            prop_assert_eq!(monoid.map(monoid.omega(x)), omega(&monoid.map(x)));
            for y in monoid.elements(Scope::Monoid) {
                prop_assert_eq!(monoid.map(monoid.product(x, y)), compose(&monoid.map(x), &monoid.map(y)));
            }
        }
    }

    #[test]
    fn greens_classes_are_those_of_the_ideals(nfa in dfas(4, 3)) {
        let algebra = algebra(&canonical(&nfa));
        let (monoid, budget) = (&algebra.monoid, Budget::default());
        prop_assume!(monoid.len() <= 45);
        let maps = |elements: &[Element]| elements.iter().map(|&x| monoid.map(x)).collect::<Vec<_>>();
        for scope in [Scope::Semigroup, Scope::Monoid, Scope::Projected] {
            prop_assert_eq!(algebra.counts(scope), plain_counts(&maps(&monoid.elements(scope).collect::<Vec<_>>())));
        }
        for e in algebra.green.idempotents() {
            let local: Vec<Element> = monoid.local(e, budget.meter("")).unwrap().iter().map(|x| x.value).collect();
            let plain: BTreeSet<_> = monoid.elements(Scope::Monoid).map(|x| monoid.product_of(&[e, x, e])).collect();
            let boxes = EggBoxes::of(&algebra, local.clone(), &budget).unwrap();
            prop_assert_eq!(&boxes.elements, &plain.into_iter().collect::<Vec<_>>());
            prop_assert_eq!(counts_of(&boxes), plain_counts(&maps(&local)));
            for &x in &local {
                let [index, row, column, place] = boxes.locate(&algebra, x).unwrap();
                prop_assert_eq!(boxes.cell(&boxes.boxes[index], row, column)[place], x);
            }
        }
    }

    #[test]
    fn the_j_order_is_inclusion_of_ideals(nfa in dfas(4, 2)) {
        let Algebra { monoid, green } = algebra(&canonical(&nfa));
        prop_assume!(monoid.len() <= 40);
        let all = monoid.elements(Scope::Monoid);
        for x in all.clone() {
            let products = all.clone().flat_map(|s| all.clone().map(move |t| [s, x, t]));
            let ideal: BTreeSet<_> = products.map(|factors| monoid.product_of(&factors)).collect();
            let below = green.strictly_below([green.j_class(x)]);
            for y in all.clone() {
                prop_assert_eq!(ideal.contains(&y), below[green.j_class(y)] || green.j_class(x) == green.j_class(y));
            }
        }
    }

    #[test]
    fn standings_in_a_window_follow_the_j_order(nfa in dfas(5, 2), picks: [prop::sample::Index; 3]) {
        let (algebra, budget) = (algebra(&canonical(&nfa)), Budget::default());
        let e = *picks[0].get(&algebra.green.idempotents().collect::<Vec<_>>());
        let local = algebra.monoid.local(e, budget.meter("")).unwrap().iter().map(|x| x.value).collect();
        let all = EggBoxes::of(&algebra, local, &budget).unwrap();
        let (count, from) = (all.boxes.len(), picks[1].index(all.boxes.len()));
        let over = |x: usize, y: usize| algebra.green.strictly_below([all.boxes[x].class])[all.boxes[y].class];
        let is_far = |x, y| (0..count).any(|z| over(x, z) && over(z, y));
        let plain = |other| match (over(other, from), over(from, other)) {
            (true, _) => if is_far(other, from) { Standing::Above } else { Standing::JustAbove },
            (_, true) => if is_far(from, other) { Standing::Below } else { Standing::JustBelow },
            _ => if other == from { Standing::Same } else { Standing::Incomparable },
        };
        let window = picks[2].index(from + 1)..count.min(from + 4);
        prop_assert_eq!(all.standings(&algebra, from, window.clone()), window.map(plain).collect::<Vec<_>>());
    }

    #[test]
    fn powers_match_repeated_composition(map in prop::collection::vec((0..7u32).prop_map(State), 7)) {
        let all: Vec<Map> = std::iter::successors(Some(map.clone()), |x| Some(compose(x, &map))).take(40).collect();
        prop_assert_eq!(&omega(&map), all.iter().find(|x| compose(x, x) == **x).unwrap());
        prop_assert_eq!(powers(&map).count(), all.iter().collect::<BTreeSet<_>>().len());
    }
}

/// Lambert and Heinz (2023), Table 1.
#[test]
fn the_no_ab_semigroup_has_the_published_table() {
    let monoid = algebra(&canonical(&no_ab())).monoid;
    let names = ["a", "b", "c", "ab", "ba"];
    let table = [
        "a ab c ab ab",
        "ba b b ab ba",
        "a c c ab a",
        "ab ab ab ab ab",
        "ba ab b ab ab",
    ];
    assert_eq!(
        monoid
            .elements(Scope::Semigroup)
            .map(|x| monoid.word(x))
            .collect::<Vec<_>>(),
        names.map(word)
    );
    for (x, row) in names.iter().zip(table) {
        for (y, product) in names.iter().zip(row.split(' ')) {
            let found = monoid.product(monoid.element(&word(x)), monoid.element(&word(y)));
            assert_eq!(monoid.word(found), word(product), "{x}·{y}");
        }
    }
}

fn full_transformations(points: u32) -> Canonical {
    let images = |q| {
        [
            ('a', (q + 1) % points),
            ('b', if q < 2 { 1 - q } else { q }),
            ('c', if q == 1 { 0 } else { q }),
        ]
    };
    let edges: Vec<_> = (0..points)
        .flat_map(|q| images(q).map(|(letter, to)| (q, letter, to)))
        .collect();
    canonical(&machine(3, &edges, &[0]))
}

#[test]
fn the_full_transformation_monoid_has_its_known_counts() {
    let counts = algebra(&full_transformations(6)).counts(Scope::Semigroup);
    assert_eq!(
        (
            counts.size,
            counts.idempotents,
            counts.r_classes,
            counts.l_classes
        ),
        (46_656, 1057, 203, 63)
    );
    let small = Budget::new(Limits {
        memory: 1 << 20,
        ..Limits::default()
    });
    assert!(matches!(
        Algebra::of(&full_transformations(12), &small),
        Err(Limit::Memory { .. })
    ));
}

#[test]
fn wide_maps_and_long_names_multiply_correctly() {
    let edges: Vec<_> = (0..300).map(|q| (q, 'a', (q + 1) % 300)).collect();
    let monoid = algebra(&canonical(&machine(1, &edges, &[0]))).monoid;
    assert_eq!(monoid.len(), 300);
    assert_eq!(monoid.product(Element(200), Element(250)), Element(150));
    assert_eq!(
        monoid
            .name(monoid.omega(Element(7)), Scope::Semigroup)
            .len(),
        300
    );
}

#[test]
fn a_semigroup_too_large_to_list_is_counted() {
    let (machine, budget) = (full_transformations(9), Budget::default());
    let Counts {
        size,
        r_classes,
        l_classes,
        j_classes,
        ..
    } = Census::of(&machine, &budget).unwrap().semigroup;
    assert_eq!(
        [size, r_classes, l_classes, j_classes],
        [9usize.pow(9), 21_147, 511, 9],
        "Bell's number of kernels"
    );
    assert!(census::least_size(&full_transformations(12), &budget) >= 479_001_600);
}
