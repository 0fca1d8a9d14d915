//! What each cell of a picture is used for, while its arrows are routed.

use super::drawing::Route;
use super::shape::Shape;
use crate::report::picture::geometry::{Area, Heading, Point};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Use {
    Free,
    /// Beside a box. An arrow may start or end here, but one that passed would seem to do so.
    Port,
    /// A straight line, which one other may cross.
    Across,
    Upright,
    Corner,
    Crossing,
    Taken,
}

#[derive(Clone)]
pub(super) struct Floor {
    pub area: Area,
    cells: Vec<Use>,
    crossings: usize,
}

impl Floor {
    pub(super) fn new(area: Area, shapes: &[Shape]) -> Self {
        let mut floor = Self {
            area,
            cells: vec![Use::Free; area.points().count()],
            crossings: 0,
        };
        for shape in shapes {
            floor.fill(shape.area.grown(1, 0), Use::Port);
            floor.fill(shape.area.grown(0, 1), Use::Port);
        }
        for shape in shapes {
            floor.fill(shape.area, Use::Taken);
            if shape.is_initial {
                floor.fill(shape.entrance().grown(1, 0), Use::Taken);
            }
        }
        floor
    }

    pub(super) fn len(&self) -> usize {
        self.cells.len()
    }

    /// The point must be on the floor.
    pub(super) fn index(&self, point: Point) -> usize {
        ((point.y - self.area.top) * self.area.size().width + point.x - self.area.left) as usize
    }

    pub(super) fn at(&self, point: Point) -> Use {
        if self.area.contains(point) {
            self.cells[self.index(point)]
        } else {
            Use::Taken
        }
    }

    pub(super) fn is_free(&self, area: Area) -> bool {
        area.points().all(|point| self.at(point) == Use::Free)
    }

    fn fill(&mut self, area: Area, used: Use) {
        for point in area.points() {
            let index = self.index(point);
            self.cells[index] = used;
        }
    }

    pub(super) fn lay(&mut self, route: &Route) {
        let cells = route.cells();
        for pair in cells.windows(2) {
            let [(point, entered), (_, left)] = [pair[0], pair[1]];
            let used = match self.at(point) {
                Use::Port => Use::Taken,
                Use::Across | Use::Upright => Use::Crossing,
                _ if entered != left => Use::Corner,
                _ if entered.is_horizontal() => Use::Across,
                _ => Use::Upright,
            };
            self.crossings += usize::from(used == Use::Crossing);
            self.fill(Area::cell(point), used);
        }
        self.fill(route.label, Use::Taken);
        if let Some(&(head, _)) = cells.last() {
            self.fill(Area::cell(head), Use::Taken);
        }
    }

    pub(super) fn is_crossed_by(&self, route: &Route) -> bool {
        route
            .cells()
            .into_iter()
            .any(|(point, _)| matches!(self.at(point), Use::Across | Use::Upright))
    }

    pub(super) fn crossings(&self) -> usize {
        self.crossings
    }

    /// Whether the cell to the left or the right is in this use.
    pub(super) fn has_beside(&self, point: Point, used: Use) -> bool {
        [Heading::Left, Heading::Right]
            .into_iter()
            .any(|side| self.at(point.moved(side, 1)) == used)
    }
}
