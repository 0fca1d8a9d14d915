//! Turning through the pages of a pane.

use crate::tui::text::{Role, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Way {
    Forward,
    Back,
}

impl Way {
    /// The neighbour of `index` in a ring of `count` places.
    pub(crate) fn around(self, index: usize, count: usize) -> usize {
        match self {
            Self::Forward => (index + 1) % count,
            Self::Back => (index + count - 1) % count,
        }
    }
}

/// A row of alternatives with the chosen one marked.
pub(crate) fn choices<'a>(options: impl IntoIterator<Item = (&'a str, bool)>) -> Text {
    let option = |(name, is_chosen): (&str, bool)| {
        if is_chosen {
            Role::Accent.on(format!("[{name}]"))
        } else {
            Role::Faint.on(name)
        }
    };
    Text::joined(options.into_iter().map(option), "  ")
}
