//! The listing, Green's classes and the census against their definitions on plain maps.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::sample::Index;

use super::r_classes::least_size;
use super::transformation::{omega, powers};
use super::*;
use crate::engine::automaton::{Canonical, Nfa};
use crate::engine::budget::{Budget, Limit};
use crate::engine::ids::{Element, Letter, State, Word};
use crate::engine::testing::*;

type Map = Vec<State>;

/// The plain definitions take cubic time, so they are tried on monoids up to this size.
const LARGEST_FOR_IDEALS: usize = 45;

fn algebra(machine: &Canonical) -> Algebra {
    Algebra::of(machine, &Budget::default()).unwrap()
}

fn maps_of(monoid: &Monoid, elements: impl IntoIterator<Item = Element>) -> Vec<Map> {
    elements.into_iter().map(|x| monoid.map(x)).collect()
}

fn local_monoid(algebra: &Algebra, e: Element) -> Vec<Element> {
    let budget = Budget::default();
    let members = algebra.monoid.local(e, budget.meter("testing")).unwrap();
    members.iter().map(|member| member.value).collect()
}

fn times(x: &Map, y: &Map) -> Map {
    x.iter().map(|&state| y[state]).collect()
}

fn plain_omega(x: &Map) -> Map {
    let mut power = x.clone();
    while times(&power, &power) != power {
        power = times(&power, x);
    }
    power
}

/// The maps of the nonempty words over `letters`, each with its shortlex-least word.
fn plain_semigroup(machine: &Canonical, letters: &[Letter]) -> BTreeMap<Map, Word> {
    let dfa = &machine.dfa;
    let mut found = BTreeMap::new();
    let mut level = vec![Word::new()];
    while !level.is_empty() {
        for stem in std::mem::take(&mut level) {
            for &letter in letters {
                let word = [stem.as_slice(), &[letter]].concat();
                let map: Map = dfa.states().map(|state| dfa.run(state, &word)).collect();
                found.entry(map).or_insert_with(|| {
                    level.push(word.clone());
                    word
                });
            }
        }
    }
    found
}

fn right_ideal(maps: &[Map], x: &Map) -> BTreeSet<Map> {
    let products = maps.iter().map(|s| times(x, s));
    products.chain([x.clone()]).collect()
}

fn left_ideal(maps: &[Map], x: &Map) -> BTreeSet<Map> {
    let products = maps.iter().map(|s| times(s, x));
    products.chain([x.clone()]).collect()
}

fn two_sided_ideal(maps: &[Map], x: &Map) -> BTreeSet<Map> {
    let right = right_ideal(maps, x);
    right.iter().flat_map(|y| left_ideal(maps, y)).collect()
}

fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> usize {
    items.collect::<BTreeSet<T>>().len()
}

/// Green's counts of a set of maps, from the principal ideals.
fn plain_counts(maps: &[Map]) -> Counts {
    let right = |x| right_ideal(maps, x);
    let left = |x| left_ideal(maps, x);
    Counts {
        size: maps.len(),
        idempotents: maps.iter().filter(|&x| times(x, x) == *x).count(),
        r_classes: distinct(maps.iter().map(right)),
        l_classes: distinct(maps.iter().map(left)),
        h_classes: distinct(maps.iter().map(|x| (left(x), right(x)))),
        j_classes: distinct(maps.iter().map(|x| two_sided_ideal(maps, x))),
    }
}

fn counts_of(boxes: &EggBoxes) -> Counts {
    let mut counts = Counts::default();
    for egg_box in &boxes.boxes {
        counts.size += egg_box.size();
        counts.idempotents += egg_box.idempotents;
        counts.r_classes += egg_box.rows;
        counts.l_classes += egg_box.columns;
        counts.h_classes += egg_box.rows * egg_box.columns;
        counts.j_classes += 1;
    }
    counts
}

