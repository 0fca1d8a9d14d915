//! The product and the core of a critical set (sections 5 and 6).

use super::Predictor;
use crate::engine::automaton::Nfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Footprint, Numbering, into_set};
use crate::engine::graph::strong_components;
use crate::engine::ids::{Letter, State};
use crate::engine::word_dag::WordDag;

/// Where each state of a critical set can be after some word, as sorted pairs of the state's place in the set and a
/// state that it reaches.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Tuple(Vec<(u32, State)>);

impl Tuple {
    pub(crate) fn start(set: &[State]) -> Self {
        Self((0..).zip(set.iter().copied()).collect())
    }

    pub(crate) fn step(&self, nfa: &Nfa, letter: Letter) -> Self {
        Self(into_set(
            self.0
                .iter()
                .flat_map(|&(place, from)| {
                    nfa.targets(from, Some(letter)).map(move |to| (place, to))
                })
                .collect(),
        ))
    }

    pub(crate) fn component(&self, place: usize) -> impl Iterator<Item = State> {
        self.0[self.0.partition_point(|entry| (entry.0 as usize) < place)..]
            .iter()
            .take_while(move |entry| entry.0 as usize == place)
            .map(|entry| entry.1)
    }

    /// The places of the states that can still read.
    pub(crate) fn readers(&self) -> impl Iterator<Item = usize> {
        self.0
            .chunk_by(|a, b| a.0 == b.0)
            .map(|component| component[0].0 as usize)
    }

    pub(crate) fn is_null(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn is_plural(&self) -> bool {
        self.0.first().map(|entry| entry.0) != self.0.last().map(|entry| entry.0)
    }

    /// Whether the state at `place` is one of several readers, and can read no further.
    pub(crate) fn is_ultimate_for(&self, nfa: &Nfa, place: usize) -> bool {
        self.is_plural()
            && self.component(place).next().is_some()
            && self
                .component(place)
                .all(|state| nfa.edges_from(state).is_empty())
    }

    pub(crate) fn bytes(&self) -> usize {
        self.0.heap_bytes() + 48
    }
}

/// The product or the core, as a graph. An edge that is left out leads to the null state.
pub(crate) struct Product {
    pub tuples: Numbering<Tuple>,
    pub edges: Vec<Vec<(Letter, State)>>,
    pub null: Option<State>,
    pub primary: Vec<bool>,
    pub cyclic: Vec<bool>,
    /// Whether edges leave only the plural states.
    is_core: bool,
}

impl Product {
    pub(crate) fn whole(predictor: &Predictor, set: usize, budget: &Budget) -> Limited<Self> {
        Self::build(predictor, set, false, budget)
    }

    pub(crate) fn has_edges_from(&self, node: State) -> bool {
        !self.is_core || self.tuples[node.index()].is_plural()
    }

    pub(crate) fn next(&self, node: State, letter: Letter) -> Option<State> {
        let found = self.edges[node]
            .binary_search_by_key(&letter, |edge| edge.0)
            .ok()
            .map(|index| self.edges[node][index].1);
        found.or(self.null.filter(|_| self.has_edges_from(node)))
    }

