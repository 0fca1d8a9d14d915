//! Searches on graphs that are given by a successor function and never built.

use std::hash::Hash;

use super::budget::{Limited, Meter};
use super::explore::Numbering;
use super::ids::{Letter, Word};

/// A labelled path.
#[derive(Clone, Debug)]
pub(crate) struct Path<N, L = Letter> {
    pub from: N,
    pub word: Vec<L>,
    pub to: N,
}

/// Breadth-first search for a shortest path from one of `starts` to a node that meets `goal`.
pub(crate) fn shortest_path<N: Copy + Hash + Eq, L: Copy, I: IntoIterator<Item = (L, N)>>(
    starts: impl IntoIterator<Item = N>,
    meter: Meter,
    mut successors: impl FnMut(N) -> I,
    mut goal: impl FnMut(N) -> bool,
) -> Limited<Option<Path<N, L>>> {
    let mut seen: Numbering<N> = Numbering::default();
    for start in starts {
        if seen.insert(start) && goal(start) {
            return Ok(Some(Path {
                from: start,
                word: Vec::new(),
                to: start,
            }));
        }
    }
    let mut parents: Vec<Option<(u32, L)>> = vec![None; seen.len()];
    let mut done = 0;
    while let Some(&node) = seen.get_index(done) {
        for (label, next) in successors(node) {
            if !seen.insert(next) {
                continue;
            }
            parents.push(Some((done as u32, label)));
            if goal(next) {
                let (mut at, mut word) = (seen.len() - 1, Vec::new());
                while let Some((parent, label)) = parents[at] {
                    word.push(label);
                    at = parent as usize;
                }
                word.reverse();
                return Ok(Some(Path {
                    from: seen[at],
                    word,
                    to: next,
                }));
            }
        }
        done += 1;
        meter.check(done, seen.len() * (size_of::<N>() + 48))?;
    }
    Ok(None)
}

/// A shortest nonempty word that leads from `node` back to it.
pub(crate) fn shortest_cycle<N: Copy + Hash + Eq, I: IntoIterator<Item = (Letter, N)>>(
    node: N,
    meter: Meter,
    mut successors: impl FnMut(N) -> I,
) -> Limited<Option<Word>> {
    // `None` is the node before the first step, so that the empty path does not count.
    let step = |at: Option<N>| {
        successors(at.unwrap_or(node))
            .into_iter()
            .map(|(letter, next)| (letter, Some(next)))
    };
    Ok(shortest_path([None], meter, step, |at| at == Some(node))?.map(|path| path.word))
}

/// A path into a cycle: `stem.word` and then any number of `cycle` can be read from `stem.from`.
#[derive(Clone, Debug)]
pub(crate) struct Lasso<N> {
    pub stem: Path<N>,
    pub cycle: Word,
}

/// A short lasso from one of `starts`, given a node on a cycle that they reach. A loop on one letter is preferred.
pub(crate) fn short_lasso<N: Copy + Hash + Eq, I: IntoIterator<Item = (Letter, N)>>(
    starts: impl IntoIterator<Item = N> + Clone,
    cyclic: N,
    meter: Meter,
    successors: impl Fn(N) -> I,
) -> Limited<Lasso<N>> {
    const NODES_WORTH_TRYING: usize = 4096;
    let loops = |node: N| successors(node).into_iter().any(|(_, next)| next == node);
    let mut tried = 0;
    let near = shortest_path(starts.clone(), meter, &successors, |node| {
        tried += 1;
        tried > NODES_WORTH_TRYING || loops(node)
    })?;
    let stem = match near.filter(|path| loops(path.to)) {
        Some(path) => path,
        None => shortest_path(starts, meter, &successors, |node| node == cyclic)?
            .expect("the node is reachable"),
    };
    let cycle = shortest_cycle(stem.to, meter, &successors)?.expect("the node lies on a cycle");
    Ok(Lasso { stem, cycle })
}

/// How far the paths from a node go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach<N> {
    /// The longest path has this many edges.
    Edges(u32),
    /// Paths reach this node, which lies on a cycle.
    Cycle(N),
}

