//! What a list is read for, and what is found on one of its lines.

use std::borrow::Cow;

/// What the file's name, or the user, says that it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// One word a line, unless the lines plainly have counts or labels too.
    List,
    Table,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Only words of the language are wanted.
    Learning,
    /// Held-out words, which may be marked as outside the language.
    Testing,
}

/// A word that is not yet split.
pub(super) struct Entry<'a> {
    pub text: Cow<'a, str>,
    pub is_member: bool,
}

impl<'a> Entry<'a> {
    pub(super) fn member(text: impl Into<Cow<'a, str>>) -> Self {
        Self {
            text: text.into(),
            is_member: true,
        }
    }
}

/// The lines on which something happened that deserves a note.
#[derive(Clone, Copy, Default)]
pub(super) struct Occurrences {
    first_line: usize,
    count: usize,
}

impl Occurrences {
    pub(super) fn add(&mut self, line_number: usize) {
        if self.count == 0 {
            self.first_line = line_number;
        }
        self.count += 1;
    }

    pub(super) fn note(self, remark: &str) -> Option<String> {
        let first = self.first_line;
        match self.count {
            0 => None,
            1 => Some(format!("line {first}: {remark}")),
            count => Some(format!("line {first} and {} more: {remark}", count - 1)),
        }
    }
}
