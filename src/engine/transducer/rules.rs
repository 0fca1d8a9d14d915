//! Compiles rewrite rules into transducers.
//!
//! One automaton reads what lies behind the head, and another reads what lies ahead from the far end. The transducer runs
//! the first and guesses the state of the second, which only one run gets right: a bimachine (Schützenberger 1961).

use super::{Direction, OutputMonoid, Transducer, Transition};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Dfa, Edge, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Explored, Numbering, explore, into_set};
use crate::engine::graph::Groups;
use crate::engine::ids::{Letter, State, Word};

#[derive(Clone, Debug)]
pub(crate) enum Context {
    OneOf(Vec<Letter>),
    Boundary,
    Sequence(Vec<Context>),
    Either(Vec<Context>),
    /// Once or more.
    Repeated(Box<Context>),
}

#[derive(Clone, Debug)]
pub(crate) struct Rewrite {
    /// Each target with its replacement. An empty target is an insertion.
    pub changes: Vec<(Word, Word)>,
    pub left: Context,
    pub right: Context,
}

/// Rewrites that apply in one pass. Where several match, the leftmost wins, then the longest, then the first written.
#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub rewrites: Vec<Rewrite>,
    /// The direction in which a change feeds the context of the next. `None` is simultaneous application.
    pub iterative: Option<Direction>,
    pub is_optional: bool,
}

impl Context {
    /// Adds paths for the context, read in `direction`, after `from`. Returns the state in which they end.
    fn build(
        &self,
        from: State,
        direction: Direction,
        boundary: Letter,
        edges: &mut Vec<Edge>,
        states: &mut usize,
    ) -> State {
        let to = State::new(std::mem::replace(states, *states + 1));
        let mut after = |part: &Self, from| part.build(from, direction, boundary, edges, states);
        let ends = match self {
            Self::OneOf(letters) => letters
                .iter()
                .map(|&letter| Edge::new(from, letter, to))
                .collect(),
            Self::Boundary => vec![Edge::new(from, boundary, to)],
            Self::Sequence(parts) => {
                let end = direction
                    .arrange(parts.iter().collect())
                    .into_iter()
                    .fold(from, |at, part| after(part, at));
                vec![Edge::epsilon(end, to)]
            }
            Self::Either(parts) => parts
                .iter()
                .map(|part| Edge::epsilon(after(part, from), to))
                .collect(),
            Self::Repeated(part) => {
                let again = after(&Self::Sequence(Vec::new()), from);
                let end = after(part, again);
                vec![Edge::epsilon(end, again), Edge::epsilon(end, to)]
            }
        };
        edges.extend(ends);
        to
    }

    /// Accepts what ends in the context. The boundary is one more letter.
    fn watcher(&self, letters: usize, direction: Direction, budget: &Budget) -> Limited<Dfa> {
        let alphabet = Alphabet::new((0..=letters).map(|letter| letter.to_string()));
        let mut edges: Vec<Edge> = alphabet
            .letters()
            .map(|letter| Edge::new(State(0), letter, State(0)))
            .collect();
        let mut states = 1;
        let end = self.build(
            State(0),
            direction,
            Letter::new(letters),
            &mut edges,
            &mut states,
        );
        Nfa::new(
            alphabet,
            vec![State(0)],
            State::all(states).map(|state| state == end).collect(),
            edges,
        )
        .minimal(budget)
    }
}

/// One automaton for each rewrite, run together.
struct Watchers(Vec<Dfa>);

impl Watchers {
    fn start(&self) -> Vec<State> {
        self.0
            .iter()
            .map(|dfa| dfa.next(Dfa::START, Letter::new(dfa.alphabet.len() - 1)))
            .collect()
    }

    fn after(&self, states: &[State], word: &[Letter]) -> Vec<State> {
        self.0
            .iter()
            .zip(states)
            .map(|(dfa, &state)| dfa.run(state, word))
            .collect()
    }

    fn holds(&self, states: &[State], rewrite: usize) -> bool {
        self.0[rewrite].accepting[states[rewrite]]
    }
}

struct Case {
    rewrite: usize,
    target: Word,
    replacement: Word,
}

/// The watchers' states, and the cases that match here but for this many leading symbols of their targets.
type Ahead = (Vec<State>, Vec<(usize, usize)>);

/// A rule seen in the direction in which it is read.
struct Pass<'a> {
    rule: &'a Rule,
    cases: Vec<Case>,
    behind: Watchers,
    ahead: Explored<Ahead>,
}

