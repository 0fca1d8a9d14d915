//! The choices in one step of a simulation, with how far each branch can read into the look-ahead.

use crate::engine::automaton::Nfa;
use crate::engine::ids::{Letter, State};
use crate::engine::predictor::{Decision, Ending, Mode, Origin, Predictor, Trace};

/// A step is explained on every frame, so only so much of it is.
const MOST_CHOICES: usize = 48;
const MOST_BRANCHES: usize = 48;
const LONGEST_TRAIL: usize = 32;

/// What one current state does with the current letter, or at step 0 the choice among the initial states.
pub(crate) struct Choice {
    pub origin: Origin,
    /// `None` if there is no edge to take.
    pub decision: Option<Decision>,
    /// The number of letters looked at: the key, and the letter after it if no branch could read that.
    pub seen: usize,
    /// The first of the candidates, in the order of their states.
    pub branches: Vec<Branch>,
}

pub(crate) struct Branch {
    pub state: State,
    pub is_kept: bool,
    /// How many of the letters looked at it can read.
    pub reads: usize,
    /// Where it can be after each of the first of those.
    pub trail: Vec<Vec<State>>,
}

impl Choice {
    /// In the order of the states that they leave.
    pub(crate) fn all_at(
        predictor: &Predictor,
        mode: Mode,
        trace: &Trace,
        word: &[Letter],
        step: usize,
    ) -> Vec<Self> {
        let origins = Origin::at_step(trace, word, step);
        let first = origins.into_iter().take(MOST_CHOICES);
        first
            .map(|origin| Self::at(predictor, mode, origin, &word[step..]))
            .collect()
    }

    fn at(predictor: &Predictor, mode: Mode, origin: Origin, ahead: &[Letter]) -> Self {
        let Some(decision) = predictor.decide(origin, ahead) else {
            return Self {
                origin,
                decision: None,
                seen: 0,
                branches: Vec::new(),
            };
        };
        let seen = match (mode, decision.ending) {
            (Mode::Subset, _) => 0,
            (_, Ending::NoReader) => decision.key_length + 1,
            _ => decision.key_length,
        };
        let mut branches = Vec::new();
        for (place, &(state, _)) in decision.candidates.iter().enumerate().take(MOST_BRANCHES) {
            let mut branch = Branch::reading(&predictor.nfa, state, &ahead[..seen]);
            branch.is_kept = keeps(mode, &decision, place);
            branches.push(branch);
        }
        Self {
            origin,
            decision: Some(decision),
            seen,
            branches,
        }
    }

    /// The number of its critical set, if there is more than one way to go.
    pub(crate) fn set(&self) -> Option<usize> {
        self.decision.as_ref()?.set
    }

    pub(crate) fn ending(&self) -> Option<Ending> {
        Some(self.decision.as_ref()?.ending)
    }
}

impl Branch {
    fn reading(nfa: &Nfa, state: State, letters: &[Letter]) -> Self {
        let mut branch = Self {
            state,
            is_kept: false,
            reads: 0,
            trail: Vec::new(),
        };
        let mut states = vec![state];
        for &letter in letters {
            states = nfa.step(&states, letter);
            if states.is_empty() {
                break;
            }
            branch.reads += 1;
            if branch.trail.len() < LONGEST_TRAIL {
                branch.trail.push(states.clone());
            }
        }
        branch
    }
}

fn keeps(mode: Mode, decision: &Decision, place: usize) -> bool {
    let (_, applies) = decision.candidates[place];
    match (mode, decision.ending) {
        (Mode::Subset, _) => true,
        (Mode::Minimal | Mode::Deterministic, Ending::NoReader) => false,
        (Mode::Deterministic, Ending::EndOfInput) => {
            let earlier = &decision.candidates[..place];
            applies && !earlier.iter().any(|&(_, applies)| applies)
        }
        _ => applies,
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::engine::automaton::Edge;
    use crate::engine::budget::Budget;
    use crate::engine::explore::into_set;
    use crate::engine::testing::{alphabet, seeded};

    const STATES: usize = 5;
    const MODES: [Mode; 5] = [
        Mode::Maximal,
        Mode::Minimal,
        Mode::Optimal,
        Mode::Deterministic,
        Mode::Subset,
    ];

    fn machines() -> impl Strategy<Value = Nfa> {
        let state = || (0..STATES).prop_map(State::new);
        let edge = (state(), 0..2usize, state())
            .prop_map(|(from, letter, to)| Edge::new(from, Letter::new(letter), to));
        (vec(state(), 1..3), vec(edge, 0..10))
            .prop_map(|(initial, edges)| Nfa::new(alphabet(2), initial, vec![true; STATES], edges))
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_kept_branches_are_the_states_of_the_run(
            nfa in machines(),
            word in vec((0..2usize).prop_map(Letter::new), 0..6),
        ) {
            let budget = Budget::default();
            let predictor = Predictor::of(&nfa, &budget).unwrap();
            for mode in MODES {
                let trace = Trace::of(&predictor, mode, &word, &budget).unwrap();
                for step in 0..=trace.len().min(word.len()) {
                    let choices = Choice::all_at(&predictor, mode, &trace, &word, step);
                    let branches = choices.iter().flat_map(|choice| &choice.branches);
                    let kept = branches.filter(|branch| branch.is_kept).map(|branch| branch.state);
                    prop_assert_eq!(into_set(kept.collect()), trace.states(step));
                }
            }
        }
    }
}
