//! Minimisation by refining a partition, as Moore (1956) does for strings (Lambert 2022, section 7.3.3).
//!
//! An edge without one of its sources is a context one level deep, and acts on states as a letter does. Begin with the
//! accepting and the other states, and split a block wherever some context sends its states to different blocks. Each round
//! looks at every source of every edge, and there are at most as many rounds as states.

use super::acceptor::{Description, TreeAcceptor};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::{Numbering, into_set};
use crate::engine::ids::State;

/// A source's context with its hash slot, its [`WayUp`], and its item in a signature.
const BYTES_PER_SOURCE: usize = 96;

/// The number of a context, and the state that it leads to.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct WayUp {
    context: usize,
    sink: State,
}

struct Partition {
    block_of: Vec<usize>,
    blocks: usize,
}

impl TreeAcceptor {
    /// The smallest deterministic acceptor. It is trim, and each state is named after all that it merges.
    pub(crate) fn minimal(&self, budget: &Budget) -> Limited<Self> {
        let machine = if self.is_deterministic() {
            self.trim()
        } else {
            self.trim().determinize(budget)?.trim()
        };
        let partition = machine.equivalent_states(budget.meter("minimising"))?;
        Ok(machine.merged(&partition))
    }

    /// For each state, the contexts that it fits, sorted.
    fn ways_up(&self) -> Vec<Vec<WayUp>> {
        let uses = self.uses();
        let mut contexts = Numbering::default();
        let mut ways_up = Vec::with_capacity(self.len());
        for state in self.states() {
            let mut ways = Vec::new();
            for used in uses.of(state.index()) {
                let edge = &self.edges()[used.edge];
                let before = &edge.sources[..used.position];
                let after = &edge.sources[used.position + 1..];
                let (context, _) = contexts.insert_full((edge.label, before, after));
                ways.push(WayUp {
                    context,
                    sink: edge.sink,
                });
            }
            ways_up.push(into_set(ways));
        }
        ways_up
    }

    fn equivalent_states(&self, meter: Meter) -> Limited<Partition> {
        let ways_up = self.ways_up();
        let bytes = ways_up.iter().map(Vec::len).sum::<usize>() * BYTES_PER_SOURCE;
        let mut block_of: Vec<usize> = self.accepting.iter().copied().map(usize::from).collect();
        let mut blocks_before = 0;
        loop {
            // States stay together if they have the same block, and each context leads them to the same block.
            let mut signatures = Numbering::default();
            let mut refined = Vec::with_capacity(self.len());
            for state in self.states() {
                let ways = ways_up[state].iter();
                let above: Vec<_> = ways.map(|way| (way.context, block_of[way.sink])).collect();
                let (block, _) = signatures.insert_full((block_of[state], above));
                refined.push(block);
            }
            block_of = refined;
            let blocks = signatures.len();
            meter.check(blocks, bytes)?;
            if blocks == blocks_before {
                return Ok(Partition { block_of, blocks });
            }
            blocks_before = blocks;
        }
    }

    fn merged(&self, partition: &Partition) -> Self {
        let block = |state: State| State::new(partition.block_of[state]);
        let mut states = vec![Description::default(); partition.blocks];
        for state in self.states() {
            let (name, accepting) = &mut states[block(state)];
            if !name.is_empty() {
                name.push('=');
            }
            name.push_str(&self.names[state]);
            *accepting = self.accepting[state];
        }
        let edges = self.edges().iter().map(|edge| edge.renumbered(block));
        self.with(states, edges.collect())
    }
}
