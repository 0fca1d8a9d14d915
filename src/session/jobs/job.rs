//! One piece of work, as its owner and as its thread see it.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::control::{Control, Status};
use crate::engine::budget::{Budget, Limit};
use crate::formats::Failure;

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

/// The last value that the work offered. Once the job is done, it is the final one.
type Newest<V> = Mutex<Option<Arc<V>>>;

fn locked<V>(newest: &Newest<V>) -> MutexGuard<'_, Option<Arc<V>>> {
    newest.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A handle on one piece of work. Dropping it cancels the work.
pub(crate) struct Job<V> {
    pub(super) control: Arc<Control>,
    newest: Arc<Newest<V>>,
}

impl<V> Job<V> {
    pub(super) fn new(budget: Budget) -> Self {
        Self {
            control: Arc::new(Control::new(budget)),
            newest: Arc::default(),
        }
    }

    pub(super) fn worker(&self) -> Worker<V> {
        Worker {
            control: self.control.clone(),
            newest: self.newest.clone(),
        }
    }

    /// The final value or, until there is one, the last that the work offered.
    pub(crate) fn answer(&self) -> Answer<V> {
        match self.control.status() {
            Status::Running | Status::Done => self.partial().ok_or(Unavailable::Working),
            Status::Failed(failure) => Err(failure.into()),
            Status::Withdrawn => Err(Limit::Cancelled.into()),
        }
    }

    /// Whether the work has run to its end.
    pub(crate) fn has_value(&self) -> bool {
        matches!(self.control.status(), Status::Done)
    }

    /// The last value that the work offered, which outlives a cancellation.
    pub(crate) fn partial(&self) -> Option<Arc<V>> {
        locked(&self.newest).clone()
    }
}

impl<V> Drop for Job<V> {
    fn drop(&mut self) {
        self.control.cancel();
    }
}

/// What a job's work is given.
pub(crate) struct Worker<V> {
    control: Arc<Control>,
    newest: Arc<Newest<V>>,
}

impl<V> Worker<V> {
    pub(crate) fn budget(&self) -> &Budget {
        &self.control.budget
    }

    /// Offers a value to show until the final one is ready.
    pub(crate) fn publish(&self, value: V) {
        if self.control.is_running() {
            *locked(&self.newest) = Some(Arc::new(value));
        }
    }

    /// Does the work and ends the job.
    pub(super) fn carry_out(&self, work: impl FnOnce(&Self) -> Result<V, Failure>) {
        let ending = match catch_unwind(AssertUnwindSafe(|| work(self))) {
            Ok(Ok(value)) => {
                self.publish(value);
                Status::Done
            }
            Ok(Err(failure)) => Status::Failed(failure),
            Err(panic) => {
                let formatted = panic.downcast_ref::<String>().map(String::as_str);
                let literal = panic.downcast_ref::<&str>().copied();
                let cause = formatted.or(literal).unwrap_or("a panic");
                let message = format!("eggbox has a bug here ({cause}); please report it");
                Status::Failed(Failure::Unfit(message))
            }
        };
        self.control.end(ending);
    }
}
