//! Functionality and the twins property, read off two runs on one input (Béal, Carton, Prieur and Sakarovitch 2003).
//!
//! Both need a machine in real-time form.

use std::collections::VecDeque;

use hashbrown::HashSet;

use super::{Transducer, Transition};
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::Numbering;
use crate::engine::graph::coreachable;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::search::{Pair, shortest_path};

#[derive(Clone, Debug)]
pub(crate) struct TwoOutputs {
    pub input: Word,
    pub outputs: [Word; 2],
}

/// The outputs for `stem cycleⁿ endings[0]` and `stem cycleⁿ endings[1]` differ ever further from their ends as n grows.
#[derive(Clone, Debug)]
pub(crate) struct Drift {
    pub stem: Word,
    pub cycle: Word,
    pub endings: [Word; 2],
}

/// What each of two runs has written beyond their common prefix.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Delay(Word, Word);

impl Delay {
    fn after(&self, first: &[Letter], second: &[Letter]) -> Self {
        let (first, second) = (self.0.iter().chain(first), self.1.iter().chain(second));
        let common = first
            .clone()
            .zip(second.clone())
            .take_while(|(a, b)| a == b)
            .count();
        Self(
            first.skip(common).copied().collect(),
            second.skip(common).copied().collect(),
        )
    }
}

/// Pairs of states with their delays, found breadth first.
#[derive(Default)]
struct Search {
    found: Numbering<(Pair, Delay)>,
    parents: Vec<Option<(usize, Letter)>>,
    bytes: usize,
}

impl Search {
    fn add(&mut self, pair: Pair, delay: Delay, parent: Option<(usize, Letter)>) -> Option<usize> {
        let bytes = 200 + 4 * (delay.0.len() + delay.1.len());
        let (index, is_new) = self.found.insert_full((pair, delay));
        is_new.then(|| {
            self.parents.push(parent);
            self.bytes += bytes;
            index
        })
    }

    fn ancestry(&self, index: usize) -> impl Iterator<Item = (usize, Letter)> {
        std::iter::successors(self.parents[index], |&(parent, _)| self.parents[parent])
    }

    fn word(&self, index: usize) -> Word {
        let mut word: Word = self.ancestry(index).map(|(_, letter)| letter).collect();
        word.reverse();
        word
    }
}

impl Transducer {
    fn starts(&self) -> impl Iterator<Item = (Pair, Delay)> {
        let with = |(p, u): &(State, Word), (q, v): &(State, Word)| {
            ((*p, *q), Delay::default().after(u, v))
        };
        self.initial
            .iter()
            .flat_map(move |first| self.initial.iter().map(move |second| with(first, second)))
    }

    fn in_step(&self, (p, q): Pair) -> impl Iterator<Item = (Letter, &Transition, &Transition)> {
        self.edges_from(p).iter().flat_map(move |first| {
            self.fork(q, first.input)
                .iter()
                .filter_map(move |second| Some((first.input?, first, second)))
        })
    }

    fn both_end(&self, (p, q): Pair) -> bool {
        !self.endings[p].is_empty() && !self.endings[q].is_empty()
    }

    /// The pairs of states on two accepting runs for one input.
    fn useful_pairs(&self, meter: Meter) -> Limited<HashSet<Pair>> {
        meter.check(0, self.initial.len().pow(2) * 32)?;
        let mut pairs: Numbering<Pair> = self.starts().map(|(pair, _)| pair).collect();
        let (mut edges, mut done) = (Vec::new(), 0);
        while let Some(&pair) = pairs.get_index(done) {
            edges.extend(
                self.in_step(pair)
                    .map(|(_, a, b)| (done as u32, pairs.insert_full((a.to, b.to)).0 as u32)),
            );
            done += 1;
            meter.check(done, pairs.len() * 48 + edges.len() * 16)?;
        }
        let goals = (0..pairs.len()).filter(|&index| self.both_end(pairs[index]));
        let live = coreachable(
            pairs.len(),
            goals,
            edges.iter().map(|&(from, to)| (from as usize, to as usize)),
        );
        Ok(pairs
            .into_iter()
            .zip(live)
            .filter_map(|(pair, live)| live.then_some(pair))
            .collect())
    }

