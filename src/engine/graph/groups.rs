//! Lists of values under numbered keys.

use std::ops::Range;

/// The values that belong to each of the keys `0..len`, in one flat table.
#[derive(Clone, Debug, Default)]
pub(crate) struct Groups<T> {
    /// Where the values of each key begin, and last of all where the table ends.
    starts: Vec<u32>,
    values: Vec<T>,
}

impl<T: Copy + Default> Groups<T> {
    /// A counting sort, which keeps the order of the values under each key. It goes through `entries` twice.
    pub(crate) fn new(keys: usize, entries: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        // Each count is kept two places to the right of its key. After summing, `starts[key + 1]` is where the key's
        // values begin. Writing them moves it to where they end, which is where those of the next key begin.
        //
        // `entries` is often made by `flat_map`, which `for_each` runs as nested loops and `for` cannot.
        let mut starts = vec![0u32; keys + 2];
        entries.clone().for_each(|(key, _)| starts[key + 2] += 1);
        for key in 2..starts.len() {
            starts[key] += starts[key - 1];
        }
        let mut values = vec![T::default(); starts[keys + 1] as usize];
        entries.for_each(|(key, value)| {
            let next_place = &mut starts[key + 1];
            values[*next_place as usize] = value;
            *next_place += 1;
        });
        starts.pop();
        Self { starts, values }
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len().saturating_sub(1)
    }

    fn range(&self, key: usize) -> Range<usize> {
        self.starts[key] as usize..self.starts[key + 1] as usize
    }

    pub(crate) fn of(&self, key: usize) -> &[T] {
        &self.values[self.range(key)]
    }

    pub(crate) fn of_mut(&mut self, key: usize) -> &mut [T] {
        let range = self.range(key);
        &mut self.values[range]
    }

    pub(crate) fn values(&self) -> &[T] {
        &self.values
    }
}
