//! The states and labels of a drawing, and the room that they take.

use unicode_width::UnicodeWidthStr;

use super::plane::{Curve, Rectangle, Segment, Vector};
use crate::formats::visible::visible;
use crate::report::picture::graph::{Arrow, Node};

pub(super) const FONT_SIZE: f64 = 10.0;
pub(super) const LINE_HEIGHT: f64 = 11.0;
/// Between the two rings of a final state.
pub(super) const RING_GAP: f64 = 2.0;
const LEAST_RADIUS: f64 = 13.0;

/// The width of a line of text in the type of a format.
pub(super) type Measure = fn(&str) -> f64;

/// Lines of text, centred one below the other.
pub(super) struct Caption {
    pub lines: Vec<String>,
    pub size: Vector,
}

impl Caption {
    fn new(lines: &[String], measure: Measure) -> Self {
        let lines: Vec<String> = lines.iter().map(|line| visible(line).into()).collect();
        let width = lines.iter().map(|line| measure(line)).fold(0.0, f64::max);
        Self {
            size: Vector::new(width, LINE_HEIGHT * lines.len() as f64),
            lines,
        }
    }

    /// The labels between commas. A long list is broken into a block about twice as wide as it is high.
    pub(super) fn of_arrow(arrow: &Arrow, measure: Measure) -> Self {
        const SEPARATOR: &str = ", ";
        const UNBROKEN_COLUMNS: usize = 13;
        let with_separator = |label: &str| label.width() + SEPARATOR.len();
        let columns: usize = arrow.labels().map(with_separator).sum();
        let widest = UNBROKEN_COLUMNS.max(2 * columns.isqrt());
        let mut lines: Vec<String> = Vec::new();
        for label in arrow.labels() {
            match lines.last_mut() {
                Some(line) if line.width() + with_separator(label) <= widest => {
                    line.push_str(SEPARATOR);
                    line.push_str(label);
                }
                Some(line) => {
                    line.push(',');
                    lines.push(label.to_owned());
                }
                None => lines.push(label.to_owned()),
            }
        }
        Self::new(&lines, measure)
    }
}

/// A state: a circle, or an ellipse if its name is long.
pub(super) struct Oval {
    pub caption: Caption,
    pub is_initial: bool,
    pub is_final: bool,
    pub centre: Vector,
    pub radii: Vector,
}

impl Oval {
    pub(super) fn of(node: &Node, measure: Measure) -> Self {
        const GREATEST_CIRCLE: f64 = 21.0;
        let mut lines = vec![node.name.clone()];
        lines.extend_from_slice(&node.notes);
        let caption = Caption::new(&lines, measure);
        let radius = (caption.size.length() / 2.0 + RING_GAP).ceil();
        let radii = if radius <= GREATEST_CIRCLE {
            Vector::new(radius, radius)
        } else {
            // The ellipse of least area around a rectangle.
            let least = caption.size * std::f64::consts::FRAC_1_SQRT_2;
            Vector::new((least.x + RING_GAP).ceil(), (least.y + RING_GAP).ceil())
        };
        Self {
            caption,
            is_initial: node.is_initial,
            is_final: node.is_final,
            centre: Vector::default(),
            radii: Vector::new(radii.x.max(LEAST_RADIUS), radii.y.max(LEAST_RADIUS)),
        }
    }

    pub(super) fn is_circle(&self) -> bool {
        self.radii.x == self.radii.y
    }

    pub(super) fn bounds(&self) -> Rectangle {
        Rectangle::centred(self.centre, self.radii * 2.0)
    }

    /// Where the ray from its centre at this angle leaves it.
    pub(super) fn border_at(&self, degrees: f64) -> Vector {
        let ray = Vector::at_angle(degrees);
        self.centre + ray * (1.0 / self.in_radii(self.centre + ray, 0.0).length())
    }

    /// The point in the coordinates that make this oval, with a margin around it, the unit circle.
    fn in_radii(&self, point: Vector, margin: f64) -> Vector {
        let scale = Vector::new(1.0 / (self.radii.x + margin), 1.0 / (self.radii.y + margin));
        (point - self.centre).stretched(scale)
    }

    pub(super) fn is_near_area(&self, area: Rectangle, margin: f64) -> bool {
        self.bounds().grown(margin).overlaps(area)
            && self.in_radii(area.nearest_to(self.centre), margin).length() < 1.0
    }

    pub(super) fn is_near_curve(&self, curve: &Curve, margin: f64) -> bool {
        let enters = |segment: &Segment| {
            let scaled = Segment {
                start: self.in_radii(segment.start, margin),
                end: self.in_radii(segment.end, margin),
            };
            scaled.distance_to(Vector::default()) < 1.0
        };
        self.bounds().grown(margin).overlaps(curve.bounds) && curve.segments.iter().any(enters)
    }
}

/// Gives all the circles that hold one line the same size.
pub(super) fn match_circles(ovals: &mut [Oval]) {
    let is_plain = |oval: &Oval| oval.is_circle() && oval.caption.lines.len() == 1;
    let radii = ovals
        .iter()
        .filter(|oval| is_plain(oval))
        .map(|oval| oval.radii.x);
    let radius = radii.fold(LEAST_RADIUS, f64::max);
    for oval in ovals.iter_mut().filter(|oval| is_plain(oval)) {
        oval.radii = Vector::new(radius, radius);
    }
}

/// An arrow between two ovals, which are given by their places in the drawing.
pub(super) struct Link {
    pub from: usize,
    pub to: usize,
    pub caption: Caption,
}
