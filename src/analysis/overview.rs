//! A document's canonical machine and the size of its semigroup, with the egg-boxes if they are few.

use super::semigroup::Extent;
use super::subject;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::semigroup::{Algebra, Census, EggBoxes, Scope};
use crate::engine::transducer::Study;
use crate::formats::{Content, Failure};

/// The egg-boxes of a larger monoid would not fit on a page.
const MOST_ELEMENTS_LAID_OUT: usize = 400;

pub(crate) struct Overview {
    /// For a one-way transducer.
    pub study: Option<Study>,
    pub machine: Canonical,
    pub census: Limited<Census>,
}

impl Overview {
    /// Counts the semigroup, and lists it only where that is the faster way.
    pub(crate) fn of(content: &Content, budget: &Budget) -> Result<Self, Failure> {
        let study = subject::study(content, budget)?;
        let machine = subject::canonical_after(content, study.as_ref(), budget)?;
        let census = Census::of(&machine, budget);
        Ok(Self {
            study,
            machine,
            census,
        })
    }

    pub(crate) fn limit(&self) -> Option<&Limit> {
        self.census.as_ref().err()
    }
}

/// An overview together with the elements themselves.
pub(crate) struct Listing {
    pub overview: Overview,
    pub algebra: Limited<Algebra>,
    /// Only for a small semigroup.
    pub boxes: Option<EggBoxes>,
}

impl Listing {
    pub(crate) fn of(content: &Content, budget: &Budget) -> Result<Self, Failure> {
        let study = subject::study(content, budget)?;
        let machine = subject::canonical_after(content, study.as_ref(), budget)?;
        let algebra = Algebra::of(&machine, budget);
        let census = match &algebra {
            Ok(algebra) => Ok(algebra.census()),
            Err(limit) => Census::by_classes(&machine, budget).ok_or(limit.clone()),
        };
        let mut boxes = None;
        if let Ok(algebra) = &algebra
            && algebra.monoid.len() <= MOST_ELEMENTS_LAID_OUT
        {
            boxes = Some(Extent::Whole(Scope::Semigroup).lay_out(algebra, budget)?);
        }
        Ok(Self {
            overview: Overview {
                study,
                machine,
                census,
            },
            algebra,
            boxes,
        })
    }

    pub(crate) fn limit(&self) -> Option<&Limit> {
        self.algebra.as_ref().err()
    }
}
