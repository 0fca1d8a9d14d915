//! Draws a small machine whole, in every shape and size that comes out legible.

use itertools::Itertools;

use super::drawing::Drawing;
use super::floor::Floor;
use super::placement::Skeleton;
use super::routing::{Wanted, route};
use super::shape::{Shape, Style, caption};
use crate::engine::budget::{Limited, Meter};
use crate::report::picture::geometry::{Area, Point, Size};
use crate::report::picture::glyphs::Glyphs;
use crate::report::picture::graph::{Arrow, Graph};

pub(super) const MOST_NODES: usize = 24;
const MOST_ARROWS: usize = 40;
/// A picture with more crossings than about one for so many arrows is a tangle.
const ARROWS_PER_CROSSING: usize = 3;
const MOST_ROWS: i32 = 5;
/// A long machine is also tried folded into so many columns, which is about what 80 characters hold.
const FOLDED_COLUMNS: i32 = 5;
const WIDEST_CAPTION: i32 = 19;
const WIDEST_NODE: i32 = 60;
/// The cells round the boxes that arrows may use.
const MARGIN: Size = Size {
    width: 8,
    height: 5,
};

/// How many orders of routing are tried for one picture.
const TRIES: usize = 3;

const BEND: i32 = 3;
const CROSSING: i32 = 12;
/// A picture that runs along is read more easily than one that stacks up.
const ROWS_PER_POINT: i32 = 2;

/// How generously a picture is spaced.
struct Spacing {
    /// The lines in a box, if it has use for them. `None` puts each node on one line, without a box.
    lines: Option<i32>,
    /// Between two columns: the cells beside a label, and those for each arrow that changes rows there.
    beside_label: i32,
    per_turn: i32,
    between_rows: i32,
    /// What it counts against a picture, for each node.
    penalty: i32,
}

#[rustfmt::skip]
const SPACINGS: [Spacing; 5] = [
    Spacing { lines: Some(2), beside_label: 11, per_turn: 2, between_rows: 3, penalty: 0 },
    Spacing { lines: Some(2), beside_label: 7,  per_turn: 2, between_rows: 3, penalty: 1 },
    Spacing { lines: Some(1), beside_label: 5,  per_turn: 1, between_rows: 1, penalty: 3 },
    Spacing { lines: None,    beside_label: 7,  per_turn: 2, between_rows: 3, penalty: 8 },
    Spacing { lines: None,    beside_label: 5,  per_turn: 1, between_rows: 3, penalty: 10 },
];

pub(super) struct Candidate {
    pub drawing: Drawing,
    pub extent: Area,
    /// Lower is easier to read.
    pub badness: i32,
}

/// The best first. There is none for a machine that would be a tangle.
pub(super) fn candidates(graph: &Graph, glyphs: Glyphs, meter: Meter) -> Limited<Vec<Candidate>> {
    let arrows = graph
        .arrows
        .iter()
        .filter(|arrow| !arrow.is_loop())
        .collect_vec();
    let has_vast_name = graph.nodes.values().any(|node| {
        let mut lines = node.notes.iter().chain([&node.name]);
        lines.any(|line| glyphs.columns(line) > WIDEST_NODE)
    });
    if !(1..=MOST_NODES).contains(&graph.nodes.len()) || arrows.len() > MOST_ARROWS || has_vast_name
    {
        return Ok(Vec::new());
    }
    let skeleton = Skeleton::of(graph);
    let links = arrows
        .into_iter()
        .map(|arrow| Link::of(arrow, graph, glyphs))
        .collect_vec();
    let mut found = Vec::new();
    for cells in grids(graph.nodes.len() as i32, skeleton.depth())
        .map(|grid| skeleton.place(grid))
        .unique()
    {
        let plan = Plan {
            graph,
            links: &links,
            cells: &cells,
            glyphs,
        };
        for spacing in &SPACINGS {
            meter.alive()?;
            match plan.draw(spacing) {
                Some(mut candidate) => {
                    candidate.badness += skeleton.disorder(&cells);
                    found.push(candidate);
                }
                // What is a tangle with the most room is one with less too.
                None if spacing.penalty == 0 => break,
                None => {}
            }
        }
    }
    found.sort_by_key(|candidate| candidate.badness);
    Ok(found)
}

