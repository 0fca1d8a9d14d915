//! A grammar at one point of the text, read as a language.

use std::sync::Arc;

use hashbrown::HashMap;

use super::collect::{Extent, Learner, Lesson, profile};
use super::interveners::{LetterSet, valid_subsequences};
use super::salience::{self, Salience};
use super::spec::Class;
use super::trie::{ROOT, Trie, subsequences};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::into_set;
use crate::engine::ids::{END, Factor, Letter, START, Word};

/// Why a word is rejected.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// It has this factor, on the tier if there is one.
    Factor(Word),
    /// It has this substring once those letters are dropped.
    OnTierWithout(Word, Vec<Letter>),
    /// Each of its factors is attested, but never just these together.
    Combination,
}

/// One entry of a grammar.
pub(crate) struct Permitted<'a> {
    /// One factor, or for a testable class all the factors of a word.
    pub factors: Vec<Word>,
    /// For a multi-tier grammar: the letters that a tier must leave out for the factor to be permitted on it.
    pub skipped: Vec<Letter>,
    pub first_shown_by: &'a Lesson,
}

pub(crate) struct Hypothesis {
    pub learner: Arc<Learner>,
    pub(super) extent: Extent,
    /// The symbols seen so far, sorted.
    pub symbols: Vec<Letter>,
    /// Sorted. `None` if the class has no one tier.
    pub tier: Option<Vec<Letter>>,
    pub salience: HashMap<Letter, Salience>,
    is_permitted: Vec<bool>,
    /// The numbers of the grammar's factors, profiles or intervener sets, in the order of listing.
    entries: Vec<usize>,
}

impl Hypothesis {
    /// The hypothesis after the first `lessons` words that added to the grammar.
    pub(crate) fn after(learner: Arc<Learner>, lessons: usize, budget: &Budget) -> Limited<Self> {
        let (spec, extent, meter) = (
            &learner.spec,
            learner.extent_after(lessons),
            budget.meter("reading the grammar"),
        );
        let symbols = into_set(
            learner
                .symbols
                .iter()
                .take(extent.symbols)
                .copied()
                .collect(),
        );
        let salience = match spec.finds_tier() {
            true => salience::reasons(
                &learner.substrings,
                extent.substrings,
                &symbols,
                spec.k,
                meter,
            )?,
            false => HashMap::new(),
        };
        let tier = if spec.class == Class::GivenTier {
            Some(spec.tier.clone())
        } else {
            spec.finds_tier()
                .then(|| into_set(salience.keys().copied().collect()))
        };
        let mut hypothesis = Self {
            learner,
            extent,
            symbols,
            tier,
            salience,
            is_permitted: Vec::new(),
            entries: Vec::new(),
        };
        hypothesis.is_permitted = hypothesis.find_permitted();
        hypothesis.entries = hypothesis.list_entries();
        Ok(hypothesis)
    }

    pub(super) fn trie(&self) -> &Trie {
        if self.learner.spec.has_subsequences() {
            &self.learner.subsequences
        } else {
            &self.learner.substrings
        }
    }

    /// Whether the grammar does not look at a letter. One that was never seen is not ignored, unless the tier was given.
    pub(super) fn ignores(&self, letter: Letter) -> bool {
        let is_known = || {
            self.learner.spec.class == Class::GivenTier
                || self.symbols.binary_search(&letter).is_ok()
        };
        letter < START
            && self
                .tier
                .as_ref()
                .is_some_and(|tier| tier.binary_search(&letter).is_err() && is_known())
    }

    fn find_permitted(&self) -> Vec<bool> {
        let (spec, trie) = (&self.learner.spec, self.trie());
        let known = if spec.has_subsequences() {
            self.extent.subsequences
        } else {
            self.extent.substrings
        };
        let off_tier = self
            .symbols
            .iter()
            .filter(|&&letter| self.ignores(letter))
            .fold(LetterSet::default(), |set, &letter| set.with(letter));
        let mut permitted = vec![true; known];
        for factor in Factor::all(known).skip(1) {
            let entry = trie.entries[factor];
            let is_adjacent = spec.class != Class::TierFromSubsequences
                || self
                    .learner
                    .interveners
                    .covers(factor, off_tier, self.extent.skips);
            permitted[factor] = permitted[entry.prefix]
                && entry.width <= spec.k
                && !self.ignores(entry.last)
                && is_adjacent;
        }
        permitted
    }

