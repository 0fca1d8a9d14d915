//! The images of a monoid's elements, grouped by which can be turned into each other.

use super::permutation_group::{PermutationGroup, then};
use crate::engine::budget::{Limited, Meter};
use crate::engine::explore::{Explored, Numbering, explore, into_set};
use crate::engine::graph::strong_components;

/// Images that letters carry into each other without merging points.
pub(crate) struct Family {
    /// The images, each with its points in the order in which some word brings them there from the first.
    pub images: Vec<Vec<u32>>,
    /// How words can permute the places in that order: the Schützenberger group.
    pub group: PermutationGroup,
    /// The size of every R-class whose images these are.
    pub class_size: usize,
}

pub(crate) struct ImageOrbit {
    sets: Numbering<Vec<u32>>,
    /// The family of each set, and its place there.
    places: Vec<Option<(usize, usize)>>,
    /// The first is that of the identity.
    pub families: Vec<Family>,
}

/// Each of `points` replaced by its place in `order`. `scratch` has room for every state.
pub(crate) fn places_in(order: &[u32], points: &[u32], scratch: &mut [u32]) -> Vec<u32> {
    order
        .iter()
        .zip(0..)
        .for_each(|(&point, place)| scratch[point as usize] = place);
    then(points, scratch)
}

impl ImageOrbit {
    pub(crate) fn of(degree: usize, generators: &[Vec<u32>], meter: Meter) -> Limited<Self> {
        let all: Vec<u32> = (0..degree as u32).collect();
        let Explored { keys: sets, next } =
            explore(all.clone(), generators.len(), meter, |set, letter| {
                into_set(then(set, &generators[letter]))
            })?;
        let successors = |set: usize| {
            next[set * generators.len()..][..generators.len()]
                .iter()
                .map(|to| to.index())
        };
        let parts = strong_components(sets.len(), meter, successors)?;
        let (mut places, mut families, mut scratch, mut bytes) =
            (vec![None; sets.len()], Vec::new(), all, 0);
        for first in parts.least.iter().map(|&least| least as usize) {
            let (mut members, mut images, mut group) = (
                vec![first],
                vec![sets[first].clone()],
                PermutationGroup::default(),
            );
            places[first] = Some((families.len(), 0));
            let mut done = 0;
            while let Some(&set) = members.get(done) {
                for (to, generator) in successors(set)
                    .zip(generators)
                    .filter(|&(to, _)| parts.of[to] == parts.of[set])
                {
                    let moved = then(&images[done], generator);
                    if let Some((_, place)) = places[to] {
                        group.add(places_in(&images[place], &moved, &mut scratch), meter)?;
                    } else {
                        places[to] = Some((families.len(), images.len()));
                        members.push(to);
                        images.push(moved);
                    }
                }
                done += 1;
            }
            bytes += group.bytes;
            meter.check(families.len(), bytes)?;
            families.push(Family {
                class_size: group.order()?.saturating_mul(images.len()),
                images,
                group,
            });
        }
        Ok(Self {
            sets,
            places,
            families,
        })
    }

    /// The family of an element's image, and the image in that family's order.
    pub(crate) fn find(&self, sorted: &[u32]) -> (usize, &[u32]) {
        let known = self
            .sets
            .get_index_of(sorted)
            .and_then(|set| self.places[set]);
        let (family, place) = known.expect("the orbit holds every image");
        (family, &self.families[family].images[place])
    }
}
