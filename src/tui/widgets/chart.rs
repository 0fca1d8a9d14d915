//! A line chart of values over the words of a text. Each curve has its own dashes, and its number where it ends.
//!
//! Ratatui's `Chart` sets the braille dots. Its axes have no ticks and space their labels evenly, which a logarithmic
//! scale cannot use, so those are drawn here. A curve is asked for one value in each column of dots, however long the text.

use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::symbols::Marker;
use ratatui::widgets::{self, Axis, Dataset, Widget};

use super::chart_scales::{ValueAxis, ValueScale, WordScale};
use super::chart_strokes::Stroke;
use crate::report::picture::{Glyphs, Point, Size};
use crate::tui::painter::{Painter, columns_of, row_of};
use crate::tui::text::{Role, Text};

/// The word axis, and the labels of its ticks.
const AXIS_ROWS: u16 = 2;
/// A chart of this height has a row for the legend and the caption of the word axis.
const LOWEST_WITH_LEGEND: u16 = 10;
/// For the numbers of the curves.
const RIGHT_MARGIN: usize = 1;
const BRAILLE_DOTS: Size = Size {
    width: 2,
    height: 4,
};

pub(crate) struct Curve {
    pub name: String,
    /// The value after a number of words, if it is known.
    pub value_after: Box<dyn Fn(usize) -> Option<f64>>,
}

pub(crate) struct Chart {
    pub curves: Vec<Curve>,
    /// The index of the curve that lies on top of the others.
    pub selected: usize,
    pub words: WordScale,
    /// What the word axis counts, in the plural.
    pub unit: &'static str,
    pub values: ValueScale,
    /// The number of words read. The curves end there.
    pub current: usize,
}

/// The area between the axes. Places in it are counted from its bottom left corner.
struct Plot {
    area: Rect,
    values: ValueAxis,
    /// Its size in dots.
    dots: Size,
    dots_per_cell: Size,
}

impl Plot {
    fn new(area: Rect, values: ValueAxis, glyphs: Glyphs) -> Self {
        let dots_per_cell = match glyphs {
            Glyphs::Unicode => BRAILLE_DOTS,
            Glyphs::Ascii => Size::new(1, 1),
        };
        let dots = Size::new(
            i32::from(area.width) * dots_per_cell.width,
            i32::from(area.height) * dots_per_cell.height,
        );
        Self {
            area,
            values,
            dots,
            dots_per_cell,
        }
    }

    /// The first column of dots that lies at or after a share of the word axis.
    fn dot_column(&self, share: f64) -> i32 {
        (share * f64::from(self.dots.width - 1)).ceil() as i32
    }

    fn dot_row(&self, share: f64) -> i32 {
        (share * f64::from(self.dots.height - 1)).round() as i32
    }

    fn column(&self, share: f64) -> i32 {
        self.dot_column(share) / self.dots_per_cell.width
    }

    fn row(&self, share: f64) -> i32 {
        self.dot_row(share) / self.dots_per_cell.height
    }

    /// Writes from a cell on. The axes and their labels lie at negative places.
    fn write(&self, painter: &mut Painter, column: i32, row: i32, text: &Text) {
        let x = i32::from(self.area.left()) + column;
        let y = i32::from(self.area.bottom()) - 1 - row;
        let width = painter.glyphs.width(text) as u16;
        painter.line(Rect::new(x as u16, y as u16, width, 1), text);
    }
}

impl Chart {
    pub(crate) fn draw(&self, painter: &mut Painter, area: Rect) {
        let legend_rows = u16::from(area.height >= LOWEST_WITH_LEGEND);
        let height = area.height.saturating_sub(AXIS_ROWS + legend_rows);
        let values = ValueAxis::new(self.values, height.into());
        let left_margin = values.labels.iter().map(String::len).max().unwrap_or(0) + 1;
        let width = usize::from(area.width).saturating_sub(left_margin + RIGHT_MARGIN);
        if width < 2 || height < 2 {
            return;
        }
        let inside = columns_of(Rect { height, ..area }, left_margin, width);
        let plot = Plot::new(inside, values, painter.glyphs);
        self.draw_current_word(painter, &plot);
        self.draw_curves(painter, &plot);
        draw_value_axis(painter, &plot);
        self.draw_word_axis(painter, &plot);
        if legend_rows > 0 {
            let row = row_of(area, usize::from(area.height) - 1);
            self.draw_legend(painter, row);
        }
    }

