//! The one loop behind every subset, product and tuple construction.

use std::hash::Hash;

use super::budget::{Limited, Meter};
use super::ids::{Letter, State};

/// A set that numbers its members in order of insertion.
pub(crate) type Numbering<K> = indexmap::IndexSet<K, foldhash::fast::RandomState>;

/// The heap memory that a key holds, for the budget.
pub(crate) trait Footprint {
    fn heap_bytes(&self) -> usize {
        0
    }
}

impl Footprint for State {}
impl Footprint for Letter {}
impl Footprint for super::ids::Factor {}
impl Footprint for bool {}
impl Footprint for u32 {}
impl Footprint for usize {}

impl<T: Footprint> Footprint for Vec<T> {
    fn heap_bytes(&self) -> usize {
        16 + self.capacity() * size_of::<T>() + self.iter().map(T::heap_bytes).sum::<usize>()
    }
}

impl<T: Footprint> Footprint for Option<T> {
    fn heap_bytes(&self) -> usize {
        self.as_ref().map_or(0, T::heap_bytes)
    }
}

impl<A: Footprint, B: Footprint> Footprint for (A, B) {
    fn heap_bytes(&self) -> usize {
        self.0.heap_bytes() + self.1.heap_bytes()
    }
}

/// A complete deterministic graph. State 0 is the start, and states are numbered breadth first.
pub(crate) struct Explored<K> {
    pub keys: Numbering<K>,
    /// A row for each state, a column for each letter.
    pub next: Vec<State>,
}

/// Builds the part of a deterministic graph that `start` reaches.
pub(crate) fn explore<K: Hash + Eq + Footprint>(
    start: K,
    letters: usize,
    meter: Meter,
    mut step: impl FnMut(&K, Letter) -> K,
) -> Limited<Explored<K>> {
    let mut keys = Numbering::default();
    keys.insert(start);
    let (mut next, mut key_bytes, mut done) = (Vec::new(), 0, 0);
    while done < keys.len() {
        for letter in Letter::all(letters) {
            let (target, new) = keys.insert_full(step(&keys[done], letter));
            if new {
                key_bytes += size_of::<K>() + 24 + keys[target].heap_bytes();
                meter.check_states(
                    keys.len(),
                    key_bytes + keys.len() * letters * size_of::<State>(),
                )?;
            }
            next.push(State::new(target));
        }
        meter.alive()?;
        done += 1;
    }
    Ok(Explored { keys, next })
}

/// Sorts and deduplicates, so that a vector can stand for a set.
pub(crate) fn into_set<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}
