//! Work on other threads, with progress and cancellation.

use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

use crate::engine::budget::{Budget, Limit, Limits, Stage};
use crate::formats::Failure;

const WORKER_NAME: &str = "eggbox worker";
const WORTH_WAITING_FOR: Duration = Duration::from_millis(500);

#[derive(Clone, Debug)]
pub enum Unavailable {
    Working,
    Failed(Failure),
}

impl<F: Into<Failure>> From<F> for Unavailable {
    fn from(failure: F) -> Self {
        Self::Failed(failure.into())
    }
}

pub type Answer<V> = Result<Arc<V>, Unavailable>;

type Value = Arc<dyn Any + Send + Sync>;

struct Shared {
    budget: Budget,
    started: Instant,
    state: Mutex<State>,
    finished: Condvar,
}

#[derive(Default)]
struct State {
    partial: Option<Value>,
    outcome: Option<Result<Value, Failure>>,
}

impl Shared {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The first outcome stands, so a cancelled job is over at once, whenever its thread notices.
    fn finish(&self, outcome: Result<Value, Failure>) {
        self.state().outcome.get_or_insert(outcome);
        self.finished.notify_all();
    }

    fn cancel(&self) {
        self.budget.cancel();
        self.finish(Err(Limit::Cancelled.into()));
    }
}

/// What a job's work is given.
pub struct Worker<V> {
    shared: Arc<Shared>,
    value: std::marker::PhantomData<V>,
}

impl<V: Send + Sync + 'static> Worker<V> {
    pub fn budget(&self) -> &Budget {
        &self.shared.budget
    }

    /// Offers a value to show until the final one is ready.
    pub fn publish(&self, value: V) {
        self.shared.state().partial = Some(Arc::new(value));
    }
}

/// A handle on one piece of work. Dropping it cancels the work.
pub struct Job<V> {
    shared: Arc<Shared>,
    value: std::marker::PhantomData<V>,
}

impl<V: Send + Sync + 'static> Job<V> {
    pub fn answer(&self) -> Answer<V> {
        let state = self.shared.state();
        let value = match (&state.outcome, &state.partial) {
            (Some(Ok(value)), _) | (None, Some(value)) => value.clone(),
            (Some(Err(failure)), _) => return Err(Unavailable::Failed(failure.clone())),
            (None, None) => return Err(Unavailable::Working),
        };
        Ok(value.downcast().expect("a job yields its own type"))
    }

    /// Whether the work has run to its end.
    pub fn has_value(&self) -> bool {
        matches!(self.shared.state().outcome, Some(Ok(_)))
    }

    /// The last value that the work offered, which outlives a cancellation.
    pub fn partial(&self) -> Option<Arc<V>> {
        self.shared.state().partial.clone()?.downcast().ok()
    }
}

impl<V> Drop for Job<V> {
    fn drop(&mut self) {
        self.shared.cancel();
    }
}

pub struct Progress {
    pub stage: Stage,
    pub count: usize,
    pub elapsed: Duration,
}

pub struct Jobs {
    pub limits: Limits,
    /// How long to wait for a new job, so that quick ones never show as pending.
    patience: Duration,
    wake: Arc<dyn Fn() + Send + Sync>,
    running: RefCell<Vec<Weak<Shared>>>,
    /// Counts the user's requests to try stopped work again.
    attempt: u64,
}

impl Jobs {
    /// `wake` is called, on the worker's thread, whenever a job ends.
    pub fn new(limits: Limits, patience: Duration, wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self { limits, patience, wake: Arc::new(wake), running: RefCell::default(), attempt: 0 }
    }

    pub fn spawn<V: Send + Sync + 'static>(
        &self,
        work: impl FnOnce(&Worker<V>) -> Result<V, Failure> + Send + 'static,
    ) -> Job<V> {
        let (budget, started) = (Budget::new(self.limits), Instant::now());
        let shared = Arc::new(Shared { budget, started, state: Mutex::default(), finished: Condvar::new() });
        let (worker, wake) = (Worker { shared: shared.clone(), value: Default::default() }, self.wake.clone());
        let spawned = std::thread::Builder::new().name(WORKER_NAME.into()).stack_size(8 << 20).spawn(move || {
            let outcome = catch_unwind(AssertUnwindSafe(|| work(&worker))).unwrap_or_else(|panic| {
                let message =
                    panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
                Err(Failure::Unfit(format!(
                    "eggbox has a bug here ({}); please report it",
                    message.unwrap_or("a panic")
                )))
            });
            worker.shared.finish(outcome.map(|value| Arc::new(value) as Value));
            wake();
        });
        if let Err(error) = spawned {
            shared.finish(Err(Failure::Unfit(format!("no worker could be started: {error}"))));
        }
        drop(shared.finished.wait_timeout_while(shared.state(), self.patience, |state| state.outcome.is_none()));
        let mut running = self.running.borrow_mut();
        running.retain(|job| job.strong_count() > 0);
        running.push(Arc::downgrade(&shared));
        Job { shared, value: Default::default() }
    }

    fn unfinished(&self) -> Vec<Arc<Shared>> {
        self.running.borrow().iter().filter_map(Weak::upgrade).filter(|job| job.state().outcome.is_none()).collect()
    }

    /// The progress of the job that has run longest.
    pub fn progress(&self) -> Option<Progress> {
        let job = self.unfinished().into_iter().next()?;
        let (stage, count) = job.budget.progress();
        Some(Progress { stage, count, elapsed: job.started.elapsed() })
    }

    /// Whether there was anything to stop.
    pub fn cancel_all(&self) -> bool {
        self.unfinished().iter().map(|job| job.cancel()).count() > 0
    }

    pub fn attempt(&self) -> u64 {
        self.attempt
    }

    /// Lets work that was stopped or hit a limit start again when it is next asked for.
    pub fn retry(&mut self) {
        self.attempt += 1;
    }
}

