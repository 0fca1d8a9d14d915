//! The words that decide a critical set, read off its core (Proposition 3).
//!
//! They can be exponentially many even in a small core, so each list is the core with some nodes marked, as a
//! [`WordDag`] that counts its paths. A list takes time and memory linear in the core.

use super::critical_sets::Predictor;
use super::product::Product;
use super::tuple::Tuple;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::Footprint;
use crate::engine::ids::{Letter, State};
use crate::engine::word_dag::WordDag;

/// Beside a node's edges, a list holds its mark and the number of its paths: a big integer's header and first digit.
const BYTES_PER_LISTED_NODE: usize = 5 * size_of::<u64>();
const BYTES_PER_EDGE: usize = size_of::<(Letter, State)>();

/// A core, with the words that its paths spell. A list is `None` if it is infinite.
pub(crate) struct Core {
    pub graph: Product,
    /// The minimal selectors of each state of the set: the words to the nodes where it is the only reader.
    pub selectors: Vec<Option<WordDag>>,
    /// The maximal nonselectors of each: the words to the plural nodes where it can read no further.
    pub nonselectors: Vec<Option<WordDag>>,
}

impl Core {
    pub(crate) fn of(predictor: &Predictor, set: usize, budget: &Budget) -> Limited<Self> {
        let graph = Product::core(predictor, set, budget)?;
        let mut lister = Lister {
            graph: &graph,
            meter: budget.meter("counting selectors"),
            bytes: 0,
        };
        let places = predictor.sets[set].states.len();
        let mut selectors = Vec::new();
        for place in 0..places {
            selectors.push(lister.words_to(|tuple| tuple.is_singular_for(place))?);
        }
        let mut nonselectors = Vec::new();
        for place in 0..places {
            nonselectors
                .push(lister.words_to(|tuple| tuple.is_ultimate_for(&predictor.nfa, place))?);
        }
        Ok(Self {
            graph,
            selectors,
            nonselectors,
        })
    }

    /// The words that lead through plural nodes to the null node. The alphabet has this many `letters`.
    pub(crate) fn nullary_words(
        &self,
        letters: usize,
        budget: &Budget,
    ) -> Limited<Option<WordDag>> {
        let graph = &self.graph;
        let meter = budget.meter("counting nullary words");
        let nodes = graph.edges.len();
        meter.check(0, nodes * letters * BYTES_PER_EDGE)?;
        // The graph leaves out the edges to the null node, and they are the ones that matter here.
        let mut edges = vec![Vec::new(); nodes];
        for node in State::all(nodes) {
            for letter in Letter::all(letters) {
                if let Some(next) = graph.next(node, letter) {
                    edges[node].push((letter, next));
                }
            }
        }
        let is_null = graph.tuples.iter().map(Tuple::is_null).collect();
        WordDag::new(edges, is_null, meter)
    }
}

/// Makes the lists of one core, and holds them to one budget together.
struct Lister<'a> {
    graph: &'a Product,
    meter: Meter<'a>,
    bytes: usize,
}

impl Lister<'_> {
    fn words_to(&mut self, is_goal: impl Fn(&Tuple) -> bool) -> Limited<Option<WordDag>> {
        let marked: Vec<bool> = self.graph.tuples.iter().map(is_goal).collect();
        if !marked.contains(&true) {
            return Ok(Some(WordDag::default()));
        }
        self.bytes += self.graph.edges.heap_bytes() + marked.len() * BYTES_PER_LISTED_NODE;
        self.meter.check(0, self.bytes)?;
        WordDag::new(self.graph.edges.clone(), marked, self.meter)
    }
}
