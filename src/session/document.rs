//! One open document: its text, its history and its analyses.

use std::cell::RefCell;
use std::path::PathBuf;
use std::sync::Arc;

use super::answers::{Answers, Revision};
use super::corpus_memory::{CorpusMemory, LARGEST_COPIED, Remembered};
use super::files::{Opener, Origin};
use super::id::DocumentId;
use super::jobs::{Jobs, Unavailable};
use super::learner_view::TEXT_CURSOR;
use super::lines::Lines;
use super::view::View;
use crate::formats::{Failure, Gives, Source};

/// The undo history keeps at most this much text.
const HISTORY_BYTES: usize = 64 << 20;

/// Why the text of a large corpus is not at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Absence {
    /// It has not been needed since the session was resumed.
    Unread,
    Reading,
    Moved,
    Changed,
}

pub(crate) struct Document {
    id: DocumentId,
    source: Source,
    pub origin: Option<Origin>,
    /// What was guessed in decoding the file, or found out in making the document.
    pub note: Option<String>,
    pub view: View,
    pub changed_on_disk: bool,
    lines: RefCell<Option<Arc<Lines>>>,
    pub absence: Option<Absence>,
    /// What was last kept of a large corpus. It stands in while newer grammars are still being worked out.
    memory: RefCell<Option<CorpusMemory>>,
    /// The source as last handed to analysis. It trails `source` while the user types.
    analysed: Revision,
    /// The last revision that could be read, shown while the newest cannot.
    last_good: Option<Revision>,
    undo: Vec<Source>,
    redo: Vec<Source>,
}

impl Document {
    pub(crate) fn new(source: Source) -> Self {
        let (analysed, view) = (Revision::new(source.clone()), View::default());
        Self {
            id: DocumentId::fresh(),
            source,
            changed_on_disk: false,
            lines: RefCell::default(),
            absence: None,
            memory: RefCell::default(),
            origin: None,
            note: None,
            view,
            analysed,
            last_good: None,
            undo: Vec::new(),
            redo: Vec::new(),
        }
    }

    pub(crate) fn id(&self) -> DocumentId {
        self.id
    }

    pub(crate) fn source(&self) -> &Source {
        &self.source
    }

    pub(crate) fn name(&self) -> &str {
        &self.source.name
    }

    pub(crate) fn rename(&mut self, name: String) {
        for source in self
            .undo
            .iter_mut()
            .chain(&mut self.redo)
            .chain([&mut self.source])
        {
            source.name.clone_from(&name);
        }
    }

    pub(crate) fn path(&self) -> Option<&PathBuf> {
        self.origin.as_ref().map(|origin| &origin.path)
    }

    /// Why the newest analysed text cannot be read.
    pub(crate) fn failure(&self, jobs: &Jobs) -> Option<Failure> {
        match self.analysed.answers(jobs).reading() {
            Err(Unavailable::Failed(failure)) => Some(failure),
            _ => None,
        }
    }

    /// Whether the analysis is of an older text, because the newest has an error.
    pub(crate) fn is_stale(&self, jobs: &Jobs) -> bool {
        self.last_good.is_some() && matches!(self.failure(jobs), Some(Failure::Input(_)))
    }

    pub(crate) fn answers<'a>(&'a self, jobs: &'a Jobs) -> Answers<'a> {
        self.last_good
            .as_ref()
            .filter(|_| self.is_stale(jobs))
            .unwrap_or(&self.analysed)
            .answers(jobs)
    }

    /// The source to fall back on if the newest turns out to have an error.
    pub(super) fn fallback(&self) -> Option<&Source> {
        match (self.analysed.is_readable(), self.is_typing()) {
            (true, false) => None,
            (true, true) => Some(&self.analysed.source),
            (false, _) => self.last_good.as_ref().map(|revision| &revision.source),
        }
    }

    pub(super) fn set_fallback(&mut self, source: Source) {
        self.last_good = Some(Revision::new(source));
    }

    /// What to store in place of the text, if this is a large corpus that is safe in its file.
    pub(super) fn corpus_memory(&self) -> Option<CorpusMemory> {
        let is_large = self.source.format.gives() == Gives::WordList
            && self.source.text.len() > LARGEST_COPIED;
        if self.absence.is_none() && (!is_large || self.origin.is_none() || self.is_edited()) {
            return None;
        }
        let live = self
            .analysed
            .corpus_memory(&self.view.learner, self.view.cursor(TEXT_CURSOR).0)
            .filter(|_| self.absence.is_none());
        let mut memory = self.memory.borrow_mut();
        *memory = live
            .or(memory.take())
            .or_else(|| Some(Remembered::default().into()));
        memory.clone()
    }

