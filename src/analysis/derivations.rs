//! Words on their way through ordered rules. Each rule is run by itself, so the composed machine is never needed.

use itertools::Itertools;

use super::shared_word::SharedWord;
use crate::engine::budget::{Budget, Limited};
use crate::engine::transducer::{Forms, Process};
use crate::formats::{Content, Failure, pairs, word};

/// Of a longer file of pairs, only this many are set side by side.
const MOST_PAIRS_DERIVED: usize = 200;

/// `None` unless the document is made of rules.
pub(crate) fn cascade(content: &Content) -> Option<&Process> {
    match content {
        Content::Transducer(process) if !process.stages.is_empty() => Some(process),
        Content::Transducer(_)
        | Content::Acceptor(_)
        | Content::Corpus(_)
        | Content::Pairs(_)
        | Content::TwoWay(_)
        | Content::Semigroup(_)
        | Content::Trees(_)
        | Content::Grammar(_)
        | Content::Turing(_) => None,
    }
}

pub(crate) fn required_cascade(content: &Content) -> Result<&Process, Failure> {
    let unfit = "a derivation needs rewrite rules, and this document has none; use a .rules file";
    cascade(content).ok_or_else(|| Failure::Unfit(unfit.into()))
}

/// Each rule's name, or else its text.
pub(crate) fn rule_names(process: &Process) -> Vec<String> {
    let stages = process.stages.iter();
    stages.map(|stage| stage.title.clone()).collect()
}

pub(crate) struct Derivation {
    pub underlying: SharedWord,
    /// The forms after each rule. There is at least one rule.
    pub steps: Vec<Forms>,
}

impl Derivation {
    pub(crate) fn of(process: &Process, word: SharedWord, budget: &Budget) -> Limited<Self> {
        Ok(Self {
            steps: process.derivation(&word, budget)?,
            underlying: word,
        })
    }

    pub(crate) fn surface(&self) -> &Forms {
        self.steps.last().expect("a process has a part")
    }

    /// What a rule makes of the forms before it, unless it leaves them as they are.
    pub(crate) fn change(&self, rule: usize) -> Option<&Forms> {
        let after = &self.steps[rule];
        let is_unchanged = match rule.checked_sub(1) {
            Some(previous) => after.words == self.steps[previous].words,
            None => after.words == [&*self.underlying],
        };
        if is_unchanged { None } else { Some(after) }
    }
}

pub(crate) fn derive_all(
    content: &Content,
    words: &[SharedWord],
    budget: &Budget,
) -> Result<Vec<Derivation>, Failure> {
    let process = required_cascade(content)?;
    let mut derivations = Vec::new();
    for word in words {
        derivations.push(Derivation::of(process, word.clone(), budget)?);
    }
    Ok(derivations)
}

/// The underlying forms in a file of pairs, each once.
pub(crate) fn underlying_forms(content: &Content, text: &str) -> Result<Vec<SharedWord>, Failure> {
    let pairs = pairs::read_written(text)?;
    let forms = pairs.iter().map(|pair| &pair.input).unique();
    Ok(forms
        .map(|form| word::split(content.alphabet(), form).into())
        .collect())
}

/// Which words are set side by side in the workbench.
#[derive(Clone, PartialEq)]
pub(crate) struct Selection {
    /// This one comes first.
    pub leading: Option<SharedWord>,
    pub typed: Vec<SharedWord>,
    /// The text of a file of pairs, whose underlying forms stand in if no word was typed.
    pub pairs: Option<std::sync::Arc<str>>,
}

impl Selection {
    pub(crate) fn words(&self, content: &Content) -> Result<Vec<SharedWord>, Failure> {
        let mut words = self.typed.clone();
        if words.is_empty()
            && let Some(text) = &self.pairs
        {
            words = underlying_forms(content, text)?;
            words.truncate(MOST_PAIRS_DERIVED);
        }
        if let Some(leading) = &self.leading {
            words.retain(|word| word != leading);
            words.insert(0, leading.clone());
        }
        Ok(words)
    }
}
