//! The names under which sessions store the cursors of this pane.

pub(crate) const TEXT: &str = "source.text";
pub(super) const STATUS: &str = "source.status";
