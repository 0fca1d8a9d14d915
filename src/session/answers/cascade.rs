//! What is known of a cascade rule by rule, which does not wait for the study of the whole.

use super::revision::Answers;
use crate::analysis::cascade::RuleByRule;
use crate::analysis::kinds;
use crate::engine::transducer::Blame;
use crate::session::jobs::Answer;

impl Answers<'_> {
    pub(crate) fn rule_by_rule(&self) -> Answer<RuleByRule> {
        let reading = self.reading()?;
        let unfit = reading.content.unfit("rules");
        let process = kinds::of(&reading.content).function();
        if process.is_none_or(|process| process.stages.is_empty()) {
            return Err(unfit.into());
        }
        let slot = &self.slots.rule_by_rule;
        slot.ask(self.launcher, (), move |(), budget| {
            RuleByRule::of(&reading.content, budget)?.ok_or(unfit)
        })
    }

    /// A guess until the whole cascade has been studied.
    pub(crate) fn blame(&self) -> Answer<Blame> {
        let rules = self.rule_by_rule()?;
        let for_guess = rules.clone();
        let slot = &self.slots.guessed_blame;
        let guess = slot.ask(self.launcher, (), move |(), budget| {
            Ok(Blame::guess(&for_guess.survey, budget)?)
        })?;
        let Ok(whole) = self.study() else {
            return Ok(guess);
        };
        let slot = &self.slots.settled_blame;
        slot.ask(self.launcher, (), move |(), budget| {
            Ok(guess.settled(&rules.survey, &whole, budget)?)
        })
    }
}