/// The grids that are worth trying.
fn grids(nodes: i32, depth: i32) -> impl Iterator<Item = Size> {
    let with_rows = move |rows: i32| {
        let fewest = (nodes + rows - 1) / rows;
        let unfolded = depth.max(fewest + 1).min(nodes);
        let folded = unfolded.min(FOLDED_COLUMNS).max(fewest);
        [unfolded, folded].map(|columns| Size::new(columns, rows))
    };
    (1..=MOST_ROWS.min(nodes / 2 + 1))
        .flat_map(with_rows)
        .dedup()
}

/// An arrow that is no loop, between places among the graph's nodes.
struct Link {
    from: usize,
    to: usize,
    caption: String,
    width: i32,
}

impl Link {
    fn between<'a>(&'a self, shapes: &'a [Shape]) -> Wanted<'a> {
        Wanted {
            from: &shapes[self.from],
            to: &shapes[self.to],
            caption: &self.caption,
            label_width: self.width + 2,
        }
    }

    fn of(arrow: &Arrow, graph: &Graph, glyphs: Glyphs) -> Self {
        let place = |number| {
            graph
                .nodes
                .get_index_of(&number)
                .expect("an arrow's ends are nodes")
        };
        let caption = caption(arrow, WIDEST_CAPTION, glyphs);
        Self {
            from: place(arrow.from),
            to: place(arrow.to),
            width: glyphs.columns(&caption),
            caption,
        }
    }
}

/// A graph whose nodes have their cells.
struct Plan<'a> {
    graph: &'a Graph,
    links: &'a [Link],
    cells: &'a [Point],
    glyphs: Glyphs,
}

