//! The names under which the pane's cursors are saved.

pub(crate) const ORDER: &str = "green.order";
pub(super) const EGG_BOX: &str = "green.box";
pub(super) const H_CLASS: &str = "green.cell";
pub(super) const CAYLEY: &str = "green.table";
pub(super) const INSPECTOR: &str = "green.element";
