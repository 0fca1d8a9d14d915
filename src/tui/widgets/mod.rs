//! The bodies of parts.
//!
//! None keeps a scroll position. What is visible follows from the cursor, a page at a time, so a resumed session shows
//! the same screen and most cursor moves redraw only two cells.

mod chart;
mod prose;
mod table;
mod table_drawing;

pub(crate) use chart::Chart;
pub(crate) use prose::Prose;
pub(crate) use table::{Selects, Table};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Motion {
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    Top,
    Bottom,
    /// The start of the row, or the top where there is only one column.
    Start,
    End,
}

impl Motion {
    /// The row that this leads to, in a list of `rows` of which `page` are visible.
    pub(crate) fn row(self, row: usize, rows: usize, page: usize) -> usize {
        let row = row.min(rows.saturating_sub(1));
        let target = match self {
            Self::Up => row.saturating_sub(1),
            Self::Down => row + 1,
            Self::PageUp => row.saturating_sub(page.max(1)),
            Self::PageDown => row.saturating_add(page.max(1)),
            Self::Top | Self::Start => 0,
            Self::Bottom | Self::End => usize::MAX,
            Self::Left | Self::Right => row,
        };
        target.min(rows.saturating_sub(1))
    }
}

/// The rows of the page that holds `row`. The last page is filled from above.
pub(crate) fn page_of(row: usize, rows: usize, page: usize) -> std::ops::Range<usize> {
    let top = (row / page.max(1) * page).min(rows.saturating_sub(page));
    top..rows.min(top.saturating_add(page))
}

/// Signs for the rows above and below a page.
pub(crate) fn scroll_signs(page: &std::ops::Range<usize>, rows: usize) -> &'static str {
    match (page.start > 0, page.end < rows) {
        (true, true) => "▲▼",
        (true, false) => "▲",
        (false, true) => "▼",
        (false, false) => "",
    }
}
