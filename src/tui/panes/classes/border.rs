//! The diagram of the border, as a part with a selection. Its cursor is the selected class's place in the grid.

use super::grid::GRID;
use super::state::{BORDER, HIERARCHY};
use crate::analysis::border::ClassBorder;
use crate::engine::classes::{ClassId, ClassSet};
use crate::report::picture::border::BorderDiagram;
use crate::report::picture::{Canvas, Glyphs, Size};
use crate::session::view::Cursor;
use crate::tui::cell::Cell;
use crate::tui::link::Link;
use crate::tui::scene::Node;
use crate::tui::text::Text;
use crate::tui::widgets::{Figure, Motion, Place};

const SPARE_ROWS: i32 = 2;

pub(super) struct BorderFigure {
    pub border: ClassBorder,
    pub selected: ClassId,
    /// Where Enter leads from the selected class.
    pub link: Option<Link>,
    pub glyphs: Glyphs,
}

impl BorderFigure {
    fn diagram(&self, room: Size) -> BorderDiagram {
        BorderDiagram::fitting(self.border, self.selected, room)
    }

    /// The height of the diagram, if it fits with all its lines and with rows to spare for a class that is off the border.
    /// It does not depend on the selection, so the parts of the pane stay where they are while the cursor moves.
    pub(super) fn height_within(&self, room: Size) -> Option<i32> {
        let on_border = self.border.classes().iter().next().unwrap_or(self.selected);
        let room = Size::new(room.width, room.height - SPARE_ROWS);
        let diagram = BorderDiagram::with_links(self.border, on_border, room)?;
        Some(diagram.size().height + SPARE_ROWS)
    }

    pub(super) fn part<'a>(self) -> Node<'a> {
        let title = if self.border.open == ClassSet::default() {
            "smallest that hold, largest that fail"
        } else {
            "the border, as far as it is known"
        };
        Node::figure(BORDER, title, GRID.place_of(self.selected), self)
    }
}

impl Figure for BorderFigure {
    fn paint(&self, _cursor: Cursor, room: Size) -> Canvas {
        self.diagram(room).paint(room, self.glyphs)
    }

    fn moved(&self, _cursor: Cursor, motion: Motion, room: Size) -> Cursor {
        let classes = self.diagram(room).classes();
        let row = classes.iter().position(|&id| id == self.selected);
        let motion = match motion {
            Motion::Left => Motion::Up,
            Motion::Right => Motion::Down,
            vertical => vertical,
        };
        let target = motion.row(row.unwrap_or(0), classes.len(), classes.len());
        GRID.place_of(classes[target])
    }

    fn selection(&self, _cursor: Cursor) -> Option<Cell> {
        Some(Text::from(self.selected.name()).linked(self.link.clone()))
    }

    fn find(&self, _cursor: Cursor, needle: &str) -> Option<Cursor> {
        Some(GRID.place_of(ClassId::find(needle)?))
    }

    fn shares(&self, cursor: Cursor) -> Vec<Place> {
        vec![Place {
            part: HIERARCHY,
            cursor,
        }]
    }

    fn remark(&self, _cursor: Cursor, room: Size) -> String {
        if self.diagram(room).size().fits(room) {
            "lines lead down to subclasses".to_owned()
        } else {
            "more ▲▼".to_owned()
        }
    }
}