/// Longest paths among unordered pairs of states, by depth-first search. What one search learns serves the next.
pub(crate) struct LongestPaths {
    marks: PairMarks,
    visited: usize,
    /// A node on each cycle found. A pair that reaches cycle `i` is marked `u32::MAX - i`.
    cycles: Vec<Pair>,
}

pub(crate) type Pair = (super::ids::State, super::ids::State);

const UNSEEN: u32 = 0;
const OPEN: u32 = 1;
/// A finished pair holds this plus the length of its longest path.
const FINISHED: u32 = 2;

enum PairMarks {
    /// A triangular table. Zeroed pages cost nothing until they are touched.
    Table(Vec<u32>),
    Sparse(hashbrown::HashMap<Pair, u32>),
}

impl PairMarks {
    fn at(&mut self, (p, q): Pair) -> &mut u32 {
        match self {
            Self::Table(table) => &mut table[q.index() * (q.index() + 1) / 2 + p.index()],
            Self::Sparse(map) => map.entry((p, q)).or_default(),
        }
    }

    fn bytes(&self) -> usize {
        match self {
            Self::Table(table) => table.len() * 4,
            Self::Sparse(map) => map.capacity() * 13 * 2,
        }
    }
}

/// The pair with its smaller state first.
pub(crate) fn unordered((p, q): Pair) -> Pair {
    (p.min(q), p.max(q))
}

impl LongestPaths {
    pub(crate) fn new(states: usize, meter: Meter) -> Self {
        const LARGEST_TABLE: usize = 256 << 20;
        let cells = states * (states + 1) / 2;
        let fits = cells * 4 <= LARGEST_TABLE && meter.check(0, cells * 8).is_ok();
        let marks = if fits {
            PairMarks::Table(vec![UNSEEN; cells])
        } else {
            PairMarks::Sparse(Default::default())
        };
        Self {
            marks,
            visited: 0,
            cycles: Vec::new(),
        }
    }

    fn cycle(&self, mark: u32) -> Option<Pair> {
        self.cycles.get((u32::MAX - mark) as usize).copied()
    }

    pub(crate) fn from<I: Iterator<Item = (Letter, Pair)>>(
        &mut self,
        start: Pair,
        meter: Meter,
        successors: impl Fn(Pair) -> I,
    ) -> Limited<Reach<Pair>> {
        let start = unordered(start);
        match *self.marks.at(start) {
            UNSEEN => *self.marks.at(start) = OPEN,
            mark => {
                return Ok(self
                    .cycle(mark)
                    .map_or(Reach::Edges(mark - FINISHED), Reach::Cycle));
            }
        }
        let mut stack = vec![(start, successors(start), 0)];
        loop {
            let (pair, edges, longest) = stack
                .last_mut()
                .expect("the search returns when the start is finished");
            if let Some((_, next)) = edges.next() {
                let next = unordered(next);
                let mark = *self.marks.at(next);
                match mark {
                    UNSEEN => {
                        *self.marks.at(next) = OPEN;
                        stack.push((next, successors(next), 0));
                        meter.check(
                            self.visited,
                            self.marks.bytes() + size_of_val(stack.as_slice()),
                        )?;
                    }
                    _ if mark == OPEN || self.cycle(mark).is_some() => {
                        let (cyclic, endless) = (
                            self.cycle(mark).unwrap_or(next),
                            u32::MAX - self.cycles.len() as u32,
                        );
                        self.cycles.push(cyclic);
                        stack
                            .iter()
                            .for_each(|(open, ..)| *self.marks.at(*open) = endless);
                        return Ok(Reach::Cycle(cyclic));
                    }
                    finished => *longest = (*longest).max(finished - FINISHED + 1),
                }
                continue;
            }
            let length = *longest;
            *self.marks.at(*pair) = FINISHED + length;
            self.visited += 1;
            stack.pop();
            match stack.last_mut() {
                Some((_, _, longest)) => *longest = (*longest).max(length + 1),
                None => {
                    return meter
                        .check(self.visited, self.marks.bytes())
                        .map(|()| Reach::Edges(length));
                }
            }
        }
    }
}