impl<'a> Pass<'a> {
    fn new(rule: &'a Rule, direction: Direction, letters: usize, budget: &Budget) -> Limited<Self> {
        let watchers = |direction: Direction| {
            let side = |rewrite: &'a Rewrite| {
                if direction == Direction::LeftToRight {
                    &rewrite.left
                } else {
                    &rewrite.right
                }
            };
            let each = rule
                .rewrites
                .iter()
                .map(|rewrite| side(rewrite).watcher(letters, direction, budget));
            each.collect::<Limited<_>>().map(Watchers)
        };
        let (behind, beyond, mut cases) = (
            watchers(direction)?,
            watchers(direction.opposite())?,
            Vec::new(),
        );
        for (index, rewrite) in rule.rewrites.iter().enumerate() {
            let read = |word: &Word| direction.arrange(word.clone());
            cases.extend(rewrite.changes.iter().map(|(a, b)| Case {
                rewrite: index,
                target: read(a),
                replacement: read(b),
            }));
        }
        let with_new_matches = |states: Vec<State>, mut matches: Vec<(usize, usize)>| {
            let possible = cases
                .iter()
                .enumerate()
                .filter(|(_, case)| beyond.holds(&states, case.rewrite));
            matches.extend(possible.map(|(index, case)| (index, case.target.len())));
            (states, into_set(matches))
        };
        let start = with_new_matches(beyond.start(), Vec::new());
        let ahead = explore(
            start,
            letters,
            budget.meter("compiling a rule"),
            |(states, matches): &Ahead, letter| {
                let longer = matches.iter().filter(|&&(case, missing)| {
                    missing > 0 && cases[case].target[missing - 1] == letter
                });
                with_new_matches(
                    beyond.after(states, &[letter]),
                    longer.map(|&(case, missing)| (case, missing - 1)).collect(),
                )
            },
        )?;
        Ok(Self {
            rule,
            cases,
            behind,
            ahead,
        })
    }

    /// What may happen here among the insertions, or among the other cases. `None` is no change.
    fn choices(&self, behind: &[State], ahead: usize, inserting: bool) -> Vec<Option<&Case>> {
        let matching = self.ahead.keys[ahead]
            .1
            .iter()
            .filter(|(_, missing)| *missing == 0)
            .map(|&(case, _)| &self.cases[case]);
        let applying = matching.filter(|case| {
            case.target.is_empty() == inserting && self.behind.holds(behind, case.rewrite)
        });
        match applying.min_by_key(|case| std::cmp::Reverse(case.target.len())) {
            Some(case) if self.rule.is_optional => vec![Some(case), None],
            best => vec![best],
        }
    }

    fn insertions(&self, behind: &[State], ahead: usize) -> Vec<Word> {
        let inserted = |case: Option<&Case>| {
            case.map(|case| case.replacement.clone())
                .unwrap_or_default()
        };
        self.choices(behind, ahead, true)
            .into_iter()
            .map(inserted)
            .collect()
    }

    /// What may be written on reading `letter`, each with the number of target symbols that are then still to be read.
    fn writings(&self, behind: &[State], ahead: usize, letter: Letter) -> Vec<(Word, usize)> {
        let mut found = Vec::new();
        for inserted in self.insertions(behind, ahead) {
            let behind = self.behind.after(
                behind,
                if self.rule.iterative.is_some() {
                    &inserted
                } else {
                    &[]
                },
            );
            found.extend(
                self.choices(&behind, ahead, false)
                    .into_iter()
                    .map(|case| match case {
                        Some(case) => (
                            inserted.clone().then(&case.replacement),
                            case.target.len() - 1,
                        ),
                        None => (inserted.clone().then(&vec![letter]), 0),
                    }),
            );
        }
        found
    }
}

impl Rule {
    pub(crate) fn compile(&self, alphabet: &Alphabet, budget: &Budget) -> Limited<Transducer> {
        let (direction, letters) = (self.iterative.unwrap_or_default(), alphabet.len());
        let (pass, meter) = (
            Pass::new(self, direction, letters, budget)?,
            budget.meter("compiling a rule"),
        );
        let guesses = pass.ahead.keys.len();
        let cells = pass.ahead.next.iter().enumerate();
        let further = Groups::new(
            guesses,
            cells.map(|(cell, to)| (to.index(), (Letter::new(cell % letters), cell / letters))),
        );
        let mut states: Numbering<(Vec<State>, usize, usize)> = (0..guesses)
            .map(|ahead| (pass.behind.start(), ahead, 0))
            .collect();
        let (mut edges, mut endings, mut bytes) = (Vec::new(), Vec::new(), 0);
        while let Some((behind, ahead, unread)) = states.get_index(edges.len()).cloned() {
            let mut out = Vec::new();
            for &(letter, next_ahead) in further.of(ahead) {
                let writings = if unread > 0 {
                    vec![(Word::new(), unread - 1)]
                } else {
                    pass.writings(&behind, ahead, letter)
                };
                for (output, unread) in writings {
                    let seen = if self.iterative.is_some() {
                        &output[..]
                    } else {
                        &[letter]
                    };
                    let to = states
                        .insert_full((pass.behind.after(&behind, seen), next_ahead, unread))
                        .0;
                    out.push(Transition::new(Some(letter), output, State::new(to)));
                }
            }
            endings.push(if ahead == 0 && unread == 0 {
                pass.insertions(&behind, ahead)
            } else {
                Vec::new()
            });
            bytes += 128 + out.len() * 80;
            edges.push(out);
            meter.check_states(states.len(), bytes)?;
        }
        let initial = State::all(guesses)
            .map(|state| (state, Word::new()))
            .collect();
        Ok(Transducer::new(
            [alphabet.clone(), alphabet.clone()],
            initial,
            edges,
            endings,
        )
        .read_in(direction)
        .trim())
    }
}
