//! Plane geometry in TeX's points. The y-axis points up, and angles are in degrees, anticlockwise from the right.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Vector {
    pub x: f64,
    pub y: f64,
}

impl Vector {
    pub(super) fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// Of length 1.
    pub(super) fn at_angle(degrees: f64) -> Self {
        let (y, x) = degrees.to_radians().sin_cos();
        Self { x, y }
    }

    pub(super) fn angle(self) -> f64 {
        self.y.atan2(self.x).to_degrees()
    }

    pub(super) fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }

    pub(super) fn unit(self) -> Self {
        self * (1.0 / self.length())
    }

    pub(super) fn turned_left(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// Each coordinate times that of `factors`.
    pub(super) fn stretched(self, factors: Self) -> Self {
        Self::new(self.x * factors.x, self.y * factors.y)
    }

    fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rectangle {
    pub low: Vector,
    pub high: Vector,
}

impl Rectangle {
    pub(super) fn centred(centre: Vector, size: Vector) -> Self {
        Self {
            low: centre - size * 0.5,
            high: centre + size * 0.5,
        }
    }

    pub(super) fn around(points: impl IntoIterator<Item = Vector>) -> Self {
        let dots = points.into_iter().map(|low| Self { low, high: low });
        dots.reduce(Self::union).unwrap_or_default()
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self {
            low: Vector::new(self.low.x.min(other.low.x), self.low.y.min(other.low.y)),
            high: Vector::new(self.high.x.max(other.high.x), self.high.y.max(other.high.y)),
        }
    }

    pub(super) fn size(self) -> Vector {
        self.high - self.low
    }

    pub(super) fn centre(self) -> Vector {
        (self.low + self.high) * 0.5
    }

    pub(super) fn grown(self, margin: f64) -> Self {
        let corner = Vector::new(margin, margin);
        Self {
            low: self.low - corner,
            high: self.high + corner,
        }
    }

    pub(super) fn overlaps(self, other: Self) -> bool {
        self.low.x <= other.high.x
            && other.low.x <= self.high.x
            && self.low.y <= other.high.y
            && other.low.y <= self.high.y
    }

    pub(super) fn nearest_to(self, point: Vector) -> Vector {
        Vector::new(
            point.x.clamp(self.low.x, self.high.x),
            point.y.clamp(self.low.y, self.high.y),
        )
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Segment {
    pub start: Vector,
    pub end: Vector,
}

impl Segment {
    /// Positive to the left of its line, negative to the right.
    fn side_of(self, point: Vector) -> f64 {
        let along = self.end - self.start;
        along.x * (point.y - self.start.y) - along.y * (point.x - self.start.x)
    }

    fn separates(self, other: Self) -> bool {
        (self.side_of(other.start) < 0.0) != (self.side_of(other.end) < 0.0)
    }

    pub(super) fn crosses(self, other: Self) -> bool {
        self.separates(other) && other.separates(self)
    }

    pub(super) fn nearest_to(self, point: Vector) -> Vector {
        let along = self.end - self.start;
        let share = (point - self.start).dot(along) / along.dot(along).max(f64::EPSILON);
        self.start + along * share.clamp(0.0, 1.0)
    }

    pub(super) fn distance_to(self, point: Vector) -> f64 {
        (self.nearest_to(point) - point).length()
    }

    pub(super) fn bounds(self) -> Rectangle {
        let Self { start, end } = self;
        Rectangle {
            low: Vector::new(start.x.min(end.x), start.y.min(end.y)),
            high: Vector::new(start.x.max(end.x), start.y.max(end.y)),
        }
    }

    /// They are apart just if an axis or the segment's own line separates them.
    fn meets(self, area: Rectangle) -> bool {
        let rising = Self {
            start: area.low,
            end: area.high,
        };
        let falling = Self {
            start: Vector::new(area.low.x, area.high.y),
            end: Vector::new(area.high.x, area.low.y),
        };
        self.bounds().overlaps(area) && (self.separates(rising) || self.separates(falling))
    }
}

/// A cubic Bézier curve, with the segments that stand for it when it is tested against other things.
#[derive(Clone, Debug)]
pub(super) struct Curve {
    pub controls: [Vector; 4],
    pub segments: Vec<Segment>,
    pub bounds: Rectangle,
}

impl Curve {
    pub(super) fn new(controls: [Vector; 4]) -> Self {
        const SEGMENTS: u32 = 10;
        let corner = |step| point_on(controls, f64::from(step) / f64::from(SEGMENTS));
        let segments = (0..SEGMENTS).map(|step| Segment {
            start: corner(step),
            end: corner(step + 1),
        });
        Self {
            controls,
            segments: segments.collect(),
            bounds: Rectangle::around((0..=SEGMENTS).map(corner)),
        }
    }

    pub(super) fn straight(start: Vector, end: Vector) -> Self {
        let third = (end - start) * (1.0 / 3.0);
        let segment = Segment { start, end };
        Self {
            controls: [start, start + third, end - third, end],
            segments: vec![segment],
            bounds: segment.bounds(),
        }
    }

    pub(super) fn start(&self) -> Vector {
        self.controls[0]
    }

    pub(super) fn end(&self) -> Vector {
        self.controls[3]
    }

    /// `time` runs from 0 to 1.
    pub(super) fn at(&self, time: f64) -> Vector {
        point_on(self.controls, time)
    }

    pub(super) fn heading_at(&self, time: f64) -> Vector {
        const MOMENT: f64 = 0.001;
        (self.at(time + MOMENT) - self.at(time - MOMENT)).unit()
    }

    pub(super) fn meets(&self, area: Rectangle) -> bool {
        self.bounds.overlaps(area) && self.segments.iter().any(|segment| segment.meets(area))
    }

    pub(super) fn passes_within(&self, distance: f64, point: Vector) -> bool {
        let is_near = |segment: &Segment| segment.distance_to(point) < distance;
        self.bounds
            .overlaps(Rectangle::around([point]).grown(distance))
            && self.segments.iter().any(is_near)
    }

    /// The sine of the angle at which they first cross.
    pub(super) fn crossing(&self, other: &Self) -> Option<f64> {
        for own in &self.segments {
            if !own.bounds().overlaps(other.bounds) {
                continue;
            }
            if let Some(crossed) = other.segments.iter().find(|theirs| own.crosses(**theirs)) {
                let across = (own.end - own.start).unit().turned_left();
                return Some(across.dot((crossed.end - crossed.start).unit()).abs());
            }
        }
        None
    }
}

fn point_on([a, b, c, d]: [Vector; 4], t: f64) -> Vector {
    let s = 1.0 - t;
    a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
}
