//! A permutation group as a chain of stabilisers (Sims 1970, in the incremental form of Knuth 1991). Its memory grows
//! with its orbits and not with its order.

use indexmap::IndexMap;

use crate::engine::budget::{Limit, Limited, Meter};

/// The image of each of the points `0..len`.
pub(crate) type Permutation = Vec<u32>;

pub(crate) const UNCOUNTABLE: Limit = Limit::Fixed {
    what: "the elements that can be counted",
    most: usize::MAX,
    remedy: "use --class to ask only for verdicts that the automaton settles",
};

/// The map that does `first` and then `second`.
pub(crate) fn then(first: &[u32], second: &[u32]) -> Vec<u32> {
    first.iter().map(|&point| second[point as usize]).collect()
}

pub(crate) fn inverse(permutation: &[u32]) -> Permutation {
    let mut inverse = vec![0; permutation.len()];
    permutation
        .iter()
        .zip(0..)
        .for_each(|(&image, point)| inverse[image as usize] = point);
    inverse
}

/// The subgroup that fixes the base points of the levels before it.
struct Level {
    base: usize,
    generators: Vec<Permutation>,
    /// For each point in the orbit of `base`, a member that takes `base` there, and its inverse.
    movers: IndexMap<u32, [Permutation; 2], foldhash::fast::RandomState>,
}

#[derive(Default)]
pub(crate) struct PermutationGroup {
    levels: Vec<Level>,
    pub bytes: usize,
}

impl PermutationGroup {
    pub(crate) fn order(&self) -> Limited<usize> {
        self.levels
            .iter()
            .try_fold(1, |order: usize, level| {
                order.checked_mul(level.movers.len())
            })
            .ok_or(UNCOUNTABLE)
    }

    pub(crate) fn is_trivial(&self) -> bool {
        self.levels.is_empty()
    }

    pub(crate) fn add(&mut self, generator: Permutation, meter: Meter) -> Limited<()> {
        self.add_at(0, generator, meter)
    }

    fn holds_at(&self, depth: usize, mut rest: Permutation) -> bool {
        for level in &self.levels[depth..] {
            let Some([_, back]) = level.movers.get(&rest[level.base]) else {
                return false;
            };
            rest.iter_mut()
                .for_each(|point| *point = back[*point as usize]);
        }
        rest.iter().zip(0..).all(|(&image, point)| image == point)
    }

    /// Each level at least doubles the order, which bounds the recursion.
    fn add_at(&mut self, depth: usize, generator: Permutation, meter: Meter) -> Limited<()> {
        if self.holds_at(depth, generator.clone()) {
            return Ok(());
        }
        if depth == self.levels.len() {
            let identity: Permutation = (0..generator.len() as u32).collect();
            let base = generator
                .iter()
                .zip(&identity)
                .position(|(a, b)| a != b)
                .expect("it is not the identity");
            let movers = [(base as u32, [identity.clone(), identity])]
                .into_iter()
                .collect();
            self.levels.push(Level {
                base,
                generators: Vec::new(),
                movers,
            });
        }
        let (level, map_bytes) = (&mut self.levels[depth], 48 + 4 * generator.len());
        let mut untried: Vec<_> = (0..level.movers.len())
            .map(|mover| (mover, level.generators.len()))
            .collect();
        level.generators.push(generator);
        self.bytes += 3 * map_bytes;
        while let Some((mover, generator)) = untried.pop() {
            let level = &mut self.levels[depth];
            let product = then(&level.movers[mover][0], &level.generators[generator]);
            if let Some([_, back]) = level.movers.get(&product[level.base]) {
                let fixing_base = then(&product, back);
                self.add_at(depth + 1, fixing_base, meter)?;
            } else {
                untried.extend(
                    (0..level.generators.len()).map(|generator| (level.movers.len(), generator)),
                );
                level
                    .movers
                    .insert(product[level.base], [product.clone(), inverse(&product)]);
                self.bytes += 2 * map_bytes;
                self.order()?;
            }
            meter.check(0, self.bytes)?;
        }
        Ok(())
    }

    /// The one member that takes each base point in turn to a point of least cost. The costs must be distinct.
    pub(crate) fn cheapest(&self, costs: &[u32]) -> Permutation {
        self.levels.iter().fold(
            (0..costs.len() as u32).collect(),
            |so_far: Permutation, level| {
                let best = level
                    .movers
                    .iter()
                    .min_by_key(|&(&point, _)| costs[so_far[point as usize] as usize]);
                then(&best.expect("an orbit holds its base").1[0], &so_far)
            },
        )
    }
}
