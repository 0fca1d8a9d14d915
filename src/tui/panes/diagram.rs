//! A state diagram as a part of a pane.
//!
//! In a whole picture the arrow keys go to the nearest state in their direction. Around one state they walk its edges:
//! up and down choose one, and left and right go along it.

use std::rc::Rc;
use std::sync::Arc;

use itertools::Itertools;

use super::pages::Way;
use crate::report::picture::graph::Arrow;
use crate::report::picture::{Canvas, Diagram, Focus, Heading, Marks, Point, Size};
use crate::session::view::Cursor;
use crate::tui::cell::Cell;
use crate::tui::link::Link;
use crate::tui::text::Text;
use crate::tui::widgets::{Figure, Motion, Place};

/// A search gives up after so many states, so that it never holds up a key for long.
const MOST_SEARCHED: usize = 200_000;

/// The table that shares the selection. It has a row for each node.
#[derive(Clone)]
pub(crate) struct Twin {
    pub part: &'static str,
    pub cursor: Cursor,
    /// The column of an edge's letter.
    pub column_of: Rc<dyn Fn(Option<usize>) -> Option<usize>>,
}

impl Twin {
    fn is_in_column(&self, arrow: &Arrow, column: usize) -> bool {
        arrow
            .edges
            .iter()
            .any(|edge| (self.column_of)(edge.letter) == Some(column))
    }
}

/// Its cursor is a node, and the place of one of that node's arrows.
pub(crate) struct Explorer {
    pub diagram: Arc<Diagram>,
    pub marks: Marks,
    pub part: &'static str,
    pub table: Option<Twin>,
}

/// The place of no arrow, for a cell of the table that is empty.
const NO_ARROW: usize = u32::MAX as usize;

impl Explorer {
    /// The cursor that shows the table's cell. Of several arrows for that cell, the stored cursor chooses.
    pub(crate) fn cursor(&self, stored: Cursor) -> Cursor {
        let Some(table) = &self.table else {
            return stored;
        };
        let Cursor(node, column) = table.cursor;
        if node >= self.diagram.machine().len() {
            return Cursor(0, NO_ARROW);
        }
        if stored.0 == node
            && let Some(arrow) = self.arrow(stored)
            && (arrow.from != node || table.is_in_column(&arrow, column))
        {
            return stored;
        }
        let outgoing = self.diagram.outgoing(node);
        let place = outgoing
            .iter()
            .position(|arrow| table.is_in_column(arrow, column));
        Cursor(node, place.unwrap_or(NO_ARROW))
    }

    fn focus(&self, Cursor(node, arrow): Cursor) -> Focus {
        Focus {
            node: node.min(self.last_node()),
            arrow: Some(arrow),
            is_selected: true,
        }
    }

    fn last_node(&self) -> usize {
        self.diagram.machine().len().saturating_sub(1)
    }

    fn is_empty(&self) -> bool {
        self.diagram.machine().len() == 0
    }

    fn arrow(&self, cursor: Cursor) -> Option<Arrow> {
        if self.is_empty() {
            None
        } else {
            self.diagram.arrow(self.focus(cursor))
        }
    }

    /// At a node, with its first arrow to another one.
    fn arriving(&self, node: usize) -> Cursor {
        let onwards = self
            .diagram
            .outgoing(node)
            .iter()
            .position(|arrow| !arrow.is_loop());
        Cursor(node, onwards.unwrap_or(0))
    }

    /// At a node, with the first arrow that reaches it.
    fn looking_back(&self, node: usize) -> Cursor {
        match self.diagram.incoming_count(node) {
            0 => self.arriving(node),
            _ => Cursor(node, self.diagram.outgoing(node).len()),
        }
    }

    /// The next arrow on the same side.
    fn turn(&self, Cursor(node, arrow): Cursor, way: Way) -> Cursor {
        let outgoing = self.diagram.outgoing(node).len();
        let incoming = self.diagram.incoming_count(node);
        if arrow < outgoing {
            Cursor(node, way.around(arrow, outgoing))
        } else if arrow - outgoing < incoming {
            Cursor(node, outgoing + way.around(arrow - outgoing, incoming))
        } else {
            Cursor(node, 0)
        }
    }

    /// Goes along the marked arrow if it lies that way, and otherwise marks one that does.
    fn walk(&self, cursor: Cursor, heading: Heading) -> Cursor {
        let node = cursor.0;
        match (heading, self.arrow(cursor)) {
            (Heading::Up, _) => self.turn(cursor, Way::Back),
            (Heading::Down, _) => self.turn(cursor, Way::Forward),
            (Heading::Right, Some(arrow)) if arrow.to != node => self.arriving(arrow.to),
            (Heading::Right, _) => self.arriving(node),
            (Heading::Left, Some(arrow)) if arrow.from != node => self.looking_back(arrow.from),
            (Heading::Left, _) => self.looking_back(node),
        }
    }

