//! Maps on states, packed to the narrowest width that holds a state.

use super::shuffles::Shuffles;
use crate::engine::ids::State;

/// How a map lies in a run of 64-bit words. Spare places at the end repeat the image of state 0, which composition
/// preserves, so maps are equal exactly when their words are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Packing {
    pub degree: usize,
    pub words: usize,
    pub width: Width,
    shuffles: Option<Shuffles>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Width {
    Bits8,
    Bits16,
    Bits32,
}

/// Runs `$body` with `$point` naming the integer type of a width.
macro_rules! with_point {
    ($width:expr, $point:ident => $body:expr) => {
        match $width {
            Width::Bits8 => {
                type $point = u8;
                $body
            }
            Width::Bits16 => {
                type $point = u16;
                $body
            }
            Width::Bits32 => {
                type $point = u32;
                $body
            }
        }
    };
}

trait Point: bytemuck::Pod + Into<u32> + Eq {
    fn narrowed(state: State) -> Self;

    fn index(self) -> usize {
        self.into() as usize
    }
}

impl Point for u8 {
    fn narrowed(state: State) -> Self {
        state.0 as u8
    }
}

impl Point for u16 {
    fn narrowed(state: State) -> Self {
        state.0 as u16
    }
}

impl Point for u32 {
    fn narrowed(state: State) -> Self {
        state.0
    }
}

fn points<P: Point>(map: &[u64]) -> &[P] {
    bytemuck::cast_slice(map)
}

impl Packing {
    pub(crate) fn new(degree: usize) -> Self {
        let width = match degree {
            ..=0x100 => Width::Bits8,
            0x101..=0x1_0000 => Width::Bits16,
            _ => Width::Bits32,
        };
        Self {
            degree,
            width,
            words: with_point!(width, P => degree * size_of::<P>()).div_ceil(8),
            shuffles: Shuffles::for_degree(degree),
        }
    }

    pub(crate) fn pack(&self, map: &[State]) -> Vec<u64> {
        let mut packed = vec![0; self.words];
        with_point!(self.width, P => {
            let padded = map.iter().chain(std::iter::repeat(&map[0]));
            let places = bytemuck::cast_slice_mut::<u64, P>(&mut packed);
            places.iter_mut().zip(padded).for_each(|(place, &state)| *place = P::narrowed(state));
        });
        packed
    }

    pub(crate) fn image(&self, map: &[u64], state: State) -> State {
        State::new(with_point!(self.width, P => points::<P>(map)[state].index()))
    }

    /// Writes the map that does `first` and then `second`.
    #[inline]
    pub(crate) fn compose(&self, first: &[u64], second: &[u64], product: &mut [u64]) {
        match self.shuffles {
            Some(shuffles) => shuffles.compose(first, second, product),
            None => self.compose_plainly(first, second, product),
        }
    }

    #[inline]
    fn compose_plainly(&self, first: &[u64], second: &[u64], product: &mut [u64]) {
        with_point!(self.width, P => {
            let (second, product) = (points::<P>(second), bytemuck::cast_slice_mut::<u64, P>(product));
            product.iter_mut().zip(points::<P>(first)).for_each(|(place, point)| *place = second[point.index()]);
        });
    }

    #[inline]
    pub(crate) fn is_idempotent(&self, map: &[u64]) -> bool {
        with_point!(self.width, P => {
            let map = points::<P>(map);
            map.iter().all(|&point| map[point.index()] == point)
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::engine::testing::seeded;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn the_vector_path_and_the_plain_one_compose_alike(
            [first, second] in (1..300u32).prop_flat_map(|degree| prop::array::uniform2(prop::collection::vec((0..degree).prop_map(State), degree as usize))),
        ) {
            let packing = Packing::new(first.len());
            let expected = packing.pack(&first.iter().map(|&state| second[state]).collect::<Vec<_>>());
            for compose in [Packing::compose, Packing::compose_plainly] {
                let mut product = vec![0; packing.words];
                compose(&packing, &packing.pack(&first), &packing.pack(&second), &mut product);
                prop_assert_eq!(&product, &expected);
            }
        }
    }
}
