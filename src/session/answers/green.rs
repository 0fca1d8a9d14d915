//! The semigroup and its egg-boxes.

use super::Answers;
use crate::engine::automaton::Canonical;
use crate::engine::ids::Element;
use crate::engine::semigroup::{Algebra, Census, EggBoxes, Scope, Standing};
use crate::formats::{Problem, word};
use crate::session::jobs::Answer;
use crate::session::view::GreenScope;

/// Which elements are laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    Whole(Scope),
    Local(Element),
}

impl Extent {
    pub(crate) fn of(
        scope: &GreenScope,
        machine: &Canonical,
        algebra: &Algebra,
    ) -> Result<Self, Problem> {
        Ok(match scope {
            GreenScope::S => Self::Whole(Scope::Semigroup),
            GreenScope::M => Self::Whole(Scope::Monoid),
            GreenScope::X => Self::Whole(Scope::Projected),
            GreenScope::Local(symbols) => Self::Local(
                algebra.monoid.omega(
                    algebra
                        .monoid
                        .element(&word::letters(&machine.dfa.alphabet, symbols)?),
                ),
            ),
        })
    }

    /// The scope whose words name the elements.
    pub(crate) fn scope(self) -> Scope {
        if let Self::Whole(scope) = self {
            scope
        } else {
            Scope::Monoid
        }
    }

    pub(crate) fn lay_out(
        self,
        algebra: &Algebra,
        budget: &crate::engine::budget::Budget,
    ) -> crate::engine::budget::Limited<EggBoxes> {
        let elements = match self {
            Self::Whole(scope) => algebra.monoid.elements(scope).collect(),
            Self::Local(e) => algebra
                .monoid
                .local(e, budget.meter("finding the local monoid"))?
                .iter()
                .map(|x| x.value)
                .collect(),
        };
        EggBoxes::of(algebra, elements, budget)
    }
}

/// The standings of the boxes near the selected one, which are all that a screen can show.
pub(crate) struct Standings {
    first: usize,
    nearby: Vec<Standing>,
}

impl Standings {
    const REACH: usize = 500;

    pub(crate) fn of(&self, index: usize) -> Option<Standing> {
        self.nearby.get(index.checked_sub(self.first)?).copied()
    }
}

impl Answers<'_> {
    pub(crate) fn algebra(&self) -> Answer<Algebra> {
        let machine = self.machine()?;
        self.ask("algebra", (), move |budget| {
            Ok(Algebra::of(&machine, budget)?)
        })
    }

    /// The counts of a semigroup that is too large to list, if they can be had.
    pub(crate) fn census(&self) -> Answer<Option<Census>> {
        let machine = self.machine()?;
        self.ask("census", self.jobs.attempt(), move |budget| {
            Ok(Census::by_classes(&machine, budget))
        })
    }

    pub(crate) fn egg_boxes(&self, extent: Extent) -> Answer<EggBoxes> {
        let algebra = self.algebra()?;
        self.ask("egg-boxes", extent, move |budget| {
            Ok(extent.lay_out(&algebra, budget)?)
        })
    }

    /// Where each J-class lies, seen from the one at `index`.
    pub(crate) fn standings(&self, extent: Extent, index: usize) -> Answer<Standings> {
        let (algebra, boxes) = (self.algebra()?, self.egg_boxes(extent)?);
        self.ask("standings", (extent, index), move |_| {
            let among = index.saturating_sub(Standings::REACH)
                ..boxes.boxes.len().min(index + Standings::REACH);
            Ok(Standings {
                first: among.start,
                nearby: boxes.standings(&algebra, index, among),
            })
        })
    }
}
