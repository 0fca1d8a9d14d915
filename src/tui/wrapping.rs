//! Measures text and breaks it into lines.
//!
//! Ratatui's `Paragraph` wraps only while it draws, and has no hanging indent. Here a cursor walks over the lines, and
//! a layout needs their number beforehand.

use unicode_segmentation::UnicodeSegmentation;

use super::text::{Role, Text};
use crate::report::picture::Glyphs;

/// How much further than its first line the other lines of an indented text are set in.
const HANG: usize = 2;
/// An indent that leaves no more columns than this is dropped after the first line.
const TOO_NARROW: usize = 8;

impl Glyphs {
    /// In columns of the screen.
    pub(crate) fn width(self, text: &Text) -> usize {
        text.0
            .iter()
            .map(|(_, part)| self.columns(part) as usize)
            .sum()
    }

    /// Breaks text into lines, at spaces where it can. The lines after an indented one are indented further.
    pub(crate) fn wrap(self, text: &Text, width: usize) -> Vec<Text> {
        let mut lines = Lines {
            width,
            indent: hanging_indent(text, width),
            full: Vec::new(),
            current: Text::default(),
            used: 0,
        };
        for (role, part) in &text.0 {
            for word in self.show(part).split_inclusive(' ') {
                lines.add_word(*role, word);
            }
        }
        lines.end_line();
        lines.full
    }

    /// Wraps several texts into at most `most` lines, the last of which shows if more was left out.
    pub(crate) fn wrap_all(self, texts: &[Text], width: usize, most: usize) -> Vec<Text> {
        let mut lines = Vec::new();
        for text in texts {
            lines.extend(self.wrap(text, width));
        }
        if lines.len() > most {
            lines.truncate(most);
            if let Some(last) = lines.last_mut() {
                last.append(Role::Faint, " …");
            }
        }
        lines
    }
}

/// The indent of every line but the first.
fn hanging_indent(text: &Text, width: usize) -> usize {
    let Some((_, first)) = text.0.first() else {
        return 0;
    };
    let indent = first.len() - first.trim_start_matches(' ').len();
    if indent > 0 && indent + TOO_NARROW < width {
        indent + HANG
    } else {
        0
    }
}

/// Lines that are filled one after the other. Spaces may hang over the end of a line, and are then dropped.
struct Lines {
    width: usize,
    indent: usize,
    full: Vec<Text>,
    current: Text,
    /// The width of the current line.
    used: usize,
}

impl Lines {
    /// A word that no line could hold is broken wherever a line ends.
    fn add_word(&mut self, role: Role, word: &str) {
        if self.indent + Glyphs::cells_of_all(word.trim_end()) <= self.width {
            self.add_unbroken(role, word);
        } else {
            for grapheme in word.graphemes(true) {
                self.add_unbroken(role, grapheme);
            }
        }
    }

    fn add_unbroken(&mut self, role: Role, piece: &str) {
        let overflows = self.used + Glyphs::cells_of_all(piece.trim_end()) > self.width;
        if overflows && self.used > self.indent {
            self.end_line();
            self.current = " ".repeat(self.indent).into();
            self.used = self.indent;
        }
        self.current.append(role, piece);
        self.used += Glyphs::cells_of_all(piece);
    }

    fn end_line(&mut self) {
        let mut line = std::mem::take(&mut self.current);
        if let Some((_, last)) = line.0.last_mut() {
            last.truncate(last.trim_end().len());
        }
        self.full.push(line);
    }
}
