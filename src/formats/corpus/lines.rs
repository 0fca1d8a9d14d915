//! Finds the word on each line of a list, and splits it into symbols.

use std::borrow::Cow;

use unicode_segmentation::UnicodeSegmentation;

use super::columns::Columns;
use crate::formats::options::{ReadOptions, Split};
use crate::formats::problem::Problem;
use crate::formats::word::{EMPTY_WORD, LETTER_EPSILON, SPACE, is_sign_of_empty_word};

/// In a list of held-out words, this marks one that is not in the language.
const NEGATIVE: char = '*';

/// A reader in two passes, because the split is a property of the whole file: [`Self::survey`] lines until it is settled,
/// [`Self::rewind`], [`Self::read`] every line, and [`Self::finish`].
#[derive(Clone)]
pub(crate) struct WordLines {
    columns: Option<Columns>,
    /// Whether lines may say that their word is not in the language.
    is_labelled: bool,
    /// `None` as long as no word has had white space in it, which in the end means graphemes.
    split: Option<Split>,
    has_tabs: bool,
    has_words: bool,
}

/// A word that is not yet split.
struct Entry<'a> {
    text: Cow<'a, str>,
    is_member: bool,
}

impl WordLines {
    pub(crate) fn new(is_table: bool, is_labelled: bool, options: &ReadOptions) -> Self {
        // A table of held-out words is a word and a label on each line, unless the user picks a column.
        let columns = if options.column.is_some() || (is_table && !is_labelled) {
            Some(Columns::new(options.column.clone()))
        } else {
            None
        };
        Self {
            columns,
            is_labelled,
            split: options.split,
            has_tabs: false,
            has_words: false,
        }
    }

    pub(crate) fn is_settled(&self) -> bool {
        self.split.is_some()
    }

    /// Looks at a line to learn the split. Returns whether that is settled.
    pub(crate) fn survey(&mut self, line: &str) -> Result<bool, Problem> {
        if !self.is_settled()
            && let Some(entry) = self.entry(line)?
            && entry.text.contains(char::is_whitespace)
        {
            self.split = Some(Split::Spaces);
        }
        Ok(self.is_settled())
    }

    /// Gets ready to read from the first line again.
    pub(crate) fn rewind(&mut self) {
        if let Some(columns) = &mut self.columns {
            columns.rewind();
        }
    }

    /// Gives each symbol of the line's word to `take`. Returns whether the word is in the language, if there is one.
    pub(crate) fn read(
        &mut self,
        line: &str,
        mut take: impl FnMut(&str),
    ) -> Result<Option<bool>, Problem> {
        let Some(Entry { text, is_member }) = self.entry(line)? else {
            return Ok(None);
        };
        self.has_tabs |= text.contains('\t');
        self.has_words = true;
        if is_sign_of_empty_word(&text) {
            return Ok(Some(is_member));
        }
        if self.split == Some(Split::Spaces) || text == LETTER_EPSILON {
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

    /// The guesses that were made, once every line has been read.
    pub(crate) fn finish(&self, options: &ReadOptions) -> Result<Vec<String>, Problem> {
        let mut notes = Vec::new();
        if !self.has_words {
            notes.push("there are no words in it".into());
        } else if self.has_tabs && self.columns.is_none() {
            notes.push(
                "tabs were read as spaces between symbols; --column picks one column of a table"
                    .into(),
            );
        } else if options.split.is_none() && self.split.is_some() {
            notes
                .push("symbols were split at white space; --split graphemes overrides this".into());
        }
        if let Some(columns) = &self.columns {
            notes.extend(columns.finish()?);
        }
        Ok(notes)
    }

    fn entry<'a>(&mut self, line: &'a str) -> Result<Option<Entry<'a>>, Problem> {
        if self.is_labelled
            && self.columns.is_none()
            && let Some(entry) = entry_with_label(line)
        {
            return Ok(Some(entry));
        }
        let text = match &mut self.columns {
            Some(columns) => columns.field(line)?.unwrap_or_default(),
            None => line.trim().into(),
        };
        if text.is_empty() {
            return Ok(None);
        }
        if self.is_labelled
            && let Some(word) = text.strip_prefix(NEGATIVE)
        {
            let text = word.trim().to_owned().into();
            return Ok(Some(Entry {
                text,
                is_member: false,
            }));
        }
        Ok(Some(Entry {
            text,
            is_member: true,
        }))
    }
}

/// A line that ends in a separator and `true` or `false`, in any case.
fn entry_with_label(line: &str) -> Option<Entry<'_>> {
    let (word, label) = line.trim_end().rsplit_once(['\t', ',', ';'])?;
    let is_member = label.trim().to_lowercase().parse().ok()?;
    let text = match word.trim() {
        "" => EMPTY_WORD,
        word => word,
    };
    Some(Entry {
        text: text.into(),
        is_member,
    })
}

fn symbol(token: &str) -> &str {
    match token {
        SPACE => " ",
        LETTER_EPSILON => "ε",
        _ => token,
    }
}
