//! The first lines of a file as rows, under the delimiter that suits them best.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::rows::{Dialect, Row, Rows, continues_cell, has_lone_quote};

/// Of two that suit equally well, the later is taken.
const DELIMITERS: [u8; 3] = *b",;\t";

pub(super) struct Grid<'a> {
    pub dialect: Dialect,
    /// Those that are not empty.
    pub rows: Vec<Row<'a>>,
    /// The commonest number of cells among the rows that have several, and else 1.
    pub width: usize,
}

impl<'a> Grid<'a> {
    /// `heading` is one that the table is expected to have.
    pub(super) fn of(head: &'a [String], heading: Option<&str>) -> Self {
        if let Some(declared) = head.iter().find_map(|line| declared_delimiter(line)) {
            return Self::with_delimiter(head, declared);
        }
        let grids = DELIMITERS.map(|delimiter| Self::with_delimiter(head, delimiter));
        let best = grids.into_iter().max_by_key(|grid| grid.merit(heading));
        best.expect("there are delimiters")
    }

    fn with_delimiter(head: &'a [String], delimiter: u8) -> Self {
        let dialect = Dialect {
            delimiter,
            open_below_width: if has_broken_cell(head) { usize::MAX } else { 0 },
        };
        let mut reader = Rows::new(dialect);
        let mut rows = Vec::new();
        for (index, line) in head.iter().enumerate() {
            match reader.push(line, index + 1) {
                Ok(Some(row)) if row.filled().count() > 0 && declared_delimiter(line).is_none() => {
                    rows.push(row)
                }
                Ok(_) => {}
                // The reading proper meets the problem again, and reports it.
                Err(_) => break,
            }
        }
        let width = commonest_width(&rows);
        Self {
            dialect,
            rows,
            width,
        }
    }

    /// The criteria for a delimiter, the weightiest first.
    fn merit(&self, heading: Option<&str>) -> impl Ord + use<> {
        let has_heading = heading.is_some_and(|heading| self.find(heading).is_some());
        let divided = self.divided_rows().count();
        let is_tabbed = self.has_tabs() && 2 * divided > self.rows.len();
        let regular = self.rows.iter().filter(|row| row.cells.len() == self.width);
        (
            has_heading,
            is_tabbed,
            divided,
            self.has_tabs(),
            regular.count(),
            self.width,
        )
    }

    pub(super) fn has_tabs(&self) -> bool {
        self.dialect.delimiter == b'\t'
    }

    pub(super) fn divided_rows(&self) -> impl Iterator<Item = &Row<'a>> {
        self.rows.iter().filter(|row| row.cells.len() > 1)
    }

    /// The first cell with this text. A title that reads the same gives way to a header just below it.
    pub(super) fn find(&self, heading: &str) -> Option<Place> {
        let heading = heading.to_lowercase();
        let place_in = |row: usize| {
            let mut cells = self.rows.get(row)?.cells.iter();
            let column = cells.position(|cell| cell.to_lowercase() == heading)?;
            Some(Place { row, column })
        };
        let first = (0..self.rows.len()).find_map(place_in)?;
        if self.rows[first.row].cells.len() < self.width {
            return place_in(first.row + 1).or(Some(first));
        }
        Some(first)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub row: usize,
    pub column: usize,
}

/// The delimiter that a line such as `sep=;` names, as spreadsheets write it above a table.
pub(super) fn declared_delimiter(line: &str) -> Option<u8> {
    match line.strip_prefix("sep=")?.as_bytes() {
        &[delimiter] => Some(delimiter),
        _ => None,
    }
}

/// Whether a lone quotation mark opens a cell between tabs, and the next lone one closes it.
fn has_broken_cell(head: &[String]) -> bool {
    let lines: Vec<&String> = head.iter().filter(|line| has_lone_quote(line)).collect();
    let opens = |line: &str| line.split('\t').any(|cell| cell.starts_with('"'));
    lines
        .windows(2)
        .any(|pair| opens(pair[0]) && continues_cell(pair[1], '\t'))
}

/// Of equally common widths the least, since a stray delimiter is likelier than a missing one.
fn commonest_width(rows: &[Row]) -> usize {
    let mut counts = BTreeMap::new();
    for row in rows.iter().filter(|row| row.cells.len() > 1) {
        *counts.entry(row.cells.len()).or_insert(0_usize) += 1;
    }
    let commonest = counts
        .into_iter()
        .max_by_key(|&(width, count)| (count, Reverse(width)));
    commonest.map_or(1, |(width, _)| width)
}
