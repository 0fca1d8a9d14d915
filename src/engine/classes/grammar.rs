//! The minimal forbidden factors of a strictly local or strictly piecewise language.

use super::hierarchy::ClassId;
use super::strict::Polarised;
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
        let (letters, polarity) = match class.class().test {
            Test::StrictlyLocal(letters, polarity) => (Some(letters), polarity),
            Test::StrictlyPiecewise(polarity) => (None, polarity),
            _ => unreachable!("only the strict classes have grammars"),
        };
        let language = Polarised::new(machine, polarity);
        let factors = match letters {
            Some(letters) => forbidden_substrings(&language, letters, budget)?,
            None => forbidden_subsequences(&language, &machine.tier(), budget)?,
        };
        Ok(Self {
            piecewise: letters.is_none(),
            required: polarity == Polarity::Complement,
            factors,
        })
    }
}

/// What is known of a word that may yet grow into a minimal forbidden factor.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Candidate {
    Empty,
    /// The states that the word reaches, and those that its shortenings reach.
    Open(Vec<State>, Vec<State>),
    Minimal,
    Hopeless,
}

impl Footprint for Candidate {
    fn heap_bytes(&self) -> usize {
        if let Self::Open(own, shortened) = self {
            own.heap_bytes() + shortened.heap_bytes()
        } else {
            0
        }
    }
}

fn collect(
    start: Candidate,
    letters: &[Letter],
    meter: Meter,
    step: impl Fn(&Candidate, Letter) -> Candidate,
) -> Limited<WordDag> {
    let graph = explore(
        start,
        letters.len(),
        meter,
        |candidate, column| match candidate {
            Candidate::Minimal | Candidate::Hopeless => Candidate::Hopeless,
            _ => step(candidate, letters[column]),
        },
    )?;
    let row = |node: usize| {
        let edges = letters
            .iter()
            .copied()
            .zip(graph.next[node * letters.len()..].iter().copied());
        edges
            .filter(|&(_, to)| graph.keys[to.index()] != Candidate::Hopeless)
            .collect()
    };
    let marked = graph
        .keys
        .iter()
        .map(|candidate| *candidate == Candidate::Minimal)
        .collect();
    let factors = WordDag::new((0..graph.keys.len()).map(row).collect(), marked, meter)?;
    Ok(factors.expect("a strict language has finitely many minimal forbidden factors"))
}

/// A substring is minimal forbidden if it is forbidden while it is permitted without its first or its last symbol.
fn forbidden_substrings(
    language: &Polarised,
    letters: Letters,
    budget: &Budget,
) -> Limited<WordDag> {
    let (dfa, live) = (&language.machine.dfa, &language.live);
    let symbols = if letters == Letters::Tier {
        language.machine.tier()
    } else {
        dfa.alphabet.letters().collect()
    };
    let all: Vec<State> = dfa.states().filter(|&state| live[state]).collect();
    let judge = |own: Vec<State>, shortened: Vec<State>| match () {
        () if own == shortened => Candidate::Hopeless,
        () if own.is_empty() => Candidate::Minimal,
        () => Candidate::Open(own, shortened),
    };
    let can_end = |states: &[State]| states.iter().any(|&state| language.accepts(state));
    let first = if all.is_empty() {
        Candidate::Minimal
    } else {
        Candidate::Empty
    };
    let meter = budget.meter("finding the forbidden substrings");
    collect(
        first,
        &[symbols, vec![START, END]].concat(),
        meter,
        |candidate, letter| match candidate {
            Candidate::Empty if letter == START => judge(vec![Dfa::START], all.clone()),
            Candidate::Empty if letter < START => {
                judge(live_image(dfa, live, &all, letter), all.clone())
            }
            Candidate::Open(own, shortened) if letter < START => judge(
                live_image(dfa, live, own, letter),
                live_image(dfa, live, shortened, letter),
            ),
            Candidate::Open(own, shortened)
                if letter == END && !can_end(own) && can_end(shortened) =>
            {
                Candidate::Minimal
            }
            _ => Candidate::Hopeless,
        },
    )
}

/// A word is minimal forbidden if it is rejected while it is accepted without any one of its letters.
pub(super) fn forbidden_subsequences(
    language: &Polarised,
    letters: &[Letter],
    budget: &Budget,
) -> Limited<WordDag> {
    let (dfa, live) = (&language.machine.dfa, &language.live);
    let first = if live[Dfa::START] {
        Candidate::Open(vec![Dfa::START], Vec::new())
    } else {
        Candidate::Minimal
    };
    collect(
        first,
        letters,
        budget.meter("finding the forbidden subsequences"),
        |candidate, letter| {
            let Candidate::Open(own, shortened) = candidate else {
                return Candidate::Hopeless;
            };
            let next = dfa.next(own[0], letter);
            let shortened = shortened
                .iter()
                .map(|&state| dfa.next(state, letter))
                .chain([own[0]]);
            if shortened.clone().any(|state| state == next || !live[state]) {
                Candidate::Hopeless
            } else if live[next] {
                Candidate::Open(vec![next], into_set(shortened.collect()))
            } else {
                Candidate::Minimal
            }
        },
    )
}
