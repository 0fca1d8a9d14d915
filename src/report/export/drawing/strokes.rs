//! The lines that an arrow may take and the places for its label, each computed as TikZ computes it.

use super::plane::{Curve, Rectangle, Vector};
use super::shapes::Oval;

pub(super) const ENTRY_LENGTH: f64 = 16.0;
/// From the ends of a loop to its control points.
pub(super) const LOOP_REACH: f64 = 24.0;
/// The degrees between the axis of a loop and each of its ends.
pub(super) const LOOP_SPREAD: i32 = 20;
/// Between a label and its line.
pub(super) const LABEL_GAP: f64 = 2.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Right,
    AboveRight,
    Above,
    AboveLeft,
    Left,
    BelowLeft,
    Below,
    BelowRight,
}

impl Side {
    pub(super) fn degrees(self) -> i32 {
        45 * self as i32
    }

    /// Each coordinate is -1, 0 or 1.
    pub(super) fn signs(self) -> Vector {
        let ray = Vector::at_angle(self.degrees().into());
        Vector::new(ray.x.round(), ray.y.round())
    }

    /// A label beside a slanting line touches it with a corner, since an edge of the label would cut the line.
    fn facing(normal: Vector) -> Self {
        const LEVEL: f64 = 0.1;
        let is_right = normal.x > 0.0;
        let is_above = normal.y > 0.0;
        if normal.x.abs() < LEVEL {
            return if is_above { Self::Above } else { Self::Below };
        }
        if normal.y.abs() < LEVEL {
            return if is_right { Self::Right } else { Self::Left };
        }
        match (is_above, is_right) {
            (true, true) => Self::AboveRight,
            (true, false) => Self::AboveLeft,
            (false, true) => Self::BelowRight,
            (false, false) => Self::BelowLeft,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Course {
    /// The arrow into an initial state.
    Entry(Side),
    Loop(Side),
    /// The degrees by which an arrow sets out to the left of the straight line.
    Bend(i32),
}

impl Course {
    pub(super) fn curve(self, from: &Oval, to: &Oval) -> Curve {
        /// TikZ's share of the chord, which makes a bend of 45 degrees a quarter of a circle.
        const BEND_REACH: f64 = 0.3915;
        let bearing = (to.centre - from.centre).angle();
        let curve = |out: f64, into: f64, reach: fn(f64) -> f64| {
            let start = from.border_at(out);
            let end = to.border_at(into);
            let reach = reach((end - start).length());
            let leaving = start + Vector::at_angle(out) * reach;
            let arriving = end + Vector::at_angle(into) * reach;
            Curve::new([start, leaving, arriving, end])
        };
        match self {
            Self::Entry(side) => {
                let end = to.border_at(side.degrees().into());
                Curve::straight(end + side.signs() * ENTRY_LENGTH, end)
            }
            Self::Loop(side) => {
                let out = side.degrees() + LOOP_SPREAD;
                let into = side.degrees() - LOOP_SPREAD;
                curve(out.into(), into.into(), |_| LOOP_REACH)
            }
            Self::Bend(0) => {
                Curve::straight(from.border_at(bearing), to.border_at(bearing + 180.0))
            }
            Self::Bend(degrees) => {
                let out = bearing + f64::from(degrees);
                let into = bearing + 180.0 - f64::from(degrees);
                curve(out, into, |chord| BEND_REACH * chord)
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hand {
    Left,
    Right,
}

/// Where a label stands.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spot {
    /// How far along the line, from 0 to 1.
    pub time: f64,
    pub side: Side,
    pub area: Rectangle,
}

impl Spot {
    pub(super) fn beside(curve: &Curve, time: f64, hand: Hand, size: Vector) -> Self {
        let left = curve.heading_at(time).turned_left();
        let side = match hand {
            Hand::Left => Side::facing(left),
            Hand::Right => Side::facing(left * -1.0),
        };
        let to_centre = size * 0.5 + Vector::new(LABEL_GAP, LABEL_GAP);
        let centre = curve.at(time) + to_centre.stretched(side.signs());
        Self {
            time,
            side,
            area: Rectangle::centred(centre, size),
        }
    }
}

/// An arrow as it is drawn.
pub(super) struct Stroke {
    pub from: usize,
    pub to: usize,
    pub course: Course,
    pub curve: Curve,
    /// An entry has no label.
    pub spot: Option<Spot>,
}

impl Stroke {
    pub(super) fn bounds(&self) -> Rectangle {
        match self.spot {
            Some(spot) => self.curve.bounds.union(spot.area),
            None => self.curve.bounds,
        }
    }
}
