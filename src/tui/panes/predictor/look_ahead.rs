//! The word around the current letter, and under it the look-ahead that was used.

use std::ops::Range;

use crate::engine::alphabet::Alphabet;
use crate::formats::word::{empty_word, shown};
use crate::report::picture::Glyphs;
use crate::tui::text::{Role, Text};

/// The columns left free for an ellipsis at each end.
const MARGINS: usize = 6;

pub(super) struct LookAhead<'a> {
    pub word: &'a [String],
    pub alphabet: &'a Alphabet,
    /// The number of symbols read. The last of them is the current one.
    pub step: usize,
    /// The number of symbols looked at after the current one.
    pub length: usize,
    /// What the look-ahead comes to, at a fork.
    pub key: Option<String>,
    pub glyphs: Glyphs,
}

impl LookAhead<'_> {
    pub(super) fn lines(&self, width: usize) -> Vec<Text> {
        let visible = self.visible(width.saturating_sub(MARGINS));
        let underline = self.underline(visible.clone());
        let caption = Role::Accent.on(underline.trim_end()) + Role::Faint.on(self.caption());
        vec![self.symbols(visible), caption]
    }

    fn ahead(&self) -> Range<usize> {
        self.step..self.step + self.length
    }

    fn is_current(&self, place: usize) -> bool {
        place + 1 == self.step
    }

    /// The places that fit in `room` columns, of which those already read get at most half.
    fn visible(&self, room: usize) -> Range<usize> {
        let first = self.step - self.count_fitting((0..self.step).rev(), room / 2);
        first..first + self.count_fitting(first..self.word.len(), room)
    }

    fn count_fitting(&self, places: impl Iterator<Item = usize>, room: usize) -> usize {
        let mut used = 0;
        let mut count = 0;
        for place in places {
            used += self.width(place) + 1;
            if used > room {
                break;
            }
            count += 1;
        }
        count
    }

    fn width(&self, place: usize) -> usize {
        self.glyphs.width(&self.symbol(place))
    }

    fn symbol(&self, place: usize) -> Text {
        let symbol = shown(&self.word[place]);
        if self.is_current(place) {
            Role::Marked.on(format!("[{symbol}]"))
        } else if place < self.step {
            Role::Faint.on(symbol)
        } else {
            Role::Accent.when(self.ahead().contains(&place)).on(symbol)
        }
    }

    fn symbols(&self, visible: Range<usize>) -> Text {
        if self.word.is_empty() {
            return empty_word(self.alphabet).into();
        }
        let mut line = Text::from(if visible.start > 0 { "… " } else { "" });
        for place in visible.clone() {
            line = line + self.symbol(place) + " ";
        }
        if visible.end < self.word.len() {
            line = line + "…";
        }
        line
    }

    fn underline(&self, visible: Range<usize>) -> String {
        let mut line = String::from(if visible.start > 0 { "  " } else { "" });
        let ahead = self.ahead();
        for place in visible {
            let width = self.width(place);
            if self.is_current(place) {
                line += &format!("{:^width$} ", "▲");
            } else if ahead.contains(&place) {
                line += &"─".repeat(width);
                line += if place + 1 < ahead.end { "─" } else { " " };
            } else {
                line += &" ".repeat(width + 1);
            }
        }
        line
    }

    fn caption(&self) -> String {
        match &self.key {
            Some(key) if self.length > 0 => format!(" look-ahead · {key}"),
            Some(key) => format!(" {key}"),
            None => String::new(),
        }
    }
}
