//! Where the states go.
//!
//! The states begin in columns, by their distance from the initial ones. Then one at a time is moved to a random cell
//! near a neighbour, and stays there unless the picture gets worse by more than a threshold that falls to 0 (Dueck and
//! Scheuer 1990). As in Davidson and Harel (1996), the cost of a picture adds up its crossings, the lengths of its lines
//! and the states that lie in a line's way; here it also asks that the machine read from left to right.
//!
//! A move takes time proportional to the state's degree times the size of the graph, and the number of moves is cut so
//! that the whole search takes about [`MOST_WORK`] steps. The seed is fixed, so a machine always gets the same picture.

use std::cmp::Ordering;
use std::collections::VecDeque;

use super::plane::{Segment, Vector};
use super::shapes::{Link, Oval};
use crate::engine::budget::{Limited, Meter};
use crate::engine::random::Random;

/// States are at least this many cells apart along one of the axes, so that a state can sit midway between two others.
pub(super) const CELLS_PER_STEP: f64 = 2.0;

const MOST_WORK: usize = 30_000_000;
const MOVES_PER_STATE: usize = 600;
/// A search begins with each of these. The low ones keep the columns, and the high ones forget them.
const THRESHOLDS: [f64; 8] = [0.0, 6.0, 15.0, 25.0, 25.0, 40.0, 40.0, 60.0];

// Costs, on a scale where the shortest level line costs 4.
const CROSSING: f64 = 26.0;
const STATE_IN_THE_WAY: f64 = 30.0;
const SLANT: f64 = 1.0;
const CELL_AGAINST_ARROWS: f64 = 2.2;
const CELL_AGAINST_LINES: f64 = 1.8;
const CELL_BEFORE_INITIAL: f64 = 6.0;
const CELL_FROM_ORIGIN: f64 = 0.05;

pub(super) struct Arrangement {
    /// Of each state. The coordinates are whole numbers.
    pub cells: Vec<Vector>,
    /// Counted from that of the columns that the search began with.
    pub cost: f64,
}

/// What the searches found, the cheapest first. There is at least one.
pub(super) fn arrangements(
    ovals: &[Oval],
    links: &[Link],
    meter: &Meter,
) -> Limited<Vec<Arrangement>> {
    const ALIKE: f64 = 0.01;
    let skeleton = Skeleton::of(ovals, links);
    let columns = skeleton.along_arrows.in_columns();
    let mut random = Random::new(0);
    let mut found = Vec::new();
    for threshold in THRESHOLDS {
        meter.alive()?;
        let mut cells = columns.clone();
        let cost = -skeleton.improve(&mut cells, threshold, &mut random);
        let is_alike = |other: &Arrangement| (other.cost - cost).abs() < ALIKE;
        if !found.iter().any(is_alike) {
            found.push(Arrangement { cells, cost });
        }
    }
    found.sort_by(|one, other| one.cost.total_cmp(&other.cost));
    Ok(found)
}

/// The graph without its loops, labels and directions.
struct Skeleton {
    neighbours: Vec<Vec<usize>>,
    lines: Vec<[usize; 2]>,
    is_initial: Vec<bool>,
    along_arrows: Search,
    /// It folds a long cycle in two, which the other would stretch out.
    along_lines: Search,
}

/// A breadth-first search from the initial states, and then from each state that it has missed.
struct Search {
    order: Vec<usize>,
    depths: Vec<usize>,
}

impl Search {
    fn of(successors: &[Vec<usize>], is_initial: &[bool]) -> Self {
        let states = 0..successors.len();
        let mut search = Self {
            order: Vec::new(),
            depths: vec![0; states.len()],
        };
        let initial = states.clone().filter(|&state| is_initial[state]);
        search.go_on_from(initial.collect(), successors);
        for state in states {
            if !search.order.contains(&state) {
                search.go_on_from(VecDeque::from([state]), successors);
            }
        }
        search
    }

    fn go_on_from(&mut self, mut queue: VecDeque<usize>, successors: &[Vec<usize>]) {
        self.order.extend(&queue);
        while let Some(state) = queue.pop_front() {
            for &next in &successors[state] {
                if !self.order.contains(&next) {
                    self.depths[next] = self.depths[state] + 1;
                    self.order.push(next);
                    queue.push_back(next);
                }
            }
        }
    }

    /// By how many cells the deeper of two states falls short of being a step to the right of the other.
    fn lag(&self, one: usize, other: usize, cells: &[Vector]) -> f64 {
        let advance = match self.depths[one].cmp(&self.depths[other]) {
            Ordering::Greater => cells[one].x - cells[other].x,
            Ordering::Less => cells[other].x - cells[one].x,
            Ordering::Equal => return 0.0,
        };
        (CELLS_PER_STEP - advance).max(0.0)
    }

    fn in_columns(&self) -> Vec<Vector> {
        let mut columns = vec![Vec::new(); self.order.len()];
        for &state in &self.order {
            columns[self.depths[state]].push(state);
        }
        let mut cells = vec![Vector::default(); self.order.len()];
        for (depth, column) in columns.iter().enumerate() {
            let middle = (column.len() as f64 - 1.0) / 2.0;
            for (row, &state) in column.iter().enumerate() {
                cells[state] = Vector::new(depth as f64, middle - row as f64) * CELLS_PER_STEP;
            }
        }
        cells
    }
}

