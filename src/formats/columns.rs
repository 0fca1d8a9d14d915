//! One column of a TSV or CSV, a line at a time.

use std::borrow::Cow;

use super::{Problem, quoted};

#[derive(Clone)]
pub(crate) struct Columns {
    /// A heading, or a number from 1.
    wanted: Option<String>,
    delimiter: Option<char>,
    /// Known from the start for a number, and from the header row for a heading.
    index: Option<usize>,
    first_row: Option<Vec<String>>,
    /// The most fields in any row so far.
    width: usize,
}

fn is_balanced(line: &str) -> bool {
    line.matches('"').count().is_multiple_of(2)
}

fn unclosed_quotation() -> Problem {
    Problem::new(
        "a quoted field is not all on this line",
        "close the quotation mark, and keep each row on one line",
    )
}

fn fields(line: &str, delimiter: char) -> Result<Vec<Cow<'_, str>>, Problem> {
    // In tab-separated lexicons a lone quotation mark is usually a stress mark, not the start of a quoted field.
    let is_balanced = is_balanced(line);
    let has_quoted_field = line
        .split('\t')
        .skip_while(|field| !field.starts_with('"'))
        .any(|field| field.ends_with('"'));
    if !line.contains('"') || (delimiter == '\t' && !(is_balanced && has_quoted_field)) {
        return Ok(line
            .split(delimiter)
            .map(|field| field.trim().into())
            .collect());
    }
    if !is_balanced {
        return Err(unclosed_quotation());
    }
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .delimiter(delimiter as u8)
        .buffer_capacity(256)
        .from_reader(line.as_bytes());
    let record = reader
        .records()
        .next()
        .and_then(Result::ok)
        .unwrap_or_default();
    Ok(record
        .iter()
        .map(|field| field.trim().to_owned().into())
        .collect())
}

impl Columns {
    pub(crate) fn new(wanted: Option<String>) -> Self {
        let index = wanted.as_ref().map_or(Some(0), |wanted| {
            wanted.parse::<usize>().ok()?.checked_sub(1)
        });
        Self {
            wanted,
            delimiter: None,
            index,
            first_row: None,
            width: 0,
        }
    }

    pub(crate) fn rewind(&mut self) {
        *self = Self::new(self.wanted.take());
    }

    /// The wanted field of a data row. Title rows, the header and empty rows have none.
    pub(crate) fn field<'a>(&mut self, line: &'a str) -> Result<Option<Cow<'a, str>>, Problem> {
        if let Some(named) = line
            .strip_prefix("sep=")
            .and_then(|rest| rest.parse::<char>().ok())
            .filter(char::is_ascii)
        {
            self.delimiter = Some(named);
            return Ok(None);
        }
        let likeliest = || {
            [',', ';', '\t']
                .into_iter()
                .filter(|&c| line.contains(c))
                .max_by_key(|&c| (c == '\t', line.matches(c).count()))
        };
        let delimiter = self.delimiter.or_else(likeliest);
        let mut row = fields(line, delimiter.unwrap_or('\t'))?;
        self.width = self.width.max(row.len());
        if row.len() < self.width && !is_balanced(line) {
            return Err(unclosed_quotation());
        }
        let filled = row.iter().filter(|field| !field.is_empty()).count();
        if filled == 0 {
            return Ok(None);
        }
        if self
            .first_row
            .as_ref()
            .is_none_or(|first| first.len() == 1 && filled > 1 && self.index.is_none())
        {
            self.first_row = Some(
                row.iter()
                    .filter(|field| !field.is_empty())
                    .take(12)
                    .map(|field| quoted(field))
                    .collect(),
            );
        }
        match (self.index, &self.wanted) {
            (None, Some(heading)) => {
                self.index = row
                    .iter()
                    .position(|field| field.to_lowercase() == heading.to_lowercase());
                self.delimiter = if self.index.is_some() {
                    delimiter
                } else {
                    self.delimiter
                };
                Ok(None)
            }
            (_, None) if filled > 1 => Err(Problem::new(
                format!("there are {filled} columns"),
                "choose one with --column NAME or --column NUMBER",
            )),
            (_, None) => Ok(row.into_iter().find(|field| !field.is_empty())),
            (Some(index), _) if index >= row.len() => Err(Problem::new(
                format!("the row has no column {}", index + 1),
                "complete or delete the row, or choose the column by its heading",
            )),
            (Some(index), _) => {
                self.delimiter = delimiter;
                Ok(Some(row.swap_remove(index)))
            }
        }
    }

    /// A note if the first row might have been a header.
    pub(crate) fn finish(&self) -> Result<Option<String>, Problem> {
        let first = self.first_row.clone().unwrap_or_default().join(", ");
        match (&self.wanted, self.index) {
            _ if self.first_row.is_none() => Ok(None),
            (Some(heading), None) => Err(Problem::new(
                format!("no column is headed {}", quoted(heading)),
                format!("give --column a number from 1, or one of {first}"),
            )),
            (Some(heading), _) if heading.parse::<usize>().is_err() => Ok(None),
            _ => Ok(Some(format!(
                "the first row ({first}) was read as data; --column NAME reads it as a header"
            ))),
        }
    }
}
