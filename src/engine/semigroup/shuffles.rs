//! Composes maps of bytes with the processor's byte shuffles: SSSE3 on x86-64, and NEON on AArch64.

/// A shuffle looks up 16 points in 16 images, so the work grows with the square of the degree. Past this degree the plain
/// loop is as fast.
const GREATEST_DEGREE: usize = 96;

/// Proof that this processor has the instructions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shuffles(());

impl Shuffles {
    pub(crate) fn for_degree(degree: usize) -> Option<Self> {
        (degree <= GREATEST_DEGREE && vector::is_available()).then_some(Self(()))
    }

    #[inline]
    pub(crate) fn compose(self, first: &[u64], second: &[u64], product: &mut [u64]) {
        // SAFETY: the function needs only its target feature, which was detected when `self` was made.
        unsafe { vector::compose(first, second, product) }
    }
}

/// Looks each block of `first` up in every block of `second`. `look_up` adds the images of the points in that block.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[inline(always)]
fn by_blocks(
    first: &[u64],
    second: &[u64],
    product: &mut [u64],
    look_up: impl Fn([u64; 2], [u64; 2], [u64; 2], u8) -> [u64; 2],
) {
    let block = |words: &[u64]| [words[0], words[words.len() - 1]];
    for (points, product) in first.chunks(2).zip(product.chunks_mut(2)) {
        let blocks = second.chunks(2).enumerate();
        let found = blocks.fold([0; 2], |found, (index, images)| {
            look_up(found, block(images), block(points), 16 * index as u8)
        });
        (product[product.len() - 1], product[0]) = (found[1], found[0]);
    }
}

#[cfg(target_arch = "x86_64")]
mod vector {
    use std::arch::x86_64::{
        _mm_adds_epu8, _mm_or_si128, _mm_set1_epi8, _mm_shuffle_epi8, _mm_sub_epi8,
    };

    use bytemuck::cast;

    pub(crate) fn is_available() -> bool {
        is_x86_feature_detected!("ssse3")
    }

    #[target_feature(enable = "ssse3")]
    pub(crate) fn compose(first: &[u64], second: &[u64], product: &mut [u64]) {
        super::by_blocks(first, second, product, |found, images, points, least| {
            // Adding 0x70 sets the top bit of each point outside the block, and the shuffle gives 0 for those.
            let places = _mm_adds_epu8(
                _mm_sub_epi8(cast(points), _mm_set1_epi8(least as i8)),
                _mm_set1_epi8(0x70),
            );
            cast(_mm_or_si128(
                cast(found),
                _mm_shuffle_epi8(cast(images), places),
            ))
        });
    }
}

#[cfg(target_arch = "aarch64")]
mod vector {
    use std::arch::aarch64::{vdupq_n_u8, vqtbx1q_u8, vsubq_u8};

    use bytemuck::cast;

    pub(crate) fn is_available() -> bool {
        std::arch::is_aarch64_feature_detected!("neon")
    }

    #[target_feature(enable = "neon")]
    pub(crate) fn compose(first: &[u64], second: &[u64], product: &mut [u64]) {
        super::by_blocks(first, second, product, |found, images, points, least| {
            cast(vqtbx1q_u8(
                cast(found),
                cast(images),
                vsubq_u8(cast(points), vdupq_n_u8(least)),
            ))
        });
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod vector {
    pub(crate) fn is_available() -> bool {
        false
    }

    pub(crate) unsafe fn compose(_: &[u64], _: &[u64], _: &mut [u64]) {}
}
