//! A text with the places of its lines.

use std::ops::Range;
use std::sync::Arc;

/// There is always at least one line, and a text that ends in a line end has an empty one after it.
pub(crate) struct Lines {
    pub(super) text: Arc<str>,
    starts: Vec<usize>,
}

impl Lines {
    pub(crate) fn of(text: Arc<str>) -> Self {
        let mut starts = vec![0];
        starts.extend(text.match_indices('\n').map(|(end, _)| end + 1));
        Self { text, starts }
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len()
    }

    /// Without the line end of the last row.
    fn bytes(&self, rows: Range<usize>) -> Range<usize> {
        let end = match self.starts.get(rows.end) {
            Some(next) => next - 1,
            None => self.text.len(),
        };
        self.starts[rows.start]..end
    }

    pub(crate) fn get(&self, row: usize) -> &str {
        &self.text[self.bytes(row..row + 1)]
    }

    /// The text with these rows replaced.
    pub(crate) fn replaced(&self, rows: Range<usize>, new: &str) -> Arc<str> {
        let old = self.bytes(rows);
        [&self.text[..old.start], new, &self.text[old.end..]]
            .concat()
            .into()
    }
}
