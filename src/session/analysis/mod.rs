//! Questions about one revision of a document. Each is answered from a slot, or starts the job that will fill it.

pub mod automaton;
pub mod classes;
pub mod green;
pub mod predictor;

use std::cell::OnceCell;

use super::files::Fingerprint;
use super::jobs::{Answer, Job, Jobs, Slots};
use super::subject;
use crate::engine::automaton::Canonical;
use crate::engine::budget::Budget;
use crate::formats::{Failure, Reading, Source};

const READING: (&str, usize) = ("reading", 0);

/// A source and all that has been worked out from it.
pub struct Revision {
    pub source: Source,
    slots: Slots,
    fingerprint: OnceCell<Fingerprint>,
}

impl Revision {
    pub fn new(source: Source) -> Self {
        Self { source, slots: Slots::default(), fingerprint: OnceCell::new() }
    }

    pub fn analysis<'a>(&'a self, jobs: &'a Jobs) -> Analysis<'a> {
        Analysis { revision: self, jobs }
    }

    pub fn is_readable(&self) -> bool {
        self.slots.peek::<Reading>(READING).is_some()
    }

    pub fn fingerprint(&self) -> Fingerprint {
        self.fingerprint.get_or_init(|| Fingerprint::of(self.source.text.as_bytes())).clone()
    }

    pub fn stop(&self) {
        self.slots.drop_unfinished();
    }
}

#[derive(Clone, Copy)]
pub struct Analysis<'a> {
    revision: &'a Revision,
    jobs: &'a Jobs,
}

impl Analysis<'_> {
    pub fn source(&self) -> &Source {
        &self.revision.source
    }

    /// The answer in slot `name` for this key.
    fn ask<K: PartialEq + 'static, V: Send + Sync + 'static>(
        &self,
        name: &'static str,
        key: K,
        work: impl FnOnce(&Budget) -> Result<V, Failure> + Send + 'static,
    ) -> Answer<V> {
        self.ask_in((name, 0), key, work)
    }

    /// Like [`Self::ask`], for a question that has several answers on show at once.
    fn ask_in<K: PartialEq + 'static, V: Send + Sync + 'static>(
        &self,
        slot: (&'static str, usize),
        key: K,
        work: impl FnOnce(&Budget) -> Result<V, Failure> + Send + 'static,
    ) -> Answer<V> {
        self.revision.slots.with(self.jobs, slot, key, |worker| work(worker.budget()), Job::answer)
    }

    pub fn reading(&self) -> Answer<Reading> {
        let source = self.source().clone();
        self.ask_in(READING, (), move |budget| source.read(budget))
    }

    pub fn machine(&self) -> Answer<Canonical> {
        let reading = self.reading()?;
        self.ask("machine", (), move |budget| subject::canonical(&reading.content, budget))
    }
}
