//! The canonical transducer: deterministic, onward and minimal (Choffrut 2003; Mohri 2000).

use super::{OutputMonoid, Sequential, Transducer};
use crate::engine::automaton::{Dfa, coarsest_congruence};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Numbering, explore, into_set};
use crate::engine::graph::Groups;
use crate::engine::ids::{Letter, State, Word};

/// The states that a run may be in, each with the output that it still owes.
type Subset = Vec<(State, Word)>;

fn shared_length(first: &Word, second: &Word) -> usize {
    first.iter().zip(second).take_while(|(a, b)| a == b).count()
}

/// Splits off what all the members owe.
fn settle(mut subset: Subset) -> (Word, Subset) {
    let Some(first) = subset.first().map(|member| member.1.clone()) else {
        return Default::default();
    };
    let shared = subset
        .iter()
        .map(|(_, owed)| shared_length(&first, owed))
        .min()
        .unwrap_or(0);
    subset
        .iter_mut()
        .for_each(|(_, owed)| drop(owed.drain(..shared)));
    (first[..shared].to_vec(), into_set(subset))
}

impl Transducer {
    /// The machine must be in real-time form, a function and without drift, or this runs into its budget.
    pub(crate) fn determinize(&self, budget: &Budget) -> Limited<Sequential<Word>> {
        let ((prefix, start), mut outputs) = (settle(self.initial.clone()), Vec::new());
        let explored = explore(
            start,
            self.input.len(),
            budget.meter("determinising"),
            |subset, letter| {
                let onward = subset.iter().flat_map(|(state, owed)| {
                    self.fork(*state, Some(letter))
                        .iter()
                        .map(|edge| (edge.to, owed.clone().then(&edge.output)))
                });
                let (output, next) = settle(onward.collect());
                outputs.push(output);
                next
            },
        )?;
        let ending = |subset: &Subset| {
            subset
                .iter()
                .find_map(|(state, owed)| Some(owed.clone().then(self.endings[*state].first()?)))
        };
        let suffixes = explored
            .keys
            .iter()
            .map(|subset| ending(subset).unwrap_or_default())
            .collect();
        let dfa = Dfa::from_explored(&self.input, explored, |subset| ending(subset).is_some());
        Ok(Sequential {
            dfa,
            prefix,
            outputs,
            suffixes,
        })
    }

    /// The canonical machine, if this one in real-time form is a sequential function.
    pub(crate) fn canonical(&self, budget: &Budget) -> Limited<Option<Sequential<Word>>> {
        if self.two_outputs(budget)?.is_some() || self.drift(budget)?.is_some() {
            return Ok(None);
        }
        self.determinize(budget)?.canonical(budget).map(Some)
    }
}

impl Sequential<Word> {
    pub(crate) fn canonical(&self, budget: &Budget) -> Limited<Self> {
        self.onward(budget)?.minimize(budget)
    }

    /// For each live state, the longest prefix that all its tails share.
    fn certain_outputs(&self, budget: &Budget) -> Limited<Vec<Option<Word>>> {
        let (dfa, meter) = (&self.dfa, budget.meter("pushing outputs forwards"));
        let edges = dfa.states().flat_map(|q| {
            dfa.alphabet
                .letters()
                .map(move |a| (dfa.next(q, a).index(), (q, a)))
        });
        let sources = Groups::new(dfa.len(), edges);
        let mut certain: Vec<_> = dfa
            .states()
            .map(|q| dfa.accepting[q].then(|| self.suffixes[q].clone()))
            .collect();
        let mut todo: std::collections::VecDeque<State> =
            dfa.states().filter(|&q| dfa.accepting[q]).collect();
        let mut bytes = 0;
        while let Some(state) = todo.pop_front() {
            let later = certain[state].clone().unwrap_or_default();
            for &(from, letter) in sources.of(state.index()) {
                let through = self.row(from)[letter].iter().chain(&later);
                match &mut certain[from] {
                    Some(known) => {
                        let shared = known
                            .iter()
                            .zip(through)
                            .take_while(|(a, b)| a == b)
                            .count();
                        todo.extend((shared < known.len()).then_some(from));
                        known.truncate(shared);
                    }
                    unknown => {
                        bytes += 4 * unknown.insert(through.copied().collect()).len();
                        todo.push_back(from);
                    }
                }
            }
            meter.check(todo.len(), bytes)?;
        }
        Ok(certain)
    }

    /// Writes every symbol as soon as it is certain.
    fn onward(&self, budget: &Budget) -> Limited<Self> {
        let (dfa, certain): (_, &Vec<Option<Word>>) = (&self.dfa, &self.certain_outputs(budget)?);
        let beyond = |state: State, word: Word| {
            word.get(certain[state].as_ref()?.len()..)
                .map(<[_]>::to_vec)
        };
        let output = |q: State, a: Letter| {
            beyond(
                q,
                self.row(q)[a]
                    .clone()
                    .then(certain[dfa.next(q, a)].as_ref()?),
            )
        };
        let row = |q| {
            dfa.alphabet
                .letters()
                .map(move |a| output(q, a).unwrap_or_default())
        };
        Ok(Self {
            dfa: dfa.clone(),
            prefix: certain[Dfa::START]
                .as_ref()
                .map(|word| self.prefix.clone().then(word))
                .unwrap_or_default(),
            outputs: dfa.states().flat_map(row).collect(),
            suffixes: dfa
                .states()
                .map(|q| beyond(q, self.suffixes[q].clone()).unwrap_or_default())
                .collect(),
        })
    }

    fn minimize(&self, budget: &Budget) -> Limited<Self> {
        let mut kinds = Numbering::default();
        let colour = |q: State| {
            kinds
                .insert_full((self.dfa.accepting[q], &self.suffixes[q], self.row(q)))
                .0 as u32
        };
        let colours: Vec<u32> = self.dfa.states().map(colour).collect();
        let (dfa, members) = self
            .dfa
            .quotient(&coarsest_congruence(&self.dfa, &colours, budget)?);
        Ok(Self {
            dfa,
            prefix: self.prefix.clone(),
            outputs: members
                .iter()
                .flat_map(|&state| self.row(state))
                .cloned()
                .collect(),
            suffixes: members
                .iter()
                .map(|&state| self.suffixes[state].clone())
                .collect(),
        })
    }
}
