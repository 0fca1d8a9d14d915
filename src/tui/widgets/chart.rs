//! A chart of several curves that can be told apart without colour: one is filled, the others are drawn in their numbers.
//!
//! The filled curve is a `Sparkline`. Ratatui's `Chart` marks points only with dots and blocks, so the rest is drawn here.

use ratatui::layout::Rect;
use ratatui::symbols::bar;
use ratatui::widgets::{Sparkline, Widget};

use crate::report::picture::Glyphs;
use crate::tui::painter::{Painter, columns_of, row_of};
use crate::tui::text::Role;

/// Block characters fill a cell by eighths.
const LEVELS_PER_ROW: usize = 8;

const ASCII_BARS: bar::Set = bar::Set {
    full: "#",
    seven_eighths: ".",
    three_quarters: ".",
    five_eighths: ".",
    half: ".",
    three_eighths: " ",
    one_quarter: " ",
    one_eighth: " ",
    empty: " ",
};

pub(crate) struct Chart<'a> {
    /// For each curve, its height from 0 to 1 at a point from 0 to 1, if that is known.
    pub curves: Vec<Box<dyn Fn(f64) -> Option<f64> + 'a>>,
    /// The index of the curve that is filled.
    pub filled: usize,
    pub top_label: String,
    pub right_label: String,
}

impl Chart<'_> {
    pub(crate) fn draw(&self, painter: &mut Painter, area: Rect) {
        let margin = self.top_label.len() + 1;
        let right_of_margin = columns_of(area, margin, usize::MAX);
        let plot = Rect {
            height: area.height.saturating_sub(1),
            ..right_of_margin
        };
        if plot.is_empty() {
            return;
        }
        let axis = usize::from(plot.height);
        let origin = format!("{:>margin$}", "0 ");
        painter.line(area, &Role::Faint.on(&self.top_label));
        painter.line(row_of(area, axis), &Role::Faint.on(origin));
        painter.line_at_right(
            row_of(right_of_margin, axis),
            &Role::Faint.on(&self.right_label),
        );
        self.draw_filled(painter, plot);
        self.draw_numbered(painter, plot);
    }

    /// A curve's height at the right edge of a column, in eighths of a row.
    fn level(&self, curve: usize, column: usize, plot: Rect) -> Option<usize> {
        let height_at = self.curves.get(curve)?;
        let height = height_at((column + 1) as f64 / f64::from(plot.width))?;
        Some((height.clamp(0.0, 1.0) * top_level(plot) as f64).round() as usize)
    }

    fn draw_filled(&self, painter: &mut Painter, plot: Rect) {
        let bars = match painter.glyphs {
            Glyphs::Unicode => bar::NINE_LEVELS,
            Glyphs::Ascii => ASCII_BARS,
        };
        let levels = (0..usize::from(plot.width))
            .map(|column| self.level(self.filled, column, plot).unwrap_or(0) as u64);
        Sparkline::default()
            .data(levels)
            .max(top_level(plot) as u64)
            .bar_set(bars)
            .style(painter.style(Role::Accent))
            .render(plot, painter.buffer);
    }

    /// The curves take turns at the columns, so that none hides another that runs along with it.
    fn draw_numbered(&self, painter: &mut Painter, plot: Rect) {
        let turns = (0..self.curves.len()).cycle();
        for (column, curve) in (0..usize::from(plot.width)).zip(turns) {
            if curve != self.filled
                && let Some(level) = self.level(curve, column, plot)
            {
                let rows_below = level.saturating_sub(1) / LEVELS_PER_ROW;
                let row = usize::from(plot.height) - 1 - rows_below;
                let place = row_of(columns_of(plot, column, 1), row);
                painter.line(place, &Role::Warning.on((curve + 1).to_string()));
            }
        }
    }
}

fn top_level(plot: Rect) -> usize {
    LEVELS_PER_ROW * usize::from(plot.height)
}
