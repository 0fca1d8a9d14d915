use crate::engine::ids::{END, Letter, START, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    StrictlyLocal,
    StrictlyPiecewise,
    /// The substrings of an SL learner, read as subsequences (section 6.7).
    SubstringsAsPiecewise,
    /// The substrings of a (k+1)-SL learner decide the tier, and then serve as the grammar on it (section 6.4).
    TierFromSubstrings,
    /// Substrings decide the tier, and subsequences with their interveners give the grammar (section 6.3).
    TierFromSubsequences,
    GivenTier,
    LocallyTestable,
    ThresholdTestable,
    PiecewiseTestable,
    TierTestable,
    TierThresholdTestable,
    /// A strictly local grammar on every tier at once.
    MultiTier,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Spec {
    pub class: Class,
    pub k: usize,
    /// How far the threshold classes count.
    pub threshold: u32,
    /// For [`Class::GivenTier`], sorted.
    pub tier: Vec<Letter>,
    /// Whether factors may include the word boundaries.
    pub anchored: bool,
}

impl Spec {
    pub(crate) fn finds_tier(&self) -> bool {
        use Class::*;
        matches!(
            self.class,
            TierFromSubstrings | TierFromSubsequences | TierTestable | TierThresholdTestable
        )
    }

    /// Whether the grammar's factors are matched as subsequences.
    pub(crate) fn is_piecewise(&self) -> bool {
        matches!(
            self.class,
            Class::StrictlyPiecewise | Class::SubstringsAsPiecewise | Class::PiecewiseTestable
        )
    }

    pub(super) fn substring_width(&self) -> Option<usize> {
        let collects = !matches!(
            self.class,
            Class::StrictlyPiecewise | Class::PiecewiseTestable | Class::MultiTier
        );
        collects.then_some(self.k + usize::from(self.finds_tier()))
    }

    pub(super) fn has_interveners(&self) -> bool {
        matches!(self.class, Class::TierFromSubsequences | Class::MultiTier)
    }

    pub(super) fn has_subsequences(&self) -> bool {
        self.has_interveners()
            || matches!(
                self.class,
                Class::StrictlyPiecewise | Class::PiecewiseTestable
            )
    }

    /// For the testable classes, which remember the factors of each word together: how far they count.
    pub(crate) fn profile_threshold(&self) -> Option<u32> {
        match self.class {
            Class::LocallyTestable | Class::PiecewiseTestable | Class::TierTestable => Some(1),
            Class::ThresholdTestable | Class::TierThresholdTestable => Some(self.threshold),
            _ => None,
        }
    }

    pub(super) fn uses_anchors(&self) -> bool {
        self.anchored && !self.is_piecewise()
    }

    /// The letters between their anchors, if any.
    pub(super) fn framed(&self, letters: impl Iterator<Item = Letter>, framed: &mut Word) {
        let anchor = |anchor| self.uses_anchors().then_some(anchor);
        framed.clear();
        framed.extend(anchor(START).into_iter().chain(letters).chain(anchor(END)));
    }
}
