//! A document's earlier and undone sources.

use crate::formats::Source;

/// The steps to undo hold at most this much text, except that the newest is always kept.
const MOST_BYTES: usize = 64 << 20;

/// In both lists the nearest source is the last.
#[derive(Default)]
pub(super) struct History {
    earlier: Vec<Source>,
    undone: Vec<Source>,
}

impl History {
    /// Keeps a source that is about to be changed. What was undone can then not be redone.
    pub(super) fn record(&mut self, source: Source) {
        self.undone.clear();
        self.earlier.push(source);
        let mut bytes: usize = self.earlier.iter().map(|source| source.text.len()).sum();
        while bytes > MOST_BYTES && self.earlier.len() > 1 {
            bytes -= self.earlier.remove(0).text.len();
        }
    }

    /// Whether there was a step to undo.
    pub(super) fn undo(&mut self, current: &mut Source) -> bool {
        let Some(older) = self.earlier.pop() else {
            return false;
        };
        self.undone.push(std::mem::replace(current, older));
        true
    }

    /// Whether there was a step to redo.
    pub(super) fn redo(&mut self, current: &mut Source) -> bool {
        let Some(newer) = self.undone.pop() else {
            return false;
        };
        self.earlier.push(std::mem::replace(current, newer));
        true
    }

    /// Renaming is no step, so undoing must not bring an old name back.
    pub(super) fn rename(&mut self, name: &str) {
        for source in self.earlier.iter_mut().chain(&mut self.undone) {
            name.clone_into(&mut source.name);
        }
    }
}
