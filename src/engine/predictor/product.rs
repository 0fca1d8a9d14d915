//! The product and the core of a critical set (sections 5 and 6).
//!
//! To see which states of a set read a word, run a subset construction from each of them, all in step. The nodes of that
//! *product* are [`Tuple`]s. Say that the set is {p, q}, that p reads just the prefixes of `ab`, and q those of `ac`:
//!
//! ```text
//!                                    ╭─ b ─▶ ({p2}, ∅)    singular: ab selects p
//! ({p}, {q}) ─ a ─▶ ({p1}, {q1}) ────┼─ c ─▶ (∅, {q2})    singular: ac selects q
//!   plural             plural        ╰─ a ─▶ (∅, ∅)       null: neither reads aa
//! ```
//!
//! Components only ever die out, so a path runs through plural nodes, then singular ones, and then the null node. The
//! choice is made at its first node that is not plural. A singular node that an edge from a plural one reaches is
//! *primary*, and the word to it is a minimal selector. The *core* is the product without the edges from nodes that
//! are not plural. The set is predictable iff no plural node lies on a cycle (Theorem 2).
//!
//! A set of h states in a machine of n has up to 2^(h·n) tuples. Each node costs a sort of the edges that leave its
//! entries, and nothing for the letters that none of them reads.

use super::critical_sets::Predictor;
use super::tuple::{Entry, Tuple};
use crate::engine::automaton::Nfa;
use crate::engine::budget::{Budget, Limited, Meter, Stage};
use crate::engine::explore::{Footprint, Numbering};
use crate::engine::graph::strong_components;
use crate::engine::ids::{Letter, State};

/// The edges from one node, sorted by letter.
type Row = Vec<(Letter, State)>;

/// How much of the product is built.
#[derive(Clone, Copy)]
enum Extent {
    Whole,
    Core,
}

impl Extent {
    fn has_edges_from(self, tuple: &Tuple) -> bool {
        match self {
            Self::Whole => true,
            Self::Core => tuple.is_plural(),
        }
    }

    fn stage(self) -> Stage {
        match self {
            Self::Whole => "building the product",
            Self::Core => "building the core",
        }
    }
}

/// The product or the core, as a graph whose nodes are numbered breadth first from the empty word's.
pub(crate) struct Product {
    pub tuples: Numbering<Tuple>,
    /// An edge that is left out leads to the null node.
    pub edges: Vec<Row>,
    /// The null node, if any edge leads to it. It comes last.
    pub null: Option<State>,
    /// Marks the singular nodes that an edge from a plural one reaches.
    pub primary: Vec<bool>,
    /// Marks the nodes that lie on a cycle.
    pub cyclic: Vec<bool>,
    extent: Extent,
}

impl Product {
    pub(crate) fn whole(predictor: &Predictor, set: usize, budget: &Budget) -> Limited<Self> {
        Self::build(predictor, set, Extent::Whole, budget)
    }

    pub(super) fn core(predictor: &Predictor, set: usize, budget: &Budget) -> Limited<Self> {
        Self::build(predictor, set, Extent::Core, budget)
    }

    pub(crate) fn has_edges_from(&self, node: State) -> bool {
        self.extent.has_edges_from(&self.tuples[node.index()])
    }

    /// `None` where the core ends.
    pub(crate) fn next(&self, node: State, letter: Letter) -> Option<State> {
        let row = &self.edges[node];
        match row.binary_search_by_key(&letter, |&(label, _)| label) {
            Ok(index) => Some(row[index].1),
            Err(_) if self.has_edges_from(node) => self.null,
            Err(_) => None,
        }
    }

