use std::borrow::Cow;

use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Limited, Meter};
use crate::engine::explore::into_set;
use crate::engine::graph::{Groups, coreachable, reachable};
use crate::engine::ids::{Letter, State};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Edge {
    pub from: State,
    /// `None` is epsilon.
    pub label: Option<Letter>,
    pub to: State,
}

impl Edge {
    pub(crate) fn new(from: State, letter: Letter, to: State) -> Self {
        Self {
            from,
            label: Some(letter),
            to,
        }
    }

    pub(crate) fn epsilon(from: State, to: State) -> Self {
        Self {
            from,
            label: None,
            to,
        }
    }
}

/// An acceptor with any number of initial states and with epsilon edges. Sets of its states are sorted vectors.
#[derive(Clone, Debug)]
pub(crate) struct Nfa {
    pub alphabet: Alphabet,
    pub initial: Vec<State>,
    pub accepting: Vec<bool>,
    /// Empty if the states are only numbered.
    names: Vec<String>,
    /// Each state's edges, sorted by label.
    edges: Groups<Edge>,
    has_epsilon: bool,
}

impl Nfa {
    pub(crate) fn new(
        alphabet: Alphabet,
        initial: Vec<State>,
        accepting: Vec<bool>,
        edges: Vec<Edge>,
    ) -> Self {
        let group = |edges: &[Edge]| {
            Groups::new(
                accepting.len(),
                edges.iter().map(|edge| (edge.from.index(), *edge)),
            )
        };
        let mut grouped = group(&edges);
        (0..grouped.len()).for_each(|state| grouped.of_mut(state).sort_unstable());
        if grouped.values().windows(2).any(|pair| pair[0] == pair[1]) {
            grouped = group(&into_set(grouped.values().to_vec()));
        }
        let has_epsilon = edges.iter().any(|edge| edge.label.is_none());
        Self {
            alphabet,
            initial: into_set(initial),
            accepting,
            names: Vec::new(),
            edges: grouped,
            has_epsilon,
        }
    }

    pub(crate) fn named(self, names: Vec<String>) -> Self {
        Self { names, ..self }
    }

    pub(crate) fn len(&self) -> usize {
        self.accepting.len()
    }

    pub(crate) fn states(&self) -> impl DoubleEndedIterator<Item = State> + Clone + use<> {
        State::all(self.len())
    }

    pub(crate) fn name(&self, state: State) -> Cow<'_, str> {
        self.names
            .get(state.index())
            .map_or_else(|| state.0.to_string().into(), Into::into)
    }

    pub(crate) fn has_epsilon(&self) -> bool {
        self.has_epsilon
    }

    pub(crate) fn edges(&self) -> &[Edge] {
        self.edges.values()
    }

    pub(crate) fn edges_from(&self, state: State) -> &[Edge] {
        self.edges.of(state.index())
    }

    /// All the edges from `state` with this label.
    pub(crate) fn fork(&self, state: State, label: Option<Letter>) -> &[Edge] {
        let edges = self.edges_from(state);
        let rest = &edges[edges.partition_point(|edge| edge.label < label)..];
        &rest[..rest.iter().take_while(|edge| edge.label == label).count()]
    }

    pub(crate) fn targets(
        &self,
        state: State,
        label: Option<Letter>,
    ) -> impl Iterator<Item = State> + Clone {
        self.fork(state, label).iter().map(|edge| edge.to)
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        let forks = |pair: &[Edge]| (pair[0].from, pair[0].label) == (pair[1].from, pair[1].label);
        self.initial.len() <= 1 && !self.has_epsilon && !self.edges().windows(2).any(forks)
    }

    /// The states with all that epsilon edges reach from them.
    pub(crate) fn closure(&self, mut states: Vec<State>) -> Vec<State> {
        if self.has_epsilon {
            let mut seen: hashbrown::HashSet<State> = states.iter().copied().collect();
            let mut done = 0;
            while let Some(&state) = states.get(done) {
                states.extend(self.targets(state, None).filter(|&next| seen.insert(next)));
                done += 1;
            }
        }
        into_set(states)
    }

    pub(crate) fn start(&self) -> Vec<State> {
        self.closure(self.initial.clone())
    }

    pub(crate) fn step(&self, states: &[State], letter: Letter) -> Vec<State> {
        self.closure(
            states
                .iter()
                .flat_map(|&state| self.targets(state, Some(letter)))
                .collect(),
        )
    }

    pub(crate) fn after(&self, word: &[Letter]) -> Vec<State> {
        word.iter()
            .fold(self.start(), |states, &letter| self.step(&states, letter))
    }

    pub(crate) fn any_accepting(&self, states: &[State]) -> bool {
        states.iter().any(|&state| self.accepting[state])
    }

    pub(crate) fn reachable(&self) -> Vec<bool> {
        let successors = |state| self.edges.of(state).iter().map(|edge| edge.to.index());
        reachable(
            self.len(),
            self.initial.iter().map(|state| state.index()),
            successors,
        )
    }

    /// Marks the states from which some word is accepted.
    pub(crate) fn live(&self) -> Vec<bool> {
        let edges = self
            .edges()
            .iter()
            .map(|edge| (edge.from.index(), edge.to.index()));
        coreachable(
            self.len(),
            (0..self.len()).filter(|&state| self.accepting[state]),
            edges,
        )
    }

    /// The same states, each with the edges and the acceptance of all that its epsilon edges lead to.
    pub(crate) fn without_epsilon(&self, meter: Meter) -> Limited<Self> {
        if !self.has_epsilon {
            return Ok(self.clone());
        }
        let (mut edges, mut accepting) = (Vec::new(), Vec::new());
        for from in self.states() {
            let closure = self.closure(vec![from]);
            accepting.push(self.any_accepting(&closure));
            let onward = closure
                .iter()
                .flat_map(|&state| self.edges_from(state))
                .filter(|edge| edge.label.is_some());
            edges.extend(onward.map(|&edge| Edge { from, ..edge }));
            meter.check(from.index(), edges.len() * 48)?;
        }
        Ok(Self::new(
            self.alphabet.clone(),
            self.initial.clone(),
            accepting,
            edges,
        )
        .named(self.names.clone()))
    }

    /// The same machine over a larger alphabet. A new symbol copies the wildcard's edges, or else has none.
    pub(crate) fn over(&self, alphabet: &Alphabet) -> Self {
        let mut read_by = vec![Vec::new(); self.alphabet.len()];
        for letter in alphabet.letters() {
            if let Some(reader) = self.alphabet.reader(alphabet.symbol(letter)) {
                read_by[reader].push(letter);
            }
        }
        let mut edges = Vec::with_capacity(self.edges().len());
        for edge in self.edges() {
            match edge.label {
                None => edges.push(*edge),
                Some(old) => edges.extend(
                    read_by[old]
                        .iter()
                        .map(|&letter| Edge::new(edge.from, letter, edge.to)),
                ),
            }
        }
        Self::new(
            alphabet.clone(),
            self.initial.clone(),
            self.accepting.clone(),
            edges,
        )
        .named(self.names.clone())
    }
}
