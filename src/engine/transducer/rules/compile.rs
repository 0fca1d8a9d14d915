//! The transducer of a rule: it watches the contexts behind its head, and guesses what lies ahead.

use std::cmp::Reverse;

use super::lookahead::{Case, Lookahead};
use super::rule::Rule;
use super::watchers::Watchers;
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::Numbering;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::transducer::machine::{Transducer, Transition};

/// A [`Situation`] with its hash slot, and its vectors of edges and endings.
const BYTES_PER_STATE: usize = 128;
/// A [`Transition`] and the allocation of its short output.
const BYTES_PER_EDGE: usize = 80;

/// A state of the transducer.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Situation {
    /// The states of the watchers of the contexts behind the head.
    behind: Vec<State>,
    /// The state of the lookahead.
    guess: State,
    /// The letters of a target that are still to be read. Its replacement is written on its first letter.
    unread: usize,
}

/// What may be done on reading a letter.
struct Writing {
    output: Word,
    /// The letters of a target that are then still to be read.
    unread: usize,
}

/// At each place a rule may first insert, and then replace.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Change {
    Insertion,
    Replacement,
}

impl Change {
    fn of(case: &Case) -> Self {
        if case.target.is_empty() {
            Self::Insertion
        } else {
            Self::Replacement
        }
    }
}

/// A rule seen in the direction in which it is read.
struct Pass<'a> {
    rule: &'a Rule,
    behind: Watchers,
    ahead: Lookahead,
}

impl Pass<'_> {
    /// An iterative rule finds the context behind its head in its own output, and a simultaneous one in the input.
    fn watches_output(&self) -> bool {
        self.rule.iterative.is_some()
    }

    /// The cases that may be chosen here for one kind of change. `None` is no change.
    fn choices(&self, change: Change, behind: &[State], guess: State) -> Vec<Option<&Case>> {
        let applies =
            |case: &&Case| Change::of(case) == change && self.behind.holds(behind, case.rewrite);
        let applicable = self.ahead.cases_ahead(guess).filter(applies);
        // Of equal keys `min_by_key` takes the first, where `max_by_key` would take the last.
        let first_longest = applicable.min_by_key(|case| Reverse(case.target.len()));
        match first_longest {
            Some(case) if self.rule.is_optional => vec![Some(case), None],
            only => vec![only],
        }
    }

    /// The words that may be inserted here. The empty word is no insertion.
    fn insertions(&self, situation: &Situation) -> Vec<Word> {
        let inserted = |choice: Option<&Case>| match choice {
            Some(case) => case.replacement.clone(),
            None => Word::new(),
        };
        let choices = self.choices(Change::Insertion, &situation.behind, situation.guess);
        choices.into_iter().map(inserted).collect()
    }

    fn writings(&self, situation: &Situation, letter: Letter) -> Vec<Writing> {
        if situation.unread > 0 {
            return vec![Writing {
                output: Word::new(),
                unread: situation.unread - 1,
            }];
        }
        let mut writings = Vec::new();
        for inserted in self.insertions(situation) {
            let watched: &[Letter] = if self.watches_output() {
                &inserted
            } else {
                &[]
            };
            let behind = self.behind.after(&situation.behind, watched);
            for choice in self.choices(Change::Replacement, &behind, situation.guess) {
                writings.push(match choice {
                    Some(case) => Writing {
                        output: [&inserted[..], &case.replacement].concat(),
                        unread: case.target.len() - 1,
                    },
                    None => Writing {
                        output: [&inserted[..], &[letter]].concat(),
                        unread: 0,
                    },
                });
            }
        }
        writings
    }

    /// Numbers the situations that the edges lead to, if they are new.
    fn edges(&self, from: &Situation, situations: &mut Numbering<Situation>) -> Vec<Transition> {
        let mut edges = Vec::new();
        for &(letter, guess) in self.ahead.continuations(from.guess) {
            for Writing { output, unread } in self.writings(from, letter) {
                let watched: &[Letter] = if self.watches_output() {
                    &output
                } else {
                    &[letter]
                };
                let behind = self.behind.after(&from.behind, watched);
                let (to, _) = situations.insert_full(Situation {
                    behind,
                    guess,
                    unread,
                });
                edges.push(Transition::new(Some(letter), output, State::new(to)));
            }
        }
        edges
    }

    /// Only a run whose guesses were right may end. It can still insert after the last letter.
    fn endings(&self, situation: &Situation) -> Vec<Word> {
        if situation.guess == Lookahead::AT_END && situation.unread == 0 {
            self.insertions(situation)
        } else {
            Vec::new()
        }
    }
}

impl Rule {
    /// A trim machine that reads from left to right. A rule that iterates leftwards is compiled backwards and then reversed.
    pub(crate) fn compile(&self, alphabet: &Alphabet, budget: &Budget) -> Limited<Transducer> {
        let direction = self.iterative.unwrap_or_default();
        let pass = Pass {
            rule: self,
            behind: Watchers::new(self, direction, alphabet.len(), budget)?,
            ahead: Lookahead::new(self, direction, alphabet.len(), budget)?,
        };
        let meter = budget.meter("compiling a rule");
        let start = |guess| Situation {
            behind: pass.behind.start(),
            guess,
            unread: 0,
        };
        let mut situations: Numbering<Situation> = pass.ahead.guesses().map(start).collect();
        let initial = State::all(situations.len())
            .map(|state| (state, Word::new()))
            .collect();
        let mut edges = Vec::new();
        let mut endings = Vec::new();
        let mut bytes = 0;
        while let Some(situation) = situations.get_index(edges.len()).cloned() {
            let outgoing = pass.edges(&situation, &mut situations);
            bytes += BYTES_PER_STATE + outgoing.len() * BYTES_PER_EDGE;
            edges.push(outgoing);
            endings.push(pass.endings(&situation));
            meter.check_states(situations.len(), bytes)?;
        }
        let alphabets = [alphabet.clone(), alphabet.clone()];
        let machine = Transducer::new(alphabets, initial, edges, endings);
        Ok(machine.read_in(direction).trim())
    }
}
