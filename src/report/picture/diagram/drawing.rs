//! Boxes and arrows that all have their places.

use super::marks::{Lighting, Mark};
use super::shape::Shape;
use crate::report::picture::canvas::{Canvas, Ink, Weight};
use crate::report::picture::geometry::{Area, Heading, Point};
use crate::report::picture::glyphs::Glyphs;

#[derive(Clone, Debug)]
pub(super) struct Route {
    /// The nodes that it leaves and reaches.
    pub ends: (usize, usize),
    /// From the cell beside the one box to the cell of the arrowhead. Each shares a row or a column with the next.
    pub points: Vec<Point>,
    pub caption: String,
    /// The caption with a cell on either side, which interrupts the line.
    pub label: Area,
}

impl Route {
    fn paint(&self, canvas: &mut Canvas, lighting: &Lighting) {
        let mark = lighting.marks.arrows.get(&self.ends).copied();
        let is_selected = lighting.selected_arrow == Some(self.ends);
        let ink = match mark {
            Some(mark) => mark.ink(),
            None if is_selected => Ink::Accent,
            None => Ink::Plain,
        };
        canvas.line(&self.points, mark.map_or(Weight::Round, Mark::weight), ink);
        if let [.., before, head] = self.points[..] {
            canvas.arrowhead(head, before.heading_to(head), ink);
        }
        let [opening, closing] = if is_selected { ["[", "]"] } else { [" ", " "] };
        let start = canvas.text(self.label.corner(), opening, ink);
        let end = canvas.text(start, &self.caption, ink);
        canvas.text(end, closing, ink);
        if let Some(mark @ (Mark::Cut | Mark::Ahead)) = mark
            && !is_selected
        {
            let [unicode, ascii] = mark.sign();
            canvas.sign(end, unicode, ascii, ink);
        }
    }

    /// Every cell from end to end, with the heading in which the line enters it.
    pub(super) fn cells(&self) -> Vec<(Point, Heading)> {
        let mut cells = vec![(self.points[0], self.points[0].heading_to(self.points[1]))];
        for stretch in self.points.windows(2) {
            let heading = stretch[0].heading_to(stretch[1]);
            let mut point = stretch[0];
            while point != stretch[1] {
                point = point.moved(heading, 1);
                cells.push((point, heading));
            }
        }
        cells
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Drawing {
    pub shapes: Vec<Shape>,
    pub routes: Vec<Route>,
    /// Faint lines of text, each with its cells.
    pub remarks: Vec<(Area, String)>,
}

impl Drawing {
    /// The smallest area that holds all of it.
    pub(super) fn extent(&self) -> Area {
        let mut areas: Vec<Area> = self.remarks.iter().map(|(area, _)| *area).collect();
        for shape in &self.shapes {
            areas.push(shape.area);
            if shape.is_initial {
                areas.push(shape.entrance());
            }
        }
        for route in &self.routes {
            areas.push(route.label);
            areas.extend(route.points.iter().copied().map(Area::cell));
        }
        areas.into_iter().reduce(Area::union).unwrap_or_default()
    }

    pub(super) fn paint(&self, window: Area, glyphs: Glyphs, lighting: &Lighting) -> Canvas {
        let mut canvas = Canvas::window(window, glyphs);
        // Where two arrows cross, the one that is painted later decides the look.
        let stands_out = |route: &&Route| {
            lighting.marks.arrows.contains_key(&route.ends)
                || lighting.selected_arrow == Some(route.ends)
        };
        let (above, below): (Vec<_>, Vec<_>) = self.routes.iter().partition(stands_out);
        for route in below.into_iter().chain(above) {
            route.paint(&mut canvas, lighting);
        }
        for shape in &self.shapes {
            shape.paint(&mut canvas, lighting);
        }
        for (area, text) in &self.remarks {
            canvas.text(area.corner(), text, Ink::Faint);
        }
        canvas
    }
}