/// Letters that permute the states but for a few, which gives large groups in classes without idempotents too.
fn with_groups() -> impl Strategy<Value = Nfa> {
    const STATES: u32 = 6;
    let permutation = Just((0..STATES).collect::<Vec<u32>>()).prop_shuffle();
    let changes = prop::collection::vec((0..STATES as usize, 0..STATES), 0..4);
    prop::collection::vec((permutation, changes), 1..4).prop_map(|letters| {
        let letter_count = letters.len();
        let mut edges = Vec::new();
        for (letter, (mut map, changes)) in ('a'..).zip(letters) {
            for (from, to) in changes {
                map[from] = to;
            }
            for (from, to) in (0..).zip(map) {
                edges.push((from, letter, to));
            }
        }
        machine(letter_count, &edges, &[1, 2, 4])
    })
}

fn with_small_monoids(most_states: usize, most_letters: usize) -> impl Strategy<Value = Nfa> {
    dfas(most_states, most_letters).prop_filter("the monoid is too large", |nfa| {
        let machine = canonical(nfa);
        plain_semigroup(&machine, &machine.tier()).len() < LARGEST_FOR_IDEALS
    })
}

fn check_names(machine: &Canonical, monoid: &Monoid) {
    let all_letters: Word = machine.dfa.alphabet.letters().collect();
    for (scope, letters) in [
        (Scope::Semigroup, all_letters),
        (Scope::Projected, machine.tier()),
    ] {
        let expected = plain_semigroup(machine, &letters);
        assert_eq!(monoid.elements(scope).len(), expected.len());
        let named = monoid
            .elements(scope)
            .map(|x| (monoid.map(x), monoid.name(x, scope)));
        assert_eq!(named.collect::<BTreeMap<_, _>>(), expected);
    }
}

fn check_products(monoid: &Monoid) {
    const ROWS_TRIED: usize = 20;
    let all = monoid.elements(Scope::Monoid);
    for x in all.clone().step_by(monoid.len() / ROWS_TRIED + 1) {
        let map = monoid.map(x);
        assert_eq!(monoid.map(monoid.omega(x)), plain_omega(&map));
        for y in all.clone() {
            assert_eq!(
                monoid.map(monoid.product(x, y)),
                times(&map, &monoid.map(y))
            );
        }
    }
}

fn check_counts(machine: &Canonical) {
    let algebra = algebra(machine);
    let monoid = &algebra.monoid;
    let plain = |scope| plain_counts(&maps_of(monoid, monoid.elements(scope)));
    for scope in [Scope::Monoid, Scope::Projected] {
        assert_eq!(algebra.counts(scope), plain(scope));
    }
    let expected = plain(Scope::Semigroup);
    assert_eq!(algebra.counts(Scope::Semigroup), expected);
    let census = Census::by_classes(machine, &Budget::default()).unwrap();
    assert_eq!(census.semigroup, expected);
}

fn check_local_egg_boxes(algebra: &Algebra, e: Element) {
    let monoid = &algebra.monoid;
    let boxes = EggBoxes::of(algebra, local_monoid(algebra, e), &Budget::default()).unwrap();
    let local = maps_of(monoid, boxes.elements.clone());
    assert_eq!(counts_of(&boxes), plain_counts(&local));

    let e = monoid.map(e);
    for x in monoid.elements(Scope::Monoid) {
        let map = monoid.map(x);
        let is_local = times(&times(&e, &map), &e) == map;
        assert_eq!(boxes.elements.binary_search(&x).is_ok(), is_local);
        let location = boxes.locate(algebra, x);
        assert_eq!(location.is_some(), is_local);
        if let Some([index, row, column, place]) = location {
            let egg_box = &boxes.boxes[index];
            assert_eq!(boxes.cell(egg_box, row, column)[place], x);
            let first_in_row = monoid.map(boxes.cell(egg_box, row, 0)[0]);
            assert_eq!(
                right_ideal(&local, &map),
                right_ideal(&local, &first_in_row)
            );
            let first_in_column = monoid.map(boxes.cell(egg_box, 0, column)[0]);
            assert_eq!(
                left_ideal(&local, &map),
                left_ideal(&local, &first_in_column)
            );
        }
    }
}

