//! The word around the current letter, and under it the look-ahead that was used.

use std::ops::Range;

use ratatui::layout::Rect;

use crate::engine::alphabet::Alphabet;
use crate::formats::word::{empty_word, shown};
use crate::report::explain::number;
use crate::report::picture::Glyphs;
use crate::tui::cell::{Cell, cell};
use crate::tui::text::{Role, Text};

/// The columns left free for the frame and an ellipsis at each end.
const MARGINS: usize = 10;
const MOST_SYMBOLS_QUOTED: usize = 20;

pub(super) struct LookAhead<'a> {
    pub word: &'a [String],
    pub alphabet: &'a Alphabet,
    /// The number of symbols read. The last of them is the current one.
    pub step: usize,
    /// The number of symbols looked at after the current one.
    pub length: usize,
    pub glyphs: Glyphs,
}

impl LookAhead<'_> {
    pub(super) fn lines(&self, area: Rect) -> Vec<Cell> {
        let visible = self.visible(usize::from(area.width).saturating_sub(MARGINS));
        vec![
            self.symbols(visible.clone()).cell(),
            cell(Role::Accent.on(self.underline(visible))),
            cell(Role::Faint.on(self.in_words())),
        ]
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

    fn in_words(&self) -> String {
        let before = number(self.step.saturating_sub(1));
        let current = match self.step {
            0 => "none yet",
            step => shown(&self.word[step - 1]),
        };
        format!(
            "read {before} · current {current} · look-ahead {}",
            self.quoted()
        )
    }

    fn quoted(&self) -> String {
        if self.length == 0 {
            return "none".to_owned();
        }
        let first = self.word[self.ahead()].iter().take(MOST_SYMBOLS_QUOTED);
        let mut symbols: Vec<&str> = first.map(|symbol| shown(symbol)).collect();
        if self.length > MOST_SYMBOLS_QUOTED {
            symbols.push("…");
        }
        symbols.join(" ")
    }
}
