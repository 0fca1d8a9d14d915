//! Gives each node a column and a row of a small grid.
//!
//! As in the layered method of Sugiyama, Tagawa and Toda (1981), a node starts in the column of its distance from the
//! start. But a screen has a fixed number of columns and rows, and automata are full of cycles. So from there nodes
//! are swapped at random, and a swap is kept unless it makes the picture worse, judged as if arrows were straight.
//! The seed is fixed, so a machine always looks the same. A swap takes time quadratic in the arrows.

use std::collections::VecDeque;

use itertools::Itertools;

use crate::engine::random::Random;
use crate::report::picture::geometry::{Point, Size};
use crate::report::picture::graph::Graph;

const SWAPS_PER_NODE_AND_CELL: usize = 8;
/// At first a swap may make the picture this much worse, which lets it leave a poor start behind.
const FIRST_TOLERANCE: i32 = 10;

const PER_COLUMN: i32 = 3;
const PER_ROW: i32 = 3;
const SLANT: i32 = 3;
const CROSSING: i32 = 10;
const THROUGH_A_NODE: i32 = 6;
/// For a node that is first reached by an arrow that points up or down, and by one that points left.
const NOT_FORWARDS: i32 = 8;
const BACKWARDS: i32 = 16;
const START_PER_COLUMN: i32 = 60;

/// A graph's nodes are numbered by their places in it here.
pub(super) struct Skeleton {
    /// The pairs of different nodes that an arrow joins, in either direction.
    links: Vec<(usize, usize)>,
    /// A breadth-first search from the initial nodes, and then from those that it missed.
    order: Vec<usize>,
    parents: Vec<Option<usize>>,
    depths: Vec<i32>,
    initial: Vec<usize>,
}

impl Skeleton {
    pub(super) fn of(graph: &Graph) -> Self {
        let place = |number| {
            graph
                .nodes
                .get_index_of(&number)
                .expect("an arrow's ends are nodes")
        };
        let arrows = graph.arrows.iter().filter(|arrow| !arrow.is_loop());
        let arrows = arrows
            .map(|arrow| (place(arrow.from), place(arrow.to)))
            .collect_vec();
        let count = graph.nodes.len();
        let mut skeleton = Self {
            links: arrows
                .iter()
                .map(|&(a, b)| (a.min(b), a.max(b)))
                .unique()
                .collect(),
            order: Vec::new(),
            parents: vec![None; count],
            depths: vec![0; count],
            initial: graph
                .nodes
                .values()
                .positions(|node| node.is_initial)
                .collect(),
        };
        skeleton.search(skeleton.initial.clone(), &arrows);
        // A node that nothing leads to is a better start than one in the middle.
        let has_source = |node: &usize| arrows.iter().any(|(_, to)| to == node);
        for missed in (0..count).sorted_by_key(has_source) {
            if !skeleton.order.contains(&missed) {
                skeleton.search(vec![missed], &arrows);
            }
        }
        skeleton
    }

    fn search(&mut self, starts: Vec<usize>, arrows: &[(usize, usize)]) {
        self.order.extend(&starts);
        let mut waiting = VecDeque::from(starts);
        while let Some(node) = waiting.pop_front() {
            for &(from, to) in arrows {
                if from == node && !self.order.contains(&to) {
                    self.order.push(to);
                    self.parents[to] = Some(node);
                    self.depths[to] = self.depths[node] + 1;
                    waiting.push_back(to);
                }
            }
        }
    }

    /// The columns that it takes for every node to stand to the right of the one that first reaches it.
    pub(super) fn depth(&self) -> i32 {
        self.depths.iter().max().map_or(0, |deepest| deepest + 1)
    }

    /// How far the picture is from reading left to right.
    pub(super) fn disorder(&self, cells: &[Point]) -> i32 {
        let mut cost = self
            .initial
            .iter()
            .map(|&start| cells[start].x * START_PER_COLUMN)
            .sum();
        for (cell, parent) in cells.iter().zip(&self.parents) {
            cost += match parent.map(|parent| cell.x - cells[parent].x) {
                Some(0) => NOT_FORWARDS,
                Some(..0) => BACKWARDS,
                _ => 0,
            };
        }
        cost
    }

