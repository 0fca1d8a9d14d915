//! A DFA's monoid, with its whole multiplication table. It shares no code with `engine::semigroup`.

use std::collections::{BTreeMap, BTreeSet};

use crate::engine::automaton::Dfa;
use crate::engine::ids::State;

/// An element's number.
pub(super) type Element = usize;
pub(super) type Set = BTreeSet<Element>;

pub(super) const ONE: Element = 0;

#[derive(Clone)]
pub(super) struct Brute {
    table: Vec<Vec<Element>>,
    accepting: Vec<bool>,
    /// The element of each letter.
    pub letters: Vec<Element>,
}

impl Brute {
    /// `None` if the monoid has more than `most` elements.
    pub(super) fn of(dfa: &Dfa, most: usize) -> Option<Self> {
        let then = |first: &[State], second: &[State]| -> Vec<State> {
            first.iter().map(|&state| second[state]).collect()
        };
        let columns: Vec<_> = dfa
            .alphabet
            .letters()
            .map(|letter| dfa.column(letter))
            .collect();
        let mut maps: Vec<Vec<State>> = vec![dfa.states().collect()];
        let mut numbers = BTreeMap::from([(maps[ONE].clone(), ONE)]);
        // `times_letter[x][a]` is x·a. `last_step[y]` is an earlier x and a letter a with y = x·a.
        let mut times_letter: Vec<Vec<Element>> = Vec::new();
        let mut last_step = vec![(ONE, 0)];
        while times_letter.len() < maps.len() {
            let x = times_letter.len();
            let mut row = Vec::new();
            for (letter, column) in columns.iter().enumerate() {
                let map = then(&maps[x], column);
                let product = *numbers.entry(map.clone()).or_insert(maps.len());
                if product == maps.len() {
                    maps.push(map);
                    last_step.push((x, letter));
                }
                row.push(product);
            }
            times_letter.push(row);
            if maps.len() > most {
                return None;
            }
        }
        let mut table = Vec::new();
        for x in 0..maps.len() {
            let mut row = vec![x];
            for &(stem, letter) in &last_step[1..] {
                row.push(times_letter[row[stem]][letter]);
            }
            table.push(row);
        }
        Some(Self {
            table,
            accepting: maps
                .iter()
                .map(|map| dfa.accepting[map[Dfa::START]])
                .collect(),
            letters: times_letter[ONE].clone(),
        })
    }

    pub(super) fn len(&self) -> usize {
        self.table.len()
    }

    pub(super) fn complement(&self) -> Self {
        Self {
            accepting: self.accepting.iter().map(|accepting| !accepting).collect(),
            ..self.clone()
        }
    }

    pub(super) fn times(&self, factors: &[Element]) -> Element {
        let mut product = factors[0];
        for &factor in &factors[1..] {
            product = self.table[product][factor];
        }
        product
    }

    pub(super) fn omega(&self, factors: &[Element]) -> Element {
        let x = self.times(factors);
        let mut power = x;
        while self.table[power][power] != power {
            power = self.table[power][x];
        }
        power
    }

    pub(super) fn accepts(&self, factors: &[Element]) -> bool {
        self.accepting[self.times(factors)]
    }

    /// M.
    pub(super) fn monoid(&self) -> Set {
        (0..self.len()).collect()
    }

    /// S.
    pub(super) fn semigroup(&self) -> Set {
        self.generated_by(&self.letters)
    }

    /// X.
    pub(super) fn tier_semigroup(&self) -> Set {
        self.generated_by(&self.tier_letters())
    }

    pub(super) fn tier_letters(&self) -> Vec<Element> {
        self.letters
            .iter()
            .copied()
            .filter(|&letter| letter != ONE)
            .collect()
    }

    /// M_e: the submonoid that the letters J-above e generate.
    pub(super) fn generated_above(&self, e: Element) -> Set {
        let mut generators = vec![ONE];
        for &letter in &self.letters {
            let left_multiples = self.sandwich(ONE, &self.monoid(), letter);
            if left_multiples.iter().any(|&x| self.table[x].contains(&e)) {
                generators.push(letter);
            }
        }
        self.generated_by(&generators)
    }

    pub(super) fn idempotents(&self, among: &Set) -> Set {
        among
            .iter()
            .copied()
            .filter(|&e| self.table[e][e] == e)
            .collect()
    }

    /// The products left·x·right.
    pub(super) fn sandwich(&self, left: Element, among: &Set, right: Element) -> Set {
        among
            .iter()
            .map(|&x| self.times(&[left, x, right]))
            .collect()
    }

    /// The products of one or more generators.
    fn generated_by(&self, generators: &[Element]) -> Set {
        let mut members = Set::new();
        let mut waiting = generators.to_vec();
        while let Some(x) = waiting.pop() {
            if members.insert(x) {
                waiting.extend(generators.iter().map(|&generator| self.table[x][generator]));
            }
        }
        members
    }
}
