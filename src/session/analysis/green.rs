//! The semigroup and its egg-boxes.

use super::Analysis;
use crate::engine::ids::Element;
use crate::engine::semigroup::{Algebra, EggBoxes, Scope, Standing};
use crate::session::jobs::Answer;

/// Which elements are laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Whole(Scope),
    Local(Element),
}

impl Extent {
    /// The scope whose words name the elements.
    pub fn scope(self) -> Scope {
        if let Self::Whole(scope) = self { scope } else { Scope::Monoid }
    }

    pub fn lay_out(
        self,
        algebra: &Algebra,
        budget: &crate::engine::budget::Budget,
    ) -> crate::engine::budget::Limited<EggBoxes> {
        let elements = match self {
            Self::Whole(scope) => algebra.monoid.elements(scope).collect(),
            Self::Local(e) => {
                algebra.monoid.local(e, budget.meter("finding the local monoid"))?.iter().map(|x| x.value).collect()
            }
        };
        EggBoxes::of(algebra, elements, budget)
    }
}

impl Analysis<'_> {
    pub fn algebra(&self) -> Answer<Algebra> {
        let machine = self.machine()?;
        self.ask("algebra", (), move |budget| Ok(Algebra::of(&machine, budget)?))
    }

    pub fn egg_boxes(&self, extent: Extent) -> Answer<EggBoxes> {
        let algebra = self.algebra()?;
        self.ask("egg-boxes", extent, move |budget| Ok(extent.lay_out(&algebra, budget)?))
    }

    /// Where each J-class lies, seen from the one at `index`.
    pub fn standings(&self, extent: Extent, index: usize) -> Answer<Vec<Standing>> {
        let (algebra, boxes) = (self.algebra()?, self.egg_boxes(extent)?);
        self.ask("standings", (extent, index), move |_| Ok(boxes.standings(&algebra, index)))
    }
}
