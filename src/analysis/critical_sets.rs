//! All that is known of one critical set. A part that is too large is left out, and the rest is still given.

use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::predictor::{Core, Predictor, Product};
use crate::engine::search::{Lasso, Pair};
use crate::engine::word_dag::WordDag;

/// A core that was not asked for is left out if it needs more bytes than this.
const UNASKED_CORE_MEMORY: usize = 128 << 20;

/// The parts that can be exponentially large, and so are built only on request.
#[derive(Clone, Copy)]
pub(crate) struct Extras {
    /// The core's graph and the nullary words.
    pub core: bool,
    pub product: bool,
}

pub(crate) struct NullaryWords {
    /// `None` if they are infinitely many.
    pub words: Option<WordDag>,
}

/// Why a part is missing.
pub(crate) enum Omission {
    /// The part was asked for, and met this limit.
    Asked(Limit),
    /// The core was only wanted for its selectors, and is too large for that.
    LargeCore,
}

pub(crate) struct SetFindings {
    /// The set's place among the predictor's.
    pub index: usize,
    /// For an unpredictable set: words of every length that two of its states can both read.
    pub endless: Option<Lasso<Pair>>,
    pub core: Option<Core>,
    /// Present only with a core that was asked for.
    pub nullary: Option<NullaryWords>,
    pub product: Option<Product>,
    pub omissions: Vec<Omission>,
}

impl SetFindings {
    pub(crate) fn of(
        predictor: &Predictor,
        index: usize,
        extras: Extras,
        budget: &Budget,
    ) -> Limited<Self> {
        let mut findings = Self {
            index,
            endless: predictor.endless_word(index, budget)?,
            core: None,
            nullary: None,
            product: None,
            omissions: Vec::new(),
        };
        if extras.core {
            findings.add_whole_core(predictor, budget);
        } else if predictor.sets[index].k.is_some() {
            findings.add_core_if_small(predictor, budget);
        }
        if extras.product {
            findings.product = findings.unless_too_large(Product::whole(predictor, index, budget));
        }
        Ok(findings)
    }

    pub(crate) fn lacks_an_asked_part(&self) -> bool {
        self.omissions
            .iter()
            .any(|omission| matches!(omission, Omission::Asked(_)))
    }

    fn add_whole_core(&mut self, predictor: &Predictor, budget: &Budget) {
        let Some(core) = self.unless_too_large(Core::of(predictor, self.index, budget)) else {
            return;
        };
        let nullary = core.nullary_words(predictor.nfa.alphabet.len(), budget);
        self.nullary = self
            .unless_too_large(nullary)
            .map(|words| NullaryWords { words });
        self.core = Some(core);
    }

    fn add_core_if_small(&mut self, predictor: &Predictor, budget: &Budget) {
        match Core::of(predictor, self.index, &budget.at_most(UNASKED_CORE_MEMORY)) {
            Ok(core) => self.core = Some(core),
            Err(_) => self.omissions.push(Omission::LargeCore),
        }
    }

    fn unless_too_large<T>(&mut self, asked_part: Limited<T>) -> Option<T> {
        match asked_part {
            Ok(part) => Some(part),
            Err(limit) => {
                self.omissions.push(Omission::Asked(limit));
                None
            }
        }
    }
}
