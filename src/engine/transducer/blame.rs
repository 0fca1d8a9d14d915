//! Which rules keep a cascade from being input strictly local, or sequential.
//!
//! The rules are composed one by one, to find the one at which the property is lost. If that rule has it on its own, the
//! earlier rules are thinned out, until the loss needs each of those that are left. That usually leaves one: a rule that
//! deletes a span of any length, across which the later rule then sees.

use super::cascade;
use super::input_locality::InputLocality;
use super::machine::Transducer;
use super::study::Study;
use super::survey::Survey;
use crate::engine::budget::{Budget, Limit, Limited};

/// Unless the whole cascade is known to lack a property, the loss is looked for only within this memory.
const FOR_A_GUESS: usize = 16 << 20;
/// A later rule may restore the property. That is looked for only within this memory.
const FOR_A_RECOVERY: usize = 2 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Property {
    Isl,
    Sequential,
}

impl Property {
    fn holds_of(self, study: &Study) -> bool {
        match self {
            Self::Isl => study.isl_k().is_some(),
            Self::Sequential => study.is_sequential(study.direction) == Some(true),
        }
    }
}

/// Rules by their places from 0, in order, that together lack a property. The cascade has it up to just before the last
/// of them, and not with that one.
pub(crate) type Culprits = Vec<usize>;

/// Either is `None` if the cascade has the property, or if a limit left the culprits open.
#[derive(Clone, Default)]
pub(crate) struct Blame {
    pub not_isl: Option<Culprits>,
    pub not_sequential: Option<Culprits>,
}

impl Blame {
    /// What can be found cheaply while nothing is known of the whole cascade.
    pub(crate) fn guess(survey: &Survey, budget: &Budget) -> Limited<Self> {
        let small = &budget.at_most(FOR_A_GUESS);
        Ok(Self {
            not_isl: culprits(survey, Property::Isl, small)?,
            not_sequential: culprits(survey, Property::Sequential, small)?,
        })
    }

    /// The guess in the light of the whole cascade: dropped where that has the property, and completed where it has not.
    pub(crate) fn settled(&self, survey: &Survey, whole: &Study, budget: &Budget) -> Limited<Self> {
        let settle = |property: Property, guess: &Option<Culprits>| {
            if property.holds_of(whole) {
                Ok(None)
            } else if guess.is_some() {
                Ok(guess.clone())
            } else {
                culprits(survey, property, budget)
            }
        };
        Ok(Self {
            not_isl: settle(Property::Isl, &self.not_isl)?,
            not_sequential: settle(Property::Sequential, &self.not_sequential)?,
        })
    }
}

/// It fails only if it is cancelled.
fn culprits(survey: &Survey, property: Property, budget: &Budget) -> Limited<Option<Culprits>> {
    let inquiry = Inquiry {
        survey,
        property,
        budget,
    };
    match inquiry.culprits() {
        Err(Limit::Cancelled) => Err(Limit::Cancelled),
        Err(_) => Ok(None),
        found => found,
    }
}

struct Inquiry<'a> {
    survey: &'a Survey,
    property: Property,
    budget: &'a Budget,
}

impl Inquiry<'_> {
    fn culprits(&self) -> Limited<Option<Culprits>> {
        if self.follows_from_each(&self.survey.all_rules()) {
            return Ok(None);
        }
        match self.place_of_loss()? {
            Some(last) => self.thinned_out(last).map(Some),
            None => Ok(None),
        }
    }

    /// The rule at which the property is lost, and not soon restored.
    fn place_of_loss(&self) -> Limited<Option<usize>> {
        let for_recovery = self.budget.at_most(FOR_A_RECOVERY);
        let mut so_far = None;
        let mut loss = None;
        for last in self.survey.all_rules() {
            let budget = match loss {
                Some(_) => &for_recovery,
                None => self.budget,
            };
            match self.holds_up_to(last, &mut so_far, budget) {
                Ok(true) => loss = None,
                Ok(false) => loss = loss.or(Some(last)),
                Err(limit) if loss.is_none() || limit == Limit::Cancelled => return Err(limit),
                Err(_) => break,
            }
        }
        Ok(loss)
    }

    /// Adds the rule `last` to the composition of those before it.
    fn holds_up_to(
        &self,
        last: usize,
        so_far: &mut Option<Transducer>,
        budget: &Budget,
    ) -> Limited<bool> {
        let mut parts = Vec::from_iter(so_far.as_ref());
        parts.push(&self.survey.machines[last]);
        let longer = cascade::compose(&parts, budget)?;
        self.holds(&Vec::from_iter(0..=last), so_far.insert(longer), budget)
    }

    /// The rules up to `last` lack the property. Takes in earlier rules until they lack it, then drops what it can.
    fn thinned_out(&self, last: usize) -> Limited<Culprits> {
        let mut first = last;
        while first > 0 && self.holds_together(&Vec::from_iter(first..=last))? {
            first -= 1;
        }
        if first < last && !self.holds_together(&[first, last])? {
            return Ok(vec![first, last]);
        }
        let mut rules = Vec::from_iter(first..=last);
        for between in first + 1..last {
            let mut fewer = rules.clone();
            fewer.retain(|&rule| rule != between);
            if !self.holds_together(&fewer)? {
                rules = fewer;
            }
        }
        Ok(rules)
    }

    fn holds_together(&self, rules: &[usize]) -> Limited<bool> {
        if self.follows_from_each(rules) {
            return Ok(true);
        }
        let parts = Vec::from_iter(rules.iter().map(|&rule| &self.survey.machines[rule]));
        self.holds(rules, &cascade::compose(&parts, self.budget)?, self.budget)
    }

    fn follows_from_each(&self, rules: &[usize]) -> bool {
        match self.property {
            Property::Isl => self.survey.isl_bound_of(rules).is_some(),
            Property::Sequential => self.survey.known_of(rules).is_sequential,
        }
    }

    /// `machine` is the composition of `rules`.
    fn holds(&self, rules: &[usize], machine: &Transducer, budget: &Budget) -> Limited<bool> {
        if self.follows_from_each(rules) {
            return Ok(true);
        }
        let known = self.survey.known_of(rules);
        if !known.is_function && machine.two_outputs(budget)?.is_some() {
            return Ok(false);
        }
        let oriented = machine.read_in(self.survey.direction);
        if !known.is_sequential && oriented.drift(budget)?.is_some() {
            return Ok(false);
        }
        if self.property == Property::Sequential {
            return Ok(true);
        }
        let canonical = oriented.determinize(budget)?.canonical(budget)?;
        InputLocality::holds(&canonical, budget)
    }
}
