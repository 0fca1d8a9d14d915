//! Draws text. Everything on the screen passes through here, where it is made safe, measured and cut with a sign.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::symbols::border;
use ratatui::widgets::{Block, Clear, Widget};
use unicode_segmentation::UnicodeSegmentation;

use super::text::{Role, Text};
use super::theme::Theme;
use crate::report::picture::Glyphs;

const ASCII_BORDER: border::Set = ascii_border("+", "-");
const HEAVY_ASCII_BORDER: border::Set = ascii_border("#", "=");

const fn ascii_border(corner: &'static str, across: &'static str) -> border::Set<'static> {
    border::Set {
        top_left: corner,
        top_right: corner,
        bottom_left: corner,
        bottom_right: corner,
        vertical_left: "|",
        vertical_right: "|",
        horizontal_top: across,
        horizontal_bottom: across,
    }
}

pub(crate) struct Painter<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: &'a Theme,
    pub glyphs: Glyphs,
}

/// Row `row` of an area. It is empty if the area has no such row.
pub(crate) fn row_of(area: Rect, row: usize) -> Rect {
    if row >= usize::from(area.height) {
        return Rect { height: 0, ..area };
    }
    Rect {
        y: area.y + row as u16,
        height: 1,
        ..area
    }
}

/// Up to `width` columns of an area, from column `start` on.
pub(crate) fn columns_of(area: Rect, start: usize, width: usize) -> Rect {
    let available = usize::from(area.width);
    let start = start.min(available);
    Rect {
        x: area.x + start as u16,
        width: width.min(available - start) as u16,
        ..area
    }
}

impl Painter<'_> {
    /// A role's whole look, which takes nothing from what was drawn there before.
    pub(crate) fn style(&self, role: Role) -> Style {
        Style::reset()
            .patch(self.theme.style(Role::Plain))
            .patch(self.theme.style(role))
    }

    pub(crate) fn clear(&mut self, area: Rect) {
        Clear.render(area, self.buffer);
        self.tint(area, Role::Plain);
    }

    /// Lays a role's look over what has been drawn.
    pub(crate) fn tint(&mut self, area: Rect, role: Role) {
        self.buffer.set_style(area, self.theme.style(role));
    }

    /// Shows a cursor. The focused one looks the same whatever lies under it.
    pub(crate) fn cursor(&mut self, area: Rect, focused: bool) {
        if focused {
            self.buffer.set_style(area, self.style(Role::Cursor));
        } else {
            self.tint(area, Role::Selected);
        }
    }

    /// Draws text in the first row of `area`. Text that does not fit ends in an ellipsis.
    pub(crate) fn line(&mut self, area: Rect, text: &Text) {
        let area = area.intersection(self.buffer.area);
        if area.is_empty() {
            return;
        }
        let is_cut = self.glyphs.width(text) > usize::from(area.width);
        let end = if is_cut {
            area.right() - 1
        } else {
            area.right()
        };
        let mut free = columns_of(area, 0, usize::from(end - area.x));
        for (role, part) in &text.0 {
            free = self.write(free, part, *role);
        }
        if is_cut {
            let ellipsis = self.glyphs.show("…");
            self.buffer
                .set_string(end, area.y, ellipsis, self.style(Role::Faint));
        }
    }

    /// Writes at the start of `free`, and returns the rest of it. Nothing is free after a grapheme that did not fit.
    fn write(&mut self, mut free: Rect, text: &str, role: Role) -> Rect {
        let style = self.style(role);
        for grapheme in self.glyphs.show(text).graphemes(true) {
            let cells = Glyphs::cells(grapheme);
            if cells > usize::from(free.width) {
                return Rect { width: 0, ..free };
            }
            for (offset, x) in (free.x..).take(cells).enumerate() {
                let symbol = if offset == 0 { grapheme } else { " " };
                self.buffer[(x, free.y)].set_symbol(symbol).set_style(style);
            }
            free = columns_of(free, cells, usize::MAX);
        }
        free
    }

    pub(crate) fn lines<'t>(&mut self, area: Rect, lines: impl IntoIterator<Item = &'t Text>) {
        for (row, text) in area.rows().zip(lines) {
            self.line(row, text);
        }
    }

    pub(crate) fn line_at_right(&mut self, area: Rect, text: &Text) {
        let width = self.glyphs.width(text);
        let start = usize::from(area.width).saturating_sub(width);
        self.line(columns_of(area, start, width), text);
    }

    /// Draws a titled border, heavy if focused.
    pub(crate) fn frame(&mut self, area: Rect, title: &str, focused: bool) {
        if area.width < 2 || area.height < 2 {
            return;
        }
        let symbols = match self.glyphs {
            Glyphs::Unicode if focused => border::THICK,
            Glyphs::Unicode => border::PLAIN,
            Glyphs::Ascii if focused => HEAVY_ASCII_BORDER,
            Glyphs::Ascii => ASCII_BORDER,
        };
        let role = if focused {
            Role::FocusedBorder
        } else {
            Role::Border
        };
        Block::bordered()
            .border_set(symbols)
            .border_style(self.style(role))
            .render(area, self.buffer);
        // `Block` would cut a long title without a sign, and a title can hold a user's word.
        if !title.is_empty() {
            let title = Role::Strong.when(focused).on(format!(" {title} "));
            self.line(between_corners(area), &title);
        }
    }

    /// Writes a remark, such as the scroll position, into the bottom of a frame.
    pub(crate) fn remark(&mut self, frame: Rect, remark: &str) {
        if !remark.is_empty() {
            let last_row = usize::from(frame.height).saturating_sub(1);
            let bottom = row_of(between_corners(frame), last_row);
            self.line_at_right(bottom, &Role::Faint.on(format!(" {remark} ")));
        }
    }
}

fn between_corners(frame: Rect) -> Rect {
    frame.inner(Margin::new(1, 0))
}
