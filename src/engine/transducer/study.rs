//! Everything that is decided about a one-way transducer, in the order in which it can be.

use super::{Direction, Drift, Sequential, Transducer, TwoOutputs, behaviours};
use crate::engine::automaton::pair_graph::{Locality, PairGraph};
use crate::engine::automaton::{Canonical, Dfa, Letters};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::Word;

/// The direction that was not asked about is decided only within this memory.
const FOR_THE_OTHER_DIRECTION: usize = 48 << 20;

/// `stems[i] cycleⁿ` share a suffix of any length, yet `continuation` then adds `tails[i]` to the output.
#[derive(Clone, Debug)]
pub(crate) struct DifferentTails {
    pub stems: [Word; 2],
    pub cycle: Word,
    pub continuation: Word,
    pub tails: [Option<Word>; 2],
}

#[derive(Clone, Debug)]
pub(crate) enum InputLocality {
    /// The least k for which the last k − 1 symbols fix the state, among the inputs that can still get an output.
    Width(usize),
    Refuted(DifferentTails),
}

/// Words in `drift` and `locality` are in the order of reading.
pub(crate) struct Study {
    pub real_time: Transducer,
    pub direction: Direction,
    pub two_outputs: Option<TwoOutputs>,
    pub without_output: Option<Word>,
    pub drift: Option<Drift>,
    pub opposite_drift: Limited<Option<Drift>>,
    /// For a function that is sequential in `direction`.
    pub canonical: Option<(Sequential<Word>, InputLocality)>,
}

impl Study {
    pub(crate) fn of(machine: &Transducer, direction: Direction, budget: &Budget) -> Limited<Self> {
        let real_time = machine.real_time(budget)?;
        let (two_outputs, without_output) = (
            real_time.two_outputs(budget)?,
            real_time.without_output(budget)?,
        );
        let (mut drift, mut opposite_drift, mut canonical) = (None, Ok(None), None);
        if two_outputs.is_none() {
            let oriented = real_time.read_in(direction);
            drift = oriented.drift(budget)?;
            if drift.is_none() {
                let machine = oriented.determinize(budget)?.canonical(budget)?;
                let locality = input_locality(&machine, &real_time, budget)?;
                canonical = Some((machine, locality));
            }
            // A total function that is local one way is local the other way too.
            if !matches!(canonical, Some((_, InputLocality::Width(_)))) || without_output.is_some()
            {
                let budget = if drift.is_some() {
                    budget.clone()
                } else {
                    budget.at_most(FOR_THE_OTHER_DIRECTION)
                };
                opposite_drift = real_time.read_in(direction.opposite()).drift(&budget);
            }
        }
        Ok(Self {
            real_time,
            direction,
            two_outputs,
            without_output,
            drift,
            opposite_drift,
            canonical,
        })
    }

    /// `None` if a limit left it open.
    pub(crate) fn is_sequential(&self, direction: Direction) -> Option<bool> {
        let drift = if direction == self.direction {
            &self.drift
        } else {
            self.opposite_drift.as_ref().ok()?
        };
        Some(self.two_outputs.is_none() && drift.is_none())
    }

    pub(crate) fn width_on_domain(&self) -> Option<usize> {
        if let Some((_, InputLocality::Width(k))) = self.canonical {
            Some(k)
        } else {
            None
        }
    }

    /// The least k for which a total function is input strictly k-local.
    pub(crate) fn isl_k(&self) -> Option<usize> {
        self.width_on_domain()
            .filter(|_| self.without_output.is_none())
    }

    /// The machine whose semigroup is classified: the canonical one, or else the behaviours.
    pub(crate) fn action(&self, budget: &Budget) -> Limited<Dfa> {
        match &self.canonical {
            Some((machine, _)) => Ok(machine.dfa.clone()),
            None => behaviours::action(&self.real_time.read_in(self.direction), budget),
        }
    }
}

fn input_locality(
    machine: &Sequential<Word>,
    written: &Transducer,
    budget: &Budget,
) -> Limited<InputLocality> {
    let action = Canonical::of_action(machine.dfa.clone());
    let letters = action.distinct(Letters::All);
    let ((p, q), cycle) = match (PairGraph {
        dfa: &action.dfa,
        live: &action.live,
        letters: &letters,
    })
    .locality(budget)?
    {
        Locality::Width(k) => return Ok(InputLocality::Width(k)),
        Locality::Cycle(pair, cycle) => (pair, cycle),
    };
    // Started in both states at once, the machine has two outputs exactly where their tails differ.
    let mut from_both = machine.to_transducer(&written.output);
    from_both.initial = vec![(p, Word::new()), (q, Word::new())];
    let continuation = match from_both.two_outputs(budget)? {
        Some(found) => found.input,
        None => action
            .dfa
            .separator(p, q, &letters, budget.meter("comparing tails"))?
            .unwrap_or_default(),
    };
    let stems = [p, q].map(|state| action.access.word(state).unwrap_or_default());
    let tails = [p, q].map(|state| machine.tail(state, &continuation));
    Ok(InputLocality::Refuted(DifferentTails {
        stems,
        cycle,
        continuation,
        tails,
    }))
}