    fn cost(&self, cells: &[Point]) -> i32 {
        let mut cost = self.disorder(cells);
        for (index, &(a, b)) in self.links.iter().enumerate() {
            let line = [cells[a], cells[b]];
            let columns = (line[0].x - line[1].x).abs();
            let rows = (line[0].y - line[1].y).abs();
            cost += columns * PER_COLUMN + rows * PER_ROW;
            if columns > 0 && rows > 0 {
                cost += SLANT;
            }
            if columns + rows == 1 {
                continue;
            }
            let in_the_way = cells.iter().filter(|&&cell| lies_inside(cell, line));
            cost += in_the_way.count() as i32 * THROUGH_A_NODE;
            // A link between neighbours crosses none but longer ones, which count it here.
            let others = self
                .links
                .iter()
                .enumerate()
                .filter(|&(other, _)| other != index);
            let crossed = others.filter(|&(_, &(c, d))| crosses(line, [cells[c], cells[d]]));
            cost += crossed.count() as i32 * CROSSING;
        }
        cost
    }

    /// Each node in the first free cell from the column of its depth on.
    fn layered(&self, grid: Size) -> Vec<Point> {
        let mut cells = vec![Point::new(-1, -1); self.order.len()];
        for &node in &self.order {
            let first = self.depths[node].min(grid.width - 1);
            let columns = (first..grid.width).chain((0..first).rev());
            let mut all = columns
                .cartesian_product(0..grid.height)
                .map(|(x, y)| Point::new(x, y));
            cells[node] = all
                .find(|cell| !cells.contains(cell))
                .expect("the grid has a cell for each node");
        }
        cells
    }

    /// Each node's cell. No column or row is left empty.
    pub(super) fn place(&self, grid: Size) -> Vec<Point> {
        let mut random = Random::new(0);
        let mut cells = self.layered(grid);
        let mut cost = self.cost(&cells);
        let mut best = cells.clone();
        let mut least_cost = cost;
        let swaps = SWAPS_PER_NODE_AND_CELL * cells.len() * (grid.width * grid.height) as usize;
        for left in (0..swaps).rev() {
            let node = random.below(cells.len());
            let from = cells[node];
            let to = Point::new(
                random.below(grid.width as usize) as i32,
                random.below(grid.height as usize) as i32,
            );
            swap(&mut cells, from, to);
            let new_cost = self.cost(&cells);
            if new_cost > cost + FIRST_TOLERANCE * left as i32 / swaps as i32 {
                swap(&mut cells, from, to);
                continue;
            }
            cost = new_cost;
            if cost < least_cost {
                least_cost = cost;
                best.clone_from(&cells);
            }
        }
        closed_up(&best)
    }
}

fn swap(cells: &mut [Point], one: Point, other: Point) {
    for cell in cells {
        if *cell == one {
            *cell = other;
        } else if *cell == other {
            *cell = one;
        }
    }
}

fn closed_up(cells: &[Point]) -> Vec<Point> {
    let columns = cells
        .iter()
        .map(|cell| cell.x)
        .sorted()
        .dedup()
        .collect_vec();
    let rows = cells
        .iter()
        .map(|cell| cell.y)
        .sorted()
        .dedup()
        .collect_vec();
    let rank = |used: &[i32], value| used.partition_point(|&other| other < value) as i32;
    cells
        .iter()
        .map(|cell| Point::new(rank(&columns, cell.x), rank(&rows, cell.y)))
        .collect()
}

/// Positive on one side of the line, negative on the other, and zero on it.
fn side([a, b]: [Point; 2], point: Point) -> i32 {
    (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x)
}

fn lies_inside(point: Point, line: [Point; 2]) -> bool {
    side(line, point) == 0 && line[0].min(line[1]) < point && point < line[0].max(line[1])
}

fn crosses(one: [Point; 2], other: [Point; 2]) -> bool {
    let separates = |line, [a, b]: [Point; 2]| side(line, a) * side(line, b) < 0;
    separates(one, other) && separates(other, one)
}