    fn current_column(&self, plot: &Plot) -> i32 {
        plot.column(self.words.share(self.current))
    }

    fn draw_current_word(&self, painter: &mut Painter, plot: &Plot) {
        let line = Role::Faint.on(glyph(painter, "┊", ":"));
        for row in 0..plot.area.height {
            plot.write(painter, self.current_column(plot), row.into(), &line);
        }
    }

    /// The dots of a curve, from left to right and without gaps.
    fn trace(&self, curve: &Curve, plot: &Plot) -> Vec<Point> {
        let mut dots: Vec<Point> = Vec::new();
        for x in 0..=plot.dot_column(self.words.share(self.current)) {
            let share = f64::from(x) / f64::from(plot.dots.width - 1);
            let words = self.words.words_at(share).min(self.current);
            let Some(value) = (curve.value_after)(words) else {
                continue;
            };
            let target = plot.dot_row(plot.values.share(value));
            let mut y = dots.last().map_or(target, |last| last.y);
            while (target - y).abs() > 1 {
                y += (target - y).signum();
                dots.push(Point::new(x, y));
            }
            dots.push(Point::new(x, target));
        }
        dots
    }

    fn draw_curves(&self, painter: &mut Painter, plot: &Plot) {
        let trace = |curve| self.trace(curve, plot);
        let traces: Vec<Vec<Point>> = self.curves.iter().map(trace).collect();
        let mut order: Vec<usize> = (0..traces.len()).collect();
        order.sort_by_key(|&index| index == self.selected);
        for index in order {
            match painter.glyphs {
                Glyphs::Unicode => draw_braille(painter, plot, &traces[index], Stroke(index)),
                Glyphs::Ascii => draw_marks(painter, plot, &traces[index], Stroke(index)),
            }
        }
        for number in end_numbers(&traces, plot) {
            let text = Stroke(number.curve)
                .role()
                .on((number.curve + 1).to_string());
            plot.write(painter, self.current_column(plot) + 1, number.row, &text);
        }
    }

    fn draw_word_axis(&self, painter: &mut Painter, plot: &Plot) {
        let width = i32::from(plot.area.width);
        let line = format!("└{}", "─".repeat(plot.area.width.into()));
        plot.write(painter, -1, -1, &Role::Faint.on(line));
        let mut taken: Vec<Range<i32>> = Vec::new();
        for tick in self.words.ticks() {
            let column = plot.column(tick.share);
            let length = tick.label.len() as i32;
            let start = (column - length / 2).min(width + 1 - length);
            let end = start + length;
            let touches = |other: &Range<i32>| start <= other.end && other.start <= end;
            if start >= 0 && !taken.iter().any(touches) {
                taken.push(start..end);
                plot.write(painter, column, -1, &Role::Faint.on("┬"));
                plot.write(painter, start, -2, &Role::Faint.on(tick.label));
            }
        }
        plot.write(
            painter,
            self.current_column(plot),
            -1,
            &Role::Marked.on("▲"),
        );
    }

    /// The legend is left out where it does not fit beside the caption.
    fn draw_legend(&self, painter: &mut Painter, row: Rect) {
        let mut entries = Vec::new();
        for (index, curve) in self.curves.iter().enumerate() {
            let name = format!(" {} {}", index + 1, curve.name);
            let name = Role::Strong.when(index == self.selected).on(name);
            entries.push(Stroke(index).sample(painter.glyphs) + name);
        }
        let legend = Text::joined(entries, "  ");
        let caption = Role::Faint.on(if self.words.is_logarithmic() {
            format!("{} read (log scale)", self.unit)
        } else {
            format!("{} read", self.unit)
        });
        let needed = painter.glyphs.width(&legend) + 2 + painter.glyphs.width(&caption);
        if needed <= usize::from(row.width) {
            painter.line(row, &legend);
        }
        painter.line_at_right(row, &caption);
    }
}

struct EndNumber {
    curve: usize,
    row: i32,
}

