//! A count or a label that only white space parts from the word, as in the output of `uniq -c`.
//!
//! Such a token may as well be a symbol, a tone for one, so it is set apart only if the first lines agree in having it.

use super::cells;
use super::entry::{Entry, Purpose};
use super::plain;
use crate::formats::options::Split;
use crate::formats::problem::{Problem, quoted};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Before,
    After,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Meaning {
    Count,
    Label,
}

#[derive(Clone, Copy)]
pub(super) struct Margin {
    side: Side,
    meaning: Meaning,
}

/// A line without the white space around and between its two parts.
struct Parts<'a> {
    margin: &'a str,
    word: &'a str,
}

impl Side {
    fn part(self, line: &str) -> Parts<'_> {
        let line = line.trim();
        let (margin, word) = match self {
            Self::Before => line.split_once(char::is_whitespace).unwrap_or((line, "")),
            Self::After => match line.rsplit_once(char::is_whitespace) {
                Some((word, margin)) => (margin, word),
                None => (line, ""),
            },
        };
        Parts {
            margin,
            word: word.trim(),
        }
    }
}

impl Margin {
    /// `lines` are not blank.
    pub(super) fn guess(lines: &[&str], purpose: Purpose, split: Option<Split>) -> Option<Self> {
        if is_from_uniq(lines) {
            return Some(Self {
                side: Side::Before,
                meaning: Meaning::Count,
            });
        }
        for side in [Side::After, Side::Before] {
            let parts: Vec<Parts> = lines.iter().map(|line| side.part(line)).collect();
            let meaning = match purpose {
                Purpose::Testing if are_labels(&parts) => Meaning::Label,
                Purpose::Learning if split != Some(Split::Spaces) && are_counts(&parts, side) => {
                    Meaning::Count
                }
                Purpose::Testing | Purpose::Learning => continue,
            };
            return Some(Self { side, meaning });
        }
        None
    }

    pub(super) fn entry(self, line: &str, purpose: Purpose) -> Result<Option<Entry<'_>>, Problem> {
        let Parts { margin, word } = self.side.part(line);
        if margin.is_empty() {
            return Ok(None);
        }
        match self.meaning {
            Meaning::Label => Ok(Some(plain::labelled(
                word.into(),
                cells::required_label(margin)?,
            ))),
            Meaning::Count if cells::is_number(margin) => Ok(plain::entry(word.into(), purpose)),
            Meaning::Count => Err(Problem::new(
                format!("{} stands where other lines have a count", quoted(margin)),
                "give every word a count, or none",
            )),
        }
    }

    pub(super) fn note(self) -> String {
        let side = match self.side {
            Side::Before => "before",
            Side::After => "after",
        };
        match self.meaning {
            Meaning::Count => {
                format!("the number {side} each word was read as a count and left out")
            }
            Meaning::Label => format!("what stands {side} each word was read as its label"),
        }
    }
}

/// Whether every word ends in a number and has no other, so that the numbers may be counts though they were read as symbols.
pub(super) fn may_end_in_counts(lines: &[&str]) -> bool {
    let parts: Vec<Parts> = lines.iter().map(|line| Side::After.part(line)).collect();
    are_all_numbered(&parts)
}

/// Numbers that are aligned on the right, in a field of four places or more.
fn is_from_uniq(lines: &[&str]) -> bool {
    const NARROWEST_FIELD: usize = 4;
    let Some(first) = lines.first() else {
        return false;
    };
    let indent = first.len() - first.trim_start_matches(' ').len();
    let field = indent + Side::Before.part(first).margin.len();
    let fills_field = |line: &&str| match line.split_at_checked(field) {
        Some((count, rest)) => {
            count
                .trim_start()
                .parse::<u64>()
                .is_ok_and(|count| count > 0)
                && (rest.is_empty() || rest.starts_with(' '))
        }
        None => false,
    };
    field >= NARROWEST_FIELD
        && lines.iter().any(|line| line.starts_with(' '))
        && lines.iter().all(fills_field)
}

fn are_counts(parts: &[Parts], side: Side) -> bool {
    if !are_all_numbered(parts) {
        return false;
    }
    let has_long_number = parts.iter().any(|parts| parts.margin.len() > 1);
    let has_zero = parts.iter().any(|parts| parts.margin == "0");
    let is_long = |token: &str| token.chars().count() > 2;
    let is_unspaced = |parts: &Parts| !parts.word.contains(' ') && is_long(parts.word);
    has_long_number || parts.iter().any(is_unspaced) || side == Side::Before && !has_zero
}

fn are_labels(parts: &[Parts]) -> bool {
    let spelled = margins_of_kind(parts, cells::is_spelled_label);
    if spelled
        .iter()
        .any(|label| cells::truth_value(label).is_some())
    {
        return true;
    }
    // Labels as short as "in" and "no" are also syllables.
    let has_long_label = spelled.iter().any(|label| label.len() > 2);
    if 2 * spelled.len() > parts.len() && has_long_label {
        return true;
    }
    if parts
        .iter()
        .any(|parts| parts.word.split_whitespace().any(is_sign))
    {
        return false;
    }
    let signs = margins_of_kind(parts, is_sign);
    let says = |is_member: bool| {
        signs
            .iter()
            .any(|sign| cells::label(sign) == Some(is_member))
    };
    let are_all_digits =
        signs.len() == parts.len() && signs.iter().all(|sign| cells::is_number(sign));
    2 * signs.len() > parts.len() && (says(true) && says(false) || are_all_digits)
}

/// A label such as `+` or `0`. A star is part of the word.
fn is_sign(token: &str) -> bool {
    !token.starts_with(char::is_alphabetic) && token != "*" && cells::is_label(token)
}

/// The margins of the lines that have a word, and a token of this kind in their margin and nowhere else.
fn margins_of_kind<'a>(parts: &[Parts<'a>], is_of_kind: fn(&str) -> bool) -> Vec<&'a str> {
    let mut margins = Vec::new();
    for &Parts { margin, word } in parts {
        if is_of_kind(margin) && !word.is_empty() && !word.split_whitespace().any(is_of_kind) {
            margins.push(margin);
        }
    }
    margins
}

fn are_all_numbered(parts: &[Parts]) -> bool {
    !parts.is_empty() && margins_of_kind(parts, cells::is_number).len() == parts.len()
}
