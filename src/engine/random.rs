//! Seeded randomness. Sessions store seeds, so the numbers for a seed must never change.

use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::{Rng, SeedableRng};

pub(crate) struct Random(Pcg64Mcg);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(Pcg64Mcg::seed_from_u64(seed))
    }

    /// A number less than `bound`, or 0 if that is 0: a random fraction of 64 bits, times the bound, rounded down.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        let fraction = u128::from(self.0.next_u64());
        ((fraction * bound as u128) >> u64::BITS) as usize
    }

    pub(crate) fn choose<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.below(items.len()))
    }
}
