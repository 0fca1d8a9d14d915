//! Text that can be selected, and where Enter leads from it.

use super::link::Link;
use super::text::Text;

/// A table cell or a paragraph, and where Enter leads from it.
#[derive(Clone, Default)]
pub(crate) struct Cell {
    pub text: Text,
    pub link: Option<Link>,
}

impl Text {
    pub(crate) fn cell(self) -> Cell {
        Cell {
            text: self,
            link: None,
        }
    }

    pub(crate) fn linked(self, link: impl Into<Option<Link>>) -> Cell {
        Cell {
            text: self,
            link: link.into(),
        }
    }
}

pub(crate) fn cell(text: impl Into<Text>) -> Cell {
    text.into().cell()
}
