//! A hypothesis as an automaton.
//!
//! A state is what must be remembered of the word so far. For a strictly local grammar that is its last k − 1 letters, so
//! there are no more states than factors. The other classes remember sets, and can need exponentially many.

use super::hypothesis::{EntryKind, Hypothesis};
use super::interveners::LetterSet;
use super::profile::{Profile, occurrences, profile_of};
use super::spec::Matching;
use super::trie::ROOT;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::explore::{Footprint, explore, into_set};
use crate::engine::ids::{END, Factor, Letter, START};

/// The multi-tier acceptor tracks every tier, and there are two to the power of this many.
const MOST_SYMBOLS_ON_ALL_TIERS: usize = 10;

/// What the acceptor remembers of a word that can still be accepted. The rejecting sink is `None`.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Memory {
    /// The factors that the next letter extends: the last letters on each tier, or all subsequences.
    contexts: Vec<Factor>,
    /// For a testable class: the word's profile so far.
    profile: Profile,
    /// For a testable class: the numbers of the attested profiles that include it.
    candidates: Vec<u32>,
}

impl Footprint for Memory {
    fn heap_bytes(&self) -> usize {
        self.contexts.heap_bytes() + self.profile.heap_bytes() + self.candidates.heap_bytes()
    }
}

/// What reading one letter does to the contexts.
struct Advance {
    contexts: Vec<Factor>,
    /// The factors that end with the letter.
    completed: Vec<Factor>,
}

impl Hypothesis {
    /// The minimal DFA. `alphabet` must be the one that the learner's letters come from.
    pub(crate) fn acceptor(&self, alphabet: &Alphabet, budget: &Budget) -> Limited<Dfa> {
        let tiers = self.tiers()?;
        let step = |memory: &Option<Memory>, letter| self.step(memory.as_ref()?, letter, &tiers);
        let read_anchor = |memory: &Option<Memory>, anchor| {
            if self.spec().uses_anchors() {
                step(memory, anchor)
            } else {
                memory.clone()
            }
        };
        let start = read_anchor(&self.blank_memory(tiers.len()), START);
        let meter = budget.meter("building the acceptor");
        let graph = explore(start, alphabet.len(), meter, step)?;
        let accepts = |memory: &Option<Memory>| {
            read_anchor(memory, END).is_some_and(|at_end| self.may_end_with(&at_end))
        };
        Dfa::from_explored(alphabet, graph, accepts).minimize(budget)
    }

    /// The tiers to track, each as the letters that it leaves out besides those that the grammar ignores.
    fn tiers(&self) -> Limited<Vec<LetterSet>> {
        let mut tiers = vec![LetterSet::default()];
        if !self.spec().is_multi_tier() {
            return Ok(tiers);
        }
        if self.symbols.len() > MOST_SYMBOLS_ON_ALL_TIERS {
            return Err(Limit::Fixed {
                what: "symbols for a multi-tier acceptor",
                most: MOST_SYMBOLS_ON_ALL_TIERS,
                remedy: "words can still be judged, with --test or in the Learner pane",
            });
        }
        for &symbol in &self.symbols {
            for index in 0..tiers.len() {
                tiers.push(tiers[index].with(symbol));
            }
        }
        Ok(tiers)
    }

    fn blank_memory(&self, tiers: usize) -> Option<Memory> {
        if self.is_empty() {
            return None;
        }
        let candidates = match EntryKind::of(self.spec()) {
            EntryKind::Profile => self.entries.iter().map(|&number| number as u32).collect(),
            EntryKind::Factor | EntryKind::Skip => Vec::new(),
        };
        Some(Memory {
            contexts: vec![ROOT; tiers],
            profile: Profile::new(),
            candidates,
        })
    }

    fn may_end_with(&self, memory: &Memory) -> bool {
        if self.spec().profile_threshold().is_none() {
            return true;
        }
        // A word that has filled no window is its own one factor.
        let is_short = memory.profile.is_empty() && memory.contexts != [ROOT];
        let profile = if is_short && self.spec().tests_full_windows_only() {
            &memory.contexts
        } else {
            &memory.profile
        };
        let is_reached = |&number: &u32| self.learner.profiles[number as usize] == *profile;
        memory.candidates.iter().any(is_reached)
    }

    fn step(&self, memory: &Memory, letter: Letter, tiers: &[LetterSet]) -> Option<Memory> {
        if self.ignores(letter) {
            return Some(memory.clone());
        }
        let contexts = memory.contexts.clone();
        let advance = match self.spec().recipe().matching {
            Matching::Adjacent => self.slide_windows(contexts, letter, tiers)?,
            Matching::Piecewise => self.extend_subsequences(contexts, letter)?,
        };
        match self.spec().profile_threshold() {
            Some(threshold) => self.count_factors(memory, advance, threshold),
            None => Some(Memory {
                contexts: advance.contexts,
                profile: Profile::new(),
                candidates: Vec::new(),
            }),
        }
    }

    /// Moves the window of each tier that has the letter. `None` if one of them is then not permitted.
    fn slide_windows(
        &self,
        mut contexts: Vec<Factor>,
        letter: Letter,
        tiers: &[LetterSet],
    ) -> Option<Advance> {
        let is_multi_tier = self.spec().is_multi_tier();
        let mut completed = Vec::new();
        for (context, &left_out) in contexts.iter_mut().zip(tiers) {
            if left_out.contains(letter) {
                continue;
            }
            let window = self.extend(*context, letter)?;
            if is_multi_tier && !self.is_seen_without(window, left_out) {
                return None;
            }
            *context = self.trie().last(window, self.spec().k - 1);
            completed.push(window);
        }
        Some(Advance {
            contexts,
            completed,
        })
    }

    /// Extends every subsequence by the letter. `None` if one of them is then not permitted.
    fn extend_subsequences(&self, mut contexts: Vec<Factor>, letter: Letter) -> Option<Advance> {
        let completed: Vec<Factor> = contexts
            .iter()
            .map(|&factor| self.extend(factor, letter))
            .collect::<Option<_>>()?;
        let entries = &self.trie().entries;
        let can_grow = |&&factor: &&Factor| entries[factor].width < self.spec().k;
        contexts.extend(completed.iter().filter(can_grow));
        Some(Advance {
            contexts: into_set(contexts),
            completed,
        })
    }

    /// Adds the completed factors to the profile. `None` if no attested profile has room for them.
    fn count_factors(&self, memory: &Memory, advance: Advance, threshold: u32) -> Option<Memory> {
        let Advance {
            contexts,
            mut completed,
        } = advance;
        if self.spec().tests_full_windows_only() {
            completed.retain(|&window| self.trie().entries[window].width == self.spec().k);
        }
        let profile = profile_of([&memory.profile[..], &completed].concat(), threshold);
        let has_room = |&number: &u32| {
            let attested = &self.learner.profiles[number as usize];
            completed
                .iter()
                .all(|&factor| occurrences(attested, factor) >= occurrences(&profile, factor))
        };
        let candidates: Vec<u32> = memory.candidates.iter().copied().filter(has_room).collect();
        if candidates.is_empty() {
            return None;
        }
        Some(Memory {
            contexts,
            profile,
            candidates,
        })
    }
}
