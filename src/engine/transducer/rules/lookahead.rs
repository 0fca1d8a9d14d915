//! The automaton that reads a word from its far end, and knows at each place which targets begin there.
//!
//! Coming from that end, it meets a context before its target. Wherever the context holds it opens a match, which it then
//! checks against the target from the last letter to the first.

use super::rule::Rule;
use super::watchers::Watchers;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Explored, Footprint, explore, into_set};
use crate::engine::graph::Groups;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::transducer::direction::Direction;

/// One target with its replacement, both in the order in which the transducer reads.
pub(super) struct Case {
    /// The number of the rewrite whose contexts it needs.
    pub rewrite: usize,
    pub target: Word,
    pub replacement: Word,
}

impl Case {
    /// In the order in which they were written.
    fn all_of(rule: &Rule, direction: Direction) -> Vec<Self> {
        let mut cases = Vec::new();
        for (number, rewrite) in rule.rewrites.iter().enumerate() {
            for (target, replacement) in &rewrite.changes {
                cases.push(Self {
                    rewrite: number,
                    target: direction.arrange(target.clone()),
                    replacement: direction.arrange(replacement.clone()),
                });
            }
        }
        cases
    }
}

/// A case whose far context lies ahead, and before that all its target but the first `missing` letters.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Match {
    case: usize,
    missing: usize,
}

impl Footprint for Match {}

/// All that matters about the rest of the word.
#[derive(PartialEq, Eq, Hash)]
struct Prospect {
    watchers: Vec<State>,
    /// Sorted. A target of which no letter has been met is left out, since the watchers say as much.
    matches: Vec<Match>,
}

impl Footprint for Prospect {
    fn heap_bytes(&self) -> usize {
        self.watchers.heap_bytes() + self.matches.heap_bytes()
    }
}

/// Makes the prospects, each from the one a letter further on.
struct Matcher<'a> {
    cases: &'a [Case],
    far_contexts: Watchers,
    /// The numbers of the cases, by the last letter of their target.
    ending_in: Groups<usize>,
    /// Those whose target is empty.
    insertions: Vec<usize>,
}

impl<'a> Matcher<'a> {
    fn new(cases: &'a [Case], far_contexts: Watchers, letters: usize) -> Self {
        let mut last_letters = Vec::new();
        let mut insertions = Vec::new();
        for (number, case) in cases.iter().enumerate() {
            match case.target.last() {
                Some(last) => last_letters.push((last.index(), number)),
                None => insertions.push(number),
            }
        }
        Self {
            cases,
            far_contexts,
            ending_in: Groups::new(letters, last_letters.iter().copied()),
            insertions,
        }
    }

    fn at_end_of_word(&self) -> Prospect {
        self.with_insertions(self.far_contexts.start(), Vec::new())
    }

    /// The prospect when `letter` comes before the rest.
    fn before(&self, rest: &Prospect, letter: Letter) -> Prospect {
        let mut matches = Vec::new();
        for &Match { case, missing } in &rest.matches {
            if self.cases[case].target[..missing].last() == Some(&letter) {
                let missing = missing - 1;
                matches.push(Match { case, missing });
            }
        }
        for &case in self.ending_in.of(letter.index()) {
            let Case {
                rewrite, target, ..
            } = &self.cases[case];
            if self.far_contexts.holds(&rest.watchers, *rewrite) {
                let missing = target.len() - 1;
                matches.push(Match { case, missing });
            }
        }
        self.with_insertions(self.far_contexts.after(&rest.watchers, &[letter]), matches)
    }

    /// Adds a match for each insertion whose far context begins here.
    fn with_insertions(&self, watchers: Vec<State>, mut matches: Vec<Match>) -> Prospect {
        for &case in &self.insertions {
            if self.far_contexts.holds(&watchers, self.cases[case].rewrite) {
                matches.push(Match { case, missing: 0 });
            }
        }
        Prospect {
            watchers,
            matches: into_set(matches),
        }
    }
}

/// The automaton as the transducer needs it, with its edges turned round. Its states are the transducer's guesses.
pub(super) struct Lookahead {
    cases: Vec<Case>,
    automaton: Explored<Prospect>,
    continuations: Groups<(Letter, State)>,
}

impl Lookahead {
    /// The guess that is right where nothing lies ahead.
    pub(super) const AT_END: State = State(0);

    /// `direction` is the transducer's, so this automaton reads in the opposite one.
    pub(super) fn new(
        rule: &Rule,
        direction: Direction,
        letters: usize,
        budget: &Budget,
    ) -> Limited<Self> {
        let cases = Case::all_of(rule, direction);
        let far_contexts = Watchers::new(rule, direction.opposite(), letters, budget)?;
        let matcher = Matcher::new(&cases, far_contexts, letters);
        let meter = budget.meter("compiling a rule");
        let step = |rest: &Prospect, letter| matcher.before(rest, letter);
        let automaton = explore(matcher.at_end_of_word(), letters, meter, step)?;
        let turned_round = automaton.next.iter().enumerate().map(|(cell, to)| {
            let from = State::new(cell / letters);
            let letter = Letter::new(cell % letters);
            (to.index(), (letter, from))
        });
        let continuations = Groups::new(automaton.keys.len(), turned_round);
        Ok(Self {
            cases,
            automaton,
            continuations,
        })
    }

    pub(super) fn guesses(&self) -> impl Iterator<Item = State> {
        State::all(self.automaton.keys.len())
    }

    /// Each letter that can come next if the guess is right, with a guess about what lies beyond that letter.
    pub(super) fn continuations(&self, guess: State) -> &[(Letter, State)] {
        self.continuations.of(guess.index())
    }

    /// The cases whose target and far context come next if the guess is right, in the order in which they were written.
    pub(super) fn cases_ahead(&self, guess: State) -> impl Iterator<Item = &Case> {
        let matches = &self.automaton.keys[guess.index()].matches;
        matches
            .iter()
            .filter(|found| found.missing == 0)
            .map(|found| &self.cases[found.case])
    }
}
