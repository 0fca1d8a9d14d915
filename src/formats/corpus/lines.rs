//! Finds the word on each line of a list, and splits it into symbols.

use unicode_segmentation::UnicodeSegmentation;

use super::entry::{Entry, Occurrences, Purpose};
use super::layout::Layout;
use super::spacing::{Spacing, is_spelled_out};
use crate::formats::options::Split;
use crate::formats::problem::Problem;
use crate::formats::word::{LETTER_EPSILON, SPACE, is_sign_of_empty_word};

/// The second pass: [`Self::read`] every line, and [`Self::finish`].
pub(crate) struct WordLines {
    layout: Layout,
    purpose: Purpose,
    split: Split,
    is_split_guessed: bool,
    line_number: usize,
    has_tabs: bool,
    has_words: bool,
    /// Among unspaced words: those like `ice cream`, and those like `k a t`.
    phrases: Occurrences,
    spelled_out: Occurrences,
    /// Among words to learn from: those that are labelled as bad.
    left_out: Occurrences,
}

impl WordLines {
    pub(super) fn new(
        layout: Layout,
        purpose: Purpose,
        chosen: Option<Split>,
        spacing: &Spacing,
    ) -> Self {
        let given = if layout.is_abbadingo() {
            Some(Split::Spaces)
        } else {
            chosen
        };
        Self {
            layout,
            purpose,
            split: given.unwrap_or(spacing.split()),
            is_split_guessed: given.is_none(),
            line_number: 0,
            has_tabs: false,
            has_words: false,
            phrases: Occurrences::default(),
            spelled_out: Occurrences::default(),
            left_out: Occurrences::default(),
        }
    }

    /// Gives each symbol of the line's word to `take`. Returns whether the word is in the language, if there is one.
    pub(crate) fn read(
        &mut self,
        line: &str,
        mut take: impl FnMut(&str),
    ) -> Result<Option<bool>, Problem> {
        self.line_number += 1;
        let Some(Entry { text, is_member }) = self.layout.entry(line, self.line_number)? else {
            return Ok(None);
        };
        if !is_member && self.purpose == Purpose::Learning {
            self.left_out.add(self.line_number);
            return Ok(None);
        }
        self.has_tabs |= text.contains('\t');
        self.has_words = true;
        if is_sign_of_empty_word(&text) {
            return Ok(Some(is_member));
        }
        if text == LETTER_EPSILON || self.split_of(&text) == Split::Spaces {
            for token in text.split_whitespace() {
                take(symbol(token));
            }
        } else if text.is_ascii() {
            // Each byte is a grapheme, and finding that out by Unicode's rules is slow.
            for offset in 0..text.len() {
                take(&text[offset..=offset]);
            }
        } else {
            for token in text.graphemes(true) {
                take(symbol(token));
            }
        }
        Ok(Some(is_member))
    }

    fn split_of(&mut self, word: &str) -> Split {
        let is_odd_one_out = self.is_split_guessed
            && self.split == Split::Graphemes
            && word.contains(char::is_whitespace);
        if !is_odd_one_out {
            return self.split;
        }
        if is_spelled_out(word) {
            self.spelled_out.add(self.line_number);
            return Split::Spaces;
        }
        self.phrases.add(self.line_number);
        Split::Graphemes
    }

    /// The guesses that were made, once every line has been read.
    pub(crate) fn finish(&self) -> Result<Vec<String>, Problem> {
        let mut notes = Vec::new();
        if !self.has_words {
            notes.push("there are no words in it".into());
        } else if self.has_tabs && !self.layout.is_table() && !self.layout.is_abbadingo() {
            notes.push(
                "tabs were read as spaces between symbols; --column picks one column of a table"
                    .into(),
            );
        } else if self.is_split_guessed && self.split == Split::Spaces {
            notes
                .push("symbols were split at white space; --split graphemes overrides this".into());
        }
        notes.extend(self.layout.finish()?);
        notes.extend(self.phrases.note("a space was read as a symbol, since most words have none; --split spaces overrides this"));
        notes.extend(self.spelled_out.note(
            "the word was split at its spaces, though most words have none; --split overrides this",
        ));
        notes.extend(
            self.left_out
                .note("a word that is not labelled as good was left out"),
        );
        Ok(notes)
    }
}

fn symbol(token: &str) -> &str {
    match token {
        SPACE => " ",
        LETTER_EPSILON => "ε",
        _ => token,
    }
}
