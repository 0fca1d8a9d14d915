//! The smallest k-SL, k-TSL and k-SP languages that contain a language.

use crate::engine::automaton::powerset::live_image;
use crate::engine::automaton::{Canonical, Dfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{explore, into_set};
use crate::engine::ids::{State, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Strict {
    Local,
    /// On the language's own tier.
    TierLocal,
    Piecewise,
}

impl Strict {
    pub(crate) const ALL: [Self; 3] = [Self::Local, Self::TierLocal, Self::Piecewise];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Local => "SL",
            Self::TierLocal => "TSL",
            Self::Piecewise => "SP",
        }
    }
}

pub(crate) struct Approximation {
    pub dfa: Dfa,
    /// A shortest word that it admits and the language does not. `None` if the two are equal.
    pub excess: Option<Word>,
}

impl Approximation {
    /// `k` must be at least 1.
    pub(crate) fn of(
        machine: &Canonical,
        class: Strict,
        k: usize,
        budget: &Budget,
    ) -> Limited<Self> {
        super::check_width(k)?;
        let dfa = match class {
            Strict::Piecewise => piecewise(machine, k, budget)?,
            _ => local(machine, class == Strict::TierLocal, k, budget)?,
        };
        let dfa = dfa.minimize(budget)?;
        Ok(Self {
            excess: dfa.word_outside(&machine.dfa, budget)?,
            dfa,
        })
    }
}

/// A state holds, for each j below k, where the last j symbols lead from all live states. No sets is the sink.
fn local(machine: &Canonical, on_tier: bool, k: usize, budget: &Budget) -> Limited<Dfa> {
    let (dfa, live) = (&machine.dfa, &machine.live);
    let all: Vec<State> = dfa.states().filter(|&state| live[state]).collect();
    let start = if live[Dfa::START] {
        vec![vec![Dfa::START]; k - 1]
    } else {
        vec![Vec::new()]
    };
    let graph = explore(
        Some(start),
        dfa.alphabet.len(),
        budget.meter("approximating"),
        |history, letter| {
            let history = history.as_ref()?;
            if on_tier && machine.is_neutral(letter) {
                return Some(history.clone());
            }
            let mut longer: Vec<_> = [&all]
                .into_iter()
                .chain(history)
                .map(|set| live_image(dfa, live, set, letter))
                .collect();
            longer
                .pop()
                .is_some_and(|window| !window.is_empty())
                .then_some(longer)
        },
    )?;
    Ok(Dfa::from_explored(&dfa.alphabet, graph, |history| {
        history.as_ref().is_some_and(|sets| {
            sets.last()
                .unwrap_or(&all)
                .iter()
                .any(|&state| dfa.accepting[state])
        })
    }))
}

/// A state holds where the subsequences shorter than k lead in the DFA of all permitted subsequences.
fn piecewise(machine: &Canonical, k: usize, budget: &Budget) -> Limited<Dfa> {
    let permitted = machine.dfa.downward_closure(budget)?;
    let start = permitted.accepting[Dfa::START].then(|| vec![(Dfa::START, 0usize)]);
    let graph = explore(
        start,
        permitted.alphabet.len(),
        budget.meter("approximating"),
        |seen, letter| {
            let mut reached = seen.clone()?;
            for &(state, length) in seen.as_ref()? {
                let next = Some(permitted.next(state, letter))
                    .filter(|&next| permitted.accepting[next])?;
                reached.extend((length + 1 < k).then_some((next, length + 1)));
            }
            // Of two subsequences that reach one state, the shorter can be extended further.
            let mut reached = into_set(reached);
            reached.dedup_by_key(|(state, _)| *state);
            Some(reached)
        },
    )?;
    Ok(Dfa::from_explored(
        &permitted.alphabet,
        graph,
        Option::is_some,
    ))
}
