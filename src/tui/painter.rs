//! Draws text. Everything on the screen passes through here, where it is made safe, measured and cut with a sign.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::glyphs::Glyphs;
use super::text::{Role, Text};
use super::theme::Theme;

impl Glyphs {
    pub(crate) fn width(self, text: &Text) -> usize {
        text.0.iter().map(|(_, part)| self.show(part).width()).sum()
    }

    /// Breaks text into lines, at spaces where it can. The lines after an indented one are indented further.
    pub(crate) fn wrap(self, text: &Text, width: usize) -> Vec<Text> {
        let indent = text.0.first().map_or(0, |(_, first)| {
            first.len() - first.trim_start_matches(' ').len()
        });
        let indent = if indent > 0 && indent + 8 < width {
            indent + 2
        } else {
            0
        };
        let (mut lines, mut line, mut used) = (Vec::new(), Text::default(), 0);
        for (role, part) in &text.0 {
            for word in self.show(part).split_inclusive(' ') {
                let fits_a_line = indent + word.trim_end().width() <= width;
                for piece in if fits_a_line {
                    vec![word]
                } else {
                    word.graphemes(true).collect()
                } {
                    if used + piece.trim_end().width() > width && used > indent {
                        line.0
                            .last_mut()
                            .into_iter()
                            .for_each(|(_, last)| last.truncate(last.trim_end().len()));
                        lines.push(std::mem::replace(&mut line, " ".repeat(indent).into()));
                        used = indent;
                    }
                    match line.0.last_mut() {
                        Some((last_role, last)) if last_role == role => *last += piece,
                        _ => line.0.push((*role, piece.to_owned())),
                    }
                    used += piece.width();
                }
            }
        }
        line.0
            .last_mut()
            .into_iter()
            .for_each(|(_, last)| last.truncate(last.trim_end().len()));
        lines.push(line);
        lines
    }

    /// Wraps several texts into at most `most` lines, the last of which shows if more was left out.
    pub(crate) fn wrap_all(self, texts: &[Text], width: usize, most: usize) -> Vec<Text> {
        let mut lines: Vec<Text> = texts
            .iter()
            .flat_map(|text| self.wrap(text, width))
            .collect();
        if lines.len() > most {
            lines.truncate(most);
            lines
                .last_mut()
                .into_iter()
                .for_each(|last| last.0.push((Role::Faint, " …".into())));
        }
        lines
    }
}

pub(crate) struct Painter<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: &'a Theme,
    pub glyphs: Glyphs,
}

/// Row `row` of an area. It is empty if the area has no such row.
pub(crate) fn row_of(area: Rect, row: usize) -> Rect {
    let fits = row < usize::from(area.height);
    Rect {
        y: area.y + if fits { row as u16 } else { 0 },
        height: fits.into(),
        ..area
    }
}

/// Up to `width` columns of an area, from column `start` on.
pub(crate) fn columns_of(area: Rect, start: usize, width: usize) -> Rect {
    let start = start.min(area.width.into()) as u16;
    Rect {
        x: area.x + start,
        width: width.min(usize::from(area.width - start)) as u16,
        ..area
    }
}

impl Painter<'_> {
    /// A role's whole look, which takes nothing from what was drawn there before.
    fn style(&self, role: Role) -> Style {
        Style::reset()
            .patch(self.theme.style(Role::Plain))
            .patch(self.theme.style(role))
    }

    pub(crate) fn clear(&mut self, area: Rect) {
        let mut blank = ratatui::buffer::Cell::EMPTY;
        blank.set_style(self.theme.style(Role::Plain));
        area.intersection(self.buffer.area)
            .positions()
            .for_each(|position| self.buffer[position].clone_from(&blank));
    }

    pub(crate) fn tint(&mut self, area: Rect, role: Role) {
        self.buffer.set_style(area, self.theme.style(role));
    }

    /// Shows a cursor. The focused one looks the same whatever lies under it.
    pub(crate) fn cursor(&mut self, area: Rect, focused: bool) {
        if focused {
            self.buffer.set_style(area, self.style(Role::Plain));
        }
        self.tint(
            area,
            if focused {
                Role::Cursor
            } else {
                Role::Selected
            },
        );
    }

    /// Draws text in the first row of `area`. Text that does not fit ends in an ellipsis.
    pub(crate) fn line(&mut self, area: Rect, text: &Text) {
        let area = area.intersection(self.buffer.area);
        if area.is_empty() {
            return;
        }
        let is_cut = self.glyphs.width(text) > usize::from(area.width);
        let (mut x, end) = (area.x, area.right() - u16::from(is_cut));
        for (role, part) in &text.0 {
            x = self
                .buffer
                .set_stringn(
                    x,
                    area.y,
                    self.glyphs.show(part),
                    usize::from(end - x),
                    self.style(*role),
                )
                .0;
        }
        if is_cut {
            self.buffer
                .set_string(end, area.y, self.glyphs.show("…"), self.style(Role::Faint));
        }
    }

    pub(crate) fn lines<'t>(&mut self, area: Rect, lines: impl IntoIterator<Item = &'t Text>) {
        lines
            .into_iter()
            .take(area.height.into())
            .enumerate()
            .for_each(|(row, text)| self.line(row_of(area, row), text));
    }

    pub(crate) fn line_at_right(&mut self, area: Rect, text: &Text) {
        let width = self.glyphs.width(text);
        self.line(
            columns_of(area, usize::from(area.width).saturating_sub(width), width),
            text,
        );
    }

    /// Draws a titled border, heavy if focused.
    pub(crate) fn frame(&mut self, area: Rect, title: &str, focused: bool) {
        if area.width < 2 || area.height < 2 {
            return;
        }
        let (role, [top_left, top_right, bottom_left, bottom_right, across, down]) = match focused {
            true if self.glyphs == Glyphs::Ascii => {
                (Role::FocusedBorder, ["#", "#", "#", "#", "=", "|"])
            }
            true => (Role::FocusedBorder, ["┏", "┓", "┗", "┛", "━", "┃"]),
            false => (Role::Border, ["┌", "┐", "└", "┘", "─", "│"]),
        };
        let (span, last) = (usize::from(area.width - 2), usize::from(area.height - 1));
        self.line(
            area,
            &role.on(format!("{top_left}{}{top_right}", across.repeat(span))),
        );
        self.line(
            row_of(area, last),
            &role.on(format!(
                "{bottom_left}{}{bottom_right}",
                across.repeat(span)
            )),
        );
        for row in 1..last {
            self.line(row_of(area, row), &role.on(down));
            self.line_at_right(row_of(area, row), &role.on(down));
        }
        if !title.is_empty() {
            self.line(
                columns_of(area, 1, span),
                &Role::Strong.when(focused).on(format!(" {title} ")),
            );
        }
    }

    /// Writes a remark, such as the scroll position, into the bottom of a frame.
    pub(crate) fn remark(&mut self, frame: Rect, remark: &str) {
        if !remark.is_empty() {
            let bottom = row_of(
                frame.inner(Margin::new(1, 0)),
                usize::from(frame.height).saturating_sub(1),
            );
            self.line_at_right(bottom, &Role::Faint.on(format!(" {remark} ")));
        }
    }
}
