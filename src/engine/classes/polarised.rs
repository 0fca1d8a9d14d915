//! A language or its complement, so that one algorithm serves a strict class and its `co` twin.

use super::state_graph::StateGraph;
use super::test::Polarity;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::{State, Word};
use crate::engine::search::{Pair, Path, shortest_path};

pub(super) struct Polarised<'a> {
    pub machine: &'a Canonical,
    polarity: Polarity,
    /// Marks the states from which some word is accepted.
    pub live: Vec<bool>,
}

impl<'a> Polarised<'a> {
    pub(super) fn new(machine: &'a Canonical, polarity: Polarity) -> Self {
        let live = match polarity {
            Polarity::Itself => machine.live.clone(),
            Polarity::Complement => machine.dfa.can_reach(false),
        };
        Self {
            machine,
            polarity,
            live,
        }
    }

    pub(super) fn accepts(&self, state: State) -> bool {
        let is_accepting = self.machine.dfa.accepting[state];
        match self.polarity {
            Polarity::Itself => is_accepting,
            Polarity::Complement => !is_accepting,
        }
    }

    /// The edges of one letter for each map but the identity.
    pub(super) fn graph(&self) -> StateGraph<'a> {
        StateGraph::new(&self.machine.dfa, &self.machine.classes.generators)
    }

    /// A shortest word that is accepted from a live state.
    pub(super) fn completion(&self, from: State, meter: Meter) -> Limited<Word> {
        let graph = self.graph();
        let path = shortest_path(
            [from],
            meter,
            |state| graph.edges(state),
            |state| self.accepts(state),
        )?;
        Ok(path.expect("the state is live").word)
    }

    /// A shortest word that the first state of one of the pairs accepts and the second does not.
    pub(super) fn accepted_by_first_only(
        &self,
        pairs: impl Iterator<Item = Pair>,
        meter: Meter,
    ) -> Limited<Option<Path<Pair>>> {
        let graph = self.graph();
        let has_hope = |&(p, q): &Pair| p != q && self.live[p];
        let edges = |pair| {
            graph
                .pair_edges(pair)
                .filter(move |(_, next)| has_hope(next))
        };
        let is_goal = |(p, q): Pair| self.accepts(p) && !self.accepts(q);
        shortest_path(pairs.filter(has_hope), meter, edges, is_goal)
    }
}
