//! A machine's diagram at any size: whole where it can be, and otherwise around one node.

use std::sync::Arc;

use super::around::{Neighbourhood, Side, page};
use super::layout::{Candidate, MOST_NODES, candidates};
use super::marks::{Focus, Lighting, Marks};
use crate::engine::budget::{Budget, Limited};
use crate::engine::graph::Groups;
use crate::report::picture::canvas::Canvas;
use crate::report::picture::geometry::{Area, Point, Size};
use crate::report::picture::glyphs::Glyphs;
use crate::report::picture::graph::{Arrow, Graph, Machine, Sinks};

/// An arrow's two ends in a list that may have grown to twice its length, and its source once more.
const BYTES_PER_ARROW: usize = 5 * size_of::<u32>();

pub(crate) struct Diagram {
    machine: Arc<dyn Machine>,
    glyphs: Glyphs,
    /// The sinks that are left out, in order.
    hidden: Vec<usize>,
    /// For each node, the others that have an arrow to it, in order.
    sources: Groups<u32>,
    /// The whole drawings, the best first.
    candidates: Vec<Candidate>,
}

impl Diagram {
    /// Takes time linear in the edges, and for a small machine that of its layouts.
    pub(crate) fn of(
        machine: Arc<dyn Machine>,
        sinks: Sinks,
        glyphs: Glyphs,
        budget: &Budget,
    ) -> Limited<Self> {
        let meter = budget.meter("drawing the machine");
        let mut hidden = Vec::new();
        let mut ends = Vec::new();
        for from in 0..machine.len() {
            if sinks.hides(&machine.node(from)) {
                hidden.push(from);
            }
            let arrows = Arrow::all_from(&*machine, from)
                .into_iter()
                .filter(|arrow| !arrow.is_loop());
            ends.extend(arrows.map(|arrow| (arrow.to as u32, from as u32)));
            meter.check(from, ends.len() * BYTES_PER_ARROW)?;
        }
        let sources = Groups::new(
            machine.len(),
            ends.iter().map(|&(to, from)| (to as usize, from)),
        );
        let candidates = if machine.len() - hidden.len() <= MOST_NODES {
            candidates(&Graph::of(&*machine, sinks), glyphs, meter)?
        } else {
            Vec::new()
        };
        Ok(Self {
            machine,
            glyphs,
            hidden,
            sources,
            candidates,
        })
    }

    pub(crate) fn machine(&self) -> &dyn Machine {
        &*self.machine
    }

    pub(crate) fn hidden(&self) -> &[usize] {
        &self.hidden
    }

    fn best_in(&self, room: Size) -> Option<&Candidate> {
        self.candidates
            .iter()
            .find(|candidate| candidate.extent.size().fits(room))
    }

    /// The size of the best whole drawing that fits.
    pub(crate) fn whole(&self, room: Size) -> Option<Size> {
        Some(self.best_in(room)?.extent.size())
    }

    /// How hard that drawing is to read. A crossing counts about ten.
    pub(crate) fn badness(&self, room: Size) -> Option<i32> {
        Some(self.best_in(room)?.badness)
    }

    /// The nodes of the whole drawing, each with the middle of its box.
    pub(crate) fn middles(&self, room: Size) -> Option<Vec<(usize, Point)>> {
        let shapes = &self.best_in(room)?.drawing.shapes;
        Some(
            shapes
                .iter()
                .map(|shape| (shape.number, shape.area.middle()))
                .collect(),
        )
    }

    /// The arrows that leave a node, its loop included.
    pub(crate) fn outgoing(&self, node: usize) -> Vec<Arrow> {
        let mut arrows = Arrow::all_from(self.machine(), node);
        arrows.retain(|arrow| arrow.is_loop() || self.hidden.binary_search(&arrow.to).is_err());
        arrows
    }

    pub(crate) fn incoming_count(&self, node: usize) -> usize {
        self.sources.of(node).len()
    }

    fn incoming(&self, node: usize, place: usize) -> Option<Arrow> {
        let from = *self.sources.of(node).get(place)? as usize;
        Arrow::all_from(self.machine(), from)
            .into_iter()
            .find(|arrow| arrow.to == node)
    }

