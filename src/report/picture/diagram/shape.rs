//! A node as a box with its name and its loops inside, and the captions of arrows.

use itertools::Itertools;
use unicode_segmentation::UnicodeSegmentation;

use super::marks::{Lighting, Mark};
use crate::report::picture::canvas::{Border, Canvas, Ink, Weight};
use crate::report::picture::geometry::{Area, Heading, Point, Size};
use crate::report::picture::glyphs::Glyphs;
use crate::report::picture::graph::{Arrow, Node};

/// The labels of an arrow that fit in about `widest` columns, and how many more there are.
pub(super) fn caption(arrow: &Arrow, widest: i32, glyphs: Glyphs) -> String {
    let mut shown = Vec::new();
    let mut width = -1;
    for label in arrow.labels() {
        width += 1 + glyphs.columns(label);
        if width > widest && !shown.is_empty() {
            break;
        }
        shown.push(shortened(label, widest, glyphs));
    }
    match arrow.edges.len() - shown.len() {
        0 => shown.join(" "),
        more => format!("{} …+{more}", shown.join(" ")),
    }
}

/// The text, or its two ends if it is too wide.
pub(super) fn shortened(text: &str, widest: i32, glyphs: Glyphs) -> String {
    if glyphs.columns(text) <= widest {
        return glyphs.show(text).into_owned();
    }
    let graphemes = text.graphemes(true).collect_vec();
    let ends = |kept: usize| {
        let start = graphemes[..kept.div_ceil(2)].concat();
        let end = graphemes[graphemes.len() - kept / 2..].concat();
        glyphs.show(&format!("{start}…{end}")).into_owned()
    };
    let longest_first = (1..graphemes.len().min(widest as usize)).rev();
    let fitting = longest_first
        .map(ends)
        .find(|short| glyphs.columns(short) <= widest);
    fitting.unwrap_or_else(|| ends(1))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    /// With at least this many lines inside.
    Boxed(i32),
    /// On one line, between brackets.
    Slim,
}

#[derive(Clone, Debug)]
pub(super) struct Shape {
    pub number: usize,
    pub style: Style,
    name: String,
    notes: Vec<String>,
    loops: Option<String>,
    is_final: bool,
    /// Whether an arrow from nowhere points at it.
    pub is_initial: bool,
    pub area: Area,
}

impl Shape {
    /// It lies at the origin.
    pub(super) fn new(
        number: usize,
        node: &Node,
        loops: Option<String>,
        style: Style,
        glyphs: Glyphs,
    ) -> Self {
        let mut shape = Self {
            number,
            style,
            name: node.name.clone(),
            notes: node.notes.clone(),
            loops: loops.map(|caption| format!("↺ {caption}")),
            is_final: node.is_final,
            is_initial: node.is_initial,
            area: Area::default(),
        };
        let widths = shape.lines().map(|line| glyphs.columns(line)).collect_vec();
        let lines = widths.len() as i32;
        let size = match style {
            Style::Boxed(least) => Size::new(
                widths.into_iter().max().unwrap_or(0) + 4,
                lines.max(least) + 2,
            ),
            // Each piece has a cell on either side, where its signs go.
            Style::Slim => Size::new(
                widths.into_iter().sum::<i32>() + 2 * (lines + shape.brackets()),
                1,
            ),
        };
        shape.area = Area::new(Point::default(), size);
        shape
    }

    fn lines(&self) -> impl Iterator<Item = &String> {
        [&self.name]
            .into_iter()
            .chain(&self.notes)
            .chain(&self.loops)
    }

    fn brackets(&self) -> i32 {
        if self.is_final { 2 } else { 1 }
    }

    pub(super) fn move_to(&mut self, corner: Point) {
        self.area = Area::new(corner, self.area.size());
    }

    pub(super) fn name_row(&self) -> i32 {
        match self.style {
            Style::Boxed(_) => self.area.top + 1,
            Style::Slim => self.area.top,
        }
    }

    /// The cells of the arrow that marks it as initial.
    pub(super) fn entrance(&self) -> Area {
        Area::new(
            Point::new(self.area.left - 2, self.name_row()),
            Size::new(2, 1),
        )
    }

    /// The cells beside it at which an arrow can leave in this heading.
    pub(super) fn ports(&self, heading: Heading) -> Vec<Point> {
        let Area {
            left,
            top,
            right,
            bottom,
        } = self.area;
        let rows = self.name_row()..=(bottom - 1).max(top);
        let columns = left + 1..right;
        match heading {
            Heading::Right => rows.map(|y| Point::new(right + 1, y)).collect(),
            Heading::Left => rows.map(|y| Point::new(left - 1, y)).collect(),
            Heading::Up => columns.map(|x| Point::new(x, top - 1)).collect(),
            Heading::Down => columns.map(|x| Point::new(x, bottom + 1)).collect(),
        }
    }

    pub(super) fn paint(&self, canvas: &mut Canvas, lighting: &Lighting) {
        let mark = lighting.marks.nodes.get(&self.number).copied();
        let ink = mark.map_or(Ink::Plain, Mark::ink);
        if self.is_initial {
            let tail = self.entrance().corner();
            canvas.stub(tail, Heading::Right, Weight::Round, Ink::Plain);
            canvas.arrowhead(tail.moved(Heading::Right, 1), Heading::Right, Ink::Plain);
        }
        let inside = self.paint_border(canvas, ink);
        let is_selected = lighting.selected_node == Some(self.number);
        if is_selected {
            canvas.sign(inside, '▸', '>', Ink::Cursor);
        }
        let name_ink = if is_selected {
            Ink::Cursor
        } else {
            mark.map_or(Ink::Strong, Mark::ink)
        };
        let mut line_start = inside.moved(Heading::Right, 1);
        let mut line_end = canvas.text(line_start, &self.name, name_ink);
        if let Some([unicode, ascii]) = mark.map(Mark::sign) {
            canvas.sign(line_end, unicode, ascii, ink);
        }
        for line in self.lines().skip(1) {
            line_start = match self.style {
                Style::Boxed(_) => line_start.moved(Heading::Down, 1),
                Style::Slim => line_end.moved(Heading::Right, 2),
            };
            let is_loop = Some(line) == self.loops.as_ref();
            line_end = canvas.text(
                line_start,
                line,
                if is_loop {
                    self.loop_ink(lighting)
                } else {
                    Ink::Plain
                },
            );
        }
    }

    /// Returns the first cell inside.
    fn paint_border(&self, canvas: &mut Canvas, ink: Ink) -> Point {
        let corner = self.area.corner();
        if self.style == Style::Slim {
            let brackets = self.brackets();
            canvas.text(
                Point::new(self.area.right + 1 - brackets, corner.y),
                &")".repeat(brackets as usize),
                ink,
            );
            return canvas.text(corner, &"(".repeat(brackets as usize), ink);
        }
        let border = if self.is_final {
            Border::Double
        } else {
            Border::Single(Weight::Round)
        };
        canvas.frame(self.area, border, ink);
        Point::new(corner.x + 1, corner.y + 1)
    }

    fn loop_ink(&self, lighting: &Lighting) -> Ink {
        let ends = (self.number, self.number);
        match lighting.marks.arrows.get(&ends) {
            Some(mark) => mark.ink(),
            None if lighting.selected_arrow == Some(ends) => Ink::Accent,
            None => Ink::Plain,
        }
    }
}
