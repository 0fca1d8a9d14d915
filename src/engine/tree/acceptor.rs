//! The hypergraph, membership, and the questions that need only reachability.

use super::{SmallestTrees, Tree};
use crate::engine::accumulator::ContextFree;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::into_set;
use crate::engine::graph::{Groups, depths, reachable};
use crate::engine::ids::{Letter, State};

/// The leaf below the first symbol of a string.
const STRING_START: &str = "⋊";

/// A label with a number of children. One label may have several ranks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Ranked {
    pub label: Letter,
    pub rank: usize,
}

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
}

/// The wildcard is a leaf, which stands for any subtree whose root is not among the symbols.
#[derive(Clone, Debug)]
pub(crate) struct TreeAcceptor {
    pub labels: Alphabet,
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
        states: Vec<(String, bool)>,
        mut edges: Vec<Hyperedge>,
    ) -> Self {
        edges.sort_by(|a, b| (a.symbol(), a).cmp(&(b.symbol(), b)));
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
    pub(super) fn with(&self, states: Vec<(String, bool)>, edges: Vec<Hyperedge>) -> Self {
        Self::new(self.labels.clone(), self.symbols.clone(), states, edges)
    }

    /// Accepts the derivation trees. There is a state for each of the grammar's symbols.
    pub(crate) fn of_grammar(grammar: &ContextFree) -> Self {
        let (labels, state) = (&grammar.symbols, |symbol: Letter| State(symbol.0));
        let leaves = grammar.terminals().into_iter().map(|label| Hyperedge {
            label,
            sources: Vec::new(),
            sink: state(label),
        });
        let inner = grammar.rules.iter().map(|rule| Hyperedge {
            label: rule.head,
            sources: rule.body.iter().copied().map(state).collect(),
            sink: state(rule.head),
        });
        let states = labels
            .letters()
            .map(|symbol| (labels.symbol(symbol).to_owned(), symbol == grammar.start));
        Self::new(
            labels.clone(),
            Vec::new(),
            states.collect(),
            leaves.chain(inner).collect(),
        )
    }

    /// A word is a tree without branches, with its last symbol at the root.
    pub(crate) fn of_strings(nfa: &Nfa, budget: &Budget) -> Limited<Self> {
        let nfa = &nfa.without_epsilon(budget.meter("removing epsilon edges"))?;
        let labels = nfa.alphabet.union(&Alphabet::new([STRING_START]));
        let label = |symbol: &str| labels.letter(symbol).expect("the labels include it");
        let leaves = nfa.initial.iter().map(|&sink| Hyperedge {
            label: label(STRING_START),
            sources: Vec::new(),
            sink,
        });
        let inner = nfa.edges().iter().filter_map(|edge| {
            Some(Hyperedge {
                label: label(nfa.alphabet.symbol(edge.label?)),
                sources: vec![edge.from],
                sink: edge.to,
            })
        });
        let symbols = nfa
            .alphabet
            .symbols()
            .iter()
            .map(|symbol| Ranked {
                label: label(symbol),
                rank: 1,
            })
            .collect();
        let states = nfa
            .states()
            .map(|state| (nfa.name(state).into_owned(), nfa.accepting[state]))
            .collect();
        Ok(Self::new(
            labels.clone(),
            symbols,
            states,
            leaves.chain(inner).collect(),
        ))
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn states(&self) -> impl Iterator<Item = State> + Clone + use<> {
        State::all(self.len())
    }

    pub(super) fn described(&self, state: State) -> (String, bool) {
        (self.names[state].clone(), self.accepting[state])
    }

    pub(crate) fn edges(&self) -> &[Hyperedge] {
        &self.edges
    }

    pub(crate) fn edges_on(&self, symbol: Ranked) -> &[Hyperedge] {
        let start = self.edges.partition_point(|edge| edge.symbol() < symbol);
        &self.edges[start..][..self.edges[start..].partition_point(|edge| edge.symbol() == symbol)]
    }

    /// For each state, the edges that have it as a source, with its position there.
    pub(super) fn uses(&self) -> Groups<(usize, usize)> {
        let edges = self.edges.iter().enumerate();
        let uses = edges.flat_map(|(index, edge)| {
            edge.sources
                .iter()
                .enumerate()
                .map(move |(at, q)| (q.index(), (index, at)))
        });
        Groups::new(self.len(), uses)
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        self.edges
            .windows(2)
            .all(|two| (two[0].label, &two[0].sources) != (two[1].label, &two[1].sources))
    }

    /// The symbol that reads a node: its own, or else the wildcard.
    pub(crate) fn reader(&self, label: &str, rank: usize) -> Option<Ranked> {
        let own = self
            .labels
            .letter(label)
            .map(|label| Ranked { label, rank });
        let wildcard = self
            .labels
            .any_other()
            .map(|label| Ranked { label, rank: 0 });
        own.into_iter()
            .chain(wildcard)
            .find(|symbol| self.symbols.binary_search(symbol).is_ok())
    }

    /// The states of each node.
    pub(crate) fn assign(&self, tree: &Tree, budget: &Budget) -> Limited<Vec<Vec<State>>> {
        let (mut assigned, meter, mut bytes) = (
            Vec::<Vec<State>>::new(),
            budget.meter("running the tree"),
            0,
        );
        for (node, children) in tree.0.iter().zip(tree.children()) {
            let edges = self
                .reader(&node.label, node.children)
                .map_or(&[][..], |symbol| self.edges_on(symbol));
            let fits = |edge: &&Hyperedge| {
                edge.sources
                    .iter()
                    .zip(&children)
                    .all(|(q, &child)| assigned[child].binary_search(q).is_ok())
            };
            let states = into_set(edges.iter().filter(fits).map(|edge| edge.sink).collect());
            bytes += 64 + 4 * states.capacity();
            assigned.push(states);
            meter.check(assigned.len(), bytes)?;
        }
        Ok(assigned)
    }

    pub(crate) fn accepts(&self, tree: &Tree, budget: &Budget) -> Limited<bool> {
        Ok(self
            .assign(tree, budget)?
            .last()
            .is_some_and(|root| root.iter().any(|&state| self.accepting[state])))
    }

    fn keeping(&self, kept: &[bool]) -> Self {
        let states: Vec<State> = self.states().filter(|&state| kept[state]).collect();
        let number = |state: &State| states.binary_search(state).ok().map(State::new);
        let edge = |edge: &Hyperedge| {
            let sources = edge.sources.iter().map(number).collect::<Option<_>>()?;
            Some(Hyperedge {
                label: edge.label,
                sources,
                sink: number(&edge.sink)?,
            })
        };
        self.with(
            states.iter().map(|&state| self.described(state)).collect(),
            self.edges.iter().filter_map(edge).collect(),
        )
    }

    /// Only the states that some tree reaches.
    pub(crate) fn reduce(&self) -> Self {
        let smallest = SmallestTrees::of(self);
        self.keeping(
            &self
                .states()
                .map(|state| smallest.size(state).is_some())
                .collect::<Vec<_>>(),
        )
    }

    /// The connection graph, from each sink to its sources.
    fn connections(&self) -> Groups<usize> {
        Groups::new(
            self.len(),
            self.edges
                .iter()
                .flat_map(|edge| edge.sources.iter().map(|q| (edge.sink.index(), q.index()))),
        )
    }

    /// Only the states that occur in an accepted tree.
    pub(crate) fn trim(&self) -> Self {
        let reduced = self.reduce();
        let (below, roots) = (
            reduced.connections(),
            (0..reduced.len()).filter(|&state| reduced.accepting[state]),
        );
        reduced.keeping(&reachable(reduced.len(), roots, |state| {
            below.of(state).iter().copied()
        }))
    }

    /// Whether the trim connection graph has no cycle. A wildcard in use stands for endlessly many trees.
    pub(crate) fn is_finite(&self) -> bool {
        let trim = self.trim();
        let below = trim.connections();
        trim.edges
            .iter()
            .all(|edge| Some(edge.label) != trim.labels.any_other())
            && depths(trim.len(), |state| below.of(state).iter().copied())
                .iter()
                .all(Option::is_some)
    }
}
