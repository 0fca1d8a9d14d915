//! Lines of text for people.

use unicode_width::UnicodeWidthStr;

use crate::formats::visible::visible;

/// Nothing in these lines can act on the terminal.
#[derive(Default)]
pub(crate) struct Lines(String);

impl Lines {
    pub(crate) fn push(&mut self, line: impl AsRef<str>) {
        self.0 += visible(line.as_ref()).trim_end();
        self.0.push('\n');
    }

    pub(crate) fn blank(&mut self) {
        self.0.push('\n');
    }

    /// A line with its label in a margin of fixed width.
    pub(crate) fn field(&mut self, label: &str, value: impl AsRef<str>) {
        self.push(format!("  {label:<11} {}", value.as_ref()));
    }

    /// Rows in straight columns.
    pub(crate) fn table(&mut self, rows: &[Vec<String>]) {
        let widths = column_widths(rows);
        for row in rows {
            let mut line = String::new();
            for (cell, width) in row.iter().zip(&widths) {
                let padding = " ".repeat(width - shown_width(cell));
                line += &format!("  {cell}{padding}");
            }
            self.push(line);
        }
    }

    pub(crate) fn into_text(self) -> String {
        self.0
    }
}

fn shown_width(cell: &str) -> usize {
    visible(cell).width()
}

fn column_widths(rows: &[Vec<String>]) -> Vec<usize> {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut widths = vec![0; columns];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = shown_width(cell).max(*width);
        }
    }
    widths
}
