//! A word on its own, with the marks that a held-out word may have in any layout.

use std::borrow::Cow;

use super::cells;
use super::entry::{Entry, Purpose};

/// Before a held-out word, this says that it is not in the language.
const STAR: char = '*';

/// `None` if there is no text.
pub(super) fn entry(text: Cow<'_, str>, purpose: Purpose) -> Option<Entry<'_>> {
    if text.is_empty() {
        return None;
    }
    if purpose == Purpose::Learning {
        return Some(Entry::member(text));
    }
    if let Some((word, label)) = text.rsplit_once(['\t', ',', ';'])
        && let Some(is_member) = cells::truth_value(label.trim())
    {
        return Some(labelled(word.trim().to_owned().into(), is_member));
    }
    let is_member = !text.starts_with(STAR);
    Some(labelled(text, is_member))
}

/// A bad word loses its star. An empty text is the empty word.
pub(super) fn labelled(text: Cow<'_, str>, is_member: bool) -> Entry<'_> {
    let text = match text.strip_prefix(STAR) {
        Some(word) if !is_member => word.trim().to_owned().into(),
        _ => text,
    };
    Entry { text, is_member }
}
