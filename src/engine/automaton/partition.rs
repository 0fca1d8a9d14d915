//! A partition of states in which splitting a block takes time for its marked states only.
//!
//! The states lie in one array with each block in a range of its own. Marking a state swaps it to the front of its
//! range, so a split merely cuts the range in two. Valmari and Lehtinen (2008).

use std::ops::Range;

use crate::engine::ids::State;

/// A range of `Partition::order`, whose marked states come first.
struct Block {
    start: u32,
    marked_end: u32,
    end: u32,
}

impl Block {
    fn unmarked(range: Range<u32>) -> Self {
        Self {
            start: range.start,
            marked_end: range.start,
            end: range.end,
        }
    }

    fn places(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

pub(super) struct Partition {
    /// The states, block by block.
    order: Vec<State>,
    /// Where each state is in `order`.
    place: Vec<u32>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
    /// The blocks that have a marked state.
    touched: Vec<u32>,
    /// The blocks that have yet to serve as splitters.
    waiting: Vec<u32>,
}

impl Partition {
    /// A number in each of the five lists, and a block of its own at worst.
    pub(super) const BYTES_PER_STATE: usize = 5 * size_of::<u32>() + size_of::<Block>();

    /// A block for each colour.
    pub(super) fn new(colours: &[u32]) -> Self {
        let mut order: Vec<State> = State::all(colours.len()).collect();
        order.sort_by_key(|&state| colours[state]);
        let mut place = vec![0; order.len()];
        let mut block_of = vec![0; order.len()];
        let mut blocks = Vec::new();
        let mut next_place = 0;
        for members in order.chunk_by(|&p, &q| colours[p] == colours[q]) {
            let start = next_place;
            for &state in members {
                place[state] = next_place;
                block_of[state] = blocks.len() as u32;
                next_place += 1;
            }
            blocks.push(Block::unmarked(start..next_place));
        }
        // Splitting by all blocks but one implies splitting by the last, so leave out the largest.
        let mut waiting: Vec<u32> = (0..blocks.len() as u32).collect();
        waiting.sort_by_key(|&block| blocks[block as usize].places().len());
        waiting.pop();
        Self {
            order,
            place,
            block_of,
            blocks,
            touched: Vec::new(),
            waiting,
        }
    }

    pub(super) fn block_count(&self) -> usize {
        self.blocks.len()
    }

    pub(super) fn into_blocks_of_states(self) -> Vec<u32> {
        self.block_of
    }

    /// The members of a block that has yet to serve as a splitter.
    #[inline]
    pub(super) fn next_splitter(&mut self) -> Option<&[State]> {
        let block = self.waiting.pop()?;
        Some(&self.order[self.blocks[block as usize].places()])
    }

    /// Marks a state that is not marked yet.
    #[inline]
    pub(super) fn mark(&mut self, state: State) {
        let block = &mut self.blocks[self.block_of[state] as usize];
        if block.marked_end == block.start {
            self.touched.push(self.block_of[state]);
        }
        let from = self.place[state];
        let to = block.marked_end;
        let displaced = self.order[to as usize];
        self.order.swap(from as usize, to as usize);
        self.place[displaced] = from;
        self.place[state] = to;
        block.marked_end += 1;
    }

    /// Parts the marked states of each block from the others, and clears the marks.
    ///
    /// The smaller half becomes a new block, which waits its turn as a splitter. The larger keeps the old block's number,
    /// and so still waits if the old block did.
    #[inline]
    pub(super) fn split_marked(&mut self) {
        while let Some(index) = self.touched.pop() {
            let block = &mut self.blocks[index as usize];
            let marked = block.start..block.marked_end;
            let unmarked = block.marked_end..block.end;
            let (smaller, larger) = if marked.len() <= unmarked.len() {
                (marked, unmarked)
            } else {
                (unmarked, marked)
            };
            *block = Block::unmarked(larger);
            if !smaller.is_empty() {
                self.add_block(Block::unmarked(smaller));
            }
        }
    }

    #[inline]
    fn add_block(&mut self, block: Block) {
        let number = self.blocks.len() as u32;
        for &state in &self.order[block.places()] {
            self.block_of[state] = number;
        }
        self.blocks.push(block);
        self.waiting.push(number);
    }
}