/// Each number gets a row of its own, near the end of its curve and in the order of the curves' heights.
fn end_numbers(traces: &[Vec<Point>], plot: &Plot) -> Vec<EndNumber> {
    let mut ends = Vec::new();
    for (curve, dots) in traces.iter().enumerate().rev() {
        if let Some(end) = dots.last() {
            ends.push((curve, end.y));
        }
    }
    ends.sort_by_key(|&(_, height)| height);
    ends.truncate(plot.area.height.into());
    let mut numbers = Vec::new();
    let mut lowest_free = 0;
    for (below, &(curve, height)) in ends.iter().enumerate() {
        let highest_free = i32::from(plot.area.height) - (ends.len() - below) as i32;
        let row = (height / plot.dots_per_cell.height).clamp(lowest_free, highest_free);
        numbers.push(EndNumber { curve, row });
        lowest_free = row + 1;
    }
    numbers
}

fn draw_value_axis(painter: &mut Painter, plot: &Plot) {
    for row in 0..plot.area.height {
        plot.write(painter, -1, row.into(), &Role::Faint.on("│"));
    }
    let steps = plot.values.labels.len() - 1;
    for (step, label) in plot.values.labels.iter().enumerate() {
        let row = plot.row(step as f64 / steps as f64);
        let start = -1 - label.len() as i32;
        plot.write(painter, start, row, &Role::Faint.on(format!("{label}┤")));
    }
}

fn draw_braille(painter: &mut Painter, plot: &Plot, dots: &[Point], stroke: Stroke) {
    let mut drawn = Vec::new();
    for (index, dot) in dots.iter().enumerate() {
        if stroke.draws(index) {
            drawn.push((f64::from(dot.x), f64::from(dot.y)));
        }
    }
    let style = painter.style(stroke.role());
    let dataset = Dataset::default().marker(Marker::Braille).style(style);
    let axis = |dots: i32| Axis::default().bounds([0.0, f64::from(dots - 1)]);
    // Its style covers the whole plot, so it must leave the colours of earlier curves alone.
    let background = Style {
        bg: style.bg,
        ..Style::new()
    };
    widgets::Chart::new(vec![dataset.data(&drawn)])
        .style(background)
        .x_axis(axis(plot.dots.width))
        .y_axis(axis(plot.dots.height))
        .render(plot.area, painter.buffer);
}

fn draw_marks(painter: &mut Painter, plot: &Plot, dots: &[Point], stroke: Stroke) {
    let mark = stroke.role().on(stroke.ascii_mark());
    for dot in dots {
        plot.write(painter, dot.x, dot.y, &mark);
    }
}

fn glyph(painter: &Painter, unicode: &'static str, ascii: &'static str) -> &'static str {
    match painter.glyphs {
        Glyphs::Unicode => unicode,
        Glyphs::Ascii => ascii,
    }
}

#[cfg(test)]
mod tests {
    use ratatui::buffer::Buffer;

    use super::*;
    use crate::tui::theme::Theme;

    fn drawn(width: u16, height: u16, glyphs: Glyphs) -> String {
        let curve = |name: &str, limit: usize| Curve {
            name: name.to_owned(),
            value_after: Box::new(move |words| Some(words.min(limit) as f64)),
        };
        let chart = Chart {
            curves: vec![curve("slow", 40), curve("quick", 10)],
            selected: 0,
            words: WordScale { words: 100_000 },
            unit: "words",
            values: ValueScale::Count { largest: 40 },
            current: 5000,
        };
        let area = Rect::new(0, 0, width, height);
        let mut buffer = Buffer::empty(area);
        let mut painter = Painter {
            buffer: &mut buffer,
            theme: &Theme::default(),
            glyphs,
        };
        chart.draw(&mut painter, area);
        let mut text = String::new();
        for row in area.rows() {
            let line: String = row.positions().map(|at| buffer[at].symbol()).collect();
            text += line.trim_end();
            text.push('\n');
        }
        text
    }

    #[test]
    fn early_changes_in_a_long_text_show_in_ascii() {
        insta::assert_snapshot!(drawn(60, 12, Glyphs::Ascii));
    }

    #[test]
    fn a_chart_of_any_size_is_blank_or_marks_the_current_word() {
        for width in 0..16 {
            for height in 0..14 {
                let text = drawn(width, height, Glyphs::Unicode);
                assert!(text.trim().is_empty() || text.contains('▲'), "{text}");
                assert!(drawn(width, height, Glyphs::Ascii).is_ascii());
            }
        }
    }
}
