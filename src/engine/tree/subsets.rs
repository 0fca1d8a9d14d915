//! The set of all the states that a tree can be in, from those of its children.
//!
//! An edge fits a node if each of its sources is in the set of the child at that position. Which edges fit one set at one
//! position is worked out once and kept as a set of bits, so that a node costs one intersection for each child.

use fixedbitset::FixedBitSet;
use hashbrown::HashMap;

use super::acceptor::{Ranked, TreeAcceptor};
use crate::engine::explore::Numbering;

/// A [`Child`] and a set of edges in a hash table, without the bits.
const BYTES_PER_FITTING: usize = 128;
/// A set of states with its hash slot, without the bits.
const BYTES_PER_SET: usize = 96;
const BITS_PER_BYTE: usize = u8::BITS as usize;

/// A set of states at one position below a symbol.
#[derive(PartialEq, Eq, Hash)]
struct Child {
    set: usize,
    symbol: Ranked,
    position: usize,
}

/// Numbers the sets of an acceptor's states as they are met.
pub(super) struct Subsets<'a> {
    acceptor: &'a TreeAcceptor,
    pub sets: Numbering<FixedBitSet>,
    fitting: HashMap<Child, FixedBitSet>,
    pub bytes: usize,
}

impl<'a> Subsets<'a> {
    pub(super) fn new(acceptor: &'a TreeAcceptor) -> Self {
        Self {
            acceptor,
            sets: Numbering::default(),
            fitting: HashMap::new(),
            bytes: 0,
        }
    }

    /// Among the symbol's edges, those whose source at this position is in the set.
    pub(super) fn fitting(&mut self, set: usize, symbol: Ranked, position: usize) -> &FixedBitSet {
        let child = Child {
            set,
            symbol,
            position,
        };
        self.fitting.entry(child).or_insert_with(|| {
            let edges = self.acceptor.edges_on(symbol);
            let states = &self.sets[set];
            let mut fitting = FixedBitSet::with_capacity(edges.len());
            for (index, edge) in edges.iter().enumerate() {
                if states.contains(edge.sources[position].index()) {
                    fitting.insert(index);
                }
            }
            self.bytes += BYTES_PER_FITTING + edges.len() / BITS_PER_BYTE;
            fitting
        })
    }

    /// The set for a node whose children have these sets.
    pub(super) fn above(&mut self, symbol: Ranked, children: impl Iterator<Item = usize>) -> usize {
        let edges = self.acceptor.edges_on(symbol);
        let mut fitting = FixedBitSet::with_capacity(edges.len());
        fitting.insert_range(..);
        for (position, set) in children.enumerate() {
            fitting.intersect_with(self.fitting(set, symbol, position));
        }
        let mut sinks = FixedBitSet::with_capacity(self.acceptor.len());
        sinks.extend(fitting.ones().map(|index| edges[index].sink.index()));
        let (set, is_new) = self.sets.insert_full(sinks);
        if is_new {
            self.bytes += BYTES_PER_SET + self.acceptor.len() / BITS_PER_BYTE;
        }
        set
    }

    pub(super) fn accepts(&self, set: usize) -> bool {
        self.sets[set]
            .ones()
            .any(|state| self.acceptor.accepting[state])
    }

    pub(super) fn name(&self, set: usize) -> String {
        let names = &self.acceptor.names;
        let members: Vec<&str> = self.sets[set]
            .ones()
            .map(|state| names[state].as_str())
            .collect();
        members.join("+")
    }
}
