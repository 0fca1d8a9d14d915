//! A fixed stock of random languages, each with its verdicts by definition and by the engine.
//!
//! A table filled at random nearly always holds a group, and lies in no class. So the tables are bent towards the shapes
//! that the classes describe. A Boolean combination of two stays in the varieties that hold both, with a larger monoid.

use std::sync::LazyLock;

use super::brute::Brute;
use super::definitions;
use crate::engine::automaton::{Canonical, Dfa, Nfa};
use crate::engine::budget::Budget;
use crate::engine::classes::{ClassId, ClassSet, Classification, Verdict};
use crate::engine::ids::State;
use crate::engine::random::Random;
use crate::engine::testing::{alphabet, canonical, machine};

const COUNT: usize = 300;
/// Small monoids are by far the most common, so only this many of the samples may have one.
const MOST_SMALL: usize = 130;
/// A monoid with fewer elements is small.
pub(super) const LARGE: usize = 16;
/// The definitions take up to four nested loops over the elements.
const MOST_ELEMENTS: usize = 100;

pub(super) struct Sample {
    pub machine: Canonical,
    pub brute: Brute,
    /// The classes that hold by their definitions.
    pub classes: ClassSet,
    pub verdicts: Classification,
}

impl Sample {
    fn new(machine: Canonical, brute: Brute) -> Self {
        let holds = |id: &ClassId| definitions::holds(id.name(), &brute);
        Self {
            classes: ClassId::all().filter(holds).collect(),
            verdicts: classify(&machine, &Budget::default()),
            machine,
            brute,
        }
    }
}

static SAMPLES: LazyLock<Vec<Sample>> = LazyLock::new(|| {
    let mut random = Random::new(2022);
    let mut samples: Vec<Sample> = Vec::new();
    let mut small = 0;
    while samples.len() < COUNT {
        let machine = canonical(&Table::random_language(&mut random).into_dfa().to_nfa());
        let Some(brute) = Brute::of(&machine.dfa, MOST_ELEMENTS) else {
            continue;
        };
        let is_small = brute.len() < LARGE;
        let is_known = samples.iter().any(|known| known.machine.dfa == machine.dfa);
        if is_known || (is_small && small == MOST_SMALL) {
            continue;
        }
        small += usize::from(is_small);
        samples.push(Sample::new(machine, brute));
    }
    for nfa in rare_languages() {
        let machine = canonical(&nfa);
        let brute = Brute::of(&machine.dfa, MOST_ELEMENTS).expect("the monoid is small enough");
        samples.push(Sample::new(machine, brute));
    }
    samples
});

/// Languages between two classes so close that chance finds none.
#[rustfmt::skip]
fn rare_languages() -> [Nfa; 3] {
    // a⁺bc⁺a⁺dc⁺ is in LAcom and not in LTT.
    let order_of_passages = [
        (0, 'a', 1), (1, 'a', 1), (1, 'b', 2), (2, 'c', 3), (3, 'c', 3),
        (3, 'a', 4), (4, 'a', 4), (4, 'd', 5), (5, 'c', 6), (6, 'c', 6),
    ];
    // (ab⁺ ∪ ac⁺)* ab⁺d (b⁺d ∪ c⁺d)* is in LPT and not in Dot1 (Knast 1983).
    let knast = [
        (0, 'a', 1), (1, 'b', 2), (1, 'c', 3), (2, 'b', 2), (2, 'a', 1), (3, 'c', 3), (3, 'a', 1),
        (2, 'd', 4), (4, 'b', 5), (4, 'c', 6), (5, 'b', 5), (5, 'd', 4), (6, 'c', 6), (6, 'd', 4),
    ];
    // "aa occurs twice" is in GLPT and not in GLT.
    let aa_twice = [
        (0, 'a', 1), (0, 'b', 0), (1, 'a', 2), (1, 'b', 0), (2, 'a', 4),
        (2, 'b', 3), (3, 'a', 2), (3, 'b', 3), (4, 'a', 4), (4, 'b', 4),
    ];
    [machine(4, &order_of_passages, &[6]), machine(4, &knast, &[4]), machine(2, &aa_twice, &[4])]
}

pub(super) fn samples() -> &'static [Sample] {
    &SAMPLES
}

pub(super) fn classify(machine: &Canonical, budget: &Budget) -> Classification {
    let (verdicts, _) = Classification::of(machine, ClassSet::every(), true, budget);
    verdicts
}

pub(super) fn least_k(verdicts: &Classification, class: ClassId) -> Option<usize> {
    match verdicts.verdict(class) {
        Verdict::Member(facts) => facts.k,
        _ => None,
    }
}

