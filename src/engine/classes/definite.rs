//! Def, RDef and GD with their least k, from the automaton alone.
//!
//! A letter that changes the state must be one of those that the class looks at. There are two ways to be sure of it:
//! it is among the first k letters, because no path to it is longer; or it stops mattering once k letters follow,
//! because all such words merge the state before it with the state after it (Perles, Rabin and Shamir 1963). RDef must
//! use the first way for every edge, Def the second, and GD may use either. The least k is the most that an edge needs.
//!
//! The first way takes O(n·|Σ|) time, and the second is that of [`Merging`]. A witness may need a search among pairs.

use std::hash::Hash;

use hashbrown::HashSet;

use super::breach::Breach;
use super::finding::Finding;
use super::law::{equation, vars};
use super::merging::Merging;
use super::state_graph::StateGraph;
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::graph::Groups;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::search::{Lasso, Pair, short_lasso};
use crate::engine::semigroup::Side;
use crate::engine::semigroup::term::Identity;

/// The ends of a word that the class looks at.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ends {
    Prefix,
    Suffix,
    Both,
}

impl From<Side> for Ends {
    fn from(side: Side) -> Self {
        match side {
            Side::Left => Self::Prefix,
            Side::Right => Self::Suffix,
        }
    }
}

impl Ends {
    pub(super) fn identity(self) -> Identity {
        match self {
            Self::Prefix => equation(vars("ex"), vars("e")),
            Self::Suffix => equation(vars("xe"), vars("e")),
            Self::Both => equation(vars("exf"), vars("ef")),
        }
    }
}

pub(super) fn decide(
    machine: &Canonical,
    ends: Ends,
    letters: Letters,
    budget: &Budget,
) -> Limited<Finding> {
    let meter = budget.meter("testing definiteness");
    let letters = machine.distinct(letters);
    let graph = StateGraph::new(&machine.dfa, &letters);
    let test = DefiniteTest::new(graph, ends, meter)?;
    let mut k = 0;
    for from in machine.dfa.states() {
        for (letter, to) in graph.edges(from) {
            if to == from {
                continue;
            }
            let Some(needed) = test.width_needed(from, to) else {
                let breach = test.breach(from, letter, meter)?;
                return Finding::fails_by(breach, machine, meter);
            };
            k = k.max(needed);
        }
    }
    Ok(Finding::holds_with_k(k as usize))
}

struct DefiniteTest<'a> {
    graph: StateGraph<'a>,
    ends: Ends,
    /// The longest path into each state, if the class looks at prefixes.
    depths: Option<Vec<Option<u32>>>,
    /// Present if the class looks at suffixes.
    merging: Option<Merging>,
}

impl<'a> DefiniteTest<'a> {
    fn new(graph: StateGraph<'a>, ends: Ends, meter: Meter) -> Limited<Self> {
        let depths = match ends {
            Ends::Prefix | Ends::Both => Some(graph.depths()),
            Ends::Suffix => None,
        };
        let merging = match ends {
            Ends::Suffix | Ends::Both => Some(Merging::of(graph, meter)?),
            Ends::Prefix => None,
        };
        Ok(Self {
            graph,
            ends,
            depths,
            merging,
        })
    }

    /// The least k that accounts for an edge, if any does.
    fn width_needed(&self, from: State, to: State) -> Option<u32> {
        let ways = [self.prefix_needed(from), self.suffix_needed(from, to)];
        ways.into_iter().flatten().min()
    }

    fn prefix_needed(&self, from: State) -> Option<u32> {
        let letters_before = self.depths.as_ref()?[from]?;
        Some(letters_before + 1)
    }

    fn suffix_needed(&self, from: State, to: State) -> Option<u32> {
        self.merging.as_ref()?.letters_to_merge(from, to)
    }

    /// A breach from an edge that no k accounts for.
    ///
    /// A cycle before the edge keeps it out of any prefix, and a cycle after it out of any suffix. They are the
    /// identity's idempotents, and x is the path between them. That path acts differently with the edge's letter and
    /// without, so in at least one of the two forms the idempotents do not absorb it.
    fn breach(&self, from: State, letter: Letter, meter: Meter) -> Limited<Breach> {
        let mut before = None;
        if let Some(depths) = &self.depths {
            before = Some(cycle_before(self.graph, depths, from, meter)?);
        }
        let mut after = None;
        if let Some(merging) = &self.merging {
            let to = self.graph.dfa.next(from, letter);
            after = Some(cycle_after(self.graph, merging, (from, to), meter)?);
        }
        let with_middle = |middle: &[Letter]| {
            let words = values(before.as_ref(), middle, after.as_ref());
            Breach::of(self.ends.identity(), words)
        };
        let without_the_letter = with_middle(&[]);
        if without_the_letter.is_real(self.graph.dfa) {
            Ok(without_the_letter)
        } else {
            Ok(with_middle(&[letter]))
        }
    }
}

/// A cycle on one side of an edge, and the path between the two.
struct Pump {
    cycle: Word,
    path: Word,
}

/// The words for the identity's variables, from left to right.
fn values(before: Option<&Pump>, middle: &[Letter], after: Option<&Pump>) -> Vec<Word> {
    let mut words = Vec::new();
    let mut x = Word::new();
    if let Some(before) = before {
        words.push(before.cycle.clone());
        x.extend(&before.path);
    }
    x.extend(middle);
    if let Some(after) = after {
        x.extend(&after.path);
        words.extend([x, after.cycle.clone()]);
    } else {
        words.push(x);
    }
    words
}

/// A way from a cycle to `state`, which must have no depth. It is found backwards, through states that have none.
fn cycle_before(
    graph: StateGraph,
    depths: &[Option<u32>],
    state: State,
    meter: Meter,
) -> Limited<Pump> {
    let StateGraph { dfa, letters } = graph;
    let edges_into = move |from: State| {
        letters
            .iter()
            .map(move |&letter| (dfa.next(from, letter).index(), (letter, from)))
    };
    let without_depth = dfa.states().filter(|&from| depths[from].is_none());
    let sources = Groups::new(dfa.len(), without_depth.flat_map(edges_into));
    let backwards = |to: State| sources.of(to.index()).iter().copied();
    let mut pump = pump_from(state, backwards, meter)?;
    pump.cycle.reverse();
    pump.path.reverse();
    Ok(pump)
}

/// A way from two states that never merge to a cycle that keeps them apart for ever.
fn cycle_after(graph: StateGraph, merging: &Merging, pair: Pair, meter: Meter) -> Limited<Pump> {
    let staying_apart = |pair| {
        graph
            .pair_edges(pair)
            .filter(|&(_, (p, q))| !merging.ever_merges(p, q))
    };
    pump_from(pair, staying_apart, meter)
}

/// A short path from `start` into a cycle, in a graph where every node has an edge.
fn pump_from<Node, Edges>(start: Node, edges: impl Fn(Node) -> Edges, meter: Meter) -> Limited<Pump>
where
    Node: Copy + Eq + Hash,
    Edges: Iterator<Item = (Letter, Node)>,
{
    // The first node to repeat, when first edges are followed, lies on a cycle.
    let mut seen = HashSet::new();
    let mut node = start;
    while seen.insert(node) {
        (_, node) = edges(node).next().expect("the walk can go on for ever");
    }
    drop(seen);
    let Lasso { stem, cycle } = short_lasso([start], node, meter, edges)?;
    Ok(Pump {
        cycle,
        path: stem.word,
    })
}
