//! Finds an arrow the cheapest way from one box to another, with a place for its label.
//!
//! This is maze routing (Lee 1961) with the A* search (Hart, Nilsson and Raphael 1968). A state of the search is a
//! cell, the heading in which it was entered, and whether the label has been laid. Laying the label is one long move
//! that needs free cells for all of it. So no label can cover anything, no two arrows share a stretch, and they only
//! cross at right angles: every line can be followed by eye. Takes O(c log c) time for a floor of c cells.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use itertools::Itertools;

use super::drawing::Route;
use super::floor::{Floor, Use};
use super::shape::Shape;
use crate::report::picture::geometry::{Area, Heading, Point, Size};

/// A character is about twice as high as it is wide.
const PER_COLUMN: i32 = 10;
const PER_ROW: i32 = 20;
const BEND: i32 = 50;
const CROSSING: i32 = 200;
/// For each cell of an upright line that runs right beside another.
const CROWDING: i32 = 15;
const LABEL_ACROSS_AN_UPRIGHT: i32 = 40;
/// For each column by which a port lies off the middle of a box's top or bottom.
const OFF_CENTRE: i32 = 11;
const BELOW_THE_NAME: i32 = 3;

/// The arrow to be routed.
pub(super) struct Wanted<'a> {
    pub from: &'a Shape,
    pub to: &'a Shape,
    pub caption: &'a str,
    /// That of the caption and a cell on either side.
    pub label_width: i32,
}

#[derive(Clone, Copy)]
struct Step {
    point: Point,
    heading: Heading,
    label: Option<Area>,
    cost: i32,
    /// The place of the step before, among those that were made.
    before: Option<usize>,
}

struct Search<'a> {
    floor: &'a Floor,
    wanted: &'a Wanted<'a>,
    /// The cells at which an arrowhead can stand, each with its heading.
    goals: Vec<(Point, Heading)>,
    steps: Vec<Step>,
    cheapest: Vec<i32>,
    waiting: BinaryHeap<Reverse<(i32, usize)>>,
}

pub(super) fn route(floor: &Floor, wanted: &Wanted) -> Option<Route> {
    let open_ports = |shape: &Shape| {
        let on_side = |side| shape.ports(side).into_iter().map(move |port| (port, side));
        Heading::ALL
            .into_iter()
            .flat_map(on_side)
            .filter(|&(port, _)| floor.at(port) == Use::Port)
            .collect_vec()
    };
    let mut search = Search {
        floor,
        wanted,
        goals: open_ports(wanted.to)
            .into_iter()
            .map(|(port, side)| (port, side.reversed()))
            .collect(),
        steps: Vec::new(),
        cheapest: vec![i32::MAX; floor.len() * Heading::ALL.len() * 2],
        waiting: BinaryHeap::new(),
    };
    for (point, heading) in open_ports(wanted.from) {
        let cost = port_cost(wanted.from, point, heading);
        search.push(Step {
            point,
            heading,
            label: None,
            cost,
            before: None,
        });
    }
    let last = search.run()?;
    search.route_to(last).filter(is_simple)
}

fn port_cost(shape: &Shape, port: Point, heading: Heading) -> i32 {
    if heading.is_horizontal() {
        (port.y - shape.name_row()) * BELOW_THE_NAME
    } else {
        (port.x - shape.area.middle().x).abs() * OFF_CENTRE
    }
}

fn per_cell(heading: Heading) -> i32 {
    if heading.is_horizontal() {
        PER_COLUMN
    } else {
        PER_ROW
    }
}

/// The search does not remember its own path, so a route that turns back for room could run over itself.
fn is_simple(route: &Route) -> bool {
    let cells = route.cells();
    let under_label = cells
        .iter()
        .positions(|&(point, _)| route.label.contains(point))
        .collect_vec();
    let passes_label_once = under_label.windows(2).all(|pair| pair[1] == pair[0] + 1);
    passes_label_once && cells.iter().map(|(point, _)| point).all_unique()
}

