//! How many letters it takes to forget the difference between two states (Perles, Rabin and Shamir 1963).
//!
//! Every word of k letters merges two states iff each letter takes them to states that every word of k − 1 letters
//! merges. So round k joins the states whose rows are equal, once the earlier rounds' joins are applied to the entries.
//!
//! The joins form a union-find forest whose paths are never shortened, so that it remembers each join's round. Only the
//! rows with an entry that changed are looked at again, and the lighter tree goes under the heavier. An entry thus
//! changes O(log n) times, and each time its row takes O(|Σ|·log n) to read.

use hashbrown::HashMap;

use super::state_graph::StateGraph;
use crate::engine::budget::{Limited, Meter};
use crate::engine::explore::into_set;
use crate::engine::ids::State;

/// An edge is listed among its target's sources, in its source's row, and among the changed states.
const BYTES_PER_EDGE: usize = 3 * size_of::<State>();
/// The headers of a state's sources and of its row, and as much again for its place in the forest and the tables.
const BYTES_PER_STATE: usize = 4 * size_of::<Vec<State>>();

/// A forest in which two states meet in the round k from which every word of k letters merges them.
pub(super) struct Merging {
    /// A root is its own parent.
    parent: Vec<State>,
    /// The round in which a state was put under its parent.
    joined_in: Vec<u32>,
}

impl Merging {
    pub(super) fn of(graph: StateGraph, meter: Meter) -> Limited<Self> {
        let dfa = graph.dfa;
        let bytes_per_row = graph.letters.len() * BYTES_PER_EDGE + BYTES_PER_STATE;
        meter.check(0, dfa.len() * bytes_per_row)?;
        let mut builder = Builder::new(graph);
        let mut round = 0;
        while !builder.changed.is_empty() {
            round += 1;
            for (p, q) in builder.pairs_with_equal_rows(meter)? {
                builder.join(p, q, round);
            }
        }
        Ok(builder.forest)
    }

    /// Whether all long enough words merge the two states.
    pub(super) fn ever_merges(&self, p: State, q: State) -> bool {
        self.root(p) == self.root(q)
    }

    /// The least k for which every word of k letters merges the two states: the latest round on the path between them.
    pub(super) fn letters_to_merge(&self, p: State, q: State) -> Option<u32> {
        let meeting = self.lowest_common_ancestor(p, q)?;
        let mut latest = 0;
        for mut state in [p, q] {
            while state != meeting {
                latest = latest.max(self.joined_in[state]);
                state = self.parent[state];
            }
        }
        Some(latest)
    }

    fn lowest_common_ancestor(&self, mut p: State, q: State) -> Option<State> {
        while !self.is_ancestor(p, q) {
            if self.is_root(p) {
                return None;
            }
            p = self.parent[p];
        }
        Some(p)
    }

    fn is_ancestor(&self, above: State, mut state: State) -> bool {
        while state != above && !self.is_root(state) {
            state = self.parent[state];
        }
        state == above
    }

    fn is_root(&self, state: State) -> bool {
        self.parent[state] == state
    }

    fn root(&self, mut state: State) -> State {
        while !self.is_root(state) {
            state = self.parent[state];
        }
        state
    }
}

struct Builder<'a> {
    graph: StateGraph<'a>,
    forest: Merging,
    /// For each root, the source of every edge into its tree.
    sources: Vec<Vec<State>>,
    /// For each root, the states of its tree and the edges into them.
    weight: Vec<usize>,
    /// The first state that was seen with each row of roots.
    by_row: HashMap<Vec<State>, State>,
    /// The states whose rows are to be read in the next round.
    changed: Vec<State>,
}

impl<'a> Builder<'a> {
    fn new(graph: StateGraph<'a>) -> Self {
        let dfa = graph.dfa;
        let mut sources = vec![Vec::new(); dfa.len()];
        for from in dfa.states() {
            for (_, to) in graph.edges(from) {
                sources[to].push(from);
            }
        }
        Self {
            graph,
            forest: Merging {
                parent: dfa.states().collect(),
                joined_in: vec![u32::MAX; dfa.len()],
            },
            weight: sources.iter().map(|sources| sources.len() + 1).collect(),
            sources,
            by_row: HashMap::new(),
            changed: dfa.states().collect(),
        }
    }

    /// Pairs each changed root with the first state that had its row, which may be itself.
    fn pairs_with_equal_rows(&mut self, meter: Meter) -> Limited<Vec<(State, State)>> {
        let forest = &self.forest;
        let roots = self.changed.drain(..).map(|state| forest.root(state));
        let mut pairs = Vec::new();
        for state in into_set(roots.collect()) {
            let row = self.graph.edges(state).map(|(_, to)| forest.root(to));
            let first = *self.by_row.entry(row.collect()).or_insert(state);
            pairs.push((state, first));
            meter.alive()?;
        }
        Ok(pairs)
    }

    fn join(&mut self, p: State, q: State, round: u32) {
        let mut light = self.forest.root(p);
        let mut heavy = self.forest.root(q);
        if light == heavy {
            return;
        }
        if self.weight[light] > self.weight[heavy] {
            std::mem::swap(&mut light, &mut heavy);
        }
        self.forest.parent[light] = heavy;
        self.forest.joined_in[light] = round;
        self.weight[heavy] += self.weight[light];
        let moved = std::mem::take(&mut self.sources[light]);
        self.changed.extend(&moved);
        self.sources[heavy].extend(moved);
    }
}
