//! A chart of several curves that can be told apart without colour: one is filled, the others are drawn in their numbers.

use ratatui::layout::Rect;

use crate::tui::glyphs::Glyphs;
use crate::tui::painter::{Painter, columns_of, row_of};
use crate::tui::text::{Role, Text};

const EIGHTHS: [&str; 9] = [" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];

pub(crate) struct Chart<'a> {
    /// For each curve, its height from 0 to 1 at a point from 0 to 1, if that is known.
    pub curves: Vec<Box<dyn Fn(f64) -> Option<f64> + 'a>>,
    pub filled: usize,
    pub top_label: String,
    pub right_label: String,
}

impl Chart<'_> {
    pub(crate) fn draw(&self, painter: &mut Painter, area: Rect) {
        let (margin, rows) = (
            self.top_label.len() + 1,
            usize::from(area.height).saturating_sub(1),
        );
        let plot = columns_of(area, margin, usize::MAX);
        if rows == 0 || plot.is_empty() {
            return;
        }
        painter.line(area, &Role::Faint.on(&self.top_label));
        painter.line(
            row_of(area, rows),
            &Role::Faint.on(format!("{:>margin$}", "0 ")),
        );
        painter.line_at_right(row_of(plot, rows), &Role::Faint.on(&self.right_label));
        for column in 0..usize::from(plot.width) {
            let (strip, x) = (
                columns_of(plot, column, 1),
                (column + 1) as f64 / f64::from(plot.width),
            );
            let eighths = |curve: usize| {
                self.curves.get(curve)?(x)
                    .map(|height| (height.clamp(0.0, 1.0) * (8 * rows) as f64).round() as usize)
            };
            for row in 0..rows {
                let level = eighths(self.filled)
                    .unwrap_or(0)
                    .saturating_sub(8 * row)
                    .min(8);
                let bar = if painter.glyphs == Glyphs::Ascii {
                    [" ", ".", "#"][level / 4]
                } else {
                    EIGHTHS[level]
                };
                painter.line(
                    row_of(strip, rows - 1 - row),
                    &Text(vec![(Role::Accent, bar.into())]),
                );
            }
            // Curves take turns, so that none hides another that runs along with it.
            for curve in (0..self.curves.len())
                .filter(|&curve| curve != self.filled && column % self.curves.len() == curve)
            {
                let row = eighths(curve).map(|height| rows - 1 - height.saturating_sub(1) / 8);
                row.into_iter().for_each(|row| {
                    painter.line(
                        row_of(strip, row),
                        &Role::Warning.on((curve + 1).to_string()),
                    )
                });
            }
        }
    }
}
