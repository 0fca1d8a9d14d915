//! What a state diagram shows, apart from where: nodes, and arrows that each carry all the edges between two of them.

use indexmap::IndexMap;

/// A machine whose nodes are numbered from 0. They are asked for one at a time, so it may be of any size.
pub(crate) trait Machine: Send + Sync {
    fn len(&self) -> usize;

    fn node(&self, number: usize) -> Node;

    /// In the order of their letters.
    fn edges_from(&self, number: usize) -> Vec<Edge>;
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Node {
    pub name: String,
    /// Further lines inside it, such as what a transducer writes on ending there.
    pub notes: Vec<String>,
    pub is_initial: bool,
    pub is_final: bool,
    /// It rejects, and every letter leads back to it. People leave such a state out.
    pub is_sink: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Edge {
    pub to: usize,
    /// What it reads, as a place among the machine's letters. `None` is epsilon.
    pub letter: Option<usize>,
    pub label: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Arrow {
    pub from: usize,
    pub to: usize,
    pub edges: Vec<Edge>,
}

impl Arrow {
    /// Those that leave a node, in the order of their first letters.
    pub(crate) fn all_from(machine: &dyn Machine, from: usize) -> Vec<Self> {
        let mut by_target: IndexMap<usize, Vec<Edge>> = IndexMap::new();
        for edge in machine.edges_from(from) {
            by_target.entry(edge.to).or_default().push(edge);
        }
        by_target
            .into_iter()
            .map(|(to, edges)| Self { from, to, edges })
            .collect()
    }

    pub(crate) fn is_loop(&self) -> bool {
        self.from == self.to
    }

    pub(crate) fn labels(&self) -> impl Iterator<Item = &str> {
        self.edges.iter().map(|edge| edge.label.as_str())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sinks {
    Hidden,
    Shown,
}

impl Sinks {
    /// An initial state is never left out.
    pub(crate) fn hides(self, node: &Node) -> bool {
        self == Self::Hidden && node.is_sink && !node.is_initial
    }
}

/// A machine that is small enough to be held whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Graph {
    /// By their numbers in the machine. Hidden ones are left out.
    pub nodes: IndexMap<usize, Node>,
    pub arrows: Vec<Arrow>,
}

impl Graph {
    pub(crate) fn of(machine: &dyn Machine, sinks: Sinks) -> Self {
        let mut nodes: IndexMap<usize, Node> = (0..machine.len())
            .map(|number| (number, machine.node(number)))
            .collect();
        nodes.retain(|_, node| !sinks.hides(node));
        let leaving = nodes
            .keys()
            .flat_map(|&from| Arrow::all_from(machine, from));
        let arrows = leaving
            .filter(|arrow| nodes.contains_key(&arrow.to))
            .collect();
        Self { nodes, arrows }
    }
}
