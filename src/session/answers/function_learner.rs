//! Pairs, the learners of functions that read them, and how well those do.
//!
//! A `lane` is the place of a learner among the document's.

use std::sync::Arc;

use super::revision::Answers;
use super::slots::{FunctionRequest, FunctionTrial, ProgressRequest, Same, TextRequest};
use crate::analysis::function_learning::{
    FunctionLearner, LearnedFunction, PairScore, Progress, held_out_pairs, presented_pairs,
};
use crate::analysis::relation::functions::FunctionDifference;
use crate::analysis::transducers::OutputTable;
use crate::engine::function_learner::Examples;
use crate::engine::transducer::Direction;
use crate::formats::{Failure, Reading};
use crate::report::picture::graph::Sinks;
use crate::report::picture::{Diagram, Glyphs, machines};
use crate::session::jobs::{Answer, Unavailable};
use crate::session::learner_view::LearnerView;

impl Answers<'_> {
    /// The listed pairs, or pairs drawn from the function and then the taught ones.
    pub(crate) fn presented_pairs(&self, view: &LearnerView) -> Answer<Examples> {
        let reading = self.reading()?;
        let request = TextRequest {
            sample: view.sample,
            typed: view.typed.clone(),
        };
        let slot = &self.slots.presented_pairs;
        let pairs = slot.ask(self.launcher, request, move |request, budget| {
            presented_pairs(&reading.content, request.sample, &request.typed, budget)
        })?;
        Ok(Arc::clone(&pairs))
    }

    /// This document as pairs to test on.
    pub(crate) fn held_out_pairs(&self) -> Answer<Examples> {
        let reading = self.reading()?;
        let slot = &self.slots.held_out_pairs;
        let pairs = slot.ask(self.launcher, (), move |(), budget| {
            held_out_pairs(&reading.content, budget)
        })?;
        Ok(Arc::clone(&pairs))
    }

    /// While the user steps faster than this can be worked out, it is that of a recent step, but never another learner's.
    pub(crate) fn learned_function(
        &self,
        lane: usize,
        learner: FunctionLearner,
        examples: &Arc<Examples>,
        seen: usize,
    ) -> Answer<LearnedFunction> {
        let request = FunctionRequest {
            learner,
            examples: Same::of(examples),
            seen,
        };
        let slot = self.slots.learned_functions.at(lane);
        let recent = slot.ask_recent(self.launcher, request, |request, budget| {
            match request
                .learner
                .learn(&request.examples, request.seen, budget)
            {
                Err(Failure::Limit(limit)) => Err(limit.into()),
                outcome => Ok((request, outcome.map(Arc::new))),
            }
        })?;
        let (answered, outcome) = &*recent;
        if answered.learner != learner || answered.examples != Same::of(examples) {
            return Err(Unavailable::Working);
        }
        Ok(outcome.clone()?)
    }

    pub(crate) fn function_progress(
        &self,
        lane: usize,
        learner: FunctionLearner,
        examples: &Arc<Examples>,
        tests: Option<&Arc<Examples>>,
    ) -> Answer<Progress> {
        let request = ProgressRequest {
            learner,
            examples: Same::of(examples),
            tests: tests.map(Same::of),
        };
        let slot = self.slots.function_progress.at(lane);
        slot.ask(self.launcher, request, |request, budget| {
            let tests = request.tests.as_deref().map(Arc::as_ref);
            Progress::of(request.learner, &request.examples, tests, budget)
        })
    }

    pub(crate) fn pair_score(
        &self,
        lane: usize,
        learned: &Arc<LearnedFunction>,
        tests: &Arc<Examples>,
    ) -> Answer<PairScore> {
        let trial = FunctionTrial {
            learned: Same::of(learned),
            against: Same::of(tests),
        };
        let slot = self.slots.pair_scores.at(lane);
        slot.ask_recent(self.launcher, trial, |trial, budget| {
            Ok(trial.learned.score(&trial.against, budget)?)
        })
    }

    pub(crate) fn function_convergence(
        &self,
        lane: usize,
        learned: &Arc<LearnedFunction>,
        target: &Arc<Reading>,
    ) -> Answer<Option<FunctionDifference>> {
        let trial = FunctionTrial {
            learned: Same::of(learned),
            against: Same::of(target),
        };
        let slot = self.slots.function_convergences.at(lane);
        slot.ask_recent(self.launcher, trial, |trial, budget| {
            trial.learned.difference(&trial.against.content, budget)
        })
    }

    pub(crate) fn learned_diagram(
        &self,
        learned: &Arc<LearnedFunction>,
        glyphs: Glyphs,
    ) -> Answer<Diagram> {
        let slot = &self.slots.learned_diagram;
        let request = (Same::of(learned), glyphs);
        slot.ask_recent(self.launcher, request, |(learned, glyphs), budget| {
            let table = OutputTable::of(learned.transducer(), Some(Direction::LeftToRight));
            let machine = Arc::new(machines::Transducer::new(Arc::new(table)));
            Ok(Diagram::of(machine, Sinks::Shown, glyphs, budget)?)
        })
    }
}
