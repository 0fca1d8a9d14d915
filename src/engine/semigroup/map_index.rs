//! A hash table from maps to elements that stores no maps.

use std::hash::BuildHasher;

use crate::engine::ids::Element;

/// Open addressing with linear probing. A slot holds 32 bits of hash above the element's number plus one, so a miss
/// rarely reads a map and growing never does. The top bits of the hash choose the slot, which makes growing a
/// sequential pass.
pub(crate) struct MapIndex {
    slots: Vec<u64>,
    shift: u32,
    len: usize,
}

#[inline]
pub(crate) fn hash(map: &[u64]) -> u32 {
    let hasher = foldhash::fast::FixedState::default();
    let hash = match map {
        [word] => hasher.hash_one(word),
        _ => hasher.hash_one(map),
    };
    (hash.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32
}

impl MapIndex {
    pub(crate) fn new() -> Self {
        Self {
            slots: vec![0; 1 << 8],
            shift: 32 - 8,
            len: 0,
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.slots.len() * 8
    }

    #[inline]
    fn home(&self, hash: u32) -> usize {
        (hash >> self.shift) as usize
    }

    /// Reads the slot where a probe will start. A run of these overlaps the cache misses that probes would take in turn.
    #[inline]
    pub(crate) fn touch(&self, hash: u32) -> u64 {
        self.slots[self.home(hash)]
    }

    /// The element that `is_it` accepts, or else the free slot where it belongs.
    #[inline]
    pub(crate) fn probe(
        &self,
        hash: u32,
        is_it: impl Fn(Element) -> bool,
    ) -> Result<Element, usize> {
        let mut at = self.home(hash);
        loop {
            let slot = self.slots[at];
            if slot == 0 {
                return Err(at);
            }
            if (slot >> 32) as u32 == hash && is_it(Element(slot as u32 - 1)) {
                return Ok(Element(slot as u32 - 1));
            }
            at = (at + 1) & (self.slots.len() - 1);
        }
    }

    #[inline]
    pub(crate) fn fill(&mut self, free_slot: usize, hash: u32, element: Element) {
        self.slots[free_slot] = u64::from(hash) << 32 | u64::from(element.0 + 1);
        self.len += 1;
    }

    /// Makes sure that `more` elements fit.
    pub(crate) fn reserve(&mut self, more: usize) {
        while (self.len + more) * 8 > self.slots.len() * 5 {
            let larger = vec![0; self.slots.len() * 2];
            let old = std::mem::replace(&mut self.slots, larger);
            self.shift -= 1;
            for slot in old.into_iter().filter(|&slot| slot != 0) {
                if let Err(free) = self.probe((slot >> 32) as u32, |_| false) {
                    self.slots[free] = slot;
                }
            }
        }
    }
}
