//! Work on other threads, with progress and cancellation.

mod slots;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

pub(crate) use slots::Slots;

use crate::engine::budget::{Budget, Limit, Limits, Stage};
use crate::formats::Failure;

const WORKER_NAME: &str = "eggbox worker";

#[derive(Clone, Debug)]
pub(crate) enum Unavailable {
    Working,
    Failed(Failure),
}

impl<F: Into<Failure>> From<F> for Unavailable {
    fn from(failure: F) -> Self {
        Self::Failed(failure.into())
    }
}

pub(crate) type Answer<V> = Result<Arc<V>, Unavailable>;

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
pub(crate) struct Worker<V> {
    shared: Arc<Shared>,
    value: std::marker::PhantomData<V>,
}

impl<V: Send + Sync + 'static> Worker<V> {
    pub(crate) fn budget(&self) -> &Budget {
        &self.shared.budget
    }

    /// Offers a value to show until the final one is ready.
    pub(crate) fn publish(&self, value: V) {
        self.shared.state().partial = Some(Arc::new(value));
    }
}

/// A handle on one piece of work. Dropping it cancels the work.
pub(crate) struct Job<V> {
    shared: Arc<Shared>,
    value: std::marker::PhantomData<V>,
}

impl<V: Send + Sync + 'static> Job<V> {
    pub(crate) fn answer(&self) -> Answer<V> {
        let state = self.shared.state();
        let value = match (&state.outcome, &state.partial) {
            (Some(Ok(value)), _) | (None, Some(value)) => value.clone(),
            (Some(Err(failure)), _) => return Err(Unavailable::Failed(failure.clone())),
            (None, None) => return Err(Unavailable::Working),
        };
        Ok(value.downcast().expect("a job yields its own type"))
    }

    /// Whether the work has run to its end.
    pub(crate) fn has_value(&self) -> bool {
        matches!(self.shared.state().outcome, Some(Ok(_)))
    }

    /// The last value that the work offered, which outlives a cancellation.
    pub(crate) fn partial(&self) -> Option<Arc<V>> {
        self.shared.state().partial.clone()?.downcast().ok()
    }
}

impl<V> Drop for Job<V> {
    fn drop(&mut self) {
        self.shared.cancel();
    }
}

/// With every core busy, a key must not wait its turn behind the workers. Only Linux has a priority for each thread.
fn give_way_to_the_interface() {
    #[cfg(target_os = "linux")]
    let _ = rustix::process::nice(5);
}

pub(crate) struct Progress {
    pub stage: Stage,
    pub count: usize,
    pub elapsed: Duration,
}

pub(crate) struct Jobs {
    pub limits: Limits,
    /// How long one frame may wait for new jobs, so that quick ones never show as pending.
    patience: Duration,
    patience_left: Cell<Duration>,
    wake: Arc<dyn Fn() + Send + Sync>,
    running: RefCell<Vec<Weak<Shared>>>,
    /// Counts the user's requests to try stopped work again.
    attempt: u64,
}

impl Jobs {
    /// `wake` is called, on the worker's thread, whenever a job ends.
    pub(crate) fn new(
        limits: Limits,
        patience: Duration,
        wake: impl Fn() + Send + Sync + 'static,
    ) -> Self {
        Self {
            limits,
            patience,
            patience_left: patience.into(),
            wake: Arc::new(wake),
            running: RefCell::default(),
            attempt: 0,
        }
    }

    pub(crate) fn begin_frame(&self) {
        self.patience_left.set(self.patience);
    }

