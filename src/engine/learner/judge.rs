//! Whether a hypothesis accepts one word, and if not, why.
//!
//! The word is broken into factors as the learner would do it, at the same cost, and each is looked up.

use super::hypothesis::Hypothesis;
use super::interveners::valid_subsequences;
use super::profile::profile_of;
use super::spec::Matching;
use super::subsequences::subsequences;
use super::trie::ROOT;
use crate::engine::budget::{Limit, Limited, Meter};
use crate::engine::ids::{Factor, Letter, Word};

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

/// A permitted factor, and a letter that may not follow it.
struct Unattested {
    prefix: Factor,
    last: Letter,
}

/// Why the search of all tiers ended early.
enum Stop {
    Fault(Fault),
    Limit(Limit),
}

impl Hypothesis {
    /// `None` if the word is accepted. This never needs the acceptor.
    pub(crate) fn judge(&self, word: &[Letter], meter: Meter) -> Limited<Option<Fault>> {
        if self.is_empty() {
            return Ok(Some(Fault::Factor(Word::new())));
        }
        let spec = self.spec();
        let on_tier = word.iter().copied().filter(|&letter| !self.ignores(letter));
        let mut framed = Word::new();
        spec.frame(on_tier, &mut framed);
        if spec.is_multi_tier() {
            return self.judge_on_every_tier(&framed, meter);
        }
        let factors = match spec.recipe().matching {
            Matching::Adjacent => self.windows(&framed),
            Matching::Piecewise => subsequences(&framed, spec.k, meter, |prefix, last| {
                self.try_extend(prefix, last)
            })?,
        };
        Ok(match factors {
            Ok(factors) => self.judge_together(factors),
            Err(unattested) => Some(Fault::Factor(self.shortest_suffix(unattested))),
        })
    }

    fn try_extend(&self, prefix: Factor, last: Letter) -> Result<Factor, Unattested> {
        self.extend(prefix, last).ok_or(Unattested { prefix, last })
    }

    /// The substring of up to k letters that ends at each letter.
    fn windows(&self, framed: &[Letter]) -> Result<Vec<Factor>, Unattested> {
        let trie = self.trie();
        let mut windows = Vec::new();
        let mut context = ROOT;
        for &letter in framed {
            let window = self.try_extend(context, letter)?;
            windows.push(window);
            context = trie.last(window, self.spec().k - 1);
        }
        Ok(windows)
    }

    /// Drops letters from the front for as long as the rest is still not permitted.
    fn shortest_suffix(&self, Unattested { mut prefix, last }: Unattested) -> Word {
        while prefix != ROOT {
            let shorter = self.trie().entries[prefix].suffix;
            if self.extend(shorter, last).is_some() {
                break;
            }
            prefix = shorter;
        }
        self.factor_word((prefix, last))
    }

    /// Judges a word whose factors are each permitted. Only a testable class can still reject it.
    fn judge_together(&self, factors: Vec<Factor>) -> Option<Fault> {
        let threshold = self.spec().profile_threshold()?;
        let profile = profile_of(self.spec().tested(factors), threshold);
        match self.learner.profiles.get_index_of(&profile) {
            Some(number) if number < self.extent.profiles => None,
            _ => Some(Fault::Combination),
        }
    }

    /// Each valid subsequence must be attested on the largest tier on which it is a substring. No tier is listed.
    fn judge_on_every_tier(&self, framed: &[Letter], meter: Meter) -> Limited<Option<Fault>> {
        let outcome = valid_subsequences(framed, self.spec().k, &mut |prefix, last, skipped| {
            meter.alive().map_err(Stop::Limit)?;
            match self.extend(prefix, last) {
                Some(factor) if self.is_seen_without(factor, skipped) => Ok(factor),
                _ => Err(Stop::Fault(Fault::OnTierWithout(
                    self.factor_word((prefix, last)),
                    skipped.letters().collect(),
                ))),
            }
        });
        match outcome {
            Ok(()) => Ok(None),
            Err(Stop::Fault(fault)) => Ok(Some(fault)),
            Err(Stop::Limit(limit)) => Err(limit),
        }
    }
}
