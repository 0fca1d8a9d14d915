//! Transducers as people and tools write them.

use std::borrow::Cow;

use super::direction::Direction;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::into_set;
use crate::engine::ids::{Letter, State, Word};

/// Where the head goes after it has read a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Move {
    Right,
    Left,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Transition {
    /// `None` is epsilon, and leaves the head in place.
    pub input: Option<Letter>,
    pub to: State,
    pub output: Word,
    pub head: Move,
}

impl Transition {
    pub(crate) fn new(input: Option<Letter>, output: Word, to: State) -> Self {
        Self {
            input,
            to,
            output,
            head: Move::Right,
        }
    }
}

/// A one-way machine that may be nondeterministic. On an edge that reads the wildcard, the wildcard writes what was read.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Transducer {
    pub input: Alphabet,
    pub output: Alphabet,
    /// Each with what is written before the first symbol is read.
    pub initial: Vec<(State, Word)>,
    /// For each state, what may be written if the input ends there.
    pub endings: Vec<Vec<Word>>,
    /// Each state's edges, sorted by input.
    edges: Vec<Vec<Transition>>,
    /// Empty if the states go by their numbers.
    pub(super) names: Vec<String>,
    /// Whether some of the outputs were dropped when the epsilon edges were removed, because there were too many.
    pub is_clipped: bool,
}

/// A machine whose head starts on the left boundary and moves both ways. It accepts by leaving the right boundary.
pub(crate) struct TwoWay(pub Transducer);

impl Transducer {
    pub(crate) fn new(
        [input, output]: [Alphabet; 2],
        initial: Vec<(State, Word)>,
        edges: Vec<Vec<Transition>>,
        endings: Vec<Vec<Word>>,
    ) -> Self {
        Self {
            input,
            output,
            initial: into_set(initial),
            endings: endings.into_iter().map(into_set).collect(),
            edges: edges.into_iter().map(into_set).collect(),
            names: Vec::new(),
            is_clipped: false,
        }
    }

    /// The endings of states that either accept without writing anything, or do not accept.
    pub(crate) fn silent_endings(accepting: &[bool]) -> Vec<Vec<Word>> {
        let ending = |&accepts: &bool| {
            if accepts {
                vec![Word::new()]
            } else {
                Vec::new()
            }
        };
        accepting.iter().map(ending).collect()
    }

    pub(crate) fn named(self, names: Vec<String>) -> Self {
        Self { names, ..self }
    }

    pub(crate) fn alphabets(&self) -> [Alphabet; 2] {
        [self.input.clone(), self.output.clone()]
    }

    pub(crate) fn len(&self) -> usize {
        self.edges.len()
    }

    pub(crate) fn states(&self) -> impl Iterator<Item = State> + Clone + use<> {
        State::all(self.len())
    }

    pub(crate) fn name(&self, state: State) -> Cow<'_, str> {
        match self.names.get(state.index()) {
            Some(name) => Cow::Borrowed(name),
            None => Cow::Owned((state.0 + 1).to_string()),
        }
    }

    pub(super) fn is_final(&self, state: State) -> bool {
        !self.endings[state].is_empty()
    }

    pub(crate) fn edges_from(&self, state: State) -> &[Transition] {
        &self.edges[state]
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = (State, &Transition)> + Clone {
        self.states()
            .flat_map(|from| self.edges[from].iter().map(move |edge| (from, edge)))
    }

    /// The edges from a state that read this input.
    pub(crate) fn fork(&self, state: State, input: Option<Letter>) -> &[Transition] {
        let edges = &self.edges[state];
        let start = edges.partition_point(|edge| edge.input < input);
        let end = edges.partition_point(|edge| edge.input <= input);
        &edges[start..end]
    }

    /// The inputs that have an output.
    pub(crate) fn domain(&self) -> Nfa {
        let initial = self.initial.iter().map(|(state, _)| *state).collect();
        let accepting = self.states().map(|state| self.is_final(state)).collect();
        let edges = self.edges().map(|(from, edge)| Edge {
            from,
            label: edge.input,
            to: edge.to,
        });
        Nfa::new(self.input.clone(), initial, accepting, edges.collect())
    }

    /// A shortest input that has no output. It determinises the domain, which is exponential at worst.
    pub(crate) fn without_output(&self, budget: &Budget) -> Limited<Option<Word>> {
        let only = State(0);
        let loops = self
            .input
            .letters()
            .map(|letter| Edge::new(only, letter, only));
        let everything = Nfa::new(self.input.clone(), vec![only], vec![true], loops.collect());
        let everything = everything.determinize(budget)?;
        everything.word_outside(&self.domain().determinize(budget)?, budget)
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        let has_no_choice = |edges: &Vec<Transition>| {
            edges.iter().all(|edge| edge.input.is_some())
                && edges.windows(2).all(|two| two[0].input != two[1].input)
        };
        self.initial.len() <= 1
            && self.endings.iter().all(|endings| endings.len() <= 1)
            && self.edges.iter().all(has_no_choice)
    }

    /// Only the states on a path from an initial state to a final one.
    pub(crate) fn trim(&self) -> Self {
        let domain = self.domain();
        let reachable = domain.reachable();
        let live = domain.live();
        let kept: Vec<State> = self
            .states()
            .filter(|&state| reachable[state] && live[state])
            .collect();
        let renumber = |state: State| kept.binary_search(&state).ok().map(State::new);
        let renumber_start =
            |(state, prefix): &(State, Word)| Some((renumber(*state)?, prefix.clone()));
        let renumber_edge = |edge: &Transition| {
            let to = renumber(edge.to)?;
            Some(Transition { to, ..edge.clone() })
        };
        let edges_of =
            |&state: &State| self.edges[state].iter().filter_map(renumber_edge).collect();
        let endings_of = |&state: &State| self.endings[state].clone();
        let name_of = |state: &State| self.names.get(state.index()).cloned();
        Self {
            input: self.input.clone(),
            output: self.output.clone(),
            initial: self.initial.iter().filter_map(renumber_start).collect(),
            endings: kept.iter().map(endings_of).collect(),
            edges: kept.iter().map(edges_of).collect(),
            names: kept.iter().filter_map(name_of).collect(),
            is_clipped: self.is_clipped,
        }
    }

    /// The machine that maps reversed inputs to reversed outputs.
    pub(crate) fn reversed(&self) -> Self {
        let backwards = |word: &Word| -> Word { word.iter().rev().copied().collect() };
        let mut initial = Vec::new();
        for state in self.states() {
            for ending in &self.endings[state] {
                initial.push((state, backwards(ending)));
            }
        }
        let mut edges = vec![Vec::new(); self.len()];
        for (from, edge) in self.edges() {
            edges[edge.to].push(Transition::new(edge.input, backwards(&edge.output), from));
        }
        let mut endings = vec![Vec::new(); self.len()];
        for (state, prefix) in &self.initial {
            endings[*state].push(backwards(prefix));
        }
        Self {
            is_clipped: self.is_clipped,
            ..Self::new(self.alphabets(), initial, edges, endings)
        }
    }

    pub(crate) fn read_in(&self, direction: Direction) -> Cow<'_, Self> {
        match direction {
            Direction::LeftToRight => Cow::Borrowed(self),
            Direction::RightToLeft => Cow::Owned(self.reversed()),
        }
    }
}
