//! The semigroup and its egg-boxes.

use super::revision::Answers;
use super::slots::SelectedBox;
pub(crate) use crate::analysis::semigroup::Extent;
use crate::analysis::semigroup::Standings;
use crate::engine::semigroup::{Algebra, Census, EggBoxes};
use crate::session::jobs::Answer;

impl Answers<'_> {
    pub(crate) fn algebra(&self) -> Answer<Algebra> {
        let machine = self.machine()?;
        let slot = &self.slots.algebra;
        slot.ask(self.launcher, (), move |(), budget| {
            Ok(Algebra::of(&machine, budget)?)
        })
    }

    /// The counts of a semigroup that is too large to list, if they can be had.
    pub(crate) fn census(&self) -> Answer<Option<Census>> {
        let machine = self.machine()?;
        let attempt = self.launcher.jobs.attempt();
        let slot = &self.slots.census;
        slot.ask(self.launcher, attempt, move |_, budget| {
            Ok(Census::by_classes(&machine, budget))
        })
    }

    pub(crate) fn egg_boxes(&self, extent: Extent) -> Answer<EggBoxes> {
        let algebra = self.algebra()?;
        let slot = &self.slots.egg_boxes;
        slot.ask(self.launcher, extent, move |extent, budget| {
            Ok(extent.lay_out(&algebra, budget)?)
        })
    }

    /// Where each J-class lies, seen from the one at `index`.
    pub(crate) fn standings(&self, extent: Extent, index: usize) -> Answer<Standings> {
        let algebra = self.algebra()?;
        let boxes = self.egg_boxes(extent)?;
        let request = SelectedBox { extent, index };
        let slot = &self.slots.standings;
        slot.ask(self.launcher, request, move |request, _| {
            Ok(Standings::around(request.index, &boxes, &algebra))
        })
    }
}
