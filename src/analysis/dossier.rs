//! All that a written report says of a document: its machine, every verdict, and its semigroup.

use super::semigroup::Extent;
use super::subject;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited};
use crate::engine::classes::{ClassSet, Classification};
use crate::engine::semigroup::{Algebra, EggBoxes, Scope};
use crate::engine::transducer::Study;
use crate::formats::{Content, Failure};

/// A report on a larger monoid leaves out the egg-boxes.
const MOST_ELEMENTS_LAID_OUT: usize = 300;

pub(crate) struct Dossier {
    /// For a one-way transducer.
    pub study: Option<Study>,
    pub machine: Canonical,
    pub verdicts: Classification,
    pub algebra: Limited<Algebra>,
    /// Only for a small semigroup.
    pub boxes: Option<EggBoxes>,
}

impl Dossier {
    pub(crate) fn of(content: &Content, budget: &Budget) -> Result<Self, Failure> {
        let study = subject::study(content, budget)?;
        let machine = subject::canonical_after(content, study.as_ref(), budget)?;
        let needs_elements = true;
        let (verdicts, algebra) =
            Classification::of(&machine, ClassSet::every(), needs_elements, budget);
        let mut boxes = None;
        if let Ok(algebra) = &algebra
            && algebra.monoid.len() <= MOST_ELEMENTS_LAID_OUT
        {
            boxes = Some(Extent::Whole(Scope::Semigroup).lay_out(algebra, budget)?);
        }
        Ok(Self {
            study,
            machine,
            verdicts,
            algebra,
            boxes,
        })
    }
}
