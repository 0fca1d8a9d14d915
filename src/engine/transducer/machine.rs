//! Transducers as people and tools write them.

use std::borrow::Cow;
use std::collections::VecDeque;

use hashbrown::{HashMap, HashSet};

use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::into_set;
use crate::engine::ids::{Letter, State, Word};

/// Epsilon edges can write endlessly many outputs between two states. This many are kept.
pub(crate) const MOST_SILENT_OUTPUTS: usize = 64;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Direction {
    #[default]
    LeftToRight,
    RightToLeft,
}

impl Direction {
    pub(crate) fn opposite(self) -> Self {
        if self == Self::LeftToRight {
            Self::RightToLeft
        } else {
            Self::LeftToRight
        }
    }

    /// From the order of writing to the order of reading, or back.
    pub(crate) fn arrange<T>(self, mut word: Vec<T>) -> Vec<T> {
        if self == Self::RightToLeft {
            word.reverse();
        }
        word
    }
}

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
#[derive(Clone, Debug, Default)]
pub(crate) struct Transducer {
    pub input: Alphabet,
    pub output: Alphabet,
    /// Each with what is written before the first symbol is read.
    pub initial: Vec<(State, Word)>,
    /// For each state, what may be written if the input ends there.
    pub endings: Vec<Vec<Word>>,
    edges: Vec<Vec<Transition>>,
    names: Vec<String>,
    /// Whether outputs past [`MOST_SILENT_OUTPUTS`] were dropped.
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
        let (edges, endings) = (
            edges.into_iter().map(into_set).collect(),
            endings.into_iter().map(into_set).collect(),
        );
        Self {
            input,
            output,
            initial: into_set(initial),
            edges,
            endings,
            ..Self::default()
        }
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
        self.names
            .get(state.index())
            .map_or_else(|| (state.0 + 1).to_string().into(), Into::into)
    }

    pub(crate) fn edges_from(&self, state: State) -> &[Transition] {
        &self.edges[state]
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = (State, &Transition)> + Clone {
        self.states()
            .flat_map(|from| self.edges[from].iter().map(move |edge| (from, edge)))
    }

    pub(crate) fn fork(&self, state: State, input: Option<Letter>) -> &[Transition] {
        let edges = &self.edges[state];
        &edges[edges.partition_point(|edge| edge.input < input)
            ..edges.partition_point(|edge| edge.input <= input)]
    }

    /// The inputs that have an output.
    pub(crate) fn domain(&self) -> Nfa {
        let edges = self
            .edges()
            .map(|(from, edge)| Edge {
                from,
                label: edge.input,
                to: edge.to,
            })
            .collect();
        let accepting = self
            .endings
            .iter()
            .map(|endings| !endings.is_empty())
            .collect();
        Nfa::new(
            self.input.clone(),
            self.initial.iter().map(|start| start.0).collect(),
            accepting,
            edges,
        )
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        let has_no_choice = |edges: &Vec<Transition>| {
            edges.iter().all(|edge| edge.input.is_some())
                && edges.windows(2).all(|two| two[0].input != two[1].input)
        };
        self.initial.len() <= 1
            && self.endings.iter().all(|all| all.len() <= 1)
            && self.edges.iter().all(has_no_choice)
    }

    /// Only the states on a path from an initial state to a final one.
    pub(crate) fn trim(&self) -> Self {
        let domain = self.domain();
        let (reachable, live) = (domain.reachable(), domain.live());
        let kept: Vec<State> = self
            .states()
            .filter(|&state| reachable[state] && live[state])
            .collect();
        let number = |state: State| kept.binary_search(&state).ok().map(State::new);
        let onward = |edge: &Transition| {
            Some(Transition {
                to: number(edge.to)?,
                ..edge.clone()
            })
        };
        Self {
            initial: self
                .initial
                .iter()
                .filter_map(|(state, word)| Some((number(*state)?, word.clone())))
                .collect(),
            edges: kept
                .iter()
                .map(|&state| self.edges[state].iter().filter_map(onward).collect())
                .collect(),
            endings: kept
                .iter()
                .map(|&state| self.endings[state].clone())
                .collect(),
            names: kept
                .iter()
                .filter_map(|state| self.names.get(state.index()).cloned())
                .collect(),
            input: self.input.clone(),
            output: self.output.clone(),
            is_clipped: self.is_clipped,
        }
    }

    /// The same relation, trim and without epsilon edges. Every decision procedure starts from this form.
    pub(crate) fn real_time(&self, budget: &Budget) -> Limited<Self> {
        let (trim, meter) = (self.trim(), budget.meter("removing epsilon edges"));
        if trim.edges().all(|(_, edge)| edge.input.is_some()) {
            return Ok(trim);
        }
        let (mut is_clipped, mut closures, mut bytes) = (trim.is_clipped, Vec::new(), 0);
        for state in trim.states() {
            closures.push(trim.closure(state, &mut is_clipped, &mut bytes, meter)?);
        }
        let after = |state: State, written: &Word| -> Vec<(State, Word)> {
            closures[state]
                .iter()
                .map(|(to, more)| (*to, [&written[..], more].concat()))
                .collect()
        };
        let mut edges = vec![Vec::new(); trim.len()];
        for (from, edge) in trim.edges().filter(|(_, edge)| edge.input.is_some()) {
            for (to, output) in after(edge.to, &edge.output) {
                bytes += 64 + 4 * output.len();
                edges[from].push(Transition::new(edge.input, output, to));
            }
            meter.check(from.index(), bytes)?;
        }
        let initial = trim
            .initial
            .iter()
            .flat_map(|(state, written)| after(*state, written))
            .collect();
        Ok(Self {
            is_clipped,
            ..Self::new(trim.alphabets(), initial, edges, trim.endings.clone())
        }
        .trim())
    }

    /// The states that epsilon edges lead to and from which something else can happen, with what is written on the way.
    fn closure(
        &self,
        start: State,
        is_clipped: &mut bool,
        bytes: &mut usize,
        meter: Meter,
    ) -> Limited<Vec<(State, Word)>> {
        let (mut seen, mut found) = (HashMap::<State, HashSet<Word>>::new(), Vec::new());
        let (mut todo, mut scratch_bytes) = (VecDeque::from([(start, Word::new())]), 0);
        while let Some((state, written)) = todo.pop_front() {
            let known = seen.entry(state).or_default();
            if known.contains(&written) {
                continue;
            } else if known.len() == MOST_SILENT_OUTPUTS {
                *is_clipped = true;
                continue;
            }
            let silent = self.fork(state, None);
            todo.extend(
                silent
                    .iter()
                    .map(|edge| (edge.to, [&written[..], &edge.output].concat())),
            );
            if silent.len() < self.edges[state].len() || !self.endings[state].is_empty() {
                *bytes += 48 + 4 * written.len();
                found.push((state, written.clone()));
            }
            scratch_bytes += (1 + silent.len()) * (48 + 4 * written.len());
            meter.check(start.index(), *bytes + scratch_bytes)?;
            known.insert(written);
        }
        Ok(found)
    }

    /// The machine that maps reversed inputs to reversed outputs.
    pub(crate) fn reversed(&self) -> Self {
        let backwards = |word: &Word| word.iter().rev().copied().collect::<Word>();
        let (mut edges, mut endings) = (vec![Vec::new(); self.len()], vec![Vec::new(); self.len()]);
        self.edges().for_each(|(from, edge)| {
            edges[edge.to].push(Transition::new(edge.input, backwards(&edge.output), from))
        });
        self.initial
            .iter()
            .for_each(|(state, written)| endings[*state].push(backwards(written)));
        let initial = self.states().flat_map(|state| {
            self.endings[state]
                .iter()
                .map(move |word| (state, backwards(word)))
        });
        Self {
            is_clipped: self.is_clipped,
            ..Self::new(self.alphabets(), initial.collect(), edges, endings)
        }
    }

    pub(crate) fn read_in(&self, direction: Direction) -> Cow<'_, Self> {
        if direction == Direction::LeftToRight {
            Cow::Borrowed(self)
        } else {
            Cow::Owned(self.reversed())
        }
    }

    /// The same machine over other alphabets. A new input symbol copies the wildcard's edges, and a dropped one loses its
    /// own. `output` must have every symbol that is then written.
    pub(crate) fn over(&self, input: &Alphabet, output: &Alphabet) -> Self {
        let mut read_by = vec![Vec::new(); self.input.len()];
        for letter in input.letters() {
            self.input
                .reader(input.symbol(letter))
                .into_iter()
                .for_each(|reader| read_by[reader].push(letter));
        }
        let write = |word: &Word, read: &str| -> Word {
            let symbols = word.iter().map(|&letter| self.output.symbol(letter));
            symbols
                .filter_map(|symbol| output.letter(if symbol == ANY_OTHER { read } else { symbol }))
                .collect()
        };
        let copies = |edge: &Transition| -> Vec<Transition> {
            let Some(old) = edge.input else {
                return vec![Transition::new(
                    None,
                    write(&edge.output, ANY_OTHER),
                    edge.to,
                )];
            };
            let copied = |new| {
                if self.input.symbol(old) == ANY_OTHER {
                    input.symbol(new)
                } else {
                    ANY_OTHER
                }
            };
            read_by[old]
                .iter()
                .map(|&new| Transition::new(Some(new), write(&edge.output, copied(new)), edge.to))
                .collect()
        };
        let machine = Self::new(
            [input.clone(), output.clone()],
            self.initial
                .iter()
                .map(|(state, word)| (*state, write(word, ANY_OTHER)))
                .collect(),
            self.edges
                .iter()
                .map(|edges| edges.iter().flat_map(copies).collect())
                .collect(),
            self.endings
                .iter()
                .map(|all| all.iter().map(|word| write(word, ANY_OTHER)).collect())
                .collect(),
        );
        Self {
            names: self.names.clone(),
            is_clipped: self.is_clipped,
            ..machine
        }
    }

    /// Spells the wildcard out for these symbols too, if there is one.
    pub(crate) fn widened(&self, symbols: &Alphabet) -> Self {
        match self.input.any_other() {
            Some(_) => self.over(&self.input.union(symbols), &self.output.union(symbols)),
            None => self.clone(),
        }
    }
}
