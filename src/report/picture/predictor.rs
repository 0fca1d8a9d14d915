//! The predictor's machines as the nodes and edges of a state diagram.

use std::sync::Arc;

use super::graph::{Edge, Machine, Node};
use crate::engine::ids::{Letter, State};
use crate::engine::predictor::{Core, Predictor, Product};
use crate::formats::word::Speller;
use crate::report::explain::predictor as explain;

fn edge(speller: &Speller, letter: Letter, to: State) -> Edge {
    Edge {
        to: to.index(),
        letter: Some(letter.index()),
        label: speller.letter(letter).to_owned(),
    }
}

/// The machine that is simulated, which has no epsilon edges. A run may enter a sink, so none is left out.
pub(crate) struct Simulated {
    predictor: Arc<Predictor>,
    speller: Speller,
}

impl Simulated {
    pub(crate) fn new(predictor: Arc<Predictor>) -> Self {
        Self {
            speller: Speller::new(&predictor.nfa.alphabet),
            predictor,
        }
    }
}

impl Machine for Simulated {
    fn len(&self) -> usize {
        self.predictor.nfa.len()
    }

    fn node(&self, number: usize) -> Node {
        let nfa = &self.predictor.nfa;
        let state = State::new(number);
        Node {
            name: nfa.name(state).into_owned(),
            is_initial: nfa.initial.binary_search(&state).is_ok(),
            is_final: nfa.accepting[state],
            ..Node::default()
        }
    }

    fn edges_from(&self, number: usize) -> Vec<Edge> {
        let edges = self.predictor.nfa.edges_from(State::new(number)).iter();
        edges
            .filter_map(|leaving| Some(edge(&self.speller, leaving.label?, leaving.to)))
            .collect()
    }
}

/// The core or the whole product of a critical set.
#[derive(Clone)]
pub(crate) enum SetGraph {
    Core(Arc<Core>),
    Whole(Arc<Product>),
}

impl SetGraph {
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Core(_) => "core",
            Self::Whole(_) => "product",
        }
    }

    pub(crate) fn product(&self) -> &Product {
        match self {
            Self::Core(core) => &core.graph,
            Self::Whole(product) => product,
        }
    }
}

/// A node says where each state of the set can be. A primary one is drawn as final, since the words that lead to it
/// are minimal selectors. The null node is the sink.
pub(crate) struct Tuples {
    predictor: Arc<Predictor>,
    set: usize,
    graph: SetGraph,
    speller: Speller,
}

impl Tuples {
    pub(crate) fn new(predictor: Arc<Predictor>, set: usize, graph: SetGraph) -> Self {
        Self {
            speller: Speller::new(&predictor.nfa.alphabet),
            predictor,
            set,
            graph,
        }
    }
}

impl Machine for Tuples {
    fn len(&self) -> usize {
        self.graph.product().tuples.len()
    }

    fn node(&self, number: usize) -> Node {
        let product = self.graph.product();
        let node = State::new(number);
        let tuple = explain::tuple(&self.predictor, self.set, product, node);
        Node {
            name: format!("{} {tuple}", explain::node_name(node)),
            notes: Vec::new(),
            is_initial: number == 0,
            is_final: product.primary[node],
            is_sink: product.null == Some(node),
        }
    }

    fn edges_from(&self, number: usize) -> Vec<Edge> {
        let product = self.graph.product();
        let mut edges = Vec::new();
        for letter in self.speller.alphabet.letters() {
            if let Some(to) = product.next(State::new(number), letter) {
                edges.push(edge(&self.speller, letter, to));
            }
        }
        edges
    }
}
