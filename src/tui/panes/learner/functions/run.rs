//! Pairs, the learners that read them, and how far they have got.

use std::sync::Arc;

use crate::analysis::function_learning::{FunctionLearner, LearnedFunction, PairScore, Progress};
use crate::analysis::relation::functions::FunctionDifference;
use crate::engine::function_learner::{Example, Examples};
use crate::formats::word::Speller;
use crate::formats::{Content, Failure, Reading};
use crate::session::DocumentId;
use crate::session::answers::Answers;
use crate::session::jobs::{Answer, Unavailable};
use crate::session::learner_view::TEXT_CURSOR;
use crate::session::view::Cursor;
use crate::tui::command::Command;
use crate::tui::panes::context::Context;
use crate::tui::panes::learner::parts::LEARNERS;

/// False until the document has been read.
pub(crate) fn is_about_functions(context: Context) -> bool {
    let reading = context.answers.reading();
    reading
        .is_ok_and(|reading| matches!(reading.content, Content::Transducer(_) | Content::Pairs(_)))
}

pub(super) fn is_listed(context: Context) -> bool {
    let reading = context.answers.reading();
    reading.is_ok_and(|reading| matches!(reading.content, Content::Pairs(_)))
}

/// A `lane` is the place of a learner among `learners`.
#[derive(Clone)]
pub(super) struct Run<'a> {
    pub context: Context<'a>,
    pub examples: Arc<Examples>,
    pub speller: Speller,
    pub learners: &'a [FunctionLearner],
    /// The lane of the selected learner.
    pub selected: usize,
    /// The number of pairs seen.
    pub position: usize,
}

impl<'a> Run<'a> {
    pub(super) fn of(context: Context<'a>) -> Result<Self, Unavailable> {
        let view = context.view;
        let examples = context.answers.presented_pairs(&view.learner)?;
        let learners = &view.learner.functions.learners;
        let Cursor(selected, _) = view.cursor(LEARNERS).within(learners.len(), 1);
        Ok(Self {
            context,
            speller: Speller::new(&examples.alphabet),
            position: view.cursor(TEXT_CURSOR).0.min(examples.pairs.len()),
            examples,
            learners,
            selected,
        })
    }

    pub(super) fn written(&self, pair: &Example) -> String {
        let input = self.speller.word(&pair.input);
        format!("{input} → {}", self.speller.word(&pair.output))
    }

    pub(super) fn learner(&self, lane: usize) -> Result<FunctionLearner, Unavailable> {
        let Some(&learner) = self.learners.get(lane) else {
            let key = self.context.key(Command::AddLearner);
            return Err(Failure::Unfit(format!("there is no learner; {key} adds one")).into());
        };
        Ok(learner)
    }

    pub(super) fn hypothesis(&self, lane: usize) -> Answer<LearnedFunction> {
        let answers = self.context.answers;
        answers.learned_function(lane, self.learner(lane)?, &self.examples, self.position)
    }

    pub(super) fn progress(&self, lane: usize) -> Answer<Progress> {
        let tests = match self.tests() {
            Some(Ok(tests)) => Some(tests),
            Some(Err(Unavailable::Working)) => return Err(Unavailable::Working),
            Some(Err(Unavailable::Failed(_))) | None => None,
        };
        let answers = self.context.answers;
        answers.function_progress(lane, self.learner(lane)?, &self.examples, tests.as_ref())
    }

    pub(super) fn score(&self, lane: usize, tests: Answer<Examples>) -> Answer<PairScore> {
        let answers = self.context.answers;
        answers.pair_score(lane, &self.hypothesis(lane)?, &tests?)
    }

    pub(super) fn difference(
        &self,
        lane: usize,
        target: Answer<Reading>,
    ) -> Answer<Option<FunctionDifference>> {
        let answers = self.context.answers;
        answers.function_convergence(lane, &self.hypothesis(lane)?, &target?)
    }

    /// The function to be learned, if there is one.
    pub(super) fn target(&self) -> Option<Answer<Reading>> {
        let document = self.target_document()?;
        Some(document.and_then(|document| document.reading()))
    }

    /// The chosen held-out pairs, or else pairs drawn from the target.
    pub(super) fn tests(&self) -> Option<Answer<Examples>> {
        let document = match self.context.view.learner.held_out {
            Some(id) => self.other_document(id),
            None => self.target_document()?,
        };
        Some(document.and_then(|document| document.held_out_pairs()))
    }

    /// The chosen document, or else this one if it is a function.
    fn target_document(&self) -> Option<Result<Answers<'a>, Unavailable>> {
        match self.context.view.learner.target {
            Some(id) => Some(self.other_document(id)),
            None if is_listed(self.context) => None,
            None => Some(Ok(self.context.answers)),
        }
    }

    fn other_document(&self, id: DocumentId) -> Result<Answers<'a>, Unavailable> {
        let Context { session, jobs, .. } = self.context;
        Ok(session.referent(id)?.answers(jobs))
    }
}
