//! Products with idempotent powers. Over variables they state identities; over letters they are words with pumped parts.

use std::ops::Add;

use super::transformation::{self, Orbit, Powers};
use crate::engine::automaton::Dfa;
use crate::engine::ids::{Letter, State, Word};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Factor<A> {
    Atom(A),
    /// The idempotent power of a term.
    Omega(Term<A>),
}

/// A product of factors. The empty product is the identity.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Term<A>(pub Vec<Factor<A>>);

/// A family of words: each pumped part is repeated n times.
pub(crate) type Pattern = Term<Letter>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Identity {
    pub left: Term<char>,
    pub right: Term<char>,
}

impl Identity {
    /// In order of first use.
    pub(crate) fn variables(&self) -> Vec<char> {
        let mut variables = Vec::new();
        for side in [&self.left, &self.right] {
            side.visit(&mut |variable| {
                variables.extend((!variables.contains(&variable)).then_some(variable))
            });
        }
        variables
    }
}

impl<A> Add for Term<A> {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }
}

impl<A: Copy> Term<A> {
    pub(crate) fn of(atoms: impl IntoIterator<Item = A>) -> Self {
        Self(atoms.into_iter().map(Factor::Atom).collect())
    }

    pub(crate) fn omega(self) -> Self {
        match self.0.as_slice() {
            [] | [Factor::Omega(_)] => self,
            _ => Self(vec![Factor::Omega(self)]),
        }
    }

    pub(crate) fn substitute<B: Copy>(&self, value: &impl Fn(A) -> Term<B>) -> Term<B> {
        self.0
            .iter()
            .fold(Term(Vec::new()), |product, factor| match factor {
                Factor::Atom(atom) => product + value(*atom),
                Factor::Omega(term) => product + term.substitute(value).omega(),
            })
    }

    fn visit(&self, see: &mut impl FnMut(A)) {
        for factor in &self.0 {
            match factor {
                Factor::Atom(atom) => see(*atom),
                Factor::Omega(term) => term.visit(see),
            }
        }
    }

    /// The number of atoms once every pumped part is repeated `n` times.
    pub(crate) fn length(&self, n: usize) -> usize {
        self.0.iter().fold(0, |sum, factor| match factor {
            Factor::Atom(_) => sum.saturating_add(1),
            Factor::Omega(term) => sum.saturating_add(term.length(n).saturating_mul(n)),
        })
    }
}

impl Pattern {
    pub(crate) fn word(word: &[Letter]) -> Self {
        Self::of(word.iter().copied())
    }

    pub(crate) fn spell(&self, n: usize) -> Word {
        let mut word = Vec::new();
        for factor in &self.0 {
            match factor {
                Factor::Atom(letter) => word.push(*letter),
                Factor::Omega(term) => word.extend(term.spell(n).repeat(n)),
            }
        }
        word
    }

    /// The map on states, with every pumped part read as its idempotent power.
    pub(crate) fn map(&self, dfa: &Dfa) -> Vec<State> {
        let mut map: Vec<State> = dfa.states().collect();
        for factor in &self.0 {
            match factor {
                Factor::Atom(letter) => map
                    .iter_mut()
                    .for_each(|state| *state = dfa.next(*state, *letter)),
                Factor::Omega(term) => {
                    map = transformation::compose(&map, &transformation::omega(&term.map(dfa)))
                }
            }
        }
        map
    }

    /// Widens `powers` until its exponents make the pumped parts act as idempotent powers on the runs from `states`.
    /// That is often far less than they need to act so on every state.
    pub(crate) fn settle(&self, dfa: &Dfa, mut states: Vec<State>, powers: &mut Powers) {
        for factor in &self.0 {
            match factor {
                Factor::Atom(letter) => states
                    .iter_mut()
                    .for_each(|state| *state = dfa.next(*state, *letter)),
                Factor::Omega(term) => {
                    let map = term.map(dfa);
                    let orbits: Vec<Orbit> = transformation::orbits(&map);
                    if term.0.iter().any(|inner| matches!(inner, Factor::Omega(_))) {
                        let starts = states.iter().map(|state| state.index());
                        let met = crate::engine::graph::reachable(map.len(), starts, |state| {
                            [map[state].index()]
                        });
                        term.settle(
                            dfa,
                            dfa.states().filter(|&state| met[state]).collect(),
                            powers,
                        );
                    }
                    for state in &mut states {
                        *powers = powers.cover(orbits[*state]);
                        *state = orbits[*state].limit;
                    }
                }
            }
        }
    }
}