fn check_j_order(algebra: &Algebra) {
    let Algebra { monoid, green } = algebra;
    let all = monoid.elements(Scope::Monoid);
    let maps = maps_of(monoid, all.clone());
    for x in all.clone() {
        let ideal = two_sided_ideal(&maps, &maps[x]);
        let mut is_at_or_below = green.strictly_below([green.j_class(x)]);
        assert!(!is_at_or_below[green.j_class(x)]);
        is_at_or_below[green.j_class(x)] = true;
        for y in all.clone() {
            assert_eq!(ideal.contains(&maps[y]), is_at_or_below[green.j_class(y)]);
        }
    }
}

/// Rests on `strictly_below`, which [`check_j_order`] holds to the ideals.
fn plain_standing(algebra: &Algebra, all: &EggBoxes, from: usize, other: usize) -> Standing {
    let is_over = |upper: usize, lower: usize| {
        let is_below = algebra.green.strictly_below([all.boxes[upper].class]);
        is_below[all.boxes[lower].class]
    };
    let is_far_over = |upper, lower| {
        (0..all.boxes.len()).any(|middle| is_over(upper, middle) && is_over(middle, lower))
    };
    if other == from {
        Standing::Same
    } else if is_far_over(other, from) {
        Standing::Above
    } else if is_over(other, from) {
        Standing::JustAbove
    } else if is_far_over(from, other) {
        Standing::Below
    } else if is_over(from, other) {
        Standing::JustBelow
    } else {
        Standing::Incomparable
    }
}

fn check_standings(algebra: &Algebra, [idempotent, origin, window_start]: [Index; 3]) {
    let idempotents: Vec<Element> = algebra.green.idempotents().collect();
    let local = local_monoid(algebra, *idempotent.get(&idempotents));
    let all = EggBoxes::of(algebra, local, &Budget::default()).unwrap();
    let from = origin.index(all.boxes.len());
    let window = window_start.index(from + 1)..all.boxes.len().min(from + 4);
    let expected: Vec<Standing> = window
        .clone()
        .map(|other| plain_standing(algebra, &all, from, other))
        .collect();
    assert_eq!(all.standings(algebra, from, window), expected);
}

fn check_powers(map: &Map) {
    let mut all = vec![map.clone()];
    let repeated = loop {
        let next = times(&all[all.len() - 1], map);
        match all.iter().position(|power| *power == next) {
            Some(earlier) => break earlier,
            None => all.push(next),
        }
    };
    let found = powers(map);
    assert_eq!(found.index, repeated + 1);
    assert_eq!(found.period, all.len() - repeated);
    assert_eq!(found.count(), all.len());
    assert_eq!(omega(map), plain_omega(map));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn counting_by_classes_agrees_with_listing(
        nfas in prop::array::uniform4(prop_oneof![dfas(7, 3), with_groups()]),
    ) {
        for machine in nfas.iter().map(canonical) {
            let counted = Census::by_classes(&machine, &Budget::default());
            prop_assert_eq!(counted, Some(algebra(&machine).census()));
        }
    }

    #[test]
    fn enumeration_finds_every_map_under_its_least_name(nfa in dfas(5, 3)) {
        let machine = canonical(&nfa);
        let monoid = algebra(&machine).monoid;
        check_names(&machine, &monoid);
        check_products(&monoid);
    }

    #[test]
    fn greens_classes_are_those_of_the_ideals(nfa in with_small_monoids(4, 3)) {
        check_counts(&canonical(&nfa));
    }

    #[test]
    fn the_egg_boxes_of_local_monoids_follow_their_ideals(nfa in with_small_monoids(4, 3)) {
        let algebra = algebra(&canonical(&nfa));
        for e in algebra.green.idempotents() {
            check_local_egg_boxes(&algebra, e);
        }
    }

    #[test]
    fn the_j_order_is_inclusion_of_ideals(nfa in with_small_monoids(4, 2)) {
        check_j_order(&algebra(&canonical(&nfa)));
    }

    #[test]
    fn standings_in_a_window_follow_the_j_order(nfa in dfas(5, 2), picks: [Index; 3]) {
        check_standings(&algebra(&canonical(&nfa)), picks);
    }

    #[test]
    fn powers_match_repeated_composition(
        map in prop::collection::vec((0..7u32).prop_map(State), 7),
    ) {
        check_powers(&map);
    }
}

