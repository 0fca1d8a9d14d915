//! Finds the comment on a line.
//!
//! Every sign that starts a comment has another use: `#` is the edge of the word, `%` and `!` can be symbols, and `//`
//! stands before a context in other notations. So a comment is known by what follows its sign, which is prose.

use super::arrows::{self, Chevron};

const SIGNS: [&str; 6] = ["#", "%", "//", "/*", "!", "--"];
/// So many letters in a row are a word.
const SHORTEST_WORD: usize = 3;

pub(super) struct Line<'a> {
    /// Trimmed, and empty if the whole line is a comment.
    pub statement: &'a str,
    /// The sign of a comment that might have been meant as a part of the statement.
    pub doubtful_sign: Option<&'static str>,
}

/// The part of a statement that has been reached.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    /// A declaration, or the two sides of an arrow.
    Sides,
    LeftContext,
    RightContext,
    Manner,
}

/// A sign that may start a comment, with what stands around it.
struct Candidate<'a> {
    before: &'a str,
    sign: &'static str,
    after: &'a str,
    part: Part,
}

pub(in crate::formats) fn is_comment_line(line: &str) -> bool {
    let line = line.trim();
    line.starts_with('#') || (!line.is_empty() && split(line).statement.is_empty())
}

/// `line` is trimmed.
pub(super) fn split(line: &str) -> Line<'_> {
    let mut part = Part::Sides;
    let mut characters = line.char_indices();
    while let Some((offset, c)) = characters.next() {
        let (before, rest) = line.split_at(offset);
        let starts_token = before.is_empty() || before.ends_with(char::is_whitespace);
        if starts_token && let Some(sign) = SIGNS.into_iter().find(|sign| rest.starts_with(sign)) {
            let after = rest.trim_start_matches(|c| sign.contains(c));
            let candidate = Candidate {
                before,
                sign,
                after,
                part,
            };
            if candidate.is_comment() {
                return Line {
                    statement: before.trim_end(),
                    doubtful_sign: candidate.is_doubtful().then_some(sign),
                };
            }
        }
        match c {
            '"' => skip_quoted(&mut characters),
            '/' if part == Part::Sides => part = Part::LeftContext,
            '_' => part = Part::RightContext,
            '&' => part = Part::Sides,
            ';' => part = Part::Manner,
            _ => {}
        }
    }
    Line {
        statement: line,
        doubtful_sign: None,
    }
}

fn skip_quoted(characters: &mut std::str::CharIndices) {
    while let Some((_, c)) = characters.next() {
        match c {
            '"' => return,
            '\\' => {
                characters.next();
            }
            _ => {}
        }
    }
}

impl Candidate<'_> {
    fn is_comment(&self) -> bool {
        let text = self.after.trim_start();
        if self.before.is_empty() {
            let is_bare_symbol = self.sign == "!" && text.is_empty();
            return !is_bare_symbol && arrows::length(text, Chevron::Arrow).is_none();
        }
        let starts_like_text =
            text.starts_with(|c: char| c.is_alphanumeric() || "(\"'".contains(c));
        if self.part == Part::LeftContext || !starts_like_text {
            return false;
        }
        let may_be_context = self.sign == "//" && self.part == Part::Sides;
        if text.contains('_') && (may_be_context || !self.is_prose()) {
            return false;
        }
        if self.may_be_boundary() {
            let is_whole_context = self.before.trim_end().ends_with('_');
            return self.is_prose() && (self.is_set_apart() || !is_whole_context);
        }
        self.is_prose() || self.is_set_apart() || !self.may_be_symbol()
    }

    fn is_doubtful(&self) -> bool {
        if self.before.is_empty() {
            return self.may_be_symbol() && !self.is_prose() && self.after.contains('>');
        }
        let may_be_click = self.sign == "!" && !self.is_set_apart();
        self.may_be_boundary() || may_be_click || (self.may_be_symbol() && !self.is_prose())
    }

    fn may_be_symbol(&self) -> bool {
        matches!(self.sign, "%" | "!")
    }

    fn may_be_boundary(&self) -> bool {
        let has_boundary = self.before.trim_end().ends_with(['#', '⋉']);
        self.sign == "#" && self.part == Part::RightContext && !has_boundary
    }

    fn is_set_apart(&self) -> bool {
        self.before.ends_with("  ") || self.before.ends_with('\t')
    }

    /// The words that say how a rule applies come after `;`, and are no prose.
    fn is_prose(&self) -> bool {
        let text = self.after.split(';').next().unwrap_or_default();
        let mut words = text.split(|c: char| !c.is_alphabetic());
        words.any(|word| word.chars().count() >= SHORTEST_WORD)
    }
}