    /// `None` for a function. In a function every useful pair has one delay, which its endings cancel.
    pub(crate) fn two_outputs(&self, budget: &Budget) -> Limited<Option<TwoOutputs>> {
        if self.is_deterministic() {
            return Ok(None);
        }
        let meter = budget.meter("testing for a function");
        let (useful, mut search, mut first_at) = (
            self.useful_pairs(meter)?,
            Search::default(),
            hashbrown::HashMap::new(),
        );
        let starts = self.starts().filter(|(pair, _)| useful.contains(pair));
        let mut todo: VecDeque<usize> = starts
            .filter_map(|(pair, delay)| search.add(pair, delay, None))
            .collect();
        while let Some(index) = todo.pop_front() {
            let (pair, delay) = search.found[index].clone();
            let first = *first_at.entry(pair).or_insert(index);
            let differs = |u: &Word| {
                self.endings[pair.1]
                    .iter()
                    .any(|v| delay.after(u, v) != Delay::default())
            };
            if first != index
                || (!delay.0.is_empty() && !delay.1.is_empty())
                || self.endings[pair.0].iter().any(differs)
            {
                let step = |pair| {
                    self.in_step(pair)
                        .map(|(letter, a, b)| (letter, (a.to, b.to)))
                };
                let rest = shortest_path([pair], meter, step, |pair| self.both_end(pair))?
                    .expect("the pair is useful")
                    .word;
                for input in [first, index].map(|start| [search.word(start), rest.clone()].concat())
                {
                    if let [first, second, ..] = &self.outputs_for(&input, budget)?[..] {
                        return Ok(Some(TwoOutputs {
                            outputs: [first.clone(), second.clone()],
                            input,
                        }));
                    }
                }
            }
            for (letter, a, b) in self
                .in_step(pair)
                .filter(|(_, a, b)| useful.contains(&(a.to, b.to)))
            {
                todo.extend(search.add(
                    (a.to, b.to),
                    delay.after(&a.output, &b.output),
                    Some((index, letter)),
                ));
            }
            meter.check(index, search.bytes)?;
        }
        Ok(None)
    }

    /// `None` if this function is sequential: no cycle changes a delay (Choffrut 1977).
    pub(crate) fn drift(&self, budget: &Budget) -> Limited<Option<Drift>> {
        let meter = budget.meter("testing the twins property");
        if self.is_deterministic() {
            return Ok(None);
        }
        meter.check(0, self.initial.len().pow(2) * 200)?;
        let (mut search, mut met, mut done) = (Search::default(), HashSet::new(), 0);
        for (pair, delay) in self.starts() {
            search.add(pair, delay, None);
        }
        while let Some((pair, delay)) = search.found.get_index(done).cloned() {
            let earlier = || {
                search
                    .ancestry(done)
                    .find(|&(ancestor, _)| search.found[ancestor].0 == pair)
            };
            if let Some((ancestor, _)) = (!met.insert(pair)).then(earlier).flatten() {
                let stem = search.word(ancestor);
                let endings = [self.way_out(pair.0, meter)?, self.way_out(pair.1, meter)?];
                return Ok(Some(Drift {
                    cycle: search.word(done).split_off(stem.len()),
                    stem,
                    endings,
                }));
            }
            for (letter, a, b) in self.in_step(pair) {
                search.add(
                    (a.to, b.to),
                    delay.after(&a.output, &b.output),
                    Some((done, letter)),
                );
            }
            done += 1;
            meter.check(done, search.bytes)?;
        }
        Ok(None)
    }

    fn way_out(&self, state: State, meter: Meter) -> Limited<Word> {
        let step = |state| {
            self.edges_from(state)
                .iter()
                .filter_map(|edge| Some((edge.input?, edge.to)))
        };
        Ok(shortest_path([state], meter, step, |state| {
            !self.endings[state].is_empty()
        })?
        .expect("it is trim")
        .word)
    }

    /// A shortest input that has no output.
    pub(crate) fn without_output(&self, budget: &Budget) -> Limited<Option<Word>> {
        let loops = self
            .input
            .letters()
            .map(|letter| Edge::new(State(0), letter, State(0)))
            .collect();
        let everything =
            Nfa::new(self.input.clone(), vec![State(0)], vec![true], loops).determinize(budget)?;
        everything.word_outside(&self.domain().determinize(budget)?, budget)
    }
}