    fn build(predictor: &Predictor, set: usize, is_core: bool, budget: &Budget) -> Limited<Self> {
        let (nfa, meter) = (
            &predictor.nfa,
            budget.meter(if is_core {
                "building the core"
            } else {
                "building the product"
            }),
        );
        let mut tuples: Numbering<Tuple> = [Tuple::start(&predictor.sets[set].states)]
            .into_iter()
            .collect();
        let (mut edges, mut bytes, mut reaches_null) =
            (Vec::<Vec<(Letter, State)>>::new(), 0, false);
        let (mut moves, mut next) = (Vec::new(), Tuple::default());
        while let Some(tuple) = tuples.get_index(edges.len()) {
            let continues = !is_core || tuple.is_plural();
            moves.clear();
            for &(place, from) in tuple.0.iter().filter(|_| continues) {
                moves.extend(
                    nfa.edges_from(from)
                        .iter()
                        .filter_map(|edge| Some((edge.label?, place, edge.to))),
                );
            }
            moves.sort();
            moves.dedup();
            bytes += tuple.bytes();
            let mut row = Vec::new();
            for group in moves.chunk_by(|a, b| a.0 == b.0) {
                next.0.clear();
                next.0
                    .extend(group.iter().map(|&(_, place, to)| (place, to)));
                row.push((
                    group[0].0,
                    State::new(
                        tuples
                            .get_index_of(&next)
                            .unwrap_or_else(|| tuples.insert_full(next.clone()).0),
                    ),
                ));
            }
            reaches_null |= continues && row.len() < nfa.alphabet.len();
            bytes += row.heap_bytes();
            edges.push(row);
            meter.check_states(tuples.len(), bytes * tuples.len() / edges.len())?;
        }
        let null = reaches_null.then(|| State::new(tuples.insert_full(Tuple::default()).0));
        edges.resize(tuples.len(), Vec::new());
        let parts = strong_components(edges.len(), meter, |node| {
            edges[node].iter().map(|edge| edge.1.index())
        })?;
        let (mut primary, mut cyclic) = (vec![false; edges.len()], vec![false; edges.len()]);
        for (from, row) in edges.iter().enumerate() {
            cyclic[from] = row.iter().any(|&(_, to)| parts.of[to] == parts.of[from])
                || (!is_core && tuples[from].is_null());
            row.iter().for_each(|&(_, to)| {
                primary[to] |= tuples[from].is_plural() && !tuples[to.index()].is_plural()
            });
        }
        Ok(Self {
            tuples,
            edges,
            null,
            primary,
            cyclic,
            is_core,
        })
    }
}

/// A core, with the words that its paths spell. A list is `None` if it is infinite.
pub(crate) struct Core {
    pub graph: Product,
    /// The minimal selectors of each state of the set.
    pub selectors: Vec<Option<WordDag>>,
    /// The maximal nonselectors of each.
    pub nonselectors: Vec<Option<WordDag>>,
}

impl Core {
    pub(crate) fn of(predictor: &Predictor, set: usize, budget: &Budget) -> Limited<Self> {
        let (graph, meter) = (
            Product::build(predictor, set, true, budget)?,
            budget.meter("counting selectors"),
        );
        let mut bytes = 0;
        let mut words = |ends_here: &dyn Fn(&Tuple) -> bool| {
            let marked: Vec<bool> = graph.tuples.iter().map(ends_here).collect();
            if !marked.contains(&true) {
                return Ok(Some(WordDag::default()));
            }
            bytes += graph.edges.heap_bytes() + marked.len() * 40;
            meter.check(0, bytes)?;
            WordDag::new(graph.edges.clone(), marked, meter)
        };
        let places = 0..predictor.sets[set].states.len();
        let selectors = places
            .clone()
            .map(|place| words(&|tuple| tuple.readers().eq([place])))
            .collect::<Limited<_>>()?;
        let nonselectors = places
            .map(|place| words(&|tuple| tuple.is_ultimate_for(&predictor.nfa, place)))
            .collect::<Limited<_>>()?;
        Ok(Self {
            graph,
            selectors,
            nonselectors,
        })
    }

    /// The words that lead through plural states to the null state.
    pub(crate) fn nullary_words(
        &self,
        letters: usize,
        budget: &Budget,
    ) -> Limited<Option<WordDag>> {
        let (graph, meter) = (&self.graph, budget.meter("counting nullary words"));
        meter.check(0, graph.edges.len() * letters * 8)?;
        let row = |node| {
            Letter::all(letters)
                .filter_map(|letter| Some((letter, graph.next(node, letter)?)))
                .collect()
        };
        WordDag::new(
            State::all(graph.edges.len()).map(row).collect(),
            graph.tuples.iter().map(Tuple::is_null).collect(),
            meter,
        )
    }
}
