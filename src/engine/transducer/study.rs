//! Everything that is decided about a one-way transducer, in the order in which it can be.
//!
//! Only a function can be sequential, and only a sequential function can be determinised: on any other machine that
//! construction would never end. Locality is then read off the canonical machine.

use super::behaviours;
use super::direction::Direction;
use super::functional::TwoOutputs;
use super::input_locality::InputLocality;
use super::machine::Transducer;
use super::sequential::Sequential;
use super::twins::Drift;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::Word;

/// If a function is sequential in the direction that was asked about, the other is decided only within this memory.
const FOR_THE_OTHER_DIRECTION: usize = 48 << 20;
/// Nothing else depends on this verdict, so it must not cost more than the others.
const FOR_OUTPUT_LOCALITY: usize = 48 << 20;

/// Words in `drift` and `locality` are in the order of reading.
pub(crate) struct Study {
    pub real_time: Transducer,
    pub direction: Direction,
    /// `None` for a function.
    pub two_outputs: Option<TwoOutputs>,
    /// `None` if every input has an output.
    pub without_output: Option<Word>,
    /// Why a function is not sequential in `direction`.
    pub drift: Option<Drift>,
    /// The same for the other direction, unless a limit left that open.
    pub opposite_drift: Limited<Option<Drift>>,
    /// For a function that is sequential in `direction`.
    pub canonical: Option<(Sequential<Word>, InputLocality)>,
    /// The least k for which it is total and output strictly k-local in `direction`, unless a limit left that open.
    pub osl_k: Limited<Option<usize>>,
}

impl Study {
    pub(crate) fn of(machine: &Transducer, direction: Direction, budget: &Budget) -> Limited<Self> {
        let real_time = machine.real_time(budget)?;
        let mut study = Self {
            two_outputs: real_time.two_outputs(budget)?,
            without_output: real_time.without_output(budget)?,
            real_time,
            direction,
            drift: None,
            opposite_drift: Ok(None),
            canonical: None,
            osl_k: Ok(None),
        };
        if study.two_outputs.is_none() {
            study.decide_own_direction(budget)?;
            study.opposite_drift = study.find_opposite_drift(budget);
        }
        Ok(study)
    }

    fn decide_own_direction(&mut self, budget: &Budget) -> Limited<()> {
        let oriented = self.real_time.read_in(self.direction);
        self.drift = oriented.drift(budget)?;
        if self.drift.is_none() {
            let machine = oriented.determinize(budget)?.canonical(budget)?;
            let locality = InputLocality::of(&machine, &self.real_time.output, budget)?;
            if self.without_output.is_none() {
                self.osl_k = machine.output_width(&budget.at_most(FOR_OUTPUT_LOCALITY));
            }
            self.canonical = Some((machine, locality));
        }
        Ok(())
    }

    fn find_opposite_drift(&self, budget: &Budget) -> Limited<Option<Drift>> {
        // A total function that is local one way is local the other way too.
        if self.isl_k().is_some() {
            return Ok(None);
        }
        let opposite = self.real_time.read_in(self.direction.opposite());
        if self.drift.is_some() {
            opposite.drift(budget)
        } else {
            opposite.drift(&budget.at_most(FOR_THE_OTHER_DIRECTION))
        }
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
        if self.without_output.is_some() {
            return None;
        }
        self.width_on_domain()
    }

    /// The machine whose semigroup is classified: the canonical one, or else the behaviours.
    pub(crate) fn action(&self, budget: &Budget) -> Limited<Dfa> {
        match &self.canonical {
            Some((machine, _)) => Ok(machine.dfa.clone()),
            None => behaviours::action(&self.real_time.read_in(self.direction), budget),
        }
    }
}
