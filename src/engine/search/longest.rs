//! Longest paths among unordered pairs of states.

use hashbrown::HashMap;

use super::pair::{Pair, unordered};
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::Letter;

/// How far the paths from a node go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach<N> {
    /// The longest path has this many edges.
    Edges(u32),
    /// Paths reach this node, which lies on a cycle.
    Cycle(N),
}

/// A depth-first search that remembers its answer for every pair, so that what one search learns serves the next.
///
/// The longest path from a pair is one edge longer than the longest from any of its successors. An edge back to a pair
/// on the stack closes a cycle, which every pair on the stack reaches. No pair is expanded twice, so all the searches
/// together take O(n²·|Σ|) time on n states.
pub(crate) struct LongestPaths {
    marks: PairMarks,
    finished: usize,
    /// A node on each cycle found.
    cycles: Vec<Pair>,
}

/// What is known of a pair, packed into one number: [`UNSEEN`], [`OPEN`], [`FINISHED`] plus the length of its longest
/// path, or [`FIRST_CYCLE`] less the number of a cycle that it reaches.
type Mark = u32;

const UNSEEN: Mark = 0;
const OPEN: Mark = 1;
const FINISHED: Mark = 2;
const FIRST_CYCLE: Mark = Mark::MAX;

enum PairMarks {
    /// A triangular table. Zeroed pages cost nothing until they are touched.
    Table(Vec<Mark>),
    Sparse(HashMap<Pair, Mark>),
}

impl PairMarks {
    const LARGEST_TABLE_BYTES: usize = 256 << 20;
    /// An entry and its control byte, twice over because the map doubles when it grows.
    const SPARSE_ENTRY_BYTES: usize = 2 * (size_of::<(Pair, Mark)>() + 1);

    /// A table, if it leaves half of the memory to the stack.
    fn new(states: usize, meter: Meter) -> Self {
        let pairs = states * (states + 1) / 2;
        let bytes = pairs * size_of::<Mark>();
        if bytes <= Self::LARGEST_TABLE_BYTES && meter.check(0, 2 * bytes).is_ok() {
            Self::Table(vec![UNSEEN; pairs])
        } else {
            Self::Sparse(HashMap::new())
        }
    }

    fn at(&mut self, (p, q): Pair) -> &mut Mark {
        match self {
            Self::Table(table) => {
                let row_start = q.index() * (q.index() + 1) / 2;
                &mut table[row_start + p.index()]
            }
            Self::Sparse(map) => map.entry((p, q)).or_insert(UNSEEN),
        }
    }

    fn bytes(&self) -> usize {
        match self {
            Self::Table(table) => size_of_val(table.as_slice()),
            Self::Sparse(map) => map.capacity() * Self::SPARSE_ENTRY_BYTES,
        }
    }
}

/// A pair on the stack.
struct Visit<I> {
    pair: Pair,
    edges_left: I,
    /// The longest path through the edges taken so far.
    longest: u32,
}

impl LongestPaths {
    pub(crate) fn new(states: usize, meter: Meter) -> Self {
        Self {
            marks: PairMarks::new(states, meter),
            finished: 0,
            cycles: Vec::new(),
        }
    }

    /// The answer for a pair that an earlier search has settled.
    fn settled(&self, mark: Mark) -> Reach<Pair> {
        match self.cycles.get((FIRST_CYCLE - mark) as usize) {
            Some(&cyclic) => Reach::Cycle(cyclic),
            None => Reach::Edges(mark - FINISHED),
        }
    }

    pub(crate) fn from<I: Iterator<Item = (Letter, Pair)>>(
        &mut self,
        start: Pair,
        meter: Meter,
        successors: impl Fn(Pair) -> I,
    ) -> Limited<Reach<Pair>> {
        let start = unordered(start);
        let mark = *self.marks.at(start);
        if mark != UNSEEN {
            return Ok(self.settled(mark));
        }
        let visit_to = |pair| Visit {
            pair,
            edges_left: successors(pair),
            longest: 0,
        };
        *self.marks.at(start) = OPEN;
        let mut stack = vec![visit_to(start)];
        loop {
            let visit = stack
                .last_mut()
                .expect("the search returns when the start is finished");
            let Some((_, next)) = visit.edges_left.next() else {
                let length = visit.longest;
                *self.marks.at(visit.pair) = FINISHED + length;
                self.finished += 1;
                stack.pop();
                let Some(parent) = stack.last_mut() else {
                    meter.check(self.finished, self.marks.bytes())?;
                    return Ok(Reach::Edges(length));
                };
                parent.longest = parent.longest.max(length + 1);
                continue;
            };
            let next = unordered(next);
            match *self.marks.at(next) {
                UNSEEN => {
                    *self.marks.at(next) = OPEN;
                    stack.push(visit_to(next));
                    meter.check(
                        self.finished,
                        self.marks.bytes() + size_of_val(stack.as_slice()),
                    )?;
                }
                OPEN => return Ok(self.record_cycle(next, &stack)),
                mark => match self.settled(mark) {
                    Reach::Edges(length) => visit.longest = visit.longest.max(length + 1),
                    Reach::Cycle(cyclic) => return Ok(self.record_cycle(cyclic, &stack)),
                },
            }
        }
    }

    /// Notes that every pair on the stack reaches `cyclic`.
    fn record_cycle<I>(&mut self, cyclic: Pair, stack: &[Visit<I>]) -> Reach<Pair> {
        let mark = FIRST_CYCLE - self.cycles.len() as u32;
        self.cycles.push(cyclic);
        for visit in stack {
            *self.marks.at(visit.pair) = mark;
        }
        Reach::Cycle(cyclic)
    }
}