impl Plan<'_> {
    fn draw(&self, spacing: &Spacing) -> Option<Candidate> {
        let mut drawing = Drawing {
            shapes: self.shapes(spacing),
            ..Drawing::default()
        };
        let widest_label = self.links.iter().map(|link| link.width).max().unwrap_or(0);
        let bare = Floor::new(
            drawing
                .extent()
                .grown(MARGIN.width + widest_label / 2, MARGIN.height),
            &drawing.shapes,
        );
        let crossings = self.route_all(&mut drawing, &bare)?;
        let turns = |cells: Vec<(Point, _)>| {
            cells
                .into_iter()
                .map(|(_, heading)| heading)
                .dedup()
                .count()
                - 1
        };
        let bends: usize = drawing
            .routes
            .iter()
            .map(|route| turns(route.cells()))
            .sum();
        let extent = drawing.extent();
        let badness = bends as i32 * BEND
            + crossings as i32 * CROSSING
            + spacing.penalty * self.cells.len() as i32
            + extent.size().height / ROWS_PER_POINT;
        Some(Candidate {
            extent,
            drawing,
            badness,
        })
    }

    /// Short arrows go first, since they have fewest good ways. But they can wall others in. So if arrows cross, the
    /// first that had to goes first in another try. Returns the number of crossings, unless it is a tangle.
    fn route_all(&self, drawing: &mut Drawing, bare: &Floor) -> Option<usize> {
        let length = |link: &&Link| {
            let (from, to) = (self.cells[link.from], self.cells[link.to]);
            ((from.x - to.x).abs() + (from.y - to.y).abs(), to < from)
        };
        let mut order = self.links.iter().sorted_by_key(length).collect_vec();
        let mut fewest = None;
        let too_many = 2 + self.links.len() / ARROWS_PER_CROSSING;
        for _ in 0..TRIES {
            let mut floor = bare.clone();
            let mut routes = Vec::new();
            let mut first_in_trouble = None;
            for (place, link) in order.iter().enumerate() {
                let found = route(&floor, &link.between(&drawing.shapes));
                if found
                    .as_ref()
                    .is_none_or(|found| floor.is_crossed_by(found))
                {
                    first_in_trouble.get_or_insert(place);
                }
                let Some(found) = found else { break };
                floor.lay(&found);
                if floor.crossings() >= fewest.unwrap_or(too_many) {
                    break;
                }
                routes.push(found);
            }
            if routes.len() == order.len() {
                fewest = Some(floor.crossings());
                drawing.routes = routes;
            }
            let Some(place) = first_in_trouble else { break };
            order[..=place].rotate_right(1);
        }
        fewest
    }

    fn shapes(&self, spacing: &Spacing) -> Vec<Shape> {
        // Two arrows between the same boxes need a row each.
        let has_return = |link: &Link| {
            self.links
                .iter()
                .any(|other| (other.to, other.from) == (link.from, link.to))
        };
        let lines_needed = if self.links.iter().any(has_return) {
            2
        } else {
            1
        };
        let style = match spacing.lines {
            Some(lines) => Style::Boxed(lines.min(lines_needed)),
            None => Style::Slim,
        };
        let mut shapes = self.unplaced_shapes(style);
        let height = shapes
            .iter()
            .map(|shape| shape.area.size().height)
            .max()
            .unwrap_or(1);
        if spacing.lines.is_some() {
            // Boxes of one height line up, so that arrows between them are straight.
            shapes = self.unplaced_shapes(Style::Boxed(height - 2));
        }
        let mut left = 0;
        for column in 0..=self.cells.iter().map(|cell| cell.x).max().unwrap_or(0) {
            let members = self
                .cells
                .iter()
                .positions(|cell| cell.x == column)
                .collect_vec();
            let width = members
                .iter()
                .map(|&node| shapes[node].area.size().width)
                .max()
                .unwrap_or(0);
            for node in members {
                let x = left + (width - shapes[node].area.size().width) / 2;
                let y = (0..self.cells[node].y)
                    .map(|row| height + self.gap_below(row, spacing))
                    .sum();
                shapes[node].move_to(Point::new(x, y));
            }
            left += width + self.gap_after(column, spacing);
        }
        shapes
    }

    fn unplaced_shapes(&self, style: Style) -> Vec<Shape> {
        let mut shapes = Vec::new();
        for (&number, node) in &self.graph.nodes {
            let own_loop = self
                .graph
                .arrows
                .iter()
                .find(|arrow| arrow.is_loop() && arrow.from == number);
            let loops = own_loop.map(|arrow| caption(arrow, WIDEST_CAPTION, self.glyphs));
            shapes.push(Shape::new(number, node, loops, style, self.glyphs));
        }
        shapes
    }

    fn gap_after(&self, column: i32, spacing: &Spacing) -> i32 {
        const MOST_TURNS: i32 = 4;
        let mut label = 1;
        let mut turns = 0;
        for link in self.links {
            let (from, to) = (self.cells[link.from], self.cells[link.to]);
            if from.x.min(to.x) == column && from.x.max(to.x) == column + 1 {
                label = label.max(link.width);
            }
            if from.y != to.y && (from.x.min(to.x)..=from.x.max(to.x)).contains(&column) {
                turns += 1;
            }
        }
        label + spacing.beside_label + turns.min(MOST_TURNS) * spacing.per_turn
    }

    /// An arrow to the box just below needs a row for its start, its label and its head.
    fn gap_below(&self, row: i32, spacing: &Spacing) -> i32 {
        let is_upright = |link: &Link| {
            let (from, to) = (self.cells[link.from], self.cells[link.to]);
            from.x == to.x && from.y.min(to.y) == row && from.y.max(to.y) == row + 1
        };
        if self.links.iter().any(is_upright) {
            spacing.between_rows.max(3)
        } else {
            spacing.between_rows
        }
    }
}
