//! What each state of a critical set makes of one word.

use crate::engine::automaton::Nfa;
use crate::engine::explore::{Footprint, into_set};
use crate::engine::ids::{Letter, State};

/// A numbered tuple's share of the table: the header of its vector, its hash, its index, and the table's spare room.
const BYTES_PER_NUMBERED_TUPLE: usize = 2 * size_of::<Tuple>();

/// After the word, the critical set's state number `place` can be in `state`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Entry {
    pub place: u32,
    pub state: State,
}

impl Footprint for Entry {}

/// For each state of a critical set a *component*: the states that it can be in after some word.
///
/// A state whose component is not empty is a *reader*. A tuple is *plural* if it has several readers, *singular* if it
/// has one, and *null* if it has none. It is stored as sorted entries, so that empty components cost nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Tuple(Vec<Entry>);

impl Tuple {
    /// The tuple of the empty word.
    pub(crate) fn start(set: &[State]) -> Self {
        let entries = (0..).zip(set).map(|(place, &state)| Entry { place, state });
        Self(entries.collect())
    }

    pub(crate) fn step(&self, nfa: &Nfa, letter: Letter) -> Self {
        let mut entries = Vec::new();
        for &Entry { place, state } in &self.0 {
            for state in nfa.targets(state, Some(letter)) {
                entries.push(Entry { place, state });
            }
        }
        Self(into_set(entries))
    }

    pub(crate) fn component(&self, place: usize) -> impl Iterator<Item = State> {
        let first = self
            .0
            .partition_point(|entry| (entry.place as usize) < place);
        self.0[first..]
            .iter()
            .take_while(move |entry| entry.place as usize == place)
            .map(|entry| entry.state)
    }

    /// The places of the states that can still read.
    pub(crate) fn readers(&self) -> impl Iterator<Item = usize> {
        self.0
            .chunk_by(|one, next| one.place == next.place)
            .map(|component| component[0].place as usize)
    }

    pub(crate) fn is_null(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn is_plural(&self) -> bool {
        match self.0.as_slice() {
            [first, .., last] => first.place != last.place,
            _ => false,
        }
    }

    /// Whether the state at `place` is the only reader.
    pub(super) fn is_singular_for(&self, place: usize) -> bool {
        self.readers().eq([place])
    }

    /// Whether the state at `place` is one of several readers, and can read no further.
    pub(crate) fn is_ultimate_for(&self, nfa: &Nfa, place: usize) -> bool {
        let is_stuck = |state| nfa.edges_from(state).is_empty();
        self.is_plural()
            && self.component(place).next().is_some()
            && self.component(place).all(is_stuck)
    }

    pub(super) fn entries(&self) -> &[Entry] {
        &self.0
    }

    /// Becomes the tuple with these sorted entries, without allocating anew.
    pub(super) fn refill(&mut self, entries: impl Iterator<Item = Entry>) {
        self.0.clear();
        self.0.extend(entries);
    }

    pub(super) fn bytes(&self) -> usize {
        self.0.heap_bytes() + BYTES_PER_NUMBERED_TUPLE
    }
}