    fn build(predictor: &Predictor, set: usize, extent: Extent, budget: &Budget) -> Limited<Self> {
        let nfa = &predictor.nfa;
        let meter = budget.meter(extent.stage());
        let mut explorer = Explorer::new(nfa, Tuple::start(&predictor.sets[set].states));
        let mut edges: Vec<Row> = Vec::new();
        let mut finished_bytes = 0;
        let mut reaches_null = false;
        while edges.len() < explorer.tuples.len() {
            let node = edges.len();
            let mut row = Row::new();
            if extent.has_edges_from(&explorer.tuples[node]) {
                row = explorer.edges_from(node);
                reaches_null |= row.len() < nfa.alphabet.len();
            }
            finished_bytes += explorer.tuples[node].bytes() + row.heap_bytes();
            edges.push(row);
            // The nodes that are still waiting are taken to be as large as the finished ones, on average.
            let found = explorer.tuples.len();
            meter.check_states(found, finished_bytes * found / edges.len())?;
        }
        let mut tuples = explorer.tuples;
        let mut null = None;
        if reaches_null {
            null = Some(State::new(tuples.len()));
            tuples.insert(Tuple::default());
            edges.push(Row::new());
        }
        let mut cyclic = cyclic_nodes(&edges, meter)?;
        if let Some(null) = null {
            // Its loops are left out, like every edge to it.
            cyclic[null] = extent.has_edges_from(&tuples[null.index()]);
        }
        let primary = primary_nodes(&tuples, &edges);
        Ok(Self {
            tuples,
            edges,
            null,
            primary,
            cyclic,
            extent,
        })
    }
}

/// Numbers the tuples as they are met. Its two buffers serve every node, so that only a new tuple is allocated.
struct Explorer<'a> {
    nfa: &'a Nfa,
    tuples: Numbering<Tuple>,
    /// The entries of all the successors of one tuple, each with the letter that leads to it.
    moves: Vec<(Letter, Entry)>,
    successor: Tuple,
}

impl<'a> Explorer<'a> {
    fn new(nfa: &'a Nfa, start: Tuple) -> Self {
        Self {
            nfa,
            tuples: Numbering::from_iter([start]),
            moves: Vec::new(),
            successor: Tuple::default(),
        }
    }

    /// Does [`Tuple::step`] for all letters at once: sorted by letter, the moves fall into one run for each successor.
    fn edges_from(&mut self, node: usize) -> Row {
        self.list_moves(node);
        let mut row = Row::new();
        for run in self.moves.chunk_by(|(letter, _), (next, _)| letter == next) {
            let (letter, _) = run[0];
            self.successor.refill(run.iter().map(|&(_, entry)| entry));
            let number = match self.tuples.get_index_of(&self.successor) {
                Some(known) => known,
                None => self.tuples.insert_full(self.successor.clone()).0,
            };
            row.push((letter, State::new(number)));
        }
        row
    }

    fn list_moves(&mut self, node: usize) {
        self.moves.clear();
        for &Entry { place, state } in self.tuples[node].entries() {
            for edge in self.nfa.edges_from(state) {
                if let Some(letter) = edge.label {
                    self.moves.push((
                        letter,
                        Entry {
                            place,
                            state: edge.to,
                        },
                    ));
                }
            }
        }
        self.moves.sort();
        self.moves.dedup();
    }
}

/// A node lies on a cycle iff it has an edge within its strongly connected component.
fn cyclic_nodes(edges: &[Row], meter: Meter) -> Limited<Vec<bool>> {
    let targets = |node: usize| edges[node].iter().map(|(_, to)| to.index());
    let components = strong_components(edges.len(), meter, targets)?;
    let is_cyclic = |node: usize| targets(node).any(|to| components.of[to] == components.of[node]);
    Ok((0..edges.len()).map(is_cyclic).collect())
}

fn primary_nodes(tuples: &Numbering<Tuple>, edges: &[Row]) -> Vec<bool> {
    let mut primary = vec![false; edges.len()];
    for (tuple, row) in tuples.iter().zip(edges) {
        if tuple.is_plural() {
            for &(_, to) in row {
                primary[to] = !tuples[to.index()].is_plural();
            }
        }
    }
    primary
}