    pub(crate) fn spawn<V: Send + Sync + 'static>(
        &self,
        work: impl FnOnce(&Worker<V>) -> Result<V, Failure> + Send + 'static,
    ) -> Job<V> {
        let (budget, started) = (Budget::new(self.limits), Instant::now());
        let shared = Arc::new(Shared {
            budget,
            started,
            state: Mutex::default(),
            finished: Condvar::new(),
        });
        let (worker, wake) = (
            Worker {
                shared: shared.clone(),
                value: Default::default(),
            },
            self.wake.clone(),
        );
        let spawned = std::thread::Builder::new()
            .name(WORKER_NAME.into())
            .stack_size(8 << 20)
            .spawn(move || {
                give_way_to_the_interface();
                let outcome =
                    catch_unwind(AssertUnwindSafe(|| work(&worker))).unwrap_or_else(|panic| {
                        let message = panic
                            .downcast_ref::<String>()
                            .map(String::as_str)
                            .or(panic.downcast_ref::<&str>().copied());
                        Err(Failure::Unfit(format!(
                            "eggbox has a bug here ({}); please report it",
                            message.unwrap_or("a panic")
                        )))
                    });
                worker
                    .shared
                    .finish(outcome.map(|value| Arc::new(value) as Value));
                wake();
            });
        if let Err(error) = spawned {
            shared.finish(Err(Failure::Unfit(format!(
                "no worker could be started: {error}"
            ))));
        }
        let patience = self.patience_left.get();
        drop(
            shared
                .finished
                .wait_timeout_while(shared.state(), patience, |state| state.outcome.is_none()),
        );
        self.patience_left
            .set(patience.saturating_sub(started.elapsed()));
        let mut running = self.running.borrow_mut();
        running.retain(|job| job.strong_count() > 0);
        running.push(Arc::downgrade(&shared));
        Job {
            shared,
            value: Default::default(),
        }
    }

    fn unfinished(&self) -> Vec<Arc<Shared>> {
        self.running
            .borrow()
            .iter()
            .filter_map(Weak::upgrade)
            .filter(|job| job.state().outcome.is_none())
            .collect()
    }

    /// The progress of the job that has run longest.
    pub(crate) fn progress(&self) -> Option<Progress> {
        let job = self.unfinished().into_iter().next()?;
        let (stage, count) = job.budget.progress();
        Some(Progress {
            stage,
            count,
            elapsed: job.started.elapsed(),
        })
    }

    /// Whether there was anything to stop.
    pub(crate) fn cancel_all(&self) -> bool {
        self.unfinished().iter().map(|job| job.cancel()).count() > 0
    }

    pub(crate) fn attempt(&self) -> u64 {
        self.attempt
    }

    /// Lets work that was stopped or hit a limit start again when it is next asked for.
    pub(crate) fn retry(&mut self) {
        self.attempt += 1;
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
        let (mut jobs, slots) = (
            Jobs::new(Limits::default(), Duration::ZERO, move || {
                sender.send(()).unwrap_or(())
            }),
            Slots::default(),
        );
        let ask = |jobs: &Jobs, key: u8, work: fn(&Worker<u8>) -> Result<u8, Failure>| {
            slots.with(jobs, ("test", 0), key, work, Job::answer)
        };
        assert!(matches!(
            ask(&jobs, 1, until_cancelled),
            Err(Unavailable::Working)
        ));
        assert!(matches!(
            ask(&jobs, 2, until_cancelled),
            Err(Unavailable::Working)
        ));
        woken.recv().unwrap();
        assert!(jobs.cancel_all());
        woken.recv().unwrap();
        assert!(matches!(
            ask(&jobs, 2, |_| Ok(7)),
            Err(Unavailable::Failed(Failure::Limit(Limit::Cancelled)))
        ));
        jobs.retry();
        let _ = ask(&jobs, 2, |_| Ok(7));
        woken.recv().unwrap();
        assert_eq!(*ask(&jobs, 2, until_cancelled).unwrap(), 7);
    }

    #[test]
    fn a_panic_on_a_worker_becomes_a_message() {
        let job =
            Jobs::new(Limits::default(), Duration::MAX, || ()).spawn::<u8>(|_| panic!("oops"));
        assert!(
            matches!(job.answer(), Err(Unavailable::Failed(Failure::Unfit(message))) if message.contains("oops"))
        );
    }
}