/// Lambert and Heinz (2023), Table 1.
#[test]
fn the_no_ab_semigroup_has_the_published_table() {
    let monoid = algebra(&canonical(&no_ab())).monoid;
    let names = ["a", "b", "c", "ab", "ba"];
    let table = [
        ["a", "ab", "c", "ab", "ab"],
        ["ba", "b", "b", "ab", "ba"],
        ["a", "c", "c", "ab", "a"],
        ["ab", "ab", "ab", "ab", "ab"],
        ["ba", "ab", "b", "ab", "ab"],
    ];
    let listed: Vec<Word> = monoid
        .elements(Scope::Semigroup)
        .map(|x| monoid.word(x))
        .collect();
    assert_eq!(listed, names.map(word));
    for (x, row) in names.iter().zip(table) {
        for (y, product) in names.iter().zip(row) {
            let found = monoid.product(monoid.element(&word(x)), monoid.element(&word(y)));
            assert_eq!(monoid.word(found), word(product), "{x}·{y}");
        }
    }
}

/// A rotation, a swap and a merge generate every map on the points.
fn full_transformations(points: u32) -> Canonical {
    let mut edges = vec![(0, 'b', 1), (1, 'b', 0), (0, 'c', 0), (1, 'c', 0)];
    for point in 2..points {
        edges.extend([(point, 'b', point), (point, 'c', point)]);
    }
    for point in 0..points {
        edges.push((point, 'a', (point + 1) % points));
    }
    canonical(&machine(3, &edges, &[0]))
}

/// This monoid is also large enough for its classes to be found on two threads.
#[test]
fn the_full_transformation_monoid_has_its_known_counts() {
    let expected = Counts {
        size: 6usize.pow(6),
        idempotents: 1057,
        // The kernels, the images, the pairs of them with equal rank, and the ranks.
        r_classes: 203,
        l_classes: 63,
        h_classes: 6 + 31 * 15 + 90 * 20 + 65 * 15 + 15 * 6 + 1,
        j_classes: 6,
    };
    assert_eq!(
        algebra(&full_transformations(6)).counts(Scope::Semigroup),
        expected
    );
}

#[test]
fn listing_stops_at_the_memory_limit() {
    let small = Budget::default().at_most(1 << 20);
    let listing = Algebra::of(&full_transformations(12), &small);
    assert!(matches!(listing, Err(Limit::Memory { .. })));
}

#[test]
fn wide_maps_and_long_names_multiply_correctly() {
    let rotation: Vec<_> = (0..300).map(|q| (q, 'a', (q + 1) % 300)).collect();
    let monoid = algebra(&canonical(&machine(1, &rotation, &[0]))).monoid;
    assert_eq!(monoid.len(), 300);
    assert_eq!(monoid.product(Element(200), Element(250)), Element(150));
    assert_eq!(monoid.omega(Element(7)), Monoid::IDENTITY);
    assert_eq!(monoid.name(Monoid::IDENTITY, Scope::Semigroup).len(), 300);
}

#[test]
fn a_semigroup_too_large_to_list_is_counted() {
    let census = Census::of(&full_transformations(9), &Budget::default()).unwrap();
    let counts = census.semigroup;
    assert_eq!(counts.size, 9usize.pow(9));
    assert_eq!(counts.r_classes, 21_147, "Bell's number of kernels");
    assert_eq!(counts.l_classes, 511, "the nonempty sets of points");
    assert_eq!(counts.j_classes, 9);
}

#[test]
fn the_forecast_lies_between_the_permutations_and_all_the_maps() {
    let least = least_size(&full_transformations(12), &Budget::default());
    let permutations: usize = (1..=12).product();
    assert!((permutations..=12usize.pow(12)).contains(&least));
}
