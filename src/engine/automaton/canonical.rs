use std::collections::VecDeque;
use std::hash::BuildHasher;

use hashbrown::HashMap;

use super::{Dfa, Nfa, Unknown};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, State, Word};

/// The machine whose maps form the syntactic semigroup, with what every analysis asks of it.
#[derive(Debug)]
pub(crate) struct Canonical {
    pub dfa: Dfa,
    pub classes: LetterClasses,
    pub access: AccessWords,
    pub live: Vec<bool>,
    /// Whether this is the minimal DFA of a language. Otherwise only its maps have meaning, as for a transducer.
    pub is_language: bool,
}

/// Which letters a test may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Letters {
    All,
    Tier,
}

impl Canonical {
    pub(crate) fn of_language(nfa: &Nfa, budget: &Budget) -> Limited<Self> {
        Ok(Self {
            is_language: true,
            ..Self::of_action(nfa.minimal(budget)?)
        })
    }

    pub(crate) fn of_action(dfa: Dfa) -> Self {
        let classes = LetterClasses::of(&dfa);
        let edges = |state| {
            dfa.successors(state, &classes.generators)
                .map(|(letter, to)| (Some(letter), to))
        };
        let access = AccessWords::search(dfa.len(), &[Dfa::START], edges);
        Self {
            live: dfa.can_reach(true),
            dfa,
            classes,
            access,
            is_language: false,
        }
    }

    /// One letter for each distinct map.
    pub(crate) fn distinct(&self, letters: Letters) -> Vec<Letter> {
        let neutral = self.classes.neutral.filter(|_| letters == Letters::All);
        self.classes
            .generators
            .iter()
            .copied()
            .chain(neutral)
            .collect()
    }

    pub(crate) fn is_neutral(&self, letter: Letter) -> bool {
        self.classes.generator_of[letter].is_none()
    }

    pub(crate) fn tier(&self) -> Word {
        self.dfa
            .alphabet
            .letters()
            .filter(|&letter| !self.is_neutral(letter))
            .collect()
    }

    /// The salience projection: the machine without its neutral letters.
    pub(crate) fn projection(&self) -> Dfa {
        let tier = Alphabet::new(
            self.tier()
                .into_iter()
                .map(|letter| self.dfa.alphabet.symbol(letter)),
        );
        self.dfa.over(&tier, Unknown::Rejected)
    }
}

/// The letters, grouped by the map that they induce.
#[derive(Debug)]
pub(crate) struct LetterClasses {
    /// The first letter of each map other than the identity.
    pub generators: Vec<Letter>,
    /// Each letter's place in `generators`; `None` for a neutral letter.
    pub generator_of: Vec<Option<usize>>,
    /// The first letter that fixes every state.
    pub neutral: Option<Letter>,
}

impl LetterClasses {
    pub(crate) fn of(dfa: &Dfa) -> Self {
        // One pass over the rows hashes every column, which is far kinder to the cache than a pass for each.
        let hasher = foldhash::fast::FixedState::default();
        let (mut hashes, mut moves) = (
            vec![0u64; dfa.alphabet.len()],
            vec![false; dfa.alphabet.len()],
        );
        for state in dfa.states() {
            for ((hash, moves), &target) in hashes.iter_mut().zip(&mut moves).zip(dfa.row(state)) {
                *hash = hash.wrapping_add(hasher.hash_one((state, target)));
                *moves |= target != state;
            }
        }
        let mut generators: Vec<Letter> = Vec::new();
        let mut by_hash: HashMap<u64, Vec<usize>> = HashMap::new();
        let mut class_of = |letter: Letter| {
            let candidates = by_hash.entry(hashes[letter]).or_default();
            let same = |known: &usize| {
                dfa.states()
                    .all(|q| dfa.next(q, generators[*known]) == dfa.next(q, letter))
            };
            candidates.iter().copied().find(same).unwrap_or_else(|| {
                candidates.push(generators.len());
                generators.push(letter);
                generators.len() - 1
            })
        };
        let generator_of = dfa
            .alphabet
            .letters()
            .map(|letter| moves[letter].then(|| class_of(letter)))
            .collect();
        Self {
            generators,
            generator_of,
            neutral: dfa.alphabet.letters().find(|&letter| !moves[letter]),
        }
    }
}

/// A shortest word to each reachable state, kept as a tree.
#[derive(Debug)]
pub(crate) struct AccessWords {
    arrivals: Vec<Arrival>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Arrival {
    Never,
    Initial,
    From(State, Option<Letter>),
}

impl AccessWords {
    pub(crate) fn of(nfa: &Nfa) -> Self {
        Self::search(nfa.len(), &nfa.initial, |state| {
            nfa.edges_from(state)
                .iter()
                .map(|edge| (edge.label, edge.to))
        })
    }

    /// Breadth first, with epsilon edges free.
    pub(crate) fn search<I: Iterator<Item = (Option<Letter>, State)>>(
        states: usize,
        initial: &[State],
        edges: impl Fn(State) -> I,
    ) -> Self {
        let mut arrivals = vec![Arrival::Never; states];
        let mut todo: VecDeque<_> = initial
            .iter()
            .map(|&state| (state, Arrival::Initial))
            .collect();
        while let Some((state, arrival)) = todo.pop_front() {
            if arrivals[state] != Arrival::Never {
                continue;
            }
            arrivals[state] = arrival;
            for (label, to) in edges(state).filter(|&(_, to)| arrivals[to] == Arrival::Never) {
                match label {
                    None => todo.push_front((to, Arrival::From(state, label))),
                    Some(_) => todo.push_back((to, Arrival::From(state, label))),
                }
            }
        }
        Self { arrivals }
    }

    pub(crate) fn reaches(&self, state: State) -> bool {
        self.arrivals[state] != Arrival::Never
    }

    pub(crate) fn word(&self, mut state: State) -> Option<Word> {
        let mut word = Vec::new();
        while let Arrival::From(previous, label) = self.arrivals[state] {
            word.extend(label);
            state = previous;
        }
        word.reverse();
        self.reaches(state).then_some(word)
    }
}
