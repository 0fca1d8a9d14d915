//! A grid of characters on which lines join up by themselves.
//!
//! A cell of a line only knows which of its four sides the line leaves by, and gets its character when the canvas is
//! read. So corners, junctions and crossings need no care, and the same painting serves Unicode and ASCII. Whatever
//! falls outside the canvas is dropped, which lets a large picture be painted through a small window.

use unicode_segmentation::UnicodeSegmentation;

use super::geometry::{Area, Heading, Point, Size};
use super::glyphs::Glyphs;

/// What a stretch of a picture means. A theme decides how that looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Ink {
    #[default]
    Plain,
    Faint,
    Strong,
    /// What Enter would follow.
    Accent,
    Yes,
    No,
    /// What the current step points at.
    Marked,
    /// The selection.
    Cursor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Weight {
    /// Thin, with round corners.
    Round,
    /// Thin, with square corners.
    Square,
    Heavy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Border {
    Single(Weight),
    Double,
}

#[derive(Clone, Default)]
enum Content {
    #[default]
    Blank,
    /// A bit for each [`Heading`] in which the line leaves the cell.
    Line(u8, Weight),
    Sign(char),
    Grapheme(String),
    /// A later cell of a wide character.
    Covered,
}

#[derive(Clone, Default)]
struct Cell {
    content: Content,
    ink: Ink,
}

pub(crate) struct Canvas {
    area: Area,
    cells: Vec<Cell>,
    pub glyphs: Glyphs,
}

impl Canvas {
    pub(crate) fn new(size: Size, glyphs: Glyphs) -> Self {
        Self::window(Area::new(Point::default(), size), glyphs)
    }

    /// A canvas that keeps only this part of a picture.
    pub(crate) fn window(area: Area, glyphs: Glyphs) -> Self {
        let cells = vec![Cell::default(); area.points().count()];
        Self {
            area,
            cells,
            glyphs,
        }
    }

    pub(crate) fn size(&self) -> Size {
        self.area.size()
    }

    fn cell(&mut self, point: Point) -> Option<&mut Cell> {
        if !self.area.contains(point) {
            return None;
        }
        let index = (point.y - self.area.top) * self.size().width + point.x - self.area.left;
        self.cells.get_mut(index as usize)
    }

    fn put(&mut self, point: Point, content: Content, ink: Ink) {
        if let Some(cell) = self.cell(point) {
            *cell = Cell { content, ink };
        }
    }

    /// One of the picture's own characters, or in ASCII its stand-in.
    pub(crate) fn sign(&mut self, point: Point, unicode: char, ascii: char, ink: Ink) {
        let sign = if self.glyphs == Glyphs::Ascii {
            ascii
        } else {
            unicode
        };
        self.put(point, Content::Sign(sign), ink);
    }

    /// Writes any text, safely, and returns the point after it. It takes [`Glyphs::columns`] cells.
    pub(crate) fn text(&mut self, mut point: Point, text: &str, ink: Ink) -> Point {
        for grapheme in self.glyphs.show(text).graphemes(true) {
            let width = Glyphs::cells(grapheme) as i32;
            let last = point.moved(Heading::Right, width - 1);
            if width > 0 && self.area.contains(point) && self.area.contains(last) {
                self.put(point, Content::Grapheme(grapheme.to_owned()), ink);
                for later in 1..width {
                    self.put(point.moved(Heading::Right, later), Content::Covered, ink);
                }
            }
            point.x += width;
        }
        point
    }

    /// Lets a line leave a cell in this heading, besides any others that it has.
    pub(crate) fn stub(&mut self, point: Point, heading: Heading, weight: Weight, ink: Ink) {
        let Some(cell) = self.cell(point) else { return };
        let earlier = match cell.content {
            Content::Line(sides, _) => sides,
            _ => 0,
        };
        *cell = Cell {
            content: Content::Line(earlier | 1 << heading as u8, weight),
            ink,
        };
    }

    /// A line through points, each of which shares a row or a column with the one before.
    pub(crate) fn line(&mut self, points: &[Point], weight: Weight, ink: Ink) {
        for stretch in points.windows(2) {
            let heading = stretch[0].heading_to(stretch[1]);
            let cells = (stretch[1].x - stretch[0].x).abs() + (stretch[1].y - stretch[0].y).abs();
            for done in 0..cells {
                self.stub(stretch[0].moved(heading, done), heading, weight, ink);
                self.stub(
                    stretch[0].moved(heading, done + 1),
                    heading.reversed(),
                    weight,
                    ink,
                );
            }
        }
    }

    pub(crate) fn arrowhead(&mut self, point: Point, heading: Heading, ink: Ink) {
        match heading {
            Heading::Right => self.sign(point, '▶', '>', ink),
            Heading::Left => self.sign(point, '◀', '<', ink),
            Heading::Down => self.sign(point, '▼', 'v', ink),
            Heading::Up => self.sign(point, '▲', '^', ink),
        }
    }

    /// The outermost cells of an area. A single border joins any line that ends on it.
    pub(crate) fn frame(&mut self, area: Area, border: Border, ink: Ink) {
        let Area {
            left,
            top,
            right,
            bottom,
        } = area;
        let corners = [
            (left, top),
            (right, top),
            (right, bottom),
            (left, bottom),
            (left, top),
        ];
        let corners = corners.map(|(x, y)| Point::new(x, y));
        if let Border::Single(weight) = border {
            return self.line(&corners, weight, ink);
        }
        for x in left..=right {
            self.sign(Point::new(x, top), '═', '=', ink);
            self.sign(Point::new(x, bottom), '═', '=', ink);
        }
        for y in top..=bottom {
            self.sign(Point::new(left, y), '║', '#', ink);
            self.sign(Point::new(right, y), '║', '#', ink);
        }
        for (corner, sign) in corners.into_iter().zip(['╔', '╗', '╝', '╚']) {
            self.sign(corner, sign, '#', ink);
        }
    }

    /// Copies another picture, with its top left corner at a point.
    pub(crate) fn paste(&mut self, corner: Point, picture: Self) {
        let area = Area::new(corner, picture.size());
        for (point, cell) in area.points().zip(picture.cells) {
            self.put(point, cell.content, cell.ink);
        }
    }

    /// Each row, as stretches of one ink.
    pub(crate) fn rows(&self) -> Vec<Vec<(Ink, String)>> {
        let width = self.size().width.max(1) as usize;
        self.cells
            .chunks(width)
            .map(|cells| self.row(cells))
            .collect()
    }

    fn row(&self, cells: &[Cell]) -> Vec<(Ink, String)> {
        let mut stretches = Vec::new();
        for same_ink in cells.chunk_by(|left, right| left.ink == right.ink) {
            let mut text = String::new();
            for cell in same_ink {
                match &cell.content {
                    Content::Blank => text.push(' '),
                    Content::Line(sides, weight) => text.push(self.line_character(*sides, *weight)),
                    Content::Sign(sign) => text.push(*sign),
                    Content::Grapheme(grapheme) => text += grapheme,
                    Content::Covered => {}
                }
            }
            stretches.push((same_ink[0].ink, text));
        }
        stretches
    }

    fn line_character(&self, sides: u8, weight: Weight) -> char {
        // By their sides: 1 is right, 2 down, 4 left and 8 up.
        let characters = match (self.glyphs, weight) {
            (Glyphs::Unicode, Weight::Round) => " ─│╭──╮┬│╰│├╯┴┤┼",
            (Glyphs::Unicode, Weight::Square) => " ─│┌──┐┬│└│├┘┴┤┼",
            (Glyphs::Unicode, Weight::Heavy) => " ━┃┏━━┓┳┃┗┃┣┛┻┫╋",
            (Glyphs::Ascii, Weight::Round) => " -|.--.+|'|+'+++",
            (Glyphs::Ascii, Weight::Square) => " -|+--++|+|+++++",
            (Glyphs::Ascii, Weight::Heavy) => " =!*==**!*!*****",
        };
        characters.chars().nth(sides.into()).unwrap_or(' ')
    }

    /// The picture as plain text.
    pub(crate) fn to_text(&self) -> String {
        let mut text = String::new();
        for stretches in self.rows() {
            let row: String = stretches.into_iter().map(|(_, stretch)| stretch).collect();
            text += row.trim_end();
            text.push('\n');
        }
        text
    }
}
