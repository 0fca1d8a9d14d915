//! Verdicts and what goes with them.

use std::sync::Arc;

use super::Answers;
use crate::engine::budget::Limit;
use crate::engine::classes::approximation::{Approximation, Strict};
use crate::engine::classes::grammar::Grammar;
use crate::engine::classes::user_identity::counterexample;
use crate::engine::classes::{ClassId, ClassSet, Classification, Witness};
use crate::formats::{Failure, identity};
use crate::session::jobs::{Answer, Job, Unavailable, Worker};

impl Answers<'_> {
    /// The verdicts so far: first those that the automaton settles, and then those that need the semigroup.
    pub(crate) fn verdicts(&self) -> Answer<Classification> {
        let (machine, every, slots) = (self.machine()?, ClassSet::every(), &self.revision.slots);
        let subject = machine.clone();
        let quick = move |worker: &Worker<Classification>| {
            let mut verdicts = Classification::new(&subject);
            let _ = verdicts.quickly(&subject, every, worker.budget(), &|so_far| {
                worker.publish(so_far.clone())
            });
            Ok(verdicts)
        };
        let so_far = |job: &Job<Classification>, fallback: Arc<Classification>| match job.answer() {
            Err(Unavailable::Failed(Failure::Limit(limit))) => {
                let mut verdicts = Classification::clone(&job.partial().unwrap_or(fallback));
                verdicts.give_up(every, &limit);
                Ok(Arc::new(verdicts))
            }
            Err(Unavailable::Working) => Ok(fallback),
            other => other,
        };
        let blank = Arc::new(Classification::new(&machine));
        let (early, is_final) = slots.with(
            self.jobs,
            ("early verdicts", 0),
            self.jobs.attempt(),
            quick,
            |job| (so_far(job, blank), job.has_value()),
        );
        let early = early?;
        let algebra: Result<_, Limit> = match self.algebra() {
            Ok(algebra) if is_final => Ok(algebra),
            Err(Unavailable::Failed(Failure::Limit(limit))) if is_final => Err(limit),
            _ => return Ok(early),
        };
        let mut verdicts = Classification::clone(&early);
        let rest = move |worker: &Worker<Classification>| {
            verdicts.finish(
                &machine,
                algebra.as_deref(),
                every,
                worker.budget(),
                &|so_far| worker.publish(so_far.clone()),
            );
            Ok(verdicts)
        };
        slots.with(
            self.jobs,
            ("verdicts", 0),
            self.jobs.attempt(),
            rest,
            |job| so_far(job, early),
        )
    }

    /// The class must hold and have grammars.
    pub(crate) fn grammar(&self, class: ClassId) -> Answer<Grammar> {
        let machine = self.machine()?;
        self.ask_in(("grammar", class.index()), (), move |budget| {
            Ok(Grammar::of(&machine, class, budget)?)
        })
    }

    pub(crate) fn approximation(&self, class: Strict, k: usize) -> Answer<Approximation> {
        let machine = self.machine()?;
        self.ask_in(("approximation", class as usize), k, move |budget| {
            Ok(Approximation::of(&machine, class, k, budget)?)
        })
    }

    /// A counterexample to the session's identity number `index`, if there is one.
    pub(crate) fn identity(&self, index: usize, text: &str) -> Answer<Option<Witness>> {
        let (machine, algebra, (identities, domain)) =
            (self.machine()?, self.algebra()?, identity::read(text)?);
        self.ask_in(("identity", index), text.to_owned(), move |budget| {
            Ok(counterexample(
                &machine,
                &algebra,
                &identities,
                domain,
                budget,
            )?)
        })
    }
}
