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

/// What need not be tested. Where one is false, nothing is known.
#[derive(Clone, Copy, Default)]
pub(crate) struct Known {
    pub is_function: bool,
    pub is_total: bool,
    pub is_sequential: bool,
    pub is_sequential_opposite: bool,
}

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
        Self::knowing(Known::default(), machine, direction, budget)
    }

    pub(crate) fn knowing(
        known: Known,
        machine: &Transducer,
        direction: Direction,
        budget: &Budget,
    ) -> Limited<Self> {
        let mut study = Self {
            two_outputs: None,
            without_output: None,
            real_time: machine.real_time(budget)?,
            direction,
            drift: None,
            opposite_drift: Ok(None),
            canonical: None,
            osl_k: Ok(None),
        };
        if !known.is_function {
            study.two_outputs = study.real_time.two_outputs(budget)?;
        }
        if !known.is_total {
            study.without_output = study.real_time.without_output(budget)?;
        }
        if study.two_outputs.is_none() {
            study.decide_own_direction(known, budget)?;
            if !known.is_sequential_opposite {
                study.opposite_drift = study.find_opposite_drift(budget);
            }
        }
        Ok(study)
    }

    fn decide_own_direction(&mut self, known: Known, budget: &Budget) -> Limited<()> {
        let oriented = self.real_time.read_in(self.direction);
        if !known.is_sequential {
            self.drift = oriented.drift(budget)?;
        }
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
