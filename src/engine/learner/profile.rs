//! The factors of one word taken together, which is what the testable classes remember (section 6.6).

use crate::engine::ids::Factor;

/// The factors of one word, sorted, each as often as it occurs up to the threshold.
pub(super) type Profile = Vec<Factor>;

pub(super) fn profile_of(mut factors: Vec<Factor>, threshold: u32) -> Profile {
    factors.sort_unstable();
    factors
        .chunk_by(PartialEq::eq)
        .flat_map(|copies| copies.iter().take(threshold as usize))
        .copied()
        .collect()
}

pub(super) fn occurrences(profile: &[Factor], factor: Factor) -> usize {
    let start = profile.partition_point(|&other| other < factor);
    let end = profile.partition_point(|&other| other <= factor);
    end - start
}
