//! The learners of a document, as a session keeps them. Fields may be added but never changed.

use serde::{Deserialize, Serialize};

use super::id::DocumentId;
use super::shared_word::SharedWord;
use crate::engine::alphabet::Alphabet;
use crate::engine::explore::into_set;
use crate::engine::ids::Letter;
use crate::engine::learner::{Class, Spec};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub(crate) enum LearnerClass {
    /// Strictly local
    Sl,
    /// Strictly piecewise
    Sp,
    /// Tier-based strictly local; the tier is found from substrings, unless it is given
    #[default]
    Tsl,
    /// The same, with the grammar from subsequences and their interveners
    TslSubsequences,
    /// The substrings of the SL learner, read as subsequences
    SpSubstrings,
    /// Locally testable
    Lt,
    /// Locally threshold testable
    Ltt,
    /// Piecewise testable
    Pt,
    /// Tier-based locally testable
    Tlt,
    /// Tier-based locally threshold testable
    Tltt,
    /// Strictly local on every tier at once
    Mtsl,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct LearnerChoice {
    pub class: LearnerClass,
    pub k: usize,
    pub threshold: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tier: Option<SharedWord>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unanchored: bool,
}

impl Default for LearnerChoice {
    fn default() -> Self {
        Self {
            class: LearnerClass::default(),
            k: 2,
            threshold: 2,
            tier: None,
            unanchored: false,
        }
    }
}

impl LearnerChoice {
    pub(crate) fn spec(&self, letter: impl FnMut(&String) -> Option<Letter>) -> Spec {
        let class = match self.class {
            LearnerClass::Tsl | LearnerClass::TslSubsequences if self.tier.is_some() => {
                Class::GivenTier
            }
            LearnerClass::Sl => Class::StrictlyLocal,
            LearnerClass::Sp => Class::StrictlyPiecewise,
            LearnerClass::Tsl => Class::TierFromSubstrings,
            LearnerClass::TslSubsequences => Class::TierFromSubsequences,
            LearnerClass::SpSubstrings => Class::SubstringsAsPiecewise,
            LearnerClass::Lt => Class::LocallyTestable,
            LearnerClass::Ltt => Class::ThresholdTestable,
            LearnerClass::Pt => Class::PiecewiseTestable,
            LearnerClass::Tlt => Class::TierTestable,
            LearnerClass::Tltt => Class::TierThresholdTestable,
            LearnerClass::Mtsl => Class::MultiTier,
        };
        let tier = into_set(
            self.tier
                .iter()
                .flat_map(|tier| tier.iter())
                .filter_map(letter)
                .collect(),
        );
        Spec {
            class,
            k: self.k.max(1),
            threshold: self.threshold.max(1),
            tier,
            anchored: !self.unanchored,
        }
    }

    pub(crate) fn spec_over(&self, alphabet: &Alphabet) -> Spec {
        self.spec(|symbol| alphabet.letter(symbol))
    }

    /// Whether a given tier means anything to this class.
    pub(crate) fn takes_tier(&self) -> bool {
        matches!(
            self.class,
            LearnerClass::Tsl | LearnerClass::TslSubsequences
        )
    }
}

/// How a text is drawn from a language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Sample {
    pub words: usize,
    /// Without a seed the shortest words come first.
    pub seed: Option<u64>,
}

impl Default for Sample {
    fn default() -> Self {
        Self {
            words: 500,
            seed: None,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum LearnerPage {
    #[default]
    Progress,
    Tier,
    Permitted,
    Forbidden,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LearnerView {
    pub page: LearnerPage,
    pub learners: Vec<LearnerChoice>,
    pub sample: Sample,
    /// Words that follow the text.
    pub typed: Vec<SharedWord>,
    /// The word to judge.
    pub tried: Option<SharedWord>,
    /// The language to converge on. Without one, a document that is a language is its own target.
    pub target: Option<DocumentId>,
    /// The words to measure accuracy on. Without them, some are drawn from the target.
    pub held_out: Option<DocumentId>,
}

impl LearnerView {
    pub(super) fn redirect(&mut self, old: DocumentId, new: DocumentId) {
        for reference in [&mut self.target, &mut self.held_out] {
            if *reference == Some(old) {
                *reference = Some(new);
            }
        }
    }
}

impl Default for LearnerView {
    fn default() -> Self {
        Self {
            page: LearnerPage::default(),
            learners: vec![LearnerChoice::default()],
            sample: Sample::default(),
            typed: Vec::new(),
            tried: None,
            target: None,
            held_out: None,
        }
    }
}

/// The cursor whose row is the number of words seen.
pub(crate) const TEXT_CURSOR: &str = "learner.text";