    fn permits(&self, factor: Factor) -> bool {
        self.is_permitted.get(factor.index()) == Some(&true)
    }

    /// Nothing is permitted before the first word.
    pub(super) fn is_empty(&self) -> bool {
        self.is_permitted.is_empty()
    }

    pub(super) fn extend(&self, factor: Factor, letter: Letter) -> Option<Factor> {
        self.trie()
            .child(factor, letter)
            .filter(|&longer| self.permits(longer))
    }

    /// The permitted factors, shortest first and then in dictionary order.
    fn permitted_factors(&self) -> Vec<Factor> {
        let (entries, mut rank) = (&self.trie().entries, vec![0; self.is_permitted.len()]);
        let mut factors: Vec<Factor> = Factor::all(rank.len())
            .filter(|&factor| self.permits(factor))
            .collect();
        factors.sort_by_key(|&factor| entries[factor].width);
        for level in factors.chunk_by_mut(|&a, &b| entries[a].width == entries[b].width) {
            level.sort_by_key(|&factor| (rank[entries[factor].prefix], entries[factor].last));
            level
                .iter()
                .enumerate()
                .for_each(|(place, &factor)| rank[factor] = place);
        }
        factors
    }

    fn list_entries(&self) -> Vec<usize> {
        let (
            Learner {
                spec, interveners, ..
            },
            known,
        ) = (&*self.learner, self.extent);
        if spec.class == Class::MultiTier {
            let mut minimal: Vec<usize> = (0..known.skips)
                .filter(|&skip| {
                    interveners.entries[skip]
                        .replaced_by
                        .is_none_or(|by| by >= known.skips)
                })
                .collect();
            minimal.sort_by_cached_key(|&skip| {
                Some(self.trie().word(interveners.entries[skip].factor))
                    .map(|word| (word.len(), word))
            });
            minimal
        } else if spec.profile_threshold().is_some() {
            (0..known.profiles)
                .filter(|&number| {
                    self.learner.profiles[number]
                        .iter()
                        .all(|&factor| self.permits(factor))
                })
                .collect()
        } else {
            self.permitted_factors()
                .into_iter()
                .skip(1)
                .map(Factor::index)
                .collect()
        }
    }

    pub(crate) fn permitted_count(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn profiles(&self) -> impl Iterator<Item = usize> {
        self.entries.iter().copied()
    }

    pub(crate) fn permitted(&self, row: usize) -> Permitted<'_> {
        let (learner, number) = (&*self.learner, self.entries[row]);
        let (factors, skipped, count): (_, _, fn(&Extent) -> usize) =
            if learner.spec.class == Class::MultiTier {
                let skip = learner.interveners.entries[number];
                (vec![skip.factor], skip.skipped, |extent| extent.skips)
            } else if learner.spec.profile_threshold().is_some() {
                (
                    learner.profiles[number].clone(),
                    LetterSet::default(),
                    |extent| extent.profiles,
                )
            } else if learner.spec.has_subsequences() {
                (vec![Factor::new(number)], LetterSet::default(), |extent| {
                    extent.subsequences
                })
            } else {
                (vec![Factor::new(number)], LetterSet::default(), |extent| {
                    extent.substrings
                })
            };
        let first_shown_by = &learner.lessons[learner
            .lessons
            .partition_point(|lesson| count(&lesson.extent) <= number)];
        Permitted {
            factors: factors
                .into_iter()
                .map(|factor| self.trie().word(factor))
                .collect(),
            skipped: skipped.letters().collect(),
            first_shown_by,
        }
    }

