//! The minimal forbidden factors of a strictly local or strictly piecewise language.
//!
//! A factor is minimal forbidden if it is forbidden and its *shortenings* are not. Whether a word is one, or can grow
//! into one, depends only on the states that it and its shortenings reach. So a subset construction gives an acyclic
//! automaton of all the factors, which can be counted and paged through even when they are exponentially many. The
//! construction is itself exponential at worst, and runs under the budget. Compare Rogers and Lambert (2019).

use super::hierarchy::ClassId;
use super::polarised::Polarised;
use super::test::{Polarity, Test};
use crate::engine::automaton::powerset::live_image;
use crate::engine::automaton::{Canonical, Dfa, Letters};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::{Footprint, explore, into_set};
use crate::engine::ids::{END, Letter, START, State};
use crate::engine::word_dag::WordDag;

pub(crate) struct Grammar {
    /// The words are subsequences, or else substrings that may begin and end with [`START`] and [`END`].
    pub piecewise: bool,
    /// One of the factors is required, or else all are forbidden.
    pub required: bool,
    pub factors: WordDag,
}

impl Grammar {
    pub(crate) fn exists_for(class: ClassId) -> bool {
        matches!(
            class.class().test,
            Test::StrictlyLocal(..) | Test::StrictlyPiecewise(_)
        )
    }

    /// The language must be in the class, and the class must have grammars.
    pub(crate) fn of(machine: &Canonical, class: ClassId, budget: &Budget) -> Limited<Self> {
        match class.class().test {
            Test::StrictlyLocal(letters, polarity) => {
                let language = Polarised::new(machine, polarity);
                Ok(Self {
                    piecewise: false,
                    required: polarity == Polarity::Complement,
                    factors: forbidden_substrings(&language, letters, budget)?,
                })
            }
            Test::StrictlyPiecewise(polarity) => {
                let language = Polarised::new(machine, polarity);
                Ok(Self {
                    piecewise: true,
                    required: polarity == Polarity::Complement,
                    factors: forbidden_subsequences(&language, &machine.tier(), budget)?,
                })
            }
            _ => unreachable!("only the strict classes have grammars"),
        }
    }
}

/// What is known of a word that may yet grow into a minimal forbidden factor.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Candidate {
    /// The empty substring, which has no shortening.
    Empty,
    /// A permitted word, with the live states that it reaches and those that its shortenings reach.
    Open {
        own: Vec<State>,
        shortened: Vec<State>,
    },
    Minimal,
    /// No word that begins like this is minimal forbidden.
    Hopeless,
}

impl Footprint for Candidate {
    fn heap_bytes(&self) -> usize {
        match self {
            Self::Open { own, shortened } => own.heap_bytes() + shortened.heap_bytes(),
            Self::Empty | Self::Minimal | Self::Hopeless => 0,
        }
    }
}

/// The words that `extend` leads from `start` to [`Candidate::Minimal`].
fn minimal_words(
    start: Candidate,
    symbols: &[Letter],
    meter: Meter,
    extend: impl Fn(&Candidate, Letter) -> Candidate,
) -> Limited<WordDag> {
    let step = |candidate: &Candidate, column: Letter| extend(candidate, symbols[column]);
    let graph = explore(start, symbols.len(), meter, step)?;
    let mut edges = Vec::with_capacity(graph.keys.len());
    for node in 0..graph.keys.len() {
        let targets = &graph.next[node * symbols.len()..];
        let row = symbols.iter().copied().zip(targets.iter().copied());
        let hopeful = row.filter(|&(_, to)| graph.keys[to.index()] != Candidate::Hopeless);
        edges.push(hopeful.collect());
    }
    let is_minimal = graph
        .keys
        .iter()
        .map(|candidate| *candidate == Candidate::Minimal);
    let factors = WordDag::new(edges, is_minimal.collect(), meter)?;
    Ok(factors.expect("a strict language has finitely many minimal forbidden factors"))
}