#[derive(Clone, Copy)]
enum Shape {
    Arbitrary,
    /// No edge leads back: R-trivial.
    Forward,
    /// Every edge leads on, up to a sink: finite or cofinite.
    Acyclic,
    /// Edges lead on, up to two sinks: reverse definite.
    TwoSinks,
    /// The state is the last two letters: definite.
    Window,
    /// Each letter loops or leads to its own state: L-trivial or close to it.
    Resets,
    /// Each letter keeps the order of the states: aperiodic.
    Monotone,
    /// Half of the edges lead to a rejecting sink, and all else accepts: often strictly local.
    Partial,
    /// One subsequence is forbidden: strictly piecewise.
    Subsequence,
    /// Each letter adds its own amount, up to a threshold: commutative.
    Counter,
    /// The state is the set of letters so far: a semilattice.
    LetterSet,
}

const SHAPES: &[Shape] = &[
    Shape::Arbitrary,
    Shape::Forward,
    Shape::Acyclic,
    Shape::TwoSinks,
    Shape::Window,
    Shape::Resets,
    Shape::Monotone,
    Shape::Partial,
    Shape::Subsequence,
    Shape::Counter,
    Shape::LetterSet,
];

fn one_in(odds: usize, random: &mut Random) -> bool {
    random.below(odds) == 0
}

impl Shape {
    fn states(self, letters: usize, random: &mut Random) -> usize {
        match self {
            Self::Window => letters * letters,
            Self::LetterSet => 1 << letters,
            Self::Arbitrary => 2 + random.below(3),
            _ => 2 + random.below(5),
        }
    }

    /// The target of `letter` from each state.
    fn column(
        self,
        letter: usize,
        letters: usize,
        states: usize,
        random: &mut Random,
    ) -> Vec<usize> {
        let last = states - 1;
        let of_this_letter = random.below(states);
        let mut column = Vec::new();
        for from in 0..states {
            let any = random.below(states);
            let coin = one_in(2, random);
            column.push(match self {
                Self::Arbitrary | Self::Monotone => any,
                Self::Forward => any.max(from),
                Self::TwoSinks if from + 1 >= last => from,
                Self::Acyclic | Self::TwoSinks => (from + 1 + usize::from(coin)).min(last),
                Self::Window => (from * letters + letter) % states,
                Self::Resets if letter % 2 == 1 && coin => from,
                Self::Resets => of_this_letter,
                Self::Partial if coin || from == last => last,
                Self::Partial => any,
                Self::Subsequence => (from + usize::from(coin)).min(last),
                Self::Counter => (from + of_this_letter % 2).min(last),
                Self::LetterSet => from | (1 << letter),
            });
        }
        if matches!(self, Self::Monotone) {
            column.sort_unstable();
        }
        column
    }
}

/// A complete DFA that starts in state 0.
struct Table {
    /// For each letter, its target from each state.
    columns: Vec<Vec<usize>>,
    accepting: Vec<bool>,
}

impl Table {
    fn random_language(random: &mut Random) -> Self {
        let letters = 1 + random.below(4);
        let mut shape = *random.choose(SHAPES).unwrap();
        let mut table = Self::random(shape, letters, random);
        if !one_in(3, random) {
            if one_in(3, random) {
                shape = *random.choose(SHAPES).unwrap();
            }
            let mut other = Self::random(shape, letters, random);
            if one_in(4, random) {
                // The two then have different tiers.
                other.columns[0] = other.neutral_column();
            }
            table = table.intersection(&other);
        }
        if one_in(3, random) {
            table.accepting = table.accepting.iter().map(|accepting| !accepting).collect();
        }
        if one_in(4, random) {
            let place = random.below(letters + 1);
            table.columns.insert(place, table.neutral_column());
        }
        table
    }

    fn random(shape: Shape, letters: usize, random: &mut Random) -> Self {
        let states = shape.states(letters, random);
        let columns = (0..letters)
            .map(|letter| shape.column(letter, letters, states, random))
            .collect();
        let accepts = |state| match shape {
            Shape::Partial | Shape::Subsequence => state != states - 1,
            _ => !one_in(3, random),
        };
        Self {
            columns,
            accepting: (0..states).map(accepts).collect(),
        }
    }

    fn neutral_column(&self) -> Vec<usize> {
        (0..self.accepting.len()).collect()
    }

    fn intersection(&self, other: &Self) -> Self {
        let width = other.accepting.len();
        let mut product = Self {
            columns: vec![Vec::new(); self.columns.len()],
            accepting: Vec::new(),
        };
        for p in 0..self.accepting.len() {
            for q in 0..width {
                product
                    .accepting
                    .push(self.accepting[p] && other.accepting[q]);
                for (letter, column) in product.columns.iter_mut().enumerate() {
                    column.push(self.columns[letter][p] * width + other.columns[letter][q]);
                }
            }
        }
        product
    }

    fn into_dfa(self) -> Dfa {
        let mut next = Vec::new();
        for from in 0..self.accepting.len() {
            next.extend(self.columns.iter().map(|column| State::new(column[from])));
        }
        Dfa::new(alphabet(self.columns.len()), next, self.accepting)
    }
}
