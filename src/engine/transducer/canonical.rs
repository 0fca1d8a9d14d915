//! The canonical transducer: deterministic, onward and minimal (Choffrut 2003; Mohri 2000).
//!
//! Two states may do the same and yet look different, because one writes earlier than the other. An onward machine writes
//! every symbol as soon as it is certain, which removes that freedom. Its states can then be merged like those of an
//! automaton, and equal functions get equal machines.

use std::collections::VecDeque;

use super::machine::Transducer;
use super::output_monoid::{OutputMonoid, common_prefix_length};
use super::sequential::Sequential;
use crate::engine::automaton::{Dfa, coarsest_congruence};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::Numbering;
use crate::engine::graph::Groups;
use crate::engine::ids::{Letter, State, Word};

impl Transducer {
    /// The canonical machine, if this one in real-time form is a sequential function.
    pub(crate) fn canonical(&self, budget: &Budget) -> Limited<Option<Sequential<Word>>> {
        if self.two_outputs(budget)?.is_some() || self.drift(budget)?.is_some() {
            return Ok(None);
        }
        let canonical = self.determinize(budget)?.canonical(budget)?;
        Ok(Some(canonical))
    }
}

impl Sequential<Word> {
    pub(crate) fn canonical(&self, budget: &Budget) -> Limited<Self> {
        self.onward(budget)?.minimize(budget)
    }

    /// For each state, the edges into it.
    fn incoming_edges(&self) -> Groups<(State, Letter)> {
        let dfa = &self.dfa;
        let edges = dfa.states().flat_map(|from| {
            let letters = dfa.alphabet.letters();
            letters.map(move |letter| (dfa.next(from, letter).index(), (from, letter)))
        });
        Groups::new(dfa.len(), edges)
    }

    /// For each live state, the longest prefix that all its tails share.
    ///
    /// It works backwards from the accepting states. A state's first estimate is one whole tail, which the others can only
    /// shorten. So its incoming edges are looked at once, and at most once more for each letter of that tail.
    fn certain_outputs(&self, budget: &Budget) -> Limited<Vec<Option<Word>>> {
        let meter = budget.meter("pushing outputs forwards");
        let incoming = self.incoming_edges();
        let mut certain: Vec<Option<Word>> = vec![None; self.dfa.len()];
        let mut todo = VecDeque::new();
        for state in self.dfa.states() {
            if self.dfa.accepting[state] {
                certain[state] = Some(self.suffixes[state].clone());
                todo.push_back(state);
            }
        }
        let mut bytes = 0;
        while let Some(state) = todo.pop_front() {
            let later = certain[state].clone().unwrap_or_default();
            for &(from, letter) in incoming.of(state.index()) {
                let through_edge = self.row(from)[letter].iter().chain(&later);
                if let Some(estimate) = &mut certain[from] {
                    let common = common_prefix_length(estimate.iter(), through_edge);
                    if common < estimate.len() {
                        estimate.truncate(common);
                        todo.push_back(from);
                    }
                } else {
                    let estimate: Word = through_edge.copied().collect();
                    bytes += size_of_val(estimate.as_slice());
                    certain[from] = Some(estimate);
                    todo.push_back(from);
                }
            }
            meter.check(todo.len(), bytes)?;
        }
        Ok(certain)
    }

    /// Each edge also writes what is certain at its target, and leaves out what was certain at its source.
    /// Nothing is written on the way to a dead state.
    fn onward(&self, budget: &Budget) -> Limited<Self> {
        let dfa = &self.dfa;
        let certain = self.certain_outputs(budget)?;
        let with_certain = |word: &Word, to: State| Some(word.clone().then(certain[to].as_ref()?));
        let without_certain = |word: &Word, from: State| {
            let already_written = certain[from].as_ref()?.len();
            Some(word.get(already_written..)?.to_vec())
        };
        let edge_output = |from: State, letter: Letter| {
            let extended = with_certain(&self.row(from)[letter], dfa.next(from, letter))?;
            without_certain(&extended, from)
        };
        let mut outputs = Vec::with_capacity(self.outputs.len());
        let mut suffixes = Vec::with_capacity(dfa.len());
        for state in dfa.states() {
            for letter in dfa.alphabet.letters() {
                outputs.push(edge_output(state, letter).unwrap_or_default());
            }
            suffixes.push(without_certain(&self.suffixes[state], state).unwrap_or_default());
        }
        Ok(Self {
            dfa: dfa.clone(),
            prefix: with_certain(&self.prefix, Dfa::START).unwrap_or_default(),
            outputs,
            suffixes,
        })
    }

    /// Minimises the automaton, but keeps apart the states that write differently. The machine must be onward.
    fn minimize(&self, budget: &Budget) -> Limited<Self> {
        let mut kinds = Numbering::default();
        let mut colours = Vec::with_capacity(self.dfa.len());
        for state in self.dfa.states() {
            let kind = (
                self.dfa.accepting[state],
                &self.suffixes[state],
                self.row(state),
            );
            let (colour, _) = kinds.insert_full(kind);
            colours.push(colour as u32);
        }
        let congruence = coarsest_congruence(&self.dfa, &colours, budget)?;
        let (dfa, representatives) = self.dfa.quotient(&congruence);
        let mut outputs = Vec::new();
        let mut suffixes = Vec::new();
        for &state in &representatives {
            outputs.extend_from_slice(self.row(state));
            suffixes.push(self.suffixes[state].clone());
        }
        Ok(Self {
            dfa,
            prefix: self.prefix.clone(),
            outputs,
            suffixes,
        })
    }
}
