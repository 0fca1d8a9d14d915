//! One state of a document's source, and the answers that all the others start from.

use std::cell::OnceCell;
use std::sync::Arc;

use super::slots::Slots;
use crate::analysis::{kinds, subject};
use crate::engine::automaton::Canonical;
use crate::engine::transducer::Study;
use crate::formats::{Reading, Source};
use crate::session::corpus_memory::Remembered;
use crate::session::files::Fingerprint;
use crate::session::jobs::{Answer, JobGroup, Jobs, Launcher};

/// A source and all that has been worked out from it. The source never changes, so no answer goes out of date.
pub(crate) struct Revision {
    source: Source,
    /// What stands in for the text of a large corpus that has not been read.
    remembered: Option<Arc<Remembered>>,
    pub(super) slots: Box<Slots>,
    jobs: JobGroup,
    fingerprint: OnceCell<Fingerprint>,
}

impl Revision {
    pub(crate) fn new(source: Source) -> Self {
        Self::remembering(source, None)
    }

    pub(crate) fn remembering(source: Source, remembered: Option<Arc<Remembered>>) -> Self {
        Self {
            source,
            remembered,
            slots: Box::default(),
            jobs: JobGroup::default(),
            fingerprint: OnceCell::new(),
        }
    }

    pub(crate) fn source(&self) -> &Source {
        &self.source
    }

    pub(crate) fn remembered(&self) -> Option<&Arc<Remembered>> {
        self.remembered.as_ref()
    }

    pub(crate) fn answers<'a>(&'a self, jobs: &'a Jobs) -> Answers<'a> {
        Answers {
            revision: self,
            slots: &self.slots,
            launcher: Launcher {
                jobs,
                group: &self.jobs,
            },
        }
    }

    /// Whether the source has been read, and had no error.
    pub(crate) fn is_readable(&self) -> bool {
        self.slots.reading.peek().is_some()
    }

    pub(crate) fn fingerprint(&self) -> &Fingerprint {
        self.fingerprint
            .get_or_init(|| Fingerprint::of(self.source.text.as_bytes()))
    }

    /// Stops the work under way, and keeps the finished answers.
    pub(crate) fn stop(&self) {
        self.jobs.withdraw();
    }
}

/// Asks questions of a revision. An answer that is not ready is `Unavailable::Working`, so ask again on the next frame.
#[derive(Clone, Copy)]
pub(crate) struct Answers<'a> {
    revision: &'a Revision,
    pub(super) slots: &'a Slots,
    pub(super) launcher: Launcher<'a>,
}

impl Answers<'_> {
    pub(crate) fn source(&self) -> &Source {
        &self.revision.source
    }

    pub(crate) fn reading(&self) -> Answer<Reading> {
        let source = self.source().clone();
        let remembered = self.revision.remembered.clone();
        self.slots
            .reading
            .ask(self.launcher, (), move |(), budget| match remembered {
                Some(remembered) => Ok(remembered.reading()),
                None => source.read(budget),
            })
    }

    /// The minimal DFA, if the document is an acceptor.
    pub(crate) fn language(&self) -> Answer<Canonical> {
        self.reading()?.content.acceptor()?;
        self.machine()
    }

    /// The machine whose semigroup is the document's.
    pub(crate) fn machine(&self) -> Answer<Canonical> {
        let reading = self.reading()?;
        let study = match kinds::of(&reading.content).function() {
            Some(_) => Some(self.study()?),
            None => None,
        };
        self.slots
            .machine
            .ask(self.launcher, (), move |(), budget| {
                subject::canonical_after(&reading.content, study.as_deref(), budget)
            })
    }

    pub(crate) fn study(&self) -> Answer<Study> {
        let reading = self.reading()?;
        let unfit = reading.content.unfit("a one-way transducer");
        if kinds::of(&reading.content).function().is_none() {
            return Err(unfit.into());
        }
        self.slots.study.ask(self.launcher, (), move |(), budget| {
            subject::study(&reading.content, budget)?.ok_or(unfit)
        })
    }

    /// False until it is known.
    pub(crate) fn is_upper_bound(&self) -> bool {
        let Ok(reading) = self.reading() else {
            return false;
        };
        subject::is_upper_bound(&reading.content, self.study().ok().as_deref())
    }
}
