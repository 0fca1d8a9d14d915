//! Minimisation by refining a partition, and the context that tells two states apart.

use super::{HOLE, Hyperedge, SmallestTrees, Tree, TreeAcceptor};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Numbering, into_set};
use crate::engine::ids::State;
use crate::engine::search::shortest_path;

impl TreeAcceptor {
    /// The smallest deterministic acceptor. It is trim, and each state is named after all that it merges.
    pub(crate) fn minimal(&self, budget: &Budget) -> Limited<Self> {
        let machine = if self.is_deterministic() {
            self.trim()
        } else {
            self.trim().determinize(budget)?.trim()
        };
        let (edges, uses, meter) = (machine.edges(), machine.uses(), budget.meter("minimising"));
        // An edge without one of its sources is a context one level deep.
        let mut contexts = Numbering::default();
        let mut context = |&(index, at): &(usize, usize)| {
            let Hyperedge {
                label,
                sources,
                sink,
            } = &edges[index];
            (
                contexts
                    .insert_full((label, &sources[..at], &sources[at + 1..]))
                    .0,
                *sink,
            )
        };
        let ways_up: Vec<Vec<_>> = machine
            .states()
            .map(|q| into_set(uses.of(q.index()).iter().map(&mut context).collect()))
            .collect();
        let (mut block, mut blocks): (Vec<usize>, _) = (
            machine
                .accepting
                .iter()
                .map(|&accepts| accepts.into())
                .collect(),
            0,
        );
        loop {
            let mut kinds = Numbering::<(usize, Vec<(usize, usize)>)>::default();
            let kind = |q: State| {
                (
                    block[q],
                    ways_up[q]
                        .iter()
                        .map(|&(context, sink)| (context, block[sink]))
                        .collect(),
                )
            };
            block = machine
                .states()
                .map(|state| kinds.insert_full(kind(state)).0)
                .collect();
            meter.check(kinds.len(), uses.values().len() * 96)?;
            if std::mem::replace(&mut blocks, kinds.len()) == kinds.len() {
                break;
            }
        }
        let mut states = vec![(String::new(), false); blocks];
        for state in machine.states() {
            let (name, accepting) = &mut states[block[state]];
            name.extend([
                if name.is_empty() { "" } else { "=" },
                &machine.names[state],
            ]);
            *accepting = machine.accepting[state];
        }
        let merged = |&state: &State| State::new(block[state]);
        let edge = |edge: &Hyperedge| Hyperedge {
            label: edge.label,
            sources: edge.sources.iter().map(merged).collect(),
            sink: merged(&edge.sink),
        };
        Ok(machine.with(states, edges.iter().map(edge).collect()))
    }

    /// A shallowest tree with a hole that is accepted with one of the two states in it and not with the other, and the
    /// state that it is accepted with. The acceptor must be deterministic and reduced.
    pub(crate) fn separator(
        &self,
        p: State,
        q: State,
        budget: &Budget,
    ) -> Limited<Option<(Tree, State)>> {
        let (edges, uses) = (self.edges(), self.uses());
        let instead = |(index, at): (usize, usize), state: Option<State>| {
            let (mut sources, siblings) = (
                edges[index].sources.clone(),
                self.edges_on(edges[index].symbol()),
            );
            sources[at] = state?;
            siblings
                .binary_search_by(|edge| edge.sources.cmp(&sources))
                .ok()
                .map(|found| siblings[found].sink)
        };
        let step = |(p, q): (Option<State>, Option<State>)| {
            let ways = p
                .into_iter()
                .chain(q)
                .flat_map(|state| uses.of(state.index()).iter().copied());
            ways.map(move |way| (way, (instead(way, p), instead(way, q))))
        };
        let accepts = |state: Option<State>| state.is_some_and(|state| self.accepting[state]);
        let meter = budget.meter("telling states apart");
        let Some(path) = shortest_path([(Some(p), Some(q))], meter, step, |(p, q)| {
            accepts(p) != accepts(q)
        })?
        else {
            return Ok(None);
        };
        let (smallest, mut tree) = (SmallestTrees::of(self), Tree::default());
        for &(index, at) in path.word.iter().rev() {
            edges[index].sources[..at]
                .iter()
                .try_for_each(|&sibling| smallest.unfold(sibling, &mut tree))?;
        }
        tree.push(HOLE, 0);
        for &(index, at) in &path.word {
            edges[index].sources[at + 1..]
                .iter()
                .try_for_each(|&sibling| smallest.unfold(sibling, &mut tree))?;
            tree.push(
                self.labels.symbol(edges[index].label),
                edges[index].sources.len(),
            );
        }
        Ok(Some((tree, if accepts(path.to.0) { p } else { q })))
    }
}