/// A substring is permitted if it leads from some live state to a live state. It is minimal forbidden if it is
/// forbidden while it is permitted without its first or its last symbol.
fn forbidden_substrings(
    language: &Polarised,
    letters: Letters,
    budget: &Budget,
) -> Limited<WordDag> {
    let machine = language.machine;
    let mut symbols = match letters {
        Letters::Tier => machine.tier(),
        Letters::All => machine.dfa.alphabet.letters().collect(),
    };
    symbols.extend([START, END]);
    let live_states: Vec<State> = machine
        .dfa
        .states()
        .filter(|&state| language.live[state])
        .collect();
    let start = if live_states.is_empty() {
        Candidate::Minimal
    } else {
        Candidate::Empty
    };
    let meter = budget.meter("finding the forbidden substrings");
    minimal_words(start, &symbols, meter, |candidate, symbol| {
        extend_substring(language, &live_states, candidate, symbol)
    })
}

/// The one shortening that is tracked is the word without its first symbol. Without its last it was open, so permitted.
fn extend_substring(
    language: &Polarised,
    live_states: &[State],
    candidate: &Candidate,
    symbol: Letter,
) -> Candidate {
    let after =
        |states: &[State]| live_image(&language.machine.dfa, &language.live, states, symbol);
    let can_end = |states: &[State]| states.iter().any(|&state| language.accepts(state));
    match candidate {
        Candidate::Empty => match symbol {
            START => judge_substring(vec![Dfa::START], live_states.to_vec()),
            END => Candidate::Hopeless,
            _ => judge_substring(after(live_states), live_states.to_vec()),
        },
        Candidate::Open { own, shortened } => match symbol {
            END if !can_end(own) && can_end(shortened) => Candidate::Minimal,
            START | END => Candidate::Hopeless,
            _ => judge_substring(after(own), after(shortened)),
        },
        Candidate::Minimal | Candidate::Hopeless => Candidate::Hopeless,
    }
}

fn judge_substring(own: Vec<State>, shortened: Vec<State>) -> Candidate {
    if own == shortened {
        // Whatever follows, the first symbol makes no difference.
        Candidate::Hopeless
    } else if own.is_empty() {
        Candidate::Minimal
    } else {
        Candidate::Open { own, shortened }
    }
}

/// A word is minimal forbidden if it is rejected while it is accepted without any one of its letters.
pub(super) fn forbidden_subsequences(
    language: &Polarised,
    letters: &[Letter],
    budget: &Budget,
) -> Limited<WordDag> {
    let start = if language.live[Dfa::START] {
        Candidate::Open {
            own: vec![Dfa::START],
            shortened: Vec::new(),
        }
    } else {
        Candidate::Minimal
    };
    let meter = budget.meter("finding the forbidden subsequences");
    minimal_words(start, letters, meter, |candidate, letter| {
        extend_subsequence(language, candidate, letter)
    })
}

/// Words are read from the start, so `own` is a single state. In an SP language every live state accepts.
fn extend_subsequence(language: &Polarised, candidate: &Candidate, letter: Letter) -> Candidate {
    let Candidate::Open { own, shortened } = candidate else {
        return Candidate::Hopeless;
    };
    let dfa = &language.machine.dfa;
    let before = own[0];
    let after = dfa.next(before, letter);
    // The longer word is shortened by dropping an earlier letter, or else the new one.
    let without_earlier = shortened.iter().map(|&state| dfa.next(state, letter));
    let shortened = without_earlier.chain([before]);
    let has_needless_letter = shortened
        .clone()
        .any(|state| state == after || !language.live[state]);
    if has_needless_letter {
        Candidate::Hopeless
    } else if language.live[after] {
        Candidate::Open {
            own: vec![after],
            shortened: into_set(shortened.collect()),
        }
    } else {
        Candidate::Minimal
    }
}
