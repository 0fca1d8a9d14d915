//! Where answers are kept, and the jobs that are working them out.

use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use super::{Answer, Job, Jobs, Shared, Unavailable, Value, Worker};
use crate::formats::Failure;

const WORTH_WAITING_FOR: Duration = Duration::from_millis(500);

struct Entry {
    key: Box<dyn Any>,
    attempt: u64,
    shared: Arc<Shared>,
    job: Box<dyn Any>,
}

/// Named slots that each hold one job. The newest request for a slot wins and cancels the one before.
#[derive(Default)]
pub(crate) struct Slots(RefCell<HashMap<(&'static str, usize), Entry>>);

impl Slots {
    /// Runs `with_job` on the slot's job, which is started first unless it was already started for this key.
    pub(crate) fn with<K: PartialEq + 'static, V: Send + Sync + 'static, R>(
        &self,
        jobs: &Jobs,
        slot: (&'static str, usize),
        key: K,
        work: impl FnOnce(&Worker<V>) -> Result<V, Failure> + Send + 'static,
        with_job: impl FnOnce(&Job<V>) -> R,
    ) -> R {
        let mut entries = self.0.borrow_mut();
        let is_current = entries.get(&slot).is_some_and(|entry| {
            let was_stopped = matches!(entry.shared.state().outcome, Some(Err(Failure::Limit(_))));
            entry.key.downcast_ref() == Some(&key)
                && !(was_stopped && entry.attempt != jobs.attempt)
        });
        if !is_current {
            entries.remove(&slot);
            let job = jobs.spawn(work);
            entries.insert(
                slot,
                Entry {
                    key: Box::new(key),
                    attempt: jobs.attempt,
                    shared: job.shared.clone(),
                    job: Box::new(job),
                },
            );
        }
        with_job(
            entries[&slot]
                .job
                .downcast_ref()
                .expect("a slot keeps its type"),
        )
    }

    /// The newest value that the slot has had. A job for an older key is not cancelled, or a user who keeps changing
    /// the key would never see a result.
    pub(crate) fn recent<K: PartialEq + 'static, V: Send + Sync + 'static>(
        &self,
        jobs: &Jobs,
        slot: (&'static str, usize),
        key: K,
        work: impl FnOnce(&Worker<V>) -> Result<V, Failure> + Send + 'static,
    ) -> Answer<V> {
        let last = self.peek::<V>(slot);
        let is_busy = |entry: &Entry| {
            entry.shared.state().outcome.is_none()
                && entry.shared.started.elapsed() < WORTH_WAITING_FOR
        };
        if self.0.borrow().get(&slot).is_some_and(is_busy) {
            return last.ok_or(Unavailable::Working);
        }
        self.with(jobs, slot, key, work, |job| {
            if job.shared.started.elapsed() < WORTH_WAITING_FOR && job.partial().is_none() {
                job.shared.state().partial = last.map(|last| last as Value);
            }
            // An old value must not pass for the answer to a slow question.
            if job.shared.started.elapsed() >= WORTH_WAITING_FOR {
                job.shared.state().partial = None;
            }
            job.answer()
        })
    }

    /// A finished value, without starting any work.
    pub(crate) fn peek<V: Send + Sync + 'static>(
        &self,
        slot: (&'static str, usize),
    ) -> Option<Arc<V>> {
        self.0
            .borrow()
            .get(&slot)?
            .job
            .downcast_ref::<Job<V>>()?
            .answer()
            .ok()
    }

    pub(crate) fn drop_unfinished(&self) {
        self.0
            .borrow_mut()
            .retain(|_, entry| entry.shared.state().outcome.is_some());
    }
}
