//! Composes maps of bytes with the processor's byte shuffles: SSSE3 on x86-64, and NEON on AArch64.
//!
//! A shuffle takes a block of 16 indices and a table of 16 bytes, and looks all of them up at once. That is the
//! composition of two maps on 16 states. Larger maps are cut into blocks, and each block of the first is looked up in
//! every block of the second.

/// A shuffle looks up 16 points in 16 images, so the work grows with the square of the degree. Past this degree the plain
/// loop is as fast.
const GREATEST_DEGREE: usize = 96;

/// Proof that this processor has the instructions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shuffles(());

impl Shuffles {
    pub(crate) fn for_degree(degree: usize) -> Option<Self> {
        if degree <= GREATEST_DEGREE && vector::is_available() {
            Some(Self(()))
        } else {
            None
        }
    }

    #[inline]
    pub(crate) fn compose(self, first: &[u64], second: &[u64], product: &mut [u64]) {
        // SAFETY: the function needs only its target feature, which was detected when `self` was made.
        unsafe { vector::compose(first, second, product) }
    }
}

/// Sixteen points of a map.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
type Block = [u64; 2];

/// Looks each block of `first` up in every block of `second`.
///
/// `look_up(found, images, points, least)` is given the `images` of the 16 states from `least` on. It returns `found`
/// with the images of those `points` that are among these states filled in.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[inline(always)]
fn by_blocks(
    first: &[u64],
    second: &[u64],
    product: &mut [u64],
    look_up: impl Fn(Block, Block, Block, u8) -> Block,
) {
    const WORDS_PER_BLOCK: usize = size_of::<Block>() / size_of::<u64>();
    const POINTS_PER_BLOCK: u8 = size_of::<Block>() as u8;
    // A map may end in half a block. Its one word then serves as both halves, and the first half is written last.
    let block = |words: &[u64]| [words[0], words[words.len() - 1]];
    for (points, product) in first
        .chunks(WORDS_PER_BLOCK)
        .zip(product.chunks_mut(WORDS_PER_BLOCK))
    {
        let mut found = Block::default();
        for (index, images) in second.chunks(WORDS_PER_BLOCK).enumerate() {
            let least = POINTS_PER_BLOCK * index as u8;
            found = look_up(found, block(images), block(points), least);
        }
        product[product.len() - 1] = found[1];
        product[0] = found[0];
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
            let offsets = _mm_sub_epi8(cast(points), _mm_set1_epi8(least as i8));
            // Adding 0x70 sets the top bit of each point outside the block, and the shuffle gives 0 for those.
            let places = _mm_adds_epu8(offsets, _mm_set1_epi8(0x70));
            let looked_up = _mm_shuffle_epi8(cast(images), places);
            cast(_mm_or_si128(cast(found), looked_up))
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
            let offsets = vsubq_u8(cast(points), vdupq_n_u8(least));
            // The lookup leaves `found` as it is for each point outside the block.
            cast(vqtbx1q_u8(cast(found), cast(images), offsets))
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
