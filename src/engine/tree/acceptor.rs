//! The hypergraph, and whether it accepts a tree.

use super::node::Tree;
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::into_set;
use crate::engine::graph::Groups;
use crate::engine::ids::{Letter, State};

/// A node's vector of states and its vector of children, without their items.
const BYTES_PER_NODE: usize = 64;
/// A [`Hyperedge`] in a vector that may be half empty, and the allocation of its sources, without the states.
const BYTES_PER_EDGE: usize = 96;

/// A label with a number of children. One label may have several ranks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Ranked {
    pub label: Letter,
    pub rank: usize,
}

impl Ranked {
    /// The memory of one edge on this symbol.
    pub(super) fn edge_bytes(self) -> usize {
        BYTES_PER_EDGE + self.rank * size_of::<State>()
    }
}

/// A node with this label may be in the state `sink` if its children are in the states `sources`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Hyperedge {
    pub label: Letter,
    pub sources: Vec<State>,
    pub sink: State,
}

impl Hyperedge {
    pub(crate) fn symbol(&self) -> Ranked {
        Ranked {
            label: self.label,
            rank: self.sources.len(),
        }
    }

    pub(super) fn is_leaf(&self) -> bool {
        self.sources.is_empty()
    }

    pub(super) fn renumbered(&self, renumber: impl Fn(State) -> State) -> Self {
        Self {
            label: self.label,
            sources: self.sources.iter().copied().map(&renumber).collect(),
            sink: renumber(self.sink),
        }
    }
}

/// One place where a state is a source.
#[derive(Clone, Copy, Default)]
pub(super) struct Use {
    /// An index into [`TreeAcceptor::edges`].
    pub edge: usize,
    /// An index into that edge's sources.
    pub position: usize,
}

/// A state's name, and whether it accepts.
pub(super) type Description = (String, bool);

/// The wildcard is a leaf, which stands for any subtree whose root is not among the symbols.
#[derive(Clone, Debug)]
pub(crate) struct TreeAcceptor {
    pub labels: Alphabet,
    /// Sorted.
    pub symbols: Vec<Ranked>,
    pub names: Vec<String>,
    pub accepting: Vec<bool>,
    /// Sorted by symbol, and then by sources.
    edges: Vec<Hyperedge>,
}

impl TreeAcceptor {
    /// `symbols` need only list those that have no edge.
    pub(crate) fn new(
        labels: Alphabet,
        mut symbols: Vec<Ranked>,
        states: Vec<Description>,
        mut edges: Vec<Hyperedge>,
    ) -> Self {
        edges.sort_by(|one, other| (one.symbol(), one).cmp(&(other.symbol(), other)));
        edges.dedup();
        symbols.extend(edges.iter().map(Hyperedge::symbol));
        let (names, accepting) = states.into_iter().unzip();
        Self {
            labels,
            symbols: into_set(symbols),
            names,
            accepting,
            edges,
        }
    }

    /// Other states and edges over the same symbols.
    pub(super) fn with(&self, states: Vec<Description>, edges: Vec<Hyperedge>) -> Self {
        Self::new(self.labels.clone(), self.symbols.clone(), states, edges)
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn states(&self) -> impl Iterator<Item = State> + Clone + use<> {
        State::all(self.len())
    }

    pub(super) fn description(&self, state: State) -> Description {
        (self.names[state].clone(), self.accepting[state])
    }

    pub(super) fn descriptions(&self) -> Vec<Description> {
        self.states().map(|state| self.description(state)).collect()
    }

    pub(crate) fn edges(&self) -> &[Hyperedge] {
        &self.edges
    }

    pub(crate) fn edges_on(&self, symbol: Ranked) -> &[Hyperedge] {
        let start = self.edges.partition_point(|edge| edge.symbol() < symbol);
        let rest = &self.edges[start..];
        &rest[..rest.partition_point(|edge| edge.symbol() == symbol)]
    }

    /// The sink of an edge on this symbol with just these sources, if there is one.
    pub(super) fn sink(&self, symbol: Ranked, sources: &[State]) -> Option<State> {
        let edges = self.edges_on(symbol);
        let index = edges
            .binary_search_by(|edge| edge.sources[..].cmp(sources))
            .ok()?;
        Some(edges[index].sink)
    }

    /// For each state, the places where it is a source.
    pub(super) fn uses(&self) -> Groups<Use> {
        let uses = self.edges.iter().enumerate().flat_map(|(index, edge)| {
            let sources = edge.sources.iter().enumerate();
            sources.map(move |(position, source)| {
                (
                    source.index(),
                    Use {
                        edge: index,
                        position,
                    },
                )
            })
        });
        Groups::new(self.len(), uses)
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        let compete =
            |two: &[Hyperedge]| two[0].label == two[1].label && two[0].sources == two[1].sources;
        !self.edges.windows(2).any(compete)
    }

    pub(super) fn wildcard(&self) -> Option<Ranked> {
        let label = self.labels.any_other()?;
        Some(Ranked { label, rank: 0 })
    }

    pub(super) fn has_symbol(&self, symbol: Ranked) -> bool {
        self.symbols.binary_search(&symbol).is_ok()
    }

    /// The symbol that reads a node: its own, or else the wildcard.
    pub(crate) fn reader(&self, label: &str, rank: usize) -> Option<Ranked> {
        if let Some(label) = self.labels.letter(label)
            && self.has_symbol(Ranked { label, rank })
        {
            return Some(Ranked { label, rank });
        }
        self.wildcard()
            .filter(|&wildcard| self.has_symbol(wildcard))
    }

    /// The states that each node can be in, sorted. It goes from the leaves up, and tries each edge on a node's symbol once.
    pub(crate) fn assign(&self, tree: &Tree, budget: &Budget) -> Limited<Vec<Vec<State>>> {
        let meter = budget.meter("running the tree");
        let mut assigned: Vec<Vec<State>> = Vec::new();
        let mut bytes = 0;
        for (node, children) in tree.0.iter().zip(tree.children()) {
            let edges = match self.reader(&node.label, node.children) {
                Some(symbol) => self.edges_on(symbol),
                None => &[],
            };
            let fits = |edge: &&Hyperedge| {
                std::iter::zip(&edge.sources, &children)
                    .all(|(source, &child)| assigned[child].binary_search(source).is_ok())
            };
            let states = into_set(edges.iter().filter(fits).map(|edge| edge.sink).collect());
            bytes += BYTES_PER_NODE + states.capacity() * size_of::<State>();
            assigned.push(states);
            meter.check(assigned.len(), bytes)?;
        }
        Ok(assigned)
    }

    pub(crate) fn accepts(&self, tree: &Tree, budget: &Budget) -> Limited<bool> {
        let at_root = self.assign(tree, budget)?.pop().unwrap_or_default();
        Ok(at_root.iter().any(|&state| self.accepting[state]))
    }
}
