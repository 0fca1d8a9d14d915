//! Maps between numbered points, for the census.
//!
//! A point is a state, or a *place*: a position in a list of states. The census composes maps from either to either,
//! so both are plain numbers here.

/// The image of each of the points `0..len`.
pub(super) type PointMap = Vec<u32>;

/// What [`first_sources`] gives for a place that the map does not reach.
pub(super) const UNREACHED: u32 = u32::MAX;

pub(super) fn identity(points: usize) -> PointMap {
    (0..points as u32).collect()
}

/// The map that does `first` and then `second`.
pub(super) fn compose(first: &[u32], second: &[u32]) -> PointMap {
    first.iter().map(|&point| second[point as usize]).collect()
}

pub(super) fn inverse(permutation: &[u32]) -> PointMap {
    let mut inverse = vec![0; permutation.len()];
    for (point, &image) in permutation.iter().enumerate() {
        inverse[image as usize] = point as u32;
    }
    inverse
}

pub(super) fn first_moved_point(map: &[u32]) -> Option<usize> {
    map.iter()
        .enumerate()
        .position(|(point, &image)| image != point as u32)
}

/// For each of the places `0..places`, the first state that the map takes there, or [`UNREACHED`].
pub(super) fn first_sources(map: &[u32], places: usize) -> PointMap {
    let mut sources = vec![UNREACHED; places];
    for (state, &place) in map.iter().enumerate().rev() {
        sources[place as usize] = state as u32;
    }
    sources
}

/// Turns states into places, with one table that serves every call.
pub(super) struct PlaceFinder {
    place_of: Vec<u32>,
}

impl PlaceFinder {
    pub(super) fn new(states: usize) -> Self {
        Self {
            place_of: vec![0; states],
        }
    }

    /// Each of `states` replaced by its place in `list`, which must hold it.
    pub(super) fn places_in(&mut self, list: &[u32], states: &[u32]) -> PointMap {
        for (place, &state) in list.iter().enumerate() {
            self.place_of[state as usize] = place as u32;
        }
        compose(states, &self.place_of)
    }
}
