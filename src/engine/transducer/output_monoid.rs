//! What a deterministic machine can write: words, pairs of them, or the values of any other monoid.

use crate::engine::ids::{Letter, Word};

/// An associative product whose identity is the default value.
pub(crate) trait OutputMonoid: Clone + Default {
    fn append(&mut self, later: &Self);

    fn then(mut self, later: &Self) -> Self {
        self.append(later);
        self
    }
}

impl OutputMonoid for Word {
    fn append(&mut self, later: &Self) {
        self.extend(later);
    }
}

impl<A: OutputMonoid, B: OutputMonoid> OutputMonoid for (A, B) {
    fn append(&mut self, later: &Self) {
        self.0.append(&later.0);
        self.1.append(&later.1);
    }
}

pub(super) fn common_prefix_length<'a>(
    first: impl IntoIterator<Item = &'a Letter>,
    second: impl IntoIterator<Item = &'a Letter>,
) -> usize {
    std::iter::zip(first, second)
        .take_while(|(one, other)| one == other)
        .count()
}
