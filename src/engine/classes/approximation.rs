//! The smallest k-SL, k-TSL and k-SP languages that contain a language.
//!
//! Each permits just the factors of width k that occur in the language's words. There can be |Σ|ᵏ of those, so they are
//! never listed: a state of the approximation records where the factors that it has read lead in the machine. That is
//! a subset construction, exponential at worst, and it runs under the budget.

use super::width::check_width;
use crate::engine::automaton::powerset::live_image;
use crate::engine::automaton::{Canonical, Dfa, Letters};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{explore, into_set};
use crate::engine::ids::{Letter, State, Word};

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
        check_width(k)?;
        let dfa = match class {
            Strict::Piecewise => piecewise(machine, k, budget)?,
            Strict::Local => local(machine, Letters::All, k, budget)?,
            Strict::TierLocal => local(machine, Letters::Tier, k, budget)?,
        };
        let dfa = dfa.minimize(budget)?;
        Ok(Self {
            excess: dfa.word_outside(&machine.dfa, budget)?,
            dfa,
        })
    }
}

/// Entry j holds the states to which the last j + 1 symbols lead from all live states. The word's start counts as a
/// symbol, which leads to the start state.
type History = Vec<Vec<State>>;

/// A window of k symbols is permitted iff it leads from some live state to a live state. A state of the result is the
/// [`History`] of the last k − 1 symbols, or `None` once a window was forbidden.
fn local(machine: &Canonical, letters: Letters, k: usize, budget: &Budget) -> Limited<Dfa> {
    let Canonical { dfa, live, .. } = machine;
    let live_states: Vec<State> = dfa.states().filter(|&state| live[state]).collect();
    let start: History = if live[Dfa::START] {
        vec![vec![Dfa::START]; k - 1]
    } else {
        // The language is empty, and not even the word's start is permitted.
        vec![Vec::new()]
    };
    let step = |history: &Option<History>, letter: Letter| {
        let history = history.as_ref()?;
        if letters == Letters::Tier && machine.is_neutral(letter) {
            return Some(history.clone());
        }
        let before = std::iter::once(&live_states).chain(history);
        let mut after: History = before
            .map(|states| live_image(dfa, live, states, letter))
            .collect();
        let after_whole_window = after.pop()?;
        if after_whole_window.is_empty() {
            return None;
        }
        Some(after)
    };
    let can_end = |history: &Option<History>| {
        let Some(history) = history else {
            return false;
        };
        let after_longest = history.last().unwrap_or(&live_states);
        after_longest.iter().any(|&state| dfa.accepting[state])
    };
    let meter = budget.meter("approximating");
    let graph = explore(Some(start), dfa.alphabet.len(), meter, step)?;
    Ok(Dfa::from_explored(&dfa.alphabet, graph, can_end))
}

/// The states that the subsequences shorter than k reach, in order, each with the length of the shortest that does.
type Reached = Vec<(State, usize)>;

/// Runs all the short subsequences of the input through the DFA of the language's subsequences. A state of the result
/// is what they have [`Reached`], or `None` once one of them was rejected.
fn piecewise(machine: &Canonical, k: usize, budget: &Budget) -> Limited<Dfa> {
    let permitted = machine.dfa.downward_closure(budget)?;
    let start: Option<Reached> = if permitted.accepting[Dfa::START] {
        Some(vec![(Dfa::START, 0)])
    } else {
        None
    };
    let step = |before: &Option<Reached>, letter: Letter| {
        let before = before.as_ref()?;
        let mut reached = before.clone();
        for &(state, length) in before {
            let next = permitted.next(state, letter);
            if !permitted.accepting[next] {
                return None;
            }
            if length + 1 < k {
                reached.push((next, length + 1));
            }
        }
        // Of two subsequences that reach one state, the shorter can be extended further.
        let mut reached = into_set(reached);
        reached.dedup_by_key(|(state, _)| *state);
        Some(reached)
    };
    let meter = budget.meter("approximating");
    let graph = explore(start, permitted.alphabet.len(), meter, step)?;
    Ok(Dfa::from_explored(
        &permitted.alphabet,
        graph,
        Option::is_some,
    ))
}
