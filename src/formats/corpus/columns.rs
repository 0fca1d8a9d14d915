//! One column of a TSV or CSV, a line at a time.

use std::borrow::Cow;

use super::fields;
use crate::formats::problem::{Problem, quoted};

/// A message lists no more of the first row than this.
const MOST_FIELDS_SHOWN: usize = 12;

/// Which column holds the words.
#[derive(Clone)]
enum Wanted {
    /// The user chose none, so no row may have more than one.
    TheOnly,
    /// Counted from 0. Every row is data.
    Numbered(usize),
    /// The index is known once the header has been met.
    Headed {
        heading: String,
        index: Option<usize>,
    },
}

#[derive(Clone)]
pub(super) struct Columns {
    /// A heading, or a number from 1, as the user gave it.
    choice: Option<String>,
    wanted: Wanted,
    /// Guessed for each row, until one has the wanted column.
    delimiter: Option<char>,
    /// For messages: the fields of what may be the header, in quotes. Empty until there is a row.
    first_row: Vec<String>,
    /// The most fields in any row so far.
    width: usize,
}

impl Columns {
    pub(super) fn new(choice: Option<String>) -> Self {
        let wanted = match &choice {
            None => Wanted::TheOnly,
            Some(choice) => match choice.parse::<usize>() {
                Ok(number @ 1..) => Wanted::Numbered(number - 1),
                _ => Wanted::Headed {
                    heading: choice.clone(),
                    index: None,
                },
            },
        };
        Self {
            choice,
            wanted,
            delimiter: None,
            first_row: Vec::new(),
            width: 0,
        }
    }

    pub(super) fn rewind(&mut self) {
        *self = Self::new(self.choice.take());
    }

    /// The wanted field of a data row. Title rows, the header and empty rows have none.
    pub(super) fn field<'a>(&mut self, line: &'a str) -> Result<Option<Cow<'a, str>>, Problem> {
        if let Some(declared) = fields::declared_delimiter(line) {
            self.delimiter = Some(declared);
            return Ok(None);
        }
        let delimiter = self.delimiter.or_else(|| fields::likeliest_delimiter(line));
        let mut row = fields::split(line, delimiter.unwrap_or('\t'))?;
        // A short row may have been cut off by a line break within quotes.
        if row.len() < self.width {
            fields::check_quotes_are_closed(line)?;
        }
        self.width = self.width.max(row.len());
        let filled = row.iter().filter(|field| !field.is_empty()).count();
        if filled == 0 {
            return Ok(None);
        }
        self.remember_if_first(&row, filled);

        match &mut self.wanted {
            Wanted::TheOnly if filled > 1 => Err(Problem::new(
                format!("there are {filled} columns"),
                "choose one with --column NAME or --column NUMBER",
            )),
            Wanted::TheOnly => Ok(row.into_iter().find(|field| !field.is_empty())),
            Wanted::Numbered(index)
            | Wanted::Headed {
                index: Some(index), ..
            } => {
                if *index >= row.len() {
                    return Err(Problem::new(
                        format!("the row has no column {}", *index + 1),
                        "complete or delete the row, or choose the column by its heading",
                    ));
                }
                self.delimiter = delimiter;
                Ok(Some(row.swap_remove(*index)))
            }
            Wanted::Headed { heading, index } => {
                let heading = heading.to_lowercase();
                *index = row.iter().position(|field| field.to_lowercase() == heading);
                if index.is_some() {
                    self.delimiter = delimiter;
                }
                Ok(None)
            }
        }
    }

    /// While the header is sought, a first row of one field is taken for a title, and gives way to a wider one.
    fn remember_if_first(&mut self, row: &[Cow<str>], filled: usize) {
        let seeks_header = matches!(self.wanted, Wanted::Headed { index: None, .. });
        let follows_title = seeks_header && self.first_row.len() == 1 && filled > 1;
        if self.first_row.is_empty() || follows_title {
            let shown = row
                .iter()
                .filter(|field| !field.is_empty())
                .take(MOST_FIELDS_SHOWN);
            self.first_row = shown.map(|field| quoted(field)).collect();
        }
    }

    /// A note if the first row might have been a header.
    pub(super) fn finish(&self) -> Result<Option<String>, Problem> {
        if self.first_row.is_empty() {
            return Ok(None);
        }
        let first = self.first_row.join(", ");
        match &self.wanted {
            Wanted::Headed {
                heading,
                index: None,
            } => Err(Problem::new(
                format!("no column is headed {}", quoted(heading)),
                format!("give --column a number from 1, or one of {first}"),
            )),
            Wanted::Headed { heading, .. } if heading.parse::<usize>().is_err() => Ok(None),
            _ => Ok(Some(format!(
                "the first row ({first}) was read as data; --column NAME reads it as a header"
            ))),
        }
    }
}
