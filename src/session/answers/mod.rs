//! Questions about one revision of a document. Each is answered from a slot, or starts the job that will fill it.

pub(crate) mod accumulator;
pub(crate) mod automaton;
pub(crate) mod classes;
pub(crate) mod green;
pub(crate) mod learner;
pub(crate) mod predictor;
pub(crate) mod transducer;
pub(crate) mod tree;

use std::cell::OnceCell;
use std::sync::Arc;

use super::corpus_memory::Remembered;
use super::files::Fingerprint;
use super::jobs::{Answer, Job, Jobs, Slots};
use crate::analysis::subject;
use crate::engine::automaton::Canonical;
use crate::engine::budget::Budget;
use crate::formats::{Content, Failure, Reading, Source};

const READING: (&str, usize) = ("reading", 0);

/// A source and all that has been worked out from it.
pub(crate) struct Revision {
    pub source: Source,
    /// What stands in for the text of a large corpus that has not been read.
    pub(super) remembered: Option<Arc<Remembered>>,
    slots: Slots,
    fingerprint: OnceCell<Fingerprint>,
}

impl Revision {
    pub(crate) fn new(source: Source) -> Self {
        Self {
            source,
            remembered: None,
            slots: Slots::default(),
            fingerprint: OnceCell::new(),
        }
    }

    pub(super) fn remembering(source: Source, remembered: Arc<Remembered>) -> Self {
        Self {
            remembered: Some(remembered),
            ..Self::new(source)
        }
    }

    pub(crate) fn answers<'a>(&'a self, jobs: &'a Jobs) -> Answers<'a> {
        Answers {
            revision: self,
            jobs,
        }
    }

    pub(crate) fn is_readable(&self) -> bool {
        self.slots.peek::<Reading>(READING).is_some()
    }

    pub(crate) fn fingerprint(&self) -> Fingerprint {
        self.fingerprint
            .get_or_init(|| Fingerprint::of(self.source.text.as_bytes()))
            .clone()
    }

    pub(crate) fn stop(&self) {
        self.slots.drop_unfinished();
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Answers<'a> {
    revision: &'a Revision,
    jobs: &'a Jobs,
}

impl Answers<'_> {
    pub(crate) fn source(&self) -> &Source {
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
        self.revision.slots.with(
            self.jobs,
            slot,
            key,
            |worker| work(worker.budget()),
            Job::answer,
        )
    }

    /// Like [`Self::ask_in`], but work under way is left to finish, and the last answer stands until there is a newer.
    fn ask_recent<K: PartialEq + 'static, V: Send + Sync + 'static>(
        &self,
        slot: (&'static str, usize),
        key: K,
        work: impl FnOnce(&Budget) -> Result<V, Failure> + Send + 'static,
    ) -> Answer<V> {
        self.revision
            .slots
            .recent(self.jobs, slot, key, |worker| work(worker.budget()))
    }

    pub(crate) fn reading(&self) -> Answer<Reading> {
        let (source, remembered) = (self.source().clone(), self.revision.remembered.clone());
        self.ask_in(READING, (), move |budget| match remembered {
            Some(remembered) => Ok(Reading {
                content: Content::Corpus(remembered.corpus()),
                notes: remembered.notes.clone(),
            }),
            None => source.read(budget),
        })
    }

    /// The minimal DFA, if the document is an acceptor.
    pub(crate) fn language(&self) -> Answer<Canonical> {
        self.reading()?.content.acceptor()?;
        self.machine()
    }

    pub(crate) fn machine(&self) -> Answer<Canonical> {
        let reading = self.reading()?;
        let study = matches!(reading.content, Content::Transducer(_))
            .then(|| self.study())
            .transpose()?;
        self.ask("machine", (), move |budget| {
            subject::canonical_after(&reading.content, study.as_deref(), budget)
        })
    }
}

/// A key that is the same only for the very same value.
struct Same<T>(Arc<T>);

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
