//! The room that a part takes beyond its contents.

/// The two sides of a part's frame, in rows or in columns.
pub(super) const FRAME: u16 = 2;
/// The row of a table's headings.
pub(super) const HEADER: u16 = 1;
pub(super) const FRAME_AND_HEADER: u16 = FRAME + HEADER;
