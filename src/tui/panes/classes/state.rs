//! The names under which the pane's cursors are saved, and what the user has chosen.

use super::grid::GRID;
use crate::engine::classes::{ClassId, USUAL_WIDTH, WIDEST};
use crate::session::view::{ClassesPage, Cursor, View};

pub(super) const BORDER: &str = "classes.border";
/// The grid. The diagram of the border moves this cursor along with its own.
pub(super) const HIERARCHY: &str = "classes.hierarchy";
pub(super) const LIST: &str = "classes.list";
pub(super) const EVIDENCE: &str = "classes.evidence";
pub(super) const GRAMMARS: &str = "classes.grammars";
pub(super) const FACTORS: &str = "classes.factors";
pub(super) const APPROXIMATIONS: &str = "classes.approximations";
pub(super) const IDENTITIES: &str = "classes.identities";
pub(super) const DOCUMENTS: &str = "classes.documents";

/// The class that the user has chosen, if any.
pub(crate) fn selected(view: &View) -> Option<ClassId> {
    if view.classes.page == ClassesPage::List {
        let Cursor(row, _) = *view.cursors.get(LIST)?;
        ClassId::all().nth(row)
    } else {
        let cursor = view.cursors.get(HIERARCHY).or(view.cursors.get(BORDER))?;
        GRID.class_at(*cursor)
    }
}

/// The k at which witnesses are spelled out and approximations are made.
pub(super) fn width(view: &View) -> usize {
    view.classes.width.unwrap_or(USUAL_WIDTH).clamp(1, WIDEST)
}