struct Entry {
    key: Box<dyn Any>,
    attempt: u64,
    shared: Arc<Shared>,
    job: Box<dyn Any>,
}

/// Named slots that each hold one job. The newest request for a slot wins and cancels the one before.
#[derive(Default)]
pub struct Slots(RefCell<HashMap<(&'static str, usize), Entry>>);

impl Slots {
    /// Runs `with_job` on the slot's job, which is started first unless it was already started for this key.
    pub fn with<K: PartialEq + 'static, V: Send + Sync + 'static, R>(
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
            entry.key.downcast_ref() == Some(&key) && !(was_stopped && entry.attempt != jobs.attempt)
        });
        if !is_current {
            entries.remove(&slot);
            let job = jobs.spawn(work);
            entries.insert(
                slot,
                Entry { key: Box::new(key), attempt: jobs.attempt, shared: job.shared.clone(), job: Box::new(job) },
            );
        }
        with_job(entries[&slot].job.downcast_ref().expect("a slot keeps its type"))
    }

    /// The newest value that the slot has had. A job for an older key is not cancelled, or a user who keeps changing
    /// the key would never see a result.
    pub fn recent<K: PartialEq + 'static, V: Send + Sync + 'static>(
        &self,
        jobs: &Jobs,
        slot: (&'static str, usize),
        key: K,
        work: impl FnOnce(&Worker<V>) -> Result<V, Failure> + Send + 'static,
    ) -> Answer<V> {
        let last = self.peek::<V>(slot);
        let is_busy = |entry: &Entry| {
            entry.shared.state().outcome.is_none() && entry.shared.started.elapsed() < WORTH_WAITING_FOR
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
    pub fn peek<V: Send + Sync + 'static>(&self, slot: (&'static str, usize)) -> Option<Arc<V>> {
        self.0.borrow().get(&slot)?.job.downcast_ref::<Job<V>>()?.answer().ok()
    }

    pub fn drop_unfinished(&self) {
        self.0.borrow_mut().retain(|_, entry| entry.shared.state().outcome.is_some());
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::channel;

    use super::*;

    fn until_cancelled(worker: &Worker<u8>) -> Result<u8, Failure> {
        let meter = worker.budget().meter("waiting");
        loop {
            meter.alive()?;
            std::thread::yield_now();
        }
    }

    #[test]
    fn a_newer_request_cancels_the_older_and_a_stopped_one_can_be_retried() {
        let (sender, woken) = channel();
        let (mut jobs, slots) =
            (Jobs::new(Limits::default(), Duration::ZERO, move || sender.send(()).unwrap_or(())), Slots::default());
        let ask = |jobs: &Jobs, key: u8, work: fn(&Worker<u8>) -> Result<u8, Failure>| {
            slots.with(jobs, ("test", 0), key, work, Job::answer)
        };
        assert!(matches!(ask(&jobs, 1, until_cancelled), Err(Unavailable::Working)));
        assert!(matches!(ask(&jobs, 2, until_cancelled), Err(Unavailable::Working)));
        woken.recv().unwrap();
        assert!(jobs.cancel_all());
        woken.recv().unwrap();
        assert!(matches!(ask(&jobs, 2, |_| Ok(7)), Err(Unavailable::Failed(Failure::Limit(Limit::Cancelled)))));
        jobs.retry();
        let _ = ask(&jobs, 2, |_| Ok(7));
        woken.recv().unwrap();
        assert_eq!(*ask(&jobs, 2, until_cancelled).unwrap(), 7);
    }

    #[test]
    fn a_panic_on_a_worker_becomes_a_message() {
        let job = Jobs::new(Limits::default(), Duration::MAX, || ()).spawn::<u8>(|_| panic!("oops"));
        assert!(matches!(job.answer(), Err(Unavailable::Failed(Failure::Unfit(message))) if message.contains("oops")));
    }
}
