//! Answers for many files at once, in parallel and in order. A bad file does not stop the rest.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use anyhow::Result;

use super::context::{Context, Given, Input};
use super::json;
use super::output::{Outcome, bad_usage, note, print_export, progress_bar};
use crate::engine::budget::Budget;
use crate::formats::{Content, Failure};

/// Each worker may use the whole memory limit, so their number is bounded.
const MOST_WORKERS: usize = 8;

/// All that is said about one document.
#[derive(Default)]
pub(crate) struct Reply {
    pub text: String,
    pub notes: Vec<String>,
    pub outcome: Outcome,
}

pub(crate) struct Batch<'a, A> {
    pub context: &'a Context,
    pub answer: A,
    /// What stands on standard output for a file that could not be answered, apart from JSON.
    pub failure_row: &'a (dyn Fn(&str, &Failure) -> String + Sync),
}

impl<A: Fn(&Input, &Content, &Budget) -> Result<Reply, Failure> + Sync> Batch<'_, A> {
    pub(crate) fn run(&self, files: &[PathBuf]) -> Result<Outcome> {
        let given = self.context.given(files);
        if given.is_empty() {
            bad_usage("give at least one file, or - for standard input");
        }
        let mut outcome = Outcome::Answered;
        let mut emit = |replies: Vec<Reply>| -> std::io::Result<()> {
            for reply in replies {
                reply.notes.iter().for_each(|text| note(text));
                print_export(&reply.text)?;
                outcome = outcome.max(reply.outcome);
            }
            Ok(())
        };
        match given[..] {
            [only] => emit(self.replies(only))?,
            _ => self.in_parallel(&given, &mut emit)?,
        }
        Ok(outcome)
    }

    fn in_parallel(
        &self,
        files: &[Given],
        emit: &mut dyn FnMut(Vec<Reply>) -> std::io::Result<()>,
    ) -> std::io::Result<()> {
        let workers = std::thread::available_parallelism()
            .map_or(1, usize::from)
            .min(MOST_WORKERS);
        let (taken, (sender, finished)) = (AtomicUsize::new(0), std::sync::mpsc::channel());
        let bar = progress_bar(Some(files.len() as u64), "[{bar:30}] {pos}/{len} files");
        std::thread::scope(|scope| {
            for sender in std::iter::repeat_n(sender, workers) {
                let next =
                    || Some(taken.fetch_add(1, Relaxed)).filter(|&index| index < files.len());
                scope.spawn(move || {
                    std::iter::from_fn(next)
                        .try_for_each(|index| sender.send((index, self.replies(files[index]))))
                });
            }
            let (mut waiting, mut printed) = (BTreeMap::new(), 0);
            for (index, replies) in finished {
                waiting.insert(index, replies);
                bar.inc(1);
                while let Some(replies) = waiting.remove(&printed) {
                    bar.suspend(|| emit(replies))?;
                    printed += 1;
                }
            }
            Ok(())
        })
    }

    fn replies(&self, given: Given) -> Vec<Reply> {
        match self.context.inputs_in(given) {
            Ok(inputs) => inputs.iter().map(|input| self.reply(input)).collect(),
            Err(failure) => vec![self.failed(&given.label(), &failure)],
        }
    }

    fn reply(&self, input: &Input) -> Reply {
        let (budget, label) = (self.context.budget(), &input.label);
        let reading = match input.read(&budget) {
            Ok(reading) => reading,
            Err(failure) => return self.failed(label, &failure),
        };
        let mut reply = match (self.answer)(input, &reading.content, &budget) {
            Ok(reply) => Reply {
                notes: reply
                    .notes
                    .iter()
                    .map(|text| format!("{label}: {text}"))
                    .collect(),
                ..reply
            },
            Err(failure) => self.failed(label, &failure),
        };
        reply.notes.splice(
            0..0,
            reading.notes.iter().map(|text| format!("{label}: {text}")),
        );
        reply
    }

    fn failed(&self, label: &str, failure: &Failure) -> Reply {
        let line = if let Failure::Input(problem) = failure {
            problem.line
        } else {
            None
        };
        let text = match self.context.json {
            true => json::line(
                &serde_json::json!({"file": label, "error": failure.to_string(), "line": line}),
            ),
            false => (self.failure_row)(label, failure),
        };
        Reply {
            text,
            notes: vec![format!("{label}: {failure}")],
            outcome: Outcome::of(failure),
        }
    }
}
