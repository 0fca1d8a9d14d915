//! Watching and stopping jobs, whatever they yield.

use std::cell::RefCell;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

use crate::engine::budget::{Budget, Limit};
use crate::formats::Failure;

/// A job leaves `Running` once, and never changes after that.
#[derive(Clone)]
pub(super) enum Status {
    Running,
    Done,
    Failed(Failure),
    /// Stopped because nobody is waiting for it. Unlike a failure, this does not stand as the answer.
    Withdrawn,
}

/// What a job's handle and its thread share, apart from the value.
pub(super) struct Control {
    pub budget: Budget,
    pub started: Instant,
    status: Mutex<Status>,
    ended: Condvar,
}

impl Control {
    pub(super) fn new(budget: Budget) -> Self {
        Self {
            budget,
            started: Instant::now(),
            status: Mutex::new(Status::Running),
            ended: Condvar::new(),
        }
    }

    fn locked(&self) -> MutexGuard<'_, Status> {
        self.status.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn status(&self) -> Status {
        self.locked().clone()
    }

    pub(super) fn is_running(&self) -> bool {
        matches!(*self.locked(), Status::Running)
    }

    /// The first ending stands, so a cancelled job is over at once, whenever its thread notices.
    pub(super) fn end(&self, ending: Status) {
        let mut status = self.locked();
        if matches!(*status, Status::Running) {
            *status = ending;
        }
        self.ended.notify_all();
    }

    pub(super) fn cancel(&self) {
        self.end(Status::Failed(Limit::Cancelled.into()));
        self.budget.cancel();
    }

    pub(super) fn withdraw(&self) {
        self.end(Status::Withdrawn);
        self.budget.cancel();
    }

    pub(super) fn wait_at_most(&self, patience: Duration) {
        let is_running = |status: &mut Status| matches!(status, Status::Running);
        drop(
            self.ended
                .wait_timeout_while(self.locked(), patience, is_running),
        );
    }
}

/// Jobs that can be stopped together. Being in a group does not keep a job alive.
#[derive(Default)]
pub(crate) struct JobGroup(RefCell<Vec<Weak<Control>>>);

impl JobGroup {
    pub(super) fn add(&self, control: &Arc<Control>) {
        let mut members = self.0.borrow_mut();
        members.retain(|member| member.upgrade().is_some_and(|job| job.is_running()));
        members.push(Arc::downgrade(control));
    }

    /// The oldest first.
    pub(super) fn running(&self) -> Vec<Arc<Control>> {
        let members = self.0.borrow();
        let alive = members.iter().filter_map(Weak::upgrade);
        alive.filter(|job| job.is_running()).collect()
    }

    /// Stops the unfinished jobs. Their slots start afresh if they are asked again.
    pub(crate) fn withdraw(&self) {
        for job in self.running() {
            job.withdraw();
        }
    }
}
