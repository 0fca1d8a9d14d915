//! Cancelling, retrying and withdrawing jobs.

use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use super::{Answer, JobGroup, Jobs, Launcher, Slot, Unavailable};
use crate::engine::budget::{Budget, Limit, Limits};
use crate::formats::Failure;

type Work = fn(u8, &Budget) -> Result<u8, Failure>;

fn until_cancelled(_: u8, budget: &Budget) -> Result<u8, Failure> {
    let meter = budget.meter("waiting");
    loop {
        meter.alive()?;
        std::thread::yield_now();
    }
}

fn doubled(request: u8, _: &Budget) -> Result<u8, Failure> {
    Ok(2 * request)
}

/// One slot, whose jobs are never waited for.
struct Bench {
    jobs: Jobs,
    group: JobGroup,
    slot: Slot<u8, u8>,
    endings: Receiver<()>,
}

impl Bench {
    fn new() -> Self {
        let (sender, endings) = channel();
        let wake = move || sender.send(()).unwrap_or(());
        Self {
            jobs: Jobs::new(Limits::default(), Duration::ZERO, wake),
            group: JobGroup::default(),
            slot: Slot::default(),
            endings,
        }
    }

    fn ask(&self, request: u8, work: Work) -> Answer<u8> {
        let launcher = Launcher {
            jobs: &self.jobs,
            group: &self.group,
        };
        self.slot.ask(launcher, request, work)
    }

    fn start_endless(&self, request: u8) {
        let answer = self.ask(request, until_cancelled);
        assert!(matches!(answer, Err(Unavailable::Working)));
    }

    fn wait_for_a_thread(&self) {
        self.endings.recv().unwrap();
    }

    fn assert_doubles(&self, request: u8) {
        let _ = self.ask(request, doubled);
        self.wait_for_a_thread();
        assert_eq!(*self.ask(request, until_cancelled).unwrap(), 2 * request);
    }
}

#[test]
fn a_newer_request_cancels_the_older() {
    let bench = Bench::new();
    bench.start_endless(1);
    bench.start_endless(2);
    bench.wait_for_a_thread();
    assert!(bench.jobs.progress().is_some());
}

#[test]
fn a_cancelled_job_stays_so_until_it_is_retried() {
    let mut bench = Bench::new();
    bench.start_endless(3);
    assert!(bench.jobs.cancel_all());
    bench.wait_for_a_thread();
    assert!(matches!(
        bench.ask(3, doubled),
        Err(Unavailable::Failed(Failure::Limit(Limit::Cancelled)))
    ));
    bench.jobs.retry();
    bench.assert_doubles(3);
}

#[test]
fn a_withdrawn_job_starts_again_and_a_finished_one_is_kept() {
    let bench = Bench::new();
    bench.start_endless(3);
    bench.group.withdraw();
    bench.wait_for_a_thread();
    bench.assert_doubles(3);
    bench.group.withdraw();
    assert_eq!(bench.slot.peek().as_deref(), Some(&6));
}

#[test]
fn a_panic_on_a_worker_becomes_a_message() {
    let jobs = Jobs::new(Limits::default(), Duration::MAX, || ());
    let job = jobs.spawn::<u8>(|_| panic!("oops"));
    let Err(Unavailable::Failed(Failure::Unfit(message))) = job.answer() else {
        panic!("the job did not fail");
    };
    assert!(message.contains("oops"));
}
