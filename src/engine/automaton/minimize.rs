//! Hopcroft's partition refinement: O(n log n) for each distinct column of the table.

use super::{Dfa, LetterClasses};
use crate::engine::budget::{Budget, Limited};
use crate::engine::graph::Groups;
use crate::engine::ids::State;

impl Dfa {
    /// The minimal DFA, numbered breadth first, so that equal languages give equal tables.
    pub(crate) fn minimize(&self, budget: &Budget) -> Limited<Self> {
        let colours: Vec<u32> = self
            .accepting
            .iter()
            .map(|&accepts| accepts.into())
            .collect();
        Ok(self
            .quotient(&coarsest_congruence(self, &colours, budget)?)
            .0)
    }

    /// The reachable blocks as states, and for each of them one of its members.
    pub(crate) fn quotient(&self, block_of: &[u32]) -> (Self, Vec<State>) {
        let mut number = vec![None; self.len()];
        number[block_of[Self::START] as usize] = Some(Self::START);
        let (mut members, mut next, mut done) = (vec![Self::START], Vec::new(), 0);
        while let Some(&member) = members.get(done) {
            for &target in self.row(member) {
                next.push(*number[block_of[target] as usize].get_or_insert_with(|| {
                    members.push(target);
                    State::new(members.len() - 1)
                }));
            }
            done += 1;
        }
        let accepting = members
            .iter()
            .map(|&member| self.accepting[member])
            .collect();
        (Self::new(self.alphabet.clone(), next, accepting), members)
    }
}

/// Each state's block in the coarsest partition that keeps colours apart and that every letter respects.
pub(crate) fn coarsest_congruence(
    dfa: &Dfa,
    colours: &[u32],
    budget: &Budget,
) -> Limited<Vec<u32>> {
    let meter = budget.meter("minimising");
    let letters = LetterClasses::of(dfa).generators;
    meter.check(0, dfa.len() * (letters.len() * 8 + 32))?;
    let sources_on = |&letter| {
        meter.alive()?;
        Ok(Groups::new(
            dfa.len(),
            dfa.states().map(move |q| (dfa.next(q, letter).index(), q)),
        ))
    };
    let sources: Vec<Groups<State>> = letters.iter().map(sources_on).collect::<Limited<_>>()?;
    let mut partition = Partition::new(colours);
    let mut splitter = Vec::new();
    while partition.blocks.len() < dfa.len()
        && let Some(block) = partition.waiting.pop()
    {
        splitter.clear();
        splitter.extend_from_slice(partition.members(block));
        for sources in &sources {
            splitter
                .iter()
                .flat_map(|target| sources.of(target.index()))
                .for_each(|&source| partition.mark(source));
            partition.split_marked();
        }
        meter.check(partition.blocks.len(), 0)?;
    }
    Ok(partition.block_of)
}

/// A range of `Partition::order`, whose marked states come first.
struct Block {
    start: u32,
    marked_end: u32,
    end: u32,
}

struct Partition {
    order: Vec<State>,
    place: Vec<u32>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
    waiting: Vec<u32>,
}

impl Partition {
    fn new(colours: &[u32]) -> Self {
        let mut order: Vec<State> = State::all(colours.len()).collect();
        order.sort_by_key(|&state| colours[state]);
        let (mut place, mut block_of) = (vec![0; order.len()], vec![0; order.len()]);
        let (mut blocks, mut start) = (Vec::new(), 0);
        for members in order.chunk_by(|&p, &q| colours[p] == colours[q]) {
            for (&state, at) in members.iter().zip(start..) {
                (place[state], block_of[state]) = (at, blocks.len() as u32);
            }
            blocks.push(Block {
                start,
                marked_end: start,
                end: start + members.len() as u32,
            });
            start += members.len() as u32;
        }
        // Splitting by all blocks but one implies splitting by the last, so leave out the largest.
        let mut waiting: Vec<u32> = (0..blocks.len() as u32).collect();
        waiting.sort_by_key(|&block| blocks[block as usize].end - blocks[block as usize].start);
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

    fn members(&self, block: u32) -> &[State] {
        let block = &self.blocks[block as usize];
        &self.order[block.start as usize..block.end as usize]
    }

    fn mark(&mut self, state: State) {
        let block = &mut self.blocks[self.block_of[state] as usize];
        if block.marked_end == block.start {
            self.touched.push(self.block_of[state]);
        }
        let (from, to) = (self.place[state], block.marked_end);
        let displaced = self.order[to as usize];
        self.order.swap(from as usize, to as usize);
        (self.place[displaced], self.place[state]) = (from, to);
        block.marked_end += 1;
    }

    /// The smaller half becomes a new block, which waits its turn as a splitter.
    fn split_marked(&mut self) {
        while let Some(index) = self.touched.pop() {
            let block = &mut self.blocks[index as usize];
            let Block {
                start,
                marked_end: middle,
                end,
            } = *block;
            let (kept, split) = match middle - start <= end - middle {
                true => ((middle, end), (start, middle)),
                false => ((start, middle), (middle, end)),
            };
            *block = Block {
                start: kept.0,
                marked_end: kept.0,
                end: kept.1,
            };
            if split.0 < split.1 {
                let new = self.blocks.len() as u32;
                self.order[split.0 as usize..split.1 as usize]
                    .iter()
                    .for_each(|&state| self.block_of[state] = new);
                self.blocks.push(Block {
                    start: split.0,
                    marked_end: split.0,
                    end: split.1,
                });
                self.waiting.push(new);
            }
        }
    }
}