    /// The arrow that is in focus.
    pub(crate) fn arrow(&self, focus: Focus) -> Option<Arrow> {
        let place = focus.arrow?;
        let mut outgoing = self.outgoing(focus.node);
        match place.checked_sub(outgoing.len()) {
            None => Some(outgoing.swap_remove(place)),
            Some(place) => self.incoming(focus.node, place),
        }
    }

    pub(crate) fn paint(&self, room: Size, focus: Focus, marks: &Marks) -> Canvas {
        if focus.node >= self.machine.len() {
            return Canvas::new(Size::default(), self.glyphs);
        }
        let mut lighting = Lighting {
            marks,
            selected_node: None,
            selected_arrow: None,
        };
        if focus.is_selected {
            lighting.selected_node = Some(focus.node);
            lighting.selected_arrow = self.arrow(focus).map(|arrow| (arrow.from, arrow.to));
        }
        if let Some(whole) = self.best_in(room) {
            return whole.drawing.paint(whole.extent, self.glyphs, &lighting);
        }
        let drawing = self.neighbourhood(focus, room.height).draw(room);
        let extent = drawing.extent();
        let size = Size::new(
            extent.size().width.min(room.width),
            extent.size().height.min(room.height),
        );
        drawing.paint(Area::new(extent.corner(), size), self.glyphs, &lighting)
    }

    /// The whole picture, if possible as wide as a page. A tangle is given as the picture around each node in turn.
    pub(crate) fn to_text(&self) -> String {
        const PAGE: Size = Size {
            width: 100,
            height: i32::MAX,
        };
        const ANY: Size = Size {
            width: i32::MAX,
            ..PAGE
        };
        let around = |node, room| {
            self.paint(
                room,
                Focus {
                    node,
                    ..Focus::default()
                },
                &Marks::default(),
            )
            .to_text()
        };
        if let Some(room) = [PAGE, ANY]
            .into_iter()
            .find(|&room| self.best_in(room).is_some())
        {
            return around(0, room);
        }
        let shown = (0..self.machine.len()).filter(|node| !self.hidden.contains(node));
        shown
            .map(|node| around(node, ANY))
            .collect::<Vec<_>>()
            .join("\n")
    }

    fn neighbourhood(&self, focus: Focus, height: i32) -> Neighbourhood<'_> {
        let mut outgoing = self.outgoing(focus.node);
        let marked = focus.arrow.unwrap_or(0);
        let marked_incoming = marked.saturating_sub(outgoing.len());
        let marked_target = outgoing.get(marked).map(|arrow| arrow.to);
        let own_loop = outgoing.extract_if(.., |arrow| arrow.is_loop()).next();
        let marked_outgoing = outgoing
            .iter()
            .position(|arrow| Some(arrow.to) == marked_target);

        let sources = self.incoming_count(focus.node);
        let left = page(sources, marked_incoming, height);
        let right = page(outgoing.len(), marked_outgoing.unwrap_or(0), height);
        Neighbourhood {
            machine: self.machine(),
            centre: focus.node,
            own_loop,
            incoming: Side {
                left_out: sources - left.len(),
                arrows: left
                    .filter_map(|place| self.incoming(focus.node, place))
                    .collect(),
            },
            outgoing: Side {
                left_out: outgoing.len() - right.len(),
                arrows: outgoing[right].to_vec(),
            },
            glyphs: self.glyphs,
        }
    }
}

#[cfg(test)]
impl Diagram {
    pub(super) fn every_whole_picture(&self) -> Vec<String> {
        let marks = &Marks::default();
        let lighting = Lighting {
            marks,
            selected_node: None,
            selected_arrow: None,
        };
        let paint = |whole: &Candidate| {
            whole
                .drawing
                .paint(whole.extent, self.glyphs, &lighting)
                .to_text()
        };
        self.candidates.iter().map(paint).collect()
    }

    pub(super) fn without_whole_pictures(self) -> Self {
        Self {
            candidates: Vec::new(),
            ..self
        }
    }
}