    /// The minimal forbidden factors, shortest first, each as a prefix and a last letter.
    pub(crate) fn forbidden(
        &self,
        alphabet: &Alphabet,
        budget: &Budget,
    ) -> Limited<Vec<(Factor, Letter)>> {
        let (spec, trie, meter) = (
            &self.learner.spec,
            self.trie(),
            budget.meter("finding the forbidden factors"),
        );
        let letters: Word = alphabet
            .letters()
            .filter(|&letter| !self.ignores(letter))
            .chain(spec.uses_anchors().then_some(END))
            .collect();
        let mut forbidden = Vec::new();
        for prefix in self.permitted_factors().into_iter().filter(|&factor| {
            trie.entries[factor].width < spec.k && trie.entries[factor].last != END
        }) {
            let is_minimal = |&letter: &Letter| match spec.is_piecewise() {
                false => {
                    prefix == ROOT || self.extend(trie.entries[prefix].suffix, letter).is_some()
                }
                true => {
                    let word = self.factor_word((prefix, letter));
                    (0..word.len()).all(|at| {
                        trie.find(word[..at].iter().chain(&word[at + 1..]).copied())
                            .is_some_and(|shorter| self.permits(shorter))
                    })
                }
            };
            forbidden.extend(
                letters
                    .iter()
                    .copied()
                    .filter(|&letter| self.extend(prefix, letter).is_none())
                    .filter(is_minimal)
                    .map(|letter| (prefix, letter)),
            );
            meter.check(forbidden.len(), forbidden.len() * 16)?;
        }
        Ok(forbidden)
    }

    pub(crate) fn factor_word(&self, (prefix, last): (Factor, Letter)) -> Word {
        [self.trie().word(prefix), vec![last]].concat()
    }

    /// `None` if the word is accepted. This never needs the acceptor.
    pub(crate) fn judge(&self, word: &[Letter], meter: Meter) -> Limited<Option<Fault>> {
        let (
            Learner {
                spec,
                interveners,
                profiles,
                ..
            },
            trie,
            mut seen,
        ) = (&*self.learner, self.trie(), Word::new());
        if self.is_empty() {
            return Ok(Some(Fault::Factor(Word::new())));
        }
        spec.framed(
            word.iter().copied().filter(|&letter| !self.ignores(letter)),
            &mut seen,
        );
        let extend = |prefix, letter| self.extend(prefix, letter).ok_or((prefix, letter));
        let factors = if spec.class == Class::MultiTier {
            let outcome = valid_subsequences(&seen, spec.k, &mut |prefix, letter, skipped| {
                let covered = self
                    .extend(prefix, letter)
                    .filter(|&factor| interveners.covers(factor, skipped, self.extent.skips));
                meter.alive().map_err(Err).and(covered.ok_or_else(|| {
                    Ok(Fault::OnTierWithout(
                        self.factor_word((prefix, letter)),
                        skipped.letters().collect(),
                    ))
                }))
            });
            return outcome.err().transpose();
        } else if spec.is_piecewise() {
            subsequences(&seen, spec.k, meter, extend)?
        } else {
            let mut context = ROOT;
            seen.iter()
                .map(|&letter| {
                    extend(context, letter)
                        .inspect(|&window| context = trie.last(window, spec.k - 1))
                })
                .collect()
        };
        Ok(match (factors, spec.profile_threshold()) {
            (Err((mut prefix, letter)), _) => {
                while prefix != ROOT && self.extend(trie.entries[prefix].suffix, letter).is_none() {
                    prefix = trie.entries[prefix].suffix;
                }
                Some(Fault::Factor(self.factor_word((prefix, letter))))
            }
            (Ok(factors), Some(threshold)) => {
                let is_attested = profiles
                    .get_index_of(&profile(factors, threshold))
                    .is_some_and(|number| number < self.extent.profiles);
                (!is_attested).then_some(Fault::Combination)
            }
            (Ok(_), None) => None,
        })
    }
}
