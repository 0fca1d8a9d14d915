//! Where on its lines a file has its words, as guessed from the first of them.

use super::abbadingo::Abbadingo;
use super::entry::{Entry, Form, Purpose};
use super::margin::{self, Margin};
use super::table::Table;
use super::{cells, columns, plain};
use crate::formats::options::ReadOptions;
use crate::formats::problem::{Problem, quoted};

pub(super) struct Layout {
    kind: Kind,
    purpose: Purpose,
    /// The lines up to this one hold no words.
    header_line: usize,
    notes: Vec<String>,
}

enum Kind {
    Plain,
    Margin(Margin),
    Abbadingo(Abbadingo),
    Table(Box<Table>),
}

impl Layout {
    fn plain(purpose: Purpose) -> Self {
        Self {
            kind: Kind::Plain,
            purpose,
            header_line: 0,
            notes: Vec::new(),
        }
    }

    pub(super) fn guess(
        head: &[String],
        form: Form,
        purpose: Purpose,
        options: &ReadOptions,
    ) -> Result<Self, Problem> {
        let mut layout = Self::plain(purpose);
        let choice = options.column.as_deref();
        let mut lines: Vec<&str> = head.iter().map(String::as_str).collect();
        lines.retain(|line| !line.trim().is_empty());

        let must_be_table = choice.is_some() && purpose == Purpose::Learning;
        if !must_be_table && let Some(sample) = Abbadingo::guess(&lines) {
            layout.kind = Kind::Abbadingo(sample);
            return Ok(layout);
        }
        if let Some(plan) = columns::plan(head, form, purpose, choice)? {
            layout.kind = Kind::Table(Box::new(Table::new(plan, purpose)));
            return Ok(layout);
        }
        if purpose == Purpose::Testing && begins_with_header(&lines) {
            let header = quoted(lines.remove(0).trim());
            let line = head
                .iter()
                .take_while(|line| line.trim().is_empty())
                .count()
                + 1;
            layout.header_line = line;
            layout
                .notes
                .push(format!("line {line} ({header}) was read as a header"));
        }
        if let Some(margin) = Margin::guess(&lines, purpose, options.split) {
            layout.kind = Kind::Margin(margin);
        } else if options.split.is_none() && margin::may_end_in_counts(&lines) {
            layout.notes.push("the number that ends each word was read as a symbol; a count needs a tab before it".into());
        }
        Ok(layout)
    }

    pub(super) fn is_abbadingo(&self) -> bool {
        matches!(self.kind, Kind::Abbadingo(_))
    }

    pub(super) fn is_table(&self) -> bool {
        matches!(self.kind, Kind::Table(_))
    }

    pub(super) fn entry<'a>(
        &mut self,
        line: &'a str,
        line_number: usize,
    ) -> Result<Option<Entry<'a>>, Problem> {
        if line_number <= self.header_line {
            return Ok(None);
        }
        let entry = match &mut self.kind {
            Kind::Plain => return Ok(plain::entry(line.trim().into(), self.purpose)),
            Kind::Table(table) => return table.entry(line, line_number),
            Kind::Margin(margin) => margin.entry(line, self.purpose),
            Kind::Abbadingo(sample) => sample.entry(line, self.purpose),
        };
        entry.map_err(|problem| problem.on_line(line_number))
    }

    /// The guesses that were made, once every line has been read.
    pub(super) fn finish(&self) -> Result<Vec<String>, Problem> {
        let mut notes = self.notes.clone();
        match &self.kind {
            Kind::Plain => {}
            Kind::Margin(margin) => notes.push(margin.note()),
            Kind::Abbadingo(sample) => notes.push(sample.note()),
            Kind::Table(table) => notes.extend(table.finish()?),
        }
        Ok(notes)
    }
}

/// A heading such as `word` above words that it is not like, or `word label`.
fn begins_with_header(lines: &[&str]) -> bool {
    let Some((first, words)) = lines.split_first() else {
        return false;
    };
    let tokens: Vec<&str> = first.split_whitespace().collect();
    match tokens[..] {
        [only] => {
            let are_spaced = words
                .iter()
                .filter(|word| word.trim().contains(' '))
                .count()
                * 2
                > words.len();
            cells::is_word_heading(only) && (are_spaced || cells::is_unlike(only, words))
        }
        [word, label] => cells::is_word_heading(word) && cells::is_label_heading(label),
        _ => false,
    }
}
