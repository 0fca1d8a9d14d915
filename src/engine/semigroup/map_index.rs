//! A hash table from maps to elements that stores no maps.

use std::hash::BuildHasher;

use crate::engine::ids::Element;

/// The table starts with two to this power slots.
const FIRST_SIZE_BITS: u32 = 8;
/// It doubles before more than this many eighths of its slots are taken.
const MOST_EIGHTHS_TAKEN: usize = 5;
/// 2⁶⁴ divided by the golden ratio. Multiplying by it stirs every bit of a number into the top ones.
const GOLDEN_MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;

/// Open addressing with linear probing. A slot holds 32 bits of hash above the element's number plus one, so a miss
/// rarely reads a map and growing never does. The top bits of the hash choose the slot, which makes growing a
/// sequential pass.
pub(super) struct MapIndex {
    /// Plain numbers, so that a new table is zeroed memory that costs nothing until it is touched.
    slots: Vec<u64>,
    /// How many low bits of a hash play no part in choosing its slot.
    shift: u32,
    len: usize,
}

const EMPTY: u64 = 0;

#[inline]
fn hash_in(slot: u64) -> u32 {
    (slot >> u32::BITS) as u32
}

#[inline]
fn element_in(slot: u64) -> Element {
    Element(slot as u32 - 1)
}

pub(super) enum Probe {
    Found(Element),
    /// The map is not in the table, and belongs in this slot.
    Free(usize),
}

#[inline]
pub(super) fn hash(map: &[u64]) -> u32 {
    let hasher = foldhash::fast::FixedState::default();
    let hash = match map {
        [word] => hasher.hash_one(word),
        _ => hasher.hash_one(map),
    };
    (hash.wrapping_mul(GOLDEN_MULTIPLIER) >> u32::BITS) as u32
}

impl MapIndex {
    /// A table of one element.
    pub(super) fn holding(hash: u32, element: Element) -> Self {
        let mut index = Self {
            slots: vec![EMPTY; 1 << FIRST_SIZE_BITS],
            shift: u32::BITS - FIRST_SIZE_BITS,
            len: 0,
        };
        index.fill(index.home(hash), hash, element);
        index
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(self.slots.as_slice())
    }

    /// The slot where a probe starts.
    #[inline]
    fn home(&self, hash: u32) -> usize {
        (hash >> self.shift) as usize
    }

    /// The next slot, going round. The number of slots is a power of two.
    #[inline]
    fn after(&self, at: usize) -> usize {
        (at + 1) & (self.slots.len() - 1)
    }

    /// Reads the slots where probes will start. That overlaps the cache misses which the probes would take in turn.
    #[inline]
    pub(super) fn preload(&self, hashes: &[u32]) {
        let mut read = 0;
        for &hash in hashes {
            read |= self.slots[self.home(hash)];
        }
        std::hint::black_box(read);
    }

    /// Looks for an element with this hash that `has_the_map` accepts.
    #[inline]
    pub(super) fn probe(&self, hash: u32, has_the_map: impl Fn(Element) -> bool) -> Probe {
        let mut at = self.home(hash);
        loop {
            let slot = self.slots[at];
            if slot == EMPTY {
                return Probe::Free(at);
            }
            if hash_in(slot) == hash && has_the_map(element_in(slot)) {
                return Probe::Found(element_in(slot));
            }
            at = self.after(at);
        }
    }

    #[inline]
    pub(super) fn fill(&mut self, free_slot: usize, hash: u32, element: Element) {
        self.slots[free_slot] = (u64::from(hash) << u32::BITS) | u64::from(element.0 + 1);
        self.len += 1;
    }

    /// Makes sure that `more` elements fit.
    pub(super) fn reserve(&mut self, more: usize) {
        while (self.len + more) * 8 > self.slots.len() * MOST_EIGHTHS_TAKEN {
            self.double();
        }
    }

    fn double(&mut self) {
        let larger = vec![EMPTY; self.slots.len() * 2];
        let old = std::mem::replace(&mut self.slots, larger);
        self.shift -= 1;
        for slot in old {
            if slot == EMPTY {
                continue;
            }
            let mut at = self.home(hash_in(slot));
            while self.slots[at] != EMPTY {
                at = self.after(at);
            }
            self.slots[at] = slot;
        }
    }
}
