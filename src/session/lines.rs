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
        Self {
            starts: [0]
                .into_iter()
                .chain(text.match_indices('\n').map(|(end, _)| end + 1))
                .collect(),
            text,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len()
    }

    fn bytes(&self, rows: Range<usize>) -> Range<usize> {
        self.starts[rows.start]
            ..self
                .starts
                .get(rows.end)
                .map_or(self.text.len(), |next| next - 1)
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
