//! What a learner keeps of the words that it observes.

use std::convert::Infallible;

use super::interveners::{Interveners, LetterSet, valid_subsequences};
use super::spec::{Class, Spec};
use super::trie::{ROOT, Trie, subsequences};
use crate::engine::budget::{Limited, Meter};
use crate::engine::classes::check_width;
use crate::engine::explore::Numbering;
use crate::engine::ids::{Factor, Letter, Word};

/// The factors of one word, sorted, each as often as it occurs up to the threshold.
pub(crate) type Profile = Vec<Factor>;

/// How much of each part of the grammar there is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Extent {
    pub symbols: usize,
    pub substrings: usize,
    pub subsequences: usize,
    pub skips: usize,
    pub replaced_skips: usize,
    pub profiles: usize,
}

/// A word that added to the grammar. These words alone give the same grammar again.
#[derive(Clone, Debug)]
pub(crate) struct Lesson {
    /// The word's place in the text, from 0.
    pub place: usize,
    pub word: Word,
    pub(super) extent: Extent,
}

impl Lesson {
    /// The number of factors, intervener sets and profiles in the grammar after this word.
    pub(crate) fn grammar_size(&self) -> usize {
        let Extent {
            substrings,
            subsequences,
            skips,
            replaced_skips,
            profiles,
            ..
        } = self.extent;
        substrings - 1
            + profiles
            + if skips > 0 {
                skips - replaced_skips
            } else {
                subsequences - 1
            }
    }
}

/// Its memory is bounded by the grammar, however many words it sees.
pub(crate) struct Learner {
    pub spec: Spec,
    pub lessons: Vec<Lesson>,
    pub(super) symbols: Numbering<Letter>,
    pub(super) substrings: Trie,
    pub(super) subsequences: Trie,
    pub(super) interveners: Interveners,
    pub(super) profiles: Numbering<Profile>,
    kept_bytes: usize,
    framed: Word,
}

pub(super) fn profile(mut factors: Vec<Factor>, threshold: u32) -> Profile {
    factors.sort_unstable();
    factors
        .chunk_by(PartialEq::eq)
        .flat_map(|same| same.iter().take(threshold as usize))
        .copied()
        .collect()
}

impl Learner {
    pub(crate) fn new(spec: Spec) -> Limited<Self> {
        check_width(spec.k)?;
        let (lessons, symbols, substrings, subsequences, interveners, profiles, framed) =
            Default::default();
        Ok(Self {
            spec,
            lessons,
            symbols,
            substrings,
            subsequences,
            interveners,
            profiles,
            kept_bytes: 0,
            framed,
        })
    }

    /// Takes in the word at this place of the text. Returns whether the grammar grew.
    pub(crate) fn observe(&mut self, place: usize, word: &[Letter], meter: Meter) -> Limited<bool> {
        let Self {
            spec,
            substrings,
            subsequences: gapped,
            interveners,
            framed,
            ..
        } = self;
        spec.framed(
            word.iter()
                .copied()
                .filter(|letter| spec.class != Class::GivenTier || spec.tier.contains(letter)),
            framed,
        );
        let (mut factors, threshold) = (Vec::new(), spec.profile_threshold());
        if let Some(width) = spec.substring_width() {
            let mut context = ROOT;
            for part in framed.chunks(1 << 12) {
                for &letter in part {
                    let window = substrings.add(context, letter);
                    factors.extend(threshold.map(|_| substrings.last(window, spec.k)));
                    context = substrings.last(window, width - 1);
                }
                meter.check(place, substrings.bytes())?;
            }
        }
        if spec.has_interveners() {
            LetterSet::check(word)?;
            valid_subsequences(framed, spec.k, &mut |prefix, letter, skipped| {
                let factor = gapped.add(prefix, letter);
                interveners.add(factor, skipped);
                meter
                    .check(place, gapped.bytes() + interveners.entries.len() * 96)
                    .map(|()| factor)
            })?;
        } else if spec.has_subsequences() {
            let Ok(found) = subsequences(word, spec.k, meter, |prefix, letter| {
                Ok::<_, Infallible>(gapped.add(prefix, letter))
            })?;
            factors = found;
        }
        if let Some(profile) = threshold.map(|threshold| profile(factors, threshold)) {
            let bytes = profile.len() * 4 + 64;
            self.kept_bytes += if self.profiles.insert(profile) {
                bytes
            } else {
                0
            };
        }
        // A new symbol makes a new factor, unless it is off a given tier.
        if self.spec.class == Class::GivenTier
            || self.extent() != self.extent_after(self.lessons.len())
        {
            self.symbols.extend(word);
        }
        let grew = self.extent() != self.extent_after(self.lessons.len());
        if grew {
            self.kept_bytes += word.len() * 4 + 128;
            self.lessons.push(Lesson {
                place,
                word: word.to_vec(),
                extent: self.extent(),
            });
        }
        meter.check(
            place,
            self.kept_bytes
                + self.substrings.bytes()
                + self.subsequences.bytes()
                + self.interveners.entries.len() * 96,
        )?;
        Ok(grew)
    }

    fn extent(&self) -> Extent {
        Extent {
            symbols: self.symbols.len(),
            substrings: self.substrings.entries.len(),
            subsequences: self.subsequences.entries.len(),
            skips: self.interveners.entries.len(),
            replaced_skips: self.interveners.replaced,
            profiles: self.profiles.len(),
        }
    }

    pub(super) fn extent_after(&self, lessons: usize) -> Extent {
        lessons
            .checked_sub(1)
            .map_or_else(Extent::default, |last| self.lessons[last].extent)
    }

    /// How many lessons there are among the first `words` words.
    pub(crate) fn lessons_within(&self, words: usize) -> usize {
        self.lessons.partition_point(|lesson| lesson.place < words)
    }

    pub(crate) fn grammar_size(&self, words: usize) -> usize {
        self.lessons[..self.lessons_within(words)]
            .last()
            .map_or(0, Lesson::grammar_size)
    }

    /// The substrings and then the subsequences that the word at `place` was the first to show. `None` if it added nothing.
    pub(crate) fn new_factors(&self, place: usize) -> Option<[impl Iterator<Item = Word>; 2]> {
        let lesson = self
            .lessons
            .binary_search_by_key(&place, |lesson| lesson.place)
            .ok()?;
        let (before, after) = (self.extent_after(lesson), self.lessons[lesson].extent);
        let ranges = [
            (&self.substrings, before.substrings..after.substrings),
            (&self.subsequences, before.subsequences..after.subsequences),
        ];
        Some(ranges.map(|(trie, range)| {
            range
                .filter(|&factor| factor > 0)
                .map(move |factor| trie.word(Factor::new(factor)))
        }))
    }

    /// The same learner with its letters renumbered.
    pub(crate) fn renamed(&self, rename: impl Fn(Letter) -> Letter, meter: Meter) -> Limited<Self> {
        let tier =
            crate::engine::explore::into_set(self.spec.tier.iter().copied().map(&rename).collect());
        let mut learner = Self::new(Spec {
            tier,
            ..self.spec.clone()
        })?;
        for Lesson { place, word, .. } in &self.lessons {
            learner.observe(
                *place,
                &word.iter().copied().map(&rename).collect::<Word>(),
                meter,
            )?;
        }
        Ok(learner)
    }
}