impl Search<'_> {
    fn state(&self, step: &Step) -> usize {
        let entered = self.floor.index(step.point) * Heading::ALL.len() + step.heading as usize;
        entered * 2 + usize::from(step.label.is_some())
    }

    /// What it costs at least to get from a cell to the target.
    fn estimate(&self, point: Point) -> i32 {
        let target = self.wanted.to.area.grown(1, 1);
        let columns = (target.left - point.x).max(point.x - target.right).max(0);
        let rows = (target.top - point.y).max(point.y - target.bottom).max(0);
        columns * PER_COLUMN + rows * PER_ROW
    }

    fn push(&mut self, step: Step) {
        let state = self.state(&step);
        if step.cost < self.cheapest[state] {
            self.cheapest[state] = step.cost;
            self.waiting.push(Reverse((
                step.cost + self.estimate(step.point),
                self.steps.len(),
            )));
            self.steps.push(step);
        }
    }

    /// Returns the place of the step on which the arrowhead stands.
    fn run(&mut self) -> Option<usize> {
        while let Some(Reverse((_, place))) = self.waiting.pop() {
            let step = self.steps[place];
            if step.label.is_some() && self.floor.at(step.point) == Use::Port {
                return Some(place);
            }
            if step.cost == self.cheapest[self.state(&step)] {
                self.go_on(place);
            }
        }
        None
    }

    fn go_on(&mut self, place: usize) {
        let step = self.steps[place];
        // In ASCII, two corners side by side would not show which line each belongs to.
        let can_turn = self.floor.at(step.point) == Use::Free
            && !self.floor.has_beside(step.point, Use::Corner);
        for heading in Heading::ALL {
            let is_turn = heading != step.heading;
            if heading == step.heading.reversed() || (is_turn && !can_turn) {
                continue;
            }
            let cost = step.cost + if is_turn { BEND } else { 0 };
            let leaving = Step {
                heading,
                cost,
                before: Some(place),
                ..step
            };
            self.enter_next(leaving);
            if step.label.is_none() && !is_turn {
                self.lay_label(leaving);
            }
        }
    }

    fn enter_next(&mut self, leaving: Step) {
        let Step { heading, label, .. } = leaving;
        let point = leaving.point.moved(heading, 1);
        let extra = match self.floor.at(point) {
            Use::Free if !heading.is_horizontal() && self.floor.has_beside(point, Use::Upright) => {
                CROWDING
            }
            Use::Free => 0,
            Use::Across if !heading.is_horizontal() => CROSSING,
            Use::Upright if heading.is_horizontal() => CROSSING,
            Use::Port if label.is_some() && self.goals.contains(&(point, heading)) => {
                port_cost(self.wanted.to, point, heading)
            }
            _ => return,
        };
        self.push(Step {
            point,
            cost: leaving.cost + per_cell(heading) + extra,
            ..leaving
        });
    }

    /// In a row the line goes on straight for a cell after the label. Of equal places the one nearest halfway wins.
    fn lay_label(&mut self, leaving: Step) {
        let Step { point, heading, .. } = leaving;
        let width = self.wanted.label_width;
        let (corner, cells) = match heading {
            Heading::Right => (point.moved(heading, 1), width + 1),
            Heading::Left => (point.moved(heading, width), width + 1),
            Heading::Up | Heading::Down => {
                (point.moved(heading, 1).moved(Heading::Left, width / 2), 1)
            }
        };
        let label = Area::new(corner, Size::new(width, 1));
        let last = point.moved(heading, cells);
        if !self.floor.is_free(label) || self.floor.at(last) != Use::Free {
            return;
        }
        let (from, to) = (self.wanted.from.area, self.wanted.to.area);
        let halfway = (from.right.min(to.right) + from.left.max(to.left)) / 2;
        let mut cost =
            leaving.cost + cells * per_cell(heading) + (label.middle().x - halfway).abs();
        if !heading.is_horizontal() {
            let halfway = (from.bottom.min(to.bottom) + from.top.max(to.top)) / 2;
            cost += LABEL_ACROSS_AN_UPRIGHT + (label.top - halfway).abs();
        }
        self.enter_next(Step {
            point: last,
            label: Some(label),
            cost,
            ..leaving
        });
    }

    fn route_to(&self, last: usize) -> Option<Route> {
        let backwards = std::iter::successors(Some(last), |&place| self.steps[place].before);
        let mut points = backwards.map(|place| self.steps[place].point).collect_vec();
        points.reverse();
        Some(Route {
            ends: (self.wanted.from.number, self.wanted.to.number),
            points,
            caption: self.wanted.caption.to_owned(),
            label: self.steps[last].label?,
        })
    }
}
