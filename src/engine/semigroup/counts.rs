//! The figures that sum up a semigroup, whether it was listed or only counted.

/// How many elements, idempotents and Green's classes a semigroup has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Counts {
    pub size: usize,
    pub idempotents: usize,
    pub r_classes: usize,
    pub l_classes: usize,
    pub h_classes: usize,
    pub j_classes: usize,
}

impl Counts {
    /// An identity that no word reaches is alone in all its classes.
    pub(super) fn without_identity(self) -> Self {
        Self {
            size: self.size - 1,
            idempotents: self.idempotents - 1,
            r_classes: self.r_classes - 1,
            l_classes: self.l_classes - 1,
            h_classes: self.h_classes - 1,
            j_classes: self.j_classes - 1,
        }
    }
}