    /// Lets what was kept of a corpus stand in for it.
    pub(super) fn detach(&mut self, remembered: Remembered) {
        let remembered = Arc::new(remembered);
        self.analysed = Revision::remembering(self.source.clone(), remembered.clone());
        (self.absence, self.memory) = (
            Some(Absence::Unread),
            Some(CorpusMemory::Stored(remembered)).into(),
        );
    }

    pub(crate) fn attach(&mut self, text: Arc<str>, origin: Option<Origin>) {
        (self.source.text, self.origin, self.absence) = (text, origin, None);
        self.analysed = Revision::new(self.source.clone());
        (self.undo, self.redo, self.last_good) = Default::default();
    }

    /// How far into its text the learners can go.
    pub(crate) fn words_available(&self) -> usize {
        self.analysed
            .remembered
            .as_ref()
            .map_or(usize::MAX, |remembered| remembered.valid_for)
    }

    pub(crate) fn is_typing(&self) -> bool {
        !Arc::ptr_eq(&self.source.text, &self.analysed.source.text)
    }

    /// Changes the text without analysing it yet. All typing up to the next [`Self::settle`] is one step to undo.
    pub(crate) fn type_text(&mut self, text: Arc<str>) {
        if !self.is_typing() {
            self.remember();
        }
        self.source.text = text;
    }

    /// Changes the source as one step to undo.
    pub(crate) fn edit(&mut self, change: impl FnOnce(&mut Source)) {
        self.remember();
        change(&mut self.source);
        self.reanalyse();
    }

    /// Hands what was typed to analysis.
    pub(crate) fn settle(&mut self, opener: &Opener) {
        if self.is_typing() {
            let folder = self
                .path()
                .and_then(|path| path.parent())
                .map(PathBuf::from)
                .unwrap_or_default();
            opener.gather_imports(&mut self.source, &folder);
            self.reanalyse();
        }
    }

    /// Replaces the whole text as one step to undo.
    pub(crate) fn replace_text(&mut self, text: Arc<str>, opener: &Opener, reread_imports: bool) {
        self.settle(opener);
        self.type_text(text);
        self.source.imports.retain(|_, _| !reread_imports);
        self.settle(opener);
    }

    pub(crate) fn lines(&self) -> Arc<Lines> {
        let mut known = self.lines.borrow_mut();
        known.take_if(|lines| !Arc::ptr_eq(&lines.text, &self.source.text));
        known
            .get_or_insert_with(|| Lines::of(self.source.text.clone()).into())
            .clone()
    }

    pub(crate) fn undo(&mut self) -> bool {
        self.undo
            .pop()
            .map(|older| self.restore(older))
            .map(|newer| self.redo.push(newer))
            .is_some()
    }

    pub(crate) fn redo(&mut self) -> bool {
        self.redo
            .pop()
            .map(|newer| self.restore(newer))
            .map(|older| self.undo.push(older))
            .is_some()
    }

    /// Whether the text differs from what was last read from its file or written to it.
    pub(crate) fn is_edited(&self) -> bool {
        self.absence.is_none()
            && self.origin.as_ref().is_some_and(|origin| {
                origin.text != self.analysed.fingerprint() || self.is_typing()
            })
    }

    fn restore(&mut self, source: Source) -> Source {
        let replaced = std::mem::replace(&mut self.source, source);
        self.reanalyse();
        replaced
    }

    fn remember(&mut self) {
        self.redo.clear();
        self.undo.push(self.source.clone());
        while self.undo.len() > 1
            && self
                .undo
                .iter()
                .map(|source| source.text.len())
                .sum::<usize>()
                > HISTORY_BYTES
        {
            self.undo.remove(0);
        }
    }

    fn reanalyse(&mut self) {
        let mut newer = Revision::new(self.source.clone());
        newer.remembered = self.analysed.remembered.clone();
        let superseded = std::mem::replace(&mut self.analysed, newer);
        self.memory = self.memory.take().filter(|_| self.absence.is_some()).into();
        self.last_good
            .iter()
            .chain([&superseded])
            .for_each(Revision::stop);
        if superseded.is_readable() {
            self.last_good = Some(superseded);
        }
    }
}
