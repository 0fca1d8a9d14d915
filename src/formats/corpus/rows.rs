//! The rows of a TSV or CSV, from lines that arrive one at a time. A quoted cell may span several of them.

use std::borrow::Cow;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder, Terminator};

use crate::formats::problem::Problem;

/// A quotation mark that is never closed must not gather the whole file in memory.
const LONGEST_ROW_OF_SEVERAL_LINES: usize = 1 << 20;

pub(super) struct Row<'a> {
    /// The line on which it begins, from 1.
    pub line_number: usize,
    /// Trimmed, and without their quotation marks.
    pub cells: Vec<Cow<'a, str>>,
}

impl Row<'_> {
    /// Empty beyond the end of the row.
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", AsRef::as_ref)
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        let cells = self.cells.iter().map(AsRef::as_ref);
        cells.filter(|cell: &&str| !cell.is_empty())
    }
}

/// How a file writes its rows.
#[derive(Clone, Copy)]
pub(super) struct Dialect {
    pub delimiter: u8,
    /// Between tabs a lone quotation mark is usually a stress mark. It opens a cell only in a line of fewer cells than this.
    pub open_below_width: usize,
}

pub(super) struct Rows {
    dialect: Dialect,
    parser: Box<Reader>,
    /// The line on which the row in hand began, while one of its quoted cells is open.
    open_since: Option<usize>,
    /// The cells of the row in hand, end to end, and where each ends.
    text: Vec<u8>,
    ends: Vec<usize>,
}

impl Rows {
    pub(super) fn new(dialect: Dialect) -> Self {
        let parser = ReaderBuilder::new()
            .delimiter(dialect.delimiter)
            .terminator(Terminator::Any(b'\n'))
            .build();
        Self {
            dialect,
            parser: Box::new(parser),
            open_since: None,
            text: Vec::new(),
            ends: Vec::new(),
        }
    }

    /// The row that ends with this line, if one does.
    pub(super) fn push<'a>(
        &mut self,
        line: &'a str,
        line_number: usize,
    ) -> Result<Option<Row<'a>>, Problem> {
        let delimiter = char::from(self.dialect.delimiter);
        if self.open_since.is_none() && !self.uses_quoting(line) {
            let cells = line
                .split(delimiter)
                .map(|cell| cell.trim().into())
                .collect();
            return Ok(Some(Row { line_number, cells }));
        }
        if let Some(start) = self.open_since
            && (!continues_cell(line, delimiter) || self.text.len() > LONGEST_ROW_OF_SEVERAL_LINES)
        {
            return Err(unclosed_quote().on_line(start));
        }
        let start = self.open_since.take().unwrap_or(line_number);
        if self.parse(line) != ReadRecordResult::Record {
            self.open_since = Some(start);
            return Ok(None);
        }
        Ok(Some(Row {
            line_number: start,
            cells: self.take_cells(),
        }))
    }

    /// Fails if the text ended within a cell.
    pub(super) fn finish(&self) -> Result<(), Problem> {
        match self.open_since {
            Some(start) => Err(unclosed_quote().on_line(start)),
            None => Ok(()),
        }
    }

    fn uses_quoting(&self, line: &str) -> bool {
        if !line.contains('"') {
            return false;
        }
        if self.dialect.delimiter != b'\t' {
            return true;
        }
        if has_lone_quote(line) {
            return line.split('\t').count() < self.dialect.open_below_width;
        }
        line.split('\t')
            .skip_while(|cell| !cell.starts_with('"'))
            .any(|cell| cell.ends_with('"'))
    }

    /// Adds a line to the row in hand.
    fn parse(&mut self, line: &str) -> ReadRecordResult {
        let mut input = format!("{line}\n");
        // People type a space after a comma, and the parser sees a quotation mark only at the very start of a cell.
        if !line.contains("\"\"") {
            let delimiter = char::from(self.dialect.delimiter);
            input = input.replace(&format!("{delimiter} \""), &format!("{delimiter}\""));
        }
        let text_before = self.text.len();
        let ends_before = self.ends.len();
        self.text.resize(text_before + input.len() + 1, 0);
        self.ends.resize(ends_before + input.len() + 1, 0);
        let (result, _, bytes, cells) = self.parser.read_record(
            input.as_bytes(),
            &mut self.text[text_before..],
            &mut self.ends[ends_before..],
        );
        self.text.truncate(text_before + bytes);
        self.ends.truncate(ends_before + cells);
        result
    }

    fn take_cells(&mut self) -> Vec<Cow<'static, str>> {
        let mut cells = Vec::new();
        let mut start = 0;
        for end in self.ends.drain(..) {
            let cell = String::from_utf8_lossy(&self.text[start..end]);
            cells.push(cell.trim().to_owned().into());
            start = end;
        }
        self.text.clear();
        cells
    }
}

pub(super) fn has_lone_quote(line: &str) -> bool {
    !line.matches('"').count().is_multiple_of(2)
}

/// Whether a line that begins within quotes stays within them, or closes them at the end of a cell. If not, the opening
/// mark was a stray one, and the parser would swallow the rows in between.
pub(super) fn continues_cell(line: &str, delimiter: char) -> bool {
    let without_escapes = line.replace("\"\"", "");
    let Some((_, after)) = without_escapes.split_once('"') else {
        return true;
    };
    let after = after.trim_start_matches(' ');
    after.is_empty() || after.starts_with(delimiter)
}

fn unclosed_quote() -> Problem {
    Problem::new(
        "a quoted field is never closed",
        "close the quotation mark; one that belongs to the text is written twice, within quotes",
    )
}
