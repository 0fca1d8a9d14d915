//! A hypothesis as an automaton.

use super::hypothesis::Hypothesis;
use super::interveners::LetterSet;
use super::spec::Class;
use super::trie::ROOT;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::explore::{Footprint, explore, into_set};
use crate::engine::ids::{END, Factor, Letter, START};

/// The multi-tier acceptor tracks every tier, and there are two to the power of this many.
const MOST_SYMBOLS_ON_ALL_TIERS: usize = 10;

/// What the acceptor remembers of a word that can still be accepted.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Memory {
    /// The factors that the next letter extends: the last letters on each tier, or all subsequences.
    contexts: Vec<Factor>,
    /// For a testable class: the word's profile so far, and the attested profiles that include it.
    profile: Vec<Factor>,
    candidates: Vec<u32>,
}

impl Footprint for Memory {
    fn heap_bytes(&self) -> usize {
        self.contexts.heap_bytes() + self.profile.heap_bytes() + self.candidates.heap_bytes()
    }
}

impl Hypothesis {
    /// The minimal DFA. `alphabet` must be the one that the learner's letters come from.
    pub(crate) fn acceptor(&self, alphabet: &Alphabet, budget: &Budget) -> Limited<Dfa> {
        let (spec, is_testable) = (
            &self.learner.spec,
            self.learner.spec.profile_threshold().is_some(),
        );
        if spec.class == Class::MultiTier && self.symbols.len() > MOST_SYMBOLS_ON_ALL_TIERS {
            let remedy = "words can still be judged, with --test or in the Learner pane";
            return Err(Limit::Fixed {
                what: "symbols for a multi-tier acceptor",
                most: MOST_SYMBOLS_ON_ALL_TIERS,
                remedy,
            });
        }
        // Each tier, as the letters that it leaves out.
        let mut tiers = vec![LetterSet::default()];
        for &symbol in self
            .symbols
            .iter()
            .filter(|_| spec.class == Class::MultiTier)
        {
            tiers.extend(
                tiers
                    .clone()
                    .into_iter()
                    .map(|left_out| left_out.with(symbol)),
            );
        }
        let candidates = self
            .profiles()
            .filter(|_| is_testable)
            .map(|number| number as u32)
            .collect();
        let blank = Some(Memory {
            contexts: vec![ROOT; tiers.len()],
            profile: Vec::new(),
            candidates,
        })
        .filter(|_| !self.is_empty());
        let step = |memory: &Option<Memory>, letter| self.step(memory.as_ref()?, letter, &tiers);
        let anchor = |memory: &Option<Memory>, anchor| {
            if spec.uses_anchors() {
                step(memory, anchor)
            } else {
                memory.clone()
            }
        };
        let graph = explore(
            anchor(&blank, START),
            alphabet.len(),
            budget.meter("building the acceptor"),
            step,
        )?;
        let is_attested = |memory: Memory| {
            !is_testable
                || memory
                    .candidates
                    .iter()
                    .any(|&number| self.learner.profiles[number as usize] == memory.profile)
        };
        Dfa::from_explored(alphabet, graph, |memory| {
            anchor(memory, END).is_some_and(is_attested)
        })
        .minimize(budget)
    }

    fn step(&self, memory: &Memory, letter: Letter, tiers: &[LetterSet]) -> Option<Memory> {
        let (learner, trie, k) = (&self.learner, self.trie(), self.learner.spec.k);
        if self.ignores(letter) {
            return Some(memory.clone());
        }
        let (mut contexts, mut factors) = (memory.contexts.clone(), Vec::new());
        if learner.spec.is_piecewise() {
            factors = contexts
                .iter()
                .map(|&factor| self.extend(factor, letter))
                .collect::<Option<_>>()?;
            contexts.extend(
                factors
                    .iter()
                    .filter(|&&factor| trie.entries[factor].width < k),
            );
            contexts = into_set(contexts);
        } else {
            for (context, &left_out) in contexts
                .iter_mut()
                .zip(tiers)
                .filter(|(_, left_out)| !left_out.contains(letter))
            {
                let is_on_tier = |&window: &Factor| {
                    learner.spec.class != Class::MultiTier
                        || learner
                            .interveners
                            .covers(window, left_out, self.extent.skips)
                };
                let window = self.extend(*context, letter).filter(is_on_tier)?;
                *context = trie.last(window, k - 1);
                factors.push(window);
            }
        }
        let Some(threshold) = learner.spec.profile_threshold() else {
            return Some(Memory {
                contexts,
                profile: Vec::new(),
                candidates: Vec::new(),
            });
        };
        let profile = super::collect::profile([&memory.profile[..], &factors].concat(), threshold);
        let occurrences = |profile: &[Factor], factor| {
            profile.partition_point(|&other| other <= factor)
                - profile.partition_point(|&other| other < factor)
        };
        let has_room = |&number: &u32| {
            factors.iter().all(|&factor| {
                occurrences(&learner.profiles[number as usize], factor)
                    >= occurrences(&profile, factor)
            })
        };
        let candidates: Vec<u32> = memory.candidates.iter().copied().filter(has_room).collect();
        (!candidates.is_empty()).then_some(Memory {
            contexts,
            profile,
            candidates,
        })
    }
}
