//! The lines between two rows of boxes, on a grid of characters.
//!
//! Lines are gathered in *bundles*: one upper item with all that are below it, or one lower item with the uppers that
//! lead nowhere else. So whatever a bundle joins from top to bottom is a true line. Two bundles never share a column, and
//! where they overlap sideways each has a row of its own, its *track*. They can thus meet only at right angles, and
//! there one is drawn passing over the other. Takes time quadratic in the lines between the rows.

use std::collections::BTreeSet;

use super::layers::Layers;
use crate::report::picture::canvas::{Canvas, Ink, Weight};
use crate::report::picture::geometry::{Area, Point};
use crate::report::picture::glyphs::Glyphs;

pub(super) struct Bundle {
    uppers: Vec<usize>,
    pub lowers: Vec<usize>,
}

/// The bundles that leave a row.
pub(super) fn bundles(layers: &Layers, row: &[usize]) -> Vec<Bundle> {
    let mut bundles: Vec<Bundle> = Vec::new();
    for &upper in row {
        let lowers = &layers.items[upper].below;
        let alike = bundles.iter_mut().find(|bundle| bundle.lowers == *lowers);
        match alike {
            Some(bundle) if lowers.len() == 1 => bundle.uppers.push(upper),
            _ if lowers.is_empty() => {}
            _ => bundles.push(Bundle {
                uppers: vec![upper],
                lowers: lowers.clone(),
            }),
        }
    }
    bundles
}

/// The width of a box whose top has a free column for each of so many bundles, whatever stands above it.
pub(super) fn width_for(bundles: usize) -> i32 {
    2 * bundles as i32 + 3
}

/// A bundle with its place.
struct Wire {
    /// Where it leaves its upper items.
    starts: Vec<Point>,
    /// The columns in which it enters its lower items.
    ends: Vec<i32>,
    track: i32,
}

impl Wire {
    fn columns(&self) -> impl Iterator<Item = i32> {
        let starts = self.starts.iter().map(|start| start.x);
        starts.chain(self.ends.iter().copied())
    }

    fn left(&self) -> i32 {
        self.columns().min().unwrap_or(0)
    }

    fn right(&self) -> i32 {
        self.columns().max().unwrap_or(0)
    }

    fn starts_at(&self, x: i32) -> bool {
        self.starts.iter().any(|start| start.x == x)
    }

    /// Of two wires that go the same way, the one ahead turns first, so that the other need not cross it.
    fn turn(&self) -> i32 {
        let start = self.starts[0].x;
        if start - self.left() > self.right() - start {
            start
        } else {
            i32::MAX - start
        }
    }
}

/// All the lines between two rows.
pub(super) struct Channel {
    wires: Vec<Wire>,
    crossings: Vec<Point>,
    /// The top of the lower row.
    pub bottom: i32,
}

impl Channel {
    /// `areas` has the whole place of each upper item, and the columns of each lower one. `top` is below all the uppers.
    pub(super) fn of(
        bundles: &[Bundle],
        lower_row: &[usize],
        areas: &[Area],
        top: i32,
        glyphs: Glyphs,
    ) -> Self {
        // ASCII has one sign for all junctions, so a track must not touch the corners of a box.
        let clearance = i32::from(glyphs == Glyphs::Ascii);
        let top = top + clearance;
        let foot = |&upper: &usize| Point::new(areas[upper].middle().x, areas[upper].bottom);
        let mut wires = Vec::new();
        for bundle in bundles {
            wires.push(Wire {
                starts: bundle.uppers.iter().map(foot).collect(),
                ends: Vec::new(),
                track: top,
            });
        }
        for &lower in lower_row {
            let enters = |&index: &usize| bundles[index].lowers.contains(&lower);
            let entering: Vec<usize> = (0..bundles.len()).filter(enters).collect();
            choose_ends(&mut wires, &entering, areas[lower]);
        }
        let mut bottom = choose_tracks(&mut wires, top);
        if bottom > top {
            bottom += clearance;
        }
        Self {
            crossings: crossings(&wires),
            wires,
            bottom,
        }
    }

    pub(super) fn paint(&self, canvas: &mut Canvas, window: Area) {
        for wire in &self.wires {
            if wire.right() < window.left || wire.left() > window.right {
                continue;
            }
            let on_track = |x| Point::new(x, wire.track);
            let mut line = |from, to| canvas.line(&[from, to], Weight::Round, Ink::Plain);
            line(on_track(wire.left()), on_track(wire.right()));
            for &start in &wire.starts {
                line(start, on_track(start.x));
            }
            for &end in &wire.ends {
                line(on_track(end), Point::new(end, self.bottom));
            }
        }
        for &crossing in &self.crossings {
            canvas.sign(crossing, '│', '|', Ink::Plain);
        }
    }
}

/// Gives each wire that enters an item a column of its top, from left to right, in which no other wire starts.
fn choose_ends(wires: &mut [Wire], entering: &[usize], item: Area) {
    let is_waypoint = item.left == item.right;
    if is_waypoint {
        wires[entering[0]].ends.push(item.left);
        return;
    }
    let is_free = |&x: &i32| !wires.iter().any(|wire| wire.starts_at(x));
    let free: Vec<i32> = (item.left + 1..item.right).filter(is_free).collect();
    let mut first = item.left + 1;
    for (done, &index) in entering.iter().enumerate() {
        let wire = &mut wires[index];
        let still_to_come = entering.len() - done - 1;
        let limit = free.get(free.len() - still_to_come).unwrap_or(&item.right);
        let evenly = item.middle().x + done as i32 - still_to_come as i32;
        let is_open = |x: i32| wire.starts_at(x) || free.contains(&x);
        let is_cramped = |x: i32| x == first || !is_open(x - 1) || !is_open(x + 1);
        let end = (first..*limit)
            .filter(|&x| is_open(x))
            .min_by_key(|&x| (!wire.starts_at(x), is_cramped(x), (x - evenly).abs()))
            .expect("the box is wide enough for its bundles");
        wire.ends.push(end);
        first = end + 1;
    }
}

/// Returns the first row below all the tracks. A straight wire needs none, and two share one only with a blank between.
fn choose_tracks(wires: &mut [Wire], top: i32) -> i32 {
    wires.sort_by_key(Wire::turn);
    let taken: BTreeSet<i32> = wires.iter().flat_map(Wire::columns).collect();
    let has_blank_between =
        |left: &Wire, right: &Wire| (left.right()..right.left()).any(|x| !taken.contains(&x));
    let mut bottom = top;
    for index in 0..wires.len() {
        let (earlier, later) = wires.split_at_mut(index);
        let wire = &mut later[0];
        if wire.left() == wire.right() {
            continue;
        }
        for other in earlier.iter().filter(|other| other.left() < other.right()) {
            if !has_blank_between(other, wire) && !has_blank_between(wire, other) {
                wire.track = wire.track.max(other.track + 1);
            }
        }
        bottom = bottom.max(wire.track + 1);
    }
    bottom
}

fn crossings(wires: &[Wire]) -> Vec<Point> {
    let mut crossings = Vec::new();
    for (index, across) in wires.iter().enumerate() {
        let span = across.left()..across.right();
        for (other, down) in wires.iter().enumerate() {
            if other == index {
                continue;
            }
            let columns: Vec<i32> = if across.track <= down.track {
                down.starts.iter().map(|start| start.x).collect()
            } else {
                down.ends.clone()
            };
            let crossed = columns.into_iter().filter(|x| span.contains(x));
            crossings.extend(crossed.map(|x| Point::new(x, across.track)));
        }
    }
    crossings
}
