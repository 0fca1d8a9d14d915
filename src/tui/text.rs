//! Text with roles. A theme decides how each role looks.

use std::ops::Add;

use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
pub(crate) enum Role {
    Plain,
    Faint,
    Strong,
    /// Keys, and things that Enter follows.
    Accent,
    Yes,
    No,
    Warning,
    /// What the selection or the current step points at.
    Marked,
    /// The place of an error in a text.
    Mistake,
    Border,
    FocusedBorder,
    /// The cursor of the focused part.
    Cursor,
    /// The cursor of any other part.
    Selected,
}

impl Role {
    pub(crate) fn on(self, text: impl Into<String>) -> Text {
        Text(vec![(self, text.into())])
    }

    /// This role if the condition holds, and else the plain one.
    pub(crate) fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::Plain }
    }
}

/// One line, before any wrapping, in parts that each have a role.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Text(pub Vec<(Role, String)>);

impl Text {
    pub(crate) fn plain(&self) -> String {
        self.0.iter().map(|(_, text)| text.as_str()).collect()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.iter().all(|(_, text)| text.is_empty())
    }

    /// Adds to the last part if that has the same role.
    pub(crate) fn append(&mut self, role: Role, text: &str) {
        match self.0.last_mut() {
            Some((last_role, last)) if *last_role == role => last.push_str(text),
            _ => self.0.push((role, text.to_owned())),
        }
    }

    pub(crate) fn joined(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        parts
            .into_iter()
            .reduce(|all, part| all + separator + part)
            .unwrap_or_default()
    }
}

impl<S: Into<String>> From<S> for Text {
    fn from(text: S) -> Self {
        Role::Plain.on(text)
    }
}

impl<T: Into<Text>> Add<T> for Text {
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        self.0.extend(other.into().0);
        self
    }
}

/// A value after its faint label.
pub(crate) fn labelled(label: &str, value: impl Into<Text>) -> Text {
    Role::Faint.on(format!("{label} ")) + value
}
