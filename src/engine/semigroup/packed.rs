//! Maps on states, packed to the narrowest width that holds a state.

use super::shuffles::Shuffles;
use crate::engine::ids::State;

/// How a map lies in a run of 64-bit words. Spare places at the end repeat the image of state 0, which composition
/// preserves, so maps are equal exactly when their words are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Packing {
    /// The number of states.
    pub degree: usize,
    /// The length of a packed map.
    pub words: usize,
    width: Width,
    shuffles: Option<Shuffles>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Width {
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

/// An integer type that holds a state in a packed map.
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

fn points_mut<P: Point>(map: &mut [u64]) -> &mut [P] {
    bytemuck::cast_slice_mut(map)
}

impl Packing {
    pub(crate) fn new(degree: usize) -> Self {
        let width = if degree <= 1 << u8::BITS {
            Width::Bits8
        } else if degree <= 1 << u16::BITS {
            Width::Bits16
        } else {
            Width::Bits32
        };
        let bytes = with_point!(width, P => degree * size_of::<P>());
        Self {
            degree,
            width,
            words: bytes.div_ceil(size_of::<u64>()),
            shuffles: Shuffles::for_degree(degree),
        }
    }

    /// The size of one packed map.
    pub(crate) fn bytes(&self) -> usize {
        self.words * size_of::<u64>()
    }

    pub(crate) fn pack(&self, map: &[State]) -> Vec<u64> {
        let mut packed = vec![0; self.words];
        let padded = map.iter().chain(std::iter::repeat(&map[0]));
        with_point!(self.width, P => {
            for (place, &state) in points_mut::<P>(&mut packed).iter_mut().zip(padded) {
                *place = P::narrowed(state);
            }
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
            let first = points::<P>(first);
            let second = points::<P>(second);
            for (place, point) in points_mut::<P>(product).iter_mut().zip(first) {
                *place = second[point.index()];
            }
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

    fn two_maps() -> impl Strategy<Value = [Vec<State>; 2]> {
        (1..300usize).prop_flat_map(|degree| {
            let map = prop::collection::vec((0..degree).prop_map(State::new), degree);
            prop::array::uniform2(map)
        })
    }

    fn check_composition(first: &[State], second: &[State]) {
        let packing = Packing::new(first.len());
        let expected: Vec<State> = first.iter().map(|&state| second[state]).collect();
        for compose in [Packing::compose, Packing::compose_plainly] {
            let mut product = vec![0; packing.words];
            compose(
                &packing,
                &packing.pack(first),
                &packing.pack(second),
                &mut product,
            );
            let unpacked: Vec<State> = State::all(first.len())
                .map(|state| packing.image(&product, state))
                .collect();
            assert_eq!(unpacked, expected);
            assert_eq!(product, packing.pack(&expected), "the padding differs");
        }
    }

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn the_vector_path_and_the_plain_one_compose_alike([first, second] in two_maps()) {
            check_composition(&first, &second);
        }
    }

    #[test]
    fn the_last_state_survives_on_both_sides_of_each_width() {
        for degree in [256, 257, 65_536, 65_537] {
            let reversal: Vec<State> = State::all(degree).rev().collect();
            let mut rotation: Vec<State> = State::all(degree).collect();
            rotation.rotate_left(1);
            check_composition(&reversal, &rotation);
        }
    }
}