    fn nearest(&self, cursor: Cursor, heading: Heading, middles: &[(usize, Point)]) -> Cursor {
        let Some(&(_, from)) = middles.iter().find(|(node, _)| *node == cursor.0) else {
            return self.arriving(middles[0].0);
        };
        let reachable = middles
            .iter()
            .filter_map(|&(node, to)| Some((distance(from, to, heading)?, node)));
        match reachable.min() {
            Some((_, node)) => self.arriving(node),
            None => cursor,
        }
    }
}

/// `None` unless `to` lies in the heading. What lies straight ahead is nearer than what lies to the side.
fn distance(from: Point, to: Point, heading: Heading) -> Option<(i32, i32)> {
    /// The middles of boxes in one column differ by up to a cell.
    const SLACK: i32 = 1;
    let (ahead, aside) = match heading {
        Heading::Right => (to.x - from.x, to.y - from.y),
        Heading::Left => (from.x - to.x, to.y - from.y),
        Heading::Down => (to.y - from.y, to.x - from.x),
        Heading::Up => (from.y - to.y, to.x - from.x),
    };
    (ahead > SLACK).then_some((aside.abs() / (SLACK + 1), ahead))
}

impl Figure for Explorer {
    fn paint(&self, cursor: Cursor, room: Size) -> Canvas {
        self.diagram.paint(room, self.focus(cursor), &self.marks)
    }

    fn moved(&self, cursor: Cursor, motion: Motion, room: Size) -> Cursor {
        if self.is_empty() {
            return cursor;
        }
        let cursor = Cursor(self.focus(cursor).node, cursor.1);
        let heading = match motion {
            Motion::Top | Motion::Start => return self.arriving(0),
            Motion::Bottom | Motion::End => return self.arriving(self.last_node()),
            Motion::PageUp => return self.turn(cursor, Way::Back),
            Motion::PageDown => return self.turn(cursor, Way::Forward),
            Motion::Up => Heading::Up,
            Motion::Down => Heading::Down,
            Motion::Left => Heading::Left,
            Motion::Right => Heading::Right,
        };
        match self.diagram.middles(room) {
            Some(middles) => self.nearest(cursor, heading, &middles),
            None => self.walk(cursor, heading),
        }
    }

    /// Enter goes to the other end of the marked arrow.
    fn selection(&self, cursor: Cursor) -> Option<Cell> {
        if self.is_empty() {
            return None;
        }
        let node = self.focus(cursor).node;
        let name = Text::from(self.diagram.machine().node(node).name);
        let other_end = self.arrow(cursor).map(|arrow| {
            if arrow.from == node {
                arrow.to
            } else {
                arrow.from
            }
        });
        Some(name.linked(other_end.map(|other| {
            let cursor = self.arriving(other);
            Link::Shared(
                self.shares(cursor),
                Place {
                    part: self.part,
                    cursor,
                },
            )
        })))
    }

    fn find(&self, cursor: Cursor, needle: &str) -> Option<Cursor> {
        let machine = self.diagram.machine();
        let node = self.focus(cursor).node;
        let mut onwards = (node + 1..machine.len())
            .chain(0..machine.len())
            .take(MOST_SEARCHED);
        let found = onwards.find(|&other| machine.node(other).name.contains(needle))?;
        Some(self.arriving(found))
    }

    fn shares(&self, cursor: Cursor) -> Vec<Place> {
        let Some(table) = &self.table else {
            return Vec::new();
        };
        let mut column = table.cursor.1;
        if let Some(arrow) = self.arrow(cursor)
            && arrow.from == cursor.0
            && !table.is_in_column(&arrow, column)
        {
            column = (table.column_of)(arrow.edges[0].letter).unwrap_or(column);
        }
        vec![Place {
            part: table.part,
            cursor: Cursor(cursor.0, column),
        }]
    }

    fn remark(&self, _: Cursor, room: Size) -> String {
        let mut remarks = Vec::new();
        if !self.is_empty() && self.diagram.whole(room).is_none() {
            remarks.push("around one state; the arrow keys walk its edges".to_owned());
        }
        match self.diagram.hidden() {
            [] => {}
            [sink] => remarks.push(format!(
                "sink {} hidden",
                self.diagram.machine().node(*sink).name
            )),
            sinks => remarks.push(format!("{} sinks hidden", sinks.len())),
        }
        remarks.iter().join(" · ")
    }
}