impl Skeleton {
    fn of(ovals: &[Oval], links: &[Link]) -> Self {
        let mut successors = vec![Vec::new(); ovals.len()];
        let mut neighbours = vec![Vec::new(); ovals.len()];
        let mut lines = Vec::new();
        for &Link { from, to, .. } in links {
            successors[from].push(to);
            if from != to && !neighbours[from].contains(&to) {
                neighbours[from].push(to);
                neighbours[to].push(from);
                lines.push([from, to]);
            }
        }
        let is_initial: Vec<bool> = ovals.iter().map(|oval| oval.is_initial).collect();
        Self {
            along_arrows: Search::of(&successors, &is_initial),
            along_lines: Search::of(&neighbours, &is_initial),
            neighbours,
            lines,
            is_initial,
        }
    }

    /// Returns by how much the cost fell.
    fn improve(&self, cells: &mut [Vector], first_threshold: f64, random: &mut Random) -> f64 {
        let moves = self.moves_per_search();
        let mut gain = 0.0;
        for done in 0..moves {
            // The last fifth of the moves only go downhill.
            let share_left = (1.0 - 1.25 * done as f64 / moves as f64).max(0.0);
            let threshold = first_threshold * share_left * share_left;
            let state = random.below(cells.len());
            let target = self.cell_near(state, cells, random);
            gain += self.try_move(state, target, cells, threshold);
        }
        gain
    }

    fn moves_per_search(&self) -> usize {
        let states = self.neighbours.len();
        let degree = 2 * self.lines.len() / states.max(1);
        let work_per_move = (degree + 1) * (self.lines.len() + states + 1);
        (MOVES_PER_STATE * states).min(MOST_WORK / THRESHOLDS.len() / work_per_move)
    }

    fn cell_near(&self, state: usize, cells: &[Vector], random: &mut Random) -> Vector {
        const OFFSETS: [f64; 9] = [-3.0, -2.0, -2.0, -1.0, 0.0, 1.0, 2.0, 2.0, 3.0];
        let neighbours = &self.neighbours[state];
        let choice = random.below(neighbours.len() + 1);
        let near = cells[*neighbours.get(choice).unwrap_or(&state)];
        let mut offset = || OFFSETS[random.below(OFFSETS.len())];
        Vector::new((near.x + offset()).max(0.0), near.y + offset())
    }

    /// If another state is too near `target`, the two change places. Returns by how much the cost fell.
    fn try_move(&self, state: usize, target: Vector, cells: &mut [Vector], threshold: f64) -> f64 {
        let home = cells[state];
        let is_too_near = |&other: &usize| {
            let gap = cells[other] - target;
            other != state && gap.x.abs() < CELLS_PER_STEP && gap.y.abs() < CELLS_PER_STEP
        };
        let occupant = (0..cells.len()).find(is_too_near);
        let gain = match occupant {
            Some(other) => self.put(state, cells[other], cells) + self.put(other, home, cells),
            None => self.put(state, target, cells),
        };
        if gain > -threshold {
            return gain;
        }
        if let Some(other) = occupant {
            cells[other] = cells[state];
        }
        cells[state] = home;
        0.0
    }

    /// Returns by how much the cost fell.
    fn put(&self, state: usize, cell: Vector, cells: &mut [Vector]) -> f64 {
        let before = self.cost_around(state, cells);
        cells[state] = cell;
        before - self.cost_around(state, cells)
    }

    /// All the terms of the cost that depend on the cell of `state`.
    fn cost_around(&self, state: usize, cells: &[Vector]) -> f64 {
        let cell = cells[state];
        let mut cost = CELL_FROM_ORIGIN * (cell.x + cell.y.abs());
        if self.is_initial[state] {
            cost += CELL_BEFORE_INITIAL * cell.x;
        }
        for &neighbour in &self.neighbours[state] {
            cost += self.cost_of_course(state, neighbour, cells);
            cost += self.cost_of_obstacles([state, neighbour], cells);
        }
        for &line in &self.lines {
            if !line.contains(&state) && is_in_the_way(cell, segment(line, cells)) {
                cost += STATE_IN_THE_WAY;
            }
        }
        cost
    }

    fn cost_of_course(&self, state: usize, neighbour: usize, cells: &[Vector]) -> f64 {
        let gap = cells[neighbour] - cells[state];
        let length = gap.stretched(Vector::new(1.0, 1.2)).length();
        let mut cost = length * (1.5 + length / 4.0);
        if gap.x != 0.0 && gap.y != 0.0 {
            cost += SLANT;
        }
        cost += CELL_AGAINST_ARROWS * self.along_arrows.lag(state, neighbour, cells);
        cost + CELL_AGAINST_LINES * self.along_lines.lag(state, neighbour, cells)
    }

    fn cost_of_obstacles(&self, line: [usize; 2], cells: &[Vector]) -> f64 {
        let own = segment(line, cells);
        let mut cost = 0.0;
        for &other in &self.lines {
            let shares_a_state = line.contains(&other[0]) || line.contains(&other[1]);
            if !shares_a_state && own.crosses(segment(other, cells)) {
                cost += CROSSING;
            }
        }
        for (state, &cell) in cells.iter().enumerate() {
            if !line.contains(&state) && is_in_the_way(cell, own) {
                cost += STATE_IN_THE_WAY;
            }
        }
        cost
    }
}

/// It always begins at the lesser state, so that a line costs the same from either end.
fn segment([one, other]: [usize; 2], cells: &[Vector]) -> Segment {
    Segment {
        start: cells[one.min(other)],
        end: cells[one.max(other)],
    }
}

fn is_in_the_way(cell: Vector, line: Segment) -> bool {
    const CLEARANCE: f64 = 0.85;
    line.distance_to(cell) < CLEARANCE
}
