//! OSTIA, which learns any total sequential function in the limit (Oncina, García and Vidal 1993).
//!
//! The states of the onward prefix tree are taken in shortlex order. Each is merged into the first settled state that
//! can take it, or else is settled itself. A merge folds the state's subtree into the machine. Where two edges then
//! disagree, what they do not share is pushed back into their targets, and the merge fails if a target is settled or
//! two endings differ.
//!
//! An unsettled state has one edge into it, and only unsettled states after it. So pushing back changes no pair's output.
//! A tree of n states that gives a machine of m takes at most n·m folds, and most fail at their first step.

use std::collections::BTreeMap;

use super::draft::{Draft, Edge, Node, shared_length};
use super::examples::{Example, Refusal, distinct};
use super::prefix_tree::onward_tree;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::transducer::Sequential;

pub(crate) fn ostia(
    input: &Alphabet,
    pairs: &[Example],
    budget: &Budget,
) -> Result<Sequential<Word>, Refusal> {
    let tree = onward_tree(&distinct(pairs)?, budget)?;
    let meter = budget.meter("merging states");
    let mut merger = Merger::new(tree.nodes);
    while let Some((state, entry)) = merger.frontier.pop_first() {
        meter.check(merger.settled.len(), 0)?;
        if !merger.merge_anywhere(state, entry) {
            merger.settle(state);
        }
    }
    let merged = Draft {
        prefix: tree.prefix,
        nodes: merger.nodes,
    };
    Ok(merged.finish(input, budget)?)
}

/// An edge, by its source and its place among that state's.
#[derive(Clone, Copy)]
struct EdgeId {
    from: State,
    place: usize,
}

/// One step of a fold, with what is needed to take it back.
enum Change {
    GaveEnding(State),
    GaveEdge(EdgeId),
    /// So many letters went from the end of an edge to the start of all that its target writes.
    PushedBack(EdgeId, usize),
}

/// An edge of the folded subtree, which the state `onto` has yet to take. It writes `late` before its own output.
struct Graft {
    onto: State,
    edge: EdgeId,
    late: Word,
}

struct Merger {
    nodes: Vec<Node>,
    settled: Vec<State>,
    is_settled: Vec<bool>,
    /// The unsettled states that an edge from a settled one leads to, with that edge.
    frontier: BTreeMap<State, EdgeId>,
    /// Those of the fold under way.
    changes: Vec<Change>,
    /// A stack, so that a state's subtree is done with before anything is pushed back into that state again.
    grafts: Vec<Graft>,
}

impl Merger {
    fn new(nodes: Vec<Node>) -> Self {
        let mut merger = Self {
            is_settled: vec![false; nodes.len()],
            nodes,
            settled: Vec::new(),
            frontier: BTreeMap::new(),
            changes: Vec::new(),
            grafts: Vec::new(),
        };
        merger.settle(Dfa::START);
        merger
    }

    fn edge(&self, id: EdgeId) -> &Edge {
        &self.nodes[id.from].edges[id.place]
    }

    fn edge_mut(&mut self, id: EdgeId) -> &mut Edge {
        &mut self.nodes[id.from].edges[id.place]
    }

    fn settle(&mut self, from: State) {
        self.settled.push(from);
        self.is_settled[from] = true;
        for (place, edge) in self.nodes[from].edges.iter().enumerate() {
            self.frontier.insert(edge.to, EdgeId { from, place });
        }
    }

    /// Whether some settled state took `state`, which `entry` leads to.
    fn merge_anywhere(&mut self, state: State, entry: EdgeId) -> bool {
        for rank in 0..self.settled.len() {
            let host = self.settled[rank];
            self.edge_mut(entry).to = host;
            if self.fold(state, host) {
                self.keep_changes();
                return true;
            }
            self.undo_changes();
        }
        self.edge_mut(entry).to = state;
        false
    }

    fn fold(&mut self, state: State, host: State) -> bool {
        self.grafts.clear();
        if !self.absorb(state, host, &[]) {
            return false;
        }
        while let Some(graft) = self.grafts.pop() {
            if !self.graft(graft) {
                return false;
            }
        }
        true
    }

    /// Gives `host` the ending of `state` and plans to give it the edges, all with `late` before what they write.
    fn absorb(&mut self, state: State, host: State, late: &[Letter]) -> bool {
        match (&self.nodes[state].ending, &self.nodes[host].ending) {
            (None, _) => {}
            (Some(ending), Some(present)) => {
                if present.strip_prefix(late) != Some(ending) {
                    return false;
                }
            }
            (Some(ending), None) => {
                self.nodes[host].ending = Some([late, ending].concat());
                self.changes.push(Change::GaveEnding(host));
            }
        }
        for place in (0..self.nodes[state].edges.len()).rev() {
            self.grafts.push(Graft {
                onto: host,
                edge: EdgeId { from: state, place },
                late: late.to_vec(),
            });
        }
        true
    }

    fn graft(&mut self, Graft { onto, edge, late }: Graft) -> bool {
        let Edge { letter, to, .. } = *self.edge(edge);
        let mut output = late;
        output.extend(&self.edge(edge).output);
        let Some(place) = self.nodes[onto].place_of(letter) else {
            let place = self.nodes[onto].edges.len();
            self.nodes[onto].edges.push(Edge { letter, output, to });
            let added = EdgeId { from: onto, place };
            self.changes.push(Change::GaveEdge(added));
            return true;
        };
        let present = EdgeId { from: onto, place };
        let host = self.edge(present).to;
        let shared = shared_length(&self.edge(present).output, &output);
        if shared < self.edge(present).output.len() {
            if self.is_settled[host] {
                return false;
            }
            self.push_back(present, shared);
        }
        self.absorb(to, host, &output[shared..])
    }

    /// Leaves the edge its first `kept` letters, and has its target write the others.
    fn push_back(&mut self, id: EdgeId, kept: usize) {
        let late = self.edge_mut(id).output.split_off(kept);
        let target = self.edge(id).to;
        for output in outputs_of(&mut self.nodes[target]) {
            output.splice(..0, late.iter().copied());
        }
        self.changes.push(Change::PushedBack(id, late.len()));
    }

    fn pull_forward(&mut self, id: EdgeId, letters: usize) {
        let target = self.edge(id).to;
        let mut early = Word::new();
        for output in outputs_of(&mut self.nodes[target]) {
            early = output.drain(..letters).collect();
        }
        self.edge_mut(id).output.extend(early);
    }

    fn keep_changes(&mut self) {
        while let Some(change) = self.changes.pop() {
            if let Change::GaveEdge(id) = change
                && self.is_settled[id.from]
            {
                self.frontier.insert(self.edge(id).to, id);
            }
        }
    }

    fn undo_changes(&mut self) {
        while let Some(change) = self.changes.pop() {
            match change {
                Change::GaveEnding(state) => self.nodes[state].ending = None,
                Change::GaveEdge(id) => self.nodes[id.from].edges.truncate(id.place),
                Change::PushedBack(id, letters) => self.pull_forward(id, letters),
            }
        }
    }
}

/// There is at least one, as every node lies on the path of a pair.
fn outputs_of(node: &mut Node) -> impl Iterator<Item = &mut Word> {
    let on_edges = node.edges.iter_mut().map(|edge| &mut edge.output);
    on_edges.chain(&mut node.ending)
}
