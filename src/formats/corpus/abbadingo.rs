//! Samples in the format of the Abbadingo competition (Lang, Pearlmutter and Price 1998).
//!
//! ```text
//! 2 2          the number of words, and of symbols
//! 1 2 a b      a label, the length, and the symbols
//! 0 0          1 is in the language, 0 is not, and -1 is not known
//! ```

use super::entry::{Entry, Purpose};
use crate::formats::problem::{Problem, quoted};

pub(super) struct Abbadingo {
    declared_words: usize,
    /// The lines so far that were not blank, the first of which is the header.
    lines: usize,
}

impl Abbadingo {
    /// `lines` are not blank.
    pub(super) fn guess(lines: &[&str]) -> Option<Self> {
        let (header, rows) = lines.split_first()?;
        let (words, symbols) = first_token(header);
        let declared_words: usize = words.parse().ok()?;
        let declared_symbols: usize = symbols.parse().ok()?;
        // Spaced words over 0 and 1 can look just the same.
        if declared_words <= 1 && declared_symbols <= 1 {
            return None;
        }
        let sound: Vec<Sample> = rows
            .iter()
            .filter_map(|row| Sample::parse(row).ok())
            .collect();
        let has_symbols = sound.iter().any(|sample| !sample.symbols.is_empty());
        let is_all_sound = sound.len() == rows.len();
        let is_as_declared = rows.len() == declared_words;
        let is_likely =
            is_all_sound || 2 * sound.len() >= rows.len() && (is_as_declared || sound.len() > 2);
        if !has_symbols || !is_likely {
            return None;
        }
        Some(Self {
            declared_words,
            lines: 0,
        })
    }

    pub(super) fn entry<'a>(
        &mut self,
        line: &'a str,
        purpose: Purpose,
    ) -> Result<Option<Entry<'a>>, Problem> {
        if line.trim().is_empty() {
            return Ok(None);
        }
        self.lines += 1;
        if self.lines == 1 {
            return Ok(None);
        }
        let sample = Sample::parse(line)?;
        if sample.label == "-1" && purpose == Purpose::Testing {
            return Err(Problem::new(
                "in an Abbadingo sample the label -1 means that the answer is not known",
                "label each test word 1 or 0",
            ));
        }
        Ok(Some(Entry {
            text: sample.symbols.into(),
            is_member: sample.label == "1",
        }))
    }

    pub(super) fn note(&self) -> String {
        let declared = self.declared_words;
        let found = self.lines.saturating_sub(1);
        if found == declared {
            return "it was read as an Abbadingo sample".into();
        }
        format!(
            "it was read as an Abbadingo sample, which announces {declared} words but has {found}"
        )
    }
}

struct Sample<'a> {
    label: &'a str,
    symbols: &'a str,
}

impl<'a> Sample<'a> {
    fn parse(line: &'a str) -> Result<Self, Problem> {
        let (label, rest) = first_token(line);
        let (length, symbols) = first_token(rest);
        let remedy = "a line of an Abbadingo sample is 1 or 0, the length, and then the symbols";
        if !["1", "0", "-1"].contains(&label) {
            return Err(Problem::new(
                format!("{} is not a known label", quoted(label)),
                remedy,
            ));
        }
        let found = symbols.split_whitespace().count();
        if length.parse() != Ok(found) {
            let cause = format!(
                "the length is given as {}, but it is {found}",
                quoted(length)
            );
            return Err(Problem::new(cause, remedy));
        }
        Ok(Self { label, symbols })
    }
}

/// The first token, and the rest.
fn first_token(text: &str) -> (&str, &str) {
    let text = text.trim();
    let (token, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (token, rest.trim_start())
}
